import { escapeHtml } from '@hyde/core'
import type { ImageFacts } from './inspect.ts'
import { type Attributes, type ImageTag, SWITCH } from './scan-page.ts'

export interface ResponsiveImage {
  facts: ImageFacts
  /** A `srcset` for each format. It is empty if there are no such copies. */
  webp: string
  avif: string
  isFirst: boolean
}

/**
 * A `height` would squash an image in a layout that limits only its width. The layer has no name and comes first, so every
 * other rule wins over it.
 */
export const STYLE = `<style>@layer{img[${SWITCH}]{max-width:100%;height:auto}}</style>`

export function tag(name: string, attributes: Readonly<Record<string, string | undefined>>): string {
  const printed = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeHtml(value)}"`,
  )
  return `<${name}${printed.join('')}>`
}

/** What the author has set stays. `src` stays too, for feed readers and for links that were shared. */
export function responsiveMarkup(found: ImageTag, image: ResponsiveImage, usualSizes: string): string {
  const { attributes } = found
  const { shown, size } = sizeOf(attributes, image.facts)
  const byWidth = shown === undefined ? undefined : `(min-width: ${shown}px) ${shown}px, 100vw`
  const sizes = attributes.sizes ?? byWidth ?? found.sizes ?? usualSizes
  const img = tag('img', {
    ...attributes,
    ...size,
    ...(image.webp && { srcset: image.webp, sizes }),
    loading: attributes.loading ?? (image.isFirst ? undefined : 'lazy'),
    'data-hyde-sizes': undefined,
    // An author who gives both sides may mean a shape of their own.
    [SWITCH]: size ? '' : undefined,
  })
  if (!image.avif) return img
  // Without a box of its own, the picture leaves the image its place in a flex or grid layout.
  const source = tag('source', { type: 'image/avif', srcset: image.avif, sizes, hidden: '' })
  return `<picture style="display:contents">${source}${img}</picture>`
}

/** The sides that the tag lacks, and the width at which its author wants it shown. */
function sizeOf(attributes: Attributes, facts: ImageFacts): { shown?: number; size?: Attributes } {
  // A browser ignores a side that is no number, such as `auto`.
  const [width, height] = [attributes.width, attributes.height].map((side) =>
    /^\s*\d/.test(side ?? '') ? side : undefined,
  )
  const [wide, high] = [width, height].map((side) => Number(/^\s*(\d+)(?:px)?\s*$/i.exec(side ?? '')?.[1]) || undefined)
  const scaled = (side: number): number => Math.max(1, Math.round(side))
  if (width === undefined && height === undefined)
    return { size: { width: `${facts.width}`, height: `${facts.height}` } }
  if (wide && height === undefined)
    return { shown: wide, size: { height: `${scaled((wide * facts.height) / facts.width)}` } }
  if (!high || width !== undefined) return { shown: wide }
  const shown = scaled((high * facts.width) / facts.height)
  return { shown, size: { width: `${shown}` } }
}
