import { DocumentationPage, type HydeKernel, nearest } from '@hyde/core'
import { dropdownOf } from '../generate/main-menu.ts'
import { docsHomeKey, postsKey, sidebarKeysOf } from '../generate/page-rules.ts'
import { groupsOf } from '../generate/sidebar.ts'
import { groupPathOf } from '../menus/group-key.ts'
import { NavigationMenu } from '../menus/navigation-menu.ts'

interface Names {
  pages: string[]
  groups: string[]
}

/** A mistyped key would do nothing, and a mistyped destination would be a dead link on every page. */
export function warnOfUnknownPages(kernel: HydeKernel): void {
  warnOfKeys(kernel, 'navigation', namesInMainMenu)
  warnOfKeys(kernel, 'sidebar', namesInSidebar)
  for (const item of new NavigationMenu(kernel.config.navigation.custom).outline.items) {
    const link = item.getLink()
    if (!item.isPlainLink || /^([a-z][a-z\d+.-]*:|[/#])/i.test(link)) continue
    const meant = kernel.routes().resolve(link)?.routeKey ?? nearest(link, kernel.routes().keys())
    kernel.warn(`The menu item "${link}" is neither a route key nor a full URL, so its link is written as it is.`, {
      ...kernel.locateConfig('navigation', 'custom'),
      hint: meant ? `Did you mean "${meant}"?` : 'Use a key from "hyde route:list", or start it with https:// or /.',
    })
  }
}

function warnOfKeys(kernel: HydeKernel, section: 'navigation' | 'sidebar', list: (kernel: HydeKernel) => Names): void {
  const { order, labels, exclude } = kernel.config[section]
  const used = Object.entries({ order: Object.keys(order), labels: Object.keys(labels), exclude })
  if (used.every(([, keys]) => keys.length === 0)) return
  const names = list(kernel)
  const pages = new Set(names.pages)
  const groups = new Set(names.groups.map(groupPathOf))
  for (const [setting, keys] of used) {
    const takesGroups = setting !== 'exclude'
    for (const key of keys) {
      if (pages.has(key) || (takesGroups && groups.has(groupPathOf(key))) || mayBeDraft(key, kernel)) continue
      const meant = nearest(key, takesGroups ? [...pages, ...groups] : pages)
      kernel.warn(`"${key}" in ${section}.${setting} names no page${takesGroups ? ' or group' : ''}.`, {
        ...kernel.locateConfig(section, setting, key),
        hint: meant ? `Did you mean "${meant}"?` : 'Remove it, or use a key from "hyde route:list".',
      })
    }
  }
}

function namesInMainMenu(kernel: HydeKernel): Names {
  const routes = kernel.routes().toArray()
  return {
    pages: [
      ...routes.flatMap(({ routeKey, keyInScope }) => [routeKey, keyInScope]),
      postsKey(kernel),
      docsHomeKey(kernel),
      'docs/index',
    ],
    groups: routes.flatMap((route) => dropdownOf(route, kernel)?.name ?? []),
  }
}

function namesInSidebar(kernel: HydeKernel): Names {
  const routes = kernel.routes().getRoutes(DocumentationPage).toArray()
  const groups = routes.flatMap(({ page }) => {
    const trail = groupsOf(page)
    const names = trail.map(({ name }) => name)
    return trail.flatMap(({ alias }, depth) => [names.slice(0, depth + 1).join('/'), ...(alias ? [alias] : [])])
  })
  return { pages: routes.flatMap(sidebarKeysOf), groups: [...groups, 'other', kernel.views.words.other ?? 'other'] }
}

/** A draft has a file but no route, and the config may well be ready for it. */
export function mayBeDraft(key: string, kernel: HydeKernel): boolean {
  const published = new Set(kernel.pages().pluck('sourcePath'))
  const bare = (name: string): string => name.replace(/^\d+[-_]/, '')
  const name = bare(key.slice(key.lastIndexOf('/') + 1))
  const isNamed = (identifier: string): boolean => identifier.split('/').some((part) => bare(part) === name)
  return kernel.files().contains((file) => !published.has(file.path) && isNamed(file.identifier))
}
