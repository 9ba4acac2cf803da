import * as v from 'valibot'
import { HydeExtension } from '../extensions/hyde-extension.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { type Author, resolveAuthor } from '../pages/author.ts'
import { InMemoryPage } from '../pages/in-memory-page.ts'
import { MarkdownPost } from '../pages/markdown-post.ts'
import { Route } from '../routes/route.ts'
import type { RouteCollection } from '../routes/route-collection.ts'
import { Blog, TAXONOMIES, type Taxonomy } from './blog.ts'

const on = v.optional(v.boolean(), true)
const ALL_OFF = { index: false, categories: false, tags: false, authors: false }
const schema = v.pipe(
  v.unknown(),
  v.transform((value) => (value === true ? {} : value === false ? ALL_OFF : value)),
  v.object({
    postsPerPage: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 10),
    index: on,
    categories: on,
    tags: on,
    authors: on,
  }),
)

interface Listing {
  routeKey: string
  title: string
  posts: readonly MarkdownPost[]
  taxonomy?: Taxonomy
  author?: Author
}

class ListingPage extends InMemoryPage {
  static override showInNavigation = false
}

/** The paginated lists of posts: all of them, and those of each category, tag and author. */
export class BlogExtension extends HydeExtension {
  readonly #blog = new Blog(this.kernel)

  override async register(kernel: HydeKernel): Promise<void> {
    kernel.views.addGlobal('Blog', this.#blog)
    kernel.provide('blog', () => this.#blog)
    await kernel.addConfigSection('blog', schema)
  }

  override discoverRoutes(routes: RouteCollection): void {
    for (const listing of this.#listings()) {
      // The site's own page replaces the whole listing, later pages too.
      if (routes.resolve(listing.routeKey) ?? routes.findInAnyCase(`${listing.routeKey}.html`)) continue
      for (const page of this.#paginate(listing)) routes.addRoute(new Route(page, { fallback: true }))
    }
  }

  *#listings(): Generator<Listing> {
    const { config, views } = this.kernel
    if (config.blog.index && MarkdownPost.all().isNotEmpty()) {
      yield {
        routeKey: this.#blog.indexKey,
        title: views.words.posts ?? '',
        posts: MarkdownPost.getLatestPosts().toArray(),
      }
    }
    for (const taxonomy of Object.keys(TAXONOMIES) as Taxonomy[]) {
      for (const { name, slug, posts } of config.blog[taxonomy] ? this.#blog.terms(taxonomy) : []) {
        const isConfigured = Object.hasOwn(config.authors, name)
        const author =
          taxonomy !== 'authors' ? undefined : isConfigured ? resolveAuthor(name, config.authors) : posts[0]?.author
        yield { routeKey: `${taxonomy}/${slug}`, title: author?.name ?? name, posts, taxonomy, author }
      }
    }
  }

  #paginate({ routeKey, title, posts, taxonomy, author }: Listing): ListingPage[] {
    const { postsPerPage } = this.kernel.config.blog
    const pages = Math.ceil(posts.length / postsPerPage)
    const keyOf = (page: number): string | undefined =>
      page < 1 || page > pages ? undefined : page === 1 ? routeKey : `${routeKey}/page/${page}`
    return Array.from({ length: pages }, (_, index) => {
      const page = index + 1
      // The first page of all posts is the way into the blog, so it alone is in the menu.
      const navigation = { hidden: taxonomy !== undefined || page > 1 }
      return ListingPage.make({
        identifier: keyOf(page) as string,
        view: 'hyde::pages/listing',
        matter: { title, navigation, search: false },
        data: {
          taxonomy,
          author,
          posts: posts.slice(index * postsPerPage, page * postsPerPage),
          pagination: { page, pages, previous: keyOf(page - 1), next: keyOf(page + 1) },
        },
      })
    })
  }
}
