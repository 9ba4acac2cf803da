import { Collection, HydeError, type HydeKernel, type Scope } from '@hyde/core'
import type { NavigationGroup } from './navigation-group.ts'
import { NavigationItem } from './navigation-item.ts'
import { Outline } from './outline.ts'
import { runningKernel } from './running-kernel.ts'

export type MenuEntry = NavigationItem | NavigationGroup

interface Derived {
  /** Route keys mean something else before boot and in another scope or site, so results hold for one scope of a booted kernel. */
  scope: Scope | undefined
  sorted?: Collection<MenuEntry, number>
  outline?: Outline
}

/** Items and groups, in the order of their priorities. */
export class NavigationMenu {
  /** @internal What hooks have added. The menus of other scopes get these too. */
  readonly addedByHooks: MenuEntry[] = []
  readonly #entries: MenuEntry[] = []
  readonly #madeIn = runningKernel()
  /** The menus whose outline has this one in it. */
  readonly #outlinedBy = new Set<NavigationMenu>()
  #derived?: Derived

  constructor(items: Iterable<MenuEntry> = []) {
    // Not through add(): a subclass's own would run before its fields exist.
    this.#append(items)
  }

  /** Takes one item or group, or an array or a collection of them. */
  add(items: MenuEntry | Iterable<MenuEntry>): this {
    const count = this.#entries.length
    this.#append(items)
    if (!this.kernel?.scopes.active) for (const entry of this.#entries.slice(count)) this.addedByHooks.push(entry)
    return this
  }

  /** Lowest priority first. Equal priorities keep the order that they were added in. */
  getItems(): Collection<MenuEntry, number> {
    const derived = this.#current()
    derived.sorted ??= Collection.of(
      this.#entries
        .map((entry) => ({ entry, priority: entry.getPriority() }))
        .sort((a, b) => a.priority - b.priority)
        .map(({ entry }) => entry),
    )
    return derived.sorted
  }

  /** The groups that lead to the page being rendered, outermost first, and last its item. Empty if it is not here. */
  getActiveTrail(): Collection<MenuEntry, number> {
    return Collection.of(this.outline.trailTo(this.kernel?.currentRoute()))
  }

  /** @internal */
  get outline(): Outline {
    const derived = this.#current()
    derived.outline ??= new Outline(this, (group) => group.#outlinedBy.add(this))
    return derived.outline
  }

  /** @internal */
  get kernel(): HydeKernel | undefined {
    return runningKernel() ?? this.#madeIn
  }

  #current(): Derived {
    const { kernel } = this
    const scope = kernel?.scopes.current
    if (kernel?.isBooted === false) return { scope }
    if (!this.#derived || this.#derived.scope !== scope) this.#derived = { scope }
    return this.#derived
  }

  #append(items: MenuEntry | Iterable<MenuEntry>): void {
    const isList = typeof items === 'object' && items !== null && Symbol.iterator in items
    const entries = isList ? [...items] : [items]
    for (const entry of entries) this.#assertFits(entry)
    for (const entry of entries) this.#entries.push(entry)
    this.#derived = undefined
    for (const menu of this.#outlinedBy) if (menu.#derived) menu.#derived.outline = undefined
    this.#outlinedBy.clear()
  }

  #assertFits(entry: unknown): void {
    if (entry instanceof NavigationItem) return
    if (!(entry instanceof NavigationMenu && 'getGroupKey' in entry)) {
      throw new HydeError('A menu takes navigation items and groups.', {
        value: entry,
        hint: "Wrap a route, a route key or a URL, like new NavigationItem('about').",
      })
    }
    if (entry.#holds(this)) {
      throw new HydeError('A navigation group cannot be inside itself.', {
        hint: 'Make a new group for the inner one.',
      })
    }
  }

  #holds(menu: NavigationMenu): boolean {
    return menu === this || this.#entries.some((entry) => entry instanceof NavigationMenu && entry.#holds(menu))
  }
}
