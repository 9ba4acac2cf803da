import { isAscii } from 'node:buffer'

/** One buffer for many short uses. Fresh memory for each of thousands of files costs more than reading them. */
export class Scratch {
  #buffer = Buffer.alloc(0)

  /** What was in it is overwritten by the next use. */
  take(size: number): Buffer {
    if (size > this.#buffer.length) this.#buffer = Buffer.allocUnsafeSlow(Math.max(size, 1 << 16))
    return this.#buffer.subarray(0, size)
  }

  encode(text: string): Buffer {
    // UTF-8 takes at most three bytes for each UTF-16 unit.
    const room = this.take(text.length < 1 << 20 ? text.length * 3 : Buffer.byteLength(text))
    return room.subarray(0, room.write(text))
  }
}

/** ASCII needs no decoding, only a copy. */
export const decodeUtf8 = (bytes: Buffer): string => bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')

export const asText = (contents: string | Uint8Array): string =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents)
