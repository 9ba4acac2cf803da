import { isDeepStrictEqual } from 'node:util'
import { isRecord } from './dot-path.ts'
import { compareNaturally } from './natural-order.ts'
import { readDate } from './read-date.ts'

const NUMERIC = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i
const YEAR_FIRST = /^\d{4}-\d\d?-\d\d?/

export const isNil = (value: unknown): value is null | undefined => value === null || value === undefined

/** As in JavaScript, except that an empty list is false, as it is in Laravel. */
export const isTruthy = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value))

const isDate = (value: unknown): boolean => typeof (value as Date | null | undefined)?.toISOString === 'function'

/** The number that a value stands for: itself, numeric text, or the time of a date. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'string') return NUMERIC.test(value) ? Number(value) : undefined
  const number = isDate(value) || /^(number|boolean|bigint)$/.test(typeof value) ? Number(value) : Number.NaN
  return Number.isNaN(number) ? undefined : number
}

/** The time of a date, or of text such as `2024-03-01 9:00`. */
function timeOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return isDate(value) ? numberOf(value) : undefined
  const date = YEAR_FIRST.test(value) ? readDate(value) : undefined
  return typeof date === 'object' ? date.wallClock.getTime() - date.offsetMinutes * 60_000 : undefined
}

/** What a value is ordered by. It depends on that value alone, so any mix of values has one order. */
export type SortKey = undefined | number | string

export function sortKeyOf(value: unknown): SortKey {
  if (isNil(value) || Number.isNaN(value)) return undefined
  // As text, a date also has a place among partial ones such as `2024-06`.
  const time = timeOf(value)
  if (time !== undefined) return new Date(time).toISOString()
  return numberOf(value) ?? (isRecord(value) ? '' : String(value))
}

/** Missing values first, then numbers by size, then dates and text in natural order. */
export function compareSortKeys(a: SortKey, b: SortKey): number {
  if (a === b) return 0
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1
  return typeof b === 'number' ? 1 : compareNaturally(a, b)
}

/** For `<` and `>`. Unlike a sort, it reads each side in the light of the other: `'2024-03-01' < 2025` holds. */
export function comparePair(a: unknown, b: unknown): number {
  const isTimestamp = (value: unknown, other: unknown): boolean => typeof value === 'number' && isDate(other)
  if (isTimestamp(a, b) || isTimestamp(b, a)) return Number(a) - Number(b)
  const [x, y] = [sortKeyOf(a), sortKeyOf(b)]
  return typeof x === typeof y ? compareSortKeys(x, y) : compareNaturally(String(x), String(y))
}

/** Laravel's loose equality: `5` equals `'5'`, and a missing value equals `null` and `false`. */
export function looselyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'boolean' || typeof b === 'boolean') return isTruthy(a) === isTruthy(b)
  if (isNil(a) || isNil(b)) return isNil(a) && isNil(b)
  if (typeof a === 'object' && typeof b === 'object') {
    return isDate(a) && isDate(b) ? Number(a) === Number(b) : !isOpaque(a) && isDeepStrictEqual(a, b)
  }
  const number = isDate(b) ? (timeOf(a) ?? numberOf(a)) : numberOf(a)
  if (number !== undefined && number === (isDate(a) ? (timeOf(b) ?? numberOf(b)) : numberOf(b))) return true
  // An object that prints as text, such as an author, equals that text.
  const prints = (value: unknown): boolean => typeof value === 'object' && !Array.isArray(value) && !isRecord(value)
  return (prints(a) || prints(b)) && String(a) === String(b)
}

/** Instances whose state is all private look alike from outside, so each equals only itself. */
const isOpaque = (value: object): boolean =>
  !isRecord(value) && !(Symbol.iterator in value) && Object.keys(value).length === 0

export function isAmong(values: Iterable<unknown>): (value: unknown) => boolean {
  // A single text would be spread into its letters.
  const list = typeof values === 'string' ? [values] : [...values]
  return (value) => list.some((listed) => looselyEqual(value, listed))
}

/** A test that passes each value the first time that it sees it. */
export function firstOccurrences(): (value: unknown) => boolean {
  const primitives = new Set<unknown>()
  const objects: unknown[] = []
  return (value) => {
    const identity = numberOf(value) ?? value ?? null
    const isObject = typeof identity === 'object' && identity !== null
    if (primitives.has(identity) || (isObject && objects.some((seen) => looselyEqual(seen, value)))) return false
    primitives.add(identity)
    if (isObject) objects.push(value)
    return true
  }
}
