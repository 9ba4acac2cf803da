import { isData } from '../source/data.ts'
import type { Budget } from './budget.ts'
import { itemsOf, setMember, spreadInto } from './members.ts'
import { asPrimitive, asString, functions, giveUp, isFunction, known, ScriptFunction, Unknown } from './values.ts'

type Table = Record<string, unknown>

const namespace = (members: Table): ScriptFunction => new ScriptFunction(giveUp, members)
const builder = (build: (args: unknown[]) => unknown, members: Table = {}): ScriptFunction =>
  new ScriptFunction(build, members, build)

/** Host functions that take and give nothing but primitives. */
export const onPrimitives = (table: Record<string, (...args: never[]) => unknown>): Table =>
  functions(
    Object.fromEntries(
      Object.entries(table).map(([name, run]) => [
        name,
        (...args: unknown[]) => run(...(args.map(asPrimitive) as never[])),
      ]),
    ),
  )

/** The global variables of a script. The real environment is not among them. */
export function globals(budget: Budget, workingFolder: string): Table {
  const { abs, ceil, floor, max, min, round, trunc } = Math
  const nothing = (): undefined => undefined
  return {
    undefined,
    NaN: Number.NaN,
    Infinity: Number.POSITIVE_INFINITY,
    process: { env: { NODE_ENV: 'production' }, argv: [], ...functions({ cwd: () => workingFolder }) },
    console: namespace(functions({ log: nothing, info: nothing, warn: nothing, error: nothing })),
    Object: namespace(objectFunctions(budget)),
    Array: builder(([length]) => blanks(length, budget), arrayFunctions(budget)),
    JSON: namespace(
      functions({
        parse: (text) => JSON.parse(budget.pass(asString(text))),
        stringify: (value, _replacer, indent) =>
          budget.pass(JSON.stringify(budget.passDeeply(value), withoutFunctions, asPrimitive(indent) as number)),
      }),
    ),
    Promise: namespace(functions({ resolve: (value) => value, all: (values) => values })),
    Math: namespace(onPrimitives({ abs, ceil, floor, max, min, round, trunc })),
    Number: builder(([value]) => Number(asPrimitive(value)), onPrimitives({ isNaN: Number.isNaN, parseInt })),
    Set: builder(([items]) => new Set(itemsOf(known(items) ?? [], budget))),
    Map: builder(([pairs]) => new Map(itemsOf(known(pairs) ?? [], budget) as [unknown, unknown][])),
    URL: builder(([url, base]) => new URL(asString(url), base === undefined ? undefined : asString(base))),
    RegExp: builder(([pattern, flags]) => new RegExp(asString(pattern), asString(flags ?? ''))),
    Date: builder(([time]) => new Date(time instanceof Date ? time : ((asPrimitive(time) as string) ?? Date.now())), {
      ...onPrimitives({ now: Date.now, parse: Date.parse }),
    }),
    ...onPrimitives({ parseInt, parseFloat, encodeURI, encodeURIComponent, decodeURI, decodeURIComponent }),
    ...functions({
      String: asString,
      Boolean: (value) => Boolean(known(value)),
      isNaN: (value) => Number.isNaN(Number(asPrimitive(value))),
      structuredClone: (value) => structuredClone(budget.passDeeply(value)),
    }),
  }
}

const withoutFunctions = (_key: string, value: unknown): unknown => (isFunction(value) ? undefined : known(value))

function blanks(length: unknown, budget: Budget): unknown[] {
  const count = Number(asPrimitive(length) ?? 0)
  if (!(count >= 0 && count <= 100_000)) giveUp()
  budget.spend(count)
  return Array.from({ length: count })
}

function arrayFunctions(budget: Budget): Table {
  return functions({
    isArray: (value) => Array.isArray(known(value)),
    from(value, change) {
      const items = isData(value) ? blanks(value.length, budget) : itemsOf(known(value), budget)
      return isFunction(change) ? items.map((item, index) => change.invoke([item, index])) : items
    },
  })
}

function objectFunctions(budget: Budget): Table {
  const entries = (value: unknown): [string, unknown][] =>
    isData(value) || Array.isArray(value) ? Object.entries(budget.pass(value)) : giveUp()
  return functions({
    entries,
    keys: (value) => entries(value).map(([key]) => key),
    values: (value) => entries(value).map(([, item]) => item),
    freeze: (value) => value,
    create: () => ({}),
    hasOwn: (value, key) => entries(value).some(([own]) => own === key),
    assign(target, ...others) {
      for (const other of others) spreadInto(target, other, budget)
      return target
    },
    fromEntries(pairs) {
      const result = {}
      for (const pair of itemsOf(pairs, budget))
        if (pair instanceof Unknown) spreadInto(result, pair, budget)
        else if (Array.isArray(pair)) setMember(result, asString(pair[0]), pair[1])
      return result
    },
  })
}
