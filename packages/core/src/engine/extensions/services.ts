import { HydeError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { Needs } from '../kernel/parts.ts'

/** Maps a service's name to its type. An extension adds its own by module augmentation. */
// biome-ignore lint/suspicious/noEmptyInterface: Only an interface can be augmented.
export interface HydeServices {}

export type ServiceName = keyof HydeServices | (string & {})
export type Service<Name> = Name extends keyof HydeServices ? HydeServices[Name] : unknown

export interface ServiceOptions {
  /** Makes one for each scope, such as a menu for each language. Otherwise the factory sees the pages of all. */
  perScope?: boolean
}

/** Named values, each made once, when it is first asked for. */
export class Services {
  readonly #factories = new Map<string, ServiceOptions & { create(): unknown }>()
  readonly #instances = new Map<string, () => unknown>()

  constructor(private readonly needs: Needs<'context' | 'scopes' | 'tracer'>) {}

  provide(name: string, create: () => unknown, options: ServiceOptions): void {
    const hint = "Start the name with your extension's own, like recipes.index."
    if (this.has(name)) throw new HydeError(`The service "${name}" is already provided.`, { hint })
    this.#factories.set(name, { ...options, create })
  }

  has(name: string): boolean {
    return this.#factories.has(name)
  }

  get(name: string): unknown {
    const factory = this.#factories.get(name)
    if (factory) {
      const { context, scopes } = this.needs
      const scope = factory.perScope ? scopes.current : undefined
      const key = scope && !scope.isDefault ? `${name}\0${scopes.all.indexOf(scope)}` : name
      return this.once(key, () => context.run({ scope }, factory.create))
    }
    throw new HydeError(`There is no service "${name}".`, {
      hint: didYouMean(name, this.#factories.keys()) ?? 'Install the extension that provides it.',
    })
  }

  once<T>(key: string, create: () => T): T {
    if (!this.#instances.has(key)) this.#instances.set(key, this.needs.tracer.memoize(create))
    return this.#instances.get(key)?.() as T
  }
}
