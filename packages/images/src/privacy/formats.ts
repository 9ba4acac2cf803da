// The formats are taken apart here because no library cleans them all without loss. Sharp encodes the pixels again,
// ExifTool needs Perl and a process, and the packages on npm only read metadata or drop a JPEG's orientation with it.
import { type Cleaned, DAMAGED, textAt } from './cleaned.ts'
import { cleanGif } from './gif.ts'
import { cleanHeif } from './heif.ts'
import { cleanJpeg } from './jpeg.ts'
import { cleanJpegXl } from './jpeg-xl.ts'
import { cleanPng } from './png.ts'
import { cleanTiff } from './tiff.ts'
import { cleanWebp } from './webp.ts'

type Cleaner = (bytes: Buffer) => Cleaned

/** How many bytes tell a file's format. */
export const HEAD_BYTES = 32

const cannotClean =
  (format: string): Cleaner =>
  (bytes) => ({ bytes, doubt: `Hyde cannot clean ${format}` })

/** Each format by its first bytes, in which `?` is any byte. */
const FORMATS: readonly (readonly [signatures: string[], clean: Cleaner])[] = [
  [['\xff\xd8\xff'], cleanJpeg],
  [['\x89PNG\r\n\x1a\n'], cleanPng],
  [['RIFF????WEBP'], cleanWebp],
  [['GIF87a', 'GIF89a'], cleanGif],
  [['II*\0', 'MM\0*'], cleanTiff],
  [['avi', 'hei', 'hev', 'mif', 'msf'].map((brand) => `????ftyp${brand}`), cleanHeif],
  [['\0\0\0\x0cJXL '], cleanJpegXl],
  [['\0\0\0\x0cjP  '], cannotClean('JPEG 2000')],
  [['II+\0\x08\0', 'MM\0+\0\x08'], cannotClean('BigTIFF')],
  [['8BPS\0'], cannotClean("Photoshop's format")],
  [
    ['????ftypcrx ', 'II????HEAPCCDR', 'FUJIFILMCCD', 'IIRO\x08', 'IIRS\x08', 'MMOR\0', 'IIU\0', 'FOVb', '\0MRM'],
    cannotClean("this camera's raw format"),
  ],
]

export function cleanerFor(bytes: Buffer): Cleaner | undefined {
  const head = textAt(bytes, 0, HEAD_BYTES)
  const matches = (signature: string): boolean => [...signature].every((byte, at) => byte === '?' || byte === head[at])
  return FORMATS.find(([signatures]) => signatures.some(matches))?.[1]
}

/** Gives back the same bytes if there is nothing to remove, or if they are no image. */
export function removePrivateMetadata(bytes: Buffer): Cleaned {
  try {
    return cleanerFor(bytes)?.(bytes) ?? { bytes }
  } catch (error) {
    // A length or an offset has led outside the file.
    if (error instanceof RangeError) return { bytes, doubt: DAMAGED }
    throw error
  }
}
