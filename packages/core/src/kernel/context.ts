import { AsyncLocalStorage } from 'node:async_hooks'
import { HydeError } from '../diagnostics/hyde-error.ts'
import type { ExtensionEntry } from '../extensions/registry.ts'
import type { Route } from '../routes/route.ts'
import type { Pushed } from '../views/stacks.ts'
import type { HydeKernel } from './kernel.ts'

/** What the running code belongs to. Each chain of async calls has its own, so kernels and pages never mix. */
export interface Context {
  kernel: HydeKernel
  route?: Route
  pushed?: Pushed
  /** How many renders of views enclose the running code. */
  viewDepth?: number
  extension?: ExtensionEntry
}

const storage = new AsyncLocalStorage<Context>()

export const findKernel = (): HydeKernel | undefined => storage.getStore()?.kernel

export function contextOf(kernel: HydeKernel): Context {
  const context = storage.getStore()
  return context?.kernel === kernel ? context : { kernel }
}

export function runInContext<T>(kernel: HydeKernel, changes: Omit<Context, 'kernel'>, task: () => T): T {
  return storage.run({ ...contextOf(kernel), ...changes }, task)
}

/** The kernel that the calling code runs for. It is what a facade forwards to. */
export function currentKernel(): HydeKernel {
  const kernel = findKernel()
  if (kernel) return kernel
  throw new HydeError('No Hyde kernel is running here.', {
    hint: 'Facades work in the config file, in hooks and in views. In a program, use kernel.run(() => ...).',
  })
}
