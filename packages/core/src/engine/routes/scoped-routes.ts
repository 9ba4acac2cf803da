import type { Needs } from '../kernel/parts.ts'
import { HydePage } from '../pages/hyde-page.ts'
import type { Scope } from '../scopes/scope.ts'
import { joinParts } from '../sources/paths.ts'
import type { Route } from './route.ts'

/** Keeps a reader in their scope: a link leads to the page in their language and version, wherever there is one. */
export class ScopedRoutes {
  constructor(private readonly needs: Needs<'pages' | 'routes' | 'scopes'>) {}

  /** What a path from the site's root means to a reader in the current scope. */
  resolve(path: string): Route | undefined {
    const { routes, scopes } = this.needs
    const { active } = scopes
    if (!active || active.isDefault) return routes.resolve(path)
    const [, slash = '', rest = ''] = /^(\/?)(.*)$/s.exec(path) ?? []
    for (const scope of active.chain) {
      const route = routes.resolve(slash + scope.pathOf(rest))
      if (route && (scope.isDefault || route.scope === scope)) return this.nearest(route)
    }
    return undefined
  }

  /** A route's counterpart for a reader in the current scope. A language or version that the route has of its own stays. */
  nearest(route: Route): Route {
    const { scopes } = this.needs
    const { active } = scopes
    if (!active || active.isDefault || route.scope === active || route.isAsset) return route
    for (const { coordinates } of active.chain) {
      const values = route.scope.coordinates.map(({ value }, at) => (value.isDefault ? coordinates[at]?.value : value))
      const counterpart = scopes.find(values).counterpartOf(route)
      if (counterpart) return counterpart
    }
    return route
  }

  /** Where a page's section starts in a scope: at its index or its first page. A scope without one starts at home. */
  startOf({ outputDirectory }: HydePage, scope: Scope): Route | undefined {
    const { pages, routes } = this.needs
    const own = (key: string): Route | undefined => {
      const route = routes.findByKey(scope.pathOf(key))
      return route?.scope === scope && route.isHtml ? route : undefined
    }
    const isFirst = ({ page, scope: other, isHtml, isFallback }: Route): boolean =>
      other === scope && isHtml && !isFallback && page.outputDirectory === outputDirectory && !page.navigation.hidden
    const find = (): Route | undefined =>
      own(joinParts(outputDirectory, 'index')) ??
      own(outputDirectory) ??
      routes.first(isFirst) ??
      routes.findRoute('index')
    return scope.run(() => pages.derive(HydePage, `hyde.start ${outputDirectory}`, find))
  }
}
