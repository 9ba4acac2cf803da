import { posix } from 'node:path'
import { compareNaturally } from '@hyde/core'
import picomatch from 'picomatch'
import { asData, asList, asText, asTexts, type Data, isData } from '../../../source/data.ts'
import { isOn } from '../config.ts'
import { isIndex } from '../docs-folder.ts'
import { readOptions } from '../option-files.ts'
import type { Site } from '../site.ts'
import { readList } from './listed.ts'
import { folderLabel, type NavItem, type PageTree, pathsIn, within } from './tree.ts'

const REST = /^\.\.\.(?:\s*\|\s*flat)?(?:\s*\|\s*(?:(regex|glob)=)?(.+))?$/
const MAX_DEPTH = 30

/** The navigation of the plugins awesome-pages and awesome-nav, where each folder may have a file that orders it. */
export class AwesomeNav {
  readonly #fileName: string
  readonly #isPages: boolean
  readonly #used = new Set<string>()

  constructor(
    private readonly site: Site,
    private readonly tree: PageTree,
    /** The folders that may hold those files, the first of them winning. */
    private readonly roots: string[],
    private readonly defaults: Data,
  ) {
    this.#isPages = site.config.plugin('awesome-nav') === undefined
    this.#fileName = asText(defaults.filename) ?? (this.#isPages ? '.pages' : '.nav.yml')
  }

  /** awesome-nav ignores the config's `nav`. For awesome-pages, `...` in it stands for all other pages. */
  read(nav: unknown): NavItem[] {
    const own = this.#optionsOf('')
    return this.#itemsOf('', { ...this.defaults, ...own, ...(this.#isPages && nav ? { nav } : {}) }, 0)
  }

  #optionsOf(folder: string): Data {
    const file = this.site.source.firstFile(this.roots.map((root) => posix.join(root, folder, this.#fileName)))
    return asData(file && readOptions(file, this.site))
  }

  #itemsOf(folder: string, options: Data, depth: number): NavItem[] {
    const arranged = asList(options.arrange)
    const others = this.#isPages ? '...' : '*'
    const nav = options.nav ?? (arranged.includes('...') ? arranged : [...arranged, others])
    const list = [...asList(nav), ...(isOn(options.append_unmatched) ? [others] : [])].map((item) =>
      isData(item) && typeof item.glob === 'string' ? item.glob : item,
    )
    const isPattern = (path: string): boolean => (this.#isPages ? REST.test(path) : /^[^:]*[*(]/.test(path))
    // A pattern passes over whatever is named, also further down.
    for (const path of pathsIn(readList(list, (typed) => [{ path: within(folder, typed) }]))) this.#used.add(path)
    return readList(list, (typed, label) => {
      if (!isPattern(typed)) return this.#itemFor(within(folder, typed), label, options, depth)
      const items = this.#matching(folder, typed, options).flatMap((path) =>
        this.#itemFor(path, undefined, options, depth, true),
      )
      return label === undefined ? items : [{ label, items }]
    })
  }

  #itemFor(path: string, label: string | undefined, above: Data, depth: number, mayHide = false): NavItem[] {
    this.#used.add(path)
    if (!this.tree.isFolder(path) || depth > MAX_DEPTH) return [{ label, path }]
    const { nav: _nav, arrange: _arrange, title: _title, hide: _hide, collapse: _collapse, ...inherited } = above
    const options = { ...inherited, ...this.#optionsOf(path) }
    if (isOn(options.hide) && (mayHide || this.#isPages)) return []
    const items = this.#itemsOf(path, options, depth + 1)
    const collapses = isOn(options.collapse ?? options.collapse_single_pages ?? options.flatten_single_child_sections)
    if (items.length === 0 || (collapses && items.length === 1)) return items
    const own = isOn(options.preserve_directory_names) ? posix.basename(path) : folderLabel(path)
    return [{ label: label ?? asText(options.title) ?? own, items }]
  }

  #matching(folder: string, typed: string, options: Data): string[] {
    const [, kind, pattern = this.#isPages ? '*' : typed] = REST.exec(typed) ?? []
    const nameOf = (path: string): string => path.slice(folder === '' ? 0 : folder.length + 1)
    const matches = kind === 'regex' ? matcherOf(pattern) : picomatch(pattern.replace(/\/$/, ''))
    const isIgnored = picomatch(asTexts(options.ignore), { basename: true })
    const isDeep = /\/./.test(pattern)
    const candidates = isDeep ? this.tree.paths.filter((path) => path.startsWith(folder)) : this.tree.childrenOf(folder)
    const found = candidates.filter(
      (path) =>
        !this.#used.has(path) &&
        matches(nameOf(path)) &&
        !isIgnored(nameOf(path)) &&
        (!pattern.endsWith('/') || this.tree.isFolder(path)),
    )
    const sort = asData(options.sort)
    const isDescending = (options.order ?? sort.direction) === 'desc'
    if (this.#isPages && !isDescending && options.order === undefined && options.sort_type === undefined) return found
    const sections = this.#isPages ? 0 : ({ first: -1, mixed: 0 }[String(sort.sections)] ?? 1)
    const rank = (path: string): number => (isIndex(path) && !isDeep ? -2 : this.tree.isFolder(path) ? sections : 0)
    return found.sort((a, b) => rank(a) - rank(b) || compareNaturally(a, b) * (isDescending ? -1 : 1))
  }
}

function matcherOf(pattern: string): (name: string) => boolean {
  try {
    const expression = new RegExp(pattern)
    return (name) => expression.test(name)
  } catch {
    // Python has syntax that JavaScript lacks. Too many entries do less harm than too few.
    return () => true
  }
}
