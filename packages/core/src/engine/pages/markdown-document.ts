import { currentKernel, findKernel } from '../context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { Markdown } from '../render/markdown/markdown.ts'
import type { Rendition } from '../render/markdown/rendition.ts'
import type { Heading } from '../render/markdown/types.ts'
import type { Words } from '../render/views/words.ts'
import { FrontMatter } from '../sources/matter/front-matter.ts'
import { splitFrontMatter } from '../sources/matter/split.ts'
import type { HydePage } from './hyde-page.ts'
import { defineTracedBody, READ_BODY, WRITE_BODY } from './traced-body.ts'

export interface DocumentOptions {
  /** From the project root. Errors name it, and links to source files start from it. */
  sourcePath?: string
  /** Set to `false` for text from outside the project: its HTML and links are then sanitised. */
  trusted?: boolean
  /** @internal What the page that has this document as its body adds. */
  owner?: { page: HydePage; permalinks: boolean; kernel?: HydeKernel }
  /** @internal */
  bodyLine?: number
}

/** Markdown with its front matter. It is parsed when first needed, and once. */
export class MarkdownDocument {
  /** Splits a file's text. Keys and values stay as YAML reads them, dotted keys too. */
  static parse(text: string, options: DocumentOptions = {}): MarkdownDocument {
    const { data, body, bodyLine } = splitFrontMatter(text, options.sourcePath, findKernel()?.cache)
    const blank = /^(?:[ \t]*\n)*/.exec(body)?.[0] ?? ''
    const skipped = blank.split('\n').length - 1
    return new MarkdownDocument(body.slice(blank.length).trimEnd(), data, { ...options, bodyLine: bodyLine + skipped })
  }

  readonly matter: FrontMatter
  /** The Markdown text. */
  declare readonly body: string
  #body: string
  readonly #options: DocumentOptions
  readonly #ownKernel = findKernel()
  #opened?: { markdown: Markdown; round: number; words?: Words; rendition: Rendition }

  constructor(body: string, matter: FrontMatter | Record<string, unknown> = {}, options: DocumentOptions = {}) {
    this.matter = matter instanceof FrontMatter ? matter : new FrontMatter(matter)
    this.#body = body
    this.#options = options
    defineTracedBody(this)
  }

  /** @internal */
  [READ_BODY](): string {
    this.#note('body', this.#body)
    return this.#body
  }

  /** @internal */
  [WRITE_BODY](body: string): void {
    this.#body = body
    this.#opened = undefined
  }

  /** Whether the text is nothing but white space. Unlike `body`, it does not make its reader depend on every edit. */
  get isBlank(): boolean {
    this.#note('blank', String(!this.#hasText))
    return !this.#hasText
  }

  /** The text of the first level-1 heading. */
  get title(): string | undefined {
    return this.#fromSummary('title')
  }

  /** The start of the text, cut at a word. */
  get excerpt(): string | undefined {
    return this.#fromSummary('excerpt')
  }

  async headings(): Promise<Heading[]> {
    return this.rendition.headings()
  }

  /** HTML through the site's pipeline. Its links are right for the page being rendered, or else `absolute`. */
  async toHtml({ absolute = false }: { absolute?: boolean } = {}): Promise<string> {
    return this.rendition.html(absolute)
  }

  /** What the syntax of that name has read from the document with its `extract`. */
  async extracted(syntax: string): Promise<unknown> {
    return this.rendition.extracted(syntax)
  }

  /** The same text with other front matter, such as what a schema made of it. */
  withMatter(matter: Record<string, unknown>): MarkdownDocument {
    return new MarkdownDocument(this.body, matter, this.#options)
  }

  toString(): string {
    return this.body
  }

  /** @internal Frees the HTML once the document's page is written. */
  release(): void {
    this.#opened?.rendition.release()
  }

  /** @internal The document as its kernel's pipeline renders it. */
  get rendition(): Rendition {
    const { markdown, parts } = this.#options.owner?.kernel ?? findKernel() ?? this.#ownKernel ?? currentKernel()
    // In a new round of the preview, a file that it includes may have changed.
    const { round } = parts.tracer
    const { sourcePath, trusted, bodyLine, owner: { page, permalinks } = {} } = this.#options
    const { scopes, scopedSources, views } = parts
    const inScope = views.vocabulary.of(page ? scopes.ofText(page) : scopes.current)
    const words = inScope === views.vocabulary.base ? undefined : inScope
    if (this.#opened?.markdown !== markdown || this.#opened.round !== round || this.#opened.words !== words) {
      const standIns = scopedSources.standInsOf(sourcePath)
      const source = {
        sourcePath,
        trusted,
        permalinks,
        bodyLine,
        words,
        standIns,
        body: this.#body,
        matter: this.matter,
      }
      this.#opened = { markdown, round, words, rendition: markdown.open(source, page) }
    }
    return this.#opened.rendition
  }

  get #hasText(): boolean {
    return /\S/.test(this.#body)
  }

  /** A menu that shows a page's title does not depend on the rest of its text. */
  #fromSummary(part: 'title' | 'excerpt'): string | undefined {
    const text = this.#hasText ? this.rendition.summary[part] : undefined
    this.#note(part, text ?? '')
    return text
  }

  #note(part: 'body' | 'blank' | 'title' | 'excerpt', text: string): void {
    const { owner } = this.#options
    owner?.kernel?.parts.tracer.note(part, owner.page, text)
  }
}
