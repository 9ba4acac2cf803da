import { type Box, boxesIn } from './boxes.ts'
import { textAt } from './cleaned.ts'
import type { Range } from './overwriter.ts'

/** A picture or a block of metadata in an AVIF or HEIC file. */
export interface Item {
  type: string
  extents: Range[]
}

const [IN_FILE, IN_DATA_BOX] = [0, 1]
const MOST_EXTENTS = 100_000

/** The items that a `meta` box lists. */
export function itemsOf(bytes: Buffer, meta: Box): Item[] {
  const boxes = boxesIn(bytes, { start: meta.body + 4, end: meta.end })
  const [infos, locations, data] = ['iinf', 'iloc', 'idat'].map((name) => boxes.find(({ type }) => type === name))
  if (!infos || !locations) throw new RangeError('The items are not listed.')
  const types = typesOf(bytes, infos)
  return [...extentsOf(bytes, locations, data)].map(([id, extents]) => ({ type: types.get(id) ?? '', extents }))
}

function typesOf(bytes: Buffer, infos: Box): Map<number, string> {
  const entries = boxesIn(bytes, { start: infos.body + (bytes[infos.body] === 0 ? 6 : 8), end: infos.end })
  return new Map(
    entries.map(({ body }) => {
      const version = bytes.readUInt8(body)
      const idBytes = version === 3 ? 4 : 2
      return [bytes.readUIntBE(body + 4, idBytes), version < 2 ? 'mime' : textAt(bytes, body + 6 + idBytes, 4)]
    }),
  )
}

function extentsOf(bytes: Buffer, locations: Box, data: Box | undefined): Map<number, Range[]> {
  let at = locations.body
  const take = (length: number): number => {
    if (at + length > locations.end) throw new RangeError('The list of locations is cut off.')
    let value = 0
    for (const end = at + length; at < end; at++) value = value * 256 + bytes.readUInt8(at)
    return value
  }
  const version = take(4) >>> 24
  const [sizes, moreSizes] = [take(1), take(1)]
  const idBytes = version < 2 ? 2 : 4
  const found = new Map<number, Range[]>()
  let total = 0
  for (let items = take(idBytes); items > 0; items--) {
    const id = take(idBytes)
    const method = version > 0 ? take(2) & 15 : IN_FILE
    const isElsewhere = take(2) !== 0 || method > IN_DATA_BOX
    const within = method === IN_DATA_BOX && data ? data : { body: 0, end: bytes.length }
    const base = within.body + take(moreSizes >> 4)
    const count = take(2)
    total += count
    if (total > MOST_EXTENTS || (method === IN_DATA_BOX && !data)) throw new RangeError('These are no locations.')
    const extents = Array.from({ length: count }, () => {
      take(version > 0 ? moreSizes & 15 : 0)
      const start = base + take(sizes >> 4)
      const length = take(sizes & 15)
      return { start, end: length > 0 ? start + length : within.end }
    })
    if (!isElsewhere) found.set(id, extents)
  }
  return found
}
