import type { Node } from '@babel/types'
import type { Place } from '../findings.ts'
import type { Budget } from './budget.ts'
import { Unknown } from './values.ts'

/** One file or snippet, and the ways to evaluate its parts. */
export interface Unit {
  code: string
  /** Where the code starts. */
  place: Place
  budget: Budget
  exports: Record<string, unknown>
  /** The exports of a file, or an `Unknown` for a package. */
  load(specifier: string, place: Place): unknown
  evaluate(node: Node, scope: Scope): unknown
  /** What the body of a function returns. */
  run(body: Node, scope: Scope): unknown
}

/** A variable that is worked out when it is read, so that an import costs nothing unless it is used. */
export class Deferred {
  constructor(readonly get: () => unknown) {}
}

export class Scope {
  readonly #variables: Map<string, unknown>

  constructor(
    readonly unit: Unit,
    readonly parent?: Scope,
    variables: Record<string, unknown> = {},
  ) {
    this.#variables = new Map(Object.entries(variables))
  }

  child(variables?: Record<string, unknown>): Scope {
    return new Scope(this.unit, this, variables)
  }

  evaluate(node: Node): unknown {
    return this.unit.evaluate(node, this)
  }

  has(name: string): boolean {
    return this.#owner(name) !== undefined
  }

  get(name: string): unknown {
    const owner = this.#owner(name)
    const value = owner ? owner.#variables.get(name) : undefined
    return value instanceof Deferred ? value.get() : value
  }

  declare(name: string, value: unknown): void {
    this.#variables.set(name, value)
  }

  assign(name: string, value: unknown): void {
    ;(this.#owner(name) ?? this).declare(name, value)
  }

  /** The variables of this scope alone. */
  get variables(): Record<string, unknown> {
    return Object.fromEntries(this.#variables)
  }

  placeOf(node: Node): Place {
    const { file, line = 1 } = this.unit.place
    return { file, line: line + (node.loc?.start.line ?? 1) - 1 }
  }

  unknown(node: Node, module?: string, args?: unknown[]): Unknown {
    return new Unknown(this.placeOf(node), this.unit.code.slice(node.start ?? 0, node.end ?? 0), module, args)
  }

  #owner(name: string): Scope | undefined {
    let scope: Scope | undefined = this
    while (scope && !scope.#variables.has(name)) scope = scope.parent
    return scope
  }
}
