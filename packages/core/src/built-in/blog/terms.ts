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

export interface Terms {
  /** By `termKey`. */
  byKey: Map<string, Term>
  /** The terms that would share an address, by that address's slug. The config has settled none of them. */
  clashes: Map<string, Term[]>
}

/** Groups posts by the names that `namesOf` gives. `pins` has the slugs that the config chose, by name. */
export function collectTerms(
  posts: Iterable<MarkdownPost>,
  namesOf: NamesOf,
  pins: Readonly<Record<string, string>>,
): Terms {
  const pinned = new Map(Object.entries(pins).map(([name, slug]) => [termKey(name), slug]))
  const byKey = new Map<string, Term>()
  for (const post of posts) {
    for (const name of namesOf(post)) {
      const key = termKey(name)
      const term = byKey.get(key) ?? { name, slug: pinned.get(key) ?? slugOf(key), posts: [] }
      byKey.set(key, term)
      if (term.posts.at(-1) !== post) term.posts.push(post)
    }
  }

  const unpinned = [...byKey].filter(([key]) => !pinned.has(key))
  const bySlug = new Map<string, Term[]>()
  for (const [, term] of unpinned) bySlug.set(term.slug, [...(bySlug.get(term.slug) ?? []), term])
  // A pinned slug is taken even while no post has its name, so that no other term passes through that address.
  const taken = new Set(pinned.values())
  const clashes = new Map([...bySlug].filter(([slug, terms]) => slug !== '' && terms.length > 1 && !taken.has(slug)))
  for (const [key, term] of unpinned) {
    // If two terms differ only in punctuation (`.NET`, `net`), the one whose slug lost it gets a suffix.
    const givesWay = term.slug === '' || taken.has(term.slug) || (clashes.has(term.slug) && term.slug !== key)
    if (givesWay) term.slug = [term.slug, hash('sha256', key).slice(0, 6)].filter(Boolean).join('-')
  }
  return { byKey, clashes }
}

function slugOf(key: string): string {
  const spelled = key.replaceAll('+', '-plus-').replace(/(?<=\p{L})#/gu, '-sharp-')
  return [...slugify(spelled)].slice(0, 60).join('')
}
