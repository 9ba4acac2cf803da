import { posix } from 'node:path'
import type { Needs } from '../kernel/parts.ts'
import { folderOf, joinParts } from '../sources/paths.ts'
import type { Target } from './links.ts'
import type { Route } from './route.ts'
import type { RouteCollection } from './route-collection.ts'
import { decodePath, isExternal, splitSuffix } from './url.ts'

/** Where a piece of content was written, and where its own page is published. */
export interface ContentOrigin {
  sourcePath?: string
  outputPath?: string
}

interface SourceIndex {
  version: number
  exact: Map<string, Route>
  unprefixed: Map<string, Route | undefined>
}

/** Resolves the links that authors type in Markdown. */
export class ContentLinks {
  readonly #needs: Needs<'links' | 'routes' | 'project'>
  #index?: SourceIndex

  constructor(needs: Needs<'links' | 'routes' | 'project'>) {
    this.#needs = needs
  }

  /** Turns a link as an author typed it into one that works from the page being rendered, or from anywhere. */
  resolve(link: string, origin: ContentOrigin, absolute: boolean): string {
    const { links, routes } = this.#needs
    if (link === '' || isExternal(link)) return absolute ? links.withScheme(link) : link
    const [encoded, suffix] = splitSuffix(link)
    if (encoded === '') {
      return absolute && origin.outputPath ? links.absoluteTo({ path: origin.outputPath, suffix }) : link
    }

    const path = decodePath(encoded)
    const source = this.#findSource(path, origin.sourcePath)
    let target: Target
    if (source) {
      target = { path: source.outputPath, suffix, route: source }
    } else if (path.startsWith('/')) {
      target = links.target(link)
    } else {
      const fromRoot = posix.join(folderOf(origin.outputPath ?? ''), path)
      // It points out of the site, to a neighbour on the same host.
      if (/^\.\.(\/|$)/.test(fromRoot)) {
        return absolute ? (URL.parse(link, links.absolute(origin.outputPath ?? ''))?.href ?? link) : link
      }
      const route = routes.resolve(fromRoot)
      target = { path: route?.outputPath ?? fromRoot.replace(/^\.\/?$/, ''), suffix, route }
    }
    return absolute ? links.absoluteTo(target) : links.relativeTo(target)
  }

  /** The route of the source file that a link names, from the linking file, the source root or the project root. */
  #findSource(path: string, linkingFile: string | undefined): Route | undefined {
    if (!/\.\w+$|(^|\/)_/.test(path)) return undefined
    const { routes, project } = this.#needs
    if (this.#index?.version !== routes.version) this.#index = indexBySource(routes)
    const { exact, unprefixed } = this.#index
    const bases = path.startsWith('/') || linkingFile === undefined ? [] : [folderOf(linkingFile)]
    const candidates = [...bases, project.belowSourceRoot(''), ''].map((base) =>
      posix.normalize(joinParts(base, path.replace(/^\/+/, ''))).normalize('NFC'),
    )
    return (
      candidates.map((candidate) => exact.get(candidate)).find(Boolean) ??
      candidates.map((candidate) => unprefixed.get(withoutPrefixes(candidate))).find(Boolean)
    )
  }
}

function indexBySource(routes: RouteCollection): SourceIndex {
  const index: SourceIndex = { version: routes.version, exact: new Map(), unprefixed: new Map() }
  const { exact, unprefixed } = index
  for (const route of routes) {
    const path = route.sourcePath?.normalize('NFC')
    if (path === undefined || exact.has(path)) continue
    exact.set(path, route)
    // So that `setup.md` finds `01-setup.md`, unless two files could be meant.
    const short = withoutPrefixes(path)
    if (!route.isAsset) unprefixed.set(short, unprefixed.has(short) ? undefined : route)
  }
  return index
}

const withoutPrefixes = (path: string): string =>
  path.replace(/(?<=^|\/)(\d{4}-\d\d-\d\d-(\d\d-\d\d-)?|\d+[-_])/g, '').replace(/\.md$/i, '.md')
