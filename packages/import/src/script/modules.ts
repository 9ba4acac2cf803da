import { posix } from 'node:path'
import { type ParserOptions, parse, parseExpression } from '@babel/parser'
import type { Place } from '../findings.ts'
import { asData, type Data, readData } from '../source/data.ts'
import { isPrivate } from '../source/source-folder.ts'
import type { Budget } from './budget.ts'
import { evaluate } from './expressions.ts'
import { globals } from './globals.ts'
import { nodeModule, type ScriptFiles } from './node-modules.ts'
import { Scope, type Unit } from './scope.ts'
import { run, runProgram } from './statements.ts'
import { allFromReader, asString, functions, ScriptFunction, Unknown } from './values.ts'

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '.cjs', '.cts', '.tsx', '.jsx', '.json']

const parserOptions = (file = ''): ParserOptions => ({
  sourceType: 'module',
  errorRecovery: true,
  attachComment: false,
  createImportExpressions: true,
  allowAwaitOutsideFunction: true,
  // In a `.ts` file, `<T>value` is a cast and no tag.
  plugins: /\.[cm]?ts$/.test(file) ? ['typescript'] : ['typescript', 'jsx'],
})

export interface ScriptOptions {
  /** Is asked first for each import, and may give exports to stand in for it. Scripts can call functions among them. */
  importOf?(specifier: string, fromFile: string): Data | undefined
  /** The folders that imports with these beginnings start at, as in `{ '@site/': '' }`. */
  aliases?: Record<string, string>
}

/** Finds, parses and evaluates the files that scripts import, each once. */
export class Modules {
  readonly #loaded = new Map<string, Data | Unknown>()
  readonly #required = new Map<string, unknown>()
  readonly #globals: Data

  constructor(
    readonly files: ScriptFiles,
    readonly budget: Budget,
    readonly options: ScriptOptions,
  ) {
    this.#globals = globals(budget, files.workingFolder)
  }

  exportsOf(file: string): Data | Unknown {
    const loaded = this.#loaded.get(file) ?? this.#read(file)
    this.#loaded.set(file, loaded)
    return loaded
  }

  expression(code: string, place: Place, variables: Data): unknown {
    try {
      return this.#scope(code, place)
        .child(allFromReader(variables))
        .evaluate(parseExpression(code, parserOptions(place.file)))
    } catch {
      return new Unknown(place, code)
    }
  }

  /** The variables at the top of a script that lies within another file. */
  variablesOf(code: string, place: Place, variables: Data): Data {
    const scope = this.#scope(code, place).child(allFromReader(variables)).child()
    try {
      runProgram(parse(code, parserOptions(place.file)).program.body, scope)
    } catch {
      // A script that cannot be parsed declares nothing, so whatever uses it is unknown.
    }
    return scope.variables
  }

  #read(file: string): Data | Unknown {
    const { source } = this.files
    try {
      if (/\.(json|ya?ml)$/.test(file)) {
        const data = file.endsWith('.json') ? JSON.parse(source.text(file)) : readData(source, file)
        this.#required.set(file, data)
        return { ...asData(data), default: data }
      }
      if (!ENDINGS.includes(posix.extname(file))) return new Unknown({ file, line: 1 }, file)
      const code = source.text(file)
      const { body } = parse(code, parserOptions(file)).program
      const module = { exports: {} }
      const scope = this.#scope(code, { file, line: 1 }).child({ module, exports: module.exports })
      // Files that import each other see what has been exported so far.
      this.#loaded.set(file, scope.unit.exports)
      runProgram(body, scope)
      if (body.some(({ type }) => type.startsWith('Export'))) return scope.unit.exports
      this.#required.set(file, module.exports)
      return { ...asData(module.exports), default: module.exports }
    } catch (error) {
      const line = (error as { loc?: { line: number } }).loc?.line ?? 1
      return new Unknown({ file, line }, (error as Error).message)
    }
  }

  #scope(code: string, place: Place): Scope {
    const from = place.file ?? 'script.js'
    const path = this.files.absolute(from)
    const load = (specifier: string, at: Place): unknown => this.#load(specifier, from, at)
    const unit: Unit = { code, place, budget: this.budget, exports: {}, load, evaluate, run }
    return new Scope(unit, undefined, {
      ...this.#globals,
      __filename: path,
      __dirname: posix.dirname(path),
      require: this.#require(from),
      'import.meta': { url: `file://${encodeURI(path)}`, dirname: posix.dirname(path), filename: path, env: {} },
    })
  }

  #require(from: string): ScriptFunction {
    const resolve = (specifier: unknown): string => {
      const file = this.#resolve(asString(specifier), from)
      return file === undefined ? asString(specifier) : this.files.absolute(file)
    }
    return new ScriptFunction(([specifier]) => {
      const loaded = this.#load(asString(specifier), from, {})
      const file = this.#resolve(asString(specifier), from)
      if (this.options.importOf?.(asString(specifier), from)) return loaded
      if (file === undefined) return asData(loaded).default ?? loaded
      return this.#required.has(file) ? this.#required.get(file) : loaded
    }, functions({ resolve }))
  }

  #load(specifier: string, from: string, place: Place): unknown {
    const standIn = this.options.importOf?.(specifier, from)
    if (standIn) return allFromReader(standIn)
    if (/^(node:)?module$/.test(specifier)) return functions({ createRequire: () => this.#require(from) })
    if (/^(node:)?process$/.test(specifier)) return { ...asData(this.#globals.process), default: this.#globals.process }
    const builtIn = nodeModule(specifier, this.files, this.budget)
    if (builtIn) return { default: builtIn, ...builtIn, ...(specifier.endsWith('url') && { URL: this.#globals.URL }) }
    const file = this.#resolve(specifier, from)
    return file === undefined ? new Unknown(place, specifier, specifier) : this.exportsOf(file)
  }

  #resolve(typed: string, from: string): string | undefined {
    const [alias, folder] = Object.entries(this.options.aliases ?? {}).find(([start]) => typed.startsWith(start)) ?? []
    const specifier = alias ? this.files.absolute(`${folder}/${typed.slice(alias.length)}`) : typed
    if (!/^(\.\.?(\/|$)|\/)/.test(specifier)) return undefined
    const { source } = this.files
    const whole = posix.resolve(posix.dirname(this.files.absolute(from)), specifier)
    const path = posix.relative(this.files.absolute('.'), whole)
    // TypeScript has `./a.js` stand for `a.ts`.
    const candidates = [path, path.replace(/\.([cm]?)js$/, '.$1ts')]
    for (const stem of [path, `${path}/index`]) candidates.push(...ENDINGS.map((ending) => stem + ending))
    const file = source.firstFile(candidates)
    return file === undefined || isPrivate(file) ? undefined : source.normalize(file)
  }
}
