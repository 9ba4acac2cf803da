import { latin1, textAt } from './cleaned.ts'

const IPTC_RESOURCE = '8BIM\x04\x04'
const DATASET_MARK = 0x1c
// As record and number: the character set, the by-line and the copyright notice.
const CHARACTER_SET = 0x015a
const CREDITS = [0x0250, 0x0274]

const even = (length: number): number => length + (length % 2)

/** IPTC datasets with only the credits, or nothing if there are none. */
export function cleanIptc(datasets: Buffer): Buffer | undefined {
  const kept: Buffer[] = []
  let hasCredit = false
  for (let at = 0; at + 5 <= datasets.length && datasets[at] === DATASET_MARK; ) {
    const [id, end] = [datasets.readUInt16BE(at + 1), at + 5 + datasets.readUInt16BE(at + 3)]
    if (end > datasets.length) break
    hasCredit ||= CREDITS.includes(id)
    if (id === CHARACTER_SET || CREDITS.includes(id)) kept.push(datasets.subarray(at, end))
    at = end
  }
  return hasCredit ? Buffer.concat(kept) : undefined
}

/** Photoshop's resources with only the credits of the IPTC one. The others hold thumbnails and copies of Exif and XMP. */
export function cleanPhotoshop(resources: Buffer): Buffer | undefined {
  for (let at = 0; at + 7 <= resources.length; ) {
    const start = at + 6 + even(1 + resources.readUInt8(at + 6)) + 4
    if (start > resources.length) break
    const length = resources.readUInt32BE(start - 4)
    const credits = textAt(resources, at, 6) === IPTC_RESOURCE && cleanIptc(resources.subarray(start, start + length))
    if (credits) {
      const resource = Buffer.concat([latin1(IPTC_RESOURCE), Buffer.alloc(6), credits], 12 + even(credits.length))
      resource.writeUInt32BE(credits.length, 8)
      return resource
    }
    at = start + even(length)
  }
  return undefined
}
