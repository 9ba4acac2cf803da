import { Parser } from 'htmlparser2'

export type Attributes = Record<string, string>

/** An `<img>` as the parser found it. `start` and `end` enclose the tag. */
export interface ImageTag {
  attributes: Attributes
  start: number
  end: number
  /** The `data-hyde-sizes` of the tag, or of the nearest element around it. */
  sizes?: string
  /** Whether the author has chosen the files, with `srcset` or a `<picture>`. */
  hasOwnSources: boolean
}

export interface ScannedPage {
  /** In the order of the page. */
  images: ImageTag[]
  /** Where a style goes that is to come before all others. */
  firstStyle?: number
}

type Region = 'marked' | 'main'
type Scope = { regions: Region[]; isOn?: boolean; sizes?: string; isInPicture?: boolean }

/** The attribute by which an image, or all in an element, opt in or out. */
export const SWITCH = 'data-responsive'

/** Finds the images in a page's content: that is `data-hyde-content`, or else `<main>`, or else the whole page. */
export function scanPage(html: string, hasContent: boolean): ScannedPage {
  const found: (ImageTag & Scope)[] = []
  const open: Scope[] = [{ regions: [] }]
  const seen = new Set<Region | 'base'>()
  let firstStyle: number | undefined
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const scope = scopeOf(name, attributes, open.at(-1) as Scope)
      open.push(scope)
      for (const region of scope.regions) seen.add(region)
      if (name === 'base' && 'href' in attributes) seen.add('base')
      if (name === 'style' || name === 'body' || attributes.rel === 'stylesheet') firstStyle ??= parser.startIndex
      if (name !== 'img') return
      const hasOwnSources = scope.isInPicture === true || 'srcset' in attributes
      found.push({ ...scope, attributes, hasOwnSources, start: parser.startIndex, end: parser.endIndex + 1 })
    },
    onclosetag(name, isImplied) {
      if (name === 'head' && !isImplied) firstStyle ??= parser.startIndex
      if (open.length > 1) open.pop()
    },
  })
  parser.end(html)

  const content = (['marked', 'main'] as const).find((region) => seen.has(region))
  const isWanted = ({ isOn, regions }: Scope): boolean =>
    isOn ?? (hasContent && (!content || regions.includes(content)))
  // With a base of its own, a page's links do not start from where it is.
  return { images: seen.has('base') ? [] : found.filter(isWanted), firstStyle }
}

function scopeOf(name: string, attributes: Attributes, outer: Scope): Scope {
  const { [SWITCH]: setting, 'data-hyde-sizes': sizes = outer.sizes } = attributes
  const region = 'data-hyde-content' in attributes ? 'marked' : name === 'main' ? 'main' : undefined
  return {
    regions: region ? [...outer.regions, region] : outer.regions,
    isOn: setting === undefined ? outer.isOn : setting.trim().toLowerCase() !== 'false',
    sizes,
    isInPicture: outer.isInPicture || name === 'picture',
  }
}
