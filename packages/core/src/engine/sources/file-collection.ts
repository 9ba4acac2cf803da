import { Collection } from '../collection/collection.ts'
import { HydeError, NotFoundError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { Phases } from '../extensions/phases.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { SourceFile } from './source-file.ts'

/** The source files of the site's pages, keyed by their path from the project root. */
export class FileCollection extends Collection<SourceFile, string> {
  readonly #phases: Phases

  /** @internal */
  constructor(phases: Phases) {
    super(new Map(), true)
    this.#phases = phases
  }

  /** A file that is already there takes the new one's class and identifier. */
  addFile(file: SourceFile): this {
    this.#assertOpen()
    const hint = 'Use new SourceFile(path, PageClass).'
    if (!(file instanceof SourceFile)) throw new HydeError('addFile() takes a SourceFile.', { value: file, hint })
    this.items.set(file.path, file)
    return this
  }

  removeFile(path: string): this {
    this.#assertOpen()
    this.items.delete(path)
    return this
  }

  /** Throws on an unknown path, and suggests the nearest. */
  getFile(path: string): SourceFile {
    const file = this.get(path)
    if (file) return file
    throw new NotFoundError(`There is no source file "${path}".`, { hint: didYouMean(path, this.items.keys()) })
  }

  /** The files of a page class and its subclasses. */
  getFiles(pageClass: PageClass): Collection<SourceFile, string> {
    return this.filter((file) => file.pageClass === pageClass || file.pageClass.prototype instanceof pageClass)
  }

  #assertOpen(): void {
    this.#phases.assertBefore('pages', 'change the files', 'Do it in discoverFiles().')
  }
}
