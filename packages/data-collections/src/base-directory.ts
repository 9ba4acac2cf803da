import { mkdirSync, readdirSync } from 'node:fs'
import { posix, relative, sep } from 'node:path'
import { type DiagnosticDetails, HydeError, type HydeKernel, nearest } from '@hyde/core'
import { DataFile } from './data-file.ts'
import { formatOf } from './formats.ts'
import { filesInScope, type ScopedFile } from './scoped-files.ts'

/** The folder that holds the collections. It is listed once, so a name matches the same way on every system. */
export class BaseDirectory {
  /** From the project root. */
  readonly path: string
  readonly #kernel: HydeKernel
  readonly #folders = new Map<string, DataFile[]>()
  /** A file of another kind in each folder that has one, to explain why it gives nothing. */
  readonly #strays = new Map<string, string>()
  readonly #missing = new Set<string>()

  constructor(kernel: HydeKernel, directory: string) {
    this.#kernel = kernel
    this.path = relative(kernel.root, kernel.path(directory)).replaceAll(sep, '/') || '.'
    for (const file of filesInScope(kernel, this.path)) this.#add(file)
    this.#create()
  }

  /** The data files directly in a folder, in natural order. A name that has none gets one warning, at `place`. */
  filesOf(name: string, place: () => DiagnosticDetails): readonly DataFile[] {
    const files = this.#folders.get(name)
    // The warning names the first page that asks, and depends on a folder that no listing shows.
    if (!files && this.#kernel.currentRoute()) this.#kernel.preventReuse(`the data collection "${name}" has no files`)
    if (!files && !this.#missing.has(name)) {
      this.#missing.add(name)
      if (!this.#isEmptyFolder(name)) this.#warnOfMissing(name, place())
    }
    return files ?? []
  }

  #add({ key, path, scope }: ScopedFile): void {
    const name = posix.dirname(key)
    const format = formatOf(key)
    if (!format) return void this.#strays.set(name, key)
    const files = this.#folders.get(name) ?? []
    this.#folders.set(name, files)
    files.push(new DataFile(this.#kernel, key, path, format, scope))
  }

  #create(): void {
    try {
      mkdirSync(this.#kernel.path(this.path), { recursive: true })
    } catch (cause) {
      throw new HydeError(`Cannot create the directory of the data collections (${Object(cause).code}).`, {
        file: this.path,
        cause,
        hint: 'Create it yourself, or set dataCollections.directory to a folder that exists.',
      })
    }
  }

  /** A folder that waits for its first file, perhaps with a `.gitkeep`, is no slip. */
  #isEmptyFolder(name: string): boolean {
    try {
      return readdirSync(this.#kernel.path(this.path, name)).every((entry) => entry.startsWith('.'))
    } catch {
      return false
    }
  }

  #warnOfMissing(name: string, place: DiagnosticDetails): void {
    const message = `There is no data collection "${name}", so it is empty.`
    this.#kernel.warn(message, { ...place, hint: this.#hintFor(name) })
  }

  #hintFor(name: string): string {
    const stray = this.#strays.get(name)
    if (stray) return `Only .md, .yaml, .yml and .json files count, and ${stray} is none of them.`
    const names = [...this.#folders.keys()].filter((known) => known !== '.')
    const meant = nearest(name, names) ?? names.find((known) => known.startsWith(`${name}/`))
    if (meant) return `Did you mean "${meant}"?`
    const single = [...this.#folders.values()]
      .flat()
      .find(({ key, format }) => key === name || key.replace(format.ending, '') === name)
    if (single)
      return `A collection is a folder of files, and ${single.path} is one file. Name the folder that holds it.`
    return `Put its files in ${posix.join(this.path, name)}/.`
  }
}
