import { HydeError, type HydeKernel, type Route, routesNamedBy } from '@hyde/core'

/** The site's own web pages, less drafts and those that the front matter or the config leaves out. */
export function listedRoutes(kernel: HydeKernel): Route[] {
  const pages = kernel.routes().where('isHtml').toArray()
  const excluded = routesNamedBy(kernel, kernel.config.llms.exclude, 'llms', 'exclude')
  return pages.filter((route) => {
    const { fields, isDraft } = route.page
    try {
      // Redirects set `sitemap: false` too.
      const isWanted = fields.boolean('llms') ?? fields.boolean('sitemap') ?? true
      // Listings, the search page and the default home page are fallbacks.
      return isWanted && !isDraft && !route.isFallback && !route.is('404') && !excluded.has(route)
    } catch (error) {
      kernel.report(HydeError.from(error))
      return false
    }
  })
}
