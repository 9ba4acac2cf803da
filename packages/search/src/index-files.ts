import { createHash, hash } from 'node:crypto'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { GeneratedFile, HydeKernel, RenderedSite, Route } from '@hyde/core'
import manifest from '../package.json' with { type: 'json' }
import type { Outline } from './outline.ts'
import { searchDocument } from './search-document.ts'

export const INDEX_DIRECTORY = 'pagefind'
/** Raise this when an outline's shape or its aliases change, so that no cached one is used. */
const OUTLINE_FORMAT = 'outline 2'

/** The index of these routes: from the cache, or else from Pagefind. */
export async function indexFiles(
  kernel: HydeKernel,
  routes: readonly Route[],
  site: RenderedSite,
): Promise<GeneratedFile[]> {
  if (routes.length === 0) return []
  const { language } = kernel.config
  const documentOf = documentReader(kernel, site)
  // Only what Pagefind gets counts, so a new menu, footer or style sheet leaves the index as it is.
  const digest = createHash('sha1')
  for (const route of routes) {
    const { url, content } = await documentOf(route)
    digest.update(JSON.stringify([url, content.length])).update(content)
  }
  const inputs = [manifest.name, manifest.version, pagefindVersion(), language, digest.digest('hex')]
  const stored = await kernel.cache.remember(inputs, async () => {
    const { runPagefind } = await import('./run-pagefind.ts')
    const files = await runPagefind(routes, language, documentOf)
    return files.map(({ path, content }) => ({ path, base64: Buffer.from(content).toString('base64') }))
  })
  return stored.map(({ path, base64 }) => ({ path, contents: Buffer.from(base64, 'base64') }))
}

/** Documents are made again when needed, since a large site's would fill the memory. Each page is parsed only once. */
function documentReader(
  kernel: HydeKernel,
  site: RenderedSite,
): (route: Route) => Promise<{ url: string; content: string }> {
  const { language } = kernel.config
  const outlines = new Map<string, Outline>()
  return async (route) => {
    const html = await site.read(route)
    const key = hash('sha1', html)
    const parse = async (): Promise<Outline> => (await import('./outline.ts')).outlineOf(html, language)
    const inputs = [manifest.name, manifest.version, OUTLINE_FORMAT, language, key]
    const outline = outlines.get(key) ?? (await kernel.cache.remember(inputs, parse))
    outlines.set(key, outline)
    // No page is being rendered, so the link is from the site's root.
    return { url: kernel.relativeLink(route), content: searchDocument(route.page, html, outline, language) }
  }
}

/** The package's `exports` hide its manifest, so it is read by its path. */
function pagefindVersion(): string {
  const require = createRequire(import.meta.url)
  return require(fileURLToPath(new URL('../package.json', import.meta.resolve('pagefind')))).version
}
