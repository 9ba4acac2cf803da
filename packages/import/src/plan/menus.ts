import type { Findings } from '../findings.ts'
import type { MenuEntry, Menus, Settings } from '../old-site.ts'
import { asData, asText } from '../source/data.ts'
import { resolveDestination } from './destinations.ts'
import type { OldLinks } from './links/old-links.ts'
import type { NewPage } from './pages/new-page.ts'
import { withoutEnding } from './paths.ts'

type Item = string | { destination: string; label: string } | { label: string; items: Item[] }

export interface MenusContext {
  pages: NewPage[]
  oldLinks: OldLinks
  findings: Findings
  /** Left out for the default language. */
  language?: string
}

/** Writes the old menus into the settings, as `navigation.items` and `sidebar.items`. */
export function planMenus({ main, sidebar }: Menus, settings: Settings, context: MenusContext): void {
  if (main) {
    const items = itemsOf(main, context, new Set(), false)
    // An empty list would not be written, and the menu would then show every page.
    settings.navigation = { ...asData(settings.navigation), items: items.length > 0 ? items : ['index'] }
  }
  if (!sidebar) return
  const named = new Set<string>()
  const items = itemsOf(sidebar, context, named, true)
  const docs = context.pages.filter(
    ({ kind, old, language }) => kind === 'docs' && !old.isDraft && language === context.language,
  )
  const folders = [...named].filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1))
  const isUnlisted = ({ key, path }: NewPage): boolean =>
    !named.has(key) && !/^(index|readme)\./i.test(path) && !folders.some((folder) => path.startsWith(folder))
  const unlisted = docs.filter((page) => !page.version && isUnlisted(page)).map(({ key }) => key)
  // With `*`, a page that is added later, or that only another version has, shows up by itself.
  const listsRest = !named.has('*') && (unlisted.length <= 20 || docs.some(({ version }) => version))
  const own = asData(settings.sidebar)
  settings.sidebar = listsRest
    ? { ...own, items: [...items, '*'], exclude: [...new Set([own.exclude ?? [], unlisted].flat())] }
    : { ...own, items }
}

function itemsOf(entries: MenuEntry[], context: MenusContext, named: Set<string>, isSidebar: boolean): Item[] {
  return entries.flatMap((entry): Item[] => {
    if ('folder' in entry) {
      const wildcard = entry.folder
        .replace(/^\.$|\/$/, '')
        .replace(/.$/, '$&/')
        .concat('*')
      named.add(wildcard)
      return [wildcard]
    }
    if ('items' in entry) {
      const items = itemsOf([...(entry.to ? [{ to: entry.to }] : []), ...entry.items], context, named, isSidebar)
      const [own, ...rest] = items
      const isRepeated = entry.to && rest.some((item) => destinationOf(item) === destinationOf(own))
      return items.length > 0 ? [{ label: entry.label, items: isRepeated ? rest : items }] : []
    }

    const resolved = resolveDestination(entry.to, context.oldLinks, context.language)
    if (!resolved) {
      const value = 'source' in entry.to ? entry.to.source : entry.to.link
      context.findings.add('setting', 'A menu named something that is no published page, so that entry is left out.', {
        value,
      })
      return []
    }
    const { page, link, suffix } = resolved
    // A key means the page in the reader's language and version, so any other needs its whole key.
    const isOwn = page && (page.language === undefined || page.language === context.language) && !page.version
    const key = page && (isOwn ? page.key : page.wholeKey)
    const destination = key === undefined || suffix.startsWith('?') ? link : key + suffix
    if (key !== undefined) named.add(key)
    const isUsual =
      page &&
      suffix === '' &&
      (entry.label === undefined || (entry.label === labelOf(page) && (isSidebar || !isHome(page))))
    return [isUsual ? destination : { destination, label: entry.label ?? (page && labelOf(page)) ?? link }]
  })
}

const destinationOf = (item: Item | undefined): string | undefined =>
  typeof item === 'object' ? ('destination' in item ? item.destination : undefined) : item

/** The menu calls these Home and Docs, whatever their titles. */
const isHome = ({ path }: NewPage): boolean => /^(index|readme)$/i.test(withoutEnding(path))

/** What Hyde's menus call a page, where that is plain to see. */
function labelOf(page: NewPage): string | undefined {
  if (isHome(page)) return undefined
  const { matter, body } = page.old
  const typed = page.matter?.get('navigation.label') ?? matter.get('sidebar_label') ?? matter.get('title')
  const [only, more] = body.nodes('heading').find(({ depth }) => depth === 1)?.children ?? []
  return asText(typed) ?? (only?.type === 'text' && !more ? only.value.replace(/\s*\{#[^}]*\}$/, '') : undefined)
}
