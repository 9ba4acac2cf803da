import { type Entry, pagePathsIn, translationsOf } from '../content-folder.ts'
import type { Listing } from '../listings.ts'
import { joinRoute } from '../routes.ts'
import type { Locale, Site } from '../site.ts'
import { readTags } from '../tags.ts'
import { cardsOf, makeIndexPages } from './cards.ts'
import { type Doc, readDoc } from './docs.ts'
import { flattened, readSidebars, type SidebarItem } from './sidebars.ts'
import type { Version } from './versions.ts'

/** One version of the docs in one locale. */
export interface DocSet {
  version: Version
  locale: Locale
  docs: Doc[]
  /** The docs, and the pages that list a category. */
  entries: Entry[]
  sidebars: Map<string, SidebarItem[]>
  /** Where a link to these docs leads. */
  start?: Entry
  listings: Listing[]
}

/** A version in all locales, starting with the default one. */
export function readVersion(site: Site, version: Version): DocSet[] {
  const originals = pagePathsIn(site, version).flatMap((path) => readDoc(site, version, site.locales[0], path) ?? [])
  const first = docSetOf(site, version, site.locales[0], originals)
  const others = site.locales.slice(1).map((locale): DocSet => {
    const folder = translationsOf(version, locale)
    if (!site.source.has(folder) && !site.source.has(`${folder}.json`)) return { ...first, locale }
    const docs = originals.map((doc) => readDoc(site, version, locale, doc.path) ?? doc)
    return docSetOf(site, version, locale, docs)
  })
  return [first, ...others]
}

function docSetOf(site: Site, version: Version, locale: Locale, docs: Doc[]): DocSet {
  const sidebars = readSidebars(site, version, locale, docs)
  const items = flattened([...sidebars.values()].flat())
  const entries = [...docs, ...makeIndexPages(site, version, locale, items)]
  // A list of cards shows the category that its page stands for, or else the page's neighbours.
  const offerCards = (siblings: SidebarItem[]): void => {
    for (const item of siblings) {
      const { entry } = item
      const shown = (): SidebarItem[] => item.items ?? siblings.filter((other) => other !== item)
      if (entry?.locale === locale) entry.cards ??= () => cardsOf(site, entry.page.source, shown())
      offerCards(item.items ?? [])
    }
  }
  for (const sidebar of sidebars.values()) offerCards(sidebar)

  const published = entries.filter(({ page }) => !page.isDraft)
  const home = published.find(({ route }) => joinRoute(route, '.') === version.route)
  const start = home ?? items.find(({ entry }) => entry)?.entry ?? published[0]
  const { base, tags } = readTags(site, version, version.route, published)
  const listings: Listing[] = tags.map(({ route, entries: [first] }) => ({ route, fallback: first }))
  if (tags.length > 0) listings.push({ route: base, fallback: start })
  return { version, locale, docs, entries, sidebars, start, listings }
}
