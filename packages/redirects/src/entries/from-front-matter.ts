import { posix } from 'node:path'
import type { HydeKernel, Route, Scope } from '@hyde/core'
import type { Entry } from '../redirect.ts'
import { hasSchemeOrHost } from '../site-url.ts'
import { nameOf } from '../source.ts'
import { readSource } from './read-source.ts'

/** Hyde's own key, then Jekyll's and Hugo's. */
const KEYS = ['redirectFrom', 'redirect_from', 'aliases']

/** The old paths that pages name for themselves. A translation or an old version may have copied its original's. */
export function* readFrontMatter(kernel: HydeKernel): Generator<Entry> {
  const claimedIn = new Map<string, Scope>()
  for (const scope of kernel.scopes.all) {
    for (const route of kernel.routes()) {
      if (route.scope !== scope || kernel.scopes.originalOf(route.page)) continue
      for (const entry of KEYS.flatMap((key) => [...readKey(kernel, route, key)])) {
        if ((claimedIn.get(entry.source.file) ?? scope) !== scope) continue
        claimedIn.set(entry.source.file, scope)
        // An old version has the front matter of its day, and the site may use that address by now.
        yield scope.site === scope ? entry : { ...entry, givesWay: true }
      }
    }
  }
}

function* readKey(kernel: HydeKernel, route: Route, key: string): Generator<Entry> {
  const { matter, fields, trusted } = route.page
  // A page from outside the project may neither displace another nor stop the build.
  const origin = { givesWay: !trusted, locate: () => ({ ...fields.locate(key), value: undefined }) }

  for (const value of [matter.get(key) ?? []].flat()) {
    if (typeof value !== 'string' || value.trim() === '') {
      kernel.warn(`An entry of "${key}" is skipped: ${JSON.stringify(value)} is empty or not text.`, {
        ...origin.locate(),
        hint: `Give a path, like "${key}: /old-page".`,
      })
      continue
    }
    // Hugo reads an alias without a leading slash from the page's folder.
    const isRelative = key === 'aliases' && !value.startsWith('/') && !hasSchemeOrHost(value)
    const isFolder = route.isMoved && !/(^|\/)index$/.test(route.routeKey)
    const folder = posix
      .dirname(isFolder ? nameOf(route.outputPath) : route.outputPath)
      .replace(/[%?#]/g, encodeURIComponent)
    const source = readSource(kernel, isRelative ? posix.join(folder, value) : value, origin)
    if (source) yield { ...origin, source, to: { place: route, query: '', fragment: '' }, status: 301 }
  }
}
