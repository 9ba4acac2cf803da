import { posix } from 'node:path'
import type { DiagnosticDetails } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { LinkedFile } from '../pages/file-page.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import { folderOf } from '../sources/paths.ts'
import type { LinkSource } from './link-sources.ts'
import type { Target } from './links.ts'
import { type Route, unmovedPathOf } from './route.ts'
import { decodePath, encodePath, filesTriedFor, isExternal, splitSuffix } from './url.ts'

/** Where a piece of content was written, and the page that it is the body of. */
export interface ContentOrigin extends LinkSource {
  page?: HydePage
  locate(link: string): DiagnosticDetails
}

/** Resolves the links that authors type. A link that works leads to the same place under any `urls` settings. */
export class ContentLinks {
  constructor(
    private readonly needs: Needs<'context' | 'linkedFiles' | 'links' | 'linkSources' | 'scopedRoutes' | 'scopes'>,
  ) {}

  /** Turns a link as an author typed it into one that works from the page being rendered, or from anywhere. */
  resolve(link: string, origin: ContentOrigin, absolute: boolean): string {
    const { links } = this.needs
    const typed = link.trim()
    if (typed === '' || isExternal(link)) return absolute ? links.withScheme(link) : link
    const { page } = origin
    if (/^[?#]/.test(typed)) return absolute && page ? links.absolute(`/${encodePath(page.outputPath)}`) + typed : link

    const target = this.#targetOf(typed, origin)
    if (typeof target.to !== 'string' || typed.startsWith('/'))
      return absolute ? links.absoluteTo(target) : links.relativeTo(target)
    const home = page ? unmovedPathOf(page) : ''
    if (!absolute)
      return (!page && target.to.startsWith('../')) || this.#isBeingRenderedAt(home) ? link : links.relativeTo(target)
    // It may point out of the site, to a neighbour on the same host.
    const outside = target.to.startsWith('../') ? links.absoluteTo({ to: encodePath(home), suffix: '' }) : undefined
    return outside === undefined ? links.absoluteTo(target) : (URL.parse(link, outside)?.href ?? link)
  }

  /** For a page that is published as it is. A link keeps its bytes, unless it would then miss what it names. */
  follow(link: string, origin: ContentOrigin & { page: HydePage }): string {
    const { links } = this.needs
    const typed = link.trim()
    const isOffSite = isExternal(link) || (typed.startsWith('/') && !typed.startsWith(links.basePath))
    if (isOffSite || /^([?#]|$)/.test(typed)) return link
    const { page } = origin
    // A browser knows nothing of sources, so a route at the address comes before a file beside the page.
    const [atAddress] = typed.startsWith('/') ? [] : this.#placesOf(...splitSuffix(typed), page)
    const target = atAddress && typeof atAddress.to !== 'string' ? atAddress : this.#targetOf(typed, origin)
    const isInScope = !this.needs.scopes.of(page).isDefault
    const hasMoved = isInScope || (!typed.startsWith('/') && unmovedPathOf(page) !== page.outputPath)
    const leadsElsewhere = typeof target.to !== 'string' && (target.to.isMoved || target.to.page instanceof LinkedFile)
    if (!hasMoved && !leadsElsewhere) return link
    const followed = links.relativeTo(target)
    const base = `https://host${links.basePath}${encodePath(page.outputPath)}`
    const [meant, reached] = [followed, link].map((each) => decodePath(URL.parse(each, base)?.pathname ?? ''))
    return meant === reached ? link : followed
  }

  /** The file that a path from the site's root means, if it lies among the pages' sources. */
  findFileAt(path: string, { trusted }: LinkSource): Route | undefined {
    const { linkedFiles, scopes } = this.needs
    const inScopes = (file: string): string[] => scopes.current.chain.map((scope) => scope.pathOf(file))
    const files = trusted ? filesTriedFor(path.replace(/^\.?\//, '')).flatMap(inScopes) : []
    return files.map((file) => linkedFiles.findAt(file) ?? linkedFiles.findMovedFrom(file)).find(Boolean)
  }

  /** A route in the reader's scope, or else the path from the site's root at which a browser would look. */
  #targetOf(typed: string, origin: ContentOrigin): Target {
    const { context, scopedRoutes, scopes } = this.needs
    const { page } = origin
    if (page && !scopes.active && scopes.all.length > 1) return scopes.of(page).run(() => this.#targetOf(typed, origin))
    const target = this.#namedBy(typed, origin)
    const { to } = target
    if (typeof to === 'string') return target
    if (to.isAsset && to.sourcePath !== undefined && page) context.current.usedFiles?.linked.add(to.sourcePath)
    const nearest = scopedRoutes.nearest(to)
    return nearest.page === page && leadsOutTo(typed, origin, to) ? target : { ...target, to: nearest }
  }

  #namedBy(typed: string, origin: ContentOrigin): Target {
    const { links, linkSources } = this.needs
    const [path, suffix] = splitSuffix(typed)
    // An encoded slash is part of a name, and no file has such a name.
    const name = /%2f/i.test(path) ? undefined : decodePath(path)
    // `setup` and `setup.html` are first the address of a page, and only then the name of a file.
    const beside = name && /\.(?!html$)\w+$/.test(name) ? linkSources.findBeside(name, origin) : undefined
    const source = name && (beside ?? linkSources.findRoute(name, origin))
    if (source) return this.#copyAt([{ to: source, suffix }], origin) ?? { to: source, suffix }

    const places = path.startsWith('/') ? [links.target(typed)] : this.#placesOf(path, suffix, origin.page)
    const known = this.#copyAt(places, origin) ?? places.find(({ to }) => typeof to !== 'string')
    if (known || name === undefined) return known ?? (places[0] as Target)

    const to =
      linkSources.findFile(name, origin) ??
      places.map((place) => this.findFileAt(decodePath(place.to as string), origin)).find(Boolean) ??
      linkSources.findPage(name, origin)
    if (to) return { to, suffix }
    linkSources.warnIfRefused(name, origin, () => origin.locate(typed))
    return places[0] as Target
  }

  /** An old version shows its own copy of a media file. */
  #copyAt(places: Target[], origin: ContentOrigin): Target | undefined {
    for (const { to, suffix } of this.needs.scopes.active ? places : []) {
      if (typeof to !== 'string' && !to.isAsset) return undefined
      const copy = this.needs.linkSources.findCopy(typeof to === 'string' ? decodePath(to) : to.outputPath, origin)
      if (copy) return { to: copy, suffix }
    }
    return undefined
  }

  /** A relative link was written for the page's usual address, for the one that it has been moved to, or for its original's. */
  #placesOf(path: string, suffix: string, page: HydePage | undefined): Target[] {
    const [, steps = '', rest = ''] = /^((?:\.\.?(?:\/|$))*)(.*)$/s.exec(path) ?? []
    const [usual, actual] = [page ? folderOf(unmovedPathOf(page)) : '', folderOf(page?.outputPath ?? '')]
    const scope = page && this.needs.scopes.of(page)
    const unscoped =
      page && scope && !scope.isDefault
        ? [folderOf(page.keyInScope), folderOf(scope.withoutFolders(page.outputPath))]
        : []
    return [...new Set([usual, actual, ...unscoped])].map((own) => {
      const folder = encodePath(posix.join(own, steps, './')).replace(/^\.\/$/, '')
      const fromRoot = (own === usual || own === unscoped[0] ? '' : '/') + posix.join(encodePath(own), path)
      return { to: (!folder.startsWith('../') && this.needs.links.routeAt(fromRoot)) || folder + rest, suffix }
    })
  }

  /** A host shows the 404 page at any depth, so it is never at its own address. */
  #isBeingRenderedAt(outputPath: string): boolean {
    const { route } = this.needs.context.current
    return route?.outputPath === outputPath && !route.isNotFoundPage
  }
}

/** A link that was copied from a page's original never goes out of its folder to that original, so one that does means it. */
function leadsOutTo(typed: string, { sourcePath = '' }: LinkSource, original: Route): boolean {
  const file = posix.join(folderOf(sourcePath), decodePath(splitSuffix(typed)[0]))
  return file === original.sourcePath && folderOf(file) !== folderOf(sourcePath)
}
