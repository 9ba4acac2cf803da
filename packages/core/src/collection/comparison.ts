import { isDeepStrictEqual } from 'node:util'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { compareNaturally } from './natural-order.ts'

export type Operator = '=' | '==' | '===' | '!=' | '<>' | '!==' | '<' | '<=' | '>' | '>='

export const isNil = (value: unknown): value is null | undefined => value === null || value === undefined

/** The number that a value stands for: itself, numeric text, or the time of a date. */
export function numberOf(value: unknown): number | undefined {
  const primitive: unknown = typeof value === 'object' && value !== null ? value.valueOf() : value
  if (typeof primitive === 'number') return Number.isNaN(primitive) ? undefined : primitive
  if (typeof primitive === 'boolean' || typeof primitive === 'bigint') return Number(primitive)
  return typeof primitive === 'string' && NUMERIC.test(primitive) ? Number(primitive) : undefined
}

const NUMERIC = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i
const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/

/** Beside a date object, ISO text is a date too, so that `where('date', '>', '2024-01-01')` works. */
function numberBeside(value: unknown, other: unknown): number | undefined {
  const isDateText = typeof value === 'string' && typeof other === 'object' && ISO_DATE.test(value)
  return isDateText ? Date.parse(value) : numberOf(value)
}

/** Missing values first, then numbers and dates by size, then text in natural order. */
export function compareValues(a: unknown, b: unknown): number {
  if (isNil(a) || isNil(b)) return Number(isNil(b)) - Number(isNil(a))
  const x = numberBeside(a, b)
  const y = numberBeside(b, a)
  if (x !== undefined && y !== undefined) return x === y ? 0 : x - y
  if (x !== undefined || y !== undefined) return x === undefined ? 1 : -1
  return compareNaturally(String(a), String(b))
}

/** Laravel's loose equality: `5` equals `'5'`, and a missing value equals `null` and `false`. */
export function looselyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'boolean' || typeof b === 'boolean') return Boolean(a) === Boolean(b)
  if (isNil(a) || isNil(b)) return isNil(a) && isNil(b)
  const x = numberBeside(a, b)
  if (x !== undefined && x === numberBeside(b, a)) return true
  if (typeof a === 'object' && typeof b === 'object') return isDeepStrictEqual(a, b)
  return (typeof a === 'object' || typeof b === 'object') && !Array.isArray(a) && !Array.isArray(b) && `${a}` === `${b}`
}

const ordered =
  (holds: (order: number) => boolean) =>
  (a: unknown, b: unknown): boolean =>
    !isNil(a) && !isNil(b) && holds(compareValues(a, b))

const OPERATORS: Readonly<Record<Operator, (a: unknown, b: unknown) => boolean>> = {
  '=': looselyEqual,
  '==': looselyEqual,
  '===': (a, b) => a === b,
  '!=': (a, b) => !looselyEqual(a, b),
  '<>': (a, b) => !looselyEqual(a, b),
  '!==': (a, b) => a !== b,
  '<': ordered((order) => order < 0),
  '<=': ordered((order) => order <= 0),
  '>': ordered((order) => order > 0),
  '>=': ordered((order) => order >= 0),
}

/** What follows the key in `where`: nothing (truthy), a value (equal to it), or an operator and a value. */
export type Condition = [] | [value: unknown] | [operator: Operator, value: unknown]

export function testFor(condition: Condition): (value: unknown) => boolean {
  if (condition.length === 0) return Boolean
  if (condition.length === 1) return (value) => looselyEqual(value, condition[0])
  const [operator, operand] = condition
  if (!Object.hasOwn(OPERATORS, operator)) {
    throw new HydeError(`"${operator}" is not a comparison operator.`, {
      hint: `Use one of ${Object.keys(OPERATORS).join(' ')}`,
    })
  }
  return (value) => OPERATORS[operator](value, operand)
}
