import { switchable } from '../config/schema.ts'
import { HydeExtension } from '../extensions/hyde-extension.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { InMemoryPage } from '../pages/in-memory-page.ts'
import { MarkdownPost } from '../pages/markdown-post.ts'
import { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { element, XML_DECLARATION } from './xml.ts'

// The limit of the sitemap protocol.
const MOST_URLS = 50_000

/** `sitemap.xml`, and the `robots.txt` that points to it. */
export class SitemapExtension extends HydeExtension {
  #parts: Route[] = []

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('sitemap', switchable({}))
    await kernel.addConfigSection('robots', switchable({}))
  }

  override discoverRoutes(routes: RouteCollection): void {
    const { kernel } = this
    const { url, sitemap, robots, rss } = kernel.config
    if (robots.enabled) routes.addRoute(textRoute('robots.txt', () => this.#robots()))
    if (!url) {
      const missing = [sitemap.enabled && 'sitemap', rss.enabled && MarkdownPost.all().isNotEmpty() && 'feed'].filter(
        Boolean,
      )
      if (missing.length > 0) kernel.notice(`There is no ${missing.join(' or ')} until the config has a "url".`)
      return
    }
    if (!sitemap.enabled || routes.has('sitemap.xml')) return
    routes.addRoute(textRoute('sitemap.xml', () => this.#sitemap()))
    // A callback runs after every extension's hooks, when the number of pages is final.
    kernel.booted(() => this.#splitIfLarge(routes))
  }

  #splitIfLarge(routes: RouteCollection): void {
    if (routes.count() <= MOST_URLS) return
    const chunks = routes.filter(isListed).chunk(MOST_URLS)
    if (chunks.count() < 2) return
    this.#parts = chunks.map((chunk, index) => textRoute(`sitemap-${index + 1}.xml`, () => urlSet(chunk))).toArray()
    for (const part of this.#parts) routes.addRoute(part)
  }

  #sitemap(): string {
    if (this.#parts.length === 0) return urlSet(this.kernel.routes().filter(isListed))
    return document(
      'sitemapindex',
      this.#parts.map((part) => `<sitemap>${element('loc', part.getUrl())}</sitemap>`),
    )
  }

  #robots(): string {
    const sitemap = this.kernel.config.url && this.kernel.routes().findRoute('sitemap.xml')
    return `User-agent: *\nAllow: /\n${sitemap ? `\nSitemap: ${sitemap.getUrl()}\n` : ''}`
  }
}

function textRoute(path: string, contents: () => string): Route {
  return new Route(InMemoryPage.make({ identifier: path, outputExtension: '', contents }), { fallback: true })
}

const isListed = ({ isHtml, routeKey, page }: Route): boolean =>
  isHtml && routeKey !== '404' && page.fields.boolean('sitemap') !== false

function urlSet(routes: Iterable<Route>): string {
  const entries = [...routes].map((route) => {
    const date = route.page instanceof MarkdownPost ? route.page.date : undefined
    return `<url>${element('loc', route.getUrl())}${element('lastmod', date?.toISOString())}</url>`
  })
  return document('urlset', entries)
}

function document(root: string, entries: string[]): string {
  return `${XML_DECLARATION}\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`
}
