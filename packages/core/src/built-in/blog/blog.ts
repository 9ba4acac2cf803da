import type { Collection, HydeKernel, HydePage, Route } from '../../api.ts'
import { MarkdownPost } from './markdown-post.ts'
import { collectTerms, type NamesOf, type Term, type Terms, termKey } from './terms.ts'

export type Taxonomy = 'categories' | 'tags' | 'authors'

export const TAXONOMIES: Readonly<Record<Taxonomy, NamesOf>> = {
  categories: ({ category, allCategories }: MarkdownPost) => (category ? [category, ...allCategories.slice(1)] : []),
  tags: ({ tags }: MarkdownPost) => tags,
  authors: ({ allAuthors }: MarkdownPost) => allAuthors.map(({ username }) => username),
}

const MATTER_KEYS: Readonly<Record<Taxonomy, string>> = { categories: 'category', tags: 'tags', authors: 'author' }

/** The site's blog. Other extensions reach posts through it, so that they work with a blog of any origin, or none. */
export const blogOf = (kernel: HydeKernel): Blog | undefined => (kernel.has('blog') ? kernel.get('blog') : undefined)

/** The posts by category, tag and author. Views see it as `Blog`. */
export class Blog {
  readonly #kernel: HydeKernel

  /** @internal */
  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  /** @internal */
  get indexKey(): string {
    return this.#kernel.outputDirectoryOf(MarkdownPost) || 'posts'
  }

  /** The list of all posts, if the site has one. */
  get index(): Route | undefined {
    return this.routeAt(this.indexKey)
  }

  /** The posts of the current scope, newest first. */
  posts(): Collection<MarkdownPost, string> {
    return this.#kernel.run(() => MarkdownPost.getLatestPosts())
  }

  isPost(page: HydePage): page is MarkdownPost {
    return page instanceof MarkdownPost
  }

  /** The posts just after and before this one in time. A post without a date has none, and is none. */
  neighbours(post: HydePage): { newer?: MarkdownPost; older?: MarkdownPost } {
    const index = (): Map<HydePage, { newer?: MarkdownPost; older?: MarkdownPost }> => {
      const dated = this.posts()
        .toArray()
        .filter(({ date }) => date)
      return new Map(dated.map((own, at) => [own, { newer: dated[at - 1], older: dated[at + 1] }]))
    }
    return this.#kernel.pages().derive(MarkdownPost, 'blog.neighbours', index).get(post) ?? {}
  }

  terms(taxonomy: Taxonomy): Term[] {
    return [...this.#terms(taxonomy).byKey.values()]
  }

  term(taxonomy: Taxonomy, name: string): Term | undefined {
    return this.#terms(taxonomy).byKey.get(termKey(name))
  }

  /** The page of a term, generated or the site's own, if there is one. */
  route(taxonomy: Taxonomy, name: string): Route | undefined {
    const term = this.term(taxonomy, name)
    return term && this.routeAt(`${taxonomy}/${term.slug}`)
  }

  /** @internal A listing's place in the reader's own site. */
  routeAt(routeKey: string): Route | undefined {
    return this.#kernel.routes().resolve(this.#kernel.scopes.current.site.pathOf(routeKey))
  }

  /** @internal One name can move another's listing, so the author is told where each is. */
  warnOfSharedAddresses(taxonomy: Taxonomy): void {
    for (const [slug, terms] of this.#terms(taxonomy).clashes) {
      const places = terms.map((term) => `"${term.name}" is at ${taxonomy}/${term.slug}`)
      // Posts are newest first, and the name that was used first is the one whose address is known.
      const firstUse = ({ posts }: Term): number => posts.at(-1)?.date?.valueOf() ?? Number.POSITIVE_INFINITY
      const [oldest, ...later] = terms.toSorted((a, b) => firstUse(a) - firstUse(b) || 0)
      const { file, line } = later.at(-1)?.posts.at(-1)?.fields.locate(MATTER_KEYS[taxonomy]) ?? {}
      this.#kernel.warn(
        `${terms.length} ${taxonomy} would share the address ${taxonomy}/${slug}, so ${places.join(' and ')}.`,
        {
          file,
          line,
          hint: `Spell them alike, or pin one in the config: blog: { slugs: { ${taxonomy}: { ${JSON.stringify(oldest?.name)}: "${slug}" } } }`,
        },
      )
    }
  }

  #terms(taxonomy: Taxonomy): Terms {
    const isBorrowedBy = ({ fields }: MarkdownPost): boolean =>
      taxonomy !== 'tags' &&
      fields.asTyped(taxonomy) !== undefined &&
      fields.asTyped(MATTER_KEYS[taxonomy]) === undefined
    const collect = (): Terms =>
      collectTerms(this.posts(), TAXONOMIES[taxonomy], this.#kernel.config.blog.slugs[taxonomy] ?? {}, isBorrowedBy)
    return this.#kernel.pages().derive(MarkdownPost, `blog.${taxonomy}`, collect)
  }
}
