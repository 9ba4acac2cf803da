import { HydeError, HydeExtension, type HydeKernel, type Route } from '@hyde/core'
import { warnOfUnknownItems } from './config/check-items.ts'
import { warnOfUnknownPages } from './config/check-keys.ts'
import { navigationSchema, sidebarSchema } from './config/schema.ts'
import { generateMainMenu, mainMenuRoutes } from './generate/main-menu.ts'
import { generateSidebar, sidebarRoutes } from './generate/sidebar.ts'
import { MenuMarkup } from './markup/menu-markup.ts'
import { DocumentationSidebar } from './menus/documentation-sidebar.ts'
import { MainNavigationMenu } from './menus/main-navigation-menu.ts'
import { NavigationGroup } from './menus/navigation-group.ts'
import { NavigationItem } from './menus/navigation-item.ts'
import { NavigationMenu } from './menus/navigation-menu.ts'

const WORDS = {
  docs: 'Docs',
  other: 'Other',
  menu: 'Menu',
  mainMenu: 'Main',
  closeMenu: 'Close',
  breadcrumbs: 'Breadcrumbs',
  previousAndNext: 'Previous and next page',
  previous: 'Previous',
  next: 'Next',
}

const inPackage = (path: string): URL => new URL(`../${path}`, import.meta.url)

/** Makes the main menu and the sidebar from the routes, and puts them in the layouts. */
export class NavigationExtension extends HydeExtension {
  static override readonly pure = true

  /** For each menu that exists, the routes that it was made of and a way to list them again. */
  readonly #generated: { routes: Route[]; list(): Route[] }[] = []

  override async register(kernel: HydeKernel): Promise<void> {
    this.#provide('navigation.main', mainMenuRoutes, generateMainMenu)
    this.#provide('navigation.sidebar', sidebarRoutes, generateSidebar)
    this.#addViews(kernel)
    await kernel.addConfigSection('navigation', navigationSchema)
    await kernel.addConfigSection('sidebar', sidebarSchema)
  }

  override booted(kernel: HydeKernel): void {
    // As a callback, it comes after the booted hooks of all extensions.
    kernel.booted(() => {
      warnOfUnknownPages(kernel)
      warnOfUnknownItems(kernel)
      this.#warnOfLateRoutes()
    })
  }

  #provide<R extends Route>(
    name: string,
    list: (kernel: HydeKernel) => R[],
    generate: (kernel: HydeKernel, routes: R[]) => NavigationMenu,
  ): void {
    this.kernel.provide(
      name,
      (kernel) => {
        if (!kernel.isBooted) {
          throw new HydeError(`It is too early to get "${name}": menus are made from the routes, after discovery.`, {
            hint: "Use your extension's booted() hook, or kernel.booted(() => ...).",
          })
        }
        const routes = list(kernel)
        const { current } = kernel.scopes
        this.#generated.push({ routes, list: () => current.run(() => list(kernel)) })
        const menu = generate(kernel, routes)
        if (current.isDefault) return menu
        return menu.add((kernel.scopes.default.run(() => kernel.get(name)) as NavigationMenu).addedByHooks)
      },
      { perScope: true },
    )
  }

  #addViews(kernel: HydeKernel): void {
    const { views } = kernel
    const markup = new MenuMarkup(kernel)
    const classes = { NavigationMenu, NavigationItem, NavigationGroup, MainNavigationMenu, DocumentationSidebar }
    for (const [name, value] of Object.entries({ ...classes, MenuMarkup: markup })) views.addGlobal(name, value)
    views.addNamespace('navigation', inPackage('views'))
    views.addWords(WORDS)
    for (const file of ['navigation.css', 'navigation.js']) {
      kernel.addAsset(`navigation/${file}`, { file: inPackage(`assets/${file}`) })
    }

    const inDocs = (view: string) => () => (markup.hasSidebar(kernel.currentRoute()) ? views.render(view) : undefined)
    views.addToSlot('head', 'navigation::head')
    views.addToSlot('header', 'navigation::menu', { priority: 100 })
    views.addToSlot('sidebar', inDocs('navigation::sidebar'))
    views.addToSlot('beforeContent', inDocs('navigation::breadcrumbs'))
    views.addToSlot('afterContent', inDocs('navigation::previous-next'))
  }

  #warnOfLateRoutes(): void {
    for (const { routes, list } of this.#generated) {
      const before = new Set(routes)
      const now = new Set(list())
      const changed = [...now, ...before].find((route) => before.has(route) !== now.has(route))
      if (!changed) continue
      this.kernel.warn(`The route "${changed.routeKey}" was added or removed after its menu was made.`, {
        hint: 'Change routes in discoverRoutes(), and menus in booted().',
      })
    }
  }
}
