import { HydeError } from '../diagnostics/hyde-error.ts'
import { comparePair, isNil, isTruthy, looselyEqual } from './comparison.ts'

export type Operator = '=' | '==' | '===' | '!=' | '<>' | '!==' | '<' | '<=' | '>' | '>='

const ordered =
  (holds: (order: number) => boolean) =>
  (a: unknown, b: unknown): boolean =>
    !isNil(a) && !isNil(b) && holds(comparePair(a, b))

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
  if (condition.length === 0) return isTruthy
  if (condition.length === 1) return (value) => looselyEqual(value, condition[0])
  const [operator, operand] = condition
  if (Object.hasOwn(OPERATORS, operator)) return (value) => OPERATORS[operator](value, operand)
  const hint = `Use one of ${Object.keys(OPERATORS).join(' ')}`
  throw new HydeError(`"${operator}" is not a comparison operator.`, { hint })
}
