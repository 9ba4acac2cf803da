import { createHash, hash } from 'node:crypto'
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

// The output record stores these hashes, so their form is part of its format: SHA-256 in hex, cut to 32 digits.
const DIGITS = 32

export function hashOf(data: string | Uint8Array): string {
  return hash('sha256', data, 'hex').slice(0, DIGITS)
}

/** Reads in pieces, because a video may not fit in memory. */
export function hashOfFile(path: string): string {
  const descriptor = openSync(path, 'r')
  try {
    const digest = createHash('sha256')
    const piece = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size + 1, 1 << 20))
    for (let size = readSync(descriptor, piece); size > 0; size = readSync(descriptor, piece)) {
      digest.update(piece.subarray(0, size))
    }
    return digest.digest('hex').slice(0, DIGITS)
  } finally {
    closeSync(descriptor)
  }
}
