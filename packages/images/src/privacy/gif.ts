import { type Cleaned, DAMAGED, Splicer, textAt } from './cleaned.ts'
import { cleanXmp } from './xmp.ts'

const [EXTENSION, FRAME, TRAILER] = [0x21, 0x2c, 0x3b]
const [PLAIN_TEXT, GRAPHIC_CONTROL, APPLICATION] = [0x01, 0xf9, 0xff]
const HEADER_BYTES = 13
const FRAME_HEADER_BYTES = 10
const APPLICATION_HEADER_BYTES = 14
// XMP is not split into blocks. These bytes after it lead a reader of blocks to its end.
const XMP_TRAILER_BYTES = 258
// Looping, the colour profile and gamma.
const VISIBLE = new Set(['NETSCAPE2.0', 'ANIMEXTS1.0', 'ICCRGBG1012', 'ImageMagick'])

const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0)

export function cleanGif(bytes: Buffer): Cleaned {
  const file = new Splicer(bytes)
  for (let at = HEADER_BYTES + paletteBytes(bytes[10]); at < bytes.length; ) {
    const kind = bytes[at]
    if (kind === TRAILER) {
      file.replace(at + 1, bytes.length)
      break
    }
    if (kind !== EXTENSION && kind !== FRAME) return file.finish(DAMAGED)
    const end = endOfBlocks(bytes, kind === FRAME ? at + FRAME_HEADER_BYTES + paletteBytes(bytes[at + 9]) + 1 : at + 2)
    if (end > bytes.length) return file.finish(DAMAGED)
    if (kind === EXTENSION) file.replace(at, end, cleanExtension(bytes.subarray(at, end)))
    at = end
  }
  return file.finish()
}

function endOfBlocks(bytes: Buffer, start: number): number {
  let at = start
  while (bytes[at]) at += 1 + bytes.readUInt8(at)
  return at + 1
}

function cleanExtension(extension: Buffer): Buffer | undefined {
  const label = extension[1]
  const name = label === APPLICATION ? textAt(extension, 3, 11) : ''
  if (label === GRAPHIC_CONTROL || label === PLAIN_TEXT || VISIBLE.has(name)) return extension
  const hasXmp = name === 'XMP DataXMP' && extension.at(-XMP_TRAILER_BYTES) === 1
  const credits = hasXmp ? cleanXmp(extension.subarray(APPLICATION_HEADER_BYTES, -XMP_TRAILER_BYTES)) : undefined
  const header = extension.subarray(0, APPLICATION_HEADER_BYTES)
  return credits && Buffer.concat([header, credits, extension.subarray(-XMP_TRAILER_BYTES)])
}
