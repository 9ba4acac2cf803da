import { startsWith } from './cleaned.ts'
import { EXIF_DIRECTORY, FIELD_BYTES, INTEROP_DIRECTORY, isTiff, TiffReader } from './tiff-reader.ts'

export const EXIF_PREFIX = 'Exif\0\0'

type Rule = { tags: number[]; child?: [pointer: number, rule: Rule] }
type Kept = { tag: number; type: number; count: number; value: Buffer | Kept[] }

const ORIENTATION = 0x112
const CREDITS = [0x13b, 0x8298]
// Browsers work out an image's natural size from its resolution and its stated sides.
const RESOLUTION = [0x11a, 0x11b, 0x128]
const SIDES = [0xa002, 0xa003]
// Cameras tell Adobe RGB with these, and with the Interop directory, in place of a profile.
const COLOUR = [0x13e, 0x13f, 0x211, 0x213]
const EXIF_COLOUR = [0x9101, 0xa001, 0xa500]
const VERSIONS = [0x9000, 0xa000]

const KEPT: Rule = {
  tags: [ORIENTATION, ...CREDITS, ...RESOLUTION, ...COLOUR],
  child: [
    EXIF_DIRECTORY,
    { tags: [...SIDES, ...EXIF_COLOUR, ...VERSIONS], child: [INTEROP_DIRECTORY, { tags: [1, 2] }] },
  ],
}
const HEADER_BYTES = 8
const LONG = 4
// Writers pad their values. This is too little room for a coordinate, which takes 24 bytes.
const MOST_PADDING = 16

/** An Exif block with only the credits and what affects the look, or nothing if it has none of those. */
export function cleanExif(block: Buffer): Buffer | undefined {
  // JPEG needs the prefix, and some programs write it in other formats too.
  const prefix = block.subarray(0, startsWith(block, 'Exif\0') ? EXIF_PREFIX.length : 0)
  const tiff = block.subarray(prefix.length)
  if (!isTiff(tiff) || tiff.length < HEADER_BYTES) return undefined
  const reader = new TiffReader(tiff)
  const { kept, isAll } = select(reader, reader.read(4, 4), KEPT)
  const header = [prefix, tiff.subarray(0, 4), reader.encode(HEADER_BYTES, 4)]
  const written = Buffer.concat([...header, write(reader, kept, HEADER_BYTES)])
  // An editor may have unlinked a position and left its bytes behind.
  if (isAll && block.subarray(written.length + MOST_PADDING).every((byte) => byte === 0)) return block
  return kept.length > 0 ? written : undefined
}

function select(reader: TiffReader, offset: number, { tags, child }: Rule): { kept: Kept[]; isAll: boolean } {
  const { fields, next, isWhole } = reader.directory(offset)
  const kept: Kept[] = []
  const seen = new Set<number>()
  let isAll = isWhole && next === 0
  for (const { tag, type, count, at, start, end } of fields) {
    if (seen.has(tag)) continue
    seen.add(tag)
    if (tag === child?.[0]) {
      const inner = select(reader, reader.read(at + 8, 4), child[1])
      isAll &&= inner.isAll
      if (inner.kept.length > 0) kept.push({ tag, type: LONG, count: 1, value: inner.kept })
    } else if (tags.includes(tag) && start < end && end <= reader.bytes.length) {
      kept.push({ tag, type, count, value: reader.bytes.subarray(start, end) })
    }
  }
  return { kept, isAll: isAll && kept.length === fields.length }
}

/** A directory that is to stand at `offset`, followed by its long values. */
function write(reader: TiffReader, fields: readonly Kept[], offset: number): Buffer {
  const table = [reader.encode(fields.length, 2)]
  const values: Buffer[] = []
  let free = offset + 2 + fields.length * FIELD_BYTES + 4
  for (const { tag, type, count, value } of fields) {
    const bytes = Array.isArray(value) ? write(reader, value, free) : value
    const slot = bytes.length > 4 ? reader.encode(free, 4) : Buffer.concat([bytes], 4)
    table.push(reader.encode(tag, 2), reader.encode(type, 2), reader.encode(count, 4), slot)
    if (bytes.length <= 4) continue
    const evenLength = bytes.length + (bytes.length % 2)
    values.push(Buffer.concat([bytes], evenLength))
    free += evenLength
  }
  return Buffer.concat([...table, Buffer.alloc(4), ...values])
}
