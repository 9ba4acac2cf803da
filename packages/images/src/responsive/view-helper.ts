import { HydeError, type HydeKernel } from '@hyde/core'
import { tag } from './markup.ts'
import { SWITCH } from './scan-page.ts'

/** A media file, a file beside the page or a URL; or a route or a post's image. */
export type ImageSource = string | { getLink(): string; readonly altText?: string }

/** What views see as `Images`. */
export class Images {
  readonly #kernel: HydeKernel

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  /** An `<img>` that is made responsive wherever it stands in the page. `true` is an attribute with no value. */
  tag(
    source: ImageSource,
    attributes: Readonly<Record<string, string | number | boolean | null | undefined>> = {},
  ): string {
    const given = Object.entries(attributes).flatMap(([name, value]) => {
      if (!/^[a-z][\w:.-]*$/i.test(name)) throw new HydeError(`"${name}" cannot be the name of an attribute.`)
      // The switch is the one attribute whose `false` has a meaning.
      if (value === undefined || value === null || (value === false && name !== SWITCH)) return []
      return [[name, value === true ? '' : String(value)]]
    })
    const alt = (typeof source === 'object' && source?.altText) || ''
    return tag('img', { src: this.#linkTo(source), alt, [SWITCH]: '', ...Object.fromEntries(given) })
  }

  #linkTo(source: ImageSource): string {
    const kernel = this.#kernel
    if (typeof source === 'object' && typeof source?.getLink === 'function') return source.getLink()
    if (typeof source !== 'string' || source.trim() === '') {
      const hint =
        "Give a file's name, such as Images.tag('team.jpg'). If a page may have no image, wrap the call in @if."
      throw new HydeError('Images.tag() was given no image.', { value: source, hint })
    }
    const page = kernel.currentPage()
    return kernel.relativeLink(kernel.resolveAsset(source, () => ({ file: page?.sourcePath }), page))
  }
}
