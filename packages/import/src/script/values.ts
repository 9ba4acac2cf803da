import type { Place } from '../findings.ts'

/** A value that only running the site's code would give. */
export class Unknown {
  constructor(
    readonly place: Place,
    /** The expression, as it was typed. */
    readonly code: string,
    /** Set if it comes from a package, as `remark-math` does in `require('remark-math')` or in a call of that import. */
    readonly module?: string,
    /** Set if it is the result of a call. */
    readonly args?: unknown[],
  ) {}
}

export class JsxElement {
  constructor(
    /** As typed. A fragment's is empty. */
    readonly name: string,
    /** The name of an HTML element, or else the value that the name has. */
    readonly type: unknown,
    /** With `children`, which is a list only if there are several. */
    readonly props: Record<string, unknown>,
    readonly place: Place,
  ) {}
}

/** A function of the site, or a built-in one. It is no function to the host, so nothing calls it by accident. */
export class ScriptFunction {
  constructor(
    readonly invoke: (args: unknown[], self?: unknown) => unknown,
    /** Such as `keys` of `Object`. */
    readonly members: Record<string, unknown> = {},
    readonly construct?: (args: unknown[]) => unknown,
  ) {}
}

export const isFunction = (value: unknown): value is ScriptFunction => value instanceof ScriptFunction

/** Lets scripts call a reader's function, without reaching the function itself. Other values stay as they are. */
export function fromReader(value: unknown): unknown {
  return typeof value === 'function' ? new ScriptFunction((args) => fromReader(value(...args))) : value
}

export const allFromReader = (values: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fromReader(value)]))

/** Spreading an `Unknown` into an object leaves it under this key. */
export const SPREAD_KEY = '...'

/** Gives up on the expression at hand, which becomes an `Unknown`. */
export function giveUp(): never {
  throw new Error('This cannot be worked out.')
}

/** A value that can be computed with. */
export const known = (value: unknown): unknown => (value instanceof Unknown ? giveUp() : value)

export function asPrimitive(value: unknown): string | number | boolean | null | undefined {
  if (value instanceof URL) return value.href
  return typeof value === 'object' && value !== null ? giveUp() : (value as string)
}

export const asString = (value: unknown): string => String(asPrimitive(value))

/** Built-in functions by name. */
export const functions = (table: Record<string, (...args: unknown[]) => unknown>): Record<string, ScriptFunction> =>
  Object.fromEntries(Object.entries(table).map(([name, run]) => [name, new ScriptFunction((args) => run(...args))]))
