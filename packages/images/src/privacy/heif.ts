import { type Box, boxesIn } from './boxes.ts'
import { type Cleaned, latin1, textAt } from './cleaned.ts'
import { cleanExif } from './exif.ts'
import { type Item, itemsOf } from './heif-items.ts'
import { Overwriter } from './overwriter.ts'
import { cleanXmp, EMPTY_XMP } from './xmp.ts'

// Other boxes at the top hold XMP, C2PA, a maker's data or the video of a motion photo.
const NEEDED = new Set(['ftyp', 'etyp', 'meta', 'mdat', 'moov', 'moof', 'mfra', 'sidx'])
const PRIVATE_IN_TRACKS = new Set(['udta', 'uuid'])
const METADATA_ITEMS = new Set(['Exif', 'mime', 'uri ', 'jumb'])
const EMPTY_EXIF = latin1('MM\0*\0\0\0\x08\0\0\0\0\0\0')

/** Cleans AVIF and HEIC. Their orientation and colours are properties of the picture, and are not touched. */
export function cleanHeif(bytes: Buffer): Cleaned {
  const file = new Overwriter(bytes)
  const free = ({ start, body, end }: Box): void => {
    file.overwrite({ start: start + 4, end: start + 8 }, latin1('free'))
    file.overwrite({ start: body, end })
  }
  const visit = (box: Box): void => {
    if (box.type === 'meta') {
      // The `meta` of a movie may be a list of keys, with a position among them.
      if (textAt(bytes, box.body + 20, 4) !== 'pict' && !top.includes(box)) free(box)
      else for (const item of itemsOf(bytes, box)) cleanItem(bytes, item, file)
    } else if (box.type === 'moov' || box.type === 'trak') {
      for (const inner of boxesIn(bytes, { start: box.body, end: box.end }))
        (PRIVATE_IN_TRACKS.has(inner.type) ? free : visit)(inner)
    }
  }
  const top = boxesIn(bytes, { start: 0, end: bytes.length })
  if (top.some(({ type }) => type === 'mini')) return { bytes, doubt: 'Hyde cannot clean a minimised AVIF' }
  if (!top.some(({ type }) => type === 'meta' || type === 'moov')) throw new RangeError('There is no picture.')
  for (const box of top) (NEEDED.has(box.type) ? visit : free)(box)
  return file.finish()
}

function cleanItem(bytes: Buffer, { type, extents }: Item, file: Overwriter): void {
  if (!METADATA_ITEMS.has(type)) {
    for (const extent of extents) file.protect(extent)
    return
  }
  const parts = extents.map(({ start, end }) => bytes.subarray(start, end))
  if (parts.reduce((sum, { length }) => sum + length, 0) > bytes.length) throw new RangeError('The parts overlap.')
  const data = Buffer.concat(parts)
  let rest = type === 'Exif' ? cleanExifBox(data) : type === 'mime' ? cleanXmpItem(data) : undefined
  for (const extent of extents) {
    file.overwrite(extent, rest)
    rest = rest?.subarray(extent.end - extent.start)
  }
}

/** Here and in JPEG XL, Exif starts with the offset of its TIFF header. The result is never longer. */
export function cleanExifBox(data: Buffer): Buffer {
  const start = data.length >= 4 ? 4 + data.readUInt32BE(0) : 0
  const tiff = data.subarray(start)
  const kept = cleanExif(tiff)
  if (kept && kept.length <= tiff.length) return Buffer.concat([data.subarray(0, start), kept])
  return Buffer.concat([Buffer.alloc(4), EMPTY_EXIF]).subarray(0, data.length)
}

function cleanXmpItem(data: Buffer): Buffer {
  // An iPhone describes its HDR gain map and its depth map in packets of their own.
  const text = data.toString('latin1')
  if (text.includes('ns.apple.com/pixeldatainfo') && !/GPS|Location|ns\.adobe\.com\/(exif|photoshop)/.test(text))
    return data
  const credits = cleanXmp(data)
  const packet = Buffer.alloc(data.length, ' ')
  const kept = credits && credits.length <= data.length ? credits : latin1(EMPTY_XMP)
  kept.copy(packet)
  return packet
}
