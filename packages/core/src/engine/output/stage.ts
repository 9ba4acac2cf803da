import fs, { constants } from 'node:fs'
import { join } from 'node:path'
import { FatalError } from '../diagnostics/hyde-error.ts'
import type { FilePage } from '../pages/file-page.ts'
import { fileError } from '../sources/file-error.ts'
import { hashOf } from '../sources/hash.ts'
import { folderOf, joinParts } from '../sources/paths.ts'
import { Scratch } from '../sources/scratch.ts'
import { statOf } from '../sources/stat.ts'
import type { FileHashes } from './cache/file-hashes.ts'

const USUAL_BYTES = 1 << 18

/** Collects the new site beside the old one. Only files that differ from those in the output are written here. */
export class Stage {
  /** Every file of the new site, with its hash. */
  readonly hashes = new Map<string, string>()
  readonly changed = new Set<string>()
  readonly #realFolders = new Map<string, boolean>()
  readonly #encoded = new Scratch()
  readonly #existing = new Scratch()
  readonly #folders = new Set<string>()
  readonly #byLowerCase: ReadonlyMap<string, string>

  constructor(
    readonly directory: string,
    readonly output: string,
    /** The output directory as messages name it. */
    readonly outputName: string,
    recordedPaths: Iterable<string>,
    private readonly fileHashes: FileHashes,
  ) {
    this.#byLowerCase = new Map([...recordedPaths].map((path) => [path.toLowerCase(), path]))
    this.discard()
  }

  /** Gives the hash of the contents. */
  add(path: string, contents: string | Uint8Array): string {
    const bytes = typeof contents === 'string' ? this.#encoded.encode(contents) : contents
    const hash = hashOf(bytes)
    this.hashes.set(path, hash)
    if (!this.#isInOutput(path, (file) => this.#readExisting(file, bytes.length + 1).equals(bytes)))
      this.#write(path, (file) => fs.writeFileSync(file, bytes))
    return hash
  }

  /** Takes the file in the output for the new one, if its contents have this hash. */
  keep(path: string, hash: string): boolean {
    const isSame = (file: string): boolean => {
      const start = this.#readExisting(file, USUAL_BYTES)
      return (start.length < USUAL_BYTES ? hashOf(start) : this.fileHashes.of(file)) === hash
    }
    if (!this.#isInOutput(path, isSame)) return false
    this.hashes.set(path, hash)
    return true
  }

  addFile(path: string, page: FilePage): void {
    const { source } = page
    if (!('file' in source)) return void this.add(path, source.contents)
    const hash = page.hash()
    this.hashes.set(path, hash)
    const isSame = (file: string): boolean => {
      const stats = statOf(file, fs.lstatSync)
      return stats?.isFile() === true && stats.size === statOf(source.file)?.size && this.fileHashes.of(file) === hash
    }
    if (this.#isInOutput(path, isSame)) return
    this.#write(path, (file) => fs.copyFileSync(source.file, file, constants.COPYFILE_FICLONE))
  }

  /** Puts files last in the lists of the site's files, in this order. */
  moveToEnd(paths: readonly string[]): void {
    for (const path of paths) {
      const hash = this.hashes.get(path)
      if (hash !== undefined && this.hashes.delete(path)) this.hashes.set(path, hash)
      if (this.changed.delete(path)) this.changed.add(path)
    }
  }

  read(path: string): string {
    return fs.readFileSync(join(this.changed.has(path) ? this.newFiles : this.output, path), 'utf8')
  }

  /** The changed files, laid out as in the output. */
  get newFiles(): string {
    return `${this.directory}/new`
  }

  discard(): void {
    fs.rmSync(this.directory, { recursive: true, force: true })
  }

  /** The file in the output is compared, and not the record, so a file that was changed or deleted is written again. */
  #isInOutput(path: string, isSame: (file: string) => boolean): boolean {
    // Where letter case does not count, the file of a page renamed from `About` to `about` only seems to be there.
    if (!this.#isRealFolder(folderOf(path)) || (this.#byLowerCase.get(path.toLowerCase()) ?? path) !== path)
      return false
    try {
      return isSame(`${this.output}/${path}`)
    } catch {
      return false
    }
  }

  #readExisting(file: string, mostBytes: number): Buffer {
    // A link or a pipe in the file's place is not the file.
    const descriptor = fs.openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK)
    try {
      const found = this.#existing.take(mostBytes)
      return found.subarray(0, fs.readSync(descriptor, found))
    } finally {
      fs.closeSync(descriptor)
    }
  }

  /** Whether the output has this folder, with no link on the way to it. */
  #isRealFolder(folder: string): boolean {
    let isReal = this.#realFolders.get(folder)
    if (isReal === undefined) {
      const isReachable = folder === '' || this.#isRealFolder(folderOf(folder))
      isReal = isReachable && fs.lstatSync(join(this.output, folder), { throwIfNoEntry: false })?.isDirectory() === true
      this.#realFolders.set(folder, isReal)
    }
    return isReal
  }

  #write(path: string, write: (file: string) => void): void {
    try {
      const folder = folderOf(path)
      if (!this.#folders.has(folder)) fs.mkdirSync(join(this.newFiles, folder), { recursive: true })
      this.#folders.add(folder)
      write(`${this.newFiles}/${path}`)
      this.changed.add(path)
    } catch (cause) {
      const { message, file, hint } = fileError('write', joinParts(this.outputName, path), cause)
      throw new FatalError(message, { file, hint, cause })
    }
  }
}
