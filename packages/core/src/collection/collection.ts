import { type Condition, compareValues, isNil, looselyEqual, numberOf } from './comparison.ts'
import { isRecord } from './dot-path.ts'
import { ReadableCollection } from './readable-collection.ts'
import { type Callback, type CollectionKey, type Selected, type Selector, select } from './selector.ts'

type Direction = 'asc' | 'desc'

/** One selector, or several to break ties, each with an optional direction. */
export type SortOrder<V, K> = Selector<V, K> | readonly (Selector<V, K> | readonly [Selector<V, K>, Direction])[]

/**
 * An ordered set of keyed values with the methods of a Laravel collection. Iterating gives the values.
 * No method changes a collection, and those that pick or reorder items keep their keys.
 */
export class Collection<V, K extends CollectionKey = CollectionKey> extends ReadableCollection<V, K> {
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

  keys(): Collection<K, number> {
    return Collection.of(this.items.keys())
  }

  values(): Collection<V, number> {
    return Collection.of(this.items.values())
  }

  map<R>(callback: Callback<V, K, R>): Collection<R, K> {
    return this.#with([...this.items].map(([key, value]) => [key, callback(value, key)]))
  }

  flatMap<R>(callback: Callback<V, K, R | readonly R[] | Collection<R>>): Collection<R, number> {
    const results = this.map(callback).toArray()
    return Collection.of(results.flatMap((result) => (result instanceof Collection ? result.toArray() : result)) as R[])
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

  filter<N extends V>(test: (value: V, key: K) => value is N): Collection<N, K>
  filter(test?: Callback<V, K, unknown>): Collection<V, K>
  filter(test: Callback<V, K, unknown> = Boolean): Collection<V, K> {
    return this.#with([...this.items].filter(([key, value]) => test(value, key)))
  }

  reject(test: Callback<V, K, unknown> = Boolean): Collection<V, K> {
    return this.filter((value, key) => !test(value, key))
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

  whereNotNull(selector?: Selector<V, K>): Collection<V, K> {
    return this.#whereValue(selector, (value) => !isNil(value))
  }

  /** Both ends count. */
  whereBetween(selector: Selector<V, K>, [low, high]: readonly [unknown, unknown]): Collection<V, K> {
    return this.where(selector, '>=', low).where(selector, '<=', high)
  }

  only(keys: CollectionKey | Iterable<CollectionKey>): Collection<V, K> {
    const wanted = this.#keySet(keys)
    return this.filter((_, key) => wanted.has(key))
  }

  except(keys: CollectionKey | Iterable<CollectionKey>): Collection<V, K> {
    const unwanted = this.#keySet(keys)
    return this.filter((_, key) => !unwanted.has(key))
  }

  /** Keeps the first item of each value. */
  unique(selector?: Selector<V, K>): Collection<V, K> {
    const primitives = new Set<unknown>()
    const objects: unknown[] = []
    return this.#whereValue(selector, (value) => {
      const identity = numberOf(value) ?? value ?? null
      if (typeof identity !== 'object' || identity === null)
        return !primitives.has(identity) && primitives.add(identity)
      return !objects.some((seen) => looselyEqual(seen, value)) && objects.push(value)
    })
  }

  sort(compare: (a: V, b: V) => number = compareValues): Collection<V, K> {
    return this.#with([...this.items].sort((a, b) => compare(a[1], b[1])))
  }

  sortBy(order: SortOrder<V, K>): Collection<V, K> {
    return this.#sorted(order, 1)
  }

  sortByDesc(order: SortOrder<V, K>): Collection<V, K> {
    return this.#sorted(order, -1)
  }

  reverse(): Collection<V, K> {
    return this.#with([...this.items].reverse())
  }

  /** An item whose value is a list, such as `tags`, joins each of those groups. */
  groupBy(selector: Selector<V, K>): Collection<Collection<V, number>, string> {
    const read = select(selector)
    const groups = new Map<string, V[]>()
    for (const [key, value] of this.items) {
      for (const name of new Set([read(value, key)].flat().map(keyOf))) {
        const group = groups.get(name)
        if (group) group.push(value)
        else groups.set(name, [value])
      }
    }
    return Collection.keyed(groups).map((group) => Collection.of(group))
  }

  keyBy(selector: Selector<V, K>): Collection<V, string> {
    return this.pluck((value: V) => value, selector)
  }

  countBy(selector: Selector<V, K> = (value) => value): Collection<number, string> {
    return this.groupBy(selector).map((group) => group.count())
  }

  /** The items that pass, then those that do not. */
  partition(selector: Selector<V, K>, ...condition: Condition): [Collection<V, K>, Collection<V, K>] {
    const passed = this.where(selector, ...condition)
    return [passed, this.except(passed.keys())]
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
    return this.#with([...this.items].slice(offset).slice(0, length))
  }

  /** Pages count from 1. */
  forPage(page: number, perPage: number): Collection<V, K> {
    return this.slice(Math.max(0, (page - 1) * perPage), perPage)
  }

  chunk(size: number): Collection<Collection<V, K>, number> {
    const entries = [...this.items]
    const length = size >= 1 ? Math.ceil(entries.length / size) : 0
    return Collection.of(Array.from({ length }, (_, i) => this.#with(entries.slice(i * size, (i + 1) * size))))
  }

  /** Text keys overwrite, and list items are appended. */
  merge<W>(other: Collection<W, number> | readonly W[]): Collection<V | W, K>
  merge<W>(other: Collection<W, string> | Record<string, W>): Collection<V | W, string>
  merge(other: Collection<unknown> | readonly unknown[] | Record<string, unknown>): Collection<unknown> {
    const added: Collection<unknown> =
      other instanceof Collection
        ? other
        : isRecord(other)
          ? Collection.keyed(Object.entries(other))
          : Collection.of(other)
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

  #with<R>(entries: Iterable<readonly [K, R]>): Collection<R, K> {
    return new Collection(new Map(entries), this.isKeyed)
  }

  #whereValue(selector: Selector<V, K> | undefined, test: (value: unknown) => unknown): Collection<V, K> {
    const read = select(selector)
    return this.filter((value, key) => test(read(value, key)))
  }

  #keySet(keys: CollectionKey | Iterable<CollectionKey>): Set<K> {
    return new Set((typeof keys === 'object' ? [...keys] : [keys]).map((key) => this.ownKey(key)))
  }

  #sorted(order: SortOrder<V, K>, sign: number): Collection<V, K> {
    const rules = (typeof order === 'object' ? order : [order]).map((rule) =>
      typeof rule === 'object'
        ? { read: select(rule[0]), sign: rule[1] === 'desc' ? -sign : sign }
        : { read: select(rule), sign },
    )
    const rows = [...this.items].map((entry) => ({ entry, values: rules.map(({ read }) => read(entry[1], entry[0])) }))
    rows.sort((a, b) =>
      rules.reduce((found, rule, i) => found || rule.sign * compareValues(a.values[i], b.values[i]), 0),
    )
    return this.#with(rows.map((row) => row.entry))
  }
}

const keyOf = (value: unknown): string => (isNil(value) ? '' : String(value))

function isAmong(values: Iterable<unknown>): (value: unknown) => boolean {
  const list = [...values]
  return (value) => list.some((listed) => looselyEqual(value, listed))
}
