import type { Root } from 'mdast'
import { changeAttributes } from '../html/attributes.ts'
import { mapUrls } from '../html/url-attributes.ts'
import { currentKernel, findKernel } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { FrontMatter } from '../matter/front-matter.ts'
import { splitFrontMatter } from '../matter/split.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import { resolveContentLink } from '../routes/content-links.ts'
import { type DocumentSource, parseDocument, renderDocument } from './render.ts'
import { summarize } from './text.ts'
import type { Heading, Rendered, Summary } from './types.ts'

export interface DocumentOptions {
  /** From the project root. Errors name it, and links to source files start from it. */
  sourcePath?: string
  /** Set to `false` for text from outside the project: its HTML and links are then sanitised. */
  trusted?: boolean
  /** @internal */
  permalinks?: boolean
  /** @internal */
  bodyLine?: number
  /** @internal */
  page?: HydePage
  /** @internal */
  kernel?: HydeKernel
}

/** Markdown with its front matter. It is parsed when first needed, and once. */
export class MarkdownDocument {
  /** Splits a file's text. Keys and values stay as YAML reads them, dotted keys too. */
  static parse(text: string, options: DocumentOptions = {}): MarkdownDocument {
    const { data, body, bodyLine } = splitFrontMatter(text, options.sourcePath)
    const blank = /^(?:[ \t]*\n)*/.exec(body)?.[0] ?? ''
    const skipped = blank.split('\n').length - 1
    return new MarkdownDocument(body.slice(blank.length).trimEnd(), data, { ...options, bodyLine: bodyLine + skipped })
  }

  readonly matter: FrontMatter
  /** The Markdown text. */
  readonly body: string
  readonly #options: DocumentOptions
  readonly #ownKernel = findKernel()
  #avoidIds: readonly string[] = []
  #tree?: Root
  #summary?: Summary
  #rendered?: Promise<Rendered>

  constructor(body: string, matter: FrontMatter | Record<string, unknown> = {}, options: DocumentOptions = {}) {
    this.matter = matter instanceof FrontMatter ? matter : new FrontMatter(matter)
    this.body = body
    this.#options = options
  }

  /** The text of the first level-1 heading. */
  get title(): string | undefined {
    return this.#summarize().title
  }

  /** The start of the text, cut at a word. */
  get excerpt(): string | undefined {
    return this.#summarize().excerpt
  }

  async headings(): Promise<Heading[]> {
    return (await this.#render()).headings
  }

  /** HTML through the site's pipeline. Its links are right for the page being rendered, or else `absolute`. */
  async toHtml({ absolute = false }: { absolute?: boolean } = {}): Promise<string> {
    const kernel = this.#kernel
    const { html, marks } = await this.#render()
    const { sourcePath, page } = this.#options
    let outputPath: string | undefined
    const resolve = (link: string): string => {
      outputPath ??= page?.outputPath
      return resolveContentLink(kernel, link, { sourcePath, outputPath }, absolute)
    }
    return changeAttributes(html, marks, (mark) => mapUrls(mark, resolve))
  }

  /** The same text with other front matter, such as what a schema made of it. */
  withMatter(matter: Record<string, unknown>): MarkdownDocument {
    return new MarkdownDocument(this.body, matter, this.#options)
  }

  toString(): string {
    return this.body
  }

  /** @internal */
  avoidIds(ids: readonly string[]): void {
    this.#avoidIds = ids
    this.#rendered = undefined
  }

  /** @internal Frees the HTML once its page is written. Other pages always get it with its usual ids. */
  release(): void {
    this.#tree = undefined
    this.avoidIds([])
  }

  get #kernel(): HydeKernel {
    return this.#options.kernel ?? findKernel() ?? this.#ownKernel ?? currentKernel()
  }

  /** @internal */
  get source(): DocumentSource {
    const { sourcePath, trusted, permalinks, bodyLine } = this.#options
    return { sourcePath, trusted, permalinks, bodyLine, body: this.body, matter: this.matter, avoidIds: this.#avoidIds }
  }

  #summarize(): Summary {
    if (this.#summary) return this.#summary
    if (this.body.trim() === '') return {}
    const kernel = this.#kernel
    const source = this.source
    const { store } = kernel.markdown
    this.#summary = store.read(store.keyOf(source))?.summary
    if (this.#summary) return this.#summary
    const tree = parseDocument(kernel.markdown.processor, source)
    if (kernel.markdown.reserveRoom(this.body.length)) this.#tree = tree
    this.#summary = summarize(tree)
    return this.#summary
  }

  #render(): Promise<Rendered> {
    const kernel = this.#kernel
    const takeTree = (): Root => {
      const tree = this.#tree ?? parseDocument(kernel.markdown.processor, this.source)
      // Plugins change the tree, so it serves once.
      this.#tree = undefined
      return tree
    }
    this.#rendered ??= renderDocument(kernel, this.source, takeTree).then((rendered) => {
      this.#summary ??= rendered.summary
      return rendered
    })
    return this.#rendered
  }
}
