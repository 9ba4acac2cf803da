import type { Destination } from '../old-site.ts'
import { isPage, type OldLinks, type Target } from './links/old-links.ts'
import type { NewPage } from './pages/new-page.ts'
import { decodePath, isExternal, linkToAddress, splitLink } from './paths.ts'

export interface Resolved {
  /** Set if it is a page of the site. */
  page?: NewPage
  /** A URL, or a path from the site's root. */
  link: string
  /** The query and the fragment. */
  suffix: string
  /** False for a path at which the old site had nothing that came over. */
  isKnown: boolean
}

/** Where a menu entry or a redirect leads now. It gives nothing for a source that is no published page. */
export function resolveDestination(to: Destination, oldLinks: OldLinks, language?: string): Resolved | undefined {
  if ('link' in to && isExternal(to.link)) return { link: to.link, suffix: '', isKnown: true }
  const [path, suffix] = 'link' in to ? splitLink(to.link) : ['', '']
  const target: Target | undefined =
    'source' in to
      ? (oldLinks.pageOf(to.source, { language }) ?? oldLinks.follow(`/${to.source}`, { source: '' }, 'source'))
      : oldLinks.follow(`/${decodePath(path).replace(/^\/+/, '')}`, { source: '', language }, 'address')
  if (isPage(target) && target.old.isDraft) return undefined
  const address = isPage(target) ? target.address : typeof target === 'string' ? target : target?.fixedAddress
  if (address === undefined)
    return 'link' in to ? { link: `/${to.link.replace(/^\/+/, '')}`, suffix, isKnown: false } : undefined
  const link = linkToAddress(address) + suffix
  return { page: isPage(target) ? target : undefined, link, suffix, isKnown: true }
}
