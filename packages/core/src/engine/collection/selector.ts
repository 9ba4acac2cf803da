import { HydeError } from '../diagnostics/hyde-error.ts'
import { type ValueAt, valueAt } from './dot-path.ts'

/** A list has number keys; a keyed collection has text keys. */
export type CollectionKey = string | number

/** Declared as a method, so that a collection of posts is also a collection of pages. */
export type Callback<V, K, R> = { call(value: V, key: K): R }['call']

/** A dot path such as `matter.author`, or a function of the item. */
export type Selector<V, K> = string | Callback<V, K, unknown>

export type Selected<V, S> = S extends string ? ValueAt<V, S> : S extends (...args: never[]) => infer R ? R : never

/** With no selector, the item itself is selected. */
export function select<V, K>(selector?: Selector<V, K>): Callback<V, K, unknown> {
  if (selector === undefined) return (value) => value
  if (typeof selector === 'function') return selector
  if (typeof selector === 'string' || typeof selector === 'number') return (value) => valueAt(value, String(selector))
  throw new HydeError('A collection method was given a key that is no dot path and no function.', {
    value: selector,
    hint: "Write it like 'matter.author', or like (item) => item.matter.author.",
  })
}
