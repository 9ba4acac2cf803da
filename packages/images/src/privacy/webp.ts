import { type Cleaned, DAMAGED, latin1, Splicer, textAt } from './cleaned.ts'
import { cleanExif } from './exif.ts'
import { cleanXmp } from './xmp.ts'

const HEADER_BYTES = 12
const FLAGS_AT = 20
const VISIBLE = new Set(['VP8X', 'VP8 ', 'VP8L', 'ALPH', 'ANIM', 'ANMF', 'ICCP'])
const METADATA = new Map([
  ['EXIF', { flag: 0x08, clean: cleanExif }],
  ['XMP ', { flag: 0x04, clean: cleanXmp }],
])

export function cleanWebp(bytes: Buffer): Cleaned {
  const file = new Splicer(bytes)
  const statedEnd = 8 + bytes.readUInt32LE(4)
  const kept = new Set<string>()
  let at = HEADER_BYTES
  while (at < Math.min(statedEnd, bytes.length)) {
    const type = textAt(bytes, at, 4)
    const length = at + 8 <= bytes.length ? bytes.readUInt32LE(at + 4) : Infinity
    if (at + 8 + length > bytes.length || !/^[\w ]{4}$/.test(type)) return { bytes, doubt: DAMAGED }
    const end = Math.min(at + 8 + length + (length % 2), bytes.length)
    const data = bytes.subarray(at + 8, at + 8 + length)
    const cleaned = VISIBLE.has(type) ? data : METADATA.get(type)?.clean(data)
    if (cleaned) kept.add(type)
    if (cleaned !== data) file.replace(at, end, cleaned && chunk(type, cleaned))
    at = end
  }
  if (!['VP8 ', 'VP8L', 'ANMF'].some((type) => kept.has(type))) return { bytes, doubt: DAMAGED }
  file.replace(at, bytes.length)

  const result = file.finish()
  if (result.bytes === bytes) return result
  result.bytes.writeUInt32LE(result.bytes.length - 8, 4)
  if (textAt(result.bytes, HEADER_BYTES, 4) !== 'VP8X') return result
  for (const [type, { flag }] of METADATA)
    if (!kept.has(type)) result.bytes.writeUInt8(result.bytes.readUInt8(FLAGS_AT) & ~flag, FLAGS_AT)
  return result
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([latin1(type), Buffer.alloc(4), data], 8 + data.length + (data.length % 2))
  bytes.writeUInt32LE(data.length, 4)
  return bytes
}
