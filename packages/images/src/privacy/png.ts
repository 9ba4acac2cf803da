import { crc32, inflateSync } from 'node:zlib'
import { type Cleaned, DAMAGED, latin1, Splicer, textAt } from './cleaned.ts'
import { cleanExif } from './exif.ts'
import { cleanXmp } from './xmp.ts'

const SIGNATURE_BYTES = 8
const FRAME_BYTES = 12
const MOST_XMP_BYTES = 4 * 1024 * 1024
const XMP_KEYWORD = 'XML:com.adobe.xmp'
// Transparency, colour, size and animation. A chunk that starts with a capital is needed by definition.
const VISIBLE = new Set(
  'tRNS cHRM gAMA iCCP sBIT sRGB cICP mDCV cLLI mDCv cLLi bKGD hIST sPLT pHYs oFFs sTER acTL fcTL fdAT'.split(' '),
)
const CREDITS = ['author', 'artist', 'copyright', 'exif:artist', 'exif:copyright', 'software']
const PROFILES = ['raw profile type icc', 'raw profile type icm']
// Diagram editors keep their source in the picture, so that it can be opened again.
const SCENES = ['mxfile', 'mxgraphmodel', 'application/vnd.excalidraw+json', 'plantuml']
const KEPT_TEXTS = new Set([...CREDITS, ...PROFILES, ...SCENES])
// Most PNGs have no metadata, so damage is worth a warning only if the rest names such a chunk or starts its contents.
const SIGNS_OF_METADATA = [
  'eXIf',
  'tEXt',
  'zTXt',
  'iTXt',
  'caBX',
  'II*\0',
  'MM\0*',
  'Raw profile',
  'exif:',
  XMP_KEYWORD,
]

export function cleanPng(bytes: Buffer): Cleaned {
  const file = new Splicer(bytes)
  for (let at = SIGNATURE_BYTES; at < bytes.length; ) {
    const type = textAt(bytes, at + 4, 4)
    const end = /^[a-z]{4}$/i.test(type) ? at + FRAME_BYTES + bytes.readUInt32BE(at) : Infinity
    if (end > bytes.length)
      return file.finish(SIGNS_OF_METADATA.some((sign) => bytes.includes(sign, at)) ? DAMAGED : undefined)
    if (type === 'IEND') {
      file.replace(end, bytes.length)
      break
    }
    if (!/^[A-Z]/.test(type) && !VISIBLE.has(type)) {
      const data = bytes.subarray(at + 8, end - 4)
      const kept = cleanChunk(type, data)
      if (kept !== data) file.replace(at, end, kept && chunk(type, kept))
    }
    at = end
  }
  return file.finish()
}

function cleanChunk(type: string, data: Buffer): Buffer | undefined {
  if (type === 'eXIf') return cleanExif(data)
  if (type !== 'tEXt' && type !== 'zTXt' && type !== 'iTXt') return undefined
  const keyword = textAt(data, 0, data.indexOf(0))
  if (KEPT_TEXTS.has(keyword.toLowerCase())) return data
  const credits = type === 'iTXt' && keyword === XMP_KEYWORD ? cleanXmp(xmpOf(data)) : undefined
  return credits && Buffer.concat([latin1(XMP_KEYWORD), Buffer.alloc(5), credits])
}

/** The keyword is followed by two bytes on compression, a language and a translation. */
function xmpOf(data: Buffer): Buffer {
  const flags = XMP_KEYWORD.length + 1
  const text = data.subarray(data.indexOf(0, data.indexOf(0, flags + 2) + 1) + 1)
  try {
    return data[flags] ? inflateSync(text, { maxOutputLength: MOST_XMP_BYTES }) : text
  } catch {
    return Buffer.alloc(0)
  }
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), latin1(type), data], data.length + FRAME_BYTES)
  bytes.writeUInt32BE(data.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}
