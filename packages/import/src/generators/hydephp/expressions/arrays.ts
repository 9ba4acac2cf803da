import { asArray, atom, bound, entryCode, type Js, objectCode } from '../edge/code.ts'
import { entriesOf, type NodeOf } from '../php/syntax.ts'
import type { Scope } from './scope.ts'

/** An array of PHP is a list without keys, and an object with them. */
export function translateArray(node: NodeOf<'array' | 'list'>, scope: Scope): Js {
  const entries = entriesOf(node).map(({ key, value, unpack }) => ({
    key: key && scope.translate(key),
    value: scope.translate(value),
    unpack,
  }))
  const [first] = entries
  const types = new Set(entries.map(({ value }) => value.type))
  const item =
    types.size === 1 && !first?.unpack
      ? first?.value.type
      : types.size === 0 || types.has('collection') || types.has('unknown')
        ? undefined
        : 'data'
  const isList = entries.every(({ key }) => !key)
  const codes = entries.map(({ key, value, unpack }, index) => {
    if (unpack) return `...${bound(isList ? asArray(value) : value)}`
    if (isList) return value.code
    return key && !key.constant
      ? `[${key.code}]: ${value.code}`
      : entryCode(String(key?.constant?.value ?? index), value.code)
  })
  // A long list of records is easier to edit with one to a line.
  const isLong = isList && item === 'map' && codes.join().length > 100
  const code = isLong
    ? `[\n${codes.map((each) => `  ${each},\n`).join('')}]`
    : isList
      ? `[${codes.join(', ')}]`
      : objectCode(codes)
  return atom(code, isList ? 'list' : 'map', { item: item === 'map' || item === 'list' ? 'data' : item })
}
