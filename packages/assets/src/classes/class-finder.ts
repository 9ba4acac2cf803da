import { createHash } from 'node:crypto'
import type { AssetCompilation, HydeKernel } from '@hyde/core'
import type { SourceEntry } from '@tailwindcss/oxide'
import { hashOf } from '../cache/inputs.ts'
import { mayBeClass, type Vocabulary } from '../tailwind/vocabulary.ts'
import { fileText, otherFiles, pageTexts, type Text } from './texts.ts'

export interface ClassSearch {
  /** False where `source(…)` takes the place of what Hyde would scan. */
  scansSite: boolean
  /** What `@source` and `@source not` name. */
  sources: SourceEntry[]
  vocabulary: Vocabulary
}

// Texts are scanned and cached in groups: an edit then scans one group, and a cold build makes few calls.
const GROUPS = 32

/** Finds classes in the sources. The rendered pages cannot be scanned, since each holds the hash of the style sheet. */
export class ClassFinder {
  /** A new file leads to a new kernel, and so to a new finder. */
  #otherFiles?: string[]
  readonly #hashed: { group: readonly Text[]; hash: string }[] = []

  constructor(
    private readonly kernel: HydeKernel,
    private readonly version: string,
  ) {}

  /** The words that may be classes, sorted. Others are dropped, so that Tailwind need not run after an edit to prose. */
  async find(compilation: AssetCompilation, scripts: readonly string[], search: ClassSearch): Promise<string[]> {
    const key = ['@hyde/assets classes', this.version, hashOf(search.vocabulary)]
    const found = new Set<string>()
    for (const [index, group] of groupsOf(await this.#texts(compilation, scripts, search)).entries()) {
      const classes = await this.kernel.cache.remember([...key, this.#hashOf(group, index)], async () =>
        (await (await import('./scan.ts')).scan(group)).filter(mayBeClass(search.vocabulary)),
      )
      for (const name of classes) found.add(name)
    }
    return [...found].sort()
  }

  async #texts(compilation: AssetCompilation, scripts: readonly string[], search: ClassSearch): Promise<Text[]> {
    const { kernel } = this
    this.#otherFiles ??= otherFiles(kernel)
    const ofSite = search.scansSite ? [...pageTexts(kernel), ...[...this.#otherFiles, ...scripts].map(fileText)] : []
    if (search.sources.length === 0) return ofSite
    const { excludedBy, filesNamedBy } = await import('./source-rules.ts')
    const isExcluded = excludedBy(search.sources)
    const named = filesNamedBy(kernel, compilation, search.sources).map(fileText)
    return [...ofSite.filter(({ name }) => !isExcluded(name)), ...named]
  }

  /** In the preview, an unedited page still has the very same string, which is quicker to compare than to hash. */
  #hashOf(group: readonly Text[], index: number): string {
    const last = this.#hashed[index]
    const isSame = ({ content, extension }: Text, place: number): boolean =>
      content === group[place]?.content && extension === group[place].extension
    if (last?.group.length === group.length && last.group.every(isSame)) return last.hash
    const hasher = createHash('sha1')
    for (const { extension, content } of group) hasher.update(`\0${extension}\0`).update(content)
    const hash = hasher.digest('hex')
    this.#hashed[index] = { group, hash }
    return hash
  }
}

/** A text's group follows from the end of its name alone, so a new page leaves the other groups as they were. */
function groupsOf(texts: readonly Text[]): Text[][] {
  const groups = Array.from({ length: GROUPS }, (): Text[] => [])
  for (const text of texts) {
    const { name } = text
    let sum = 0
    for (let index = Math.max(0, name.length - 24); index < name.length; index++)
      sum = (sum * 31 + name.charCodeAt(index)) % 65_521
    groups[sum % GROUPS]?.push(text)
  }
  return groups.filter((group) => group.length > 0)
}
