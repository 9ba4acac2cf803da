import { hash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { FilePage, HydeError, type HydeKernel, type HydePage, type PublishDerived, slugify } from '@hyde/core'
import type { CardsConfig } from '../config.ts'
import { sharpVersion } from '../sharp.ts'
import { type Card, DESIGN_VERSION, type FontFile } from './card.ts'
import { colorsOf } from './colors.ts'
import { Fonts } from './fonts.ts'
import { drawable } from './text.ts'

const LONGEST_STEM = 40
const MISSING_SHOWN = 3

/** The pictures that link previews show for posts without an image. */
export class Cards {
  readonly #publish: PublishDerived<Card>
  readonly #fonts: Fonts
  readonly #fontFiles: () => FontFile[]
  #renderer?: string

  constructor(
    private readonly kernel: HydeKernel,
    private readonly config: CardsConfig,
  ) {
    this.#fonts = new Fonts(new Map(config.font.map((path) => [path, kernel.path(path)])))
    this.#fontFiles = kernel.memoize(() => config.font.map((path) => this.#fontFile(path)))
    this.#publish = kernel.addDerivedFiles('cards', async (card: Card) => {
      const { draw } = await import('./draw.ts')
      return draw(card, this.#fonts)
    })
  }

  /** The URL of a page's card, if it gets one. */
  urlFor(page: HydePage): string | undefined {
    const { kernel } = this
    if (!kernel.config.url || !kernel.has('blog') || !kernel.get('blog').isPost(page)) return undefined
    const [title, siteName] = [drawable(page.title), drawable(kernel.config.name)]
    const card: Card = { title, siteName, ...colorsOf(this.config, kernel.config.accent), fonts: this.#fontFiles() }
    if (!this.#canDraw(siteName, "the site's name, so no post has a card", () => kernel.locateConfig('name')))
      return undefined
    if (!title || !this.#canDraw(title, 'this title, so the post has no card', () => page.fields.locate('title')))
      return undefined

    this.#renderer ??= sharpVersion()
    const id = hash('sha256', JSON.stringify([DESIGN_VERSION, this.#renderer, card]), 'hex').slice(0, 12)
    // An address of plain letters is safe with every crawler.
    const stem = slugify(title)
      .replace(/[^a-z\d]+/g, '-')
      .slice(0, LONGEST_STEM)
      .replace(/^-+|-+$/g, '')
    return this.#publish(`${stem || 'card'}-${id}.png`, card).getUrl()
  }

  /** No card is better than one with empty boxes. */
  #canDraw(text: string, outcome: string, locate: () => { file?: string; line?: number }): boolean {
    const missing = this.#fonts.missingFrom(text)
    if (missing.length === 0) return true
    const { file, line } = locate()
    const hint = 'Put a font file that has these characters in the project, and name it in images.cards.font.'
    const shown = missing.slice(0, MISSING_SHOWN).join(' ')
    this.kernel.warn(`The fonts of the cards lack "${shown}" in ${outcome}.`, { file, line, hint })
    return false
  }

  #fontFile(path: string): FontFile {
    const { kernel } = this
    if (existsSync(kernel.path(path))) return { path, hash: new FilePage(path, { file: path }, path).hash() }
    const hint = 'Give its path from the project root, such as resources/fonts/title.ttf.'
    throw new HydeError(`The font "${path}" does not exist.`, {
      ...kernel.locateConfig('images', 'cards', 'font'),
      hint,
    })
  }
}
