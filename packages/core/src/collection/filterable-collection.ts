import type { Collection } from './collection.ts'
import { firstSightings, isAmong, isNil, isTruthy } from './comparison.ts'
import type { Condition } from './condition.ts'
import { ReducibleCollection } from './reducible-collection.ts'
import { type Callback, type CollectionKey, type Selector, select } from './selector.ts'

/** The layer of `Collection` that picks items by what they are. Each keeps its key. */
export abstract class FilterableCollection<V, K extends CollectionKey> extends ReducibleCollection<V, K> {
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
    return this.#whereValue(selector, firstSightings())
  }

  /** The items that pass, then those that do not. */
  partition(selector: Selector<V, K>, ...condition: Condition): [Collection<V, K>, Collection<V, K>] {
    const passed = this.where(selector, ...condition)
    return [passed, this.except(passed.keys())]
  }

  /** A plain collection of these items, which is a list if this one is. */
  protected abstract withItems<R>(entries: Iterable<readonly [K, R]>): Collection<R, K>

  #whereValue(selector: Selector<V, K> | undefined, test: (value: unknown) => boolean): Collection<V, K> {
    const read = select(selector)
    return this.withItems([...this.items].filter(([key, value]) => test(read(value, key))))
  }

  #keySet(keys: CollectionKey | Iterable<CollectionKey>): Set<K> {
    return new Set((typeof keys === 'object' ? [...keys] : [keys]).map((key) => this.ownKey(key)))
  }
}
