import type { HydeKernel } from '@hyde/core'
import { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import type { MenuEntry } from '../menus/navigation-menu.ts'
import type { Outline } from '../menus/outline.ts'

/** A list's HTML for the pages of one folder. It has none if a subclass could make it differ from page to page. */
type Kept = { folder: string; html(): string } | false

/** Keeps the HTML of groups that the reader is not in. It is most of a sidebar, and the same for all pages of a folder. */
export class ClosedLists {
  readonly #kept = new WeakMap<Outline, Kept>()

  constructor(private readonly kernel: HydeKernel) {}

  /** `isCompact` is all that `list` depends on besides the group and the folder. */
  htmlOf(group: NavigationGroup, isCompact: boolean, list: () => string): string {
    const route = this.kernel.currentRoute()
    const { outline } = group
    let kept = this.#kept.get(outline)
    // The links of the 404 page start at the site's root.
    if (kept === false || !route || route.isNotFoundPage) return list()
    const path = route.outputPath
    const folder = `${isCompact} ${path.slice(0, path.lastIndexOf('/') + 1)}`
    if (kept?.folder !== folder) {
      kept = (kept !== undefined || isPlain(group)) && { folder, html: this.kernel.memoize(list) }
      this.#kept.set(outline, kept)
    }
    return kept ? kept.html() : list()
  }
}

const isPlain = (entry: MenuEntry): boolean =>
  entry instanceof NavigationItem
    ? entry.constructor === NavigationItem
    : entry.constructor === NavigationGroup && entry.outline.entries.every(isPlain)
