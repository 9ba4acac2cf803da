import { statSync } from 'node:fs'
import { hashOfFile } from '../../sources/hash.ts'
import type { Cache } from './cache.ts'

// A smaller file is read in about the time that it takes to look it up.
const LARGE_BYTES = 1 << 18
// File times are coarse, so a second write within this time may leave them as they were.
const SETTLED_MS = 2000

/**
 * The hashes of files. That of a large file is kept with the time of its inode's last change, which the system sets on every
 * write and which no program can put back.
 */
export class FileHashes {
  constructor(private readonly cache: Cache) {}

  of(path: string): string {
    const { size, ino, mtimeNs, ctimeNs, ctimeMs } = statSync(path, { bigint: true })
    if (size < LARGE_BYTES || Date.now() - Number(ctimeMs) < SETTLED_MS) return hashOfFile(path)
    const table = this.cache.table('file hashes')
    const state = `${path}\0${ino} ${size} ${mtimeNs} ${ctimeNs}`
    const known = table.get(state)
    if (known !== undefined) return known
    const hash = hashOfFile(path)
    table.set(state, hash)
    return hash
  }
}
