import { HydeExtension, type HydeKernel, type Route, type RouteCollection, type Scope } from '@hyde/core'
import pLimit from 'p-limit'
import { schema } from './config.ts'
import { INDEX_DIRECTORY, indexFiles } from './index-files.ts'
import { addSearchPage, removeSearchPage } from './search-page.ts'
import { searchableRoutes } from './searchable-routes.ts'
import { WORDS } from './words.ts'

const ASSETS = { 'search.css': '../assets', 'search.js': '../assets', 'panel.js': '../dist' }
const INDEXES_AT_ONCE = 2
const SLOTS = { head: 'search::partials/styles', header: 'search::button', scripts: 'search::dialog' }

/** Indexes the site with Pagefind, and adds a dialog and a page that search it in the browser. */
export class SearchExtension extends HydeExtension {
  static override readonly pure = true

  readonly #routes = new Map<Scope, Route[]>()
  // Each index takes threads and processes of its own, and a site may have dozens.
  readonly #limit = pLimit(INDEXES_AT_ONCE)

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('search', schema)
    const { views } = kernel
    views.addNamespace('search', new URL('../views', import.meta.url))
    views.addWords(WORDS)
    for (const [name, folder] of Object.entries(ASSETS))
      kernel.addAsset(`search/${name}`, { file: new URL(`${folder}/${name}`, import.meta.url) })
    for (const [slot, view] of Object.entries(SLOTS)) {
      views.addToSlot(slot, () => (this.#routes.has(kernel.scopes.current) ? views.render(view) : undefined), {
        priority: 400,
      })
    }
    kernel.addOutputGenerator({
      directory: INDEX_DIRECTORY,
      concurrent: true,
      perScope: true,
      generate: (site) => {
        const scope = kernel.scopes.current
        return this.#limit(() => scope.run(() => indexFiles(kernel, this.#routes.get(scope) ?? [], site)))
      },
    })
  }

  override discoverRoutes(routes: RouteCollection): void {
    const { kernel } = this
    for (const scope of kernel.config.search.page ? kernel.scopes.all : [])
      scope.run(() => addSearchPage(kernel, routes))
  }

  override booted(kernel: HydeKernel): void {
    // A callback runs after every extension's own booted hook, which may still add routes.
    kernel.booted(() => {
      for (const route of searchableRoutes(kernel)) {
        const routes = this.#routes.get(route.scope) ?? []
        this.#routes.set(route.scope, routes)
        routes.push(route)
      }
      for (const scope of kernel.scopes.all)
        if (!this.#routes.has(scope)) scope.run(() => removeSearchPage(kernel.routes()))
    })
  }
}
