import { valueAt } from '../../collection/dot-path.ts'

/** The data of a page or a YAML file. Read a key as a property (`matter.author`) or by dot path with `get`. */
export class FrontMatter {
  readonly [key: string]: unknown
  readonly #data: Readonly<Record<string, unknown>>

  constructor(data: Readonly<Record<string, unknown>> = {}) {
    this.#data = data
    // A key named like a method would hide it, so only `get` reaches such a key.
    for (const key of Object.keys(data)) if (!(key in this)) (this as Record<string, unknown>)[key] = data[key]
  }

  get(path: string, fallback?: unknown): unknown {
    return valueAt(this.#data, path) ?? fallback
  }

  has(path: string): boolean {
    return valueAt(this.#data, path) !== undefined
  }

  /** The data as a plain object. */
  toJSON(): Record<string, unknown> {
    return { ...this.#data }
  }
}
