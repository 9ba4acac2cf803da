import { isUtf8 } from 'node:buffer'
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import type { Warn } from '../diagnostics/diagnostics.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { fileError } from './file-error.ts'
import { LIMITS } from './limits.ts'
import { decodeUtf8, type Scratch } from './scratch.ts'

const USUAL_BYTES = 1 << 16
const SAVE_AS_UTF8 = 'Save it as UTF-8.'
// Where Windows-1252 departs from Latin-1. Some versions of Node decode the two alike, so TextDecoder is no help.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The one reader of text that users write. The result has no byte-order mark, and `\n` ends its lines. */
export function readText(absolutePath: string, file: string, scratch: Scratch, warn: Warn): string {
  let text = decode(readBytes(absolutePath, file, scratch), file, warn)
  if (text.includes('\0')) {
    throw new HydeError('This is not a text file: it holds NUL bytes.', { file, hint: SAVE_AS_UTF8 })
  }
  while (text.charCodeAt(0) === 0xfeff) text = text.slice(1)
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

function readBytes(absolutePath: string, file: string, scratch: Scratch): Buffer {
  let descriptor: number | undefined
  try {
    descriptor = openSync(absolutePath, 'r')
    // Most files fit, and so need no look at their size.
    const start = scratch.take(USUAL_BYTES)
    const length = readSync(descriptor, start, 0, USUAL_BYTES, 0)
    if (length < USUAL_BYTES) return start.subarray(0, length)

    const { size } = fstatSync(descriptor)
    if (size > LIMITS.textFileBytes) {
      throw new HydeError(`This file is larger than ${LIMITS.textFileBytes / 2 ** 20} MB, the limit for a source.`, {
        file,
        hint: 'Split it, or move it to _static to publish it as it is.',
      })
    }
    const bytes = scratch.take(size)
    return bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0))
  } catch (error) {
    throw fileError('read', file, error)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

function decode(bytes: Buffer, file: string, warn: Warn): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0
  if (mark === 0xfffe || mark === 0xfeff) {
    if (bytes.length % 2 !== 0) throw new HydeError('This UTF-16 file is cut short.', { file, hint: SAVE_AS_UTF8 })
    return (mark === 0xfeff ? bytes.swap16() : bytes).toString('utf16le')
  }
  if (isUtf8(bytes)) return decodeUtf8(bytes)
  warn('This file is not UTF-8, so it was read as Windows-1252.', { file, hint: SAVE_AS_UTF8 })
  return bytes
    .toString('latin1', mark === 0xefbb ? 3 : 0)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_FROM_0X80.charAt(character.charCodeAt(0) - 0x80))
}
