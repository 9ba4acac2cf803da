import { hash } from 'node:crypto'
import { posix } from 'node:path'
import { FilePage, HydeError, type HydeKernel, type PublishDerived, type Route, slugify } from '@hyde/core'
import pLimit from 'p-limit'
import type { ImagesConfig } from '../config.ts'
import { asBytes } from '../contents.ts'
import { sharpVersion } from '../sharp.ts'
import { ENCODER_VERSION, type Encoding, encode } from './encode.ts'
import { type ImageFacts, type Inspection, inspect } from './inspect.ts'

export type ImageFile = Route<FilePage>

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
  /** A gallery would otherwise hold all its photos in memory at once. */
  readonly #limit = pLimit(INSPECTIONS_AT_ONCE)
  #encoder?: string

  constructor(
    private readonly kernel: HydeKernel,
    private readonly config: ImagesConfig,
  ) {
    this.#publish = kernel.addDerivedFiles('resized', (recipe: Recipe) => this.#make(recipe))
  }

  inspect({ page }: ImageFile): Promise<Inspection> {
    const { maxPixels } = this.config
    const sourceHash = page.hash()
    const inspection =
      this.#inspections.get(sourceHash) ??
      this.kernel.cache.remember([this.#version, sourceHash, String(maxPixels)], () =>
        this.#limit(() => inspect(bytesOf(page), maxPixels)),
      )
    this.#inspections.set(sourceHash, inspection)
    return inspection
  }

  /** Publishes the copies of an image in one format, narrowest first. None is wider than the image. */
  publish(file: ImageFile, facts: ImageFacts, format: Encoding['format']): Candidate[] {
    const { kind } = facts
    const widths = [...new Set(this.config.widths.map((width) => Math.min(width, facts.width)))]
    const fitting = widths.filter((width) => (width * facts.height) / facts.width <= LONGEST_SIDE)
    const isWhole = fitting.length === widths.length
    if (kind === 'fixed' || fitting.length === 0 || (format === 'avif' && (kind === 'animation' || !isWhole))) return []

    const { outputPath, sourcePath } = file
    const sourceHash = file.page.hash()
    const stem = [...slugify(posix.parse(outputPath).name)].slice(0, LONGEST_STEM).join('') || 'image'
    const copies = fitting.map((width) => {
      const encoding: Encoding = { format, width, quality: this.config.quality, kind }
      const id = hash('sha256', JSON.stringify([this.#version, sourceHash, encoding]), 'hex').slice(0, 12)
      const recipe = { ...encoding, outputPath, sourcePath, sourceHash }
      return { width, route: this.#publish(`${stem}-${width}-${id}.${format}`, recipe) }
    })
    // An image that is too tall for a wide copy stands in for that itself.
    return isWhole ? copies : [...copies, { route: file, width: facts.width }]
  }

  async #make({ outputPath, sourcePath = '', sourceHash, ...encoding }: Recipe): Promise<Uint8Array> {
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
