import { encodePath, type HydeKernel, type Route } from '@hyde/core'
import type { OldListing } from '../old-site.ts'
import { resolveDestination } from '../plan/destinations.ts'
import type { Plan } from '../plan/index.ts'
import { isSafeAddress, linkToAddress, pathOfAddress, twinOf } from '../plan/paths.ts'

export const OLD_URLS_FILE = 'old-urls.txt'

/** What people link to. The styles, scripts and fonts of the old theme are not missed. */
const LINKED_TO = /\.(html?|xml|txt|pdf|epub|csv|docx?|xlsx?|pptx?|zip|png|jpe?g|gif|svg|webp|avif|mp[34]|webm)$/i

/** Every address at which the old site had a page, a listing or a redirect. */
export function oldPageAddresses({ site, redirects }: Plan): string[] {
  const pages = site.pages.flatMap(({ address, isDraft }) => (address === undefined || isDraft ? [] : address))
  const all = [...pages, ...(site.listings ?? []).map(({ address }) => address), ...redirects.targets.keys()]
  return [...new Set(all.map((address) => address.normalize('NFC')))]
}

/** The list that `hyde redirects:check` reads. */
export function oldUrlsText(plan: Plan): string {
  const files = plan.otherFiles.flatMap(({ address }) =>
    address !== undefined && LINKED_TO.test(address) ? address : [],
  )
  // Without the base path, the list stays right if the site moves. A path that starts like it would be read as having it.
  const base = plan.settings.url ? plan.oldLinks.basePath : '/'
  const paths = [...new Set([...oldPageAddresses(plan), ...files])]
    .filter((address) => !plan.redirects.doubtful.has(address))
    .map(pathOfAddress)
  const urls = paths.map((path) => encodePath(`${path}/`.startsWith(base) ? base + path.slice(1) : path))
  return `# The addresses of the old site. "hyde redirects:check" fails if one of them is lost.\n${urls.sort().join('\n')}\n`
}

/** Gives a redirect to each old address at which the booted site has nothing. It tells whether it added any. */
export function redirectWhatIsMissing(plan: Plan, kernel: HydeKernel): boolean {
  const routes = kernel.routes()
  const before = plan.redirects.entries.size
  const taken = new Set<string>()
  const add = (address: string, findLink: () => string | undefined): void => {
    if (
      routes.findInAnyCase(address) ||
      plan.redirects.targets.has(address) ||
      taken.has(address.toLowerCase()) ||
      !isSafeAddress(address)
    )
      return
    // A redirect to anywhere else would hide the page that a host shows for the same URL.
    const twin = routes.findByOutputPath(twinOf(address))
    const link = twin ? linkTo(twin) : findLink()
    if (link !== undefined && link !== pathOfAddress(address)) plan.redirects.addFor(address, link)
    taken.add(address.toLowerCase())
  }

  const bySource = new Map(
    [...routes].filter(({ page }) => !kernel.scopes.originalOf(page)).map((route) => [route.sourcePath, route]),
  )
  for (const { old, file } of plan.pages)
    if (old.address !== undefined && !old.isDraft) add(old.address, () => linkTo(bySource.get(file)))
  for (const listing of plan.site.listings ?? []) add(listing.address, () => successorOf(listing, plan, kernel))
  return plan.redirects.entries.size > before
}

const linkTo = (route: Route | undefined): string | undefined => route && linkToAddress(route.outputPath)

function successorOf(
  { shows, fallback, language }: OldListing,
  { oldLinks }: Plan,
  kernel: HydeKernel,
): string | undefined {
  const scope = kernel.scopes.sites.find(({ folder }) => folder === language) ?? kernel.scopes.default
  return scope.run(() => {
    const blog = kernel.has('blog') ? kernel.get('blog') : undefined
    const own = shows === 'posts' ? blog?.index : shows && blog?.route(shows.taxonomy, shows.name)
    const named = fallback && resolveDestination(fallback, oldLinks, language)?.link
    return linkTo(own) ?? named ?? linkTo(blog?.index ?? kernel.routes().findRoute('index'))
  })
}
