import { posix } from 'node:path'
import type { Needs } from '../kernel/parts.ts'
import { isMarkdownFile } from '../sources/endings.ts'
import { withoutPrefixes } from '../sources/name-prefixes.ts'
import { folderOf, joinParts } from '../sources/paths.ts'
import type { Target } from './links.ts'
import type { Route } from './route.ts'
import type { RouteCollection } from './route-collection.ts'
import { decodePath, encodePath, isExternal, splitSuffix } from './url.ts'

/** Where a piece of content was written, and where its own page is published. */
export type ContentOrigin = { sourcePath?: string; outputPath?: string }

type SourceIndex = { version: number; exact: Map<string, Route>; unprefixed: Map<string, Route | undefined> }

/** Resolves the links that authors type in Markdown. */
export class ContentLinks {
  #index?: SourceIndex

  constructor(private readonly needs: Needs<'context' | 'links' | 'routes' | 'project'>) {}

  /** Turns a link as an author typed it into one that works from the page being rendered, or from anywhere. */
  resolve(link: string, { sourcePath, outputPath }: ContentOrigin, absolute: boolean): string {
    const { context, links } = this.needs
    const typed = link.trim()
    if (typed === '' || isExternal(link)) return absolute ? links.withScheme(link) : link
    const [path, suffix] = splitSuffix(typed)
    const linkTo = (target: Target): string => (absolute ? links.absoluteTo(target) : links.relativeTo(target))
    if (path === '') return absolute && outputPath ? links.absolute(`/${encodePath(outputPath)}`) + suffix : link

    const source = /%2f/i.test(path) ? undefined : this.#findSource(decodePath(path), sourcePath)
    if (source) return linkTo({ to: source, suffix })
    if (path.startsWith('/')) return linkTo(links.target(typed))

    const ownFolder = folderOf(outputPath ?? '')
    const [, steps = '', rest = ''] = /^((?:\.\.?(?:\/|$))*)(.*)$/s.exec(path) ?? []
    const folder = encodePath(posix.join(ownFolder, steps, './')).replace(/^\.\/$/, '')
    // It points out of the site, to a neighbour on the same host.
    if (folder.startsWith('../'))
      return absolute ? (URL.parse(link, links.absolute(outputPath ?? ''))?.href ?? link) : link
    const route = links.routeAt(posix.join(encodePath(ownFolder), path))
    const isOnOwnPage = !absolute && outputPath !== '404.html' && context.current.route?.outputPath === outputPath
    return !route && isOnOwnPage ? link : linkTo({ to: route ?? folder + rest, suffix })
  }

  /** The route of the source file that a link names, from the linking file, the source root or the project root. */
  #findSource(path: string, linkingFile: string | undefined): Route | undefined {
    if (!/\.\w+$|(^|\/)_/.test(path)) return undefined
    const { routes, project } = this.needs
    if (this.#index?.version !== routes.version) this.#index = indexBySource(routes)
    const { exact, unprefixed } = this.#index
    const bases = path.startsWith('/') || linkingFile === undefined ? [] : [folderOf(linkingFile)]
    const candidates = [...bases, project.belowSourceRoot(''), ''].map((base) =>
      posix.normalize(joinParts(base, path.replace(/^\/+/, ''))).normalize('NFC'),
    )
    return (
      candidates.map((candidate) => exact.get(candidate)).find(Boolean) ??
      candidates.map((candidate) => unprefixed.get(shortened(candidate))).find(Boolean)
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
    const short = shortened(path)
    if (!route.isAsset) unprefixed.set(short, unprefixed.has(short) ? undefined : route)
  }
  return index
}

function shortened(path: string): string {
  const ending = posix.extname(path)
  return withoutPrefixes(path.slice(0, path.length - ending.length)) + (isMarkdownFile(path) ? '.md' : ending)
}
