import { currentKernel } from '../context.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { DerivedFile } from '../pages/derived-file.ts'
import { FilePage } from '../pages/file-page.ts'
import { HydePage } from '../pages/hyde-page.ts'
import type { Scope } from '../scopes/scope.ts'
import type { Placement } from './addresses.ts'

/** A page at its place in the output. */
export class Route<P extends HydePage = HydePage> {
  readonly page: P
  readonly routeKey: string
  /** The key without the folders of its scope: `docs/setup` for `fr/docs/2.x/setup`. Its counterparts have the same. */
  readonly keyInScope: string
  /** From the output directory. */
  readonly outputPath: string
  /** Whether it gives way to any other route with its output, as the default home and 404 pages do. */
  readonly isFallback: boolean
  /** @internal The file that it would be without the `urls` settings. */
  readonly unmovedPath: string
  /** @internal Whether links name its folder, and not its `index.html`. */
  readonly endsInSlash: boolean
  readonly #kernel: HydeKernel = currentKernel()

  constructor(page: P, { fallback = false }: { fallback?: boolean } = {}) {
    if (!(page instanceof HydePage)) {
      throw new HydeError('A route needs a page.', { value: page, hint: 'Make one with InMemoryPage.make().' })
    }
    this.page = page
    this.isFallback = fallback
    this.routeKey = page.routeKey.normalize('NFC')
    this.keyInScope = this.scope.isDefault ? this.routeKey : page.keyInScope.normalize('NFC')
    this.outputPath = page.outputPath.normalize('NFC')
    this.unmovedPath = unmovedPathOf(page).normalize('NFC')
    this.endsInSlash = placementOf(page)?.endsInSlash ?? false
  }

  /** Whether the `urls` settings or an `addressPattern` have put it elsewhere than its route key says. */
  get isMoved(): boolean {
    return this.outputPath !== this.unmovedPath
  }

  get scope(): Scope {
    return this.#kernel.scopes.of(this.page)
  }

  /** Whether a host shows it for every missing address, at any depth. Its links then start from the site's base path. */
  get isNotFoundPage(): boolean {
    return this.outputPath.endsWith('404.html') && this.outputPath === this.scope.pathOf('404.html')
  }

  get sourcePath(): string | undefined {
    return this.page.sourcePath
  }

  /** Whether this is a file and no page: media, a static file, an extension's asset or a derived file. */
  get isAsset(): boolean {
    return this.page instanceof FilePage || this.page instanceof DerivedFile
  }

  /** Whether this is a web page of the site, and not an asset, a feed or the like. */
  get isHtml(): boolean {
    return !this.isAsset && this.outputPath.endsWith('.html')
  }

  /** Whether a key names this route: its own, its key in its scope, or that of the page whose place it took, as a README is `index`. */
  is(routeKey: string): boolean {
    if (this.routeKey === routeKey || this.keyInScope === routeKey) return true
    return this.#kernel.routes().findByKey(this.scope.pathOf(String(routeKey))) === this
  }

  /** Whether this is the route being rendered. */
  isActive(): boolean {
    return this.#kernel.currentRoute()?.routeKey === this.routeKey
  }

  /** The link from the page being rendered. */
  getLink(): string {
    return this.#kernel.relativeLink(this)
  }

  /** The absolute URL. */
  getUrl(): string {
    return this.#kernel.url(this)
  }

  toString(): string {
    return this.getLink()
  }
}

/** A subclass may give an output path of its own, and the settings then have no say. */
function placementOf(page: HydePage): Placement | undefined {
  const placement = page.urlPlacement
  return placement && placement.outputPath === page.outputPath ? placement : undefined
}

export const unmovedPathOf = (page: HydePage): string => (placementOf(page) ? `${page.routeKey}.html` : page.outputPath)
