import { type Cleaned, DAMAGED, startsWith, textAt } from './cleaned.ts'
import { cleanIptc } from './iptc.ts'
import { cleanJpeg } from './jpeg.ts'
import { Overwriter, type Range } from './overwriter.ts'
import {
  type Directory,
  EXIF_DIRECTORY,
  FIELD_BYTES,
  type Field,
  GPS_DIRECTORY,
  INTEROP_DIRECTORY,
  TiffReader,
} from './tiff-reader.ts'
import { cleanXmp } from './xmp.ts'

const [COMPRESSION, PHOTOMETRIC, SUB_DIRECTORIES, XMP, IPTC, DNG_VERSION] = [259, 262, 330, 700, 33723, 50706]
const [MAKE, MODEL, MAKER_DATA, PREVIEW] = [271, 272, 50740, 513]
// The offsets and the lengths of strips, of tiles and of a preview.
const PIXELS = [
  [273, 279],
  [324, 325],
  [PREVIEW, 514],
] as const
const JPEG_COMPRESSIONS = [6, 7]
const SENSOR_DATA = [32803, 34892]
const GEOTIFF = [33922, 34264]
// A TIFF may need any tag to be decoded, so here the private ones are listed, and the rest stay.
const PRIVATE = new Set([
  // Names, the description, dates and the computer.
  269, 270, 285, 306, 316, 36867,
  // Photoshop's resources and layers, Windows' texts, and C2PA.
  34377, 37724, 40091, 40092, 40094, 40095, 52545,
  // A DNG's serial number, and the name and the copy of its original.
  50735, 50827, 50828,
])
const MOST_FIELDS = 200_000

/** Cleans TIFF and the raw formats that build on it, such as DNG. */
export function cleanTiff(bytes: Buffer): Cleaned {
  const reader = new TiffReader(bytes)
  const file = new Overwriter(bytes)
  const open = directoryOpener(reader)
  const images = imageDirectories(reader, open)
  const all = images.flatMap(({ fields }) => fields)
  const isDng = all.some(({ tag }) => tag === DNG_VERSION)
  const hasSensorData = all.some(
    (field) => field.tag === PHOTOMETRIC && SENSOR_DATA.includes(reader.numbers(field)[0] ?? 0),
  )
  // A camera's own raw format cannot be developed without the maker's notes.
  const isRaw = !isDng && (hasSensorData || textAt(bytes, 8, 2) === 'CR')
  let doubt = isRaw ? "This is a camera's raw file, which needs its maker's notes" : undefined
  if (all.some(({ tag }) => GEOTIFF.includes(tag))) doubt = 'This is a GeoTIFF, which needs its place on the map'

  const isPrivate = ({ tag }: Field): boolean => {
    if (tag === MAKE || tag === MODEL) return !isRaw && !isDng
    if (tag === EXIF_DIRECTORY || tag === MAKER_DATA) return !isRaw
    return tag === GPS_DIRECTORY || PRIVATE.has(tag)
  }
  const erase = (field: Field): void => {
    if (field.end - field.start > 4) file.overwrite(field)
    if (![EXIF_DIRECTORY, GPS_DIRECTORY, INTEROP_DIRECTORY].includes(field.tag)) return
    const inner = open(reader.read(field.at + 8, 4))
    if (inner) file.overwrite(inner)
    inner?.fields.forEach(erase)
  }
  /** The field as it is to be written, if it stays. */
  const cleanField = (field: Field): Buffer[] => {
    const entry = bytes.subarray(field.at, field.at + FIELD_BYTES)
    const value = bytes.subarray(field.start, field.end)
    const clean = field.tag === XMP ? cleanXmp : field.tag === IPTC ? cleanIptc : undefined
    const kept = clean ? clean(value) : isPrivate(field) ? undefined : value
    if (!kept || kept.length > value.length) erase(field)
    else if (clean && value.length > 4) file.overwrite(field, padded(kept, value.length, field.tag === XMP ? ' ' : 0))
    else if (value.length > 4) file.protect(field)
    return kept && kept.length <= value.length ? [entry] : []
  }

  file.protect({ start: 0, end: 8 })
  for (const directory of images) {
    const entries = directory.fields.flatMap(cleanField)
    if (entries.length === directory.fields.length) file.protect(directory)
    else
      file.overwrite(
        directory,
        Buffer.concat([reader.encode(entries.length, 2), ...entries, reader.encode(directory.next, 4)]),
      )
    for (const { isJpeg, ...range } of pixelsOf(reader, directory)) {
      // A preview is a whole JPEG, which may have metadata of its own.
      const data = bytes.subarray(range.start, range.end)
      const preview = isJpeg && startsWith(data, '\xff\xd8\xff') ? cleanJpeg(data) : undefined
      if (preview && !preview.doubt && preview.bytes.length < data.length) file.overwrite(range, preview.bytes)
      else file.protect(range)
    }
  }
  return file.finish(images.length > 0 ? doubt : DAMAGED)
}

const padded = (bytes: Buffer, length: number, fill: string | number): Buffer =>
  Buffer.concat([bytes, Buffer.alloc(length - bytes.length, fill)])

type Open = (offset: number) => Directory | undefined

/** Opens each directory once, since those of a damaged file may form a loop. */
function directoryOpener(reader: TiffReader): Open {
  const seen = new Set([0])
  let fields = 0
  return (offset) => {
    if (seen.has(offset)) return undefined
    seen.add(offset)
    const directory = reader.directory(offset)
    fields += directory.fields.length + 1
    if (!directory.isWhole || fields > MOST_FIELDS) throw new RangeError('This is no directory.')
    return directory
  }
}

function imageDirectories(reader: TiffReader, open: Open): Directory[] {
  const found: Directory[] = []
  const offsets = [reader.read(4, 4)]
  for (const offset of offsets) {
    const directory = open(offset)
    if (!directory) continue
    found.push(directory)
    offsets.push(directory.next, ...reader.numbers(directory.fields.find(({ tag }) => tag === SUB_DIRECTORIES)))
  }
  return found
}

function pixelsOf(reader: TiffReader, { fields }: Directory): (Range & { isJpeg: boolean })[] {
  const numbers = (wanted: number): number[] => reader.numbers(fields.find(({ tag }) => tag === wanted))
  const isCompressedAsJpeg = JPEG_COMPRESSIONS.includes(numbers(COMPRESSION)[0] ?? 0)
  return PIXELS.flatMap(([offsets, lengths]) => {
    const sizes = numbers(lengths)
    const isJpeg = offsets === PREVIEW || (isCompressedAsJpeg && sizes.length === 1)
    return numbers(offsets).map((start, index) => ({ start, end: start + (sizes[index] ?? 0), isJpeg }))
  })
}
