import { brotliDecompressSync } from 'node:zlib'
import { boxesIn } from './boxes.ts'
import { type Cleaned, latin1, Splicer, textAt } from './cleaned.ts'
import { cleanExifBox } from './heif.ts'
import { cleanXmp } from './xmp.ts'

// The picture, its index and its gain map. `jbrd`, which restores an original JPEG, holds that file's other segments.
const VISIBLE = new Set(['JXL ', 'ftyp', 'jxll', 'jxli', 'jxlc', 'jxlp', 'jhgm'])
const MOST_METADATA_BYTES = 4 * 1024 * 1024

/** Cleans the container of JPEG XL. A bare codestream has no metadata. */
export function cleanJpegXl(bytes: Buffer): Cleaned {
  const file = new Splicer(bytes)
  for (const { type, start, body, end } of boxesIn(bytes, { start: 0, end: bytes.length }))
    if (!VISIBLE.has(type)) file.replace(start, end, cleanBox(type, bytes.subarray(body, end)))
  return file.finish()
}

function cleanBox(type: string, data: Buffer): Buffer | undefined {
  if (type === 'brob') return cleanCompressed(textAt(data, 0, 4), data.subarray(4))
  const kept = type === 'Exif' ? cleanExifBox(data) : type === 'xml ' ? cleanXmp(data) : undefined
  const box = kept && Buffer.concat([Buffer.alloc(4), latin1(type), kept])
  box?.writeUInt32BE(box.length)
  return box
}

function cleanCompressed(type: string, data: Buffer): Buffer | undefined {
  if (type !== 'Exif' && type !== 'xml ') return undefined
  try {
    return cleanBox(type, brotliDecompressSync(data, { maxOutputLength: MOST_METADATA_BYTES }))
  } catch {
    return undefined
  }
}
