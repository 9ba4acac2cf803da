import type { Route } from '@hyde/core'
import type { WrittenEntry, WrittenLink } from '../config/types.ts'
import { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import { type MenuEntry, NavigationMenu } from '../menus/navigation-menu.ts'
import { DEFAULT_PRIORITY } from '../menus/priority.ts'
import type { Destinations } from './destinations.ts'

type Leaf = { entry: WrittenLink | { folder: string }; path: (string | number)[] }

/** The links and wildcards at any depth, each with its path in the config. */
export function leavesOf(items: WrittenEntry[], above: Leaf['path'] = []): Leaf[] {
  return items.flatMap((entry, at) => {
    const path = [...above, 'items', at]
    return 'items' in entry ? leavesOf(entry.items, path) : [{ entry, path }]
  })
}

/** The `items` of a menu in one scope. All its entries get the same priority, so they keep their order. */
export class WrittenMenu {
  /** Those that have a wildcard. */
  readonly folders = new Set<string>()
  readonly #items = new Map<WrittenLink, NavigationItem | undefined>()
  readonly #named = new Set<Route | undefined>()

  constructor(
    private readonly written: WrittenEntry[],
    destinations: Destinations,
  ) {
    for (const { entry } of leavesOf(written)) {
      if ('folder' in entry) this.folders.add(entry.folder)
      else this.#items.set(entry, destinations.itemFor(entry))
    }
    for (const item of this.#items.values()) this.#named.add(item?.getRoute())
  }

  /** Whether a page has an entry of its own, so that no wildcard lists it. */
  names(route: Route | undefined): boolean {
    return this.#named.has(route)
  }

  /** `expand` gives the entries that a wildcard stands for. */
  entries(expand: (folder: string) => MenuEntry[]): MenuEntry[] {
    const convert = (entry: WrittenEntry): MenuEntry | MenuEntry[] => {
      if ('folder' in entry) return new NavigationMenu(expand(entry.folder)).getItems().toArray().map(withoutPriority)
      if ('destination' in entry) return this.#items.get(entry) ?? []
      const items = entry.items.flatMap(convert)
      return items.length > 0 ? new NavigationGroup(entry.label, items) : []
    }
    return this.written.flatMap(convert)
  }
}

function withoutPriority(entry: MenuEntry): MenuEntry {
  if (entry instanceof NavigationGroup) return new NavigationGroup(entry.getLabel(), entry.getItems())
  const { destination, label } = entry.toJSON()
  return new NavigationItem(entry.getRoute() ?? destination, label, DEFAULT_PRIORITY)
}
