import { extname } from 'node:path'
import { currentKernel } from '../context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { endingsOf, hasEnding } from './endings.ts'
import { baseName, shownPath } from './paths.ts'

/** A file that becomes a page. */
export class SourceFile {
  /** From the project root. */
  readonly path: string
  readonly pageClass: PageClass
  readonly identifier: string
  readonly #kernel: HydeKernel = currentKernel()

  /** The identifier defaults to the path below the class's source directory, or else to the file's name. */
  constructor(path: string, pageClass: PageClass, identifier?: string) {
    this.path = shownPath(this.#kernel.root, identifier === undefined ? this.#kernel.path(path) : path)
    this.pageClass = pageClass
    this.identifier = (identifier ?? this.#defaultIdentifier()).normalize('NFC')
  }

  read(): string {
    return this.#kernel.readText(this.path)
  }

  #defaultIdentifier(): string {
    const directory = this.#kernel.sourceDirectoryOf(this.pageClass)
    const isBelow = directory !== undefined && this.path.startsWith(`${directory}/`)
    const name = isBelow ? this.path.slice(directory.length + 1) : baseName(this.path)
    const ending = endingsOf(this.pageClass).find((candidate) => candidate && hasEnding(name, candidate))
    return name.slice(0, name.length - (ending ?? extname(name)).length)
  }
}
