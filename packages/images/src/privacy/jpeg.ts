import { type Cleaned, DAMAGED, Splicer, startsWith } from './cleaned.ts'
import { cleanExif } from './exif.ts'
import { cleanPhotoshop } from './iptc.ts'
import { cleanXmp } from './xmp.ts'

const [START_OF_IMAGE, END_OF_IMAGE, START_OF_SCAN, COMMENT] = [0xd8, 0xd9, 0xda, 0xfe]
const [APP0, APP1, APP2, APP13, APP14, APP15] = [0xe0, 0xe1, 0xe2, 0xed, 0xee, 0xef]
const FIRST_MARKER = 0xc0
const MOST_SEGMENT_BYTES = 0xffff - 2
const JFIF_BYTES_BEFORE_THUMBNAIL = 12
const XMP_PREFIX = 'http://ns.adobe.com/xap/1.0/\0'
const PHOTOSHOP_PREFIX = 'Photoshop 3.0\0'

export function cleanJpeg(bytes: Buffer): Cleaned {
  const file = new Splicer(bytes)
  let hasScan = false
  let isInScan = false
  for (let at = 2; ; ) {
    const start = nextMarker(bytes, at)
    // A file that is cut off in its picture has nothing after that.
    if (start < 0) return file.finish(isInScan ? undefined : DAMAGED)
    const marker = bytes.readUInt8(start + 1)
    if (marker === END_OF_IMAGE && hasScan) {
      // Phones append further images and videos, each with metadata of its own.
      file.replace(isInScan ? start + 2 : at, bytes.length, isInScan ? undefined : bytes.subarray(start, start + 2))
      return file.finish()
    }
    const length = start + 4 <= bytes.length ? bytes.readUInt16BE(start + 2) : 0
    const end = start + 2 + length
    const isSegment = marker >= FIRST_MARKER && marker !== START_OF_IMAGE && marker !== END_OF_IMAGE
    if (!isSegment || length < 2 || end > bytes.length) return file.finish(DAMAGED)

    // Decoders skip stray bytes between segments, which may be the rest of one with a wrong length.
    if (!isInScan && bytes.subarray(at, start).some((byte) => byte !== 0xff && byte !== 0)) file.replace(at, start)
    if (marker === COMMENT || (marker >= APP0 && marker <= APP15))
      file.replace(start, end, segment(marker, cleanSegment(marker, bytes.subarray(start + 4, end))))
    isInScan = marker === START_OF_SCAN
    hasScan ||= isInScan
    at = end
  }
}

/** Passes over what belongs to a scan: escaped bytes, restart markers and fill. */
function nextMarker(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const next = bytes[at + 1] ?? 0
    if (next !== 0 && next !== 0xff && (next < 0xd0 || next > 0xd7)) return at
  }
  return -1
}

/** Only what is known to be harmless stays, since each maker has segments of its own. */
function cleanSegment(marker: number, data: Buffer): Buffer | undefined {
  const after = (prefix: string, clean: (rest: Buffer) => Buffer | undefined): Buffer | undefined => {
    const rest = startsWith(data, prefix) ? clean(data.subarray(prefix.length)) : undefined
    return rest && Buffer.concat([data.subarray(0, prefix.length), rest])
  }
  // A thumbnail may show what was cropped from the picture.
  if (marker === APP0 && startsWith(data, 'JFIF\0'))
    return Buffer.concat([data.subarray(0, JFIF_BYTES_BEFORE_THUMBNAIL), Buffer.alloc(2)])
  if (marker === APP1) return startsWith(data, 'Exif\0') ? cleanExif(data) : after(XMP_PREFIX, cleanXmp)
  if (marker === APP13) return after(PHOTOSHOP_PREFIX, cleanPhotoshop)
  const isColour = marker === APP2 ? startsWith(data, 'ICC_PROFILE\0') : marker === APP14 && startsWith(data, 'Adobe')
  return isColour ? data : undefined
}

function segment(marker: number, data: Buffer | undefined): Buffer | undefined {
  if (!data || data.length > MOST_SEGMENT_BYTES) return undefined
  const length = data.length + 2
  return Buffer.concat([Buffer.from([0xff, marker, length >> 8, length & 0xff]), data])
}
