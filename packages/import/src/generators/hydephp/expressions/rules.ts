import { asArray, asString, bound, type Js, RANK, refuse, type Type } from '../edge/code.ts'
import { memberCode, pathCode } from './keys.ts'

/**
 * The type of a result, and its code for each number of arguments.
 *
 * The type may end in `?` if it can be missing, or in `:type` for that of its items. `same` and `item` take it from the
 * first argument. In the code, `$0` is the first argument, `$raw0` the same without brackets, `$text0` it as text and
 * `$list0` it as an array. `$key1` is an argument as the key for a `get()`, and `$member1` that member of the first.
 */
export type Rule = readonly [result: string, ...code: string[]]
export type Rules = Readonly<Record<string, Rule>>

const PLACE = /\$(raw|text|list|key|member|)(\d)/g

export const lookUp = <Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined

const countOf = (code: string): number => Math.max(0, ...[...code.matchAll(PLACE)].map((match) => Number(match[2]) + 1))

/** The outermost level of some code: all that is in no string and no brackets. */
function outermost(code: string): string {
  let depth = 0
  const letters = [...code.replace(/'(?:[^'\\]|\\.)*'/g, '')]
  return letters
    .filter((letter) => ('([{'.includes(letter) ? depth++ < 0 : ')]}'.includes(letter) ? depth-- < 0 : depth === 0))
    .join('')
}

/** With `isLenient`, arguments that no form takes are left out. */
export function apply([result, ...forms]: Rule, args: Js[], isLenient = false): Js {
  const fits = (code: string): boolean => (isLenient ? countOf(code) <= args.length : countOf(code) === args.length)
  const form = forms.findLast(fits) ?? refuse()
  const [first] = args
  const isChained = form.startsWith('$0.') && !first?.isSure
  const code = (isChained ? form.replace('.', '?.') : form).replace(PLACE, (_, as: string, index: string) => {
    const arg = args[Number(index)] as Js
    if (as === 'key') return pathCode(arg)
    if (as === 'member') return memberCode({ ...(first as Js), isSure: false }, arg)
    return as === 'raw' ? arg.code : bound(as === 'text' ? asString(arg) : as === 'list' ? asArray(arg) : arg)
  })
  const [, name = '', item, optional] = /^(\w+)(?::(\w+))?(\?)?$/.exec(result) ?? []
  const itemType = first?.item ?? (first?.type === 'data' ? 'data' : undefined)
  return {
    code,
    rank: /[ !]/.test(outermost(form).replace(/^new /, '')) ? RANK.loose : RANK.atom,
    type: name === 'same' ? (first?.type ?? 'unknown') : name === 'item' ? (itemType ?? 'unknown') : (name as Type),
    item: item === 'item' || name === 'same' ? itemType : (item as Type | undefined),
    isSure: !optional && !isChained,
  }
}
