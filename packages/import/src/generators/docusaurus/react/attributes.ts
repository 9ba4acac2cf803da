import { asData, asText, type Data, isData } from '../../../source/data.ts'
import type { Arguments } from '../../../text/markdown.ts'

const UNITLESS = /^(opacity|zIndex|fontWeight|lineHeight|flex(Grow|Shrink)?|order|zoom|aspectRatio|columnCount|--.*)$/
const HYPHENATED = /^(stroke|fill|clip|stop|font|text|dominant|marker(?=Start|Mid|End)|acceptC|httpE)/
const RENAMED: Record<string, string> = { className: 'class', htmlFor: 'for', xlinkHref: 'xlink:href' }

const hyphenated = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** The name that React gives a prop in HTML, where letter case does not matter. */
export const htmlName = (name: string): string =>
  Object.hasOwn(RENAMED, name) ? (RENAMED[name] as string) : HYPHENATED.test(name) ? hyphenated(name) : name

/** A value as text. A file that `require` gave is its path. */
export const textOf = (value: unknown): string | undefined => asText(isData(value) ? value.default : value)

function styleOf(rules: Data): string {
  const declarations = Object.entries(rules).flatMap(([name, value]) => {
    const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(name) ? 'px' : ''
    return asText(value) === undefined ? [] : `${name.startsWith('--') ? name : hyphenated(name)}: ${value}${unit}`
  })
  return declarations.join('; ')
}

/** The props that HTML can hold, as its attributes. `link` is given each text, since any may name a file. */
export function htmlAttributes(props: Data, link: (text: string) => string): Arguments {
  const entries = Object.entries(props).flatMap(([name, value]): [string, string | boolean][] => {
    if (/^(children|key|ref|\.\.\.)$/.test(name)) return []
    if (name === 'style' && isData(value)) return [[name, styleOf(asData(value))]]
    const text = value === '' ? '' : textOf(value)
    if (text !== undefined) return [[htmlName(name), link(text)]]
    return typeof value === 'boolean' ? [[htmlName(name), /^(aria|data)-/.test(name) ? String(value) : value]] : []
  })
  return Object.fromEntries(entries)
}
