import { HydeExtension, type HydeKernel, type PageCollection, Route } from '@hyde/core'
import { checkCommand } from './check/command.ts'
import { redirectRulesSchema, redirectsSchema } from './config.ts'
import { readConfig } from './entries/from-config.ts'
import { readFrontMatter } from './entries/from-front-matter.ts'
import { expandPatterns } from './entries/from-patterns.ts'
import { Faults } from './faults.ts'
import { addRuleFiles } from './hosts/rule-files.ts'
import { vercelCommand } from './hosts/vercel-project.ts'
import type { Entry, Pattern, Redirect } from './redirect.ts'
import { RedirectPage } from './redirect-page.ts'
import { canBeAddedEarly, settle } from './settle.ts'

/** Keeps old URLs alive: with a page at each, and on request with rules for the host. */
export class RedirectsExtension extends HydeExtension {
  readonly #faults = new Faults(this.kernel)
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
    this.#configured = readConfig(this.kernel, this.#faults)
    for (const entry of this.#configured.entries) {
      if (canBeAddedEarly(entry, pages)) pages.addPage(this.#pageFor(entry))
    }
  }

  /** The rest needs the whole site, so it waits in a callback, which runs after every extension's hooks. */
  override booted(kernel: HydeKernel): void {
    kernel.booted(() => {
      const { entries, patterns } = this.#configured
      const faults = this.#faults
      const all = [...entries, ...readFrontMatter(kernel, faults), ...expandPatterns(kernel, patterns, faults)]
      this.#redirects = settle(kernel, all, faults)
      faults.throwIfAny()

      const routes = kernel.routes()
      for (const redirect of this.#redirects.values()) {
        const { file, canBeFile } = redirect.source
        if (canBeFile && !routes.findByOutputPath(file)) routes.addRoute(new Route(this.#pageFor(redirect)))
      }
      addRuleFiles(kernel, [...this.#redirects.values()])
    })
  }

  #pageFor({ source }: Entry | Redirect): RedirectPage {
    return new RedirectPage(source, () => this.#redirects.get(source.file) as Redirect)
  }
}
