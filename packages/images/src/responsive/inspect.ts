import type { Metadata } from 'sharp'
import { loadSharp } from '../sharp.ts'
import { hasHiddenFrames } from './hidden-frames.ts'

/** What an image is like. Its width and height are those that a browser shows, after any rotation. */
export interface ImageFacts {
  width: number
  height: number
  /** `graphic` is a drawing or a screenshot. `fixed` is an animation that gets no copies. */
  kind: 'photo' | 'graphic' | 'animation' | 'fixed'
}

export type Inspection = ImageFacts | { damage: string } | { pixels: number } | { isVector: true }

// Each frame is encoded for each width, and a screen recording would take minutes.
const MOST_ANIMATED_PIXELS = 20_000_000
// A photo that is stored without loss takes over a byte for each pixel.
const MOST_BYTES_PER_GRAPHIC_PIXEL = 0.5

/** The whole image is decoded, so that damage shows before a page links to copies that cannot be made. */
export async function inspect(bytes: Uint8Array, maxPixels: number): Promise<Inspection> {
  const sharp = await loadSharp()
  try {
    const metadata = await sharp(bytes, { limitInputPixels: false, failOn: 'error' }).metadata()
    if (metadata.format === 'svg') return { isVector: true }
    const { width, height } = metadata.autoOrient
    if (width * height > maxPixels) return { pixels: width * height }
    const kind = kindOf(metadata, bytes)
    // Shrinking lets the decoder of a JPEG or a WebP skip most of its work.
    const options = { limitInputPixels: false, failOn: 'error', animated: kind === 'animation' } as const
    await sharp(bytes, options).resize(16, 16, { fit: 'fill', kernel: 'linear' }).raw().toBuffer()
    return { width, height, kind }
  } catch (error) {
    const [reason = ''] = String((error as Error).message).split('\n')
    return { damage: reason.replace(/^Input [bB]uffer /, 'It ').replace(/[.:\s]+$/, '') }
  }
}

function kindOf({ format, width, height, pages = 1 }: Metadata, bytes: Uint8Array): ImageFacts['kind'] {
  if (hasHiddenFrames(bytes)) return 'fixed'
  if (pages > 1 && (format === 'gif' || format === 'webp'))
    return width * height * pages > MOST_ANIMATED_PIXELS ? 'fixed' : 'animation'
  const isLossless = format === 'png' || format === 'gif'
  const isPlain = bytes.length <= Math.max(width * height * MOST_BYTES_PER_GRAPHIC_PIXEL, 20_000)
  return isLossless && isPlain ? 'graphic' : 'photo'
}
