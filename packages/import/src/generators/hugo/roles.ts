import type { Destination, OldListing } from '../../old-site.ts'
import type { Arguments } from '../../text/markdown.ts'
import { postIndexOf, taxonomyOf, termName } from './blog.ts'
import { linkTo } from './content/addresses.ts'
import { comparePages, type HugoPage, hasText, isPublished, pagesBelow } from './content/page.ts'
import type { Tree } from './content/tree.ts'
import { hasWelcome } from './home-page.ts'
import type { Homes } from './homes.ts'

/** What becomes of one of Hugo's pages. */
export interface Role {
  /** Whether it is a page in Hyde. Otherwise a listing or a redirect has its address. */
  isKept: boolean
  /** What its theme listed below its text. */
  list?: { name: 'child-pages' | 'post-list' | 'term-list'; args?: Arguments }
  /** Where its addresses lead that Hyde has no page for. */
  leadsTo: { shows?: OldListing['shows']; fallback?: Destination }
}

export const isSearchPage = (page: HugoPage): boolean => page.params.layout === 'search' && !hasText(page)

const MAX_TERM_PAGES = 50

/** Hyde has no listings for a taxonomy such as `series`. While its terms are few, each gets a page that lists its posts. */
export const hasTermPages = (taxonomy: HugoPage): boolean =>
  !taxonomyOf(taxonomy) && taxonomy.children.length <= MAX_TERM_PAGES

export function rolesOf(tree: Tree, homes: Homes): Map<HugoPage, Role> {
  const postIndex = postIndexOf(tree, homes)
  const home: Destination = { link: tree.language.isDefault ? '/' : linkTo(tree.home.address) }
  const kept = (page: HugoPage, list?: Role['list']): Role => ({
    isKept: true,
    list,
    leadsTo: { fallback: { source: page.source } },
  })
  const dropped = (leadsTo: Role['leadsTo']): Role => ({ isKept: false, leadsTo })

  const roleOf = (page: HugoPage): Role => {
    const below = pagesBelow(page)
    const hasPosts = below.some((each) => homes.kindOf(each) === 'post')
    if (!isPublished(page)) return page.hasFile && (page.kind === 'page' || hasText(page)) ? kept(page) : dropped({})
    switch (page.kind) {
      case 'page':
        if (isSearchPage(page)) return dropped({ fallback: home })
        return kept(
          page,
          /^archives?$/.test(String(page.params.layout ?? page.params.type)) ? { name: 'post-list' } : undefined,
        )
      case 'home': {
        const list = homes.isAllDocs && !hasText(page) ? ({ name: 'child-pages' } as const) : undefined
        return {
          isKept: hasText(page) || hasWelcome(page) || homes.isAllDocs,
          list,
          leadsTo: hasPosts ? { shows: 'posts' } : { fallback: home },
        }
      }
      case 'section': {
        if (page === postIndex) return dropped({ shows: 'posts' })
        if (hasPosts)
          return kept(page, { name: 'post-list', args: { folder: homes.pathAmong('post', page.path) || undefined } })
        const hasChildren = page.children.some(isPublished)
        if (!page.hasFile && !hasChildren) return dropped({ fallback: home })
        // The sidebar leads on from a docs page, but no menu shows the other pages of a folder.
        const needsList = hasChildren && (!hasText(page) || homes.kindOf(page) === 'page')
        return kept(page, needsList ? { name: 'child-pages' } : undefined)
      }
      case 'taxonomy': {
        const taxonomy = taxonomyOf(page)
        const isUsed = page.children.some((term) => pagesBelow(term).some((each) => homes.kindOf(each) === 'post'))
        if (isUsed && taxonomy) return kept(page, { name: 'term-list', args: { taxonomy } })
        if (isUsed && hasTermPages(page)) return kept(page, { name: 'child-pages' })
        return hasText(page) ? kept(page) : dropped({})
      }
      case 'term': {
        const taxonomy = taxonomyOf(page)
        const list = {
          name: 'post-list',
          args: { taxonomy: taxonomy ?? page.parent?.path, term: termName(page) },
        } as const
        if (hasText(page) || (hasPosts && page.parent && hasTermPages(page.parent)))
          return kept(page, hasPosts ? list : undefined)
        const [first] = page.children.toSorted(comparePages)
        if (!hasPosts) return dropped({ fallback: first && { link: linkTo(first.address) } })
        return dropped({ shows: taxonomy && { taxonomy, name: termName(page) } })
      }
    }
  }
  return new Map(tree.pages.map((page) => [page, roleOf(page)]))
}
