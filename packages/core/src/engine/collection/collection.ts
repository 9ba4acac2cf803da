import { HydeError } from '../diagnostics/hyde-error.ts'
import { firstOccurrences, isAmong, isNil, isTruthy, looselyEqual, numberOf, sortKeyOf } from './comparison.ts'
import { type Condition, testFor } from './condition.ts'
import { isRecord } from './dot-path.ts'
import { type Callback, type CollectionKey, type Selected, type Selector, select } from './selector.ts'
import { type Comparator, type Direction, type SortOrder, sortEntries } from './sort-order.ts'

type Held<V, K> = K extends number ? V[] : Record<string, V>

/**
 * An ordered set of keyed values with the methods of a Laravel collection. Iterating gives the values.
 * No method changes a collection, and those that pick or reorder items keep their keys.
 */
export class Collection<V, K extends CollectionKey = CollectionKey> implements Iterable<V> {
  protected constructor(
    protected readonly items: Map<K, V>,
    protected readonly isKeyed: boolean,
  ) {}

  /** A list, keyed by position. */
  static of<V>(values: Iterable<V> = []): Collection<V, number> {
    return new Collection(new Map([...values].entries()), false)
  }

  /** A collection keyed by text. A repeated key keeps its first place and its last value. */
  static keyed<V>(entries: Iterable<readonly [CollectionKey, V]> = []): Collection<V, string> {
    const items = new Map<string, V>()
    for (const [key, value] of entries) items.set(String(key), value)
    return new Collection(items, true)
  }

  // Reading and finding items.

  [Symbol.iterator](): IterableIterator<V> {
    return this.items.values()
  }

  entries(): IterableIterator<[K, V]> {
    return this.items.entries()
  }

  /** The items as they are held: an array for a list, an object for a keyed collection. */
  all(): Held<V, K> {
    return (this.isKeyed ? Object.fromEntries(this.items) : this.toArray()) as Held<V, K>
  }

  toArray(): V[] {
    return [...this.items.values()]
  }

