/** What is known of a value, as far as it decides how PHP is said in JavaScript. `data` is never a Collection. */
export type Type =
  | 'unknown'
  | 'data'
  | 'string'
  | 'html'
  | 'number'
  | 'boolean'
  | 'list'
  | 'map'
  | 'collection'
  | 'function'
  | 'page'
  | 'route'
  | 'date'
  | 'moment'
  | 'author'
  | 'image'
  | 'matter'
  | 'document'
  | 'menu'
  | 'entry'
  | 'attributes'
  | 'paginator'

/** A JavaScript expression. */
export interface Js {
  code: string
  type: Type
  /** How tightly it binds: one of `RANK`. */
  rank: number
  /** The type of its items. */
  item?: Type
  /** Set if it is never `null` or `undefined`. */
  isSure?: boolean
  /** Set if the value is known now. */
  constant?: { value: unknown }
}

export const RANK = { loose: 0, logical: 1, comparison: 2, sum: 3, product: 4, prefix: 5, atom: 6 } as const

/** Thrown for PHP that has no equal. `isFollowUp` is set if it only uses a variable that was lost before. */
export class Untranslatable extends Error {
  constructor(readonly isFollowUp = false) {
    super('This PHP has no equal in Edge.')
  }
}

export function refuse(): never {
  throw new Untranslatable()
}

export function isBalanced(text: string, [open, close]: string): boolean {
  let depth = 0
  for (const letter of text)
    if (letter === open) depth++
    else if (letter === close && --depth < 0) return false
  return depth === 0
}

/** Edge finds the end of a tag by counting brackets, also inside strings. */
export function escapeInString(text: string, quote: string): string {
  let escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`)
  if (quote === '`') escaped = escaped.replaceAll('${', '\\${')
  for (const pair of ['()', '{}'].filter((each) => !isBalanced(text, each)))
    for (const bracket of pair) escaped = escaped.replaceAll(bracket, `\\x${bracket.charCodeAt(0).toString(16)}`)
  return escaped
}

export const quote = (text: string): string => `'${escapeInString(text, "'")}'`

export const isName = (text: string): boolean => /^[a-z_]\w*$/i.test(text)

export const objectCode = (entries: string[]): string => (entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}')

export const entryCode = (key: string, code: string): string =>
  key === code && isName(key) ? key : `${isName(key) ? key : quote(key)}: ${code}`

export const atom = (code: string, type: Type, more: Partial<Js> = {}): Js => ({
  code,
  type,
  rank: RANK.atom,
  isSure: true,
  ...more,
})

export function literal(value: unknown): Js {
  const constant = { value }
  if (value === null || value === undefined) return atom('null', 'data', { constant, isSure: false })
  if (typeof value === 'string') return atom(quote(value), 'string', { constant })
  if (typeof value === 'boolean') return atom(String(value), 'boolean', { constant })
  if (typeof value === 'number') return atom(String(value), 'number', { constant, rank: RANK.prefix })
  if (Array.isArray(value))
    return atom(`[${value.map((each) => literal(each).code).join(', ')}]`, 'list', { constant, item: 'data' })
  return atom(objectCode(Object.entries(value).map(([key, each]) => entryCode(key, literal(each).code))), 'map', {
    constant,
    item: 'data',
  })
}

export const textOf = (js: Js | undefined): string | undefined =>
  typeof js?.constant?.value === 'string' ? js.constant.value : undefined

/** The code, in brackets unless it binds at least so tightly. */
export const bound = ({ code, rank }: Js, least: number = RANK.atom): string => (rank >= least ? code : `(${code})`)

/** PHP takes `null` for empty text. */
export function asString(js: Js): Js {
  if (js.isSure && (js.type === 'string' || js.type === 'html')) return js
  return atom(js.isSure ? `String(${js.code})` : `String(${bound(js, RANK.comparison)} ?? '')`, 'string')
}

/** The values of a PHP array or a collection, as an array. */
export function asArray(js: Js): Js {
  if (js.type === 'list' && js.isSure) return js
  const code = js.type === 'unknown' ? `${bound(js)}?.toArray?.() ?? ${bound(js)}` : bound(js, RANK.comparison)
  const filled = js.isSure && js.type !== 'unknown' ? js.code : `${code} ?? []`
  const item = js.item ?? (js.type === 'data' ? 'data' : undefined)
  if (js.type === 'list') return atom(`(${filled})`, 'list', { item })
  return atom(
    js.type === 'collection' ? `[...${js.isSure ? bound(js) : `(${filled})`}]` : `Object.values(${filled})`,
    'list',
    { item },
  )
}

/** In PHP an empty array is false. */
export function asCondition(js: Js): Js {
  if (js.constant) {
    const { value } = js.constant
    return literal(typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value) && value !== '0')
  }
  if (js.type === 'list') return atom(`${bound(js)}${js.isSure ? '' : '?'}.length`, 'boolean')
  return js.type === 'map' ? atom(`${asArray(js).code}.length`, 'boolean') : js
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield
  template state out config html js words slot excerpt truncate sentence inspect ordinal pluralize
  navigator localStorage sessionStorage module require exports`.split(/\s+/),
)

/** Edge would read a variable such as `process` from Node's globals, and `class` is no name in JavaScript. */
export function safeName(typed: string): string {
  // A name may come from a string, as in `compact()` and `@props`.
  const name = typed.replace(/[^\p{L}\d_]|^(?=\d|$)/gu, '_')
  if (name === 'class') return 'className'
  return RESERVED.has(name) || name in globalThis || /^[A-Z]/.test(name) ? `${name}Value` : name
}
