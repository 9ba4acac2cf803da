import { HydeError, nearest, type Route } from '../../api.ts'
import { plural } from '../../engine/diagnostics/format.ts'
import type { Needs } from '../../engine/kernel/parts.ts'
import { withoutPrefixes } from '../../engine/sources/name-prefixes.ts'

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
  /** The source of the translation that lacks the anchor, where an untranslated page links to one. */
  translation?: string
}

export function deadLinkError({
  kind,
  link,
  target,
  file,
  line,
  pages,
  nearest: match,
  translation,
}: DeadLink): HydeError {
  if (translation) {
    const hint = `Give the translated heading the id of the original, with {${target.slice(target.indexOf('#'))}} at its end.`
    const message = `Dead anchor: on ${pages[0]}, ${link} leads to ${translation}, which lacks it.`
    return new HydeError(message, { file: file ?? undefined, line: line ?? undefined, hint })
  }
  const others = pages.length > 1 ? ` and ${plural(pages.length - 1, 'other page')}` : ''
  const otherwise = 'Correct it. If something else serves it, add it to validate.ignore in the config.'
  const message = `Dead ${kind}: ${line === null ? target : link}${file === null ? `, on ${pages[0]}${others}` : ''}`
  const hint = match ? `Did you mean "${match}"?` : `${others && 'Look in the layouts and the config. '}${otherwise}`
  return new HydeError(message, { file: file ?? undefined, line: line ?? undefined, hint })
}

export function nearestAnchor({ path, fragment }: Finding, ids: Set<string>): string | undefined {
  const id = nearest(fragment, ids) ?? [...ids].find((known) => known.startsWith(fragment.toLowerCase()))
  return id && `/${path}#${id}`
}

export function nearestRoute(needs: Needs<'links' | 'routes'>, { path, isInside }: Finding): string | undefined {
  // A link to a source file that is not there stays as typed: `_docs/01-setpu.md`.
  const key = withoutPrefixes(path.replace(/^[/_]+|\.(html|md|markdown|edge)$|\/$/gi, ''))
  const moved = isInside ? needs.routes.resolve(path) : undefined
  const route = moved?.isMoved ? moved : needs.routes.findRoute(nearest(key, needs.routes.keys()) ?? '')
  const address = route?.endsInSlash ? route.outputPath.slice(0, -'index.html'.length) : route?.outputPath
  return route && `${isInside ? '/' : needs.links.basePath}${address}`
}
