import { encodePath, HydePage, type RenderedSite, type Route } from '../../api.ts'
import { throwIfAny } from '../../engine/diagnostics/hyde-error.ts'
import type { Needs } from '../../engine/kernel/parts.ts'
import { findInMatter, type SourceLink } from '../../engine/pages/matter-links.ts'
import { linksInBody } from '../../engine/render/source-links.ts'
import { decodePath, filesTriedFor, isExternal } from '../../engine/routes/url.ts'
import { baseName } from '../../engine/sources/paths.ts'
import { type DeadLink, type Finding, nearestAnchor, nearestRoute } from './dead-links.ts'
import { scanHtml } from './scan-html.ts'

type LinkCheckNeeds = Needs<'config' | 'linkedFiles' | 'links' | 'renderer' | 'routes' | 'scopes' | 'steps'>

/** Follows every internal link of the rendered pages as a browser and a static host would. It never uses the network. */
export class LinkChecker {
  readonly #site: URL
  readonly #ids = new Map<string, Set<string>>()
  /** Links that cannot be judged until all pages are seen, by what they point to. */
  readonly #open = new Map<string, Finding>()
  readonly #sourceLinks = new Map<Route, SourceLink[]>()

  constructor(private readonly needs: LinkCheckNeeds) {
    this.#site = new URL(`${needs.config.url ?? 'https://site.invalid'}/`)
  }

