import { compareNaturally, makeTitle } from '@hyde/core'
import type { MenuConfig } from '../config/types.ts'
import { groupKeyOf, groupPathOf } from '../menus/group-key.ts'
import type { NavigationItem } from '../menus/navigation-item.ts'
import type { MenuEntry } from '../menus/navigation-menu.ts'

/** What a page knows of one of its groups. */
export interface GroupName {
  name: string
  /** The number before a folder's name. */
  priority?: number
  /** Other spellings that the config may use, such as the path with its numbers. */
  alias?: string
  /** Whether the name is meant for readers, and not a folder's. */
  isTyped?: boolean
}

/** The config's `labels` and `order`, by the keys of groups. */
export class GroupSettings {
  readonly labels: Map<string, string>
  readonly order: Map<string, number>

  constructor({ labels, order }: MenuConfig) {
    const byPath = <V>(values: Record<string, V>): Map<string, V> =>
      new Map(Object.entries(values).map(([key, value]) => [groupPathOf(key), value]))
    this.labels = byPath(labels)
    this.order = byPath(order)
  }
}

/** A group while its pages are being gathered. */
export class Branch {
  readonly branches = new Map<string, Branch>()
  readonly leaves: { name: string; item: NavigationItem }[] = []
  /** Every key by which the config can refer to this group. */
  readonly paths = new Set<string>()
  folderPriority?: number
  readonly #settings: GroupSettings
  readonly #name: string
  readonly #path: string
  #typedLabel?: string

  constructor(settings: GroupSettings, name = '', path = '') {
    this.#settings = settings
    this.#name = name
    this.#path = path
  }

  get label(): string {
    return this.#setting(this.#settings.labels) ?? this.#typedLabel ?? makeTitle(this.#name)
  }

  get configuredPriority(): number | undefined {
    return this.#setting(this.#settings.order)
  }

  /** The group of that name, made on first use. A relabelled group also takes the pages that name its new label. */
  branch({ name, priority, alias, isTyped }: GroupName): Branch {
    const { key, paths } = this.#identify(name, alias)
    const branch = this.branches.get(key) ?? new Branch(this.#settings, name, `${paths[0]}/`)
    this.branches.set(key, branch)
    for (const path of paths) branch.paths.add(path)
    if (priority !== undefined) branch.folderPriority = Math.min(priority, branch.folderPriority ?? priority)
    // `my-group` is a key to make a label of, while `How-to Guides` is a label already.
    if (isTyped && name !== name.toLowerCase()) branch.#typedLabel ??= name
    return branch
  }

  find(name: string): Branch | undefined {
    return this.branches.get(this.#identify(name).key)
  }

  /** In natural order of their names, an index page first, which is the order that equal priorities keep. */
  entries(toGroup: (branch: Branch) => MenuEntry, last?: Branch): MenuEntry[] {
    const groups = [...this.branches.values()].filter((branch) => branch !== last)
    const named = [
      ...this.leaves.map(({ name, item }) => ({ name: name.replace(/(^|\/)index$/, '$1'), entry: item })),
      ...groups.map((branch) => ({ name: branch.#name, entry: toGroup(branch) })),
    ]
    named.sort((a, b) => compareNaturally(a.name, b.name))
    return [...named.map(({ entry }) => entry), ...(last ? [toGroup(last)] : [])]
  }

  #identify(name: string, alias?: string): { key: string; paths: string[] } {
    const paths = [this.#path + groupPathOf(name), ...(alias === undefined ? [] : [groupPathOf(alias)])]
    const label = paths.map((path) => this.#settings.labels.get(path)).find(Boolean)
    return { key: groupKeyOf(label ?? name), paths }
  }

  #setting<V>(values: Map<string, V>): V | undefined {
    return [...this.paths].map((path) => values.get(path)).find((value) => value !== undefined)
  }
}
