import { textAt } from './cleaned.ts'
import type { Range } from './overwriter.ts'

/** A box of the ISO base media format, on which AVIF, HEIC and JPEG XL build. */
export interface Box extends Range {
  type: string
  /** Where its contents start. */
  body: number
}

/** The boxes that fill a range. It throws a `RangeError` if they do not. */
export function boxesIn(bytes: Buffer, { start, end }: Range): Box[] {
  const boxes: Box[] = []
  for (let at = start; at + 8 <= end; ) {
    const stated = bytes.readUInt32BE(at)
    const size = stated === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : stated || end - at
    const body = at + (stated === 1 ? 16 : 8)
    if (at + size < body || at + size > end) throw new RangeError('This box does not fit.')
    boxes.push({ type: textAt(bytes, at + 4, 4), start: at, body, end: at + size })
    at += size
  }
  return boxes
}
