import { isData } from '../source/data.ts'
import type { Budget } from './budget.ts'
import { asPrimitive, asString, giveUp, isFunction, known } from './values.ts'

export function binary(operator: string, left: unknown, right: unknown, budget: Budget): unknown {
  if (operator === '===' || operator === '!==') return (known(left) === known(right)) === (operator === '===')
  if (operator === '==' || operator === '!=') return isLooselyEqual(known(left), known(right)) === (operator === '==')
  if (operator === 'in') return isData(right) ? Object.hasOwn(right, asString(left)) : giveUp()
  // The casts only quiet the compiler: the operators treat strings as JavaScript does.
  const [a, b] = [left, right].map((side) => (side instanceof Date ? side.getTime() : asPrimitive(side))) as [
    number,
    number,
  ]
  switch (operator) {
    case '+':
      return budget.pass(a + b)
    case '-':
      return a - b
    case '*':
      return a * b
    case '/':
      return a / b
    case '%':
      return a % b
    case '**':
      return a ** b
    case '<':
      return a < b
    case '<=':
      return a <= b
    case '>':
      return a > b
    case '>=':
      return a >= b
    default:
      return giveUp()
  }
}

function isLooselyEqual(left: unknown, right: unknown): boolean {
  if (left == null || right == null) return left == null && right == null
  return typeof left === typeof right ? left === right : Number(asPrimitive(left)) === Number(asPrimitive(right))
}

export function unary(operator: string, value: unknown): unknown {
  if (operator === 'void') return undefined
  if (operator === '!') return !known(value)
  if (operator === 'typeof') return isFunction(value) ? 'function' : typeof known(value)
  const number = Number(value instanceof Date ? value : asPrimitive(value))
  return operator === '-' ? -number : operator === '+' ? number : giveUp()
}

/** Whether `&&`, `||` or `??` gives its left side. */
export function keepsLeft(operator: string, left: unknown): boolean {
  return operator === '&&' ? !known(left) : operator === '||' ? Boolean(known(left)) : known(left) != null
}
