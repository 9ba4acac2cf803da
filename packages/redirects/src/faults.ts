import { type DiagnosticDetails, HydeError, type HydeKernel } from '@hyde/core'

/** Collects errors, so that one run reports every bad redirect and not just the first. */
export class Faults {
  readonly #kernel: HydeKernel
  readonly #errors: HydeError[] = []

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  warn(message: string, details: DiagnosticDetails): void {
    this.#kernel.warn(message, details)
  }

  error(message: string, details: DiagnosticDetails): void {
    this.#errors.push(new HydeError(message, details))
  }

  throwIfAny(): void {
    if (this.#errors.length > 0) throw HydeError.combine(this.#errors)
  }
}

/** A user's text in a message, where a line break must not start a line. */
export const quoted = (text: string): string => JSON.stringify(text)