  #add(route: Route, html: string): void {
    const { ids, references, base } = scanHtml(html)
    this.#ids.set(route.outputPath, ids)
    const own = this.#urlOf(route)
    const from = (base !== undefined && URL.parse(base, own.href)) || own
    for (const { link, kind } of references) {
      const place = this.#follow(link, from)
      if (!place) continue
      const { path, fragment, isInside } = place
      const target = isInside ? filesTriedFor(path).find((file) => this.needs.routes.findByOutputPath(file)) : undefined
      if (target !== undefined && (isTop(fragment) || this.#ids.get(target)?.has(fragment))) continue

      const key = `${path}#${fragment}`
      const finding = this.#open.get(key) ?? { kind, link, path, fragment, target, isInside, routes: new Set() }
      this.#open.set(key, finding)
      finding.routes.add(route)
    }
  }

  /** `generated` gives the paths of the output generators' files. It is called only if a link needs them. */
  async findDeadLinks(site: RenderedSite, generated: () => Promise<Iterable<string>>): Promise<DeadLink[]> {
    const errors = await this.needs.renderer.forEachRoute(async (route) => {
      if (route.outputPath.endsWith('.html')) this.#add(route, await site.read(route))
      // A feed has no links to check, but may still fail to render.
      else if (!route.isAsset) await site.read(route)
    })
    throwIfAny(errors)
    const { config, linkedFiles, steps } = this.needs
    for (const route of linkedFiles.published)
      if (route.outputPath.endsWith('.html')) this.#add(route, await site.read(route))
    // A later page may have published the file that an earlier one links to.
    for (const finding of this.#open.values()) {
      if (finding.isInside)
        finding.target ??= filesTriedFor(finding.path).find((file) => linkedFiles.findPublished(file))
    }
    const findings = [...this.#open.values()].filter(({ path, fragment, target }) => {
      const link = `/${path.replace(/^\//, '')}`
      if (config.validate.ignore.some((pattern) => matchesPattern(pattern, link, fragment))) return false
      if (target !== undefined && isTop(fragment)) return false
      // A fragment of a PDF or an image cannot be checked.
      return target === undefined || this.#ids.get(target)?.has(fragment) === false
    })
    const isGenerated = ({ path }: Finding): boolean =>
      steps.generators.some(({ directory }) => path.startsWith(directory))
    const files = new Set(findings.some(isGenerated) ? await generated() : [])
    const dead = findings.filter(({ path, target }) => target || !filesTriedFor(path).some((file) => files.has(file)))
    return oncePerPlace(dead.flatMap((finding) => this.#describe(finding)))
  }

  /** One row for each line of a source file that has the link, and one for all the pages that got it from elsewhere. */
  #describe(finding: Finding): DeadLink[] {
    const ids = this.#ids.get(finding.target ?? '')
    const kind = ids ? 'anchor' : finding.kind
    const target = `${finding.isInside ? '/' : ''}${finding.path}${finding.fragment && `#${finding.fragment}`}`
    const nearest = (ids ? nearestAnchor(finding, ids) : nearestRoute(this.needs, finding)) ?? null
    const row = (routes: Route[], { link, line, file: included }: SourceLink): DeadLink => {
      const file = included || (routes.length === 1 && routes[0]?.sourcePath) || null
      const pages = routes.map((route) => route.outputPath)
      const translation = ids && this.#translationLacking(finding, routes[0])
      return { kind, target, nearest, link, line: line ?? null, file, pages, ...(translation && { translation }) }
    }
    const places = [...finding.routes].map((route) => [route, this.#findInSource(route, finding)] as const)
    const elsewhere = places.flatMap(([route, found]) => (found.length > 0 ? [] : route))
    const rows = places.flatMap(([route, found]) => found.map((place) => row([route], place)))
    return elsewhere.length > 0 ? [...rows, row(elsewhere, { link: finding.link })] : rows
  }

  /** The link is right in the original, and only its copy in another language leads to other headings. */
  #translationLacking({ target = '', fragment }: Finding, from: Route | undefined): string | undefined {
    const { routes, scopes } = this.needs
    const [original, route] = [from && scopes.originalOf(from.page), routes.findByOutputPath(target)]
    const meant = original && route && scopes.of(original).counterpartOf(route)
    return meant && this.#ids.get(meant.outputPath)?.has(fragment) ? route?.sourcePath : undefined
  }

  #urlOf(route: Route): URL {
    return new URL(encodePath(route.outputPath), this.#site)
  }

  /** Where a link leads, or `undefined` if it leads to another site. */
  #follow(link: string, from: URL): Pick<Finding, 'path' | 'fragment' | 'isInside'> | undefined {
    const url = URL.parse(link, from.href)
    if (url?.origin !== this.#site.origin) return undefined
    const isInside = `${url.pathname}/`.startsWith(this.#site.pathname)
    // A full URL to another site on the same host is meant. A bare path that leaves the site is a mistake.
    if (!isInside && isExternal(link)) return undefined
    const path = decodePath(isInside ? url.pathname.slice(this.#site.pathname.length) : url.pathname).normalize('NFC')
    return { path, fragment: decodePath(url.hash.slice(1)).replace(/:~:.*/, ''), isInside }
  }

  #findInSource(route: Route, { path, fragment, target }: Finding): SourceLink[] {
    const { page, sourcePath } = route
    if (sourcePath === undefined) return []
    const links = this.#sourceLinks.get(route) ?? linksInBody(page)
    this.#sourceLinks.set(route, links)
    const leadsThere = ({ link }: SourceLink): boolean => {
      // A subclass may have a `linkTo` of its own.
      const isResolved = page.markdown && !link.startsWith('#')
      const resolved = isResolved ? HydePage.prototype.linkTo.call(page, link, { absolute: true }) : link
      const place = this.#follow(resolved, this.#urlOf(route))
      return place?.path === path && place.fragment === fragment
    }
    // A view makes links out of expressions and front matter. There, only the last part is sure to be as typed.
    const ending = target === undefined ? baseName(path.replace(/\/$/, '')) : `#${fragment}`
    const isMadeByView = ({ link }: SourceLink): boolean =>
      !page.markdown && link.includes('{{') && link.includes(ending)
    const isInMatter = (text: string): boolean =>
      text === ending || text.endsWith(target === undefined ? `/${ending}` : ending)
    const exact = new Map(links.filter(leadsThere).map((found) => [`${found.file} ${found.line} ${found.link}`, found]))
    if (exact.size > 0) return [...exact.values()]
    const guesses = [...links.filter(isMadeByView), ...findInMatter(page, isInMatter)]
    return guesses.sort((a, b) => sharedParts(b.link, path) - sharedParts(a.link, path)).slice(0, 1)
  }
}

/** A page that is shown in several languages has its dead link in each. */
function oncePerPlace(rows: DeadLink[]): DeadLink[] {
  const byPlace = new Map<unknown, DeadLink>()
  for (const row of rows) {
    const place = row.line === null ? row : `${row.file}:${row.line} ${row.link} ${row.translation}`
    const first = byPlace.get(place)
    if (first) first.pages.push(...row.pages)
    else byPlace.set(place, row)
  }
  return [...byPlace.values()]
}

const isTop = (fragment: string): boolean => fragment === '' || fragment.toLowerCase() === 'top'

/** How well a typed link fits a path: each shared part counts for it, and any other a little against it. */
function sharedParts(link: string, path: string): number {
  const [typed = [], real = []] = [link, path].map((text) =>
    text.split(/[/'"]/).filter((part) => /^[^{}]+$/.test(part)),
  )
  return typed.reduce((score, part) => score + (real.includes(part) ? 1 : -0.1), 0)
}

/** Whether a link matches a pattern of `validate.ignore`, in which `*` stands for anything. */
function matchesPattern(pattern: string, path: string, fragment: string): boolean {
  const source = pattern
    .replace(/^\/?/, '/')
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replaceAll('*', '.*')
  const matcher = new RegExp(`^${source}$`)
  return matcher.test(path) || matcher.test(`${path}#${fragment}`)
}
