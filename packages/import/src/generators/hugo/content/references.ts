import { posix } from 'node:path'
import { type HugoPage, nameOf, pathKey } from './page.ts'
import type { Tree } from './tree.ts'

/** Finds pages as `ref`, `relref` and `pageRef` do. */
export class References {
  readonly #trees: Tree[]
  readonly #byName = new Map<string, HugoPage[]>()

  constructor(trees: Tree[]) {
    this.#trees = trees
    for (const page of trees.flatMap((tree) => tree.pages)) {
      const name = pathKey(nameOf(page))
      const pages = this.#byName.get(name) ?? []
      this.#byName.set(name, pages)
      pages.push(page)
    }
  }

  /** A path is tried from the page's folder, then from the content folder, and then as the end of any page's path. */
  find(reference: string, from: HugoPage, language: string = from.language.key): HugoPage | undefined {
    const suffix = /\.([\w-]+)\.\w+$/.exec(reference)?.[1]?.toLowerCase()
    const hasSuffix = this.#trees.some((tree) => tree.language.key === suffix)
    const path = reference
      .replaceAll('\\', '/')
      .replace(hasSuffix ? /\.[\w-]+\.\w+$/ : /\.(md|markdown|html?|adoc|org|rst)$/i, '')
      .replace(/(^|\/)_?index$/, '$1')
    const folders = path.startsWith('/') ? [''] : [...(from.isBundle ? [from.path] : []), posix.dirname(from.path), '']
    const paths = folders.map((folder) => posix.join('/', folder, path, '.').slice(1))
    const ending = pathKey(posix.join('/', path, '.'))
    const named = this.#byName.get(posix.basename(ending)) ?? []

    const own = this.#trees.filter((tree) => tree.language.key === language)
    for (const tree of [...own, ...this.#trees.slice(0, 1)]) {
      const page =
        paths.map((each) => tree.at(each)).find(Boolean) ??
        named.find((each) => each.language === tree.language && `/${pathKey(each.path)}`.endsWith(ending))
      if (page) return page
    }
    return undefined
  }
}
