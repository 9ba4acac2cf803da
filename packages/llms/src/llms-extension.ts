import { posix } from 'node:path'
import { escapeHtml, HydeExtension, type HydeKernel, type Route, type RouteCollection } from '@hyde/core'
import { schema } from './config.ts'
import { hasMarkdown, markdownOf, SYNTAX } from './copies.ts'
import { listedRoutes } from './listed-routes.ts'
import { type Section, sectionsOf } from './sections.ts'
import { fullFile, indexFile } from './site-files.ts'
import { addTextRoute, giveWayToFolders } from './text-routes.ts'

const INDEX = 'llms.txt'
const FULL = 'llms-full.txt'

// Never `about.md`, even with pretty URLs: a link to that name in a page must go on meaning the page's source.
const copyPathOf = (route: Route): string => `${route.outputPath}.md`

/** Publishes `llms.txt`, `llms-full.txt` and a Markdown copy of each page. */
export class LlmsExtension extends HydeExtension {
  static override readonly pure = true

  readonly #added: Route[] = []
  #listed = new Set<Route>()
  readonly #getSections = this.kernel.memoize(() => this.#findSections())

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('llms', schema)
    const { copies, full } = kernel.config.llms
    if (copies || full) kernel.markdown.addSyntax(SYNTAX, new URL('./syntax.js', import.meta.url))
    kernel.views.addWords({ pages: 'Pages' })
    kernel.views.addToSlot('head', () => this.#headLinks())
  }

  override discoverRoutes(routes: RouteCollection): void {
    for (const scope of this.kernel.scopes.all) scope.run(() => this.#addSiteFiles(routes))
  }

  #addSiteFiles(routes: RouteCollection): void {
    const { kernel } = this
    const { current } = kernel.scopes
    const index = (): string => indexFile(kernel, this.#getSections(), (route) => this.#copyOf(route))
    const full = (): Promise<string> => fullFile(kernel, this.#getSections())
    this.#added.push(...addTextRoute(routes, posix.join(current.directory, INDEX), index, current))
    if (kernel.config.llms.full)
      this.#added.push(...addTextRoute(routes, posix.join(current.directory, FULL), full, current))
  }

  override booted(kernel: HydeKernel): void {
    // A callback runs after every extension's own booted hook, which may still add and remove pages.
    kernel.booted(() => {
      const routes = kernel.routes()
      this.#listed = new Set(listedRoutes(kernel))
      for (const route of kernel.config.llms.copies ? this.#listed : []) {
        if (!hasMarkdown(route.page)) continue
        const copy = (): Promise<string> => route.scope.run(() => markdownOf(route.page))
        this.#added.push(...addTextRoute(routes, copyPathOf(route), copy, kernel.scopes.default))
      }
      giveWayToFolders(routes, this.#added)
      if (!kernel.config.url)
        kernel.notice('Links in llms.txt and the Markdown copies start at "/" until the config has a "url".')
    })
  }

  #findSections(): Section[] {
    const routes = this.kernel.routes()
    const isPublished = (route: Route): boolean => routes.findByOutputPath(route.outputPath) === route
    const { current } = this.kernel.scopes
    return sectionsOf(
      this.kernel,
      [...this.#listed].filter((route) => route.scope === current && isPublished(route)),
    )
  }

  /** It may be the site's own file. */
  #copyOf(route: Route): Route | undefined {
    return this.kernel.routes().findByOutputPath(copyPathOf(route))
  }

  #headLinks(): string | undefined {
    const route = this.kernel.currentRoute()
    if (!route || !this.#listed.has(route)) return undefined
    const copy = this.#copyOf(route)
    const index = this.kernel.routes().findByOutputPath(posix.join(route.scope.folder, INDEX))
    const tags = [
      copy && `<link rel="alternate" type="text/markdown" href="${escapeHtml(copy.getLink())}">`,
      index && `<link rel="describedby" href="${escapeHtml(index.getLink())}">`,
    ]
    return tags.filter(Boolean).join('\n')
  }
}
