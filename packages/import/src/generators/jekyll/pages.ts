import { parseDate } from '@hyde/core'
import type { OldPage, OldRedirect } from '../../old-site.ts'
import { asText, asTexts } from '../../source/data.ts'
import { Matter } from '../../source/matter.ts'
import { Body } from '../../text/body.ts'
import { keptAsComment } from '../../text/markdown.ts'
import type { Bodies, Converted } from './bodies.ts'
import { translateMatter } from './front-matter.ts'
import type { Homes } from './homes.ts'
import { applyMediaPrefix } from './media-prefix.ts'
import type { PostList } from './post-lists.ts'
import { documentUrl, type Entry, isPlainText } from './site/entries.ts'
import { addressOf, decoded } from './site/permalinks.ts'
import type { Site } from './site/site.ts'

export interface JekyllPage extends OldPage {
  entry: Entry
  lists: PostList[]
}

/** jekyll-redirect-from writes `/old` as `old.html`, which hosts also serve for `/old`. */
const oldPath = (typed: string): string => {
  const path = decoded(typed.trim()).replace(/^\/?/, '/')
  return /\/$|\.html?$/.test(path) ? path : `/${addressOf(path)}`
}

/** Where a page that only redirects leads. */
const targetOf = ({ data, collection }: Entry): string | undefined =>
  asTexts(data.redirect_to)[0] ??
  (collection !== 'posts' || data.layout === 'redirect' ? asText(data.redirect) : undefined)

export function readPages(
  site: Site,
  entries: Entry[],
  homes: Homes,
  bodies: Bodies,
): { pages: JekyllPage[]; redirects: OldRedirect[] } {
  const pages: JekyllPage[] = []
  const redirects: OldRedirect[] = []
  for (const entry of entries) {
    const target = entry.isDraft ? undefined : targetOf(entry)
    const from = asTexts(entry.data.redirect_from).map(oldPath)
    if (target === undefined) {
      pages.push(readPage(site, entry, homes, bodies, from))
      continue
    }
    const to = { link: target.replace(/^(?![a-z]+:|\/)/i, '/') }
    redirects.push(
      ...[`/${entry.address.replace(/(^|\/)index\.html$/, '$1')}`, ...from].map((path) => ({
        from: path,
        to,
        file: entry.source,
      })),
    )
    if (entry.text.trim() !== '' || entry.collection === 'posts')
      site.findings.add('note', 'This page only redirected, so it is now a redirect, without its text.', {
        file: entry.source,
        value: target,
      })
  }
  return { pages, redirects }
}

function readPage(site: Site, entry: Entry, homes: Homes, bodies: Bodies, redirectFrom: string[]): JekyllPage {
  const { source, address, isDraft } = entry
  const { body, isDocument, lists } = convert(site, entry, bodies, homes.isDocs(entry))
  const home = homes.of(entry)
  if (!isDraft) redirectFrom.push(...addressInTypedZone(site, entry))
  applyMediaPrefix(site, entry, body)
  translateMatter(site, entry)
  // A draft without a date would get today's in its address.
  const page = {
    ...home,
    source,
    address: entry.collection === 'posts' && !entry.date ? undefined : address,
    isDraft,
    body,
    redirectFrom,
    entry,
    lists,
  }
  if (!isDocument || isDraft) return { ...page, path: `${home.path}.md`, matter: entry.matter }
  return { ...page, kind: 'page', path: address.replace(/(\.html?)?$/, '.html'), matter: new Matter() }
}

function convert({ findings }: Site, entry: Entry, bodies: Bodies, isDocs: boolean): Converted {
  const file = entry.source
  if (entry.format === 'other' && !isPlainText(entry)) {
    findings.add('content', 'This page is in a markup that Hyde does not read, so it shows as plain Markdown.', {
      file,
      hint: 'Rewrite it in Markdown.',
    })
  }
  try {
    return bodies.convert(entry, { isDocs })
  } catch (error) {
    findings.add('content', 'This page cannot be converted, so its text is kept as a comment.', {
      file,
      value: (error as Error).message,
      hint: 'Search for "hyde-import", and write it in Markdown.',
    })
    return { body: new Body(file, `${keptAsComment(entry.text)}\n`), isDocument: false, lists: [] }
  }
}

/** Without `timezone`, a post's day depended on the machine. If that was its author's, the address had the typed day. */
function addressInTypedZone({ config }: Site, entry: Entry): string[] {
  const typed = parseDate(asText(entry.data.date) ?? '')?.toISOString()
  if (config.values.timezone || !entry.collection || !typed) return []
  const url = documentUrl(config, entry, '.html', typed)
  return url === entry.url ? [] : [oldPath(url)]
}
