import { posix } from 'node:path'
import type { Place } from '../findings.ts'
import { asData, type Data, isData } from '../source/data.ts'
import type { SourceFolder } from '../source/source-folder.ts'
import { Budget } from './budget.ts'
import { Modules, type ScriptOptions } from './modules.ts'
import { matchingFiles, ScriptFiles } from './node-modules.ts'
import { fromReader, isFunction, JsxElement, Unknown } from './values.ts'

export type { ScriptOptions } from './modules.ts'
export { reportUnknowns, unknownsIn } from './unknowns.ts'
export { isFunction, JsxElement, SPREAD_KEY, Unknown } from './values.ts'

const MAX_RESULT_DEPTH = 64
const MAX_RESULT_VALUES = 500_000

/**
 * Works out the values in a site's JavaScript and TypeScript from their syntax trees. The host runs none of the code,
 * and the code reaches nothing but the source folder, to read.
 *
 * Results are plain objects and arrays without cycles, with an `Unknown` wherever a value cannot be worked out. A path
 * made from `__dirname` or by `require.resolve` comes out as `./path`, from the site's folder.
 */
export class Scripts {
  readonly #budget = new Budget()
  readonly #modules: Modules

  constructor(source: SourceFolder, options: ScriptOptions = {}) {
    this.#modules = new Modules(new ScriptFiles(source), this.#budget, options)
  }

  /** `default` is `module.exports` too. It is an `Unknown` if the file cannot be parsed. */
  exportsOf(path: string): Record<string, unknown> {
    const file = this.#modules.files.source.normalize(path)
    const exports = this.#request({ file }, () => this.#modules.exportsOf(file))
    return isData(exports) ? exports : { default: exports }
  }

  /** Anything but a function is given back as it is, since many settings may be either. */
  call(fn: unknown, ...args: unknown[]): unknown {
    return isFunction(fn) ? this.#request({}, () => fn.invoke(args.map(fromReader))) : fn
  }

  /** The value of an expression. Imports start at the file of `place`. */
  evaluate(code: string, place: Place, scope: Record<string, unknown> = {}): unknown {
    return this.#request(place, () => this.#modules.expression(code, place, scope))
  }

  /** What the statements of a script within a page declare and import, to pass to `evaluate` as its scope. */
  scopeOf(code: string, place: Place, scope: Record<string, unknown> = {}): Record<string, unknown> {
    this.#budget.renew()
    return { ...scope, ...this.#modules.variablesOf(code, place, scope) }
  }

  /** The files that match some globs from a script's folder, named as scripts name them. */
  filesMatching(globs: string[], script: string): string[] {
    const { files } = this.#modules
    const folder = posix.dirname(files.absolute(script))
    const absolute = globs.map((glob) =>
      glob.replace(/^(!?)(.*)$/s, (_, not, rest) => not + posix.resolve(folder, rest)),
    )
    this.#budget.renew()
    try {
      return matchingFiles(absolute, {}, files, this.#budget)
    } catch {
      return []
    }
  }

  #request(place: Place, work: () => unknown): unknown {
    this.#budget.renew()
    const trail = new Set<unknown>()
    let count = 0
    const copy = (value: unknown): unknown => {
      if (++count > MAX_RESULT_VALUES) throw new RangeError('The result is too large.')
      if (typeof value === 'string') return this.#modules.files.forReader(value)
      if (value instanceof JsxElement)
        return new JsxElement(value.name, value.type, asData(copy(value.props)), value.place)
      if (!Array.isArray(value) && !isData(value) && !(value instanceof Unknown && value.args)) return value
      if (trail.has(value) || trail.size > MAX_RESULT_DEPTH) return new Unknown(place, 'A value that holds itself')
      trail.add(value)
      const result = copyOf(value, copy)
      trail.delete(value)
      return result
    }
    try {
      return copy(work())
    } catch (error) {
      return new Unknown(place, (error as Error).message)
    }
  }
}

function copyOf(value: unknown[] | Data | Unknown, copy: (value: unknown) => unknown): unknown {
  if (value instanceof Unknown) return new Unknown(value.place, value.code, value.module, value.args?.map(copy))
  if (Array.isArray(value)) return Array.from(value, (item) => copy(item))
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
}
