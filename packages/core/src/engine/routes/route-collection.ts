import { Collection } from '../collection/collection.ts'
import { HydeError, NotFoundError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { Needs } from '../kernel/parts.ts'
import type { HydePage, PageClass } from '../pages/hyde-page.ts'
import { trimSlashes } from '../sources/paths.ts'
import { assertSafeOutputPath, findClashes } from './output-paths.ts'
import { Route } from './route.ts'

type RouteNeeds = Needs<'pages' | 'phases' | 'extensions' | 'diagnostics' | 'scopes'>

/** The one table of everything that the site publishes, keyed by route key. */
export class RouteCollection extends Collection<Route, string> {
  /** @internal It changes whenever the table does. */
  version = 0
  readonly #needs: RouteNeeds
  readonly #byOutputPath = new Map<string, Route>()
  readonly #byLowerCase = new Map<string, Route>()
  /** The routes that the `urls` settings moved, by the file that they would be without them. */
  readonly #byUnmovedPath = new Map<string, Route>()
  readonly #byOtherKey = new Map<string, Route>()

  /** @internal */
  constructor(needs: RouteNeeds) {
    super(new Map(), true)
    this.#needs = needs
  }

  /** Two routes with one output are an error. A fallback is not: it gives way to the other, whichever came first. */
  addRoute(route: Route): this {
    this.#change()
    if (!(route instanceof Route)) {
      throw new HydeError('addRoute() takes a Route.', { value: route, hint: 'Use new Route(page).' })
    }
    const { pages, phases, extensions } = this.#needs
    pages.claim(route.page)
    try {
      assertSafeOutputPath(route.outputPath, route.sourcePath)
    } catch (error) {
      phases.report(extensions.blame(error, pages.extensionOf(route.page)))
      return this
    }

    const key = this.#keyFor(route)
    // The user did not write the fallback, so it gives way even where only the letter case matches.
    const twin = this.findInAnyCase(route.outputPath)
    const rival =
      this.#byOutputPath.get(route.outputPath) ??
      this.items.get(key) ??
      (route.isFallback || twin?.isFallback ? twin : undefined)
    if (rival && rival === twin && rival.outputPath !== route.outputPath) this.#warnOfCase(rival, route)
    if (rival) this.#handKeyOver(rival, route)
    if (rival && (route.isFallback || rival.page === route.page)) return this
    if (rival && !rival.isFallback) {
      phases.report(pages.collision(rival.page, route.page))
      return this
    }
    if (rival) this.removeRoute(rival)
    this.items.set(key, route)
    this.#byOutputPath.set(route.outputPath, route)
    this.#byLowerCase.set(route.outputPath.toLowerCase(), route)
    if (route.isMoved) this.#byUnmovedPath.set(route.unmovedPath, route)
    return this
  }

  /** @internal */
  addOtherKey(routeKey: string, route: Route): void {
    this.#byOtherKey.set(routeKey, route)
  }

  removeRoute(route: Route): this {
    this.#change()
    if (this.#byOutputPath.get(route.outputPath) !== route) return this
    this.#byOutputPath.delete(route.outputPath)
    this.#byLowerCase.delete(route.outputPath.toLowerCase())
    if (route.isMoved) this.#byUnmovedPath.delete(route.unmovedPath)
    this.items.delete(this.items.get(route.routeKey) === route ? route.routeKey : `/${route.routeKey}`)
    return this
  }

  /** In a scope, as in a view, a key means that scope's page, or else the nearest that stands in for it. */
  findRoute(routeKey: string): Route | undefined {
    for (const scope of this.#needs.scopes.active?.chain ?? []) {
      const route = this.findByKey(scope.pathOf(String(routeKey)))
      if (route?.scope === scope) return route
    }
    return this.findByKey(routeKey)
  }

  /** @internal The route of exactly this key, whatever the scope. */
  findByKey(routeKey: string): Route | undefined {
    const route = this.items.get(routeKey) ?? this.items.get(String(routeKey).normalize('NFC'))
    if (route) return route
    const other = this.#byOtherKey.get(routeKey)
    return other && this.#byOutputPath.get(other.outputPath) === other ? other : undefined
  }

  /** Throws on an unknown key, and suggests the nearest. */
  getRoute(routeKey: string): Route {
    const route = this.findRoute(routeKey)
    if (route) return route
    const hint = this.#needs.phases.hasReached('routes')
      ? (didYouMean(String(routeKey), this.items.keys()) ?? 'Run "hyde route:list" to see them all.')
      : 'Routes are not discovered yet. Ask in a booted hook, or use the route key as text.'
    throw new NotFoundError(`There is no route "${routeKey}".`, { hint })
  }

  /** The routes of a page class and its subclasses. In a scope, as in a view, only those that it includes. */
  getRoutes<P extends HydePage>(pageClass: PageClass<P>): Collection<Route<P>, string> {
    const scope = this.#needs.scopes.active
    return this.filter(
      (route): route is Route<P> => route.page instanceof pageClass && (scope?.includes(route.page) ?? true),
    )
  }

  /**
   * The route that a path from the site's root means: `/docs`, `docs/`, `docs/index` and `/docs/index.html` are one.
   * The path is not percent-encoded, and has no query or fragment. A page that has moved is still found by its key and
   * its former address. Where another has taken that address, a path that starts with a slash means the other.
   */
  resolve(path: string): Route | undefined {
    const current = this.#lookUp(path, (file) => this.#byOutputPath.get(file))
    if (this.#byUnmovedPath.size + this.#byOtherKey.size === 0) return current
    if (path.startsWith('/') && current && !current.isFallback) return current
    const former = this.#lookUp(
      path,
      (file) => this.#byUnmovedPath.get(file) ?? unlessMoved(this.#byOutputPath.get(file)),
    )
    return former ?? current ?? this.findByKey(trimSlashes(path))
  }

  #lookUp(path: string, routeOf: (file: string) => Route | undefined): Route | undefined {
    const name = trimSlashes(path.normalize('NFC'))
    if (name === '') return routeOf('index.html')
    const keyed = unlessMoved(this.items.get(name))
    const file = (keyed?.outputPath === name ? undefined : keyed) ?? routeOf(name) ?? routeOf(`${name}.html`)
    const folder = routeOf(`${name}/index.html`)
    return path.endsWith('/') ? (folder ?? file) : (file ?? folder)
  }

  /** The route that writes exactly this file. */
  findByOutputPath(outputPath: string): Route | undefined {
    return this.#byOutputPath.get(outputPath) ?? this.#byOutputPath.get(outputPath.normalize('NFC'))
  }

  /** Like `findByOutputPath`, but without regard to letter case, as on macOS and Windows. */
  findInAnyCase(outputPath: string): Route | undefined {
    return this.#byLowerCase.get(outputPath.toLowerCase())
  }

  /** @internal */
  reportClashes(): void {
    const describe = (path: string): string => this.#needs.pages.describe((this.#byOutputPath.get(path) as Route).page)
    for (const error of findClashes(this.#byOutputPath.keys(), describe)) this.#needs.phases.report(error)
  }

  /** The page `LICENSE` and the static file `LICENSE` write different files. The page keeps the plain key. */
  #keyFor(route: Route): string {
    const holder = this.items.get(route.routeKey)
    if (!holder || holder.outputPath === route.outputPath) return route.routeKey
    if (route.outputPath === route.routeKey) return `/${route.routeKey}`
    if (holder.outputPath === holder.routeKey) {
      this.items.delete(holder.routeKey)
      this.items.set(`/${holder.routeKey}`, holder)
    }
    return route.routeKey
  }

  /** A page that is moved to the address of the default home page is then known as `index` too. */
  #handKeyOver(first: Route, second: Route): void {
    const [stays, leaves] = second.isFallback ? [first, second] : [second, first]
    const isByMove = stays.outputPath === leaves.outputPath && (stays.isMoved || leaves.isMoved)
    if (isByMove && leaves.isFallback) this.addOtherKey(leaves.routeKey, stays)
  }

  #warnOfCase(...pair: [Route, Route]): void {
    const [own, usual] = pair[0].isFallback ? [pair[1], pair[0]] : pair
    const message = `${own.outputPath} takes the place of ${usual.outputPath}, but most hosts tell the two apart.`
    this.#needs.diagnostics.warn(message, { file: own.sourcePath, hint: `Spell it "${usual.routeKey}".` })
  }

  #change(): void {
    this.#needs.phases.assertBefore('ready', 'change the routes', 'Do it in discoverRoutes() or booted().')
    this.version++
  }
}

const unlessMoved = (route: Route | undefined): Route | undefined => (route?.isMoved ? undefined : route)
