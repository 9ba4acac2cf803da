import type { FileCollection } from '../sources/file-collection.ts'
import { withoutPrefixes } from '../sources/name-prefixes.ts'
import { baseName, folderOf, joinParts } from '../sources/paths.ts'
import { SourceFile } from '../sources/source-file.ts'
import type { HydePage } from './hyde-page.ts'
import type { PageCollection } from './page-collection.ts'
import type { ScopedSources } from './scoped-sources.ts'

const isNamed = (file: SourceFile, name: string): boolean =>
  withoutPrefixes(baseName(file.identifier)).toLowerCase() === name

/** Reads the README of each folder that has no index as that folder's index. */
export class ReadmePages {
  /** Each such page, with the key that it has as a README and the one that it has as an index, within its scope. */
  readonly pages = new Map<HydePage, { readmeKey: string; indexKey: string; folder: string }>()
  readonly #parsed = new Map<SourceFile, HydePage>()

  constructor(private readonly sources: ScopedSources) {}

  async read(files: FileCollection): Promise<void> {
    const placeOf = ({ path }: SourceFile): string => `${this.sources.scopeOf(path).folder}\0${folderOf(path)}`
    const indexed = new Set(files.filter((file) => isNamed(file, 'index')).map(placeOf))
    for (const file of files) {
      if (!isNamed(file, 'readme') || indexed.has(placeOf(file))) continue
      indexed.add(placeOf(file))
      // A fault in the file is reported when it is parsed again, with all the others.
      await this.#readAsIndex(file).catch(() => {})
    }
    const uses = new Map<string, number>()
    for (const { readmeKey, folder } of this.pages.values())
      uses.set(folder + readmeKey, (uses.get(folder + readmeKey) ?? 0) + 1)
    // A setting moves no route key. But in flattened docs all READMEs have the same one, which then suits none.
    for (const [page, { readmeKey, folder }] of this.pages)
      if (uses.get(folder + readmeKey) === 1) page.pinRouteKey(readmeKey)
  }

  /** The key that a page has as an index, if it is a README or has taken the key of one. */
  indexKeyOf(page: HydePage | undefined, pages: PageCollection): string | undefined {
    if (!page || this.pages.size === 0) return undefined
    return this.pages.get(page)?.indexKey ?? this.indexKeyOf(pages.modelOf(page), pages)
  }

  parse(file: SourceFile): HydePage | Promise<HydePage> {
    return this.#parsed.get(file) ?? this.sources.parse(file)
  }

  async #readAsIndex(file: SourceFile): Promise<void> {
    const { path, pageClass, identifier } = file
    const readme = await this.sources.parse(file)
    const index = await this.sources.parse(new SourceFile(path, pageClass, joinParts(folderOf(identifier), 'index')))
    this.#parsed.set(file, index)
    this.pages.set(index, {
      readmeKey: readme.keyInScope,
      indexKey: index.keyInScope,
      folder: this.sources.scopeOf(path).folder,
    })
  }
}
