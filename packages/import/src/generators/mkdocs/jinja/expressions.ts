import { parseExpression } from '@babel/parser'
import type { Node } from '@babel/types'
import { type Data, isData } from '../../../source/data.ts'
import { capitalized } from '../blocks/boxes.ts'

/** The value of what needs the old site's Python, or names nothing. */
export const UNKNOWN: unique symbol = Symbol('unknown')

const WORDS: Data = { and: '&&', or: '||', not: '!', True: 'true', False: 'false', None: 'null', '~': '+""+' }

const FILTERS: Record<string, (value: unknown, ...args: unknown[]) => unknown> = {
  upper: (value) => String(value).toUpperCase(),
  lower: (value) => String(value).toLowerCase(),
  capitalize: (value) => capitalized(String(value)),
  title: (value) => String(value).replace(/\p{L}+/gu, capitalized),
  trim: (value) => String(value).trim(),
  safe: (value) => value,
  string: (value) => String(value),
  replace: (value, from, to) => String(value).replaceAll(String(from), String(to)),
  split: (value, separator = ' ') => String(value).split(String(separator)),
  join: (value, separator = '') => (Array.isArray(value) ? value.join(String(separator)) : UNKNOWN),
  length: (value) => (typeof value === 'string' ? value.length : Object.keys(value ?? {}).length),
  first: (value) => (Array.isArray(value) ? value[0] : UNKNOWN),
  last: (value) => (Array.isArray(value) ? value.at(-1) : UNKNOWN),
  items: (value) => (isData(value) ? Object.entries(value) : UNKNOWN),
  values: (value) => (isData(value) ? Object.values(value) : UNKNOWN),
}

/** With a few words respelled, Jinja's common expressions are JavaScript, in which `a | f` is an operator. */
export function parseJinja(typed: string): Node | undefined {
  const code = typed.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\b\w+\b|~/g, (token) =>
    Object.hasOwn(WORDS, token) ? String(WORDS[token]) : token === 'default' ? 'd' : token.replaceAll('\n', '\\n'),
  )
  try {
    return parseExpression(code)
  } catch {
    return undefined
  }
}

export const isTrue = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value)

const memberOf = (value: unknown, key: unknown): unknown =>
  typeof value === 'object' && value !== null && key !== UNKNOWN && Object.hasOwn(value, String(key))
    ? (value as Data)[String(key)]
    : UNKNOWN

export function evaluate(node: Node | null | undefined, scope: Data): unknown {
  const of = (inner: Node | null): unknown => evaluate(inner, scope)
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'Identifier':
      return memberOf(scope, node.name)
    case 'ArrayExpression': {
      const items = node.elements.map(of)
      return items.includes(UNKNOWN) ? UNKNOWN : items
    }
    case 'MemberExpression': {
      const { object, property, computed } = node
      return memberOf(of(object), !computed && property.type === 'Identifier' ? property.name : of(property))
    }
    case 'CallExpression':
      return node.callee.type === 'MemberExpression'
        ? filtered(of(node.callee.object), node.callee.property, node.arguments.map(of))
        : UNKNOWN
    case 'UnaryExpression': {
      const value = of(node.argument)
      return node.operator === '!' && value !== UNKNOWN ? !isTrue(value) : UNKNOWN
    }
    case 'LogicalExpression': {
      const left = of(node.left)
      return left === UNKNOWN || isTrue(left) === (node.operator === '||') ? left : of(node.right)
    }
    case 'BinaryExpression': {
      const { left, operator, right } = node
      if (operator !== '|') return operated(of(left), operator, of(right))
      return right.type === 'CallExpression'
        ? filtered(of(left), right.callee, right.arguments.map(of))
        : filtered(of(left), right, [])
    }
    default:
      return UNKNOWN
  }
}

function filtered(value: unknown, filter: Node, args: unknown[]): unknown {
  const name = filter.type === 'Identifier' ? filter.name : ''
  if (name === 'd') return value === UNKNOWN ? (args[0] ?? '') : value
  if (value === UNKNOWN || args.includes(UNKNOWN) || !Object.hasOwn(FILTERS, name)) return UNKNOWN
  return FILTERS[name]?.(value, ...args)
}

function operated(left: unknown, operator: string, right: unknown): unknown {
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN
  if (operator === '==' || operator === '!=') return (left === right) === (operator === '==')
  if (operator === 'in' && (Array.isArray(right) || typeof right === 'string')) return right.includes(left as string)
  if (operator !== '+') return UNKNOWN
  return typeof left === 'number' && typeof right === 'number' ? left + right : `${left}${right}`
}
