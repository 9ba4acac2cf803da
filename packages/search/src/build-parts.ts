import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { encodePath, type HydeKernel, type RenderedSite, type Route } from '@hyde/core'
import manifest from '../package.json' with { type: 'json' }
import { type FinishedPart, IndexPart } from './index-part.ts'
import { IndexerPool } from './indexer-pool.ts'
import { pageTexts } from './page-texts.ts'
import { partOf } from './partition.ts'
import { searchDocument } from './search-document.ts'

// Pagefind holds about 70 KB for each page of an unfinished part.
const MAX_EARLY_PAGES = 5120

interface Options {
  count: number
  /** Give up, and return nothing, at a page that has a sort key. */
  stopsAtSortKey: boolean
}

/** Each part that has routes, in order. */
export async function buildParts(
  kernel: HydeKernel,
  site: RenderedSite,
  routes: readonly Route[],
  { count, stopsAtSortKey }: Options,
): Promise<FinishedPart[] | undefined> {
  const { cache, config } = kernel
  const { folder } = kernel.scopes.current
  // No page is being rendered, so a link is from the site's root.
  const urlOf = (route: Route): string => fromFolder(folder, kernel.relativeLink(route))
  const pool = new IndexerPool(config.language, (url) => routes.find((route) => urlOf(route) === url)?.sourcePath)
  const inputs = [manifest.name, manifest.version, pagefindVersion(), config.language]
  // Where no part can be in the cache, there is no need to see all its pages before Pagefind gets the first.
  const builtBefore = [...inputs, `${folder} built in ${count} parts`]
  const isFirstBuild = cache.getBytes(builtBefore) === undefined
  if (isFirstBuild) cache.setBytes(builtBefore, Uint8Array.of(1))
  const finished: Promise<FinishedPart>[] = []
  try {
    for (const round of roundsOf(routes, count, pool.size)) {
      // Reading stays just ahead of Pagefind, so that the text of a large site is never in memory at once.
      await finished.at(-1 - pool.size)
      const parts = new Map<number, IndexPart>()
      for await (const batch of pageTexts(kernel, site, [...round.keys()], pool)) {
        for (const [route, text] of batch) {
          if (stopsAtSortKey && text.hasSortKey) return undefined
          const number = round.get(route) as number
          const part = parts.get(number) ?? new IndexPart(number, cache, inputs, pool)
          parts.set(number, part)
          part.add(urlOf(route), searchDocument(route.page, text, config.language))
          if (isFirstBuild && finished.length === 0) part.startEarly()
        }
      }
      for (const [, part] of [...parts].sort(([a], [b]) => a - b)) {
        const files = part.finish()
        // The error is thrown where the files are awaited.
        files.catch(() => {})
        finished.push(files)
      }
    }
    return await Promise.all(finished)
  } finally {
    await pool.close()
  }
}

/** Pagefind takes the folder that holds its own for the site's root. */
function fromFolder(folder: string, link: string): string {
  if (folder === '') return link
  const start = `${encodePath(folder)}/`
  return link.startsWith(start) ? link.slice(start.length) || './' : '../'.repeat(folder.split('/').length) + link
}

/**
 * The routes to read together, each with its part. A part's last page is rendered near the end of a build, so the
 * first round has all parts if Pagefind can hold them until then, and else one for each indexer. Each later round is one part.
 */
function roundsOf(routes: readonly Route[], count: number, indexers: number): Map<Route, number>[] {
  const earlyParts = routes.length <= MAX_EARLY_PAGES ? count : indexers
  const rounds = Array.from({ length: count }, () => new Map<Route, number>())
  for (const route of routes) {
    const part = partOf(route, count)
    rounds[part < earlyParts ? 0 : part]?.set(route, part)
  }
  return rounds.filter(({ size }) => size > 0)
}

/** The package's `exports` hide its manifest, so it is read by its path. */
function pagefindVersion(): string {
  const require = createRequire(import.meta.url)
  return require(fileURLToPath(new URL('../package.json', import.meta.resolve('pagefind')))).version
}
