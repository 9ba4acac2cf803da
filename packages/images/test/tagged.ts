import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import sharp from 'sharp'
import { findProgram } from '../../../test/support/browser.ts'

/** Every private value in these tests holds this word, so a search of the bytes finds what a reader of tags would miss. */
export const SECRET = 'Hideaway'

export const EXIFTOOL = findProgram(['exiftool'], 'private metadata, as ExifTool sees it')
export const exiftool = (...args) => execFileSync(EXIFTOOL, ['-q', '-q', '-m', ...args], { encoding: 'utf8' })

/** The tags of each file below a folder, by its path from there. */
export function tagsIn(folder) {
  const files = JSON.parse(exiftool('-json', '-r', '-a', '-G1', '-n', '-ee', '--System:all', folder))
  return Object.fromEntries(files.map(({ SourceFile, ...tags }) => [SourceFile.slice(folder.length + 1), tags]))
}

export const published = (site, path) => readFileSync(join(site.root, '_site', path))

export function picture(width = 48, height = 32) {
  const pixels = Uint8Array.from({ length: width * height * 3 }, (_, index) => (index * 7 + (index >> 6) * 13) % 256)
  return sharp(pixels, { raw: { width, height, channels: 3 } })
}

export const withPosition = (image) =>
  image.withExif({
    IFD0: { Model: SECRET, Artist: 'The Gardener', Copyright: 'CC BY 4.0' },
    IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100', GPSMapDatum: SECRET },
  })

/** Three frames that play five times. */
export async function animation() {
  const frame = (background) =>
    sharp({ create: { width: 16, height: 16, channels: 3, background } })
      .png()
      .toBuffer()
  const frames = await Promise.all(['red', 'green', 'blue'].map(frame))
  return sharp(frames, { join: { animated: true } })
    .gif({ loop: 5, delay: [100, 200, 300] })
    .toBuffer()
}

/** What a viewer shows. */
export async function lookOf(bytes) {
  const image = sharp(bytes, { animated: true })
  const { orientation, icc, pages, loop, delay, width, height } = await image.metadata()
  return { orientation, icc, pages, loop, delay, width, height, pixels: crc32(await image.raw().toBuffer()) }
}

export const bytesOf = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))))

const uint32 = (value) => [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255]

export const insert = (bytes, at, ...parts) => bytesOf(bytes.subarray(0, at), ...parts, bytes.subarray(at))
export const segment = (marker, text) => bytesOf([0xff, marker], uint32(text.length + 2).slice(2), text)
export const chunk = (type, text) => bytesOf(uint32(text.length), type, text, uint32(crc32(bytesOf(type, text))))
export const box = (type, text) => bytesOf(uint32(text.length + 8), type, text)
