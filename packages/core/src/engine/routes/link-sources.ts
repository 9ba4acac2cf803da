import { posix, resolve } from 'node:path'
import type { DiagnosticDetails } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Scopes } from '../scopes/scopes.ts'
import { copyOf, pathsMeantBy } from '../scopes/stand-ins.ts'
import { isMarkdownFile } from '../sources/endings.ts'
import { withoutPrefixes } from '../sources/name-prefixes.ts'
import { joinParts } from '../sources/paths.ts'
import { Route } from './route.ts'
import type { RouteCollection } from './route-collection.ts'

/** The text that a link stands in. Only the site's own text can publish a file. */
export interface LinkSource {
  /** From the project root. */
  readonly sourcePath?: string
  readonly trusted: boolean
}

type SourceIndex = { version: number; exact: Map<string, Route>; unprefixed: Map<string, Route | undefined> }

const isFromFile = (path: string, { sourcePath }: LinkSource): boolean =>
  !path.startsWith('/') && sourcePath !== undefined

/** Finds what a link names on disk, as an editor would. Paths are not percent-encoded. */
export class LinkSources {
  #index?: SourceIndex

  constructor(
    private readonly needs: Needs<'diagnostics' | 'linkedFiles' | 'project' | 'routes' | 'scopedSources' | 'scopes'>,
  ) {}

  /** The route that is made from the file, such as a page or a media file. */
  findRoute(path: string, from: LinkSource): Route | undefined {
    if (!/\.\w+$|(^|\/)_/.test(path)) return undefined
    return this.#findAny(this.#candidates(path, from))
  }

  /** The page that a path means if its ending is left out or is `.html`, or if it names a folder. */
  findPage(path: string, from: LinkSource): Route | undefined {
    const [name, { sourcePath }] = [path.replace(/\.html$/, ''), from]
    const files = isFromFile(name, from) ? this.#meant(name, sourcePath, from) : this.#belowSourceRoot(name, from)
    const stems = files.map((file) => file.replace(/\/$|^\.\/?$/, ''))
    return this.#findAny(
      stems.flatMap((stem) => [`${stem}.md`, joinParts(stem, 'index.md'), joinParts(stem, 'README.md')]),
    )
  }

  /** The file at the path from the linking file, if it may be published. */
  findBeside(path: string, from: LinkSource): Route | undefined {
    if (!isFromFile(path, from) || isMarkdownFile(path)) return undefined
    return this.#findFile(this.#meant(path, from.sourcePath, from), from)
  }

  /** The copy that the linking file's scope keeps of the media or static file at a path of the output. */
  findCopy(outputPath: string, from: LinkSource): Route | undefined {
    const standIns = this.needs.scopedSources.standInsOf(from.sourcePath)
    if (!standIns?.copies.length) return undefined
    const copies = this.needs.project.fileDirectories.flatMap(({ directory, outputDirectory: folder }) => {
      const isBelow = folder === '' || outputPath.startsWith(`${folder}/`)
      const name = outputPath.slice(folder.length).replace(/^\//, '')
      return (isBelow && copyOf(posix.normalize(joinParts(directory, name)), standIns)) || []
    })
    return this.#findFile(copies, from)
  }

  /** Like `findBeside`, but the path may also be from the source root or the project root. */
  findFile(path: string, from: LinkSource): Route | undefined {
    return this.#findFile(this.#candidates(path, from), from)
  }

  /** Warns if the path names a file that no link may publish, and tells whether it did. */
  warnIfRefused(path: string, from: LinkSource, locate: () => DiagnosticDetails): boolean {
    if (!from.trusted) return false
    for (const file of isFromFile(path, from)
      ? this.#meant(path, from.sourcePath, from)
      : this.#candidates(path, from)) {
      const found = this.needs.linkedFiles.find(this.#canonical(file))
      if (!found || found instanceof Route) continue
      const details = { ...locate(), hint: found.hint, extension: undefined }
      this.needs.diagnostics.warn(`The link to ${path} does not publish that file: ${found.reason}.`, details)
      return true
    }
    return false
  }

  #candidates(path: string, from: LinkSource): string[] {
    const fromRoots = (rest: string): string[] => [
      ...this.#belowSourceRoot(rest, from),
      ...this.#meant(rest, undefined, from),
    ]
    if (!isFromFile(path, from)) return fromRoots(path)
    // An included file's `_media/a.png` has the way to that file before it.
    const inner = [...path.matchAll(/(?<=\/)_[^/]+\//g)].map(({ index }) => path.slice(index))
    return [...this.#meant(path, from.sourcePath, from), ...[path, ...inner].flatMap(fromRoots)]
  }

  #belowSourceRoot(path: string, from: LinkSource): string[] {
    return this.#meant(joinParts(this.needs.project.belowSourceRoot(''), path.replace(/^\/+/, '')), undefined, from)
  }

  /** The path starts at the folder of `file`, or else at the project root. */
  #meant(path: string, file: string | undefined, { sourcePath }: LinkSource): string[] {
    const standIns = this.needs.scopedSources.standInsOf(sourcePath)
    return pathsMeantBy(path.replace(/^\/+/, ''), file, standIns).map((meant) => meant.normalize('NFC'))
  }

  #findFile(candidates: string[], { trusted }: LinkSource): Route | undefined {
    for (const file of trusted ? candidates.map((path) => this.#canonical(path)) : []) {
      const found = this.#current.exact.get(file) ?? this.needs.linkedFiles.find(file)
      if (found instanceof Route) return found
    }
    return undefined
  }

  /** From a source directory outside the project, a path may lead back into it. */
  #canonical(path: string): string {
    const { project } = this.needs
    return path.startsWith('../') ? project.shown(resolve(project.root, path)) : path
  }

  #findAny(candidates: string[]): Route | undefined {
    const { exact, unprefixed } = this.#current
    return (
      candidates.map((candidate) => exact.get(candidate)).find(Boolean) ??
      candidates.map((candidate) => unprefixed.get(shortened(candidate))).find(Boolean)
    )
  }

  get #current(): SourceIndex {
    const { routes } = this.needs
    if (this.#index?.version !== routes.version) this.#index = indexBySource(routes, this.needs.scopes)
    return this.#index
  }
}

function indexBySource(routes: RouteCollection, scopes: Scopes): SourceIndex {
  const index: SourceIndex = { version: routes.version, exact: new Map(), unprefixed: new Map() }
  const { exact, unprefixed } = index
  for (const route of routes) {
    const path = route.sourcePath?.normalize('NFC')
    if (path === undefined || exact.has(path) || scopes.originalOf(route.page)) continue
    exact.set(path, route)
    // So that `setup.md` finds `01-setup.md`, unless two files could be meant.
    const short = shortened(path)
    if (!route.isAsset) unprefixed.set(short, unprefixed.has(short) ? undefined : route)
  }
  return index
}

function shortened(path: string): string {
  const ending = posix.extname(path)
  return withoutPrefixes(path.slice(0, path.length - ending.length)) + (isMarkdownFile(path) ? '.md' : ending)
}
