import { HydeExtension, type HydeKernel, type PageCollection, Route, type RouteCollection } from '@hyde/core'
import { watchAddresses } from './check/address-changes.ts'
import { checkCommand } from './check/command.ts'
import { redirectRulesSchema, redirectsSchema } from './config.ts'
import { readConfig } from './entries/from-config.ts'
import { readFrontMatter } from './entries/from-front-matter.ts'
import { expandPatterns } from './entries/from-patterns.ts'
import { hidingFiles } from './hosts/hiding-pages.ts'
import { addRuleFiles } from './hosts/rule-files.ts'
import { vercelCommand } from './hosts/vercel-project.ts'
import type { Entry, Pattern, Redirect } from './redirect.ts'
import { RedirectPage } from './redirect-page.ts'
import { canBeAddedEarly, settle } from './settle.ts'
import { keyOf, type Source } from './source.ts'

/** Keeps old URLs alive: with a page at each, and on request with rules for the host. */
export class RedirectsExtension extends HydeExtension {
  static override readonly pure = true

  #configured: { entries: Entry[]; patterns: Pattern[] } = { entries: [], patterns: [] }
  /** By the file of the old URL. Empty until every route is known. */
  #redirects: ReadonlyMap<string, Redirect> = new Map()

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('redirects', redirectsSchema)
    await kernel.addConfigSection('redirectRules', redirectRulesSchema)
    kernel.views.addNamespace('redirects', new URL('../views', import.meta.url))
    kernel.views.addWords({ redirectingTo: 'Redirecting to {target}' })
    kernel.addCommand(checkCommand(() => this.#redirects))
    kernel.addCommand(vercelCommand(() => [...this.#redirects.values()]))
  }

  /** A page added here becomes a route, and takes the place of a default one such as the home page. */
  override discoverPages(pages: PageCollection): void {
    this.#configured = readConfig(this.kernel)
    const { entries } = this.#configured
    const taken = new Set(entries.length > 0 ? pages.map((page) => page.outputPath) : [])
    // A home page that lies in its language's folder keeps its key.
    const isRootFree = this.kernel.scopes.default.values.some(({ isPrefixed }) => isPrefixed)
    for (const entry of entries) {
      const { source } = entry
      if (taken.has(source.file)) continue
      if (isRootFree && source.file === 'index.html') pages.addPage(this.#pageFor(source, source.file))
      else if (canBeAddedEarly(this.kernel, entry)) pages.addPage(this.#pageFor(source, keyOf(source.file)))
    }
  }

  /** The rest needs the whole site, so it waits in a callback, which runs after every extension's hooks. */
  override booted(kernel: HydeKernel): void {
    kernel.booted(() => {
      const { entries, patterns } = this.#configured
      this.#redirects = settle(kernel, [...entries, ...readFrontMatter(kernel), ...expandPatterns(kernel, patterns)])
      this.#updateRoutes(kernel.routes())
      addRuleFiles(kernel, [...this.#redirects.values()])
      if (!kernel.isPreview) watchAddresses(kernel, this.#redirects)
    })
  }

  /** Takes back the early pages that failed a check, and adds those that had to wait. */
  #updateRoutes(routes: RouteCollection): void {
    const hiding = hidingFiles(this.kernel, [...this.#redirects.keys()])
    const hasPage = (file: string): boolean => !hiding.has(file) && this.#redirects.get(file)?.source.canBeFile === true
    for (const route of routes.filter(({ page }) => page instanceof RedirectPage)) {
      if (!hasPage(route.outputPath)) routes.removeRoute(route)
    }
    for (const [file, { source }] of this.#redirects) {
      if (!hasPage(file) || routes.findByOutputPath(file)) continue
      // A page that has moved from here keeps its key. Links to its former address pass a fallback by, and go straight to it.
      const holder = routes.findRoute(keyOf(file))
      const isFormerAddress = holder?.isMoved === true
      const page = this.#pageFor(source, isFormerAddress ? file : keyOf(file))
      routes.addRoute(new Route(page, { fallback: isFormerAddress }))
    }
  }

  #pageFor(source: Source, routeKey: string): RedirectPage {
    return new RedirectPage(source, () => this.#redirects.get(source.file) as Redirect, routeKey)
  }
}
