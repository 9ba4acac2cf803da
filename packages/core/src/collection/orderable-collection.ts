import type { Collection } from './collection.ts'
import { FilterableCollection } from './filterable-collection.ts'
import type { Callback, CollectionKey } from './selector.ts'
import { type Comparator, type Direction, type SortOrder, sortEntries } from './sort-order.ts'

/** The layer of `Collection` that orders items and picks them by position. Each keeps its key. */
export abstract class OrderableCollection<V, K extends CollectionKey> extends FilterableCollection<V, K> {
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

  /** The position of the first item for which the test gives `outcome`, or else the end. */
  #firstWhere(subject: V | Callback<V, K, unknown>, outcome: boolean): number {
    const test = this.finder(subject)
    const position = [...this.items].findIndex(([key, value]) => test(value, key) === outcome)
    return position === -1 ? this.count() : position
  }
}
