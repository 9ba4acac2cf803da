import { isNil, isTruthy } from './comparison.ts'
import { isRecord } from './dot-path.ts'
import { OrderableCollection } from './orderable-collection.ts'
import { type Callback, type CollectionKey, type Selected, type Selector, select } from './selector.ts'

/**
 * An ordered set of keyed values with the methods of a Laravel collection. Iterating gives the values.
 * No method changes a collection, and those that pick or reorder items keep their keys.
 */
export class Collection<V, K extends CollectionKey = CollectionKey> extends OrderableCollection<V, K> {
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
    return Collection.keyed(groups).map((group) =>
      preserveKeys ? this.withItems(group) : Collection.of(group.values()),
    )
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

  pipe<R>(callback: (collection: this) => R): R {
    return callback(this)
  }

  /** What the callback returns if the condition holds. Else what `otherwise` returns, or this collection. */
  when<R, O = this>(condition: unknown, callback: (collection: this) => R, otherwise?: (collection: this) => O): R | O {
    if (isTruthy(condition)) return callback(this)
    return otherwise ? otherwise(this) : (this as unknown as O)
  }

  protected withItems<R>(entries: Iterable<readonly [K, R]>): Collection<R, K> {
    return new Collection(new Map(entries), this.isKeyed)
  }

  #cut(parts: number, startOf: (part: number) => number): Collection<Collection<V, K>, number> {
    const entries = [...this.items]
    return Collection.of(
      Array.from({ length: parts }, (_, i) => this.withItems(entries.slice(startOf(i), startOf(i + 1)))),
    )
  }
}

function keyOf(value: unknown): string {
  // A plain Date would print in the machine's time zone.
  return isNil(value) ? '' : String(value instanceof Date ? value.toJSON() : value)
}

const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Collection ? [...value] : [value]
