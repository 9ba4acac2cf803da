import * as v from 'valibot'
import { switchable, text } from '../config/schema.ts'
import { HydeExtension } from '../extensions/hyde-extension.ts'
import { escapeHtml } from '../html/escape.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { InMemoryPage } from '../pages/in-memory-page.ts'
import { MarkdownPost } from '../pages/markdown-post.ts'
import { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { element, escapeXml, XML_DECLARATION } from './xml.ts'

const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const schema = switchable({
  filename: v.optional(v.pipe(v.string(), v.nonEmpty()), 'feed.xml'),
  title: v.optional(text),
  description: v.optional(text),
  limit: v.optional(count),
  fullContent: v.optional(count, 20),
})

const NAMESPACES = [
  'xmlns:atom="http://www.w3.org/2005/Atom"',
  'xmlns:content="http://purl.org/rss/1.0/modules/content/"',
  'xmlns:dc="http://purl.org/dc/elements/1.1/"',
  'xmlns:media="http://search.yahoo.com/mrss/"',
]

/** The RSS 2.0 feed of the posts. */
export class FeedExtension extends HydeExtension {
  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('rss', schema)
  }

  override discoverRoutes(routes: RouteCollection): void {
    const { url, rss } = this.kernel.config
    if (!url || !rss.enabled || MarkdownPost.all().isEmpty()) return
    const page = InMemoryPage.make({ identifier: rss.filename, outputExtension: '', contents: () => this.#feed() })
    routes.addRoute(new Route(page, { fallback: true }))
  }

  async #feed(): Promise<string> {
    const { kernel } = this
    const { rss, name, description, language } = kernel.config
    const posts = MarkdownPost.getLatestPosts()
      .filter((post) => kernel.routes().findRoute(post.routeKey)?.page === post)
      .slice(0, rss.limit)
    const items: string[] = []
    for (const post of posts) items.push(await item(post, items.length < rss.fullContent))
    const lines = [
      XML_DECLARATION,
      `<rss version="2.0" ${NAMESPACES.join(' ')}>`,
      '<channel>',
      element('title', rss.title ?? name),
      element('link', kernel.url()),
      element('description', rss.description ?? description ?? name),
      element('language', language),
      // The newest post's date and not the clock's, so that the same sources give the same feed.
      element('lastBuildDate', posts.first()?.date?.toDate().toUTCString()),
      `<atom:link href="${escapeXml(kernel.url(rss.filename))}" rel="self" type="application/rss+xml"/>`,
      ...items,
      '</channel>',
      '</rss>\n',
    ]
    return lines.filter(Boolean).join('\n')
  }
}

async function item(post: MarkdownPost, withContent: boolean): Promise<string> {
  const url = post.route.getUrl()
  const { description } = post
  const parts = [
    element('title', post.title),
    element('link', url),
    element('guid', url),
    element('pubDate', post.date?.toDate().toUTCString()),
    element('dc:creator', post.author?.name),
    ...[...new Set([post.category, ...post.tags])].map((name) => element('category', name)),
    // Readers take a description for HTML, and ours is text.
    element('description', description && escapeHtml(description)),
    post.image ? `<media:thumbnail url="${escapeXml(post.image.getUrl())}"/>` : '',
    element('content:encoded', withContent ? await post.markdown?.toHtml({ absolute: true }) : undefined),
  ]
  return `<item>${parts.join('')}</item>`
}
