import { posix } from 'node:path'
import { slugify } from '@hyde/core'
import { asData, asList, asText, asTexts, type Data, isData } from '../../source/data.ts'
import type { OldConfig } from './config.ts'
import { isPlain, PhpCall } from './php/evaluate.ts'
import type { PageSource } from './sources.ts'

export interface MenuFacts {
  sources: PageSource[]
  /** Hyde's route key for each of HydePHP's. */
  routeKeys: ReadonlyMap<string, string>
  /** The groups that front matter names. */
  groups: string[]
}

const DEFAULTS: Readonly<Record<string, Data>> = {
  order: { index: 0, posts: 10, 'docs/index': 100 },
  labels: { index: 'Home', 'docs/index': 'Docs' },
}

/** The settings of the main menu, the sidebar and search. HydePHP ignores a key that names nothing, where Hyde would warn. */
export function menuSettings(
  config: OldConfig,
  { sources, routeKeys, groups }: MenuFacts,
): Record<'navigation' | 'sidebar' | 'search', Data> {
  const published = sources.filter(({ isSkipped }) => !isSkipped)
  const docs = published.filter(({ kind }) => kind === 'docs')
  const groupsOf = (pages: PageSource[]): Set<string> => {
    const folders = pages.flatMap(({ identifier }) => identifier.split('/').slice(0, -1))
    return new Set([...folders, ...folders.map((name) => name.replace(/^\d+[-_]/, '')), ...groups].map(slugify))
  }
  const display = config.text('hyde.navigation.subdirectory_display', 'hyde.navigation.subdirectories')
  const mainGroups = groupsOf(display === 'dropdown' ? published.filter(({ kind }) => kind === 'page') : [])
  const docsGroups = groupsOf(docs)
  const docsNames = new Set(
    docs.flatMap(({ identifier }) => [identifier, posix.basename(identifier).replace(/^\d+[-_]/, '')]),
  )
  const inMain = (key: string): string | undefined =>
    routeKeys.get(key) ?? (mainGroups.has(slugify(key)) || (key === 'docs/index' && docs.length > 0) ? key : undefined)
  const inSidebar = (key: string): string | undefined =>
    docsNames.has(key) || docsGroups.has(slugify(key)) ? key : docs.find(({ oldKey }) => oldKey === key)?.newKey

  const keyed = (given: unknown, find: typeof inMain, usual: Data = {}): unknown => {
    if (Array.isArray(given)) return asTexts(given).flatMap((key) => find(key) ?? [])
    // In a map, an entry without a key counts from 500.
    const entries = Object.entries(asData(given)).map(([key, value]): [string, unknown] =>
      /^\d\d?$/.test(key) && typeof value === 'string' && find(value) ? [value, 500 + Number(key)] : [key, value],
    )
    return Object.fromEntries(
      entries.flatMap(([key, value]) =>
        find(key) && asText(value) !== undefined && usual[key] !== value ? [[find(key), value]] : [],
      ),
    )
  }
  const custom = asList(config.take('hyde.navigation.custom')).flatMap((given) => {
    const entry = customEntry(given, routeKeys)
    if (!entry) config.reportUnread('hyde.navigation.custom', given)
    return entry ?? []
  })
  const navigation = {
    order: keyed(config.take('hyde.navigation.order'), inMain, DEFAULTS.order),
    labels: keyed(config.take('hyde.navigation.labels'), inMain, DEFAULTS.labels),
    exclude: keyed(
      asTexts(config.take('hyde.navigation.exclude')).filter((key) => key !== '404'),
      inMain,
    ),
    subdirectoryDisplay: display === 'dropdown' || display === 'flat' ? display : undefined,
    custom,
  }
  if (docs.length === 0) return { navigation, sidebar: {}, search: {} }

  const footer = config.text('docs.sidebar.footer')
  const labels = { ...asData(config.take('docs.sidebar_group_labels')), ...asData(config.take('docs.sidebar.labels')) }
  const sidebar = {
    header: config.text('docs.sidebar.header', 'docs.header_title'),
    // Hyde's header already leads home.
    footer: footer === '[Back to home page](../)' ? undefined : footer?.replaceAll('](../', '](/'),
    collapsible: config.take('docs.sidebar.collapsible') === false ? false : undefined,
    // Version 1 orders only pages by this, and no groups.
    order: keyed(config.take('docs.sidebar.order', 'docs.sidebar_order'), (key) =>
      config.version === 1 && docsGroups.has(key) && !docsNames.has(key) ? undefined : inSidebar(key),
    ),
    labels: keyed(labels, inSidebar),
    exclude: keyed(asTexts(config.take('docs.sidebar.exclude')), inSidebar),
  }
  const search = {
    exclude: asTexts(config.take('docs.exclude_from_search')).filter((name) => docsNames.has(name)),
    page: config.take('docs.create_search_page') === false ? false : undefined,
  }
  return { navigation, sidebar, search: config.hasFeature('DocumentationSearch') ? search : {} }
}

function customEntry(entry: unknown, routeKeys: ReadonlyMap<string, string>): Data | undefined {
  const isGroup = entry instanceof PhpCall && /^(DropdownNavItem|NavigationGroup)::/.test(entry.name)
  const names = isGroup ? ['label', 'items', 'priority'] : ['destination', 'label', 'priority', 'attributes']
  const given = entry instanceof PhpCall ? entry.argumentsAs(...names) : asData(entry)
  const [label, priority] = [
    asText(given.label ?? given.name),
    typeof given.priority === 'number' ? given.priority : undefined,
  ]
  if (Array.isArray(given.items))
    return label
      ? { label, priority, items: given.items.flatMap((item) => customEntry(item, routeKeys) ?? []) }
      : undefined
  const typed = asText(given.destination ?? given.href ?? given.route)
  if (typed === undefined) return undefined
  const [, path = '', fragment = ''] = /^\/?(.*?)(?:\.html)?(#.*)?$/s.exec(typed) ?? []
  const key = routeKeys.get(path) ?? routeKeys.get(posix.join(path, 'index'))
  const destination = /^([a-z][\w+.-]*:|\/\/|#)/i.test(typed)
    ? typed
    : key
      ? key + fragment
      : typed.replace(/^\/?/, '/')
  return {
    destination,
    label,
    priority,
    attributes: isData(given.attributes) && isPlain(given.attributes) ? given.attributes : undefined,
  }
}
