import type { KernelOptions } from './api.ts'
import { BUILT_IN_EXTENSIONS } from './built-in/index.ts'
import { CommandsExtension } from './cli/commands/index.ts'
import { HydeKernel } from './engine/kernel/kernel.ts'
import { loadProject } from './engine/kernel/load.ts'

/** Loads a project's config and registers its extensions. The kernel is then ready to `boot()` or `build()`. */
export async function createKernel(options: KernelOptions = {}): Promise<HydeKernel> {
  const { kernel, loaded } = startKernel(options)
  await loaded
  return kernel
}

/** Gives the kernel at once, for a caller that needs its warnings even if the project fails to load. */
export function startKernel(options: KernelOptions): { kernel: HydeKernel; loaded: Promise<void> } {
  // The built files lie side by side in dist/, so this is the entry that users import.
  const kernel = new HydeKernel(options, () => import(new URL('./index.js', import.meta.url).href))
  return { kernel, loaded: kernel.run(() => loadProject(kernel, options, [...BUILT_IN_EXTENSIONS, CommandsExtension])) }
}
