import type { Pluggable, Plugin, Processor } from 'unified'
import type { VFile } from 'vfile'
import type { ExtensionEntry } from '../extensions/registry.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { RenderState } from './types.ts'

type Transformer = (tree: unknown, file: VFile, next?: unknown) => unknown

/** Wraps an extension's plugin, so that its faults and its time are put down to that extension. */
export function attributed(kernel: HydeKernel, pluggable: Pluggable, extension: ExtensionEntry | undefined): Pluggable {
  const [attacher, ...options] = Array.isArray(pluggable) ? pluggable : [pluggable]
  if (!extension || typeof attacher !== 'function') return pluggable

  function attach(this: Processor): Transformer | undefined {
    let transformer: Transformer | undefined
    try {
      transformer = (attacher as (...options: unknown[]) => Transformer | undefined).apply(this, options)
    } catch (error) {
      throw kernel.extensions.blame(error, extension)
    }
    // One that takes a callback is told apart by its third parameter, so it cannot be wrapped.
    if (typeof transformer !== 'function' || transformer.length > 2) return transformer
    return async (tree, file) => {
      const state = file.data.hyde as RenderState
      state.running = extension
      const result = await kernel.timings.extension(extension?.name ?? '', () => transformer(tree, file))
      state.running = undefined
      return result
    }
  }
  return attach as Plugin
}
