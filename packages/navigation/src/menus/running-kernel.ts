import { currentKernel, type HydeKernel } from '@hyde/core'

/** The current kernel, if any. A menu can be made without one, as at the top of a module. */
export function runningKernel(): HydeKernel | undefined {
  try {
    return currentKernel()
  } catch {
    return undefined
  }
}
