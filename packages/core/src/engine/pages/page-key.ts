import type { Placement } from '../routes/addresses.ts'
import type { Scope } from '../scopes/scope.ts'
import { joinParts } from '../sources/paths.ts'
import type { HydePage } from './hyde-page.ts'

interface Site {
  scope(): Scope | undefined
  /** Where the `urls` settings put the page, given its key in its scope. */
  place(key: string): Placement | undefined
}

/** A page's route key and placement. Both are worked out at each read, until the page joins a site. */
export class PageKey {
  readonly #page: HydePage
  readonly #site: Site
  #fixed?: string
  #pinned?: string
  #placed?: { placement?: Placement }

  constructor(page: HydePage, site: Site) {
    this.#page = page
    this.#site = site
  }

  get whole(): string {
    return this.#fixed ?? this.#withFolders()
  }

  get inScope(): string {
    // A subclass may give its own route key.
    return this.#site.scope()?.isDefault === false ? (this.#pinned ?? this.#natural()) : this.#page.routeKey
  }

  get placement(): Placement | undefined {
    if (this.#placed || this.#page.outputExtension !== '.html') return this.#placed?.placement
    return this.#site.place(this.#pinned === undefined ? this.inScope : this.#natural())
  }

  pin(keyInScope: string): void {
    this.#pinned = keyInScope
    this.#fixed &&= this.#withFolders()
  }

  takeFrom(model: PageKey): void {
    if ((model.#pinned ?? this.#pinned) === undefined) return
    this.pin(model.inScope)
    if (!model.placement) return
    this.#placed = undefined
    this.#placed = { placement: this.placement }
  }

  fix({ isNewSite }: { isNewSite: boolean }): void {
    if (isNewSite) this.#placed = undefined
    this.#fixed = this.#withFolders()
    this.#placed ??= { placement: this.placement }
  }

  #withFolders(): string {
    const key = this.#pinned ?? this.#natural()
    return this.#site.scope()?.pathOf(key) ?? key
  }

  #natural(): string {
    const { outputDirectory, slug, outputExtension } = this.#page
    return joinParts(outputDirectory, slug) + (outputExtension === '.html' ? '' : outputExtension)
  }
}
