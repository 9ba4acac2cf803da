const PNG_SIGNATURE_BYTES = 8
const CHUNK_FRAME_BYTES = 12

/** Whether this is an animated PNG or AVIF. Sharp sees only its first frame, so a copy would stand still. */
export function hasHiddenFrames(image: Uint8Array): boolean {
  const bytes = Buffer.from(image.buffer, image.byteOffset, image.length)
  const nameAt = (offset: number): string => bytes.toString('latin1', offset, offset + 4)
  if (nameAt(4) === 'ftyp') {
    const end = Math.min(bytes.readUInt32BE(0), bytes.length)
    for (let brand = 8; brand < end; brand += 4) if (nameAt(brand) === 'avis') return true
  }
  if (nameAt(0) !== '\x89PNG') return false
  for (let at = PNG_SIGNATURE_BYTES; at + 8 <= bytes.length; at += bytes.readUInt32BE(at) + CHUNK_FRAME_BYTES) {
    if (nameAt(at + 4) === 'acTL') return true
    if (nameAt(at + 4) === 'IDAT') return false
  }
  return false
}
