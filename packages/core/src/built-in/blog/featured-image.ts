import { HydeError, type HydeKernel, type HydePage, type Route } from '../../api.ts'
import { isMap } from './author.ts'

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
  const key = isMap(matter.image) ? 'image.source' : 'image'
  const source = fields.url(key)
  if (source === undefined) {
    if (!isMap(matter.image) || Object.values(matter.image).every((value) => !value)) return undefined
    throw new HydeError('"image" has no "source".', { ...fields.locate('image'), hint: 'Add a URL or a media file.' })
  }

  const target = (): Route | string => kernelOf().resolveAsset(source, () => fields.locate(key))
  const getLink = (): string => kernelOf().relativeLink(target())
  // A feed reader has no page to take the scheme of `//host` from.
  const withScheme = (url: string): string =>
    url.replace(/^\/\//, `${kernelOf().config.url?.split(':')[0] ?? 'https'}://`)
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
    getUrl: () => withScheme(kernelOf().url(target())),
    toString: getLink,
  }
}
