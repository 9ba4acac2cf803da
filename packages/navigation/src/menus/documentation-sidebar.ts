import { Collection, currentKernel, DocumentationPage } from '@hyde/core'
import { labelOf } from '../generate/page-rules.ts'
import { NavigationItem } from './navigation-item.ts'
import { type MenuEntry, NavigationMenu } from './navigation-menu.ts'
import type { Outline } from './outline.ts'

export interface Breadcrumb {
  readonly label: string
  /** From the page being rendered. That page itself has none. */
  readonly link?: string
  /** That of the label, if the page is not translated. */
  readonly language?: string
}

interface ReadingOrder {
  outline: Outline
  items: NavigationItem[]
  positions: Map<string | undefined, number>
}

/** The tree of docs pages, with the breadcrumbs and the reading order that follow from it. */
export class DocumentationSidebar extends NavigationMenu {
  /** The site's own, which exists from the `booted` hooks on. */
  static get(): DocumentationSidebar {
    return currentKernel().get('navigation.sidebar')
  }

  readonly #home: NavigationItem | undefined
  readonly #isWritten: boolean
  #order?: ReadingOrder

  /** In a sidebar that `isWritten` out in the config, the home is read where the items have it. */
  constructor(items: Iterable<MenuEntry> = [], home?: NavigationItem, isWritten = false) {
    super(items)
    this.#home = home
    this.#isWritten = isWritten
  }

  /** The docs home, which the header links to. It is among the items only if the config names it there. */
  getHome(): NavigationItem | undefined {
    return this.#home
  }

  /** Where reading starts: the docs home, or else the first docs page of the sidebar. */
  getStart(): NavigationItem | undefined {
    return this.#home ?? this.#readingOrder().items[0]
  }

  /** The docs page before the one being rendered. */
  getPrevious(): NavigationItem | undefined {
    return this.#neighbour(-1)
  }

  /** The docs page after the one being rendered. */
  getNext(): NavigationItem | undefined {
    return this.#neighbour(1)
  }

  /** The docs home, the groups and the page being rendered. A group links to its first page. */
  getBreadcrumbs(): Collection<Breadcrumb, number> {
    const { kernel } = this
    const route = kernel?.currentRoute()
    if (!route) return Collection.of()
    const trail = this.getActiveTrail().toArray()
    const own = trail.pop() ?? (this.#home?.isActive() ? this.#home : undefined)
    const above = [...(this.#home && !this.#home.isActive() ? [this.#home] : []), ...trail].map((entry) => {
      const first = entry instanceof NavigationItem ? entry : entry.outline.routed[0]
      return { label: entry.getLabel(), link: first?.getLink() }
    })
    const language = own instanceof NavigationItem ? own.labelLanguage : undefined
    return Collection.of<Breadcrumb>([
      ...above,
      { label: own?.getLabel() ?? labelOf(route, kernel), ...(language && { language }) },
    ])
  }

  #neighbour(step: number): NavigationItem | undefined {
    const route = this.kernel?.currentRoute()
    const { items, positions } = this.#readingOrder()
    const position = route && positions.get(route.routeKey)
    return position === undefined ? undefined : items[position + step]
  }

  #readingOrder(): ReadingOrder {
    const { outline } = this
    if (this.#order?.outline !== outline) {
      const home = this.#home?.getPage()
      const pages = outline.routed.filter((item) =>
        item.getPage() === home ? this.#isWritten : item.getPage() instanceof DocumentationPage,
      )
      const items = this.#home && !pages.some((item) => item.getPage() === home) ? [this.#home, ...pages] : pages
      this.#order = { outline, items, positions: new Map(items.map((item, at) => [item.getRoute()?.routeKey, at])) }
    }
    return this.#order
  }
}
