import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { isRecord } from '../collection/dot-path.ts'
import { codeOf, HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { faultOfOutputPath } from '../routes/output-paths.ts'
import { fileError, withFileError } from '../sources/file-error.ts'
import { toSlashes } from '../sources/paths.ts'

const FILE = '.hyde/record.json'
const VERSION = 1

/** Each output path, with the hashes of what Hyde may have left there. There are two while a build is under way. */
export type WrittenFiles = Map<string, readonly string[]>

/**
 * The record of what Hyde wrote, and so may delete:
 * `{ "version": 1, "outputs": { "<output directory>": [["<path>", "<hash>", ...], ...] } }`.
 */
export class OutputRecord {
  readonly files: WrittenFiles = new Map()
  readonly #path: string
  readonly #key: string
  #outputs: Record<string, unknown> = {}
  #text?: string

  constructor({ config, diagnostics, project }: Needs<'config' | 'diagnostics' | 'project'>) {
    this.#path = project.path(FILE)
    this.#key = toSlashes(relative(project.root, project.path(config.outputDirectory)))
    const advice = 'To remove files that are no longer part of the site, use --clean.'
    if (!this.#read()) diagnostics.notice(`${FILE} was damaged and is made anew. ${advice}`)
  }

  /** Replaces the file in one step, so that a kill leaves the old record or the new. */
  save(files: WrittenFiles): void {
    const rows = [...files].map(([path, hashes]) => [path, ...hashes])
    const text = JSON.stringify({ version: VERSION, outputs: { ...this.#outputs, [this.#key]: rows } })
    if (text === this.#text) return
    withFileError('write', FILE, () => writeFileSync(`${this.#path}.partial`, text))
    withFileError('write', FILE, () => renameSync(`${this.#path}.partial`, this.#path))
    this.#text = text
  }

  /** False if the record is damaged. */
  #read(): boolean {
    let data: unknown
    try {
      this.#text = readFileSync(this.#path, 'utf8')
      data = JSON.parse(this.#text)
    } catch (error) {
      if (error instanceof SyntaxError) return false
      if (codeOf(error) === 'ENOENT') return true
      throw fileError('read', FILE, error)
    }
    if (isRecord(data) && typeof data.version === 'number' && data.version > VERSION) {
      const hint = 'Update @hyde/core, or delete the file and build with --clean.'
      throw new HydeError('This record was written by a newer version of Hyde.', { file: FILE, hint })
    }
    if (!isRecord(data) || data.version !== VERSION || !isRecord(data.outputs)) return false
    this.#outputs = data.outputs
    const rows = Object.hasOwn(data.outputs, this.#key) ? data.outputs[this.#key] : []
    if (!Array.isArray(rows)) return false
    for (const row of rows) {
      // Hyde never wrote an unsafe path, so it must not delete one.
      if (Array.isArray(row) && typeof row[0] === 'string' && !faultOfOutputPath(row[0]))
        this.files.set(row[0], row.slice(1))
    }
    return true
  }
}