  toJSON(): Held<V, K> {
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

  // Making one value of all items. Items that lack a value do not count.

  reduce<R>(reducer: (carry: R, value: V, key: K) => R, initial: R): R
  reduce<R>(reducer: (carry: R | null, value: V, key: K) => R): R | null
  reduce(reducer: (carry: unknown, value: V, key: K) => unknown, initial: unknown = null): unknown {
    return [...this.items].reduce((carry, [key, value]) => reducer(carry, value, key), initial)
  }

  sum(selector?: Selector<V, K>): number {
    return total(this.#numbers(selector))
  }

  avg(selector?: Selector<V, K>): number | undefined {
    return mean(this.#numbers(selector))
  }

  average(selector?: Selector<V, K>): number | undefined {
    return this.avg(selector)
  }

  median(selector?: Selector<V, K>): number | undefined {
    const numbers = this.#numbers(selector).sort((a, b) => a - b)
    return mean(numbers.slice(Math.floor((numbers.length - 1) / 2), Math.floor(numbers.length / 2) + 1))
  }

  min(): NonNullable<V> | undefined
  min<S extends Selector<V, K>>(selector: S): Exclude<Selected<V, S>, null> | undefined
  min(selector?: Selector<V, K>): unknown {
    return this.map(select(selector)).filter(hasSortKey).sort().first()
  }

  max(): NonNullable<V> | undefined
  max<S extends Selector<V, K>>(selector: S): Exclude<Selected<V, S>, null> | undefined
  max(selector?: Selector<V, K>): unknown {
    return this.map(select(selector)).filter(hasSortKey).sortDesc().first()
  }

  /** `join(', ', ' and ')` gives `a, b and c`. */
  join(glue = '', finalGlue = ''): string {
    const values = this.toArray()
    if (values.length < 2 || finalGlue === '') return values.join(glue)
    return [values.slice(0, -1).join(glue), values.at(-1)].join(finalGlue)
  }

  implode(glue: string): string
  implode(selector: Selector<V, K>, glue: string): string
  implode(first: Selector<V, K>, glue?: string): string {
    if (glue === undefined && typeof first === 'string') return this.join(first)
    return this.map(select(first)).join(glue)
  }

  // Picking items by what they are.

  /** Without a test, it drops `null`, `undefined`, `false`, `0`, `''` and `[]`. */
  filter(): Collection<NonNullable<V>, K>
  filter<N extends V>(test: (value: V, key: K) => value is N): Collection<N, K>
  filter(test?: Callback<V, K, unknown>): Collection<V, K>
  filter(test?: Callback<V, K, unknown>): Collection<V, K> {
    return this.#whereValue(test, isTruthy)
  }

  reject(test?: Callback<V, K, unknown>): Collection<V, K> {
    return this.#whereValue(test, (value) => !isTruthy(value))
  }

  where(selector: Selector<V, K>, ...condition: Condition): Collection<V, K> {
    return this.filter(this.matcher(selector, condition))
  }

  whereIn(selector: Selector<V, K>, values: Iterable<unknown>): Collection<V, K> {
    return this.#whereValue(selector, isAmong(values))
  }

  whereNotIn(selector: Selector<V, K>, values: Iterable<unknown>): Collection<V, K> {
    const isListed = isAmong(values)
    return this.#whereValue(selector, (value) => !isListed(value))
  }

  whereNull(selector?: Selector<V, K>): Collection<V, K> {
    return this.#whereValue(selector, isNil)
  }

  whereNotNull(): Collection<NonNullable<V>, K>
  whereNotNull(selector: Selector<V, K>): Collection<V, K>
  whereNotNull(selector?: Selector<V, K>): Collection<V, K> {
    return this.#whereValue(selector, (value) => !isNil(value))
  }

  /** Both ends count. */
  whereBetween(selector: Selector<V, K>, [low, high]: readonly [unknown, unknown]): Collection<V, K> {
    return this.where(selector, '>=', low).where(selector, '<=', high)
  }

  /** An item that lacks the value is neither between nor outside. */
  whereNotBetween(selector: Selector<V, K>, range: readonly [unknown, unknown]): Collection<V, K> {
    return this.whereNotNull(selector).except(this.whereBetween(selector, range).keys())
  }

  whereInstanceOf<N extends V>(type: abstract new (...args: never[]) => N): Collection<N, K> {
    return this.filter((value): value is N => value instanceof type)
  }

  only(keys: CollectionKey | Iterable<CollectionKey>): Collection<V, K> {
    const wanted = this.#keySet(keys)
    return this.filter((_, key) => wanted.has(key))
  }

  except(keys: CollectionKey | Iterable<CollectionKey>): Collection<V, K> {
    const unwanted = this.#keySet(keys)
    return this.filter((_, key) => !unwanted.has(key))
  }

  /** The items that are not among the values. */
  diff(values: Iterable<unknown>): Collection<V, K> {
    return this.whereNotIn((value) => value, values)
  }

  intersect(values: Iterable<unknown>): Collection<V, K> {
    return this.whereIn((value) => value, values)
  }

  /** Keeps the first item of each value. */
  unique(selector?: Selector<V, K>): Collection<V, K> {
    return this.#whereValue(selector, firstOccurrences())
  }

  /** The items that pass, then those that do not. */
  partition(selector: Selector<V, K>, ...condition: Condition): [Collection<V, K>, Collection<V, K>] {
    const passed = this.where(selector, ...condition)
    return [passed, this.except(passed.keys())]
  }

  // Ordering items, and picking them by position.

  sort(compare?: Comparator<V>): Collection<V, K> {
    if (!compare) return this.sortBy((value) => value)
    return this.withItems([...this.items].sort((a, b) => compare(a[1], b[1])))
  }

  sortDesc(): Collection<V, K> {
    return this.sortByDesc((value) => value)
  }

  sortBy(order: SortOrder<V, K>, direction: Direction = 'asc'): Collection<V, K> {
    return this.withItems(sortEntries([...this.items], order, direction))
  }

  sortByDesc(order: SortOrder<V, K>): Collection<V, K> {
    return this.sortBy(order, 'desc')
  }

  sortKeys(): Collection<V, K> {
    return this.sortBy((_: V, key: K) => key)
  }

  sortKeysDesc(): Collection<V, K> {
    return this.sortByDesc((_: V, key: K) => key)
  }

  reverse(): Collection<V, K> {
    return this.withItems([...this.items].reverse())
  }

  /** A negative count takes from the end. */
  take(count: number): Collection<V, K> {
    return count < 0 ? this.slice(count) : this.slice(0, count)
  }

  skip(count: number): Collection<V, K> {
    return this.slice(count)
  }

  /** The second argument is a length, as in Laravel, and not an end. A negative one leaves that many off. */
  slice(offset: number, length?: number): Collection<V, K> {
    return this.withItems([...this.items].slice(offset).slice(0, length))
  }

  /** Pages count from 1. */
  forPage(page: number, perPage: number): Collection<V, K> {
    return this.slice(Math.max(0, (page - 1) * perPage), perPage)
  }

  takeWhile(subject: V | Callback<V, K, unknown>): Collection<V, K> {
    return this.slice(0, this.#firstWhere(subject, false))
  }

  takeUntil(subject: V | Callback<V, K, unknown>): Collection<V, K> {
    return this.slice(0, this.#firstWhere(subject, true))
  }

  skipWhile(subject: V | Callback<V, K, unknown>): Collection<V, K> {
    return this.slice(this.#firstWhere(subject, false))
  }

  skipUntil(subject: V | Callback<V, K, unknown>): Collection<V, K> {
    return this.slice(this.#firstWhere(subject, true))
  }

  // Making other values, and other shapes.

  keys(): Collection<K, number> {
    return Collection.of(this.items.keys())
  }

  values(): Collection<V, number> {
    return Collection.of(this.items.values())
  }

  map<R>(callback: Callback<V, K, R>): Collection<R, K> {
    return this.withItems([...this.items].map(([key, value]) => [key, callback(value, key)]))
  }

  flatMap<R>(callback: Callback<V, K, R | readonly R[] | Collection<R>>): Collection<R, number> {
    return Collection.of(this.map(callback).toArray().flatMap(itemsOf) as R[])
  }

  /** Joins a collection of lists into one list. */
  collapse<W>(this: Iterable<readonly W[] | Collection<W>>): Collection<W, number> {
    return Collection.of([...this].flatMap(itemsOf) as W[])
  }

  /** Opens lists, collections and plain objects, down to a depth. */
  flatten(depth: number = Number.POSITIVE_INFINITY): Collection<unknown, number> {
    const open = (value: unknown, left: number): unknown[] => {
      const isOpened = left > 0 && (isRecord(value) || Array.isArray(value) || value instanceof Collection)
      if (!isOpened) return [value]
      return (isRecord(value) ? Object.values(value) : itemsOf(value)).flatMap((item) => open(item, left - 1))
    }
    return Collection.of(this.toArray().flatMap((value) => open(value, depth)))
  }

  /** The callback returns a `[key, value]` pair, or an object of them. */
  mapWithKeys<R>(callback: Callback<V, K, readonly [CollectionKey, R] | Record<string, R>>): Collection<R, string> {
    const results = this.map(callback).toArray()
    const pairs = results.flatMap((result): unknown[] => (Array.isArray(result) ? [result] : Object.entries(result)))
    return Collection.keyed(pairs as [CollectionKey, R][])
  }

  pluck<S extends Selector<V, K>>(selector: S): Collection<Selected<V, S>, number>
  pluck<S extends Selector<V, K>>(selector: S, keyBy: Selector<V, K>): Collection<Selected<V, S>, string>
  pluck(selector: Selector<V, K>, keyBy?: Selector<V, K>): Collection<unknown> {
    const read = select(selector)
    if (keyBy === undefined) return this.map(read).values()
    const readKey = select(keyBy)
    return this.mapWithKeys((value, key) => [keyOf(readKey(value, key)), read(value, key)])
  }

  /** An item whose value is a list, such as `tags`, joins each of those groups. */
  groupBy(selector: Selector<V, K>, preserveKeys?: false): Collection<Collection<V, number>, string>
  groupBy(selector: Selector<V, K>, preserveKeys: true): Collection<Collection<V, K>, string>
  groupBy(selector: Selector<V, K>, preserveKeys = false): Collection<Collection<V>, string> {
    const read = select(selector)
    const groups = new Map<string, Map<K, V>>()
    for (const [key, value] of this.items) {
      for (const name of itemsOf(read(value, key)).map(keyOf)) {
        groups.set(name, (groups.get(name) ?? new Map<K, V>()).set(key, value))
      }
    }
    const all = Collection.keyed(groups).map((group) => this.withItems(group))
    return preserveKeys ? all : all.map((group) => group.values())
  }

  keyBy(selector: Selector<V, K>): Collection<V, string> {
    return this.pluck((value: V) => value, selector)
  }

  countBy(selector: Selector<V, K> = (value) => value): Collection<number, string> {
    return this.groupBy(selector).map((group) => group.count())
  }

  chunk(size: number): Collection<Collection<V, K>, number> {
    const whole = Math.min(Math.floor(size), this.count())
    return this.#cut(whole >= 1 ? Math.ceil(this.count() / whole) : 0, (part) => part * whole)
  }

  /** That many groups, as even as can be. The first ones are the larger. */
  split(groups: number): Collection<Collection<V, K>, number> {
    const parts = Math.min(Math.floor(groups), this.count())
    return this.#cut(parts, (part) => part * Math.floor(this.count() / parts) + Math.min(part, this.count() % parts))
  }

  /** A list of these values and then those. */
  concat<W>(values: Iterable<W>): Collection<V | W, number> {
    return Collection.of([...this, ...values])
  }

  /** Text keys overwrite, and list items are appended. */
  merge<W>(other: Collection<W, number> | readonly W[]): Collection<V | W, K>
  merge<W>(other: Collection<W, string> | Record<string, W>): Collection<V | W, string>
  merge(other: Collection<unknown> | readonly unknown[] | Record<string, unknown>): Collection<unknown> {
    const given = isRecord(other) ? Collection.keyed(Object.entries(other)) : other
    const added = given instanceof Collection ? given : Collection.of(given)
    if (!this.isKeyed && !added.isKeyed) return Collection.of([...this, ...added])
    const merged = new Map<string, unknown>()
    let position = 0
    for (const source of [this, added] as Collection<unknown>[]) {
      for (const [key, value] of source.items) {
        while (merged.has(String(position))) position++
        merged.set(String(source.isKeyed ? key : position), value)
      }
    }
    return Collection.keyed(merged)
  }

  pipe<R>(callback: (collection: this) => R): R {
    return callback(this)
  }

  /** What the callback returns if the condition holds. Else what `otherwise` returns, or this collection. */
  when<R, O = this>(condition: unknown, callback: (collection: this) => R, otherwise?: (collection: this) => O): R | O {
    if (isTruthy(condition)) return callback(this)
    return otherwise ? otherwise(this) : (this as unknown as O)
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

  #numbers(selector?: Selector<V, K>): number[] {
    return [...this.map(select(selector)).items].flatMap(([key, value]) => {
      const number = numberOf(value)
      if (number !== undefined || isNil(value)) return number ?? []
      const subject = typeof selector === 'string' ? `"${selector}" of the item` : 'The value of the item'
      throw new HydeError(`${subject} "${key}" is not a number.`, {
        value,
        hint: 'Write it with digits and a decimal point only, like 1200.50.',
      })
    })
  }

  #whereValue(selector: Selector<V, K> | undefined, test: (value: unknown) => boolean): Collection<V, K> {
    const read = select(selector)
    return this.withItems([...this.items].filter(([key, value]) => test(read(value, key))))
  }

  #keySet(keys: CollectionKey | Iterable<CollectionKey>): Set<K> {
    return new Set((typeof keys === 'object' ? [...keys] : [keys]).map((key) => this.ownKey(key)))
  }

  /** The position of the first item for which the test gives `outcome`, or else the end. */
  #firstWhere(subject: V | Callback<V, K, unknown>, outcome: boolean): number {
    const test = this.finder(subject)
    const position = [...this.items].findIndex(([key, value]) => test(value, key) === outcome)
    return position === -1 ? this.count() : position
  }

  protected withItems<R>(entries: Iterable<readonly [K, R]>): Collection<R, K> {
    return new Collection(new Map(entries), this.isKeyed)
  }

  #cut(parts: number, startOf: (part: number) => number): Collection<Collection<V, K>, number> {
    const entries = [...this.items]
    const slices = Array.from({ length: parts }, (_, part) => entries.slice(startOf(part), startOf(part + 1)))
    return Collection.of(slices.map((slice) => this.withItems(slice)))
  }
}

const hasSortKey = (value: unknown): boolean => sortKeyOf(value) !== undefined

const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0)

const mean = (numbers: number[]): number | undefined =>
  numbers.length === 0 ? undefined : total(numbers) / numbers.length

function keyOf(value: unknown): string {
  // A plain Date would print in the machine's time zone.
  return isNil(value) ? '' : String(value instanceof Date ? value.toJSON() : value)
}

const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Collection ? [...value] : [value]
