import { DocumentationPage, type HydeKernel, type Route, type Scope } from '@hyde/core'
import type { WrittenLink } from '../config/types.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import { DEFAULT_PRIORITY } from '../menus/priority.ts'
import { docsEntryKey, labelOf, sidebarKeysOf } from './page-rules.ts'

export type MenuSection = 'navigation' | 'sidebar'

const OUTSIDE_LINK = /^([a-z][a-z\d+.-]*:|\/\/|#)/i

/** A link to a path from the site's root at which there is no page, such as a download. */
class PathItem extends NavigationItem {
  constructor(
    private readonly kernel: HydeKernel,
    private readonly link: WrittenLink,
  ) {
    super(link.destination, link.label, DEFAULT_PRIORITY, link.attributes)
  }

  override getLink(): string {
    return this.kernel.relativeLink(this.link.destination)
  }
}

/** Makes the links of `items` into items for the current scope. */
export class Destinations {
  readonly #docs = new Map<Scope, Map<string, Route>>()

  /** `wayIntoDocs` stands in for the docs home where there is none. */
  constructor(
    private readonly kernel: HydeKernel,
    private readonly section: MenuSection,
    private readonly wayIntoDocs?: NavigationItem,
  ) {}

  /** There is none for a page that this scope lacks. */
  itemFor(link: WrittenLink): NavigationItem | undefined {
    const { destination, label, attributes } = link
    const item = (to: Route | string, usual?: string): NavigationItem =>
      new NavigationItem(to, label ?? usual, DEFAULT_PRIORITY, attributes)
    const start = destination === docsEntryKey(this.kernel) ? this.wayIntoDocs?.getRoute() : undefined
    if (start) return item(start, this.wayIntoDocs?.getLabel())

    // The whole text comes first, since `c#` can be the name of a page.
    const whole = this.#find(destination)
    const at = destination.lastIndexOf('#')
    const route = whole ?? (at > 0 ? this.#find(destination.slice(0, at)) : undefined)
    if (route && this.#isOfAnotherVersion(route)) return undefined
    if (whole) return item(whole)
    if (route) return item(route.routeKey + destination.slice(at), label ?? labelOf(route, this.kernel))
    if (OUTSIDE_LINK.test(destination)) return item(destination)
    return destination.startsWith('/') ? new PathItem(this.kernel, link) : undefined
  }

  #find(name: string): Route | undefined {
    const routes = this.kernel.routes()
    if (!name.startsWith('/')) {
      const key = name.normalize('NFC')
      return (this.section === 'sidebar' ? this.#findDoc(key) : undefined) ?? this.#findByKey(key)
    }
    const route = name.startsWith('//') ? undefined : (routes.resolve(name) ?? routes.resolve(decoded(name)))
    return route?.isHtml ? this.#findByKey(route.routeKey) : undefined
  }

  /** A key that names a version still leads to the reader's language. */
  #findByKey(key: string): Route | undefined {
    const route = this.kernel.routes().findRoute(key)
    if (!route?.scope.site.isDefault) return route
    const language = this.kernel.scopes.current.site.values.filter(({ isDefault }) => !isDefault)
    if (language.length === 0) return route
    return language.reduce((scope, value) => scope.with(value), route.scope).counterpartOf(route) ?? route
  }

  /** A page that is not translated is found in the default language. */
  #findDoc(key: string): Route | undefined {
    const { current, default: main } = this.kernel.scopes
    const version = current.values.filter((value) => !current.site.values.includes(value))
    const untranslated = version.reduce((scope, value) => scope.with(value), main)
    for (const scope of [current, untranslated, main]) {
      const route = this.#docsOf(scope).get(key)
      if (route) return scope === current ? route : this.kernel.routes().findRoute(route.keyInScope)
    }
    return undefined
  }

  /** Where two pages share a name, it means the one for which it is the more exact: a route key before a slug. */
  #docsOf(scope: Scope): Map<string, Route> {
    let byKey = this.#docs.get(scope)
    if (!byKey) {
      const routes = scope.run(() => this.kernel.routes().getRoutes(DocumentationPage).toArray())
      const names = routes.flatMap((route) => sidebarKeysOf(route).map((key, rank) => ({ key, rank, route })))
      byKey = new Map(names.sort((a, b) => b.rank - a.rank).map(({ key, route }) => [key.normalize('NFC'), route]))
      this.#docs.set(scope, byKey)
    }
    return byKey
  }

  /** In a version that lacks a page, its key finds that of the current docs. */
  #isOfAnotherVersion({ page, scope }: Route): boolean {
    const { current } = this.kernel.scopes
    return page instanceof DocumentationPage && current.site !== current && scope.site === scope
  }
}

function decoded(path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}
