import {
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { HydeError } from '@hyde/core'
import type { ProjectFile } from '../old-site.ts'
import { folderOf, isSafeAddress } from '../plan/paths.ts'
import type { SourceFolder } from '../source/source-folder.ts'

const OTHER_CONFIGS = ['mts', 'js', 'mjs', 'json', 'yml', 'yaml'].map((ending) => `hyde.config.${ending}`)

/** Adds files to the project. It never replaces one that was there before, and can take back all that it added. */
export class ProjectFolder {
  /** From the project root. */
  readonly written = new Set<string>()
  /** The files and whole folders that were moved in, as absolute paths. */
  readonly #added: string[] = []

  constructor(
    readonly root: string,
    private readonly source: SourceFolder,
  ) {}

  /** What lies where these files must go, or where `laterPaths` must. A file with the same bytes is no obstacle. */
  obstaclesTo(files: ProjectFile[], laterPaths: string[]): string[] {
    const absent = new Set<string>()
    const obstacleTo = (path: string, isFolder: boolean): string | undefined => {
      if (path === '' || absent.has(path)) return undefined
      const above = obstacleTo(folderOf(path), true)
      if (above !== undefined) return above
      const stats = absent.has(folderOf(path)) ? undefined : lstatSync(join(this.root, path), { throwIfNoEntry: false })
      if (!stats) return void absent.add(path)
      // Through a link, a file could land anywhere, even in the old site.
      return isFolder && stats.isDirectory() ? undefined : path
    }
    const obstacles = [
      ...files.flatMap((file) =>
        obstacleTo(file.path, false) === file.path && this.#isThere(file) ? [] : (obstacleTo(file.path, false) ?? []),
      ),
      ...[...laterPaths, ...OTHER_CONFIGS].flatMap((path) => obstacleTo(path, false) ?? []),
    ]
    return [...new Set(obstacles)].sort()
  }

  /** Writes all files aside first, so that only moves are left, and a whole new folder is one move. */
  add(files: ProjectFile[]): void {
    const state = join(this.root, '.hyde')
    const hadState = existsSync(state)
    let stage: string | undefined
    try {
      mkdirSync(state, { recursive: true })
      stage = mkdtempSync(join(state, 'import-'))
      const fresh = files.filter(({ path }) => !existsSync(join(this.root, path)))
      for (const file of fresh) this.#writeTo(stage, file)
      this.#moveIn(stage, this.root)
      for (const { path } of fresh) this.written.add(path)
    } catch (error) {
      const hint = 'See that you can write to the project, and that its disk has room.'
      throw new HydeError(`The site could not be written: ${(error as Error).message}`, { hint, cause: error })
    } finally {
      if (stage) rmSync(stage, { recursive: true, force: true })
      if (!hadState && existsSync(state) && readdirSync(state).length === 0) rmdirSync(state)
    }
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'utf8')
  }

  /** Adds a file, or changes one that the import has added. */
  put(path: string, contents: string): void {
    if (this.written.has(path)) writeFileSync(join(this.root, path), contents)
    else this.add([{ path, contents }])
  }

  takeBack(): void {
    for (const path of this.#added.splice(0).reverse()) rmSync(path, { recursive: true, force: true })
    this.written.clear()
  }

  #isThere(file: ProjectFile): boolean {
    const path = join(this.root, file.path)
    const bytes = 'contents' in file ? Buffer.from(file.contents) : this.source.bytes(file.source)
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true && readFileSync(path).equals(bytes)
  }

  #writeTo(stage: string, file: ProjectFile): void {
    if (!isSafeAddress(file.path)) throw new Error(`${JSON.stringify(file.path)} is no path in the project.`)
    const path = join(stage, file.path)
    mkdirSync(dirname(path), { recursive: true })
    if ('contents' in file) writeFileSync(path, file.contents, { flag: 'wx' })
    else {
      copyFileSync(this.source.realPath(file.source), path, constants.COPYFILE_EXCL)
      // A copy of a read-only file must be the user's to edit.
      chmodSync(path, statSync(path).mode | 0o200)
    }
  }

  #moveIn(from: string, to: string): void {
    for (const name of readdirSync(from)) {
      const [staged, target] = [join(from, name), join(to, name)]
      if (existsSync(target)) this.#moveIn(staged, target)
      else {
        renameSync(staged, target)
        this.#added.push(target)
      }
    }
  }
}
