import { type Diagnostic, HydeError, headline } from './hyde-error.ts'

/** What a run has to say without stopping. */
export class Diagnostics {
  readonly #warnings = new Map<string, Diagnostic>()
  readonly #notices = new Set<string>()

  get warnings(): Diagnostic[] {
    return [...this.#warnings.values()]
  }

  get notices(): string[] {
    return [...this.#notices]
  }

  warn(warning: Diagnostic): void {
    const key = headline(warning)
    if (!this.#warnings.has(key)) this.#warnings.set(key, warning)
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
