import { HydeError, type HydeKernel, type HydePage, Route } from '@hyde/core'
import { labelOf, priorityOf } from '../generate/page-rules.ts'
import { assertPriority, DEFAULT_PRIORITY } from './priority.ts'
import { runningKernel } from './running-kernel.ts'

/** More attributes for a link. `true` writes the name alone, and `false` leaves it out. */
export type LinkAttributes = Readonly<Record<string, string | number | boolean>>

/** One link of a menu. A route key is looked up on use, so an item can be made before there are routes. */
export class NavigationItem {
  /** With `toJSON`, this lets a build reuse pages though the config holds such an object. */
  static readonly pure: boolean = true

  static create<I extends NavigationItem>(
    this: new (
      ...parameters: ConstructorParameters<typeof NavigationItem>
    ) => I,
    destination: Route | string,
    label?: string | null,
    priority?: number | null,
    attributes?: LinkAttributes,
  ): I {
    return new this(destination, label, priority, attributes)
  }

  readonly #destination: Route | string
  readonly #label: string | undefined
  readonly #priority: number | undefined
  readonly #attributes: LinkAttributes
  readonly #madeIn = runningKernel()
  /** A title can cost a parse, and every page asks for it. */
  #inferred?: { route: Route; label(): string }

  /** The destination is a route, a route key, or a URL. Label and priority default to the page's. */
  constructor(
    destination: Route | string,
    label?: string | null,
    priority?: number | null,
    attributes: LinkAttributes = {},
  ) {
    if (!(destination instanceof Route) && (typeof destination !== 'string' || destination.trim() === '')) {
      throw new HydeError('A navigation item needs a destination.', {
        value: destination,
        hint: "Give a route, a route key or a URL, like new NavigationItem('about').",
      })
    }
    assertPriority(priority)
    this.#destination = destination
    this.#label = label?.toString()
    this.#priority = priority ?? undefined
    this.#attributes = attributes
  }

  /** The route that the item leads to, unless it is a plain link. */
  getRoute(): Route | undefined {
    return typeof this.#destination === 'string' ? this.#find(this.#destination) : this.#destination
  }

  getPage(): HydePage | undefined {
    return this.getRoute()?.page
  }

  /** For a route, the link from the page being rendered. A URL stays as it was given. */
  getLink(): string {
    return this.getRoute()?.getLink() ?? this.#linkToPart() ?? this.#key
  }

  getLabel(): string {
    if (this.#label !== undefined) return this.#label
    const route = this.getRoute()
    if (!route) return this.#key
    if (this.#inferred?.route !== route) {
      const kernel = this.#kernel
      const label = (): string => labelOf(route, kernel)
      this.#inferred = { route, label: kernel?.memoize(label) ?? label }
    }
    return this.#inferred.label()
  }

  /** @internal The language of the label, if it is the title of a page that stands in for a translation. */
  get labelLanguage(): string | undefined {
    const page = this.getPage()
    if (!page || !this.#kernel?.scopes.originalOf(page)) return undefined
    return [page.title, page.navigation.label].includes(this.getLabel()) ? page.contentLanguage : undefined
  }

  /** Lower comes first. */
  getPriority(): number {
    if (this.#priority !== undefined) return this.#priority
    const route = this.getRoute()
    return route ? priorityOf(route, this.#kernel) : DEFAULT_PRIORITY
  }

  /** Whether the item's route is the one being rendered. A plain link never is. */
  isActive(): boolean {
    return this.getRoute()?.isActive() ?? false
  }

  getExtraAttributes(): LinkAttributes {
    return this.#attributes
  }

  toString(): string {
    return this.getLink()
  }

  /** What the item was made of. */
  toJSON(): { destination: string; label?: string; priority?: number; attributes: LinkAttributes } {
    return { destination: this.#key, label: this.#label, priority: this.#priority, attributes: this.#attributes }
  }

  /** @internal Whether the link is written as it was given. */
  get isPlainLink(): boolean {
    return !this.getRoute() && this.#linkToPart() === undefined
  }

  /** `about#team` is a part of the page `about`. */
  #linkToPart(): string | undefined {
    const at = this.#key.lastIndexOf('#')
    const route = at > 0 ? this.#find(this.#key.slice(0, at)) : undefined
    return route && route.getLink() + this.#key.slice(at)
  }

  /** The route key or the URL, as it was given. */
  get #key(): string {
    return typeof this.#destination === 'string' ? this.#destination : this.#destination.routeKey
  }

  get #kernel(): HydeKernel | undefined {
    return runningKernel() ?? this.#madeIn
  }

  #find(routeKey: string): Route | undefined {
    return this.#kernel?.routes().findRoute(routeKey)
  }
}
