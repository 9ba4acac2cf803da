import { DocumentationPage, type HydeKernel, MarkdownPost, makeTitle, type Route } from '@hyde/core'
import type { MenuConfig } from '../config/types.ts'
import { DOCS_PRIORITY, LAST_PRIORITY, POSTS_PRIORITY } from '../menus/priority.ts'

// An item works without a kernel, and in a site that has the classes but not the extension.
type Site = HydeKernel | undefined

export function labelOf(route: Route, kernel: Site): string {
  const label = route.page.navigation.label ?? configured(route, kernel, ({ labels }, key) => own(labels, key))
  return label ?? defaultLabel(route, kernel)
}

export function priorityOf(route: Route, kernel: Site): number {
  const priority = route.page.navigation.priority ?? configured(route, kernel, ({ order }, key) => own(order, key))
  return priority ?? defaultPriority(route, kernel)
}

export function isHidden(route: Route, kernel: HydeKernel): boolean {
  const { page } = route
  const excluded = configured(route, kernel, ({ exclude }, key) => exclude.includes(key) || undefined)
  // Users cannot edit the front matter of a page that Hyde generates, so there the config comes first.
  const stated = route.isFallback ? (excluded ?? page.navigation.hidden) : (page.navigation.hidden ?? excluded)
  if (stated !== undefined) return stated
  if (!route.isHtml || !page.pageClass.showInNavigation || route.is('404')) return true
  return kernel.config.navigation.subdirectoryDisplay === 'hidden' && folderOf(route, kernel) !== undefined
}

/** The first folder of a page that is not part of the docs. */
export function folderOf(route: Route, kernel: HydeKernel): string | undefined {
  if (route.page instanceof DocumentationPage || route.is(docsHomeKey(kernel))) return undefined
  const [first, second] = route.page.slug.split('/')
  return second === undefined ? undefined : first
}

/** The names by which the `sidebar` section can refer to a docs page. */
export function sidebarKeysOf({ page, routeKey, keyInScope }: Route): string[] {
  if (!(page instanceof DocumentationPage)) return []
  const names = page.segments.map(({ name }) => name)
  // The slug of a folder's index is the folder's name, which stands for the group.
  return [routeKey, keyInScope, page.identifier, names.join('/'), ...(names.at(-1) === 'index' ? [] : [page.slug])]
}

export const docsHomeKey = (kernel: Site): string =>
  [outputDirectory(DocumentationPage, kernel), 'index'].filter(Boolean).join('/')

/** What the main menu calls its entry for the docs. Where they are at the site's root, `index` is the site's own home. */
export const docsEntryKey = (kernel: Site): string =>
  docsHomeKey(kernel) === 'index' ? 'docs/index' : docsHomeKey(kernel)

export const postsKey = (kernel: Site): string => outputDirectory(MarkdownPost, kernel) || 'posts'

export const own = <V>(values: Record<string, V>, key: string): V | undefined =>
  Object.hasOwn(values, key) ? values[key] : undefined

function configured<V>(route: Route, kernel: Site, read: (config: MenuConfig, key: string) => V): V | undefined {
  if (!kernel?.config.navigation) return undefined
  const { navigation, sidebar } = kernel.config
  const keys = route.is(docsHomeKey(kernel)) ? [] : sidebarKeysOf(route)
  const inSidebar = keys.map((key) => read(sidebar, key)).find((value) => value !== undefined)
  return inSidebar ?? read(navigation, route.routeKey) ?? read(navigation, route.keyInScope)
}

function defaultLabel(route: Route, kernel: Site): string {
  const { page } = route
  if (route.is('index')) return kernel?.views.words.home ?? 'Home'
  if (route.is(docsHomeKey(kernel))) return kernel?.views.words.docs ?? 'Docs'
  return page.slug === 'index' && page.title === 'Index' ? makeTitle(page.outputDirectory) : page.title
}

function defaultPriority(route: Route, kernel: Site): number {
  const { page } = route
  if (route.is('index')) return 0
  if (page instanceof DocumentationPage && !page.isHome) return page.segments.at(-1)?.priority ?? LAST_PRIORITY
  if (page instanceof DocumentationPage || route.is(docsHomeKey(kernel))) return DOCS_PRIORITY
  return route.is(postsKey(kernel)) ? POSTS_PRIORITY : LAST_PRIORITY
}

function outputDirectory(pageClass: typeof DocumentationPage | typeof MarkdownPost, kernel: Site): string {
  return (kernel?.config.outputDirectories[pageClass.name] ?? pageClass.outputDirectory).replace(/^\/+|\/+$/g, '')
}
