import { HydeError, type HydeKernel, type Scope } from '@hyde/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Format, Parsed } from './formats.ts'
import { validate } from './validate.ts'

/** A file's entry, and the data that it was made of. */
export interface Checked {
  data: unknown
  entry: unknown
}

/** One file of a collection. It is parsed once and checked once for each schema, also when that fails. */
export class DataFile {
  /** Like `testimonials/1.md`. */
  readonly key: string
  /** From the project root. */
  readonly path: string
  readonly format: Format
  /** The scope that it was written for. */
  readonly scope: Scope
  readonly #parsed: () => Parsed | HydeError
  readonly #checked = new WeakMap<object, Checked | HydeError>()

  constructor(kernel: HydeKernel, key: string, path: string, format: Format, scope: Scope) {
    this.key = key
    this.path = path
    this.format = format
    this.scope = scope
    this.#parsed = kernel.memoize(() => this.#attempt(() => format.parse(kernel.readText(path), path)))
  }

  parse(): Parsed {
    const parsed = this.#parsed()
    if (parsed instanceof HydeError) throw parsed
    return parsed
  }

  check(schema: StandardSchemaV1 | undefined): Checked {
    const parsed = this.parse()
    const checked =
      this.#checked.get(schema ?? this) ??
      this.#attempt(() => {
        const data = schema ? validate(schema, parsed, this.path) : parsed.data
        return { data, entry: parsed.toEntry(data) }
      })
    this.#checked.set(schema ?? this, checked)
    if (checked instanceof HydeError) throw checked
    return checked
  }

  #attempt<T>(task: () => T): T | HydeError {
    try {
      return task()
    } catch (error) {
      return HydeError.from(error, { file: this.path })
    }
  }
}

/** Goes on past a file that fails, so that one run reports them all. */
export function mapFiles<R>(files: readonly DataFile[], task: (file: DataFile) => R): R[] {
  const errors: HydeError[] = []
  const results = files.flatMap((file) => {
    try {
      return [task(file)]
    } catch (error) {
      errors.push(HydeError.from(error, { file: file.path }))
      return []
    }
  })
  if (errors.length > 0) throw HydeError.combine(errors)
  return results
}
