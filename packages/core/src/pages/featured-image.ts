import { isRecord } from '../collection/dot-path.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { Route } from '../routes/route.ts'
import { isExternal } from '../routes/url.ts'
import type { HydePage } from './hyde-page.ts'

export interface FeaturedImage {
  /** As typed: a URL or a media file. */
  readonly source: string
  readonly altText?: string
  readonly titleText?: string
  readonly caption?: string
  readonly authorName?: string
  readonly authorUrl?: string
  readonly copyright?: string
  readonly licenseName?: string
  readonly licenseUrl?: string
  /** The link from the page being rendered. */
  getLink(): string
  /** The absolute URL. */
  getUrl(): string
  /** The link, so that a view can print the image. */
  toString(): string
}

export function readImage(page: HydePage, kernelOf: () => HydeKernel): FeaturedImage | undefined {
  const { matter, fields } = page
  if (matter.image === undefined || matter.image === false) return undefined
  const isMap = isRecord(matter.image)
  const source = fields.url(isMap ? 'image.source' : 'image')
  if (source === undefined) {
    if (!isMap || Object.values(matter.image as object).every((value) => !value)) return undefined
    throw new HydeError('"image" has no "source".', { ...fields.locate('image'), hint: 'Add a URL or a media file.' })
  }

  const target = (): Route | string => {
    if (isExternal(source)) return source
    const kernel = kernelOf()
    const route = kernel.assets.find(source) ?? kernel.routes().resolve(source)
    if (route) return route
    const { message, hint } = kernel.assets.notFound(source)
    kernel.warn(message, { ...fields.locate(isMap ? 'image.source' : 'image'), hint })
    return kernel.assets.outputPathOf(source)
  }
  const getLink = (): string => kernelOf().relativeLink(target())
  return {
    source,
    altText: fields.text('image.altText') ?? fields.text('image.alt'),
    titleText: fields.text('image.titleText'),
    caption: fields.text('image.caption'),
    authorName: fields.text('image.authorName'),
    authorUrl: fields.url('image.authorUrl'),
    copyright: fields.text('image.copyright'),
    licenseName: fields.text('image.licenseName'),
    licenseUrl: fields.url('image.licenseUrl'),
    getLink,
    getUrl: () => kernelOf().links.withScheme(kernelOf().url(target())),
    toString: getLink,
  }
}
