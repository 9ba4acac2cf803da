import * as v from 'valibot'
import { configSchemas, escapeHtml, HydeExtension, type HydeKernel, type HydePage, scriptJson } from '../../api.ts'
import { blogOf, type MarkdownPost } from '../blog/index.ts'
import { Theme } from '../theme/index.ts'

declare module '@hyde/core' {
  interface HydeConfig {
    /** The attributes of a `<meta>` tag for every page. */
    meta: Record<string, string>[]
  }
  interface HydeServices {
    /** The absolute URL of a picture for link previews, for a page that names no image. */
    socialImage: (page: HydePage) => string | undefined
  }
  interface UserConfig {
    /** The attributes of each `<meta>` tag, or just names and contents. */
    meta?: readonly Record<string, string>[] | Record<string, string>
  }
}

const SCHEMA_ORG = 'https://schema.org'
const attributeName = v.pipe(v.string(), v.regex(/^[a-z][\w:-]*$/i, 'Expected the name of an attribute'))
const byName = v.pipe(
  v.record(v.string(), configSchemas.text),
  v.transform((contents) => Object.entries(contents).map(([name, content]) => meta(name, content))),
)
const schema = v.lazy((tags) => (Array.isArray(tags) ? v.array(v.record(attributeName, configSchemas.text)) : byName))

type Attributes = Readonly<Record<string, string | undefined>>

/** Fills the `head` slot with the description, the canonical link, Open Graph and JSON-LD. */
export class MetadataExtension extends HydeExtension {
  static override readonly pure = true

  readonly #theme = new Theme(this.kernel)

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigKey('meta', v.optional(schema, []), { textKeys: ['*'] })
    kernel.views.addToSlot('head', (page) => this.#head(page), { priority: 0 })
  }

  #head(page: HydePage): string {
    const { kernel } = this
    const { config } = kernel
    const post = blogOf(kernel)?.isPost(page) ? page : undefined
    const isNotFound = hasKey(kernel, page, '404')
    const isIndexable = !isNotFound && !page.isDraft && kernel.scopes.current.isIndexed
    const title = this.#theme.titleOf(page)
    const url = isNotFound ? undefined : page.canonicalUrl
    const canonical = isNotFound ? undefined : (url ?? kernel.scopes.originalOf(page)?.getLink())
    const heroText = [page.matter.get('hero.tagline'), page.matter.get('hero.text')].find(
      (text) => typeof text === 'string',
    )
    const description = page.description ?? heroText ?? config.description
    const modified = page.dateModified?.toISOString()
    const image =
      imageOf(kernel, page, post) ?? (kernel.has('socialImage') ? kernel.get('socialImage')(page) : undefined)

    const own = [
      meta('description', description),
      meta('author', post?.allAuthors.map(({ name }) => name).join(', ')),
      meta('robots', isIndexable ? undefined : 'noindex'),
      meta('og:type', post ? 'article' : 'website'),
      meta('og:title', title),
      meta('og:description', description),
      meta('og:url', url),
      meta('og:image', image),
      meta('og:image:alt', image && post?.image?.altText),
      meta('article:published_time', post?.date?.toISOString()),
      meta('article:modified_time', modified),
      meta('article:section', post?.category),
      ...(post?.tags ?? []).map((tag) => meta('article:tag', tag)),
      meta('twitter:card', image && 'summary_large_image'),
    ].filter(({ content }) => content)
    const defaults = [meta('og:site_name', config.name), meta('twitter:card', 'summary')]
    const feed = config.rss?.enabled
      ? kernel.routes().findByOutputPath(kernel.scopes.current.site.pathOf(config.rss.filename))
      : undefined
    const inLanguage = page.contentLanguage === config.language ? undefined : page.contentLanguage
    const shared = { url, description, image, dateModified: modified, inLanguage }
    const data = post ? postData(post, shared) : pageData(kernel, page, title, shared)

    const feedTitle = config.rss?.title ?? config.name
    const tags = [
      ...firstOfEach([own, config.meta, defaults]).map((attributes) => tag('meta', attributes)),
      canonical && tag('link', { rel: 'canonical', href: canonical }),
      feed && tag('link', { rel: 'alternate', type: 'application/rss+xml', title: feedTitle, href: feed.getLink() }),
      data && `<script type="application/ld+json">${scriptJson({ '@context': SCHEMA_ORG, ...data })}</script>`,
    ]
    return tags.filter(Boolean).join('\n')
  }
}

const hasKey = (kernel: HydeKernel, page: HydePage, routeKey: string): boolean =>
  page.routeKey === routeKey || kernel.routes().findRoute(routeKey)?.page === page

/** Crawlers cannot use an image whose address is relative. On a page that is no post, `image` may mean anything. */
function imageOf(kernel: HydeKernel, page: HydePage, post: MarkdownPost | undefined): string | undefined {
  const source = post ? post.image?.source : (page.fields.asTyped('image') ?? page.fields.asTyped('cover'))
  if (typeof source !== 'string') return undefined
  const isRemote = /^(https?:)?\/\//i.test(source)
  if (!isRemote && !kernel.config.url) return undefined
  return post ? post.image?.getUrl() : isRemote ? source : kernel.findAsset(source, page)?.getUrl()
}

const meta = (name: string, content: string | undefined): Attributes =>
  /^(og|article|fb):/.test(name) ? { property: name, content } : { name, content }

/** A tag of an earlier group takes the place of later groups' tags of that name. */
function firstOfEach(groups: readonly (readonly Attributes[])[]): Attributes[] {
  const nameOf = ({ name, property }: Attributes): string | undefined => name ?? property
  const kept: Attributes[] = []
  for (const group of groups) {
    const taken = new Set(kept.map(nameOf).filter(Boolean))
    kept.push(...group.filter((attributes) => !taken.has(nameOf(attributes))))
  }
  return kept
}

function tag(name: string, attributes: Attributes): string {
  let html = `<${name}`
  for (const key in attributes) html += ` ${key}="${escapeHtml(attributes[key] ?? '')}"`
  return `${html}>`
}

function postData(post: MarkdownPost, shared: Attributes): object {
  const authors = post.allAuthors.map(({ name, website }) => ({ '@type': 'Person', name, url: website }))
  return {
    '@type': 'BlogPosting',
    headline: post.title,
    ...shared,
    datePublished: post.date?.toISOString(),
    author: authors.length > 1 ? authors : authors[0],
    articleSection: post.category,
    keywords: post.tags.length > 0 ? post.tags : undefined,
  }
}

/** Besides the home page, only a page with a date has something to add to its meta tags. */
function pageData(kernel: HydeKernel, page: HydePage, title: string, shared: Attributes): object | undefined {
  const { name, description, language } = kernel.config
  const { url, dateModified } = shared
  if (hasKey(kernel, page, 'index'))
    return { '@type': 'WebSite', name, description, url, inLanguage: language, dateModified }
  return dateModified ? { '@type': 'WebPage', name: title, ...shared } : undefined
}
