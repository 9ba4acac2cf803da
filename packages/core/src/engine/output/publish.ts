import { existsSync, lstatSync, mkdirSync, readdirSync, type Stats } from 'node:fs'
import { dirname, join } from 'node:path'
import { plural } from '../diagnostics/format.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { fileError } from '../sources/file-error.ts'
import { hashOfFile } from '../sources/hash.ts'
import { foldersAbove, joinParts } from '../sources/paths.ts'
import { Moves } from './moves.ts'
import type { OutputRecord, WrittenFiles } from './record.ts'
import type { Stage } from './stage.ts'

/** Moves a staged site into the output, whole or not at all. */
export class Publisher {
  readonly removed: string[] = []
  readonly #moves: Moves
  readonly #keptEdited: string[] = []
  readonly #replaced: string[] = []
  /** The path being worked on, for an error message. */
  #current = ''

  constructor(
    private readonly needs: Needs<'diagnostics' | 'project'>,
    private readonly stage: Stage,
    private readonly record: OutputRecord,
  ) {
    this.#moves = new Moves(join(stage.directory, 'old'))
  }

  publish(clean: boolean): void {
    const { output, newFiles, changed, hashes } = this.stage
    // Noted before the first change, so that the build after a kill knows both the old files and the new as its own.
    if (changed.size > 0) this.record.save(this.#oldAndNew())
    try {
      this.#removeStale()
      if (clean && existsSync(output)) this.#clean('')
      mkdirSync(dirname(output), { recursive: true })
      if (changed.size > 0) this.#merge('', newFiles)
      else mkdirSync(output, { recursive: true })
      this.record.save(new Map([...hashes].map(([path, hash]) => [path, [hash]])))
    } catch (error) {
      const fault = fileError('write', this.#shown(this.#current), error)
      if (!this.#moves.undo()) fault.hint = `${fault.hint ?? ''} The output is incomplete until the next build.`.trim()
      throw fault
    }
    this.#notify(this.#keptEdited, 'no longer part of the site, but edited since Hyde wrote it, so left in place')
    this.#notify(this.#replaced, 'not as Hyde wrote it, so moved to .hyde/replaced before being written anew')
  }

  #oldAndNew(): WrittenFiles {
    const files = new Map(this.record.files)
    for (const [path, hash] of this.stage.hashes) files.set(path, [...new Set([...(files.get(path) ?? []), hash])])
    return files
  }

  #removeStale(): void {
    for (const [path, hashes] of this.record.files) {
      if (this.stage.hashes.has(path)) continue
      const folders = [...foldersAbove(path)]
      // Through a linked folder, the file would be outside the output.
      if (folders.toReversed().some((folder) => this.#stat(folder)?.isDirectory() === false)) continue
      if (this.#stat(path)?.isFile()) {
        if (hashes.includes(hashOfFile(this.#at(path)))) this.#remove(path)
        else this.#keptEdited.push(path)
      }
      for (const folder of folders) if (this.#stat(folder) && !this.#moves.removeIfEmpty(this.#at(folder))) break
    }
  }

  #clean(folder: string): void {
    for (const entry of readdirSync(this.#at(folder), { withFileTypes: true })) {
      const path = joinParts(folder, entry.name)
      if (entry.name.startsWith('.') || path === 'CNAME' || this.stage.hashes.has(path.normalize('NFC'))) {
        if (!(entry.isDirectory() && this.stage.hashes.has(path))) continue
      }
      if (entry.isDirectory()) {
        this.#clean(path)
        this.#moves.removeIfEmpty(this.#at(path))
      } else {
        this.#remove(path)
      }
    }
    this.#keptEdited.length = 0
  }

  /** A folder that the output lacks moves in whole, which makes a first build one step. */
  #merge(folder: string, staged: string): void {
    const existing = this.#stat(folder)
    if (!existing) return void this.#moves.move(staged, this.#at(folder))
    if (!existing.isDirectory()) {
      const found = existing.isSymbolicLink() ? 'a link, which Hyde never writes through' : 'a file'
      throw this.#inTheWay(folder, found, 'a folder')
    }
    for (const entry of readdirSync(staged, { withFileTypes: true })) {
      const path = joinParts(folder, entry.name)
      if (entry.isDirectory()) this.#merge(path, join(staged, entry.name))
      else this.#replace(path, join(staged, entry.name))
    }
  }

  #replace(path: string, staged: string): void {
    const existing = this.#stat(path)
    const target = this.#at(path)
    if (existing?.isDirectory()) {
      if (!this.#moves.removeIfEmpty(target)) throw this.#inTheWay(path, 'a folder', 'a file')
    } else if (existing) {
      const hash = existing.isFile() ? hashOfFile(target) : 'link'
      const isOwn = this.record.files.get(path)?.includes(hash)
      if (!isOwn) this.#replaced.push(path)
      this.#moves.setAside(target, isOwn ? undefined : this.needs.project.statePath('replaced', hash.slice(0, 8), path))
    }
    this.#moves.move(staged, target)
  }

  #remove(path: string): void {
    this.#current = path
    this.#moves.setAside(this.#at(path))
    this.removed.push(path)
  }

  #stat(path: string): Stats | undefined {
    this.#current = path
    return lstatSync(this.#at(path), { throwIfNoEntry: false })
  }

  #at(path: string): string {
    return join(this.stage.output, path)
  }

  #shown(path: string): string {
    return joinParts(this.stage.outputName, path)
  }

  #inTheWay(path: string, found: string, needed: string): HydeError {
    return new HydeError(`The site needs ${needed} here, but this is ${found}.`, {
      file: this.#shown(path),
      hint: 'Hyde did not write it, and so leaves it alone. Move it away, or build with --clean to delete it.',
    })
  }

  #notify([first, ...others]: string[], what: string): void {
    if (first === undefined) return
    const more = others.length > 0 ? ` The same goes for ${plural(others.length, 'other file')}.` : ''
    this.needs.diagnostics.notice(`${this.#shown(first)} was ${what}.${more}`)
  }
}
