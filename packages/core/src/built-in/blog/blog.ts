import type { Collection, HydeKernel, HydePage, Route } from '../../api.ts'
import { MarkdownPost } from './markdown-post.ts'
import { collectTerms, type NamesOf, type Term, termKey } from './terms.ts'

export type Taxonomy = 'categories' | 'tags' | 'authors'

export const TAXONOMIES: Readonly<Record<Taxonomy, NamesOf>> = {
  categories: ({ category }: MarkdownPost) => (category ? [category] : []),
  tags: ({ tags }: MarkdownPost) => tags,
  authors: ({ author }: MarkdownPost) => (author ? [author.username] : []),
}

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
    return this.#kernel.routes().resolve(this.indexKey)
  }

  /** All posts, newest first. */
  posts(): Collection<MarkdownPost, string> {
    return this.#kernel.run(() => MarkdownPost.getLatestPosts())
  }

  isPost(page: HydePage): page is MarkdownPost {
    return page instanceof MarkdownPost
  }

  terms(taxonomy: Taxonomy): Term[] {
    return [...this.#terms(taxonomy).values()]
  }

  term(taxonomy: Taxonomy, name: string): Term | undefined {
    return this.#terms(taxonomy).get(termKey(name))
  }

  /** The page of a term, generated or the site's own, if there is one. */
  route(taxonomy: Taxonomy, name: string): Route | undefined {
    const term = this.term(taxonomy, name)
    return term && this.#kernel.routes().resolve(`${taxonomy}/${term.slug}`)
  }

  #terms(taxonomy: Taxonomy): Map<string, Term> {
    const collect = (): Map<string, Term> => collectTerms(this.posts(), TAXONOMIES[taxonomy])
    return this.#kernel.pages().derive(MarkdownPost, `blog.${taxonomy}`, collect)
  }
}
