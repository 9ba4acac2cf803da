import { DocumentationPage, type HydeKernel, Route, type RouteCollection } from '@hyde/core'

/** A docs page, so that it has the manual's layout and sidebar. */
class SearchPage extends DocumentationPage {
  override content(): Promise<string> {
    return this.kernel.views.render('search::page')
  }
}

export function addSearchPage(kernel: HydeKernel, routes: RouteCollection): void {
  const docs = kernel.pages().getPages(DocumentationPage).toArray()
  const sibling = docs.find((page) => page.pageClass === DocumentationPage) ?? docs[0]
  if (!sibling) return
  const page = new SearchPage({
    identifier: 'search',
    outputDirectory: sibling.outputDirectory,
    matter: { title: kernel.views.words.search, search: false, sitemap: false, navigation: { hidden: true } },
  })
  // A fallback gives way to its own path by itself. These would share its address, or its file on macOS and Windows.
  const rivals = [page.outputPath, page.routeKey, `${page.routeKey}/index.html`].map((path) => path.toLowerCase())
  if (routes.toArray().some(({ outputPath }) => rivals.includes(outputPath.toLowerCase()))) return
  routes.addRoute(new Route(page, { fallback: true }))
}

export function removeSearchPage(routes: RouteCollection): void {
  for (const route of routes.getRoutes(SearchPage).toArray()) routes.removeRoute(route)
}
