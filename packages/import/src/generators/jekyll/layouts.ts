import { posix } from 'node:path'
import { Findings } from '../../findings.ts'
import { asText } from '../../source/data.ts'
import { splitPage } from '../../source/page-file.ts'
import type { Body } from '../../text/body.ts'
import { destination, escapeMarkdown } from '../../text/markdown.ts'
import { groupedList, type PostList } from './post-lists.ts'
import { folderOf } from './site/config.ts'
import type { Entry } from './site/entries.ts'
import { documentsOf, type Site } from './site/site.ts'

/** The layouts that only frame a page's text. */
export const GENERAL_LAYOUT: RegExp = /^(default|page|post|single|base|minimal|docs?)$/

export function layoutName({ data }: Entry): string | undefined {
  const name = asText(data.layout)
  return name && !/^(none|null|nil)$/.test(name) ? name : undefined
}

/** The body of a page's layout, if the site has that itself. */
export function ownLayout(site: Site, entry: Entry): Body | undefined {
  const path = posix.join(folderOf(site.config, 'layouts'), layoutName(entry) ?? '.')
  const file = site.source.firstFile(['.html', '.liquid', '.md'].map((ending) => path + ending))
  return file === undefined ? undefined : splitPage(site.source.text(file), file, new Findings()).body
}

/** The posts that a page's layout lists below its text. A layout in a theme's gem is known only by its name. */
export function listOfLayout(site: Site, entry: Entry): PostList | undefined {
  const name = layoutName(entry)
  if (name === undefined || site.posts.length === 0 || entry.collection === 'posts') return undefined
  const own = ownLayout(site, entry)?.text
  const { taxonomy, tag, category, title } = entry.data
  const isEmpty = entry.text.trim() === ''
  if (own !== undefined && !/site\.(posts|tags|categories)|paginator\.posts/.test(own)) return undefined
  if (/^(tags|categories)$/.test(name)) return groupedList(name, own)
  const kind = /^(?:blog[-_]by[-_])?(tag|category)([-_]?(page|index))?$/.exec(name)?.[1]
  const term = asText(taxonomy ?? tag ?? category ?? title)
  if (kind && term) return { [kind]: term }
  if (/^(home|index|blog|posts|archives|post-index|list)$/.test(name)) return {}
  // Any other layout may only have the latest posts in its margin.
  return own !== undefined && (/paginator\.posts/.test(own) || (isEmpty && /in site\.posts\s*-?%\}/.test(own)))
    ? {}
    : undefined
}

/** Minimal Mistakes lists a collection below the text of a page with this layout. */
export function collectionList(site: Site, entry: Entry): string | undefined {
  const documents = layoutName(entry) === 'collection' ? documentsOf(site, String(entry.data.collection)) : []
  const links = documents.map(
    ({ data, slug, url }) => `- [${escapeMarkdown(asText(data.title) ?? slug)}](${destination(url)})`,
  )
  return links.length > 0 ? links.join('\n') : undefined
}

/** A layout that was written for one page may hold half of what that page showed. */
export function reportListingLayout(site: Site, entry: Entry): void {
  const name = layoutName(entry)
  const layout =
    name && !GENERAL_LAYOUT.test(name) && entry.collection === undefined ? ownLayout(site, entry) : undefined
  if (!layout || !/\{%-?\s*(for \w+ in|assign \w+ =) site\.(?!baseurl|url)/.test(layout.text)) return
  site.findings.add('content', "This page's layout showed a list beside its text, which did not come over.", {
    file: entry.source,
    line: entry.matter.lineOf('layout'),
    value: layout.file,
    hint: 'Add the list to the page, or write a layout for it.',
  })
}
