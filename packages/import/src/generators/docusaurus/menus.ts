import { makeTitle } from '@hyde/core'
import type { Destination, MenuEntry, Menus } from '../../old-site.ts'
import { reportUnknowns } from '../../script/index.ts'
import { asData, asList, asText, type Data } from '../../source/data.ts'
import type { DocSet } from './docs/index.ts'
import { flattened, type SidebarItem } from './docs/sidebars.ts'
import { basePathOf } from './routes.ts'
import { type Locale, messagesIn, type Site } from './site.ts'

/** Hyde's packages put these in the header themselves. */
const BUILT_IN = /^(search|localeDropdown|docsVersionDropdown)$/

export const navbarItemsOf = ({ theme }: Site): Data[] => asList(asData(theme.navbar).items).filter(Boolean).map(asData)

/** Where an item of the navbar or the footer leads. `to` is below the base path, and `href` has it. */
export function linkOf(site: Site, { to, href }: Data): string | undefined {
  const link = (typeof to === 'string' ? to : asText(href))?.replace(/^pathname:\/\//, '')
  if (link === undefined || /^([a-z][\w+.-]*:|\/\/|#)/i.test(link)) return link
  const base = basePathOf(site)
  return link.startsWith(base) ? link.slice(base.length - 1) : `/${link.replace(/^\.?\//, '')}`
}

/** `sets` are the docs in this locale. */
export function menusOf(site: Site, locale: Locale, sets: DocSet[]): Menus {
  const translate = messagesIn(site, locale, 'docusaurus-theme-classic/navbar.json')
  const labels = new Map<SidebarItem[], string>()
  const entriesOf = (items: Data[]): MenuEntry[] =>
    items.flatMap((item): MenuEntry[] => {
      const label = translate(`item.label.${item.label}`) ?? asText(item.label)
      const { to, sidebar } = destinationOf(site, item, sets)
      if (sidebar && label && !labels.has(sidebar)) labels.set(sidebar, label)
      if (BUILT_IN.test(asText(item.type) ?? '')) return []
      if (label && item.items) return [{ label, to, items: entriesOf(asList(item.items).map(asData)) }]
      if (to && (label || 'source' in to)) return [{ label, to }]
      const value = asText(item.value) ?? asText(item.type) ?? label
      if (value) site.findings.add('setting', 'This item of the navbar is left out.', { file: site.configFile, value })
      return []
    })
  reportUnknowns(site.findings, 'the navbar', asData(site.theme.navbar).items)
  const items = navbarItemsOf(site)
  const main = entriesOf(
    ['left', 'right'].flatMap((side) => items.filter(({ position = 'left' }) => position === side)),
  )
  return { main, sidebar: sidebarOf(sets, labels) }
}

function destinationOf(site: Site, item: Data, sets: DocSet[]): { to?: Destination; sidebar?: SidebarItem[] } {
  const own = sets.filter(({ version }) => version.pluginId === (item.docsPluginId ?? 'default'))
  const set = own.find(({ version }) => version.isLatest) ?? own[0]
  const named = set?.sidebars.get(asText(item.sidebarId) ?? '')
  const link = linkOf(site, item)
  const entry =
    item.type === 'doc'
      ? set?.docs.find(({ id }) => id === item.docId)
      : item.type === 'docSidebar'
        ? flattened(named ?? []).find((each) => each.entry)?.entry
        : item.type === 'docsVersion' && link === undefined
          ? set?.start
          : sets
              .flatMap(({ entries }) => entries)
              .find(({ route }) => route.replace(/\/$/, '') === link?.replace(/\/$/, ''))
  const sidebars = sets.flatMap((each) => [...each.sidebars.values()])
  const sidebar = named ?? (entry && sidebars.find((items) => flattened(items).some((each) => each.entry === entry)))
  return { to: entry ? { source: entry.page.source } : link === undefined ? undefined : { link }, sidebar }
}

/** Hyde has one sidebar, so several become groups in it. */
function sidebarOf(sets: DocSet[], labels: Map<SidebarItem[], string>): MenuEntry[] | undefined {
  const groups = sets
    .filter(({ version }) => version.home.version === undefined)
    .flatMap(({ version, sidebars }) =>
      [...sidebars].map(([name, items]) => {
        const own = makeTitle(name.replace(/[-_]?sidebar$/i, '').replace(/^default$/, version.pluginId) || 'docs')
        const label = labels.get(items) ?? own
        return { label: version.isLatest ? label : `${label} (${version.label})`, items: items.flatMap(menuEntryOf) }
      }),
    )
    .filter(({ items }) => items.length > 0)
  return groups.length > 1 ? groups : groups[0]?.items
}

function menuEntryOf({ label, isLabelled, entry, href, items }: SidebarItem): MenuEntry[] {
  const to = entry ? { source: entry.page.source } : href === undefined ? undefined : { link: href }
  if (items) return [{ label, to, items: items.flatMap(menuEntryOf) }]
  return to ? [{ label: entry && !isLabelled ? undefined : label, to }] : []
}
