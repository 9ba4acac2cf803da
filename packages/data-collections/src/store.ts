import { Collection, type DiagnosticDetails, HydeError, type HydeKernel } from '@hyde/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { BaseDirectory } from './base-directory.ts'
import { normalizeName } from './collection-name.ts'
import type { CollectionConfig } from './config.ts'
import { type DataFile, mapFiles } from './data-file.ts'
import { DataPage } from './data-page.ts'
import type { Format } from './formats.ts'
import { isSchema } from './validate.ts'

const DEFAULT_DIRECTORY = 'resources/collections'

export interface ConfiguredCollection extends CollectionConfig {
  locate(...keys: string[]): DiagnosticDetails
}

/** The data collections of one kernel. */
export class Store {
  readonly configured = new Map<string, ConfiguredCollection>()
  readonly #kernel: HydeKernel
  /** By format and name, then by schema. Views ask for the same collections on every page. */
  readonly #collections = new Map<string, WeakMap<object, () => Collection<unknown, string>>>()
  #directory = DEFAULT_DIRECTORY
  #base?: () => BaseDirectory

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
    this.setDirectory(DEFAULT_DIRECTORY)
    for (const [name, config] of Object.entries(kernel.config.dataCollections.collections ?? {})) {
      const locate = (...keys: string[]) => kernel.locateConfig('dataCollections', 'collections', name, ...keys)
      try {
        this.configured.set(normalizeName(name), { ...config, locate })
      } catch (error) {
        throw HydeError.from(error, locate())
      }
    }
  }

  setDirectory(directory: string): void {
    if (typeof directory !== 'string' || directory.trim() === '') {
      throw new HydeError('setDirectory() takes a path.', { value: directory, hint: 'Give one from the project root.' })
    }
    if (this.#base) {
      throw new HydeError('It is too late to move the data collections: one has been read.', {
        hint: 'Call setDirectory() in register() or booting(), before anything reads a collection.',
      })
    }
    this.#directory = this.#kernel.config.dataCollections.directory ?? directory
    this.#kernel.addSourceDirectory(this.#directory)
  }

  filesOf(name: string): readonly DataFile[] {
    this.#base ??= this.#kernel.memoize(() => new BaseDirectory(this.#kernel, this.#directory))
    return this.#base().filesOf(name, () => this.configured.get(name)?.locate() ?? this.#currentPlace())
  }

  read(format: Format, given: unknown, ownSchema: unknown): Collection<unknown, string> {
    const name = normalizeName(given)
    if (ownSchema !== undefined && !isSchema(ownSchema)) {
      throw new HydeError(`The second argument of DataCollections.${format.name}() is not a schema.`, {
        hint: 'Give a schema made with Zod, Valibot or ArkType, or leave it out.',
      })
    }
    const schema = ownSchema ?? this.configured.get(name)?.schema
    const bySchema = this.#collections.get(`${format.name}:${name}`) ?? new WeakMap()
    this.#collections.set(`${format.name}:${name}`, bySchema)
    const collection = bySchema.get(schema ?? this) ?? this.#kernel.memoize(() => this.#collect(format, name, schema))
    bySchema.set(schema ?? this, collection)
    return collection()
  }

  pagesOf(given: unknown): Collection<DataPage, string> {
    const name = normalizeName(given)
    if (!this.configured.get(name)?.pages) {
      throw new HydeError(`The data collection "${name}" has no pages.`, {
        hint: `Set dataCollections.collections.${name}.pages to the name of a view.`,
      })
    }
    const [pages, { scopes }] = [this.#kernel.pages(), this.#kernel]
    const ofName = (): Collection<DataPage, string> =>
      pages
        .getPages(DataPage)
        .filter((page) => page.collection === name)
        .keyBy('key')
    // An entry that is not translated keeps the page of the default language.
    const withOriginals = (): Collection<DataPage, string> =>
      scopes.default.run(ofName).merge(scopes.current.run(ofName))
    return pages.derive(DataPage, `dataCollections.pages ${name}`, withOriginals)
  }

  #collect(format: Format, name: string, schema: StandardSchemaV1 | undefined): Collection<unknown, string> {
    const all = this.filesOf(name)
    const files = all.filter((file) => file.format === format)
    if (files.length === 0 && all[0]) {
      this.#kernel.warn(`The data collection "${name}" has no ${format.label} file, so it is empty.`, {
        file: all[0].path,
        hint: `Did you mean DataCollections.${all[0].format.name}('${name}')?`,
      })
    }
    return Collection.keyed(mapFiles(files, (file) => [file.key, file.check(schema).entry] as const))
  }

  #currentPlace(): DiagnosticDetails {
    return { file: this.#kernel.currentPage()?.sourcePath }
  }
}
