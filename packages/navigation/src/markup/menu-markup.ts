import { DocumentationPage, escapeHtml, HtmlPage, type HydeKernel, MarkdownDocument, type Route } from '@hyde/core'
import type { MenuConfig } from '../config/types.ts'
import { docsHomeKey } from '../generate/page-rules.ts'
import type { Breadcrumb } from '../menus/documentation-sidebar.ts'
import type { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import type { NavigationMenu } from '../menus/navigation-menu.ts'
import { ClosedLists } from './closed-lists.ts'
import { firstPageOf, labelHtml, renderList } from './list.ts'

/** The room beside the site's name and a search box on the narrowest wide screen, in Latin letters. */
const HEADER_ROOM = 72
const ROOM_BETWEEN_LABELS = 3

/** What the default views need beyond the menus. Views see it as `MenuMarkup`. */
export class MenuMarkup {
  readonly #kernel: HydeKernel
  readonly #closedLists: ClosedLists
  readonly #footer: () => MarkdownDocument

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
    this.#closedLists = new ClosedLists(kernel)
    this.#footer = kernel.memoize(() => new MarkdownDocument(kernel.config.sidebar.footer || ''))
  }

  /** The label of an item or a breadcrumb as HTML, marked with its language where that is not the reader's. */
  label(entry: NavigationItem | Breadcrumb): string {
    return entry instanceof NavigationItem
      ? labelHtml(entry.getLabel(), entry.labelLanguage)
      : labelHtml(entry.label, entry.language)
  }

  /** A menu as lists, with its groups as dropdowns. */
  dropdowns(menu: NavigationMenu): string {
    return renderList(menu, {
      isCompact: isCompactBy(this.#kernel.config.navigation, menu),
      opens: mayHaveLayout,
      section: this.#sectionIn(menu),
      // Dropdowns that share a name close each other.
      group: (group, list, depth) =>
        `<details${depth === 0 ? ' name="hydeMenu"' : ' open'}>${summaryOf(group)}${list()}</details>`,
    })
  }

  /** A menu as lists, with its groups as the `sidebar` config says. */
  tree(menu: NavigationMenu): string {
    const { sidebar } = this.#kernel.config
    const isCompact = isCompactBy(sidebar, menu)
    const opens = (item: NavigationItem): boolean => mayHaveLayout(item) && this.hasSidebar(item.getRoute())
    const first = menu.getActiveTrail().isEmpty() ? menu.getItems().first() : undefined
    const group = (group: NavigationGroup, list: () => string): string => {
      const label = escapeHtml(group.getLabel())
      const isOpen = group === first || group.isActive()
      const page = isCompact && !isOpen ? firstPageOf(group, opens) : undefined
      if (page) return `<a class="group" href="${escapeHtml(page.getLink())}">${label}</a>`
      const html = isOpen ? list() : this.#closedLists.htmlOf(group, isCompact, list)
      if (!sidebar.collapsible) return `<span class="group">${label}</span>${html}`
      return `<details${isOpen ? ' open' : ''}>${summaryOf(group)}${html}</details>`
    }
    return renderList(menu, { isCompact, opens, group })
  }

  /** Whether a menu needs a row of its own on a wide screen. */
  isLong(menu: NavigationMenu): boolean {
    let room = HEADER_ROOM
    for (const entry of menu.getItems()) {
      // Chinese, Japanese and Korean signs and emoji are twice as wide.
      room -= entry.getLabel().replace(/[\u2e80-\ud7ff]/g, '--').length + ROOM_BETWEEN_LABELS
      if (!(entry instanceof NavigationItem)) room -= 2
      if (room < 0) return true
    }
    return false
  }

  /** Whether a route is a docs page, or another page in the docs' folder, such as their search page. */
  hasSidebar(route: Route | undefined): boolean {
    if (!route?.isHtml) return false
    if (route.page instanceof DocumentationPage) return true
    const folder = docsHomeKey(this.#kernel).slice(0, -'index'.length)
    return folder !== '' && route.keyInScope.startsWith(folder)
  }

  /** The config's `sidebar.footer` as HTML. */
  async footer(): Promise<string> {
    return this.#kernel.config.sidebar.footer ? this.#footer().toHtml() : ''
  }

  /** The item of the part of the site that the reader is in: Docs on a docs page, Posts on a post. */
  #sectionIn(menu: NavigationMenu): NavigationItem | undefined {
    const route = this.#kernel.currentRoute()
    if (!route || menu.getActiveTrail().isNotEmpty()) return undefined
    const [folder = '', below] = route.keyInScope.split('/')
    const inFolder = below === undefined ? [] : [folder, `${folder}/index`].map((key) => route.scope.pathOf(key))
    const start = this.hasSidebar(route) ? this.#kernel.get('navigation.sidebar').getStart()?.getRoute() : undefined
    return [...inFolder, start?.routeKey].map((key) => menu.outline.itemOf(key)).find(Boolean)
  }
}

function isCompactBy({ compact }: MenuConfig, menu: NavigationMenu): boolean {
  return typeof compact === 'number' ? menu.outline.items.length > compact : compact
}

function mayHaveLayout(item: NavigationItem): boolean {
  const route = item.getRoute()
  return route?.isHtml === true && !(route.page instanceof HtmlPage)
}

function summaryOf(group: NavigationGroup): string {
  return `<summary${group.isActive() ? ' data-active' : ''}>${escapeHtml(group.getLabel())}</summary>`
}
