import type { OldListing, OldPage, OldRedirect } from '../../old-site.ts'
import { aliasesOf, linkTo, olderAddressesOf } from './content/addresses.ts'
import { type HugoPage, isPublished, pagesBelow } from './content/page.ts'
import { translateMatter } from './front-matter.ts'
import { addWelcome } from './home-page.ts'
import type { Homes } from './homes.ts'
import { Pagination } from './listings.ts'
import { listContainer } from './lists.ts'
import type { Role } from './roles.ts'
import { urlOf } from './settings.ts'
import type { Context } from './shortcodes/use.ts'
import { convertBody } from './syntax/convert-body.ts'

export interface Pages {
  pages: OldPage[]
  listings: OldListing[]
  redirects: OldRedirect[]
}

/** Makes a page, or a listing, of each of Hugo's pages. */
export function convertPages(roles: Map<HugoPage, Role>, homes: Homes, context: Context): Pages {
  const result: Pages = { pages: [], listings: [], redirects: [] }
  const pagination = new Pagination(context.site)
  const sources = new Set<string>()
  for (const [page, role] of roles) {
    // A folder that is mounted twice gives each of its pages two addresses.
    const isRepeat = role.isKept && sources.has(page.source)
    const isKept = role.isKept && !isRepeat
    if (isKept) {
      sources.add(page.source)
      result.pages.push(convertPage(page, role, homes, context))
    }
    if (!isPublished(page)) continue
    const holdsPosts = pagesBelow(page).some((each) => homes.kindOf(each) === 'post')
    const later = page.kind === 'page' ? [] : pagination.addressesOf(page, holdsPosts && page.kind !== 'home')
    const language = page.language.isDefault ? undefined : page.language.key
    for (const address of [...(isKept ? [] : [page.address]), ...olderAddressesOf(page), ...later])
      result.listings.push({ address, language, ...role.leadsTo })
    const to = { link: linkTo(page.address) }
    if (!role.isKept) result.redirects.push(...aliasesOf(page).map((from) => ({ from, to, file: page.source })))
  }
  return result
}

function convertPage(page: HugoPage, { list }: Role, homes: Homes, context: Context): OldPage {
  const { source, matter, body } = page
  const home = homes.of(page)
  if (page.kind === 'home') addWelcome(page)
  translateMatter(context.site, page, home.kind)
  convertBody(context, page, body, page.format)
  // Below the text, this layout lists the latest posts, unless the page has the keys of a landing page.
  if (
    page.kind === 'home' &&
    !(matter.get('hero') ?? matter.get('features')) &&
    pagesBelow(page).some((each) => homes.kindOf(each) === 'post')
  )
    matter.set('layout', 'home')
  if (list && !body.text.includes(`::: ${list.name}`)) {
    const start = body.text.trimEnd().length
    const text = `${start > 0 ? '\n\n' : ''}${listContainer(context.views, list.name, list.args)}\n`
    body.edit([{ start, end: body.text.length, text }])
  }
  const url = urlOf(context.site)
  return {
    ...home,
    source,
    matter,
    body,
    address: page.status === 'headless' ? undefined : page.address,
    isDraft: !isPublished(page),
    redirectFrom: aliasesOf(page),
    guid: home.kind === 'post' && url ? url + linkTo(page.address) : undefined,
  }
}
