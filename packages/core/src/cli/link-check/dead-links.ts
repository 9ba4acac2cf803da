import { HydeError, nearest, type Route } from '../../api.ts'
import { plural } from '../../engine/diagnostics/format.ts'
import type { Needs } from '../../engine/kernel/parts.ts'
import type { SourceLink } from './source-links.ts'

/** One target that may not exist, with the pages that link to it. */
export interface Finding {
  kind: 'link' | 'image'
  /** As it stands in the first of those pages. */
  link: string
  path: string
  fragment: string
  /** The output file, where only the fragment is in doubt. */
  target: string | undefined
  isInside: boolean
  routes: Set<Route>
}

/** A row of `hyde validate --json`. */
export interface DeadLink {
  kind: 'link' | 'anchor' | 'image'
  /** As it was typed, or else as it was rendered. */
  link: string
  /** From the site's root. */
  target: string
  /** The source file, unless the link comes from a layout or the config. */
  file: string | null
  line: number | null
  /** The output files that hold the link. */
  pages: string[]
  nearest: string | null
}

/** One for each source file that has the link, and one for all the pages that got it from elsewhere. */
export function describeDeadLinks(
  needs: Needs<'links' | 'routes'>,
  finding: Finding,
  ids: Set<string> | undefined,
  findInSource: (route: Route) => SourceLink | undefined,
): DeadLink[] {
  const { path, fragment, target, isInside, routes } = finding
  const shared = {
    kind: target === undefined ? finding.kind : ('anchor' as const),
    target: `${isInside ? '/' : ''}${path}${fragment && `#${fragment}`}`,
    nearest: (ids ? nearestAnchor(finding, ids) : nearestRoute(needs, finding)) ?? null,
  }
  const dead: DeadLink[] = []
  const elsewhere: Route[] = []
  for (const route of routes) {
    const found = route.sourcePath === undefined ? undefined : findInSource(route)
    if (!found) elsewhere.push(route)
    else
      dead.push({
        ...shared,
        link: found.link,
        line: found.line ?? null,
        file: route.sourcePath ?? null,
        pages: [route.outputPath],
      })
  }
  if (elsewhere.length === 0) return dead
  const file = elsewhere.length === 1 ? (elsewhere[0]?.sourcePath ?? null) : null
  return [
    ...dead,
    { ...shared, link: finding.link, file, line: null, pages: elsewhere.map((route) => route.outputPath) },
  ]
}

export function deadLinkError({ kind, link, target, file, line, pages, nearest: match }: DeadLink): HydeError {
  const others = pages.length > 1 ? ` and ${plural(pages.length - 1, 'other page')}` : ''
  const otherwise = 'Correct it. If something else serves it, add it to validate.ignore in the config.'
  return new HydeError(
    `Dead ${kind}: ${line === null ? target : link}${file === null ? `, on ${pages[0]}${others}` : ''}`,
    {
      file: file ?? undefined,
      line: line ?? undefined,
      hint: match
        ? `Did you mean "${match}"?`
        : others
          ? `Look in the layouts and the config. ${otherwise}`
          : otherwise,
    },
  )
}

function nearestAnchor({ path, fragment }: Finding, ids: Set<string>): string | undefined {
  const id = nearest(fragment, ids) ?? [...ids].find((known) => known.startsWith(fragment.toLowerCase()))
  return id && `/${path}#${id}`
}

function nearestRoute({ links, routes }: Needs<'links' | 'routes'>, { path, isInside }: Finding): string | undefined {
  // A link to a source file that is not there stays as typed: `_docs/01-setpu.md`.
  const key = path.replace(/^[/_]+|\.(html|md|edge)$|\/$/gi, '').replace(/(?<=^|\/)(\d{4}-\d\d-\d\d|\d+)[-_]/g, '')
  const route = routes.findRoute(nearest(key, routes.keys()) ?? '')
  return route && `${isInside ? '/' : links.basePath}${route.outputPath}`
}
