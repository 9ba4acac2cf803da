import { hash } from 'node:crypto'
import { slugify } from '../../api.ts'
import type { MarkdownPost } from './markdown-post.ts'

/** One category, tag or author, with its posts. */
export interface Term {
  /** As its newest post spells it. */
  name: string
  slug: string
  posts: MarkdownPost[]
}

/** `CSS` and `css` are one term, and so are `Static Sites` and `static-sites`. `C` and `C++` are two. */
export const termKey = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '-')

export type NamesOf = (post: MarkdownPost) => readonly string[]

/** Groups posts by the names that `namesOf` gives. The result is by `termKey`. */
export function collectTerms(posts: Iterable<MarkdownPost>, namesOf: NamesOf): Map<string, Term> {
  const terms = new Map<string, Term>()
  for (const post of posts) {
    for (const name of namesOf(post)) {
      const key = termKey(name)
      const term = terms.get(key) ?? { name, slug: slugOf(key), posts: [] }
      terms.set(key, term)
      if (term.posts.at(-1) !== post) term.posts.push(post)
    }
  }

  // If two terms differ only in punctuation (`.NET`, `net`), the one whose slug lost it gets a suffix.
  const counts = new Map<string, number>()
  for (const { slug } of terms.values()) counts.set(slug, (counts.get(slug) ?? 0) + 1)
  for (const [key, term] of terms) {
    const isShared = (counts.get(term.slug) ?? 0) > 1 && term.slug !== key
    if (isShared || term.slug === '') term.slug = [term.slug, hash('sha256', key).slice(0, 6)].filter(Boolean).join('-')
  }
  return terms
}

function slugOf(key: string): string {
  const spelled = key.replaceAll('+', '-plus-').replace(/(?<=\p{L})#/gu, '-sharp-')
  return [...slugify(spelled)].slice(0, 60).join('')
}
