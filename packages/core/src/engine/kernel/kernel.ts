import { resolve } from 'node:path'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { ConfigOptions } from '../config/settings.ts'
import type { HydeConfig } from '../config/types.ts'
import { Context } from '../context.ts'
import { type Diagnostic, type DiagnosticDetails, HydeError } from '../diagnostics/hyde-error.ts'
import type { Command } from '../extensions/commands.ts'
import type { ExtensionClass, HydeExtension } from '../extensions/hyde-extension.ts'
import { labelOf } from '../extensions/registry.ts'
import type { Service, ServiceName, ServiceOptions } from '../extensions/services.ts'
import type { Cache } from '../output/cache/cache.ts'
import type { PublishDerived } from '../output/derived/derived-files.ts'
import { bindGenerator } from '../output/generate.ts'
import type { BuildOptions, BuildResult, OutputGenerator } from '../output/types.ts'
import type { AssetSource } from '../pages/file-page.ts'
import type { HydePage, PageClass } from '../pages/hyde-page.ts'
import type { PageCollection } from '../pages/page-collection.ts'
import type { Markdown } from '../render/markdown/markdown.ts'
import type { OutputTransform } from '../render/output-transforms.ts'
import type { PageAssetsOptions } from '../render/page-assets.ts'
import type { Views } from '../render/views/views.ts'
import type { FileDirectoryOptions } from '../routes/assets.ts'
import type { AssetCompiler } from '../routes/compiled-assets.ts'
import type { LinkSource } from '../routes/link-sources.ts'
import type { LinkOptions } from '../routes/links.ts'
import type { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import type { Scope } from '../scopes/scope.ts'
import type { Scopes } from '../scopes/scopes.ts'
import type { FileCollection } from '../sources/file-collection.ts'
import type { Commit } from '../sources/history.ts'
import { outputDirectoryOf } from '../sources/project.ts'
import type { ScanOptions } from '../sources/scan.ts'
import { bootKernel } from './boot.ts'
import { buildSite, findFilesUsedBy, findLinkedFiles } from './build.ts'
import type { KernelOptions } from './load.ts'
import { makeParts, type Parts } from './parts.ts'

type Parsed<S extends StandardSchemaV1> = Promise<StandardSchemaV1.InferOutput<S>>

/** One site, from its config to its output. It holds all state, and passes each job to a named part. */
export class HydeKernel {
  /** The project's folder, as an absolute path. */
  readonly root: string
  readonly views: Views
  readonly markdown: Markdown
  readonly cache: Cache
  readonly scopes: Scopes
  /** True under `hyde serve`. It boots a new kernel on most changes, so an extension should not keep it waiting. */
  readonly isPreview: boolean
  /** @internal */
  readonly parts: Parts
  #booting?: Promise<void>

  /** @internal */
  constructor(options: KernelOptions, importCore: () => Promise<unknown>) {
    this.parts = makeParts(new Context(this), options, importCore)
    this.root = this.parts.project.root
    this.views = this.parts.views
    this.markdown = this.parts.markdown
    this.cache = this.parts.cache
    this.scopes = this.parts.scopes
    this.isPreview = options.preview ?? false
  }

  /** Runs a task with this kernel as the one that the facades forward to. */
  run<T>(task: () => T): T {
    return this.parts.context.run({}, task)
  }

  /** Discovers files, pages and routes. A second call does nothing more. */
  boot(): Promise<void> {
    this.#booting ??= this.run(() => bootKernel(this))
    return this.#booting
  }

  /** True once discovery is over, which is from the `booted` hooks on. */
  get isBooted(): boolean {
    return this.parts.phases.hasReached('booted')
  }

  /** Boots if need be, renders every route and writes what changed. */
  build(options: BuildOptions = {}): Promise<BuildResult> {
    return this.run(() => buildSite(this, options))
  }

  /** The contents of one route, without writing it. */
  async render(route: Route | string): Promise<string | Uint8Array> {
    return this.parts.renderer.render(typeof route === 'string' ? this.routes().getRoute(route) : route)
  }

  files(): FileCollection {
    return this.#site.files
  }

  pages(): PageCollection {
    return this.#site.pages
  }

  routes(): RouteCollection {
    return this.#site.routes
  }

  currentRoute(): Route | undefined {
    return this.#site.context.current.route
  }

  currentPage(): HydePage | undefined {
    return this.currentRoute()?.page
  }

  /** A link from the page being rendered to a route, a route key, or a path from the site's root. */
  relativeLink(destination: Route | string, options?: LinkOptions): string {
    return this.#site.links.relative(destination, options)
  }

  /** Applies `prettyUrls` to a link. */
  formatLink(link: string): string {
    return this.#site.links.format(link)
  }

  /** The absolute URL of a route or path. Without `url` in the config, it starts at `/`. */
  url(destination: Route | string = '', options?: Pick<LinkOptions, 'pretty'>): string {
    return this.#site.links.absolute(destination, options)
  }

  /** The route that a link in the page being rendered leads to. A link with a host leads to none. */
  followLink(link: string): Route | undefined {
    return this.#site.links.follow(link)
  }

  /** A link to a media file or an extension's asset, with a hash of its contents. Throws if there is none. */
  asset(name: string): string {
    return this.#site.assets.link(name)
  }

  hasAsset(name: string): boolean {
    return this.findAsset(name) !== undefined
  }

  /** With `from`, such as a page, it also finds a file among the sources, which a link to the route then publishes. */
  findAsset(name: string, from?: LinkSource): Route | undefined {
    return this.#site.assets.find(name, from)
  }

  /** The link destination for a URL or a file that a user typed. A missing file is a warning at `locate()`. */
  resolveAsset(source: string, locate: () => DiagnosticDetails, from?: LinkSource): Route | string {
    return this.#site.assets.resolve(source, locate, from)
  }

  /** The files among the sources that pages link to. Every page is rendered to find them, so never ask in a view. */
  linkedFiles(): Promise<Route[]> {
    return this.run(() => findLinkedFiles(this.#site))
  }

  /** Renders a page, and gives the files that its text includes or links to, as paths from the project root. */
  filesUsedBy(route: Route): Promise<{ included: string[]; linked: string[] }> {
    return findFilesUsedBy(route, this.#site)
  }

  /** The folder in the output that holds media files and assets. */
  get assetDirectory(): string {
    return this.parts.assets.directory
  }

  registerExtension(extensionClass: ExtensionClass): void {
    this.parts.phases.assertRegistering(`register ${extensionClass?.name ?? 'an extension'}`)
    this.parts.extensions.addByHand(extensionClass)
  }

  /** Takes the class, its name, or the name of its package. */
  hasExtension(extension: ExtensionClass | string): boolean {
    return this.parts.extensions.find(extension) !== undefined
  }

  getExtension<E extends HydeExtension>(extension: ExtensionClass<E> | string): E {
    return this.parts.extensions.get(extension).instance as E
  }

  getExtensions(): HydeExtension[] {
    return this.parts.extensions.entries.map((entry) => entry.instance)
  }

  /** The page classes of all extensions. */
  getPageClasses(): PageClass[] {
    return [...this.parts.extensions.pageClasses.keys()]
  }

  /** Where a class's files are under this config, from the project root. A class without files gives `undefined`. */
  sourceDirectoryOf(pageClass: PageClass): string | undefined {
    return this.parts.project.sourceDirectoryOf(pageClass)
  }

  outputDirectoryOf(pageClass: PageClass): string {
    return outputDirectoryOf(this.config, pageClass)
  }

  booting(callback: (kernel: HydeKernel) => unknown): void {
    this.parts.phases.assertBefore('files', 'add a booting callback', 'Add it in register().')
    this.parts.steps.booting.push(this.parts.extensions.bindHook(() => callback(this)))
  }

  booted(callback: (kernel: HydeKernel) => unknown): void {
    const { extensions, phases, steps } = this.parts
    phases.assertBefore('ready', 'add a booted callback', 'The kernel has booted: call the function directly.')
    steps.booted.push(extensions.bindHook(() => callback(this)))
  }

  /** In a scope, as in a view, it has that scope's settings. */
  get config(): HydeConfig {
    return this.parts.scopes.current.config
  }

  /** Declares `config[name]`. The schema gets `{}` when the site says nothing, so it holds the defaults too. */
  addConfigSection<S extends StandardSchemaV1>(name: string, schema: S, options: ConfigOptions = {}): Parsed<S> {
    this.#adding('config', name)
    return this.parts.settings.declare('section', name, schema, options)
  }

  /** Declares `config[name]` for a value of any type. The schema gets `undefined` when the site says nothing. */
  addConfigKey<S extends StandardSchemaV1>(name: string, schema: S, options: ConfigOptions = {}): Parsed<S> {
    this.#adding('config', name)
    return this.parts.settings.declare('key', name, schema, options)
  }

  /** The file and line of a config key, such as `('redirects', '/old')`, to spread into an error or a warning. */
  locateConfig(...path: (string | number)[]): DiagnosticDetails {
    return this.parts.settings.locate(path)
  }

  /** Adds a service. The factory runs once, on the first `get` that it does not throw in. */
  provide<Name extends ServiceName>(
    name: Name,
    factory: (kernel: HydeKernel) => Service<Name>,
    options: ServiceOptions = {},
  ): void {
    this.#adding('services', name)
    const create = this.parts.extensions.bindSync(() => factory(this))
    this.parts.services.provide(name, create, options)
  }

  has(name: ServiceName): boolean {
    return this.parts.services.has(name)
  }

  get<Name extends ServiceName>(name: Name): Service<Name> {
    return this.#site.services.get(name) as Service<Name>
  }

  addCommand(command: Command): void {
    this.#adding('commands', command.name)
    this.parts.commands.add({ ...command, run: this.parts.extensions.bind((context) => command.run(context)) })
  }

  /** Publishes a file in the media directory, unless the site has its own of that name. Link to it with `asset`. */
  addAsset(name: string, source: AssetSource): void {
    this.#adding('assets', name)
    this.parts.assets.add(name, source)
  }

  /** Adds assets that are compiled at every boot, once the routes are known. A page depends only on their contents. */
  addAssetCompiler(compile: AssetCompiler): void {
    this.#adding('assets', 'compiled')
    this.parts.compiledAssets.add(compile)
  }

  /** Adds files below `media/<folder>` that pages ask for as they render. Each is made once of its recipe, which is JSON. */
  addDerivedFiles<Recipe>(
    folder: string,
    make: (recipe: Recipe) => Uint8Array | Promise<Uint8Array>,
  ): PublishDerived<Recipe> {
    this.#adding('derived files', folder)
    return this.parts.derivedFiles.add(folder, make)
  }

  /** Changes the contents of pages or files on their way to the output. */
  addOutputTransform(transform: OutputTransform): void {
    this.#adding('transforms', 'of the output')
    this.parts.transforms.add(transform)
  }

  /** Adds files below `media/<name>` that are published only if a page uses them, and that only such pages load. */
  addPageAssets(name: string, options: PageAssetsOptions): void {
    this.#adding('page assets', name)
    this.parts.pageAssets.add(name, options)
  }

  /** Has the page being rendered load the page assets of that name. */
  usePageAssets(name: string): void {
    this.#site.pageAssets.use(name)
  }

  /** Publishes every file below a directory as it is. */
  addFileDirectory(directory: string, options: FileDirectoryOptions = {}): void {
    this.#adding('files', this.parts.project.shown(directory))
    this.parts.assets.addDirectory(directory, options)
  }

  /** Runs after boot, before anything is rendered. The media and static files that it writes are published. */
  beforeBuild(task: (kernel: HydeKernel) => unknown): void {
    this.parts.extensions.record('tasks', 'before the build')
    this.parts.steps.before.push(this.parts.extensions.bindHook(() => task(this)))
  }

  /** Runs once the output is in place. */
  afterBuild(task: (result: BuildResult) => unknown): void {
    this.parts.extensions.record('tasks', 'after the build')
    this.parts.steps.after.push(this.parts.extensions.bind(task))
  }

  /** Adds files that are derived from the rendered pages, such as a search index. */
  addOutputGenerator(generator: OutputGenerator): void {
    this.#adding('generated', generator.directory)
    this.parts.steps.generators.push(bindGenerator(generator, this.parts))
  }

  /** Marks a directory as holding the user's sources, so that it can never be the output, and links publish its files. */
  addSourceDirectory(directory: string): void {
    this.parts.project.sourceDirectories.add(this.path(directory))
  }

  /** The folders of pages and of all else that extensions read as the site's sources, as absolute paths. */
  get sourceDirectories(): string[] {
    return [...new Set(this.parts.project.sourceDirectoriesWith(this.getPageClasses()))]
  }

  /** An absolute path, from the project root. */
  path(...segments: string[]): string {
    return resolve(this.root, ...segments)
  }

  /** An absolute path in `.hyde/`, for what an extension keeps between builds. */
  statePath(...segments: string[]): string {
    return this.parts.project.statePath(...segments)
  }

  /** Reads a user's text file in whatever encoding and line ends it was saved with. */
  readText(path: string): string {
    return this.#site.project.readText(path)
  }

  /** The files below a directory, as paths from it, in natural order. A missing directory has none. */
  listFiles(directory: string, options: ScanOptions = {}): string[] {
    return this.#site.project.listFiles(directory, options)
  }

  /** The last git commit that changed a source. A page that asks is rendered in every build. */
  lastCommitOf(path: string): Commit | undefined {
    this.preventReuse('it shows a git commit')
    return this.#site.history.lastCommitOf(path)
  }

  /** Gives a function that calls `make` once in each scope. Each page that calls it is rendered again when what `make` read changes. */
  memoize<T>(make: () => T): () => T {
    const byScope = new Map<Scope | undefined, () => T>()
    return () => {
      const { active } = this.scopes
      const get = byScope.get(active) ?? this.parts.tracer.memoize(make)
      byScope.set(active, get)
      // The result may hold anything, so each call counts as a question about the site.
      this.parts.context.siteReads++
      return get()
    }
  }

  /** Has the page being rendered rendered in every build, as it shows something that Hyde cannot follow. */
  preventReuse(reason: string): void {
    this.parts.tracer.preventReuse(reason)
  }

  /** A fault that fails the boot, but only at its end, so that one run reports them all. After boot, it throws. */
  report(error: HydeError): void {
    this.parts.phases.report(HydeError.from(error, { extension: labelOf(this.parts.extensions.running) }))
  }

  /** Something is likely wrong. `--strict` makes it fatal. The same warning is given once. */
  warn(message: string, details: DiagnosticDetails = {}): void {
    this.parts.diagnostics.warn(message, details)
  }

  /** One line that the user should know, where nothing is wrong. */
  notice(message: string): void {
    this.parts.diagnostics.notice(message)
  }

  get warnings(): Diagnostic[] {
    if (this.currentRoute()) this.preventReuse('it shows the warnings')
    return this.parts.diagnostics.warnings
  }

  get notices(): string[] {
    if (this.currentRoute()) this.preventReuse('it shows the notes')
    return this.parts.diagnostics.notices
  }

  /** The parts, for a question about the site. HTML whose plugins asked one is not cached. */
  get #site(): Parts {
    this.parts.context.siteReads++
    return this.parts
  }

  #adding(kind: string, name: string): void {
    this.parts.phases.assertRegistering(`add "${name}"`)
    this.parts.extensions.record(kind, name)
  }
}
