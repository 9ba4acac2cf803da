import { DocumentationPage, type HydeKernel, type Route } from '@hyde/core'
import type { WrittenEntry } from '../config/types.ts'
import { DocumentationSidebar } from '../menus/documentation-sidebar.ts'
import { groupKeyOf, groupPathOf } from '../menus/group-key.ts'
import { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import type { MenuEntry } from '../menus/navigation-menu.ts'
import { Branch, type GroupName, GroupSettings } from './branch.ts'
import { Destinations } from './destinations.ts'
import { docsHomeKey, isHidden } from './page-rules.ts'
import { WrittenMenu } from './written-menu.ts'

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
  const { items } = kernel.config.sidebar
  const entries = items ? writtenEntries(kernel, items, routes) : usualEntries(kernel, routes)
  const home = findDocsHome(kernel)
  return new DocumentationSidebar(entries, home && new NavigationItem(home), items !== undefined)
}

/** The folders that hold a page, from the docs' own on, each with and without number prefixes. The innermost is first. */
export function foldersOf({ identifier, segments }: DocumentationPage): string[] {
  const spellings = [identifier.normalize('NFC').split('/'), segments.map(({ name }) => name.normalize('NFC'))]
  return segments.flatMap((_, depth) => spellings.map((parts) => parts.slice(0, depth).join('/'))).reverse()
}

function usualEntries(kernel: HydeKernel, routes: Route<DocumentationPage>[]): MenuEntry[] {
  const root = new Branch(new GroupSettings(kernel.config.sidebar))
  for (const route of routes) addLeaf(root, groupsOf(route.page), route)

  let other: Branch | undefined
  if (root.branches.size > 0 && root.leaves.length > 0) {
    other = root.branch({ name: kernel.views.words.other ?? 'Other', alias: 'other', isTyped: true })
    for (const leaf of root.leaves.splice(0)) other.leaves.push(leaf)
  }
  return root.entries(toGroup, other)
}

/** A page that `items` does not name goes to the wildcard of its nearest folder. */
function writtenEntries(kernel: HydeKernel, items: WrittenEntry[], routes: Route<DocumentationPage>[]): MenuEntry[] {
  const written = new WrittenMenu(items, new Destinations(kernel, 'sidebar'))
  const settings = new GroupSettings(kernel.config.sidebar)
  const roots = new Map<string, Branch>()
  for (const route of routes) {
    const folder = written.names(route) ? undefined : foldersOf(route.page).find((path) => written.folders.has(path))
    if (folder === undefined) continue
    const above = route.page.segments.slice(0, folder ? folder.split('/').length : 0).map(({ name }) => name)
    const root = roots.get(folder) ?? new Branch(settings, '', above.map((name) => `${groupPathOf(name)}/`).join(''))
    roots.set(folder, root)
    const groups = groupsOf(route.page)
    // A group from the front matter has no alias, unless it is the page's own folder.
    addLeaf(root, groups[0]?.alias === undefined ? groups : groups.slice(above.length), route)
  }
  return written.entries((folder) => roots.get(folder)?.entries(toGroup) ?? [])
}

function addLeaf(root: Branch, groups: GroupName[], route: Route<DocumentationPage>): void {
  const branch = groups.reduce((parent, group) => parent.branch(group), root)
  branch.leaves.push({ name: route.page.segments.at(-1)?.name ?? '', item: new NavigationItem(route) })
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
