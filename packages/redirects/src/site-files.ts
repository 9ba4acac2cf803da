import type { Route } from '@hyde/core'
import { RedirectPage } from './redirect-page.ts'
import type { Source } from './source.ts'

export const isReal = (route: Route): boolean => !(route.page instanceof RedirectPage)

/** Whether an old URL may have meant it: not the 404 page, the theme's own files, or a file for the host. */
export const isDestination = (route: Route): boolean =>
  isReal(route) &&
  route.keyInScope !== '404' &&
  !(route.isAsset && (route.sourcePath === undefined || /^[._]/.test(route.outputPath)))

/** The files of a site, each with what it belongs to. Letter case is ignored, as macOS and Windows ignore it. */
export class SiteFiles<Owner> {
  readonly #files = new Map<string, Owner>()
  readonly #folders = new Map<string, Owner>()

  add(file: string, owner: Owner): void {
    this.#files.set(file.toLowerCase(), owner)
    for (const folder of foldersOf(file.toLowerCase())) this.#folders.set(folder, owner)
  }

  /** What keeps a source's file from being written: that file, a folder of its name, or a file where it needs a folder. */
  inTheWayOf(source: Source): Owner | undefined {
    const file = source.file.toLowerCase()
    const above = foldersOf(file).map((folder) => this.#files.get(folder))
    return this.#files.get(file) ?? this.#folders.get(file) ?? above.find(Boolean)
  }
}

export function realFilesOf(routes: Iterable<Route>): SiteFiles<Route> {
  const files = new SiteFiles<Route>()
  for (const route of routes) if (isReal(route)) files.add(route.outputPath, route)
  return files
}

const foldersOf = (file: string): string[] => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index))
