import { configSchemas } from '@hyde/core'
import * as v from 'valibot'

export interface ImagesConfig {
  /** The widths of the copies, in pixels. An image that is narrower than the largest gets a copy of its own width. */
  widths: number[]
  /** From 1 to 100, as WebP counts it. */
  quality: number
  /** Whether browsers are also offered AVIF copies, which are smaller but slow to make. */
  avif: boolean
  /** How wide an image is shown, as the `sizes` attribute says it, where the layout does not tell. */
  sizes: string
  /** An image with more pixels is not decoded. */
  maxPixels: number
}

declare module '@hyde/core' {
  interface HydeConfig {
    images: ImagesConfig
  }
  interface UserConfig {
    images?: Partial<ImagesConfig>
  }
}

const whole = (least: number, most: number, message: string): v.GenericSchema<number> =>
  v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message))

const widths = v.pipe(
  v.array(
    whole(1, 16_383, 'Expected a width in pixels, up to 16383'),
    'Expected a list of widths, such as [640, 1280]',
  ),
  v.nonEmpty('Expected at least one width, such as [1280]'),
  v.transform((list) => [...new Set(list)].sort((a, b) => a - b)),
)

export const schema: v.GenericSchema<unknown, ImagesConfig> = v.object({
  widths: v.nullish(widths, [400, 800, 1200, 1600]),
  quality: v.nullish(whole(1, 100, 'Expected a whole number from 1 to 100'), 80),
  avif: v.nullish(v.boolean(), false),
  sizes: v.nullish(
    v.pipe(configSchemas.text, v.trim(), v.nonEmpty('Expected a size, such as 100vw')),
    '(min-width: 44rem) 44rem, 100vw',
  ),
  maxPixels: v.nullish(
    whole(1, Number.MAX_SAFE_INTEGER, 'Expected a number of pixels, such as 120000000'),
    120_000_000,
  ),
})
