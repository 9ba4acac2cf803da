import { DocumentationPage, type HydeKernel, type Route } from '@hyde/core'
import { MainNavigationMenu } from '../menus/main-navigation-menu.ts'
import { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import type { MenuEntry } from '../menus/navigation-menu.ts'
import { DOCS_PRIORITY, LAST_PRIORITY } from '../menus/priority.ts'
import { Branch, type GroupName, GroupSettings } from './branch.ts'
import { Destinations } from './destinations.ts'
import { docsEntryKey, folderOf, isHidden, own } from './page-rules.ts'
import { WrittenMenu } from './written-menu.ts'

export function mainMenuRoutes(kernel: HydeKernel): Route[] {
  const isListed = (route: Route): boolean =>
    kernel.scopes.current.includes(route.page) &&
    (!(route.page instanceof DocumentationPage) || route.page.isHome) &&
    !isHidden(route, kernel)
  return kernel.routes().toArray().filter(isListed)
}

export function generateMainMenu(kernel: HydeKernel, routes: Route[]): MainNavigationMenu {
  const { items, custom, exclude } = kernel.config.navigation
  const docs = wayIntoDocs(kernel)
  const intoDocs = docs && !exclude.includes(docsEntryKey(kernel)) ? [docs] : []
  if (!items) return new MainNavigationMenu([...usualEntries(kernel, routes), ...intoDocs, ...custom])

  const written = new WrittenMenu(items, new Destinations(kernel, 'navigation', docs))
  const isLeft = (route: Route | undefined): boolean => !written.names(route)
  const rest = (): MenuEntry[] => [
    ...usualEntries(kernel, routes.filter(isLeft)),
    ...intoDocs.filter((item) => isLeft(item.getRoute())),
  ]
  return new MainNavigationMenu([...written.entries(rest), ...custom])
}

function usualEntries(kernel: HydeKernel, routes: Route[]): MenuEntry[] {
  const root = new Branch(new GroupSettings(kernel.config.navigation))
  const loose: Route[] = []
  for (const route of routes) {
    const group = dropdownOf(route, kernel)
    if (!group) loose.push(route)
    else root.branch(group).leaves.push({ name: route.keyInScope, item: new NavigationItem(route) })
  }

  // A dropdown's label is no link, so the page `about` beside `about/` leads that dropdown.
  const leads = new Map<Branch, Route>()
  for (const route of loose) {
    const namesake = route.is('index') ? undefined : root.find(route.keyInScope)
    if (namesake && !leads.has(namesake)) leads.set(namesake, route)
    else root.leaves.push({ name: route.keyInScope, item: new NavigationItem(route) })
  }

  return root.entries((branch) => toDropdown(branch, leads.get(branch)))
}

export function dropdownOf(route: Route, kernel: HydeKernel): GroupName | undefined {
  const { group } = route.page.navigation
  if (group !== undefined) return { name: group, isTyped: true }
  const folder = kernel.config.navigation.subdirectoryDisplay === 'dropdown' ? folderOf(route, kernel) : undefined
  return folder === undefined ? undefined : { name: folder }
}

function toDropdown(branch: Branch, lead: Route | undefined): NavigationGroup {
  const items = branch.entries((inner) => toDropdown(inner, undefined))
  const priority = lead && new NavigationItem(lead).getPriority()
  if (lead) {
    const lowest = items.reduce((least, item) => Math.min(least, item.getPriority()), priority ?? LAST_PRIORITY)
    items.unshift(new NavigationItem(lead, undefined, lowest))
  }
  return new NavigationGroup(branch.label, items, branch.configuredPriority ?? priority ?? LAST_PRIORITY)
}

/** Docs with no home get the home's item all the same. It leads to their first page. */
function wayIntoDocs(kernel: HydeKernel): NavigationItem | undefined {
  const sidebar = kernel.get('navigation.sidebar')
  const { labels, order } = kernel.config.navigation
  const key = docsEntryKey(kernel)
  const start = sidebar.getHome() ? undefined : sidebar.getStart()?.getRoute()
  return (
    start && new NavigationItem(start, own(labels, key) ?? kernel.views.words.docs, own(order, key) ?? DOCS_PRIORITY)
  )
}
