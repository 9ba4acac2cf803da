import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { GeneratedFile, HydeKernel, RenderedSite, Route } from '@hyde/core'
import manifest from '../package.json' with { type: 'json' }

export const INDEX_DIRECTORY = 'pagefind'

/** The index of these routes: from the cache, or else from Pagefind. */
export async function indexFiles(
  kernel: HydeKernel,
  routes: readonly Route[],
  site: RenderedSite,
): Promise<GeneratedFile[]> {
  if (routes.length === 0) return []
  const { language } = kernel.config
  const digest = createHash('sha256')
  for (const route of routes) {
    const html = await site.read(route)
    const { fields, identifier } = route.page
    digest.update(JSON.stringify([kernel.relativeLink(route), fields.text('title'), identifier, html.length]))
    digest.update(html)
  }
  const inputs = [manifest.name, manifest.version, pagefindVersion(), language, digest.digest('hex')]
  const stored = await kernel.cache.remember(inputs, async () => {
    const [{ searchDocument }, { runPagefind }] = await Promise.all([
      import('./search-document.ts'),
      import('./run-pagefind.ts'),
    ])
    const files = await runPagefind(routes, language, async (route) => ({
      // No page is being rendered, so the link is from the site's root.
      url: kernel.relativeLink(route),
      content: searchDocument(route.page, await site.read(route)),
    }))
    return files.map(({ path, content }) => ({ path, base64: Buffer.from(content).toString('base64') }))
  })
  return stored.map(({ path, base64 }) => ({ path, contents: Buffer.from(base64, 'base64') }))
}

/** The package's `exports` hide its manifest, so it is read by its path. */
function pagefindVersion(): string {
  const require = createRequire(import.meta.url)
  return require(fileURLToPath(new URL('../package.json', import.meta.resolve('pagefind')))).version
}
