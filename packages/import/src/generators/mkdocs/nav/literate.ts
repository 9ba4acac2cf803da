import { posix } from 'node:path'
import type { List, Nodes } from 'mdast'
import picomatch from 'picomatch'
import { asText, type Data } from '../../../source/data.ts'
import { readPageFile } from '../../../source/page-file.ts'
import { rangeOf } from '../../../text/body.ts'
import { isOn } from '../config.ts'
import { isIndex } from '../docs-folder.ts'
import type { Site } from '../site.ts'
import { readList } from './listed.ts'
import { folderLabel, isLink, type NavItem, type PageTree, pathsIn, within } from './tree.ts'

export const textOf = (node: Nodes): string =>
  node.type === 'html'
    ? ''
    : 'value' in node
      ? node.value
      : 'children' in node
        ? node.children.map(textOf).join('')
        : ''

/** The navigation of the plugin literate-nav: a list of links in a Markdown file, in any folder. */
export class LiterateNav {
  readonly #used = new Set<string>()
  readonly #visited = new Set<string>()

  constructor(
    private readonly site: Site,
    private readonly tree: PageTree,
    /** The folders that may hold those files, the first of them winning. */
    private readonly roots: string[],
    private readonly options: Data,
  ) {}

  read(nav: unknown): NavItem[] {
    return nav ? this.#resolve('', nav) : this.#itemsOf('')
  }

  #itemsOf(folder: string): NavItem[] {
    if (this.#visited.has(folder)) return []
    this.#visited.add(folder)
    const name = asText(this.options.nav_file) ?? 'SUMMARY.md'
    const file = this.site.source.firstFile(this.roots.map((root) => posix.join(root, folder, name)))
    if (file === undefined) return this.#resolve(folder, ['*'])
    const { body } = readPageFile(this.site.source, file, this.site.findings)
    const marker = body.text.indexOf('<!--nav-->')
    const lists = body.tree.children.filter((node) => node.type === 'list')
    const list = marker === -1 ? lists.at(-1) : lists.find((node) => rangeOf(node).start > marker)
    const index = isOn(this.options.implicit_index) ? this.tree.childrenOf(folder).find(isIndex) : undefined
    return this.#resolve(folder, [...(index ? [posix.basename(index)] : []), ...(list ? asNav(list) : [])])
  }

  #resolve(folder: string, nav: unknown): NavItem[] {
    for (const path of pathsIn(readList(nav, (typed) => [{ path: within(folder, typed) }]))) this.#used.add(path)
    return readList(nav, (typed, label) => {
      const path = within(folder, typed)
      if (isLink(typed) || !typed.includes('*')) return [this.#itemFor(path, label)]
      const matches = picomatch(path)
      const candidates = this.tree.childrenOf(within('', picomatch.scan(path).base))
      const found = candidates.filter(
        (each) => matches(each) && !this.#used.has(each) && (!typed.endsWith('/') || this.tree.isFolder(each)),
      )
      const items = found.map((each) => this.#itemFor(each))
      return label === undefined ? items : [{ label, items }]
    })
  }

  #itemFor(path: string, label?: string): NavItem {
    this.#used.add(path)
    return this.tree.isFolder(path)
      ? { label: label ?? folderLabel(path), items: this.#itemsOf(path) }
      : { label, path }
  }
}

/** The list in the shape of the config's `nav`. */
function asNav(list: List): unknown[] {
  return list.children.map(({ children }) => {
    const line = children.find((node) => node.type === 'paragraph')
    const inner = children.find((node) => node.type === 'list')
    const link = line?.children.find((node) => node.type === 'link')
    const label = line ? textOf(line).trim() : ''
    const path = link && (isLink(link.url) ? link.url : link.url.replaceAll('%20', ' '))
    if (inner) return { [label]: [...(path ? [path] : []), ...asNav(inner)] }
    return path ? { [label]: path } : label || '*'
  })
}
