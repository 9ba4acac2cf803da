import { HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import { placeInStack } from '../diagnostics/stack.ts'
import { contextOf, runInContext } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import { assertExtensionClass, checkPageClasses } from './check-class.ts'
import type { ExtensionClass, HydeExtension } from './hyde-extension.ts'

export interface ExtensionOrigin {
  extensionClass: ExtensionClass
  /** The package that brought it. A site's own extension has none. */
  packageName?: string
  /** The preset through which that package was found. */
  via?: string
}

export interface ExtensionEntry extends ExtensionOrigin {
  name: string
  instance: HydeExtension
  /** What it has added, by kind, for `extension:list`. */
  adds: Record<string, string[]>
}

/** The extensions of one kernel, in order. Their code runs through here, so that a fault names its extension. */
export class ExtensionRegistry {
  readonly entries: ExtensionEntry[] = []
  /** Each page class, with the extension that brought it. */
  readonly pageClasses = new Map<PageClass, ExtensionEntry>()
  readonly #kernel: HydeKernel
  readonly #addedByHand = new Set<ExtensionClass>()
  readonly #registered = new Set<ExtensionEntry>()

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  /** These go before any that the config file has already registered through the facade. */
  addAutomatically(origins: readonly ExtensionOrigin[]): void {
    const early = this.entries.splice(0)
    for (const origin of origins) this.#add(origin)
    this.entries.push(...early.filter((entry) => !this.#has(entry.extensionClass)))
  }

  addByHand(extensionClass: unknown): void {
    assertExtensionClass(extensionClass, 'The value given as an extension')
    if (this.#addedByHand.has(extensionClass)) {
      throw new HydeError(`${extensionClass.name} is registered twice.`, {
        hint: 'Register it once, or ask kernel.hasExtension() first.',
      })
    }
    this.#addedByHand.add(extensionClass)
    this.record('extensions', extensionClass.name)
    this.#add({ extensionClass, packageName: contextOf(this.#kernel).extension?.packageName })
  }

  find(wanted: ExtensionClass | string): ExtensionEntry | undefined {
    return this.entries.find((entry) => [entry.extensionClass, entry.name, entry.packageName].includes(wanted))
  }

  get(wanted: ExtensionClass | string): ExtensionEntry {
    const entry = this.find(wanted)
    if (entry) return entry
    const name = typeof wanted === 'string' ? wanted : wanted.name
    const names = this.entries.map((known) => known.name)
    throw new HydeError(`The extension ${name} is not registered.`, {
      hint: didYouMean(name, names) ?? 'Install its package, or add it to "extensions" in the config.',
    })
  }

  /** The list may grow while this runs: an extension can register others. */
  async registerPending(): Promise<void> {
    const errors: HydeError[] = []
    for (const entry of this.entries) {
      if (this.#registered.has(entry)) continue
      this.#registered.add(entry)
      await this.call(entry, async () => {
        for (const pageClass of checkPageClasses(await entry.extensionClass.getPageClasses())) {
          this.pageClasses.set(pageClass, entry)
          this.record('pages', pageClass.name)
        }
        await entry.instance.register?.(this.#kernel)
        await this.#kernel.settings.settled()
      }).catch(async (error: HydeError) => {
        errors.push(error)
        // Its section's fault is in that error, and must not be put down to the next extension.
        await this.#kernel.settings.settled().catch(() => {})
      })
    }
    throwIfAny(errors)
    await this.#kernel.settings.settled()
  }

  async each(hook: (extension: HydeExtension) => unknown): Promise<void> {
    for (const entry of this.entries) await this.call(entry, () => hook(entry.instance))
  }

  /** Ties a callback to the extension that is running now, for when it is called later. */
  bind<A extends unknown[], R>(callback: (...args: A) => R): (...args: A) => Promise<Awaited<R>> {
    const entry = contextOf(this.#kernel).extension
    return (...args) => this.call(entry, () => callback(...args))
  }

  bindSync<R>(callback: () => R): () => R {
    const { extension } = contextOf(this.#kernel)
    return () => {
      try {
        return runInContext(this.#kernel, { extension }, callback)
      } catch (error) {
        // A HydeError is the provider's way to say that it was asked wrongly, which is the caller's fault.
        throw error instanceof HydeError ? error : this.blame(error, extension)
      }
    }
  }

  async call<R>(extension: ExtensionEntry | undefined, task: () => R): Promise<Awaited<R>> {
    const run = (): R => runInContext(this.#kernel, { extension }, task)
    try {
      return await (extension ? this.#kernel.timings.extension(extension.name, run) : run())
    } catch (error) {
      throw this.blame(error, extension)
    }
  }

  /** Adds the extension to an error, and for a crash the place in its code. */
  blame(error: unknown, extension: ExtensionEntry | undefined): HydeError {
    const place = error instanceof HydeError ? {} : placeInStack(error, this.#kernel.root)
    return HydeError.from(error, { ...place, extension: labelOf(extension) })
  }

  /** The running extension, as diagnostics name it. */
  blamed(): string | undefined {
    return labelOf(contextOf(this.#kernel).extension)
  }

  record(kind: string, name: string): void {
    const adds = contextOf(this.#kernel).extension?.adds
    if (adds && !adds[kind]?.includes(name)) adds[kind] = [...(adds[kind] ?? []), name]
  }

  #has(extensionClass: ExtensionClass): boolean {
    return this.find(extensionClass) !== undefined
  }

  #add(origin: ExtensionOrigin): void {
    if (this.#has(origin.extensionClass)) return
    const className = origin.extensionClass.name.replace(/^_?default$/, '')
    const entry = {
      ...origin,
      name: className || origin.packageName || 'AnonymousExtension',
      adds: {},
    } as ExtensionEntry
    try {
      entry.instance = this.#kernel.run(() => new origin.extensionClass())
    } catch (error) {
      throw this.blame(error, entry)
    }
    this.entries.push(entry)
  }
}

/** The core's own extensions go unnamed: to a user they are just Hyde. */
function labelOf(entry: ExtensionEntry | undefined): string | undefined {
  if (!entry || entry.packageName === '@hyde/core') return undefined
  return entry.packageName && entry.packageName !== entry.name ? `${entry.name} (${entry.packageName})` : entry.name
}
