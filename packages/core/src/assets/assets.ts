import { fileURLToPath } from 'node:url'
import { HydeError, NotFoundError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import { joinParts, trimSlashes } from '../files/paths.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { belowSourceRoot, mediaOutputDirectory, STATIC_DIRECTORY } from '../kernel/site-paths.ts'
import { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { decodePath } from '../routes/url.ts'
import { ExtensionAsset, type FileData, FilePage, MediaFile, StaticFile } from './file-page.ts'

/** A file of the extension, as in `new URL('../assets/app.js', import.meta.url)`, or the contents themselves. */
export type AssetSource = { file: URL | string } | { contents: string | Uint8Array }

/** Media, static files and the assets of extensions. */
export class Assets {
  readonly #kernel: HydeKernel
  readonly #added = new Map<string, FileData>()
  readonly #versions = new Map<Route, string>()

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  add(name: string, source: AssetSource): void {
    if (this.#added.has(name)) {
      throw new HydeError(`The asset "${name}" is already added.`, {
        hint: "Put it in a folder with your extension's name, like recipes/app.css.",
      })
    }
    if (typeof source !== 'object' || !('file' in source || 'contents' in source)) {
      throw new HydeError(`The asset "${name}" has no source.`, {
        value: source,
        hint: 'Give { file } or { contents }.',
      })
    }
    this.#added.set(name, 'file' in source ? { path: pathOf(this.#kernel, source.file) } : source)
  }

  addRoutesTo(routes: RouteCollection): void {
    const kernel = this.#kernel
    const media = mediaOutputDirectory(kernel.config)
    const folders = [
      { Page: MediaFile, from: kernel.config.mediaDirectory, to: media, dotfiles: false },
      { Page: StaticFile, from: STATIC_DIRECTORY, to: '', dotfiles: true },
    ]
    for (const { Page, from, to, dotfiles } of folders) {
      const directory = belowSourceRoot(kernel, from)
      for (const name of kernel.listFiles(directory, { dotfiles })) {
        const sourcePath = joinParts(directory, name)
        routes.addRoute(new Route(new Page(joinParts(to, name), { path: kernel.path(sourcePath), sourcePath })))
      }
    }
    for (const [name, data] of this.#added) {
      routes.addRoute(new Route(new ExtensionAsset(joinParts(media, name), data), { fallback: true }))
    }
  }

  /** Takes `x.png`, `media/x.png`, `/media/x.png` or `_media/x.png`. */
  find(name: string): Route | undefined {
    const routes = this.#kernel.routes()
    const inMedia = joinParts(mediaOutputDirectory(this.#kernel.config), trimSlashes(name))
    return (
      routes.findByOutputPath(inMedia) ??
      routes.findByOutputPath(this.outputPathOf(name)) ??
      routes.findByOutputPath(this.outputPathOf(decodePath(name)))
    )
  }

  outputPathOf(name: string): string {
    const { config } = this.#kernel
    const media = mediaOutputDirectory(config)
    const path = name.replace(/^(\.{0,2}\/)+/, '')
    const prefix = [trimSlashes(config.mediaDirectory), media].find((folder) => path.startsWith(`${folder}/`))
    return joinParts(media, prefix === undefined ? path : path.slice(prefix.length + 1))
  }

  /** The hash is in the query, so that the file keeps its name and browsers still fetch each new version. */
  link(name: string): string {
    const route = this.find(name)
    if (!route) throw this.notFound(name)
    if (!(route.page instanceof FilePage)) return route.getLink()
    const version = this.#versions.get(route) ?? route.page.hash().slice(0, 10)
    this.#versions.set(route, version)
    return `${route.getLink()}?v=${version}`
  }

  notFound(name: string): HydeError {
    const { config } = this.#kernel
    const known = this.#kernel.routes().where('isAsset').keys()
    return new NotFoundError(`There is no media file "${name}".`, {
      hint: didYouMean(this.outputPathOf(name), known) ?? `Put it in ${config.mediaDirectory}.`,
    })
  }
}

/** An absolute path, from a file URL or a path from the project root. */
export function pathOf(kernel: HydeKernel, location: URL | string): string {
  return kernel.path(typeof location === 'string' && !location.startsWith('file:') ? location : fileURLToPath(location))
}
