import { posix } from 'node:path'
import { makeTitle } from '@hyde/core'
import type { Destination, MenuEntry, Menus } from '../../old-site.ts'
import { reportUnknowns, Unknown } from '../../script/index.ts'
import { asData, asList, asText, type Data, isData } from '../../source/data.ts'
import type { Locale } from './locales.ts'
import { plainText } from './plain-text.ts'
import { addressOf, type Route } from './routes.ts'
import type { Site } from './site.ts'

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i

/** One of the sidebars, with what the addresses of its pages start with. */
interface Sidebar {
  prefix: string
  entries: MenuEntry[]
  targets: Set<string>
}

/** The sources and links that some entries lead to. */
export const targetsOf = (entries: MenuEntry[]): string[] =>
  entries.flatMap((entry) => [
    ...('to' in entry && entry.to ? ['source' in entry.to ? entry.to.source : entry.to.link] : []),
    ...('items' in entry ? targetsOf(entry.items) : 'folder' in entry ? [entry.folder] : []),
  ])

export class MenuReader {
  readonly #site: Site
  readonly #byName: Map<string, Route>

  constructor(site: Site, routes: Route[]) {
    this.#site = site
    this.#byName = new Map(routes.map((route) => [route.path.replace(/\.md$/, ''), route]))
  }

  menusOf(locale: Locale): Menus {
    const { nav } = asData(locale.config.themeConfig)
    reportUnknowns(this.#site.findings, 'the main menu', nav)
    const main = this.#entries(nav, '')
    const inMenu = targetsOf(main)
    const rankOf = ({ targets }: Sidebar): number => inMenu.findIndex((to) => targets.has(to)) + 1 || inMenu.length + 1
    const sidebars = this.#sidebars(locale).sort((a, b) => rankOf(a) - rankOf(b))
    const groups = sidebars.flatMap((sidebar): MenuEntry[] => {
      const { entries } = sidebar
      const isOneGroup = entries.length === 1 && entries.every((entry) => !('to' in entry) || 'items' in entry)
      const label = sidebars.length === 1 || isOneGroup ? undefined : labelOf(sidebar, main, locale)
      return label === undefined ? entries : [{ label, items: entries }]
    })
    return { main, sidebar: groups.length > 0 ? groups : undefined }
  }

  /** The sidebars that the pages of a language show, less those that are a part of another. */
  #sidebars({ routes, prefix: localePrefix }: Locale): Sidebar[] {
    const sidebars: Sidebar[] = []
    for (const config of new Set(routes.values())) {
      const { sidebar } = asData(config.themeConfig)
      reportUnknowns(this.#site.findings, 'the sidebar', sidebar)
      const paths = [...routes].flatMap(([route, own]) => (own === config ? [route.path] : []))
      for (const [prefix, value] of shownSidebars(isData(sidebar) ? sidebar : { '': sidebar ?? [] }, paths)) {
        const folder = prefix.replace(localePrefix, '').replace(/\/$/, '')
        const { items = value, base } = asData(value)
        const entries = items instanceof Unknown && folder ? [{ folder }] : this.#entries(items, asText(base) ?? '')
        sidebars.push({ prefix, entries, targets: new Set(targetsOf(entries)) })
      }
    }
    const holds = (outer: Sidebar, inner: Sidebar): boolean => [...inner.targets].every((to) => outer.targets.has(to))
    return sidebars.filter(
      (own, index) =>
        own.entries.length > 0 &&
        !sidebars.some((other, at) => at !== index && holds(other, own) && (at < index || !holds(own, other))),
    )
  }

  #entries(items: unknown, inheritedBase: string): MenuEntry[] {
    const { findings, config } = this.#site
    return asList(items).flatMap((item): MenuEntry[] => {
      const { text, link, items: inner, children, base: ownBase, component } = asData(item)
      if (component !== undefined)
        findings.add('component', 'This component of the main menu is left out.', {
          ...config.placeOf('nav'),
          value: asText(component),
          hint: 'Put what it showed in resources/views/slots/header.edge.',
        })
      const base = asText(ownBase) ?? inheritedBase
      const [label, typed] = [plainText(text), asText(link)]
      const to = typed === undefined ? undefined : this.#destination(typed, base)
      const below = this.#entries(inner ?? children, base)
      if (below.length === 0) return to && (label || 'source' in to) ? [{ label, to }] : []
      // A group whose label is unknown, such as a package's version, stays a group.
      const name = text instanceof Unknown ? 'More' : label
      if (name !== undefined) return [{ label: name, items: below, ...(to && { to }) }]
      return to ? [{ to }, ...below] : below
    })
  }

  #destination(link: string, base: string): Destination {
    if (EXTERNAL.test(link)) return { link: link.replace(/^pathname:\/\//, '') }
    if (EXTERNAL.test(base)) return { link: base + link }
    const [, typed = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(base + link.trim()) ?? []
    const path = posix.join('/', typed)
    const name = decoded(path.slice(1)).replace(/\.(md|html)$/, '')
    const route = this.#byName.get(name) ?? this.#byName.get(posix.join(name, 'index'))
    if (!route) return { link: path + rest }
    return rest === '' ? { source: route.source } : { link: `/${addressOf(route)}${rest}` }
  }
}

function decoded(path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}

/** A page shows the sidebar of the deepest folder that it lies in. */
function shownSidebars(byPrefix: Data, paths: string[]): [string, unknown][] {
  const all = Object.entries(byPrefix).map(([key, value]): [string, unknown] => [key.replace(/^\//, ''), value])
  const depth = (prefix: string): number => (prefix === '' ? 0 : prefix.split('/').length)
  const deepestFirst = all.toSorted(([a], [b]) => depth(b) - depth(a))
  const shown = new Set(paths.map((path) => deepestFirst.find(([prefix]) => path.startsWith(prefix))))
  return all.filter((entry) => shown.has(entry))
}

/** A sidebar is named after the entry of the main menu that leads to it, or else after its folder. */
function labelOf({ prefix, targets }: Sidebar, main: MenuEntry[], locale: Locale): string | undefined {
  const folder = posix.basename(prefix.startsWith(locale.prefix) ? prefix.slice(locale.prefix.length) : '')
  const inFolder = [...locale.routes.keys()].filter(({ path }) => folder !== '' && path.startsWith(prefix))
  const own = new Set(inFolder.map(({ source }) => source))
  const leaves = (entries: MenuEntry[]): MenuEntry[] =>
    entries.flatMap((entry) => ('items' in entry ? leaves(entry.items) : [entry]))
  const leadsInto = (sources: Set<string>) => (entry: MenuEntry) => {
    const all = targetsOf([entry])
    return all.length > 0 && all.every((to) => sources.has(to))
  }
  const isOwn = leadsInto(folder === '' ? targets : own)
  const entry =
    main.find(isOwn) ?? leaves(main).find(leadsInto(new Set([...targets].slice(0, 1)))) ?? leaves(main).find(isOwn)
  return (entry && 'label' in entry ? entry.label : undefined) ?? (folder === '' ? undefined : makeTitle(folder))
}
