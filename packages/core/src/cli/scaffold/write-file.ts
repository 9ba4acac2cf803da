import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { HydeError } from '../../api.ts'
import { codeOf } from '../../engine/diagnostics/hyde-error.ts'
import { fileError } from '../../engine/sources/file-error.ts'

export function alreadyExists(file: string): HydeError {
  return new HydeError('This file already exists, and was left as it is.', { file, hint: 'Add --force to replace it.' })
}

/** Writes a file for the user. Without `force`, one that is there is never touched. */
export function writeNewFile(path: string, file: string, contents: string | Uint8Array, force: boolean): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, contents, { flag: force ? 'w' : 'wx' })
  } catch (error) {
    const isTaken = codeOf(error) === 'EEXIST' && (error as { path?: string }).path === path
    throw isTaken ? alreadyExists(file) : fileError('write', file, error)
  }
}
