import { startsWith } from './cleaned.ts'
import type { Range } from './overwriter.ts'

/** One field of a directory. Its range is that of its value, which may lie outside a damaged file. */
export interface Field extends Range {
  tag: number
  type: number
  count: number
  /** Where the field itself stands. */
  at: number
}

export interface Directory extends Range {
  fields: Field[]
  next: number
  isWhole: boolean
}

export const FIELD_BYTES = 12
export const EXIF_DIRECTORY = 0x8769
export const GPS_DIRECTORY = 0x8825
export const INTEROP_DIRECTORY = 0xa005

const BYTES_BY_TYPE = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4]

export const isTiff = (bytes: Buffer): boolean => startsWith(bytes, 'II*\0') || startsWith(bytes, 'MM\0*')

/** Reads the structure that TIFF files and Exif blocks share. A read outside the bytes throws a `RangeError`. */
export class TiffReader {
  readonly #isLittleEndian: boolean

  constructor(readonly bytes: Buffer) {
    this.#isLittleEndian = startsWith(bytes, 'II')
  }

  read(at: number, length: number): number {
    return this.#isLittleEndian ? this.bytes.readUIntLE(at, length) : this.bytes.readUIntBE(at, length)
  }

  /** A number in this file's byte order. */
  encode(value: number, length: number): Buffer {
    const bytes = Buffer.alloc(length)
    bytes.writeUIntBE(value, 0, length)
    return this.#isLittleEndian ? bytes.reverse() : bytes
  }

  /** Gives as many fields as the bytes hold. */
  directory(start: number): Directory {
    const { length } = this.bytes
    const end = start + 2 + (start + 2 <= length ? this.read(start, 2) : 0) * FIELD_BYTES + 4
    const fields: Field[] = []
    for (let at = start + 2; at + FIELD_BYTES <= Math.min(end, length); at += FIELD_BYTES) {
      const [tag, type, count] = [this.read(at, 2), this.read(at + 2, 2), this.read(at + 4, 4)]
      const size = (BYTES_BY_TYPE[type] ?? 0) * count
      const value = size > 4 ? this.read(at + 8, 4) : at + 8
      fields.push({ tag, type, count, at, start: value, end: value + size })
    }
    return { start, end, fields, next: end <= length ? this.read(end - 4, 4) : 0, isWhole: end <= length }
  }

  /** The values of a field of whole numbers. */
  numbers(field: Field | undefined): number[] {
    const size = BYTES_BY_TYPE[field?.type ?? 0]
    if (!field || !size || size > 4 || field.end > this.bytes.length) return []
    return Array.from({ length: field.count }, (_, index) => this.read(field.start + index * size, size))
  }
}
