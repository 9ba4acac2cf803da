import { DocumentationPage, type HydeKernel, nearest, type Route } from '@hyde/core'
import { Destinations, type MenuSection } from '../generate/destinations.ts'
import { docsEntryKey, sidebarKeysOf } from '../generate/page-rules.ts'
import { foldersOf } from '../generate/sidebar.ts'
import { leavesOf } from '../generate/written-menu.ts'
import { mayBeDraft } from './check-keys.ts'

/** One version may lack a page of `items`. If all do, the key is likely mistyped. */
export function warnOfUnknownItems(kernel: HydeKernel): void {
  for (const section of ['navigation', 'sidebar'] as const) {
    for (const [key, path] of unknownItems(kernel, section)) {
      const isFolder = key.endsWith('/*')
      if (mayBeDraft(key.replace(/\/\*$|#[^#]+$/, ''), kernel)) continue
      const meant = nearest(key, isFolder ? wildcardsOf(kernel) : keysOf(kernel, section))
      const otherwise = isFolder
        ? 'Remove it, or name a folder of the docs.'
        : 'Use a key from "hyde route:list", or start it with https:// or /.'
      kernel.warn(`"${key}" in ${section}.items names no ${isFolder ? 'folder' : 'page'}, so it is left out.`, {
        ...kernel.locateConfig(...path),
        hint: meant ? `Did you mean "${meant}"?` : otherwise,
      })
    }
  }
}

/** The keys that no scope knows, each with its first place in the config. */
function unknownItems(kernel: HydeKernel, section: MenuSection): Map<string, (string | number)[]> {
  const unknown = new Map<string, (string | number)[]>()
  const known = new Set(['/*'])
  for (const scope of kernel.scopes.all) {
    const { items } = scope.config[section]
    if (!items) continue
    const override = scope.values.find(({ config }) => config?.[section]?.items)?.configPath ?? []
    scope.run(() => {
      const destinations = new Destinations(kernel, section)
      for (const wildcard of wildcardsOf(kernel)) known.add(wildcard)
      if (section === 'navigation' && docsOf(kernel).length > 0) known.add(docsEntryKey(kernel))
      for (const { entry, path } of leavesOf(items, [...override, section])) {
        const key = 'folder' in entry ? `${entry.folder}/*` : entry.destination
        if ('destination' in entry && destinations.itemFor(entry)) known.add(key)
        else if (!unknown.has(key)) unknown.set(key, path)
      }
    })
  }
  for (const key of known) unknown.delete(key)
  return unknown
}

const docsOf = (kernel: HydeKernel): Route<DocumentationPage>[] =>
  kernel.routes().getRoutes(DocumentationPage).toArray()

const wildcardsOf = (kernel: HydeKernel): Set<string> =>
  new Set(docsOf(kernel).flatMap(({ page }) => foldersOf(page).map((folder) => `${folder}/*`)))

const keysOf = (kernel: HydeKernel, section: MenuSection): Set<string> =>
  new Set([...kernel.routes().keys(), ...(section === 'sidebar' ? docsOf(kernel).flatMap(sidebarKeysOf) : [])])
