import type { MenuEntry } from '../../../old-site.ts'
import { asData, asText, isData } from '../../../source/data.ts'
import { grouped } from '../grouped.ts'
import { hasPageTree } from '../homes.ts'
import type { JekyllPage } from '../pages.ts'
import { compareValues, documentsOf, type Site } from '../site/site.ts'
import { type LinkLists, sourcesIn } from './link-lists.ts'

export interface Menu {
  entries?: MenuEntry[]
  /** The data files that it came from. */
  files: string[]
}

export function readSidebar(site: Site, pages: JekyllPage[], labels: string[], lists: LinkLists): Menu {
  const docs = pages.filter(({ kind, isDraft }) => kind === 'docs' && !isDraft)
  if (docs.length === 0) return { files: [] }
  if (hasPageTree(site)) return { entries: pageTree(site, docs), files: [] }

  const sources = new Set<string | undefined>(docs.map(({ source }) => source))
  const isSidebar = (entries: MenuEntry[]): boolean => {
    const named = sourcesIn(entries)
    return named.length > 1 && named.filter((source) => sources.has(source)).length > named.length * 0.6
  }
  const found = site.dataFiles
    .filter(({ path }) => /nav|menu|toc|sidebar/i.test(path) || labels.some((label) => path.startsWith(label)))
    .flatMap(({ source, path, value }) => {
      const folder = labels.find((label) => path.startsWith(label)) ?? labels[0]
      const menus = (isData(value) ? Object.values(value) : [value]).map((list) => lists.entries(list, folder))
      return menus.filter(isSidebar).map((entries) => ({ source, entries, isWholeFile: menus.length === 1 }))
    })
  const listed = new Set(found.flatMap(({ entries }) => sourcesIn(entries)))
  // A collection that no list names keeps its own order.
  const others = labels.flatMap((label): MenuEntry[] => {
    const documents = documentsOf(site, label).filter(({ source }) => sources.has(source))
    if (documents.some(({ source }) => listed.has(source))) return []
    const items = documents
      .toSorted((a, b) => compareValues(a.data.order, b.data.order))
      .map(({ source }) => ({ to: { source } }))
    return labels.length > 1 ? [{ label: label.replace(/^./, (first) => first.toUpperCase()), items }] : items
  })
  const isOrdered = labels.some((label) =>
    ['order', 'sort_by'].some((key) => key in asData(site.config.collections.get(label))),
  )
  if (found.length === 0 && !isOrdered && !docs.some(({ entry }) => entry.data.order !== undefined))
    return { files: [] }
  const files = found.filter(({ isWholeFile }) => isWholeFile).map(({ source }) => source)
  return { entries: [...found.flatMap(({ entries }) => entries), ...others], files }
}

/** In Just the Docs, a page names its parent by title. */
function pageTree({ config }: Site, docs: JekyllPage[]): MenuEntry[] {
  const shown = docs.map(({ entry }) => entry).filter(({ data }) => asText(data.title) && data.nav_exclude !== true)
  const titleOf = (title: unknown): string =>
    config.values.nav_sort === 'case_insensitive' ? String(title).toLowerCase() : String(title)
  shown.sort(
    (a, b) =>
      compareValues(a.data.nav_order, b.data.nav_order) || compareValues(titleOf(a.data.title), titleOf(b.data.title)),
  )
  const byParent = grouped(shown, ({ collection, data }) => `${collection} ${asText(data.parent) ?? ''}`)
  const placed = new Set<unknown>()

  const below = (collection: string | undefined, ancestors: string[]): MenuEntry[] =>
    (byParent.get(`${collection} ${ancestors.at(-1) ?? ''}`) ?? []).flatMap((entry): MenuEntry[] => {
      const { title, grand_parent, ancestor, child_nav_order } = entry.data
      const isElsewhere =
        (grand_parent && String(grand_parent) !== ancestors.at(-2)) ||
        (ancestor && !ancestors.includes(String(ancestor)))
      if (isElsewhere || placed.has(entry)) return []
      placed.add(entry)
      const to = { source: entry.source }
      const items = below(collection, [...ancestors, String(title)])
      if (child_nav_order === 'reversed' || child_nav_order === 'desc') items.reverse()
      return [items.length > 0 ? { label: String(title), to, items } : { to }]
    })
  const names = asData(asData(config.values.just_the_docs).collections)
  const groups = [...config.collections.keys()].flatMap((label): MenuEntry[] => {
    const { name, nav_exclude } = asData(names[label])
    const items = nav_exclude ? [] : below(label, [])
    return asText(name) && items.length > 0 ? [{ label: String(name), items }] : items
  })
  return [...below(undefined, []), ...groups]
}
