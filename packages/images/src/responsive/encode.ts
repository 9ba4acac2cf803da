import type { Sharp } from 'sharp'
import { loadSharp } from '../sharp.ts'
import type { ImageFacts } from './inspect.ts'

/** All that decides a copy's bytes, besides its source. */
export interface Encoding {
  format: 'webp' | 'avif'
  width: number
  quality: number
  kind: ImageFacts['kind']
}

/** Raise this when `encode` gives other bytes for the same input. It is part of each copy's name. */
export const ENCODER_VERSION = 1

// AVIF looks as good as WebP at a lower number: sharp's own defaults are 50 and 80.
const AVIF_QUALITY_SCALE = 0.7
const LEAST_GRAPHIC_QUALITY = 90

/** It takes bytes, since sharp would answer for a path from its own cache, even after the file has changed. */
export async function encode(source: Uint8Array, { format, width, quality, kind }: Encoding): Promise<Uint8Array> {
  const sharp = await loadSharp()
  const image = sharp(source, { limitInputPixels: false, failOn: 'error', animated: kind === 'animation' })
  const { space, hasProfile } = await image.metadata()
  // Converting to sRGB would dull the colours of a phone's photo. Neither format can hold a grey or a CMYK profile.
  if (hasProfile && (space === 'srgb' || space === 'rgb16')) image.keepIccProfile()
  image.autoOrient().resize({ width, withoutEnlargement: true })
  const wanted = kind === 'photo' ? quality : Math.max(quality, LEAST_GRAPHIC_QUALITY)
  if (format === 'avif') return image.avif({ quality: Math.ceil(wanted * AVIF_QUALITY_SCALE) }).toBuffer()
  if (kind === 'graphic') return smallerOfBoth(image, wanted)
  return image.webp({ quality: wanted, mixed: kind === 'animation' }).toBuffer()
}

/** Flat colours and text often take less room without any loss. */
async function smallerOfBoth(image: Sharp, quality: number): Promise<Uint8Array> {
  const lossless = await image.clone().webp({ lossless: true }).toBuffer()
  const lossy = await image.webp({ quality, smartSubsample: true }).toBuffer()
  return lossless.length <= lossy.length ? lossless : lossy
}
