import type { HydeConfig } from '../config/types.ts'
import type { Context } from '../context.ts'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import type { Route } from '../routes/route.ts'
import { joinParts } from '../sources/paths.ts'
import type { Scopes } from './scopes.ts'
import type { ScopeDimension, ScopeValue } from './types.ts'

/** A scope's value in one dimension. `directory` is the output directory that the dimension is limited to, if any. */
export type Coordinate = { dimension: ScopeDimension; value: ScopeValue; directory?: string }

/** One edition of the site, such as the French docs of version 2. It has one value of each dimension. */
export class Scope {
  /** @internal Those that are limited to a page class come last. */
  coordinates: readonly Coordinate[] = []
  /** The site's config, with the settings of this scope's values. */
  readonly config: HydeConfig
  readonly #scopes: Scopes
  readonly #context: Context
  #chain?: readonly Scope[]
  #site?: Scope

  /** @internal */
  constructor(scopes: Scopes, context: Context, config: HydeConfig) {
    this.#scopes = scopes
    this.#context = context
    this.config = config
  }

  get isDefault(): boolean {
    return this === this.#scopes.default
  }

  /** One for each dimension. */
  get values(): ScopeValue[] {
    return this.coordinates.map(({ value }) => value)
  }

  get isIndexed(): boolean {
    return this.coordinates.every(({ value }) => value.isIndexed !== false)
  }

  /** The whole site that this scope is part of: for the French docs of an old version, the French site. */
  get site(): Scope {
    if (this.isDefault) return this
    this.#site ??= this.#scopes.find(this.coordinates.map((own) => (own.dimension.pageClass ? undefined : own.value)))
    return this.#site
  }

  /** The output directory that this scope is limited to, such as `docs`. It is empty for a whole site. */
  get directory(): string {
    return this.#marked.find(({ directory }) => directory !== undefined)?.directory ?? ''
  }

  /** Its folder in the output, such as `fr/docs/2.x`. It is empty for the default scope. */
  get folder(): string {
    return this.pathOf(joinParts(this.directory, '-')).replace(/\/?-$/, '')
  }

  /** @internal The folder that a default value asks for in the addresses of its pages. */
  get prefix(): string | undefined {
    return this.coordinates.find(({ value }) => value.isDefault && value.isPrefixed)?.value.name
  }

  /** @internal The scopes that may stand in for this one, the nearest first. It starts with this, and ends with the default. */
  get chain(): readonly Scope[] {
    // An old version's page in the default language is nearer than today's page in the reader's.
    const lists = (): (ScopeValue | undefined)[][] =>
      this.coordinates.reduce<(ScopeValue | undefined)[][]>(
        (starts, { value }) => [value, undefined].flatMap((last) => starts.map((start) => [...start, last])),
        [[]],
      )
    this.#chain ??= [...new Set(lists().map((values) => this.#scopes.find(values)))]
    return this.#chain
  }

  valueIn(dimension: string): ScopeValue | undefined {
    return this.coordinates.find((own) => own.dimension.name === dimension)?.value
  }

  /** The scope that differs from this one by a value. */
  with(value: ScopeValue): Scope {
    if (!this.coordinates.some(({ dimension }) => dimension.values.includes(value)))
      throw new HydeError('This is no value of any dimension.', {
        value,
        hint: 'Give one that was passed to scopes.add().',
      })
    return this.#scopes.find(this.coordinates.map((own) => (own.dimension.values.includes(value) ? value : own.value)))
  }

  /** A route key or an output path of the default scope, as it is in this one. */
  pathOf(path: string): string {
    if (this.isDefault) return path
    return this.#marked.reduceRight((rest, { value, directory }) => {
      const isBelow = directory && rest.startsWith(`${directory}/`)
      return isBelow ? `${directory}/${value.name}${rest.slice(directory.length)}` : `${value.name}/${rest}`
    }, path)
  }

  /** @internal Undoes `pathOf`. */
  withoutFolders(path: string): string {
    return this.#marked.reduce((rest, { value, directory }) => {
      const below = directory && rest.startsWith(`${directory}/${value.name}/`) ? `${directory}/` : ''
      return rest.startsWith(`${below}${value.name}/`) ? below + rest.slice(below.length + value.name.length + 1) : rest
    }, path)
  }

  /** Whether a reader in this scope has a page as their own. The posts of a language belong to each of its versions. */
  includes(page: HydePage): boolean {
    const { coordinates } = this.#scopes.of(page)
    return this.coordinates.every(({ dimension: { pageClass }, value }, at) => {
      const other = coordinates[at]?.value
      return other === value || (pageClass !== undefined && other?.isDefault === true && !(page instanceof pageClass))
    })
  }

  /** Runs a task in this scope. The pages that it makes belong here, and it sees this scope's config, words and pages. */
  run<T>(task: () => T): T {
    return this.#context.run({ scope: this }, task)
  }

  /** The same page in this scope, if it has it. */
  counterpartOf(route: Route): Route | undefined {
    const found = this.#context.current.kernel.parts.routes.findByKey(this.pathOf(route.keyInScope))
    return found?.scope === this ? found : undefined
  }

  /** Where a reader of a page lands in this scope: on the same page, else at the start of its section, else at home. */
  entryFor(route: Route): Route | undefined {
    const own = route.is('404') ? undefined : this.counterpartOf(route)
    return own ?? this.#context.current.kernel.parts.scopedRoutes.startOf(route.page, this)
  }

  get #marked(): Coordinate[] {
    return this.coordinates.filter(({ value }) => !value.isDefault)
  }
}
