import { lstatSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** Notes which paths do not exist yet, so that a failed run can remove what it made there and nothing else. */
export class CreatedPaths {
  readonly #paths = new Set<string>()
  /** The new folders above those paths. Another program may use one too, so it goes only if it is empty. */
  readonly #folders = new Set<string>()

  constructor(private readonly directory: string) {}

  /** Call it before the paths are written. They start at the site's folder. */
  note(paths: string[]): void {
    for (const path of paths.map((path) => resolve(this.directory, path)).filter(isFree)) {
      this.#paths.add(path)
      for (let above = dirname(path); above !== dirname(above) && isFree(above); above = dirname(above))
        this.#folders.add(above)
    }
  }

  remove(): void {
    for (const path of this.#paths) rmSync(path, { recursive: true, force: true })
    const innermostFirst = [...this.#folders].sort((a, b) => b.length - a.length)
    for (const folder of innermostFirst) if (!isFree(folder) && readdirSync(folder).length === 0) rmdirSync(folder)
  }
}

function isFree(path: string): boolean {
  try {
    return !lstatSync(path, { throwIfNoEntry: false })
  } catch {
    return false
  }
}
