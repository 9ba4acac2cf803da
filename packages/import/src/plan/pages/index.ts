import { encodePath } from '@hyde/core'
import type { Findings } from '../../findings.ts'
import type { OldSite, Settings } from '../../old-site.ts'
import { asData } from '../../source/data.ts'
import type { Claims } from '../claims.ts'
import { pathOfAddress } from '../paths.ts'
import { Trial } from '../trial.ts'
import { mendFrontMatter } from './front-matter.ts'
import { isHtmlPage, type NewPage, newPageOf, prefixesDefault } from './new-page.ts'
import { placePages } from './place-pages.ts'
import { chooseUrlRules } from './url-rules.ts'

export interface PagesContext {
  site: OldSite
  /** The settings for addresses are added to these. */
  settings: Settings
  findings: Findings
  files: Claims<string>
  addresses: Claims<string>
  now: Date
}

/** Finds each page's place in the project, such that it has its old address. */
export async function planPages(context: PagesContext): Promise<NewPage[]> {
  const { site, settings, findings } = context
  const isPrefixed = prefixesDefault(site)
  if (isPrefixed) settings.i18n = { prefixDefault: true, ...asData(settings.i18n) }
  const pages = site.pages.map((old) => newPageOf(old, site.languages?.all[0], isPrefixed))
  const projectPaths = new Set(site.projectFiles?.map(({ path }) => path))
  const matterContext = { trial: await Trial.with({}), findings, projectPaths }
  for (const page of pages) if (!isHtmlPage(page)) mendFrontMatter(page, matterContext)

  const rules = await chooseUrlRules(pages, site, settings)
  placePages(pages, { ...context, trial: await Trial.with(rules) })
  const setsAddress = ({ old }: NewPage): boolean =>
    (old.matter.keyOf('permalink') ?? old.matter.keyOf('slug')) !== undefined
  const { flattenedOutputPaths, ...docs } = rules.docs ?? {}
  Object.assign(settings, {
    ...rules,
    urls: { ...rules.urls, frontMatter: pages.some(setsAddress) || undefined },
    docs: flattenedOutputPaths === false ? rules.docs : docs,
  })
  for (const page of pages) keepGuid(page, settings)
  return pages
}

/** A feed reader takes a post with another id for a new one. */
function keepGuid({ old, address, key, wholeKey, language }: NewPage, settings: Settings): void {
  if (old.guid === undefined || old.isDraft) return
  // Hyde links to a folder's `index.html` by name, unless a setting has put the page there.
  const isAtKey = address === `${language ? wholeKey : key}.html`
  const isMoved =
    settings.urls?.style === 'directory' ||
    settings.urls?.patterns?.MarkdownPost !== undefined ||
    old.matter.keyOf('permalink')
  const path = isAtKey && !isMoved && !settings.prettyUrls ? `/${address}` : pathOfAddress(address)
  const url = `${settings.url?.replace(/\/$/, '')}${encodePath(settings.prettyUrls ? path.replace(/\.html$/, '') : path)}`
  old.matter.set('guid', old.guid === url ? undefined : old.guid)
}
