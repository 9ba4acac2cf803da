import type { Diagnostic, HydeKernel } from '@hyde/core'
import type { Inputs } from './cache/inputs.ts'

/** What a run of the bundler gives. It is cached as JSON. */
export interface Bundles {
  /** Text, by its name in the media directory. */
  texts: Record<string, string>
  /** The absolute paths of files that are published as they are, by their names in the media directory. */
  copies: Record<string, string>
  warnings: Diagnostic[]
}

/** One run of the bundler. All that it learns of the site, it asks of `inputs`. */
export interface Job {
  kernel: HydeKernel
  inputs: Inputs
  bundles: Bundles
}
