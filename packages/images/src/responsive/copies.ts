import { hash } from 'node:crypto'
import { posix } from 'node:path'
import { FilePage, HydeError, type HydeKernel, type PublishDerived, type Route, slugify } from '@hyde/core'
import pLimit from 'p-limit'
import type { ImagesConfig } from '../config.ts'
import { asBytes } from '../contents.ts'
import { sharpVersion } from '../sharp.ts'
import { ENCODER_VERSION, type Encoding, encode } from './encode.ts'
import { type ImageFacts, type Inspection, inspect } from './inspect.ts'

/** An image of the site, with the hash that it has while one page is rendered. */
export interface ImageFile {
  route: Route<FilePage>
  sourceHash: string
}

/** One entry of a `srcset`. */
export interface Candidate {
  route: Route
  width: number
}

type Recipe = Encoding & { outputPath: string; sourcePath?: string; sourceHash: string }

// No side of a WebP can be longer, and sharp writes no longer AVIF.
const LONGEST_SIDE = 16_383
const LONGEST_STEM = 40
const INSPECTIONS_AT_ONCE = 4

const bytesOf = (page: FilePage): Uint8Array => asBytes(page.compile())

/** The resized copies of the site's images. */
export class Copies {
  readonly #publish: PublishDerived<Recipe>
  readonly #inspections = new Map<string, Promise<Inspection>>()
  /** The narrowest copy of each new image, by its id, until that copy is asked for. */
  readonly #narrowest = new Map<string, Uint8Array>()
  /** A gallery would otherwise hold all its photos in memory at once. */
  readonly #limit = pLimit(INSPECTIONS_AT_ONCE)
  #encoder?: string

  constructor(
    private readonly kernel: HydeKernel,
    private readonly config: ImagesConfig,
  ) {
    this.#publish = kernel.addDerivedFiles('resized', (recipe: Recipe) => this.#make(recipe))
  }

  inspect({ route: { page }, sourceHash }: ImageFile): Promise<Inspection> {
    const { maxPixels, widths } = this.config
    const inspection =
      this.#inspections.get(sourceHash) ??
      this.kernel.cache.remember([this.#version, sourceHash, String(maxPixels), String(widths[0])], () =>
        this.#limit(() => this.#inspect(bytesOf(page), sourceHash)),
      )
    this.#inspections.set(sourceHash, inspection)
    return inspection
  }

  /** Publishes the copies of an image in one format, narrowest first. None is wider than the image. */
  publish({ route: file, sourceHash }: ImageFile, facts: ImageFacts, format: Encoding['format']): Candidate[] {
    const { kind } = facts
    const { fitting, isWhole } = this.#widthsOf(facts)
    if (fitting.length === 0 || (format === 'avif' && (kind === 'animation' || !isWhole))) return []

    const { outputPath, sourcePath } = file
    const stem = [...slugify(posix.parse(outputPath).name)].slice(0, LONGEST_STEM).join('') || 'image'
    const copies = fitting.map((width) => {
      const encoding: Encoding = { format, width, quality: this.config.quality, kind }
      const recipe = { ...encoding, outputPath, sourcePath, sourceHash }
      return { width, route: this.#publish(`${stem}-${width}-${this.#idOf(sourceHash, encoding)}.${format}`, recipe) }
    })
    // An image that is too tall for a wide copy stands in for that itself.
    return isWhole ? copies : [...copies, { route: file, width: facts.width }]
  }

  /** Making the narrowest copy proves that an image can be read, and costs little more than reading it alone. */
  #inspect(source: Uint8Array, sourceHash: string): Promise<Inspection> {
    return inspect(source, this.config.maxPixels, async (facts) => {
      const [width] = this.#widthsOf(facts).fitting
      if (width === undefined) return
      const encoding: Encoding = { format: 'webp', width, quality: this.config.quality, kind: facts.kind }
      this.#narrowest.set(this.#idOf(sourceHash, encoding), await encode(source, encoding))
    })
  }

  #widthsOf({ kind, width, height }: ImageFacts): { fitting: number[]; isWhole: boolean } {
    const widths = kind === 'fixed' ? [] : [...new Set(this.config.widths.map((wanted) => Math.min(wanted, width)))]
    const fitting = widths.filter((wanted) => (wanted * height) / width <= LONGEST_SIDE)
    return { fitting, isWhole: fitting.length === widths.length }
  }

  #idOf(sourceHash: string, encoding: Encoding): string {
    return hash('sha256', JSON.stringify([this.#version, sourceHash, encoding]), 'hex').slice(0, 12)
  }

  async #make({ outputPath, sourcePath = '', sourceHash, ...encoding }: Recipe): Promise<Uint8Array> {
    const id = this.#idOf(sourceHash, encoding)
    const made = this.#narrowest.get(id)
    if (made && this.#narrowest.delete(id)) return made
    const { kernel } = this
    // A file beside a page is not in the route table.
    const listed = kernel.routes().findByOutputPath(outputPath)?.page
    const page = listed instanceof FilePage ? listed : new FilePage(outputPath, { file: sourcePath }, sourcePath)
    const [source, file] = [bytesOf(page), sourcePath || outputPath]
    // A copy of other pixels would stay in the cache under this name for good.
    if (page.hash() !== sourceHash)
      throw new HydeError('This image changed while the site was being built.', { file, hint: 'Build again.' })
    try {
      return await encode(source, encoding)
    } catch (error) {
      const hint = 'Save it again with an image editor, or give it data-responsive="false".'
      throw HydeError.from(error, { file, hint })
    }
  }

  get #version(): string {
    this.#encoder ??= `@hyde/images ${ENCODER_VERSION} sharp ${sharpVersion()}`
    return this.#encoder
  }
}
