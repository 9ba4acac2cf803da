import type { Collection } from '../collection/collection.ts'
import { currentKernel, findKernel } from '../context.ts'
import { type DiagnosticDetails, HydeError } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { Placement } from '../routes/addresses.ts'
import type { Route } from '../routes/route.ts'
import { FrontMatter } from '../sources/matter/front-matter.ts'
import { MatterFields } from '../sources/matter/matter-fields.ts'
import type { PageDate } from '../sources/matter/page-date.ts'
import { normalizePageMatter } from '../sources/matter/page-matter.ts'
import { trimSlashes } from '../sources/paths.ts'
import { outputDirectoryOf } from '../sources/project.ts'
import type { SourceFile } from '../sources/source-file.ts'
import { isUnpublished, readDateModified, readLanguage, readText } from './borrowed-keys.ts'
import { MarkdownDocument } from './markdown-document.ts'
import { findInMatter } from './matter-links.ts'
import { type PageNavigation, readNavigation } from './navigation.ts'
import { PageKey } from './page-key.ts'
import { readPageSource } from './page-source.ts'
import { titleFromPath } from './title.ts'
import { defineTracedBody, READ_BODY, WRITE_BODY } from './traced-body.ts'

export interface PageInit {
  /** The path below the source directory, less the file extension. */
  identifier: string
  matter?: FrontMatter | Readonly<Record<string, unknown>>
  /** The text after the front matter. */
  body?: string
  /** From the project root. */
  sourcePath?: string
  /** In place of the class's. */
  outputDirectory?: string
  /** In place of the class's. */
  outputExtension?: string
  /** The page's address, such as `/about/` or `/:year/:slug/`, in place of what the `urls` settings would give. */
  addressPattern?: string
  /** Set to `false` for content from outside the project: its HTML and links are then sanitised. */
  trusted?: boolean
  /** The YAML, TOML or JSON that `matter` was read from, so that an error can give a line. */
  matterText?: string
  /** The line of the file on which `body` starts. */
  bodyLine?: number
}

export interface PageClass<P extends HydePage = HydePage> {
  new (init: PageInit): P
  readonly prototype: P
  sourceDirectory: string
  outputDirectory: string
  fileExtension: string
  outputExtension: string
  template: string
  showInNavigation: boolean
  parse(file: SourceFile): HydePage | Promise<HydePage>
}

/** One output of the site. The static fields of a subclass are all that discovery needs. */
export class HydePage {
  static sourceDirectory = ''
  static outputDirectory = ''
  static fileExtension = ''
  /** Any other ending than `.html` is part of the route key, as in `feed.xml`. */
  static outputExtension = '.html'
  /** The view that gets the rendered body as `content`. */
  static template = 'hyde::layouts/page'
  /** Whether menus list these pages when the front matter does not say. */
  static showInNavigation = true

  /** Makes a page of a file. A JSON or YAML file is all front matter, with its Markdown in `content`. */
  static parse(file: SourceFile): HydePage | Promise<HydePage> {
    return new this(readPageSource(file, findKernel()?.parts))
  }

  /** The site's pages of this class and its subclasses, by route key. */
  static all<P extends HydePage>(this: PageClass<P>): Collection<P, string> {
    return currentKernel().pages().getPages(this)
  }

  /** Takes an identifier, with or without its date or number prefix. Throws if there is no such page. */
  static get<P extends HydePage>(this: PageClass<P>, identifier: string): P {
    return currentKernel().pages().getByIdentifier(this, identifier)
  }

