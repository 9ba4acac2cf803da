import type { HydeKernel, RouteCollection } from '../../api.ts'
import { configSchemas, escapeXml, HydeExtension, InMemoryPage, Route } from '../../api.ts'
import { blogOf } from '../blog/index.ts'

declare module '@hyde/core' {
  interface HydeConfig {
    sitemap: { enabled: boolean }
    robots: { enabled: boolean }
  }
  interface UserConfig {
    sitemap?: boolean | { enabled?: boolean }
    robots?: boolean | { enabled?: boolean }
  }
}

// The limit of the sitemap protocol.
const MAX_URLS = 50_000

/** `sitemap.xml`, and the `robots.txt` that points to it. */
export class SitemapExtension extends HydeExtension {
  static override readonly pure = true

  #parts: Route[] = []

  override async register(kernel: HydeKernel): Promise<void> {
    await Promise.all(['sitemap', 'robots'].map((name) => kernel.addConfigSection(name, configSchemas.switchable({}))))
  }

  override discoverRoutes(routes: RouteCollection): void {
    const { kernel } = this
    const { url, sitemap, robots, rss } = kernel.config
    if (robots.enabled) routes.addRoute(textRoute('robots.txt', () => this.#robots()))
    if (!url) {
      const hasFeed = rss?.enabled && blogOf(kernel)?.posts().isNotEmpty()
      const missing = [sitemap.enabled && 'sitemap', hasFeed && 'feed'].filter(Boolean)
      if (missing.length > 0) kernel.notice(`There is no ${missing.join(' or ')} until the config has a "url".`)
      return
    }
    if (!sitemap.enabled || routes.has('sitemap.xml')) return
    routes.addRoute(textRoute('sitemap.xml', () => this.#sitemap()))
    // A callback runs after every extension's hooks, when the number of pages is final.
    kernel.booted(() => this.#splitIfLarge(routes))
  }

  #splitIfLarge(routes: RouteCollection): void {
    if (routes.count() <= MAX_URLS) return
    const chunks = routes.filter((route) => isListed(route, this.kernel)).chunk(MAX_URLS)
    if (chunks.count() < 2) return
    this.#parts = [...chunks].map((chunk, index) => textRoute(`sitemap-${index + 1}.xml`, () => this.#urlSet(chunk)))
    for (const part of this.#parts) routes.addRoute(part)
  }

  #sitemap(): string {
    if (this.#parts.length === 0)
      return this.#urlSet(this.kernel.routes().filter((route) => isListed(route, this.kernel)))
    const entries = this.#parts.map((part) => `<sitemap>${locationOf(part)}</sitemap>`)
    return document('sitemapindex', entries)
  }

  #urlSet(routes: Iterable<Route>): string {
    const blog = blogOf(this.kernel)
    const entries = [...routes].map((route) => {
      const date = route.page.dateModified ?? (blog?.isPost(route.page) ? route.page.date : undefined)
      return `<url>${locationOf(route)}${date ? `<lastmod>${date.toISOString()}</lastmod>` : ''}</url>`
    })
    return document('urlset', entries)
  }

  #robots(): string {
    const sitemap = this.kernel.config.url && this.kernel.routes().findRoute('sitemap.xml')
    return `User-agent: *\nAllow: /\n${sitemap ? `\nSitemap: ${sitemap.getUrl()}\n` : ''}`
  }
}

function textRoute(path: string, contents: () => string): Route {
  return new Route(InMemoryPage.make({ identifier: path, outputExtension: '', contents }), { fallback: true })
}

function isListed(route: Route, { scopes }: HydeKernel): boolean {
  const { isHtml, page } = route
  if (!isHtml || route.is('404') || page.fields.boolean('sitemap') === false) return false
  if (!route.scope.isIndexed || scopes.originalOf(page)) return false
  // A sitemap names canonical addresses only. A page's own may be typed with or without its ending.
  return !page.matter.has('canonicalUrl') || withoutEnding(page.canonicalUrl ?? '') === withoutEnding(route.getUrl())
}

const withoutEnding = (url: string): string =>
  (URL.parse(url)?.href ?? url).replace(/#.*/, '').replace(/(\/index)?(\.html)?\/?$/, '')

const locationOf = (route: Route): string => `<loc>${escapeXml(route.getUrl())}</loc>`

function document(root: string, entries: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`
}
