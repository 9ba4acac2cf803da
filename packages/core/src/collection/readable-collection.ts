import { HydeError } from '../diagnostics/hyde-error.ts'
import { isTruthy, looselyEqual } from './comparison.ts'
import { type Condition, testFor } from './condition.ts'
import { type Callback, type CollectionKey, type Selector, select } from './selector.ts'

/** The first layer of `Collection`: it holds the items and finds them. */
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
  get<D>(key: CollectionKey, fallback: D | (() => D)): V | D
  get(key: CollectionKey, fallback?: unknown): unknown {
    const own = this.ownKey(key)
    if (this.items.has(own)) return this.items.get(own)
    return typeof fallback === 'function' ? fallback() : fallback
  }

  /** Whether the key, or every one of the keys, is there. */
  has(keys: CollectionKey | readonly CollectionKey[]): boolean {
    return [keys].flat().every((key) => this.items.has(this.ownKey(key)))
  }

  hasAny(keys: CollectionKey | readonly CollectionKey[]): boolean {
    return [keys].flat().some((key) => this.has(key))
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

  first<N extends V>(test: (value: V, key: K) => value is N): N | undefined
  first<D = undefined>(test?: Callback<V, K, unknown> | null, fallback?: D): V | D
  first<D>(test?: Callback<V, K, unknown> | null, fallback?: D): V | D {
    for (const [key, value] of this.items) if (!test || isTruthy(test(value, key))) return value
    return fallback as D
  }

  last<D = undefined>(test?: Callback<V, K, unknown> | null, fallback?: D): V | D {
    const found = [...this.items].findLast(([key, value]) => !test || isTruthy(test(value, key)))
    return found ? found[1] : (fallback as D)
  }

  firstWhere(selector: Selector<V, K>, ...condition: Condition): V | undefined {
    return this.first(this.matcher(selector, condition))
  }

  /** Takes nothing, a test, or the arguments of `where`. Throws if no item matches. */
  firstOrFail(selector: Selector<V, K> = () => true, ...condition: Condition): V {
    const key = this.search(this.matcher(selector, condition))
    if (key !== undefined) return this.items.get(key) as V
    throw new HydeError('No item of the collection matches.', {
      value: condition.at(-1),
      hint: 'Check the condition, or use first() or firstWhere() where there may be none.',
    })
  }

  /** The key of the first item that equals a value or passes a test. */
  search(subject: V | Callback<V, K, unknown>): K | undefined {
    const test = this.finder(subject)
    for (const [key, value] of this.items) if (test(value, key)) return key
    return undefined
  }

  before(subject: V | Callback<V, K, unknown>): V | undefined {
    return this.#neighbour(subject, -1)
  }

  after(subject: V | Callback<V, K, unknown>): V | undefined {
    return this.#neighbour(subject, 1)
  }

  /** Takes a value, a test, or the arguments of `where`. */
  contains(subject: V | Selector<V, K>, ...condition: Condition): boolean {
    const test = condition.length > 0 ? this.matcher(subject as Selector<V, K>, condition) : (subject as V)
    return this.search(test) !== undefined
  }

  doesntContain(subject: V | Selector<V, K>, ...condition: Condition): boolean {
    return !this.contains(subject, ...condition)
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

  protected ownKey(key: CollectionKey): K {
    return (this.isKeyed || !/^\d+$/.test(String(key)) ? String(key) : Number(key)) as K
  }

  protected matcher(selector: Selector<V, K>, condition: Condition): Callback<V, K, boolean> {
    const read = select(selector)
    const test = testFor(condition)
    return (value, key) => test(read(value, key))
  }

  protected finder(subject: V | Callback<V, K, unknown>): Callback<V, K, boolean> {
    if (typeof subject !== 'function') return (value) => looselyEqual(value, subject)
    return (value, key) => isTruthy((subject as Callback<V, K, unknown>)(value, key))
  }

  #neighbour(subject: V | Callback<V, K, unknown>, step: number): V | undefined {
    const key = this.search(subject)
    return key === undefined ? undefined : this.toArray()[[...this.items.keys()].indexOf(key) + step]
  }
}
