import * as v from 'valibot'
import type { Collection, HydeKernel, RouteCollection } from '../../api.ts'
import { configSchemas, escapeHtml, escapeXml, HydeExtension, InMemoryPage, Route } from '../../api.ts'
import { blogOf, type MarkdownPost } from '../blog/index.ts'

interface FeedConfig {
  enabled: boolean
  filename: string
  /** Further paths with the same feed, since feed readers do not follow a redirect's page. */
  aliases?: string[]
  title?: string
  description?: string
  /** How many of the newest posts are listed. The default is all. */
  limit?: number
  /** How many of the newest posts come with their whole text. */
  fullContent: number
}

declare module '@hyde/core' {
  interface HydeConfig {
    rss: FeedConfig
  }
  interface UserConfig {
    rss?: boolean | Partial<FeedConfig>
  }
}

const { switchable, text } = configSchemas
const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const schema = switchable({
  filename: v.optional(v.pipe(v.string(), v.nonEmpty()), 'feed.xml'),
  aliases: v.optional(v.array(v.pipe(v.string(), v.nonEmpty()))),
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
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('rss', schema, { textKeys: ['title', 'description'] })
  }

  override discoverRoutes(routes: RouteCollection): void {
    for (const site of this.kernel.scopes.sites) site.run(() => this.#addFeed(routes))
  }

  #addFeed(routes: RouteCollection): void {
    const { url, rss } = this.kernel.config
    const posts = blogOf(this.kernel)?.posts()
    if (!url || !rss.enabled || !posts?.length) return
    for (const identifier of new Set([rss.filename, ...(rss.aliases ?? [])])) {
      const page = InMemoryPage.make({ identifier, outputExtension: '', contents: () => this.#feed(posts) })
      routes.addRoute(new Route(page, { fallback: true }))
    }
  }

  async #feed(all: Collection<MarkdownPost>): Promise<string> {
    const { kernel } = this
    const { rss, name, description, language } = kernel.config
    const posts = all.filter((post) => kernel.routes().findRoute(post.routeKey)?.page === post).slice(0, rss.limit)
    this.#warnOfSharedGuids(posts)
    const items: string[] = []
    for (const post of posts) items.push(await item(post, language, items.length < rss.fullContent))
    const lines = [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<rss version="2.0" ${NAMESPACES.join(' ')}>`,
      '<channel>',
      element('title', rss.title ?? name),
      element('link', kernel.scopes.current.isDefault ? kernel.url() : kernel.url('/', { pretty: true })),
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

  /** A post that began as a copy of another may still have its `guid`. */
  #warnOfSharedGuids(posts: Iterable<MarkdownPost>): void {
    const seen = new Map<string, MarkdownPost>()
    for (const post of posts) {
      const guid = guidOf(post)
      const other = seen.get(guid)
      seen.set(guid, post)
      if (!other) continue
      const [typed, second] = post.matter.has('guid') ? [post, other] : [other, post]
      this.kernel.warn(
        `${second.sourcePath ?? second.routeKey} has this "guid" too, so feed readers show only one of the two posts.`,
        {
          ...typed.fields.locate('guid'),
          hint: 'Remove it from the post that is new.',
        },
      )
    }
  }
}

/** What feed readers know a post by. A `guid` that is no text, as WordPress's API gives, is left to views. */
function guidOf(post: MarkdownPost): string {
  const { guid } = post.matter
  return ((typeof guid === 'string' || typeof guid === 'number') && String(guid).trim()) || post.route.getUrl()
}

/** Readers take a guid for the post's address, unless they are told otherwise. */
const guidElement = (guid: string, url: string): string =>
  guid === url ? element('guid', url) : `<guid isPermaLink="false">${escapeXml(guid)}</guid>`

async function item(post: MarkdownPost, language: string, withContent: boolean): Promise<string> {
  const url = post.route.getUrl()
  const { description } = post
  const parts = [
    element('title', post.title),
    element('link', url),
    guidElement(guidOf(post), url),
    element('pubDate', post.date?.toDate().toUTCString()),
    element('dc:language', post.contentLanguage === language ? undefined : post.contentLanguage),
    ...post.allAuthors.map(({ name }) => element('dc:creator', name)),
    ...[...new Set([post.category, ...post.allCategories.slice(1), ...post.tags])].map((name) =>
      element('category', name),
    ),
    // Readers take a description for HTML, and ours is text.
    element('description', description && escapeHtml(description)),
    post.image ? `<media:thumbnail url="${escapeXml(post.image.getUrl())}"/>` : '',
    element('content:encoded', withContent ? await post.markdown?.toHtml({ absolute: true }) : undefined),
  ]
  return `<item>${parts.join('')}</item>`
}

/** An element that holds text, or nothing where there is no text. */
const element = (name: string, content: string | undefined): string =>
  content === undefined ? '' : `<${name}>${escapeXml(content)}</${name}>`