  readonly identifier: string
  readonly sourcePath: string | undefined
  readonly matter: FrontMatter
  /** Typed access to the front matter, with errors that name the file, line and key. */
  readonly fields: MatterFields
  declare readonly body: string
  readonly trusted: boolean
  /** What the front matter says about this page's place in menus. */
  readonly navigation: PageNavigation
  readonly isDraft: boolean
  /** The line of the source file on which the body starts, if that is known. */
  readonly bodyLine: number | undefined
  readonly #init: PageInit
  #body: string
  #kernel = findKernel()
  readonly #key: PageKey = new PageKey(this, {
    scope: () => this.#kernel?.scopes.of(this),
    place: (key) => {
      const valueFor = (name: string): unknown => this.valueForAddress(name)
      const parts = { key, path: this.titlePath, pattern: this.#init.addressPattern, valueFor }
      return this.findKernel()?.parts.addresses.place(this, parts)
    },
  })
  #markdown?: MarkdownDocument

  constructor(init: PageInit) {
    if (typeof init?.identifier !== 'string' || trimSlashes(init.identifier) === '') {
      const hint = "Give its path without an ending, like { identifier: 'about' }. The home page is 'index'."
      throw new HydeError('A page needs an identifier.', { value: init?.identifier, hint })
    }
    this.#init = init
    this.#kernel?.scopes.adopt(this)
    this.identifier = trimSlashes(init.identifier).normalize('NFC')
    this.sourcePath = init.sourcePath
    this.#body = init.body ?? ''
    defineTracedBody(this)
    this.bodyLine = init.bodyLine
    this.trusted = init.trusted ?? true
    const data = init.matter instanceof FrontMatter ? init.matter.toJSON() : (init.matter ?? {})
    this.matter = new FrontMatter(normalizePageMatter(data))
    this.fields = new MatterFields(this.matter, init.sourcePath, init.matterText ?? '')
    this.navigation = readNavigation(this.fields)
    this.isDraft = this.fields.boolean('draft') === true || isUnpublished(this.fields)
    // Read now, so that a wrong type is reported with its file and not from within some other page's view.
    for (const key of ['title', 'description', 'excerpt', 'layout']) this.fields.text(key)
    this.fields.url('canonicalUrl')
    this.fields.boolean('sitemap')
  }

  get pageClass(): PageClass {
    return this.constructor as PageClass
  }

  /** @internal */
  [READ_BODY](): string {
    this.findKernel()?.parts.tracer.note('body', this, this.#body)
    return this.#body
  }

  /** @internal */
  [WRITE_BODY](body: string): void {
    this.#body = body
    this.#markdown = undefined
  }

  /** The identifier without its date or number prefix. */
  get slug(): string {
    return this.identifier
  }

  get outputDirectory(): string {
    const own = this.#init.outputDirectory
    return own === undefined ? outputDirectoryOf(this.findKernel()?.config, this.pageClass) : trimSlashes(own)
  }

  get outputExtension(): string {
    return this.#init.outputExtension ?? this.pageClass.outputExtension
  }

  get routeKey(): string {
    return this.#key.whole
  }

  /** @internal The route key without the folders of the page's scope. */
  get keyInScope(): string {
    return this.#key.inScope
  }

  /** From the output directory. It follows the `urls` settings, unless a subclass gives its own. */
  get outputPath(): string {
    if (this.outputExtension !== '.html') return this.routeKey
    return this.urlPlacement?.outputPath ?? `${this.routeKey}.html`
  }

  /** @internal Where the `urls` settings put the page, if they have a say. */
  get urlPlacement(): Placement | undefined {
    return this.#key.placement
  }

  /** @internal Gives the page another key than its identifier would. Its address stays. */
  pinRouteKey(routeKey: string): void {
    this.#key.pin(routeKey)
  }

  /** @internal Takes the key of a counterpart, if either has a pinned one. Its address stays where the other's did. */
  takeKeyOf(model: HydePage): void {
    this.#key.takeFrom(model.#key)
  }

  /** @internal Another page of the same class and contents. */
  makeAgain(): HydePage {
    return new this.pageClass(this.#init)
  }

  get route(): Route {
    const routes = this.kernel.routes()
    return routes.findByKey(this.routeKey) ?? routes.getRoute(this.routeKey)
  }

  /** The link to this page from the one being rendered. */
  getLink(): string {
    return this.route.getLink()
  }

  /** Resolves a link as if it stood in this page's Markdown. It is right for the page being rendered, or `absolute`. */
  linkTo(link: string, { absolute = false }: { absolute?: boolean } = {}): string {
    const { context, contentLinks } = this.kernel.parts
    context.siteReads++
    const locate = (): DiagnosticDetails => {
      const inBody = this.markdown?.rendition.locate(link)
      return inBody?.line
        ? inBody
        : { file: this.sourcePath, line: findInMatter(this, (text) => text === link)[0]?.line }
    }
    return contentLinks.resolve(
      link,
      { sourcePath: this.sourcePath, trusted: this.trusted, page: this, locate },
      absolute,
    )
  }

  get title(): string {
    return this.fields.text('title') ?? this.markdown?.title ?? titleFromPath(this.titlePath)
  }

  get description(): string | undefined {
    const { fields } = this
    return fields.text('description') ?? fields.text('excerpt') ?? readText(fields, 'summary') ?? this.markdown?.excerpt
  }

  /** When the page last changed, from `updated`, or from git if the config asks for that. */
  get dateModified(): PageDate | undefined {
    return readDateModified(this.fields) ?? this.findKernel()?.parts.history.dateOf(this.sourcePath)
  }

  /** The language that the page is written in: its `lang`, or else that of the scope which its text is from. */
  get contentLanguage(): string {
    return readLanguage(this.fields) ?? this.kernel.scopes.ofText(this).config.language
  }

  /** Absolute, so there is none unless the front matter or the config gives a URL. */
  get canonicalUrl(): string | undefined {
    const own = this.fields.url('canonicalUrl')
    const { kernel } = this
    if (own === undefined) return kernel.config.url && kernel.url((kernel.scopes.originalOf(this) ?? this).route)
    return kernel.scopes.ofText(this).run(() => kernel.url(own))
  }

  /** The body as a document, or `undefined` in a class whose body is not Markdown. */
  get markdown(): MarkdownDocument | undefined {
    if (this.#markdown) return this.#markdown
    const { sourcePath, trusted, bodyLine } = this
    const owner = { page: this, permalinks: this.hasPermalinks, kernel: this.findKernel() }
    // The document notes which of its parts are read.
    const body = owner.kernel ? owner.kernel.parts.tracer.untraced(() => this.body) : this.body
    this.#markdown = new MarkdownDocument(body, this.matter, { sourcePath, trusted, bodyLine, owner })
    return this.#markdown
  }

  /** The body as HTML, without a layout. Its links are right for the page being rendered. */
  async content(): Promise<string> {
    return (await this.markdown?.toHtml()) ?? this.body
  }

  /** The whole output file. */
  compile(): string | Uint8Array | Promise<string | Uint8Array> {
    return this.renderInLayout(this.pageClass.template)
  }

  protected get kernel(): HydeKernel {
    return this.findKernel() ?? currentKernel()
  }

  /** @internal Renders the body into the view that the front matter names, or else into `template`. */
  protected async renderInLayout(template: string, data: Record<string, unknown> = {}): Promise<string> {
    const { views } = this.kernel
    const layout = this.fields.text('layout')
    const view = layout === undefined ? template : views.findLayout(layout, template)
    if (view === undefined) throw HydeError.from(views.layoutNotFound(layout ?? ''), this.fields.locate('layout'))
    return views.render(view, { ...data, content: await this.content() })
  }

  /** @internal A page belongs to the kernel that it was last added to, wherever it was made. */
  bindTo(kernel: HydeKernel): void {
    const isNewSite = this.#kernel !== kernel
    if (isNewSite) this.#markdown = undefined
    this.#kernel = kernel
    this.#key.fix({ isNewSite })
  }

  /** Like `kernel`, but a page that was made outside any kernel gives `undefined`. */
  protected findKernel(): HydeKernel | undefined {
    this.#kernel ??= findKernel()
    return this.#kernel
  }

  /** The path that the title is made from, if the page states none. */
  protected get titlePath(): string {
    return this.slug
  }

  /** What fills `:name` in a pattern of addresses. The value of `date` fills `:year`, `:month` and `:day`. */
  protected valueForAddress(name: string): unknown {
    if (name === 'date') return this.fields.date('date')
    return name === 'title' ? this.title : this.fields.asTyped(name)
  }

  /** HTML as it is, but for links that the `urls` settings would break. Files that it links to are published. */
  protected withLinksFollowed(html: string): string {
    return this.kernel.parts.htmlLinks.follow(html, this)
  }

  /** Whether each heading below the title gets a link to itself. */
  protected get hasPermalinks(): boolean {
    return false
  }
}
