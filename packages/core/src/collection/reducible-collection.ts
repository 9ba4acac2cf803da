import { HydeError } from '../diagnostics/hyde-error.ts'
import { compareSortKeys, isNil, numberOf, sortKeyOf } from './comparison.ts'
import { ReadableCollection } from './readable-collection.ts'
import { type CollectionKey, type Selected, type Selector, select } from './selector.ts'

/** The layer of `Collection` that makes one value of all items. Items that lack a value do not count. */
export class ReducibleCollection<V, K extends CollectionKey> extends ReadableCollection<V, K> {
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
    return this.#extreme(selector, -1)
  }

  max(): NonNullable<V> | undefined
  max<S extends Selector<V, K>>(selector: S): Exclude<Selected<V, S>, null> | undefined
  max(selector?: Selector<V, K>): unknown {
    return this.#extreme(selector, 1)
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
    return this.#selected(first)
      .map(([, value]) => value)
      .join(glue ?? '')
  }

  #selected(selector?: Selector<V, K>): [K, unknown][] {
    const read = select(selector)
    return [...this.items].map(([key, value]) => [key, read(value, key)])
  }

  #numbers(selector?: Selector<V, K>): number[] {
    return this.#selected(selector).flatMap(([key, value]) => {
      const number = numberOf(value)
      if (number !== undefined || isNil(value)) return number ?? []
      const subject = typeof selector === 'string' ? `"${selector}" of the item` : 'The value of the item'
      throw new HydeError(`${subject} "${key}" is not a number.`, {
        value,
        hint: 'Write it with digits and a decimal point only, like 1200.50.',
      })
    })
  }

  #extreme(selector: Selector<V, K> | undefined, sign: number): unknown {
    const rows = this.#selected(selector).map(([, value]) => ({ value, key: sortKeyOf(value) }))
    const present = rows.filter(({ key }) => key !== undefined)
    return present.reduce<(typeof rows)[number] | undefined>(
      (best, row) => (!best || sign * compareSortKeys(row.key, best.key) > 0 ? row : best),
      undefined,
    )?.value
  }
}

const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0)

const mean = (numbers: number[]): number | undefined =>
  numbers.length === 0 ? undefined : total(numbers) / numbers.length
