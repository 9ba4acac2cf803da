import { HydeError } from '../diagnostics/hyde-error.ts'
import { compareSortKeys, sortKeyOf } from './comparison.ts'
import { type Selector, select } from './selector.ts'

export type Direction = 'asc' | 'desc'

export type Comparator<V> = { compare(a: V, b: V): number }['compare']

/** In a list of rules, a function of two items compares them, as in Laravel, and a function of one selects. */
type Rule<V, K> = string | readonly [Selector<V, K>, Direction] | { rule(a: V, b: V): unknown }['rule']

/** One selector, or several rules, of which each breaks the ties of those before it. */
export type SortOrder<V, K> = Selector<V, K> | readonly Rule<V, K>[]

/** A stable sort. Each selector runs once for each item. */
export function sortEntries<V, K>(entries: [K, V][], order: SortOrder<V, K>, direction: Direction): [K, V][] {
  const rules: readonly Rule<V, K>[] = typeof order === 'object' ? order : [[order, 'asc']]
  const comparisons = rules.map((rule) => comparisonOf(entries, rule))
  const sign = signOf(direction)
  const compare = (i: number, j: number): number => comparisons.reduce((found, next) => found || sign * next(i, j), 0)
  return [...entries.keys()].sort(compare).map((index) => entries[index] as [K, V])
}

/** Compares two entries by their positions. */
function comparisonOf<V, K>(entries: [K, V][], rule: Rule<V, K>): (i: number, j: number) => number {
  if (typeof rule === 'function' && rule.length > 1) {
    return (i, j) => Number(rule(entries[i]?.[1] as V, entries[j]?.[1] as V))
  }
  const [selector, direction = 'asc'] = typeof rule === 'object' ? rule : [rule as Selector<V, K>]
  const read = select(selector)
  const sign = signOf(direction)
  const keys = entries.map(([key, value]) => sortKeyOf(read(value, key)))
  return (i, j) => sign * compareSortKeys(keys[i], keys[j])
}

function signOf(direction: Direction): number {
  if (direction === 'asc' || direction === 'desc') return direction === 'asc' ? 1 : -1
  throw new HydeError(`"${direction}" is not a sort direction.`, { hint: "Use 'asc' or 'desc'." })
}
