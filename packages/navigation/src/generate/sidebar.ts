import { DocumentationPage, type HydeKernel, type Route } from '@hyde/core'
import { DocumentationSidebar } from '../menus/documentation-sidebar.ts'
import { groupKeyOf } from '../menus/group-key.ts'
import { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import { Branch, type GroupName, GroupSettings } from './branch.ts'
import { docsHomeKey, isHidden } from './page-rules.ts'

/** The page at `docs/index`, unless it only redirects, or else the home of a subclass's own manual. */
export function findDocsHome(kernel: HydeKernel): Route | undefined {
  const found = kernel.routes().findRoute(docsHomeKey(kernel))
  const route = found?.scope === kernel.scopes.current ? found : undefined
  if (route?.page instanceof DocumentationPage) return route
  if (route?.page.pageClass.showInNavigation && !route.is('index')) return route
  return kernel
    .routes()
    .getRoutes(DocumentationPage)
    .first(({ page }) => page.isHome)
}

export function sidebarRoutes(kernel: HydeKernel): Route<DocumentationPage>[] {
  const home = findDocsHome(kernel)
  const docs = kernel.routes().getRoutes(DocumentationPage).toArray()
  return docs.filter((route) => route !== home && !isHidden(route, kernel))
}

export function generateSidebar(kernel: HydeKernel, routes: Route<DocumentationPage>[]): DocumentationSidebar {
  const root = new Branch(new GroupSettings(kernel.config.sidebar))
  for (const route of routes) {
    const branch = groupsOf(route.page).reduce((parent, group) => parent.branch(group), root)
    branch.leaves.push({ name: route.page.segments.at(-1)?.name ?? '', item: new NavigationItem(route) })
  }

  let other: Branch | undefined
  if (root.branches.size > 0 && root.leaves.length > 0) {
    other = root.branch({ name: kernel.views.words.other ?? 'Other', alias: 'other', isTyped: true })
    for (const leaf of root.leaves.splice(0)) other.leaves.push(leaf)
  }
  const home = findDocsHome(kernel)
  return new DocumentationSidebar(root.entries(toGroup, other), home && new NavigationItem(home))
}

/** The groups of a page, outermost first: the one that it names, or else its folders. */
export function groupsOf(page: DocumentationPage): GroupName[] {
  const written = page.identifier.split('/')
  const folders = page.segments
    .slice(0, -1)
    .map((folder, depth) => ({ ...folder, alias: written.slice(0, depth + 1).join('/') }))
  const { group } = page.navigation
  if (group === undefined) return folders
  const namesake = folders[0] && groupKeyOf(folders[0].name) === groupKeyOf(group) ? folders[0] : undefined
  return [{ ...namesake, name: group, isTyped: true }]
}

function toGroup(branch: Branch): NavigationGroup {
  const entries = branch.entries(toGroup)
  const lowest = (): number => entries.reduce((least, entry) => Math.min(least, entry.getPriority()), Infinity)
  return new NavigationGroup(branch.label, entries, branch.configuredPriority ?? branch.folderPriority ?? lowest())
}
