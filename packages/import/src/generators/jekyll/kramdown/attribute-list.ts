import type { Body } from '../../../text/body.ts'

/** What `{: #id .class key="value"}` says. */
export interface AttributeList {
  id?: string
  classes: string[]
  pairs: Record<string, string>
}

export const ATTRIBUTE_LIST: string = String.raw`\{:(?![:/])((?:\\\}|[^}\n])*)\}`
const ITEM = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|["']?([^\s"']+))|([#.])([^\s#.]+)|([\w-]+)/g
/** Chirpy's short forms. */
const LONG_NAMES = new Map([
  ['w', 'width'],
  ['h', 'height'],
])

/** Takes the definitions such as `{:name: .class}` out of a body, and gives a parser that knows them. */
export function attributeListParser(body: Body): (inside: string) => AttributeList {
  const definitions = body.matchesOutsideCode(/^ {0,3}\{:([\w-]+):([^}\n]*)\}[ \t]*\n?/gm)
  const named = new Map(definitions.map(([, name, inside]) => [name, inside ?? '']))
  body.edit(definitions.map(({ 0: text, index }) => ({ start: index, end: index + text.length, text: '' })))
  return (inside) => {
    const list: AttributeList = { classes: [], pairs: {} }
    const whole = inside.replace(ITEM, (item, ...groups) => named.get(groups[6]) ?? item)
    for (const [, key, double, single, bare, sign, name = ''] of whole.matchAll(ITEM)) {
      const value = double ?? single ?? bare ?? ''
      if (sign === '#' || key === 'id') list.id = name || value
      else if (sign || key === 'class') list.classes.push(...(name || value).split(/\s+/).filter(Boolean))
      else if (key) list.pairs[LONG_NAMES.get(key) ?? key] = value.replace(/\\(?=\W|_)/g, '')
    }
    // This one only keeps a heading out of kramdown's contents list.
    return { ...list, classes: list.classes.filter((name) => name !== 'no_toc') }
  }
}

/** In Hyde's syntax, or empty if it says nothing. */
export function braces({ id, classes, pairs }: AttributeList): string {
  const written = Object.entries(pairs).map(([key, value]) =>
    value.includes('"') ? `${key}='${value}'` : `${key}="${value}"`,
  )
  const items = [...(id ? [`#${id}`] : []), ...classes.map((name) => `.${name}`), ...written]
  return items.length > 0 ? `{${items.join(' ')}}` : ''
}

const CALLOUT = /^(?:(?:prompt|box|block|alert|callout|notice|message|admonition)-+)?([a-z]+?)(?:-title)?$/
const CALLOUT_TYPES = new Map(
  Object.entries({
    note: 'note notice highlight primary message callout',
    info: 'info',
    tip: 'tip success new hint',
    important: 'important',
    warning: 'warning warn',
    caution: 'caution',
    danger: 'danger error',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
)

/** The coloured box that themes draw for one of these classes. The last class is the most exact, as in `.note .warning`. */
export const calloutOf = ({ classes }: AttributeList): string | undefined =>
  classes.map((name) => CALLOUT_TYPES.get(CALLOUT.exec(name)?.[1] ?? '')).findLast(Boolean)
