import { encodePath, type HydeConfig, HydeError, type HydeKernel, InMemoryPage, Route } from '../../api.ts'
import { type Author, resolveAuthor } from './author.ts'
import { type Blog, TAXONOMIES, type Taxonomy } from './blog.ts'
import type { MarkdownPost } from './markdown-post.ts'

interface Listing {
  routeKey: string
  /** From `blog.addresses`. */
  address?: string
  title: string
  posts: readonly MarkdownPost[]
  taxonomy?: Taxonomy
  author?: Author
}

class ListingPage extends InMemoryPage {
  static override showInNavigation = false
}

/** The list of all posts, and those of each category, tag and author. */
export function* listingsOf(kernel: HydeKernel, blog: Blog): Generator<Listing> {
  const { config, views } = kernel
  const all = blog.posts().toArray()
  const { addresses } = config.blog
  if (config.blog.index && all.length > 0)
    yield { routeKey: blog.indexKey, address: addresses.index, title: views.words.posts ?? '', posts: all }
  for (const taxonomy of Object.keys(TAXONOMIES) as Taxonomy[]) {
    for (const { name, slug, posts } of config.blog[taxonomy] ? blog.terms(taxonomy) : []) {
      const isConfigured = Object.hasOwn(config.authors, name)
      const asInPost = posts[0]?.allAuthors.find(({ username }) => username === name)
      const author = taxonomy !== 'authors' ? undefined : isConfigured ? resolveAuthor(name, config.authors) : asInPost
      const address = addresses[taxonomy]?.replace(':slug', encodePath(slug))
      yield { routeKey: `${taxonomy}/${slug}`, address, title: author?.name ?? name, posts, taxonomy, author }
    }
  }
}

/** The site's own page replaces the whole listing, later pages too. */
export function addListing(kernel: HydeKernel, listing: Listing): void {
  const routes = kernel.routes()
  const { routeKey, address } = listing
  const path = kernel.scopes.current.pathOf(routeKey)
  if (address === undefined && (routes.resolve(path) ?? routes.findInAnyCase(`${path}.html`))) return
  const [first, ...later] = paginate(listing, kernel.config.blog).map((page) => new Route(page, { fallback: true }))
  if (!first) return
  const rival = routes.findByOutputPath(first.outputPath)
  if (rival?.page instanceof ListingPage) {
    const details = {
      ...kernel.locateConfig('blog', 'addresses'),
      hint: 'Give each kind of listing a folder of its own.',
    }
    kernel.report(
      new HydeError(`Both the listings ${rival.routeKey} and ${routeKey} write ${first.outputPath}.`, details),
    )
  }
  // A listing at the site's root takes the place of the default home page, and then answers to its key.
  const home = rival?.isFallback && rival.keyInScope === 'index' ? rival : undefined
  if (home) routes.removeRoute(home)
  routes.addRoute(first)
  if (home) routes.addRoute(home)
  if (routes.findByOutputPath(first.outputPath) === first) for (const route of later) routes.addRoute(route)
}

function addressOf({ routeKey, address }: Listing, page: number, added: string | undefined): string | undefined {
  if (page === 1 || (address ?? added) === undefined) return address
  const folder = (address ?? encodePath(routeKey)).replace(/(^|\/)index\.html$|\.html$|\/$/, '')
  return `${folder}/${(added ?? `page/:page${address?.endsWith('/') ? '/' : ''}`).replace(':page', String(page))}`
}

function paginate(listing: Listing, { postsPerPage, addresses }: HydeConfig['blog']): ListingPage[] {
  const { routeKey, title, posts, taxonomy, author } = listing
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
    const addressPattern = addressOf(listing, page, addresses.page)
    return ListingPage.make({
      identifier: keyOf(page) as string,
      addressPattern,
      view: 'hyde::pages/listing',
      matter,
      data,
    })
  })
}
