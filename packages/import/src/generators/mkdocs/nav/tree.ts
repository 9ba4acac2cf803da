import { posix } from 'node:path'
import { capitalized } from '../blocks/boxes.ts'
import { isIndex } from '../docs-folder.ts'

/** An entry of the navigation, however it was written. A `path` starts at the docs folder, or is a URL. */
export type NavItem = { label?: string; path: string } | { label: string; items: NavItem[] }

export const isLink = (path: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(path)

export const within = (folder: string, path: string): string =>
  isLink(path) || path.startsWith('/') ? path : posix.join(folder, path).replace(/^\.$|\/$/, '')

export const pathsIn = (items: NavItem[]): string[] =>
  items.flatMap((item) => ('items' in item ? pathsIn(item.items) : [item.path]))

export function folderLabel(folder: string): string {
  const words = posix.basename(folder).replace(/[-_]/g, ' ')
  return words === words.toLowerCase() ? capitalized(words) : words
}

/** The published pages, as folders. */
export class PageTree {
  readonly #children = new Map<string, Set<string>>()

  constructor(readonly paths: string[]) {
    for (const path of paths) {
      for (let child = path; child !== ''; ) {
        const folder = child.slice(0, Math.max(child.lastIndexOf('/'), 0))
        this.#children.set(folder, (this.#children.get(folder) ?? new Set()).add(child))
        child = folder
      }
    }
  }

  isFolder(path: string): boolean {
    return this.#children.has(path)
  }

  /** In MkDocs' order: the index, the other pages, then the folders. */
  childrenOf(folder: string): string[] {
    const rank = (path: string): number => (this.isFolder(path) ? 2 : isIndex(path) ? 0 : 1)
    return [...(this.#children.get(folder) ?? [])].sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
  }
}
