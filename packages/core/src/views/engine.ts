import { Edge, EdgeError, Template } from 'edge.js'
import type { CompiledTemplate, ComponentsTree, LoaderContract, Token } from 'edge.js/types'
import { HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import { attributes, entriesOf, print, printEscaped } from './printing.ts'
import { type Pushed, Stacks } from './stacks.ts'

type Data = Record<string, unknown>
type Body = (value: unknown, key: unknown) => unknown

export interface ViewSource {
  /** The file of a view, as errors name it. Throws if there is no such view. */
  locate(name: string): string
  read(file: string): string
  /** The names of the views in `components/` folders. */
  components(): string[]
}

/** Edge's template, with what Hyde does differently. A subclass leaves Edge's own global state alone. */
class HydeTemplate extends Template {
  engine!: Engine

  override escape<T>(value: T): never {
    return printEscaped(value) as never
  }

  // Edge would compile a partial anew for each include.
  override compilePartial(name: string, ...localVariables: string[]): CompiledTemplate {
    return this.engine.compile(name, localVariables)
  }

  override compileComponent(name: string): CompiledTemplate {
    return this.engine.compile(name)
  }

  async loopAsync(list: unknown, body: Body): Promise<void> {
    if (Symbol.asyncIterator in Object(list)) {
      let index = 0
      for await (const value of list as AsyncIterable<unknown>) await body(value, index++)
    } else {
      for (const [key, value] of entriesOf(list)) await body(value, key)
    }
  }

  size(list: unknown): number {
    // An iterator can be read only once, and `@each` with `@else` asks for the size first.
    if (typeof (list as Iterator<unknown> | undefined)?.next === 'function' || Symbol.asyncIterator in Object(list)) {
      throw new HydeError('@each with @else cannot take an iterator.', { hint: 'Spread it first: [...iterator]' })
    }
    return [...entriesOf(list)].length
  }

  // Edge's own would drop the hint and the cause.
  override reThrow(error: unknown, file: string, line: number): never {
    throw explain(error, file, line)
  }
}

/** Edge, set up for one site. */
export class Engine {
  readonly globals: Data
  readonly #edge: Edge
  readonly #source: ViewSource
  readonly #compiled = new Map<string, CompiledTemplate>()
  #hasComponents = false

  constructor(source: ViewSource) {
    this.#source = source
    this.#edge = new Edge({ cache: true, loader: loaderFor(source) })
    const { globals, asyncCompiler: compiler } = this.#edge
    this.globals = Object.assign(globals, {
      html: { ...globals.html, attrs: attributes },
      $print: print,
    })
    this.#edge.processor.process('compiled', ({ compiled }) => declareClasses(compiled))
    const tokenize = compiler.tokenizeRaw.bind(compiler)
    compiler.tokenizeRaw = (...args) => routeRawOutput(tokenize(...args))
  }

  compile(name: string, localVariables: string[] = []): CompiledTemplate {
    const key = localVariables.length === 0 ? name : `${name}\0${localVariables}`
    let compiled = this.#compiled.get(key)
    if (!compiled) {
      const file = this.#source.locate(name)
      compiled = this.#compiling(file, () => this.#edge.asyncCompiler.compile(file, localVariables))
      this.#compiled.set(key, compiled)
    }
    return compiled
  }

  compileSource(source: string, file: string): CompiledTemplate {
    return this.#compiling(file, () => this.#edge.asyncCompiler.compileRaw(source, file))
  }

  /** `shared` reaches components too, while `data` is for this view and its includes. */
  async run(compiled: CompiledTemplate, shared: Data, data: Data, pushed: Pushed = new Map()): Promise<string> {
    const template = new HydeTemplate(this.#edge.asyncCompiler, this.globals, shared, this.#edge.processor)
    const stacks = new Stacks(pushed)
    Object.assign(template, { engine: this, stacks })
    const output: string = await compiled(template, { ...this.globals, ...shared, ...data }, {})
    return stacks.fill(output.startsWith('\n') ? output.replace(/^\n+/, '') : output)
  }

  #compiling(file: string, compile: () => CompiledTemplate): CompiledTemplate {
    // Edge looks for component tags when it makes its first renderer.
    if (!this.#hasComponents) this.#edge.createRenderer()
    this.#hasComponents = true
    try {
      return compile()
    } catch (error) {
      throw explain(error, file)
    }
  }
}

/** Edge prints `{{{ x }}}` with no hook, so it is rewritten to pass through `print`. */
function routeRawOutput(tokens: Token[]): Token[] {
  for (const token of tokens) {
    if (token.type === 's__mustache') token.properties.jsArg = `$print((${token.properties.jsArg}))`
    else if (token.type === 'tag') routeRawOutput(token.children)
  }
  return tokens
}

/** Edge looks up every name in the view's variables, except the one after `new`. */
function declareClasses(code: string): string {
  const names = new Set(code.match(/(?<=\bnew )[A-Z]\w*(?=[.(])/g))
  return [...names].map((name) => `var ${name} = ${name} ?? state.${name} ?? globalThis.${name};`).join('') + code
}

function explain(error: unknown, file: string, line?: number): HydeError {
  if (error instanceof HydeError) return HydeError.from(error, { file, line })
  const place =
    error instanceof EdgeError ? { file: error.filename, line: error.line, column: error.col + 1 } : { file, line }
  const isEndless = error instanceof RangeError && /call stack/.test(error.message)
  return new HydeError(messageOf(error).replace(/\bstate\./g, ''), {
    ...place,
    cause: error,
    hint: isEndless ? 'Check whether a view includes itself.' : 'Correct the template at that line.',
  })
}

/** Edge only ever gets a view's file from `compile`, so its loader has little to do. */
function loaderFor(source: ViewSource): LoaderContract {
  const loader: Pick<LoaderContract, 'makePath' | 'resolve' | 'listComponents'> = {
    makePath: (file) => file,
    resolve: (file) => ({ template: source.read(file) }),
    listComponents: (): ComponentsTree => [
      {
        diskName: 'default',
        components: source.components().map((name) => ({ componentName: name, tagName: tagOf(name) })),
      },
    ],
  }
  return loader as LoaderContract
}

/** `components/post-card` is the tag `@postCard`, and `hyde::components/form/index` is `@hyde.form`. */
function tagOf(name: string): string {
  const path = name
    .replace('components/', '')
    .replace('::', '/')
    .replace(/\/index$/, '')
  return path.replaceAll('/', '.').replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase())
}
