import { HydeError, throwIfAny } from '../diagnostics/hyde-error.ts'
import { discoverSourceFiles } from '../files/discover.ts'
import { FileCollection } from '../files/file-collection.ts'
import { PageCollection } from '../pages/page-collection.ts'
import { Route } from '../routes/route.ts'
import { RouteCollection } from '../routes/route-collection.ts'
import type { HydeKernel } from './kernel.ts'

const PHASES = ['register', 'booting', 'files', 'pages', 'routes', 'booted', 'ready'] as const
type Phase = (typeof PHASES)[number]

/** Takes a kernel from config to routes, one way only. */
export class Lifecycle {
  readonly files: FileCollection
  readonly pages: PageCollection
  readonly routes: RouteCollection
  readonly callbacks: Record<'booting' | 'booted', (() => unknown)[]> = { booting: [], booted: [] }
  readonly #kernel: HydeKernel
  /** Faults of single files. Discovery goes on past them, so that one run reports them all. */
  readonly #errors: HydeError[] = []
  #phase: Phase = 'register'
  #booting?: Promise<void>

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
    this.files = new FileCollection(kernel)
    this.pages = new PageCollection(kernel)
    this.routes = new RouteCollection(kernel)
  }

  report(error: HydeError): void {
    if (this.hasReached('ready')) throw error
    this.#errors.push(error)
  }

  hasReached(phase: Phase): boolean {
    return PHASES.indexOf(this.#phase) >= PHASES.indexOf(phase)
  }

  /** Refuses a change that comes too late to have any effect. */
  assertBefore(phase: Phase, action: string, hint: string): void {
    if (this.hasReached(phase)) throw new HydeError(`It is too late to ${action}.`, { hint })
  }

  assertRegistering(action: string): void {
    this.assertBefore('booting', `${action}: the kernel has begun to boot`, 'Do it in register(), or before boot().')
  }

  boot(): Promise<void> {
    this.#booting ??= this.#kernel.run(async () => {
      try {
        await this.#runPhases()
      } catch (error) {
        this.#errors.push(HydeError.from(error))
      }
      throwIfAny(this.#errors)
    })
    return this.#booting
  }

  async #runPhases(): Promise<void> {
    const kernel = this.#kernel
    const { extensions, settings, timings } = kernel
    const during = (phase: Phase, work: () => Promise<void>): Promise<void> => {
      this.#phase = phase
      return timings.phase(phase, work)
    }

    await during('register', async () => {
      await extensions.registerPending()
      settings.warnOfUnknownKeys()
    })
    await during('booting', async () => {
      await kernel.markdown.prepare()
      await extensions.each((extension) => extension.booting?.(kernel))
      for (const callback of this.callbacks.booting) await callback()
    })
    await during('files', async () => {
      discoverSourceFiles(kernel, this.files)
      await extensions.each((extension) => extension.discoverFiles?.(this.files))
    })
    await during('pages', async () => {
      await this.pages.parseFiles(this.files)
      await extensions.each((extension) => extension.discoverPages?.(this.pages))
    })
    await during('routes', async () => {
      for (const page of this.pages) this.routes.addRoute(new Route(page))
      await extensions.each((extension) => extension.discoverRoutes?.(this.routes))
    })
    await during('booted', async () => {
      await extensions.each((extension) => extension.booted?.(kernel))
      for (const callback of this.callbacks.booted) await callback()
      this.routes.checkAsSet()
    })
    this.#phase = 'ready'
  }
}
