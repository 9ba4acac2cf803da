import { HydeExtension, type HydeKernel, type PageClass } from '../../api.ts'
import type { AuthorConfig } from './author.ts'
import { Blog, TAXONOMIES, type Taxonomy } from './blog.ts'
import { authorsSchema, blogSchema } from './config.ts'
import { addListing, listingsOf } from './listings.ts'
import { MarkdownPost } from './markdown-post.ts'

export type { Author, AuthorConfig } from './author.ts'
export { type Blog, blogOf, type Taxonomy } from './blog.ts'
export type { FeaturedImage } from './featured-image.ts'
export { MarkdownPost } from './markdown-post.ts'
export type { Term } from './terms.ts'

interface BlogConfig {
  postsPerPage: number
  index: boolean
  categories: boolean
  tags: boolean
  authors: boolean
  /** The last part of a listing's address, by the name of its category, tag or author. */
  slugs: Partial<Record<Taxonomy, Record<string, string>>>
  /** Where the listings are, as in `{ tags: '/tag/:slug/' }`. `page` is what a later page adds, as in `page:page/`. */
  addresses: Partial<Record<Taxonomy | 'index' | 'page', string>>
}

declare module '@hyde/core' {
  interface HydeConfig {
    /** By username. */
    authors: Record<string, AuthorConfig>
    blog: BlogConfig
  }
  interface UserConfig {
    /** By username. A text is the author's name. */
    authors?: Record<string, AuthorConfig | string>
    /** `false` turns all generated listings off. */
    blog?: boolean | Partial<BlogConfig>
  }
  interface HydeServices {
    blog: Blog
  }
}

const WORDS = {
  posts: 'Posts',
  latestPosts: 'Latest posts',
  allPosts: 'All posts',
  category: 'Category',
  tag: 'Tag',
  tags: 'Tags',
  author: 'Author',
  website: 'Website',
  draft: 'Draft',
  readingTime: '{minutes} min read',
  imageBy: 'Image by',
  pagination: 'Pagination',
  pageOf: 'Page {page} of {pages}',
  newer: 'Newer',
  older: 'Older',
}

/** The posts of `_posts`, and their paginated listings. */
export class BlogExtension extends HydeExtension {
  static override readonly pure = true

  static override getPageClasses(): PageClass[] {
    return [MarkdownPost]
  }

  readonly #blog = new Blog(this.kernel)

  override async register(kernel: HydeKernel): Promise<void> {
    kernel.views.addNamespace('hyde', new URL('../views/blog', import.meta.url))
    kernel.views.addWords(WORDS)
    kernel.views.addGlobal('Blog', this.#blog)
    kernel.provide('blog', () => this.#blog)
    await Promise.all([
      kernel.addConfigKey('authors', authorsSchema, { textKeys: ['*'] }),
      kernel.addConfigSection('blog', blogSchema),
    ])
  }

  override discoverRoutes(): void {
    for (const site of this.kernel.scopes.sites) site.run(() => this.#addListings())
  }

  #addListings(): void {
    for (const taxonomy of Object.keys(TAXONOMIES) as Taxonomy[]) {
      if (this.kernel.config.blog[taxonomy]) this.#blog.warnOfSharedAddresses(taxonomy)
    }
    for (const listing of listingsOf(this.kernel, this.#blog)) addListing(this.kernel, listing)
  }
}
