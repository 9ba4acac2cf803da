import { cpSync, mkdirSync, renameSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf } from '../diagnostics/hyde-error.ts'

/** Changes to the output that can all be taken back. Nothing is deleted: it is moved aside. */
export class Moves {
  readonly #undo: (() => void)[] = []

  constructor(private readonly aside: string) {}

  move(from: string, to: string): void {
    move(from, to)
    this.#undo.push(() => move(to, from))
  }

  setAside(path: string, to: string = join(this.aside, String(this.#undo.length))): void {
    mkdirSync(dirname(to), { recursive: true })
    this.move(path, to)
  }

  /** False if the folder is not empty. */
  removeIfEmpty(folder: string): boolean {
    try {
      rmdirSync(folder)
    } catch {
      return false
    }
    this.#undo.push(() => mkdirSync(folder))
    return true
  }

  /** Takes back all that it can. False if some change had to stay. */
  undo(): boolean {
    let isComplete = true
    for (const step of this.#undo.reverse()) {
      try {
        step()
      } catch {
        isComplete = false
      }
    }
    return isComplete
  }
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to)
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error
    // The output is on another disk than the project.
    try {
      cpSync(from, to, { recursive: true, verbatimSymlinks: true })
    } catch (copyError) {
      rmSync(to, { recursive: true, force: true })
      throw copyError
    }
    rmSync(from, { recursive: true })
  }
}
