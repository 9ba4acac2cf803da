import { type HydeKernel, InMemoryPage } from '../../api.ts'
import { type Author, resolveAuthor } from './author.ts'
import { type Blog, TAXONOMIES, type Taxonomy } from './blog.ts'
import type { MarkdownPost } from './markdown-post.ts'

type Listing = { routeKey: string; title: string; posts: readonly MarkdownPost[]; taxonomy?: Taxonomy; author?: Author }

class ListingPage extends InMemoryPage {
  static override showInNavigation = false
}

/** The list of all posts, and those of each category, tag and author. */
export function* listingsOf(kernel: HydeKernel, blog: Blog): Generator<Listing> {
  const { config, views } = kernel
  const all = blog.posts().toArray()
  if (config.blog.index && all.length > 0) yield { routeKey: blog.indexKey, title: views.words.posts ?? '', posts: all }
  for (const taxonomy of Object.keys(TAXONOMIES) as Taxonomy[]) {
    for (const { name, slug, posts } of config.blog[taxonomy] ? blog.terms(taxonomy) : []) {
      const isConfigured = Object.hasOwn(config.authors, name)
      const author =
        taxonomy !== 'authors' ? undefined : isConfigured ? resolveAuthor(name, config.authors) : posts[0]?.author
      yield { routeKey: `${taxonomy}/${slug}`, title: author?.name ?? name, posts, taxonomy, author }
    }
  }
}

export function paginate({ routeKey, title, posts, taxonomy, author }: Listing, postsPerPage: number): ListingPage[] {
  const pages = Math.ceil(posts.length / postsPerPage)
  const keyOf = (page: number): string | undefined =>
    page < 1 || page > pages ? undefined : page === 1 ? routeKey : `${routeKey}/page/${page}`
  return Array.from({ length: pages }, (_, index) => {
    const page = index + 1
    // The first page of all posts is the way into the blog, so it alone is in the menu.
    const navigation = { hidden: taxonomy !== undefined || page > 1 }
    const pagination = { page, pages, previous: keyOf(page - 1), next: keyOf(page + 1) }
    const data = { taxonomy, author, posts: posts.slice(index * postsPerPage, page * postsPerPage), pagination }
    const matter = { title, navigation, search: false }
    return ListingPage.make({ identifier: keyOf(page) as string, view: 'hyde::pages/listing', matter, data })
  })
}
