import { type Diagnostic, HydeError, headline } from './hyde-error.ts'

/** The warnings and notes of one run. */
export class Diagnostics {
  readonly #warnings = new Map<string, Diagnostic>()
  readonly #notices = new Set<string>()

  constructor(private readonly runningExtension: () => string | undefined) {}

  get warnings(): Diagnostic[] {
    return [...this.#warnings.values()]
  }

  get notices(): string[] {
    return [...this.#notices]
  }

  warn(warning: Diagnostic): void {
    const key = headline(warning)
    if (!this.#warnings.has(key)) this.#warnings.set(key, { extension: this.runningExtension(), ...warning })
  }

  notice(message: string): void {
    this.#notices.add(message)
  }

  failOnWarnings(): void {
    const count = this.#warnings.size
    if (count === 0) return
    throw new HydeError(`Strict mode allows no warning, and there ${count === 1 ? 'is 1' : `are ${count}`}.`, {
      hint: 'Fix each warning, or build without --strict.',
    })
  }
}
