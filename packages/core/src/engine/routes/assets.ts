import { type DiagnosticDetails, HydeError, NotFoundError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { Needs } from '../kernel/parts.ts'
import { type AssetSource, FilePage } from '../pages/file-page.ts'
import { joinParts, trimSlashes } from '../sources/paths.ts'
import { assetDirectoryOf } from '../sources/project.ts'
import type { LinkSource } from './link-sources.ts'
import { Route } from './route.ts'
import { decodePath, isExternal } from './url.ts'

export interface FileDirectoryOptions {
  /** The folder in the output. The default is its root. */
  outputDirectory?: string
  /** Also publish dotfiles and dot-folders. */
  dotfiles?: boolean
  /** A subclass of `FilePage`, to tell these routes from others. */
  pageClass?: typeof FilePage
}

class ExtensionAsset extends FilePage {}

/** The files that are published as they are: whole directories, and the assets of extensions. */
export class Assets {
  readonly #directories: (FileDirectoryOptions & { directory: string })[] = []
  readonly #added = new Map<string, AssetSource>()
  #routes = new Map<string, Route>()
  #found?: { version: number; routes: Map<string, Route | undefined> }
  readonly #versions = new Map<Route, () => string>()

  constructor(
    private readonly needs: Needs<
      'config' | 'context' | 'project' | 'routes' | 'diagnostics' | 'contentLinks' | 'linkSources' | 'tracer'
    >,
  ) {}

  get directory(): string {
    return assetDirectoryOf(this.needs.config)
  }

  addDirectory(directory: string, options: FileDirectoryOptions): void {
    const { project } = this.needs
    project.sourceDirectories.add(project.path(directory))
    const fromRoot = project.shown(project.path(directory)).replace(/^\.$/, '')
    this.#directories.push({ ...options, directory: fromRoot })
    project.fileDirectories.push({ directory: fromRoot, outputDirectory: trimSlashes(options.outputDirectory ?? '') })
  }

  add(name: string, source: AssetSource): void {
    if (this.#added.has(name)) {
      const hint = "Put it in a folder with your extension's name, like recipes/app.css."
      throw new HydeError(`The asset "${name}" is already added.`, { hint })
    }
    if (typeof source !== 'object' || !('file' in source || 'contents' in source)) {
      const hint = 'Give { file } or { contents }.'
      throw new HydeError(`The asset "${name}" has no source.`, { value: source, hint })
    }
    this.#added.set(name, source)
  }

  /** Gives each file a route. A later call follows what has changed on disk since. */
  updateRoutes(): void {
    const { project, routes } = this.needs
    const before = this.#routes
    this.#routes = new Map()
    this.#versions.clear()
    const keep = (key: string, make: () => Route): unknown => this.#routes.set(key, before.get(key) ?? make())
    for (const { directory, outputDirectory = '', dotfiles, pageClass = FilePage } of this.#directories) {
      for (const name of project.listFiles(directory, { dotfiles })) {
        const [file, outputPath] = [joinParts(directory, name), joinParts(trimSlashes(outputDirectory), name)]
        keep(`${outputPath}\0${file}`, () => new Route(new pageClass(outputPath, { file }, file)))
      }
    }
    for (const [name, source] of this.#added) {
      keep(name, () => new Route(new ExtensionAsset(joinParts(this.directory, name), source), { fallback: true }))
    }
    const deleted = [...before].filter(([key]) => !this.#routes.has(key))
    for (const [, route] of deleted) routes.removeRoute(route)
    // A deleted file may have overridden an extension's asset.
    for (const [key, route] of this.#routes)
      if (!before.has(key) || (route.isFallback && deleted.length > 0)) routes.addRoute(route)
  }

  /** Takes `x.png`, `media/x.png`, `/media/x.png` or `_media/x.png`. A file beside `from` comes first. */
  find(name: string, from?: LinkSource): Route | undefined {
    if (!from) return this.#findMedia(name)
    if (isExternal(name)) return undefined
    const { contentLinks, context, linkSources, routes } = this.needs
    const spellings = [...new Set([name, decodePath(name)])]
    const first = (look: (path: string) => Route | undefined): Route | undefined =>
      spellings.map(look).find((route) => route?.isAsset)
    const found =
      first((path) => linkSources.findBeside(path, from)) ??
      first(
        (path) => linkSources.findCopy(this.#outputPathOf(path), from) ?? linkSources.findCopy(trimSlashes(path), from),
      ) ??
      this.#findMedia(name) ??
      first((path) => routes.resolve(path) ?? linkSources.findFile(path, from) ?? contentLinks.findFileAt(path, from))
    if (found?.sourcePath !== undefined) context.current.usedFiles?.linked.add(found.sourcePath)
    return found
  }

  #findMedia(name: string): Route | undefined {
    // Every page asks for the same style sheets and scripts.
    const { version } = this.needs.routes
    if (this.#found?.version !== version) this.#found = { version, routes: new Map() }
    if (!this.#found.routes.has(name)) this.#found.routes.set(name, this.#searchMedia(name))
    return this.#found.routes.get(name)
  }

  #searchMedia(name: string): Route | undefined {
    const { routes } = this.needs
    const inDirectory = routes.findByOutputPath(joinParts(this.directory, trimSlashes(name)))
    const asTyped = inDirectory ?? routes.findByOutputPath(this.#outputPathOf(name))
    return asTyped ?? routes.findByOutputPath(this.#outputPathOf(decodePath(name)))
  }

  resolve(source: string, locate: () => DiagnosticDetails, from?: LinkSource): Route | string {
    const { diagnostics, linkSources, routes } = this.needs
    const found = isExternal(source) ? source : (this.find(source, from) ?? routes.resolve(source))
    if (found) return found
    if (!from || !linkSources.warnIfRefused(source, from, locate)) {
      const { message, hint } = this.#notFound(source, from?.sourcePath !== undefined)
      diagnostics.warn(message, { ...locate(), hint })
    }
    return this.#outputPathOf(source)
  }

  /** The hash is in the query, so that the file keeps its name and browsers still fetch each new version. */
  link(name: string): string {
    const route = this.find(name)
    if (!route) throw this.#notFound(name)
    const { page } = route
    if (!(page instanceof FilePage)) return route.getLink()
    const version = this.#versions.get(route) ?? this.needs.tracer.memoize(() => page.hash().slice(0, 10))
    this.#versions.set(route, version)
    return `${route.getLink()}?v=${version()}`
  }

  #outputPathOf(name: string): string {
    const path = name.replace(/^(\.{0,2}\/)+/, '')
    const folders = [trimSlashes(this.needs.config.mediaDirectory), this.directory]
    const prefix = folders.find((folder) => path.startsWith(`${folder}/`))
    return joinParts(this.directory, prefix === undefined ? path : path.slice(prefix.length + 1))
  }

  #notFound(name: string, mayLieBeside = false): HydeError {
    const { config, routes } = this.needs
    const suggestion = didYouMean(this.#outputPathOf(name), routes.where('isAsset').keys())
    const hint = suggestion ?? `Put it in ${config.mediaDirectory}${mayLieBeside ? ', or beside the page' : ''}.`
    return new NotFoundError(`There is no media file "${name}".`, { hint })
  }
}
