import { FilePage, HtmlPage, type HydeKernel, type OutputTransform, type Route } from '@hyde/core'
import type { ImagesConfig } from '../config.ts'
import { type Candidate, Copies, type ImageFile } from './copies.ts'
import type { ImageFacts, Inspection } from './inspect.ts'
import { responsiveMarkup, STYLE } from './markup.ts'
import { type ImageTag, scanPage } from './scan-page.ts'

const RASTER_IMAGE = /\.(jpe?g|jfif|a?png|webp|gif|avif|tiff?)$/i
const MEGAPIXEL = 1_000_000

type Edit = { start: number; end: number; html: string }

/** Gives the images in each finished page their sizes and their copies. */
export class ResponsivePages implements OutputTransform {
  readonly #copies: Copies

  constructor(
    private readonly kernel: HydeKernel,
    private readonly config: ImagesConfig,
  ) {
    this.#copies = new Copies(kernel, config)
  }

  appliesTo(route: Route): boolean {
    return route.isHtml
  }

  async transform(html: string | Uint8Array, page: Route): Promise<string | Uint8Array> {
    if (typeof html !== 'string' || !/<img/i.test(html)) return html
    // An HTML page is published as it is, so its images must opt in.
    const { images, firstStyle } = scanPage(html, !(page.page instanceof HtmlPage))
    const local = images.flatMap((tag) => {
      const file = tag.hasOwnSources ? undefined : this.#fileOf(tag)
      return file ? { tag, file } : []
    })
    const inspections = await Promise.all(local.map(({ file }) => this.#copies.inspect(file)))

    const edits: Edit[] = []
    for (const [index, { tag, file }] of local.entries()) {
      const inspection = inspections[index] as Inspection
      if ('kind' in inspection) edits.push({ ...tag, html: this.#markup(tag, file, inspection, edits.length === 0) })
      else this.#warn(inspection, file.route, page)
    }
    const [first] = edits
    if (!first) return html
    const styleAt = Math.min(firstStyle ?? first.start, first.start)
    return applyEdits(html, [{ start: styleAt, end: styleAt, html: STYLE }, ...edits])
  }

  #fileOf({ attributes: { src = '' } }: ImageTag): ImageFile | undefined {
    const route = this.kernel.followLink(src)
    if (!(route?.page instanceof FilePage) || !RASTER_IMAGE.test(route.outputPath)) return undefined
    return { route: route as Route<FilePage>, sourceHash: route.page.hash() }
  }

  #markup(tag: ImageTag, file: ImageFile, facts: ImageFacts, isFirst: boolean): string {
    const srcset = (candidates: Candidate[]): string =>
      candidates.map(({ route, width }) => `${route.getLink()} ${width}w`).join(', ')
    const webp = srcset(this.#copies.publish(file, facts, 'webp'))
    const avif = this.config.avif ? srcset(this.#copies.publish(file, facts, 'avif')) : ''
    return responsiveMarkup(tag, { facts, webp, avif, isFirst }, this.config.sizes)
  }

  #warn(inspection: Inspection, image: Route, page: Route): void {
    const file = image.sourcePath ?? image.outputPath
    const outcome = `so ${page.sourcePath ?? page.outputPath} shows it as it is`
    if ('damage' in inspection) {
      const hint = 'Copy it again from its original, or save it anew with an image editor.'
      this.kernel.warn(`This image cannot be read (${inspection.damage}), ${outcome}.`, { file, hint })
    } else if ('pixels' in inspection) {
      const [has, limit] = [inspection.pixels, this.config.maxPixels].map((pixels) => +(pixels / MEGAPIXEL).toFixed(2))
      const hint = 'Scale it down, raise images.maxPixels, or give it data-responsive="false".'
      this.kernel.warn(`This image has ${has} megapixels, more than the limit of ${limit}, ${outcome}.`, { file, hint })
    }
  }
}

/** The edits are in the order of the page. */
function applyEdits(html: string, edits: readonly Edit[]): string {
  let changed = ''
  let copied = 0
  for (const { start, end, html: replacement } of edits) {
    changed += html.slice(copied, start) + replacement
    copied = end
  }
  return changed + html.slice(copied)
}
