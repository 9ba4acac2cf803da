import { EdgeError, type Template } from 'edge.js'
import type { CompiledTemplate } from 'edge.js/types'
import { HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import { LIMITS } from '../../sources/limits.ts'
import { entriesOf, printEscaped } from './printing.ts'
import type { PropsClass } from './props.ts'
import type { Stacks } from './stacks.ts'

export type Data = Record<string, unknown>

const ENDLESS_HINT = 'Check whether a view includes itself, or a page prints its own content.'

export interface RuntimeHost {
  globals: Data
  /** One of Edge's own templates, without globals, for what Hyde does no differently. */
  edge: Template
  Props: PropsClass
  compile(name: string, localVariables?: string[]): CompiledTemplate
}

/** What a compiled view calls as `template`, in place of Edge's class, which copies every global for each view. */
export class Runtime {
  #inner?: Runtime

  constructor(
    private readonly host: RuntimeHost,
    private readonly shared: Data,
    readonly stacks: Stacks,
    private readonly depth: number,
  ) {
    if (depth > LIMITS.nestingDepth) {
      throw new HydeError(`Views are nested more than ${LIMITS.nestingDepth} deep.`, { hint: ENDLESS_HINT })
    }
  }

  stateWith(data: Data): Data {
    return Object.assign(Object.create(this.host.globals), this.shared, data)
  }

  getComponentState(...args: Parameters<Template['getComponentState']>): Data {
    return this.stateWith({ ...this.host.edge.getComponentState(...args), $props: new this.host.Props(args[0]) })
  }

  // Edge would compile a partial anew for each include.
  compilePartial(name: string, ...localVariables: string[]): CompiledTemplate {
    return this.#oneDeeper(this.host.compile(name, localVariables))
  }

  compileComponent(name: string): CompiledTemplate {
    return this.#oneDeeper(this.host.compile(name))
  }

  escape(value: unknown): string {
    return printEscaped(value)
  }

  async loopAsync(list: unknown, body: (value: unknown, key: unknown) => unknown): Promise<void> {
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

  newError(...args: Parameters<Template['newError']>): void {
    this.host.edge.newError(...args)
  }

  // Edge's own would drop the hint and the cause.
  reThrow(error: unknown, file: string, line: number): never {
    throw explain(error, file, line)
  }

  /** A view that awaits before it includes itself never overflows the stack. It would run until memory is gone. */
  #oneDeeper(compiled: CompiledTemplate): CompiledTemplate {
    this.#inner ??= new Runtime(this.host, this.shared, this.stacks, this.depth + 1)
    return (_, ...rest) => compiled(this.#inner as unknown as Template, ...rest)
  }
}

export function explain(error: unknown, file: string, line?: number): HydeError {
  if (error instanceof HydeError) return HydeError.from(error, { file, line })
  const place =
    error instanceof EdgeError ? { file: error.filename, line: error.line, column: error.col + 1 } : { file, line }
  const isEndless = error instanceof RangeError && /call stack/.test(error.message)
  return new HydeError(messageOf(error).replace(/\bstate\./g, ''), {
    ...place,
    cause: error,
    hint: isEndless ? ENDLESS_HINT : 'Correct the template at that line.',
  })
}
