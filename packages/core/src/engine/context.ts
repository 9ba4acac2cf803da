import { AsyncLocalStorage } from 'node:async_hooks'
import type { Warn } from './diagnostics/diagnostics.ts'
import { HydeError } from './diagnostics/hyde-error.ts'
import type { ExtensionEntry } from './extensions/registry.ts'
import type { HydeKernel } from './kernel/kernel.ts'
import type { DocumentCopies } from './render/unique-ids.ts'
import type { Pushed } from './render/views/stacks.ts'
import type { OpenTrace } from './reuse/tracer.ts'
import type { Route } from './routes/route.ts'
import type { Scope } from './scopes/scope.ts'

/** What the running code belongs to. Each chain of async calls has its own, so kernels and pages never mix. */
interface Running {
  kernel: HydeKernel
  route?: Route
  /** A hook has none, and sees the pages of all scopes. */
  scope?: Scope
  /** Where the files are noted that the text of the page being rendered includes or links to. */
  usedFiles?: Record<'included' | 'linked', Set<string>>
  pushed?: Pushed
  copies?: DocumentCopies
  /** The names of the page assets that the page being rendered needs. */
  usedAssets?: Set<string>
  /** The files outside the route table that the page being rendered links to, by their output paths. */
  linked?: Map<string, Route>
  /** How many renders of views enclose the running code. */
  viewDepth?: number
  extension?: ExtensionEntry
  /** Where the running code's reads are noted. */
  trace?: OpenTrace
}

const storage = new AsyncLocalStorage<Running>()

/** Tells a kernel's parts which page and which extension the running code belongs to. */
export class Context {
  /** Counts each question about the site, so that a result which asked one is not cached. */
  siteReads = 0
  /** What code reads outside the render of any page, and so for all of them. */
  readonly siteTrace: OpenTrace = { entries: new Set() }
  readonly #outermost: Running

  constructor(kernel: HydeKernel) {
    this.#outermost = { kernel, trace: this.siteTrace }
  }

  get current(): Running {
    const running = storage.getStore()
    return running?.kernel === this.#outermost.kernel ? running : this.#outermost
  }

  run<T>(changes: Omit<Running, 'kernel'>, task: () => T): T {
    return storage.run({ ...this.current, ...changes }, task)
  }
}

export const findKernel = (): HydeKernel | undefined => storage.getStore()?.kernel

/** The kernel that the calling code runs for. It is what a facade forwards to. */
export function currentKernel(): HydeKernel {
  const kernel = findKernel()
  if (kernel) return kernel
  throw new HydeError('No Hyde kernel is running here.', {
    hint: 'Facades work in the config file, in hooks and in views. In a program, use kernel.run(() => ...).',
  })
}

/** For the public readers, such as `parseYaml`, which are given no kernel and also work without one. */
export const warnRunningKernel: Warn = (message, details) => findKernel()?.warn(message, details)
