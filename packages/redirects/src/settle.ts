import type { HydeKernel, Route } from '@hyde/core'
import { collapseChains } from './chains.ts'
import { reportLoop, reportObstacle, reportRival, warnOfDeadEnd } from './messages.ts'
import { percentDecode } from './percent-encoding.ts'
import { type Entry, isDeadEnd, leadsToTwin, type Redirect, suffixOf, type Target } from './redirect.ts'
import { isReal, realFilesOf, SiteFiles } from './site-files.ts'
import { pathOnSite } from './site-url.ts'
import { nameOf, type Source } from './source.ts'
import { firstStep, splitLink } from './targets.ts'

type FindObstacle = (source: Source, target: Target) => Route | undefined

/**
 * Whether an entry's page can be added before the routes are known. It waits if another page has its name, or may
 * yet get it: as a page, `/posts/` would keep the core from making the listing `posts` that it leads to.
 */
export function canBeAddedEarly(kernel: HydeKernel, { source, to }: Entry): boolean {
  const pages = kernel.pages()
  const { path } = splitLink(pathOnSite(kernel, String(to)) ?? String(to))
  const name = nameOf(source.file)
  const isTaken = pages.has(name) || pages.has(name ? `${name}/index` : 'index')
  return source.canBeFile && !isTaken && nameOf(percentDecode(path)) !== name
}

/** Checks the entries as a set, against the site and each other, and gives the redirects by their files. */
export function settle(kernel: HydeKernel, all: Entry[]): Map<string, Redirect> {
  const entries = all.filter((entry) => !isFulfilled(kernel, entry))
  const stated = entries.filter(({ givesWay }) => !givesWay)
  for (const entry of stated) removeDefaultPage(kernel, entry)
  const findObstacle = obstacleFinder(kernel)
  const byFile = chooseForEachFile(entries, findObstacle)
  // A stated entry that lost its file is followed too: it is an error unless it ends where the winner does.
  const steps = new Map([...stated, ...byFile.values()].map((entry) => [entry, firstStep(kernel, entry, byFile)]))
  const collapsed = collapseChains(steps, (cycle) => reportLoop(kernel, cycle))
  const routeKeys = [...kernel.routes()].filter(isReal).map(({ routeKey }) => routeKey)
  const redirects = new Map<string, Redirect>()

  for (const entry of steps.keys()) {
    const redirect = collapsed.get(entry)
    if (!redirect) continue
    const { source, target } = redirect
    const earlier = redirects.get(source.file)
    const obstacle = findObstacle(source, target)
    if (obstacle) reportObstacle(kernel, entry, obstacle)
    else if (!earlier) redirects.set(source.file, redirect)
    else if (!isSame(earlier, redirect)) reportRival(kernel, entry, byFile.get(source.file) as Entry)
    // In a chain, only the last entry is at fault.
    if (isDeadEnd(target) && steps.get(entry)?.place === target.place) warnOfDeadEnd(kernel, entry, routeKeys)
  }
  return redirects
}

/** Whether the `urls` settings have put the target at the old URL itself, which then needs no redirect. */
function isFulfilled(kernel: HydeKernel, entry: Entry): boolean {
  const route = kernel.routes().findByOutputPath(entry.source.file)
  return route?.isMoved === true && firstStep(kernel, entry, new Map()).place === route
}

/** Of the entries for one file the first counts. Those that give way come last, and get only what is free. */
function chooseForEachFile(entries: Entry[], findObstacle: FindObstacle): Map<string, Entry> {
  const byFile = new Map<string, Entry>()
  const claimed = new SiteFiles<Entry>()
  for (const entry of entries.toSorted((a, b) => Number(a.givesWay) - Number(b.givesWay))) {
    const { source, givesWay, to } = entry
    if (byFile.has(source.file)) continue
    if (givesWay && (claimed.inTheWayOf(source) || findObstacle(source, to as Target))) continue
    byFile.set(source.file, entry)
    claimed.add(source.file, entry)
  }
  return byFile
}

/** A page that the core made for want of another, such as the home page, gives way to a redirect to elsewhere. */
function removeDefaultPage(kernel: HydeKernel, { source, to }: Entry): void {
  if (typeof to === 'string') return
  for (const file of [source.file, source.twin]) {
    const route = file ? kernel.routes().findByOutputPath(file) : undefined
    if (route?.isFallback && route.keyInScope !== '404' && route !== to.place) kernel.routes().removeRoute(route)
  }
}

/** Finds the real route that a redirect would overwrite or shadow. */
function obstacleFinder(kernel: HydeKernel): FindObstacle {
  const files = realFilesOf(kernel.routes())
  return (source, target) => {
    const twin = source.twin ? kernel.routes().findByOutputPath(source.twin) : undefined
    return files.inTheWayOf(source) ?? (twin && isReal(twin) && !leadsToTwin({ source, target }) ? twin : undefined)
  }
}

const isSame = (a: Redirect, b: Redirect): boolean =>
  a.status === b.status && a.target.place === b.target.place && suffixOf(a.target) === suffixOf(b.target)
