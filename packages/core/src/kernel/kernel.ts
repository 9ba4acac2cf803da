import { resolve } from 'node:path'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type AssetSource, Assets } from '../assets/assets.ts'
import { buildSite } from '../build/build.ts'
import { renderRoute } from '../build/render.ts'
import type { BuildOptions, BuildResult, BuildSteps, OutputGenerator } from '../build/types.ts'
import { Cache } from '../cache/cache.ts'
import { type Command, Commands } from '../cli/commands.ts'
import { Settings } from '../config/settings.ts'
import { SiteCode } from '../config/site-code.ts'
import type { HydeConfig } from '../config/types.ts'
import { Diagnostics } from '../diagnostics/diagnostics.ts'
import { type Diagnostic, type DiagnosticDetails, HydeError } from '../diagnostics/hyde-error.ts'
import type { ExtensionClass, HydeExtension } from '../extensions/hyde-extension.ts'
import { ExtensionRegistry } from '../extensions/registry.ts'
import type { FileCollection } from '../files/file-collection.ts'
import { shownPath } from '../files/paths.ts'
import { readText } from '../files/read-text.ts'
import { type ScanOptions, scanDirectory } from '../files/scan.ts'
import { Scratch } from '../files/scratch.ts'
import { realPath } from '../files/stat.ts'
import { Markdown } from '../markdown/markdown.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import type { PageCollection } from '../pages/page-collection.ts'
import { type LinkOptions, Links } from '../routes/links.ts'
import type { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { Views } from '../views/views.ts'
import { contextOf, runInContext } from './context.ts'
import type { KernelOptions } from './create-kernel.ts'
import { Lifecycle } from './lifecycle.ts'
import { type Service, type ServiceName, Services } from './services.ts'
import { STATE_DIRECTORY } from './site-paths.ts'
import { Timings } from './timings.ts'

/** One site, from its config to its output. It holds all state, and passes each job to a named part. */
export class HydeKernel {
  /** The project's folder, as an absolute path. */
  readonly root: string
  readonly views: Views
  readonly markdown: Markdown
  readonly cache: Cache
  /** True under `hyde serve`. It boots a new kernel on every change, so an extension should not keep it waiting. */
  readonly isPreview: boolean
  /** @internal */ readonly includesDrafts: boolean
  /** @internal */ readonly diagnostics = new Diagnostics()
  /** @internal */ readonly timings = new Timings()
  /** @internal */ readonly commands = new Commands()
  /** @internal */ readonly settings = new Settings(this)
  /** @internal */ readonly code = new SiteCode()
  /** @internal */ readonly extensions = new ExtensionRegistry(this)
  /** @internal */ readonly lifecycle = new Lifecycle(this)
  /** @internal */ readonly links = new Links(this)
  /** @internal */ readonly assets = new Assets(this)
  /** @internal */ readonly steps: BuildSteps = { before: [], generators: [], after: [] }
  /** @internal */ readonly extraSourceDirectories = new Set<string>()
  /** @internal */ readonly filesRead = new Set<string>()
  /** @internal */ readonly linkTargets = new Map<string, string>()
  /** @internal Goes up whenever anything asks about the site, so that a result which did so is not cached. */
  timesConsulted = 0
  readonly #scratch = new Scratch()
  readonly #services = new Services()

  /** @internal */
  constructor(root: string, options: KernelOptions) {
    this.root = root
    this.isPreview = options.preview ?? false
    this.includesDrafts = options.drafts ?? false
    this.cache = new Cache(options.cache === false ? undefined : this.statePath('cache'))
    this.views = new Views(this)
    this.markdown = new Markdown(this)
  }

  /** Runs a task with this kernel as the one that the facades forward to. */
  run<T>(task: () => T): T {
    return runInContext(this, {}, task)
  }

  /** Discovers files, pages and routes. A second call does nothing more. */
  boot(): Promise<void> {
    return this.lifecycle.boot()
  }

  /** True once discovery is over, which is from the `booted` hooks on. */
  get isBooted(): boolean {
    return this.lifecycle.hasReached('booted')
  }

  /** Boots if need be, renders every route and writes what changed. */
  build(options: BuildOptions = {}): Promise<BuildResult> {
    return this.run(() => buildSite(this, options))
  }

  /** The contents of one route, without writing it. */
  async render(route: Route | string): Promise<string | Uint8Array> {
    return renderRoute(this, typeof route === 'string' ? this.routes().getRoute(route) : route)
  }

  files(): FileCollection {
    this.timesConsulted++
    return this.lifecycle.files
  }

  pages(): PageCollection {
    this.timesConsulted++
    return this.lifecycle.pages
  }

  routes(): RouteCollection {
    this.timesConsulted++
    return this.lifecycle.routes
  }

  currentRoute(): Route | undefined {
    this.timesConsulted++
    return contextOf(this).route
  }

  currentPage(): HydePage | undefined {
    return this.currentRoute()?.page
  }

  /** A link from the page being rendered to a route, a route key, or a path from the site's root. */
  relativeLink(destination: Route | string, options?: LinkOptions): string {
    return this.links.relative(destination, options)
  }

  /** Applies `prettyUrls` to a link. */
  formatLink(link: string): string {
    return this.links.format(link)
  }

  /** The absolute URL of a route or path. Without `url` in the config, it starts at `/`. */
  url(destination: Route | string = '', options?: Pick<LinkOptions, 'pretty'>): string {
    return this.links.absolute(destination, options)
  }

  /** A link to a media file or an extension's asset, with a hash of its contents. Throws if there is none. */
  asset(name: string): string {
    return this.assets.link(name)
  }

  hasAsset(name: string): boolean {
    return this.assets.find(name) !== undefined
  }

  registerExtension(extensionClass: ExtensionClass): void {
    this.lifecycle.assertRegistering(`register ${extensionClass?.name ?? 'an extension'}`)
    this.extensions.addByHand(extensionClass)
  }

  /** Takes the class, its name, or the name of its package. */
  hasExtension(extension: ExtensionClass | string): boolean {
    return this.extensions.find(extension) !== undefined
  }

  getExtension<E extends HydeExtension>(extension: ExtensionClass<E> | string): E {
    return this.extensions.get(extension).instance as E
  }

  getExtensions(): HydeExtension[] {
    return this.extensions.entries.map((entry) => entry.instance)
  }

  booting(callback: (kernel: HydeKernel) => unknown): void {
    this.lifecycle.assertBefore('files', 'add a booting callback', 'Add it in register().')
    this.lifecycle.callbacks.booting.push(this.extensions.bind(() => callback(this)))
  }

  booted(callback: (kernel: HydeKernel) => unknown): void {
    this.lifecycle.assertBefore('ready', 'add a booted callback', 'The kernel has booted: call the function directly.')
    this.lifecycle.callbacks.booted.push(this.extensions.bind(() => callback(this)))
  }

  get config(): HydeConfig {
    return this.settings.values
  }

  /** Declares `config[name]`. The schema gets `{}` when the site says nothing, so it holds the defaults too. */
  addConfigSection<S extends StandardSchemaV1>(name: string, schema: S): Promise<StandardSchemaV1.InferOutput<S>> {
    this.#adding('config', name)
    return this.settings.addSection(name, schema)
  }

  /** The file and line of a config key, such as `('redirects', '/old')`, to spread into an error or a warning. */
  locateConfig(...path: (string | number)[]): DiagnosticDetails {
    return this.settings.locate(path)
  }

  /** Adds a service. The factory runs once, on the first `get` that it does not throw in. */
  provide<Name extends ServiceName>(name: Name, factory: (kernel: HydeKernel) => Service<Name>): void {
    this.#adding('services', name)
    this.#services.provide(
      name,
      this.extensions.bindSync(() => factory(this)),
    )
  }

  has(name: ServiceName): boolean {
    return this.#services.has(name)
  }

  get<Name extends ServiceName>(name: Name): Service<Name> {
    this.timesConsulted++
    return this.#services.get(name) as Service<Name>
  }

  /** @internal A value made once for this kernel. */
  once<T>(key: string, create: () => T): T {
    return this.#services.once(key, create)
  }

  addCommand(command: Command): void {
    this.#adding('commands', command.name)
    this.commands.add({ ...command, run: this.extensions.bind((context) => command.run(context)) })
  }

  /** Publishes a file in the media directory, unless the site has its own of that name. Link to it with `asset`. */
  addAsset(name: string, source: AssetSource): void {
    this.#adding('assets', name)
    this.assets.add(name, source)
  }

  /** Runs after boot, before anything is rendered. */
  beforeBuild(task: (kernel: HydeKernel) => unknown): void {
    this.extensions.record('tasks', 'before the build')
    this.steps.before.push(this.extensions.bind(() => task(this)))
  }

  /** Runs once the output is in place. */
  afterBuild(task: (result: BuildResult) => unknown): void {
    this.extensions.record('tasks', 'after the build')
    this.steps.after.push(this.extensions.bind(task))
  }

  /** Adds files that are derived from the rendered pages, such as a search index. */
  addOutputGenerator(generator: OutputGenerator): void {
    this.#adding('generated', generator.directory)
    this.steps.generators.push({ ...generator, generate: this.extensions.bind((site) => generator.generate(site)) })
  }

  /** Marks a directory as holding the user's sources, so that it can never be the output. */
  addSourceDirectory(directory: string): void {
    this.extraSourceDirectories.add(this.path(directory))
  }

  /** An absolute path, from the project root. */
  path(...segments: string[]): string {
    return resolve(this.root, ...segments)
  }

  /** An absolute path in `.hyde/`, for what an extension keeps between builds. */
  statePath(...segments: string[]): string {
    return this.path(STATE_DIRECTORY, ...segments)
  }

  /** Reads a user's text file in whatever encoding and line ends it was saved with. */
  readText(path: string): string {
    this.timesConsulted++
    const absolutePath = this.path(path)
    this.filesRead.add(absolutePath)
    return readText(absolutePath, shownPath(this.root, path), this.#scratch, (warning) =>
      this.diagnostics.warn(warning),
    )
  }

  /** The files below a directory, as paths from it, in natural order. A missing directory has none. */
  listFiles(directory: string, options: ScanOptions = {}): string[] {
    this.timesConsulted++
    return scanDirectory(this.path(directory), {
      ...options,
      shownAs: shownPath(this.root, directory),
      avoid: realPath(this.path(this.config.outputDirectory)),
      onLink: (file, target) => this.linkTargets.set(file, target),
      warn: (warning) => this.diagnostics.warn(warning),
    })
  }

  /** A fault that fails the boot, but only at its end, so that one run reports them all. After boot, it throws. */
  report(error: HydeError): void {
    this.lifecycle.report(HydeError.from(error, { extension: this.extensions.blamed() }))
  }

  /** Something is likely wrong. `--strict` makes it fatal. The same warning is given once. */
  warn(message: string, details: DiagnosticDetails = {}): void {
    this.diagnostics.warn({ extension: this.extensions.blamed(), ...details, message })
  }

  /** One line that the user should know, where nothing is wrong. */
  notice(message: string): void {
    this.diagnostics.notice(message)
  }

  get warnings(): Diagnostic[] {
    return this.diagnostics.warnings
  }

  get notices(): string[] {
    return this.diagnostics.notices
  }

  #adding(kind: string, name: string): void {
    this.lifecycle.assertRegistering(`add "${name}"`)
    this.extensions.record(kind, name)
  }
}
