import { type Condition, compareValues, isNil, looselyEqual, numberOf, testFor } from './comparison.ts'
import { type Callback, type CollectionKey, type Selected, type Selector, select } from './selector.ts'

/** The half of `Collection` that answers questions. The other half derives new collections. */
export class ReadableCollection<V, K extends CollectionKey> implements Iterable<V> {
  protected readonly items: Map<K, V>
  protected readonly isKeyed: boolean

  protected constructor(items: Map<K, V>, isKeyed: boolean) {
    this.items = items
    this.isKeyed = isKeyed
  }

  [Symbol.iterator](): IterableIterator<V> {
    return this.items.values()
  }

  entries(): IterableIterator<[K, V]> {
    return this.items.entries()
  }

  /** The items as they are held: an array for a list, an object for a keyed collection. */
  all(): K extends number ? V[] : Record<string, V> {
    return (this.isKeyed ? Object.fromEntries(this.items) : this.toArray()) as K extends number
      ? V[]
      : Record<string, V>
  }

  toArray(): V[] {
    return [...this.items.values()]
  }

  toJSON(): K extends number ? V[] : Record<string, V> {
    return this.all()
  }

  get(key: CollectionKey): V | undefined
  get<D>(key: CollectionKey, fallback: D): V | D
  get(key: CollectionKey, fallback?: unknown): unknown {
    const own = this.ownKey(key)
    return this.items.has(own) ? this.items.get(own) : fallback
  }

  /** Whether the key, or every one of the keys, is there. */
  has(keys: CollectionKey | readonly CollectionKey[]): boolean {
    return [keys].flat().every((key) => this.items.has(this.ownKey(key)))
  }

  count(): number {
    return this.items.size
  }

  /** The same as `count()`, for code and views that expect an array. */
  get length(): number {
    return this.items.size
  }

  isEmpty(): boolean {
    return this.items.size === 0
  }

  isNotEmpty(): boolean {
    return this.items.size > 0
  }

  first<D = undefined>(test?: Callback<V, K, unknown>, fallback?: D): V | D {
    for (const [key, value] of this.items) if (!test || test(value, key)) return value
    return fallback as D
  }

  last<D = undefined>(test?: Callback<V, K, unknown>, fallback?: D): V | D {
    const found = [...this.items].findLast(([key, value]) => !test || test(value, key))
    return found ? found[1] : (fallback as D)
  }

  firstWhere(selector: Selector<V, K>, ...condition: Condition): V | undefined {
    return this.first(this.matcher(selector, condition))
  }

  /** Takes a value, a test, or the arguments of `where`. */
  contains(subject: V | Selector<V, K>, ...condition: Condition): boolean {
    const test =
      typeof subject === 'function' || condition.length > 0
        ? this.matcher(subject as Selector<V, K>, condition)
        : (value: V) => looselyEqual(value, subject)
    for (const [key, value] of this.items) if (test(value, key)) return true
    return false
  }

  every(selector: Selector<V, K>, ...condition: Condition): boolean {
    const test = this.matcher(selector, condition)
    return !this.contains((value, key) => !test(value, key))
  }

  /** Stops when the callback returns `false`. */
  each(callback: Callback<V, K, unknown>): this {
    for (const [key, value] of this.items) if (callback(value, key) === false) break
    return this
  }

  reduce<R>(reducer: (carry: R, value: V, key: K) => R, initial: R): R
  reduce<R>(reducer: (carry: R | null, value: V, key: K) => R): R | null
  reduce(reducer: (carry: unknown, value: V, key: K) => unknown, initial: unknown = null): unknown {
    return [...this.items].reduce((carry, [key, value]) => reducer(carry, value, key), initial)
  }

  sum(selector?: Selector<V, K>): number {
    return this.#present(selector).reduce<number>((total, value) => total + (numberOf(value) ?? Number.NaN), 0)
  }

  /** Items that lack the value do not count. */
  avg(selector?: Selector<V, K>): number | undefined {
    const count = this.#present(selector).length
    return count === 0 ? undefined : this.sum(selector) / count
  }

  min(): V | undefined
  min<S extends Selector<V, K>>(selector: S): Selected<V, S> | undefined
  min(selector?: Selector<V, K>): unknown {
    return this.#present(selector).sort(compareValues)[0]
  }

  max(): V | undefined
  max<S extends Selector<V, K>>(selector: S): Selected<V, S> | undefined
  max(selector?: Selector<V, K>): unknown {
    return this.#present(selector).sort(compareValues).at(-1)
  }

  /** `join(', ', ' and ')` gives `a, b and c`. */
  join(glue = '', finalGlue: string = glue): string {
    const values = this.toArray()
    if (values.length < 2) return values.join(glue)
    return [values.slice(0, -1).join(glue), values.at(-1)].join(finalGlue)
  }

  protected ownKey(key: CollectionKey): K {
    return (this.isKeyed ? String(key) : Number(key)) as K
  }

  protected matcher(selector: Selector<V, K>, condition: Condition): Callback<V, K, boolean> {
    const read = select(selector)
    const test = testFor(condition)
    return (value, key) => test(read(value, key))
  }

  #present(selector?: Selector<V, K>): unknown[] {
    const read = select(selector)
    return [...this.items].map(([key, value]) => read(value, key)).filter((value) => !isNil(value))
  }
}
