import { folderOf, joinPath, numbered } from './paths.ts'

/** A set of files that can all exist side by side, also where letter case does not count. */
export class Claims<Owner> {
  readonly #files = new Map<string, Owner>()
  readonly #spellings = new Set<string>()
  /** Each with the owner of some file in it. */
  readonly #folders = new Map<string, Owner>()

  /** Who has this path, a file that it needs as a folder, or a file below it. */
  rivalOf(path: string): Owner | undefined {
    const key = keyOf(path)
    for (let above = key; above !== ''; above = folderOf(above))
      if (this.#files.has(above)) return this.#files.get(above)
    return this.#folders.get(key)
  }

  /** Whether the path is taken, in just this spelling. */
  has(path: string): boolean {
    return this.#spellings.has(path)
  }

  ownerOf(path: string): Owner | undefined {
    return this.#files.get(keyOf(path))
  }

  claim(path: string, owner: Owner): void {
    const key = keyOf(path)
    this.#files.set(key, owner)
    this.#spellings.add(path)
    for (let above = folderOf(key); above !== '' && !this.#folders.has(above); above = folderOf(above))
      this.#folders.set(above, owner)
  }

  /** The path, or else the first with a number that is free. */
  freePathLike(path: string): string {
    let folder = folderOf(path)
    // If a file has the name of one of its folders, no number at its end would help.
    while (folder !== '' && this.rivalOf(`${folder}/\0`) !== undefined) folder = folderOf(folder)
    const wanted = joinPath(folder, path.slice(folder.length).replace(/^\//, '').replaceAll('/', '-'))
    let free = wanted
    for (let number = 2; this.rivalOf(free) !== undefined; number++) free = numbered(wanted, number)
    return free
  }
}

const keyOf = (path: string): string => path.normalize('NFC').toLowerCase()
