import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import { outputDirectoryOf } from '../sources/project.ts'
import { type Coordinate, Scope } from './scope.ts'
import type { NamedSource, ScopeDimension, ScopeValue } from './types.ts'

type ScopeNeeds = Needs<'config' | 'context' | 'extensions' | 'phases' | 'project' | 'settings'>

/** The editions of a site. Until an extension adds a dimension, there is only the default one. */
export class Scopes {
  readonly default: Scope
  /** @internal Those that are limited to a page class come last. */
  readonly dimensions: ScopeDimension[] = []
  readonly #needs: ScopeNeeds
  readonly #pages = new WeakMap<HydePage, Scope>()
  readonly #originals = new WeakMap<HydePage, HydePage>()
  #all: readonly Scope[]

  /** @internal */
  constructor(needs: ScopeNeeds) {
    this.#needs = needs
    this.default = new Scope(this, needs.context, needs.config)
    this.#all = [this.default]
  }

  /** The default comes first. They are known from the `booting` hooks on. */
  get all(): readonly Scope[] {
    return this.#all
  }

  /** Those that are a whole site, with a home page of their own. */
  get sites(): Scope[] {
    return this.#all.filter((scope) => scope.site === scope)
  }

  /** That of the page being rendered, or of `scope.run`. Elsewhere it is the default. */
  get current(): Scope {
    return this.#needs.context.current.scope ?? this.default
  }

  /** The scope that limits what the running code sees. A hook has none, and nor has a site with only one. */
  get active(): Scope | undefined {
    return this.#all.length > 1 ? this.#needs.context.current.scope : undefined
  }

  add(dimension: ScopeDimension): void {
    const { extensions, phases, project } = this.#needs
    const { name, values, pageClass } = dimension
    phases.assertRegistering(`add the scopes "${name}"`)
    const refuse = (reason: string): HydeError => new HydeError(`The scopes "${name}" cannot be added: ${reason}.`)
    if (this.dimensions.some((known) => known.name === name)) throw refuse('they are already there')
    if (values.filter(({ isDefault }) => isDefault).length !== 1) throw refuse('exactly one value must be the default')
    if (
      values.some(
        (value) => (value.isDefault && value.config) || (value.sourceDirectory && (value.isDefault || !pageClass)),
      )
    )
      throw refuse(
        'the default value can have no config or source directory, and a source directory needs a page class',
      )
    for (const { sourceDirectory } of values)
      if (sourceDirectory) project.sourceDirectories.add(project.path(sourceDirectory))
    extensions.record('scopes', name)
    this.dimensions.push(dimension)
    this.dimensions.sort((a, b) => Number(a.pageClass !== undefined) - Number(b.pageClass !== undefined))
  }

  of(page: HydePage): Scope {
    return this.#pages.get(page) ?? this.default
  }

  /** The page that another shows in its own place, as the default language does for a missing translation. */
  originalOf(page: HydePage): HydePage | undefined {
    return this.#originals.get(page)
  }

  /** The scope that a file's name gives it, with the path and identifier that it would have without those marks. */
  read(source: NamedSource): NamedSource & { scope: Scope } {
    let { path, identifier } = source
    let scope = this.default
    for (const dimension of this.dimensions) {
      const found = dimension.read?.({ path, identifier })
      if (!found) continue
      ;({ path, identifier } = found)
      scope = scope.with(found.value)
    }
    return { path, identifier, scope }
  }

  /** @internal A page belongs to the scope that it is made in. */
  adopt(page: HydePage): void {
    const { active } = this
    if (active) this.#pages.set(page, active)
  }

  /** @internal */
  markAsCopy(copy: HydePage, original: HydePage): void {
    this.#originals.set(copy, this.originalOf(original) ?? original)
  }

  /** @internal The scope that a page's text was written for. */
  ofText(page: HydePage): Scope {
    return this.of(this.originalOf(page) ?? page)
  }

  /** @internal Takes a value for each dimension, or nothing for its default. */
  find(values: readonly (ScopeValue | undefined)[]): Scope {
    const fits = ({ value }: Coordinate, at: number): boolean => (values[at] ? value === values[at] : !!value.isDefault)
    return this.#all.find(({ coordinates }) => coordinates.every(fits)) as Scope
  }

  /** @internal Makes a scope of each combination of values, once every extension has registered. */
  async settle(): Promise<void> {
    const { config, context, settings } = this.#needs
    const changes = new Map<ScopeValue, object>()
    for (const value of this.dimensions.flatMap(({ values }) => values))
      if (value.config) changes.set(value, await settings.variant(value.config, value.configPath ?? []))

    let combinations: Coordinate[][] = [[]]
    for (const dimension of this.dimensions) {
      const directory = dimension.pageClass && outputDirectoryOf(config, dimension.pageClass)
      const values = dimension.values.toSorted((a, b) => Number(!!b.isDefault) - Number(!!a.isDefault))
      combinations = combinations.flatMap((start) => values.map((value) => [...start, { dimension, value, directory }]))
    }
    this.#all = combinations.map((coordinates, at) => {
      const changed = coordinates.flatMap(({ value }) => changes.get(value) ?? [])
      const own = changed.length > 0 ? Object.assign({ ...config }, ...changed) : config
      return Object.assign(at === 0 ? this.default : new Scope(this, context, own), { coordinates })
    })
  }
}
