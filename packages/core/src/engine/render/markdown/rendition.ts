import type { Root } from 'mdast'
import type { DiagnosticDetails } from '../../diagnostics/hyde-error.ts'
import type { Needs } from '../../kernel/parts.ts'
import type { HydePage } from '../../pages/hyde-page.ts'
import type { SourceLink } from '../../pages/matter-links.ts'
import type { OpenTrace } from '../../reuse/tracer.ts'
import { decodePath } from '../../routes/url.ts'
import { changeAttributes } from '../html/attributes.ts'
import { renameIds } from '../html/id-attributes.ts'
import { holdsUrls, mapUrls } from '../html/url-attributes.ts'
import { linksInTree } from '../source-links.ts'
import type { HtmlCache } from './html-cache.ts'
import { parseDocument, placeInFile, runPipeline } from './pipeline.ts'
import type { MarkdownProcessor } from './processor.ts'
import { summarize } from './summary.ts'
import type { ParsedDocument } from './syntax/syntaxes.ts'
import { printViews, type ViewCallNeeds } from './syntax/view-calls.ts'
import type { DocumentSource, Heading, Rendered, Summary } from './types.ts'

// Trees are large. Past this much source, a document that was parsed for its title is parsed again to be rendered.
const MAX_KEPT_CHARACTERS = 8_000_000

export interface RenditionNeeds
  extends ViewCallNeeds,
    Needs<'diagnostics' | 'extensions' | 'pageAssets' | 'project' | 'tracer'> {
  processor: MarkdownProcessor
  htmlCache: HtmlCache
  /** How much source the trees stand for that were kept for rendering. */
  keptTrees: { characters: number }
}

/** One document in one site's pipeline. Each step runs when it is first needed, and once. */
export class Rendition {
  #key?: { text: string | undefined }
  #parsed?: ParsedDocument
  #summary?: Summary
  /** It outlives the HTML, because it is asked for after the document's page is written. */
  #extracted?: Rendered['extracted']
  #links?: SourceLink[]
  #rendered?: Promise<Rendered>
  /** What rendering read, such as included files. Each page that uses the result depends on it. */
  #trace?: OpenTrace

  constructor(
    readonly source: DocumentSource,
    private readonly page: HydePage | undefined,
    private readonly needs: RenditionNeeds,
  ) {}

  get cacheKey(): string | undefined {
    this.#key ??= { text: this.needs.htmlCache.keyOf(this.source) }
    return this.#key.text
  }

  get summary(): Summary {
    const { tracer } = this.needs
    // A page's summary is traced by its value. That of any other document is traced by the files that it includes.
    if (this.page) this.#summary ??= tracer.untraced(() => this.#summarize())
    else this.#traced(() => (this.#summary ??= this.#summarize()))
    return this.#summary as Summary
  }

  #summarize(): Summary {
    const { htmlCache, keptTrees } = this.needs
    const cached = htmlCache.read(this.cacheKey)
    if (cached) return cached.summary
    const parsed = parseDocument(this.needs.processor, this.source)
    keptTrees.characters += this.source.body.length
    if (keptTrees.characters <= MAX_KEPT_CHARACTERS) this.#parsed = parsed
    return summarize(parsed.tree)
  }

  parse(): Root {
    return this.#traced(() => parseDocument(this.needs.processor, this.source).tree)
  }

  async headings(): Promise<Heading[]> {
    const { headings } = await this.#render()
    const renames = this.needs.context.current.copies?.renamesOfFirst(this.#identity)
    return renames ? headings.map((heading) => ({ ...heading, id: renames.get(heading.id) ?? heading.id })) : headings
  }

  async extracted(syntax: string): Promise<unknown> {
    return (this.#traced(() => this.#extracted) ?? (await this.#render()).extracted)?.[syntax]
  }

  /** The HTML, with the links and ids that are right for the page being rendered. */
  async html(absolute: boolean): Promise<string> {
    const { html, marks, assets = [], hasViews, inputs = [] } = await this.#render()
    const { context, contentLinks, pageAssets } = this.needs
    const { route, copies, usedFiles } = context.current
    for (const [path, hash] of usedFiles ? inputs : []) if (hash !== undefined) usedFiles?.included.add(path)
    context.siteReads++
    for (const name of absolute ? [] : assets) pageAssets.use(name)
    const ids = marks.filter(({ name }) => name === 'id').map(({ value }) => value)
    const renames = copies?.add(this.#identity, ids, this.page === route?.page)
    const { sourcePath, trusted = true } = this.source
    const origin = { sourcePath, trusted, page: this.page, locate: (link: string) => this.locate(link) }
    const linked = changeAttributes(html, marks, (mark) => {
      // An absolute link leads to the document's own page, where its ids are not renamed.
      const value = renames && !(absolute && mark.name === 'href') ? renameIds(mark, renames) : mark.value
      if (!holdsUrls(mark.name, mark.tag)) return value
      return mapUrls({ name: mark.name, value }, (link) => contentLinks.resolve(link, origin, absolute))
    })
    return hasViews ? printViews(linked, this.page, absolute, this.needs) : linked
  }

  release(): void {
    this.#parsed = undefined
    this.#rendered = undefined
  }

  /** Where a link was typed. */
  locate(link: string): DiagnosticDetails {
    if (this.page && !this.source.bodyLine) return { ...this.page.fields.locate('content'), value: undefined }
    const links = this.#traced(() => (this.#links ??= linksInTree(this.parse())))
    const typed = links.find((candidate) => decodePath(candidate.link) === decodePath(link))
    return typed?.file ? { file: typed.file, line: typed.line } : placeInFile(typed, this.source)
  }

  /** A view may make a new document of the same text each time that it runs. */
  get #identity(): string {
    return `${this.source.sourcePath}\0${this.source.body}`
  }

  #traced<T>(task: () => T): T {
    const { context, tracer } = this.needs
    this.#trace ??= tracer.newTrace()
    if (context.current.trace === this.#trace) return task()
    if (this.page) tracer.note('body', this.page, this.source.body)
    tracer.include(this.#trace)
    return tracer.record(this.#trace, task)
  }

  #render(): Promise<Rendered> {
    return this.#traced(() => (this.#rendered ??= this.#readOrRender().then((rendered) => this.#accept(rendered))))
  }

  #accept(rendered: Rendered): Rendered {
    const { diagnostics, tracer } = this.needs
    this.#summary ??= rendered.summary
    this.#extracted = rendered.extracted
    // The tree may be one that was parsed earlier, for the summary.
    for (const [path, hash] of rendered.inputs ?? []) tracer.note('text', path, hash)
    for (const { reason, hint, file, ...place } of rendered.messages)
      diagnostics.warn(reason, { ...(file ? { file, ...place } : placeInFile(place, this.source)), hint })
    return rendered
  }

  async #readOrRender(): Promise<Rendered> {
    const { context, extensions, htmlCache, processor, project } = this.needs
    const key = this.cacheKey
    const cached = htmlCache.read(key)
    if (cached) return cached
    const parsed = this.#parsed ?? parseDocument(processor, this.source)
    // Plugins change the tree, so it can be used only once.
    this.#parsed = undefined
    const { siteReads } = context
    const site = { root: project.root, blame: extensions.blame.bind(extensions) }
    const rendered = await runPipeline(processor, this.source, parsed, site)
    // If a plugin asked the kernel about the site, the key does not cover its result.
    htmlCache.write(context.siteReads === siteReads ? key : undefined, rendered)
    return rendered
  }
}
