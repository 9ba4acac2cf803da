import type { Route } from '@hyde/core'
import type { NavigationGroup } from './navigation-group.ts'
import { NavigationItem } from './navigation-item.ts'
import type { MenuEntry, NavigationMenu } from './navigation-menu.ts'

type Trail = readonly [...NavigationGroup[], NavigationItem]

/** A menu read once from top to bottom, so that a page finds its place without a walk of the tree. */
export class Outline {
  /** The menu's own items and groups. */
  readonly entries: readonly MenuEntry[]
  /** Every item at any depth, in reading order. */
  readonly items: NavigationItem[] = []
  /** The first item of each route. */
  readonly routed: NavigationItem[] = []
  readonly #trails = new Map<string, Trail>()
  readonly #positions: Map<MenuEntry, number>
  /** Items of a subclass that has its own idea of being active. Only these are asked on every page. */
  readonly #selfJudging: Trail[] = []

  constructor(menu: NavigationMenu, onGroup: (group: NavigationGroup) => void) {
    const visit = (parent: NavigationMenu, groups: readonly NavigationGroup[]): void => {
      for (const entry of parent.getItems()) {
        if (entry instanceof NavigationItem) {
          this.#note(entry, [...groups, entry])
        } else {
          onGroup(entry)
          visit(entry, [...groups, entry])
        }
      }
    }
    visit(menu, [])
    this.entries = menu.getItems().toArray()
    this.#positions = new Map(this.entries.map((entry, position) => [entry, position]))
  }

  trailTo(route: Route | undefined): readonly MenuEntry[] {
    const isActive = (trail: Trail | undefined): boolean => trail?.at(-1)?.isActive() ?? false
    const trail = route && this.#trails.get(route.routeKey)
    return (isActive(trail) ? trail : this.#selfJudging.find(isActive)) ?? []
  }

  itemOf(routeKey: string | undefined): NavigationItem | undefined {
    return routeKey === undefined ? undefined : (this.#trails.get(routeKey)?.at(-1) as NavigationItem | undefined)
  }

  /** Where an entry stands among the menu's own. */
  positionOf(entry: MenuEntry | undefined): number | undefined {
    return entry && this.#positions.get(entry)
  }

  #note(item: NavigationItem, trail: Trail): void {
    this.items.push(item)
    if (item.isActive !== NavigationItem.prototype.isActive) this.#selfJudging.push(trail)
    const key = item.getRoute()?.routeKey
    if (key === undefined || this.#trails.has(key)) return
    this.#trails.set(key, trail)
    this.routed.push(item)
  }
}
