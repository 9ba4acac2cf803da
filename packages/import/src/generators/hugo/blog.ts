import { slugify, type Taxonomy } from '@hyde/core'
import type { Settings } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { linkTo } from './content/addresses.ts'
import { type HugoPage, hasText, isPublished, pagesBelow } from './content/page.ts'
import { type Tree, taxonomiesOf } from './content/tree.ts'
import type { Homes } from './homes.ts'
import { pageSizeOf } from './listings.ts'
import type { Language } from './site/languages.ts'

const SINGULARS: Record<Taxonomy, string> = { tags: 'tag', categories: 'category', authors: 'author' }
const TAXONOMIES = Object.keys(SINGULARS) as Taxonomy[]

/** What a site calls one of the taxonomies that Hyde has. */
export function nameOfTaxonomy(language: Language, taxonomy: Taxonomy): string | undefined {
  const declared = Object.entries(taxonomiesOf(language))
  const singular = SINGULARS[taxonomy]
  return (declared.find(([, plural]) => plural === taxonomy) ?? declared.find((names) => names.includes(singular)))?.[1]
}

/** Which of Hyde's taxonomies a term, or a list of terms, belongs to. */
export function taxonomyOf(page: HugoPage): Taxonomy | undefined {
  const list = page.kind === 'term' ? page.parent : page
  return TAXONOMIES.find(
    (taxonomy) => list?.kind === 'taxonomy' && nameOfTaxonomy(page.language, taxonomy) === list.path.toLowerCase(),
  )
}

export const termName = ({ params, path }: HugoPage): string => asText(params.term) ?? path.slice(path.indexOf('/') + 1)

/** The list whose place Hyde's list of all posts takes. One with a text of its own stays a page. */
export function postIndexOf(tree: Tree, homes: Homes): HugoPage | undefined {
  const blog = homes.blogOf(tree)
  const isAlone = homes.sections('post').length === 1
  return blog && isAlone && blog.kind === 'section' && isPublished(blog) && !hasText(blog) ? blog : undefined
}

/** Puts Hyde's listings where Hugo had them. */
export function blogSettings(tree: Tree, homes: Homes): Settings['blog'] {
  const blog = homes.blogOf(tree)
  if (!blog) return undefined
  const { prefix } = tree.language
  const pathOf = ({ address }: HugoPage): string => decodeURIComponent(linkTo(address.slice(prefix.length)))
  const index = postIndexOf(tree, homes)
  const addresses: Record<string, string | undefined> = { index: index && pathOf(index) }
  if (addresses.index === '/posts/') delete addresses.index
  const switches: Partial<Record<Taxonomy, false>> = {}
  const slugs: Record<string, Record<string, string>> = {}

  for (const taxonomy of TAXONOMIES) {
    const name = nameOfTaxonomy(tree.language, taxonomy)
    const terms = (name === undefined ? [] : (tree.at(name)?.children ?? [])).filter(
      (term) => term.kind === 'term' && isPublished(term) && pagesBelow(term).length > 0,
    )
    if (taxonomy === 'authors' && terms.length === 0) switches.authors = false
    const parts = terms.map((term) => [
      termName(term),
      ...(/^(.*\/)([^/]+?)(\/|\.html)$/.exec(pathOf(term))?.slice(1) ?? []),
    ])
    const [, folder, , ending] = parts.toSorted((a, b) => (a[1]?.length ?? 0) - (b[1]?.length ?? 0))[0] ?? []
    if (folder === undefined) continue
    if (folder !== `/${taxonomy}/`) addresses[taxonomy] = `${folder}:slug${ending}`
    // Hyde makes other slugs of names such as `Node.js`.
    const pins = new Map<string, string>()
    const usual = new Set(parts.map(([term = '']) => slugify(term)))
    for (const [term = '', own, slug = ''] of parts) {
      const key = term.toLowerCase().replace(/[\s_-]+/g, '-')
      const isFree =
        !usual.has(slug) &&
        !pins.has(slug.toLowerCase()) &&
        !parts.some(([other = '']) => other !== term && other.toLowerCase().replace(/[\s_-]+/g, '-') === key)
      if (own === folder && /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.+-]*$/u.test(slug) && isFree) {
        pins.set(slug.toLowerCase(), term)
        slugs[taxonomy] = { ...slugs[taxonomy], [term]: slug }
      }
    }
  }
  const postsPerPage = pageSizeOf(blog)
  return { postsPerPage: postsPerPage === 10 ? undefined : postsPerPage, ...switches, addresses, slugs }
}
