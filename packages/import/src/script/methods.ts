import { asData, isData } from '../source/data.ts'
import type { Budget } from './budget.ts'
import { asPrimitive, asString, giveUp, isFunction, known, ScriptFunction, Unknown } from './values.ts'

const names = (list: string): Set<string> => new Set(list.split(/\s+/))

const OF_STRINGS = names(`at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare
  match matchAll normalize padEnd padStart repeat replace replaceAll search slice split startsWith substr substring
  toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase trim trimEnd trimStart`)
const OF_ARRAYS = names(`at concat entries fill flat includes indexOf join keys lastIndexOf pop push reverse shift slice
  splice toReversed unshift values`)
const WITH_CALLBACK = names(`every filter find findIndex findLast findLastIndex flatMap forEach map reduce some sort
  toSorted`)
const OF_COLLECTIONS = names('add delete entries forEach get has keys set values')
const OF_DATES = names('getDate getFullYear getMonth getTime getUTCFullYear setUTCHours toISOString toJSON valueOf')

/** Runs the host's method of that name. Callers have checked the name, and that the arguments hold no host function. */
function apply(owner: unknown, name: string, args: unknown[]): unknown {
  const result: unknown = Reflect.apply(Reflect.get(Object(owner), name), owner, args)
  if (name === 'matchAll' || name === 'entries' || name === 'keys' || name === 'values')
    return [...(result as Iterable<unknown>)]
  return result
}

/** The method of a value, if it is one that computes without a side effect on the host. */
export function methodOf(owner: unknown, name: string, budget: Budget): ScriptFunction | undefined {
  const method = (run: (args: unknown[]) => unknown): ScriptFunction => new ScriptFunction(run)
  if (typeof owner === 'string' && OF_STRINGS.has(name))
    return method((args) => budget.pass(onString(budget.pass(owner), name, args, budget)))
  if (Array.isArray(owner) && (OF_ARRAYS.has(name) || WITH_CALLBACK.has(name)))
    return method((args) => onArray(owner, name, args, budget))
  if ((owner instanceof Set || owner instanceof Map) && OF_COLLECTIONS.has(name))
    return method((args) => onCollection(owner, name, args, budget))
  if (owner instanceof RegExp && (name === 'test' || name === 'exec'))
    return method(([text]) => {
      const subject = budget.pass(asString(text))
      return budget.match(owner, () => apply(owner, name, [subject]))
    })
  if (owner instanceof Date && name === 'toLocaleDateString')
    return method(([language, options]) => {
      const inUtc = { timeZone: 'UTC', ...asData(budget.passDeeply(options)) }
      return owner.toLocaleDateString(asString(language ?? 'en-US'), inUtc)
    })
  if (owner instanceof Date && OF_DATES.has(name)) return method((args) => apply(owner, name, args.map(asPrimitive)))
  if ((typeof owner === 'number' && name === 'toFixed') || (name === 'toString' && !isData(owner)))
    return method((args) => apply(asPrimitive(owner), name, args.map(asPrimitive)))
  if (name === 'hasOwnProperty' && isData(owner)) return method(([key]) => Object.hasOwn(owner, asString(key)))
  // Nothing here waits, so a promise is its value.
  if (name === 'then') return method(([next]) => (isFunction(next) ? next.invoke([owner]) : giveUp()))
  return undefined
}

function onString(text: string, name: string, args: unknown[], budget: Budget): unknown {
  const [first, second] = args
  if (name === 'repeat') budget.reserve(text.length * Number(asPrimitive(first)))
  if (name.startsWith('pad')) budget.reserve(Number(asPrimitive(first)))
  if (name === 'localeCompare') return apply(text, name, budget.passDeeply(args))
  const given = first instanceof RegExp ? first : asPrimitive(first)
  // These take a string for a pattern too.
  const isSource = /^(match|search)/.test(name) && typeof given === 'string'
  const pattern = isSource ? new RegExp(given, name === 'matchAll' ? 'g' : '') : given
  const search = (...rest: unknown[]): unknown => budget.match(pattern, () => apply(text, name, [pattern, ...rest]))
  if (!name.startsWith('replace'))
    return args.length > 0 ? search(...args.slice(1).map(asPrimitive)) : apply(text, name, [])

  // The script's own function runs after the search, since nothing could tidy up if it were broken off.
  const matches: unknown[][] = []
  search((...match: unknown[]) => {
    budget.spend()
    return matches.push(match) && ''
  })
  if (isFunction(second)) {
    const results = matches.map((match) => budget.pass(asString(second.invoke(match)))).values()
    return search(() => results.next().value)
  }
  const replacement = asString(second)
  const longest = /\$[`']/.test(replacement) ? text.length * replacement.length : replacement.length
  for (const _ of matches) budget.reserve(longest)
  return search(replacement)
}

function onArray(list: unknown[], name: string, args: unknown[], budget: Budget): unknown {
  if (!/^(push|pop|at)$/.test(name)) budget.pass(list)
  if (name === 'join') {
    const separator = asString(args[0] ?? ',')
    const parts = list.map((item) => asString(item ?? ''))
    budget.reserve(parts.reduce((length, part) => length + part.length + separator.length, 0))
    return parts.join(separator)
  }
  if (name === 'flat') return flattened(list, Number(asPrimitive(args[0] ?? 1)), budget)
  if (/^(slice|at|splice)$/.test(name)) args.slice(0, 2).forEach(asPrimitive)
  if (/^(includes|indexOf|lastIndexOf)$/.test(name)) [...list, args[0], asPrimitive(args[1])].forEach(known)
  if (name === 'concat') for (const other of args) budget.pass(other)
  if (!WITH_CALLBACK.has(name)) return apply(list, name, name === 'fill' ? args.slice(0, 1) : args)

  const [callback, ...rest] = args
  if (callback === undefined && /sort/i.test(name)) return apply(budget.passDeeply(list), name, [])
  if (!isFunction(callback)) return giveUp()
  const run = (...values: unknown[]): unknown => {
    // An unknown item stays in the list, so that it can be reported.
    if (values[0] instanceof Unknown && /^(filter|map|flatMap)$/.test(name)) return values[0]
    const result = callback.invoke(values)
    if (/sort/i.test(name)) return asPrimitive(result)
    if (name === 'flatMap') return budget.pass(result)
    return /^(map|forEach|reduce)$/.test(name) ? result : known(result)
  }
  return apply(list, name, [run, ...rest])
}

function flattened(list: unknown[], depth: number, budget: Budget): unknown[] {
  return budget
    .pass(list)
    .flatMap((item) =>
      Array.isArray(item) && depth >= 1 ? budget.nested(() => flattened(item, depth - 1, budget)) : [item],
    )
}

function onCollection(
  owner: Set<unknown> | Map<unknown, unknown>,
  name: string,
  args: unknown[],
  budget: Budget,
): unknown {
  const [first] = args
  if (args.length === 0 || name === 'forEach') budget.pass(owner)
  if (name !== 'forEach') return apply(owner, name, [known(first), args[1]])
  for (const [key, value] of [...owner.entries()]) isFunction(first) ? first.invoke([value, key]) : giveUp()
  return undefined
}
