import { escapeHtml } from '@hyde/core'
import { asData, asText } from '../../../source/data.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { type Config, isOn } from '../config.ts'
import { hasMath } from './math.ts'
import { proseOf } from './prose.ts'

/** Text between two marks, which the first and the last group of the pattern hold. */
type Mark = [extension: string, option: string, pattern: RegExp, opening: string, closing: string]

const SPAN = String.raw`(?!\s)(?:[^\n]|\n(?!\s*\n)){1,500}?(?<![\s\\])`

const MARKS: Mark[] = [
  ['critic', '', /(\{\+\+)[\s\S]{0,2000}?(\+\+\})/g, '<ins>', '</ins>'],
  ['critic', '', /(\{--)[\s\S]{0,2000}?(--\})/g, '<del>', '</del>'],
  ['critic', '', /(\{==)[\s\S]{0,2000}?(==\})/g, '<mark>', '</mark>'],
  ['critic', '', /(\{>>)[\s\S]{0,2000}?(<<\})/g, '<small>', '</small>'],
  ['critic', '', /(\{~~)[\s\S]{0,2000}?(~>)/g, '<del>', '</del><ins>'],
  ['critic', '', /()(~~\})/g, '', '</ins>'],
  ['mark', '', new RegExp(`(?<![\\w\\\\={])(==)(?!=)${SPAN}(==)(?![\\w=])`, 'g'), '<mark>', '</mark>'],
  ['caret', 'insert', new RegExp(`(?<![\\w\\\\^])(\\^\\^)(?!\\^)${SPAN}(\\^\\^)(?![\\w^])`, 'g'), '<ins>', '</ins>'],
  ['caret', 'superscript', /(?<![\\^[])(\^)(?:\\ |[^\s^])+(?<![\\[])(\^)(?!\^)/g, '<sup>', '</sup>'],
  ['tilde', 'subscript', /(?<![\\~])(~)(?:\\ |[^\s~])+(?<!\\)(~)(?!~)/g, '<sub>', '</sub>'],
]

const KEYS = /(?<![\\{+])\+\+((?:[\w-]+|"[^"\n]+"|'[^'\n]+')(?:\+(?:[\w-]+|"[^"\n]+"|'[^'\n]+'))*)\+\+/g
const KEY_NAMES: Record<string, string> = {
  'arrow-up': '↑',
  'arrow-down': '↓',
  'arrow-left': '←',
  'arrow-right': '→',
  plus: '+',
  minus: '-',
  equal: '=',
  comma: ',',
  period: '.',
  slash: '/',
  semicolon: ';',
  question: '?',
}

const SYMBOLS: [option: string, typed: string, symbol: string][] = [
  ['trademark', '(tm)', '™'],
  ['copyright', '(c)', '©'],
  ['registered', '(r)', '®'],
  ['plusminus', '+/-', '±'],
  ['notequal', '=/=', '≠'],
  ['arrows', '<-->', '↔'],
  ['arrows', '-->', '→'],
  ['arrows', '<--', '←'],
]
const SYMBOL = /\((?:tm|c|r)\)|\+\/-|=\/=|(?<!-)(?:<-->|-->|<--)(?!-)/g

/** The marks of PyMdown Extensions, such as `==marked==` and `++ctrl+c++`, become HTML. */
export function convertMarks(body: Body, config: Config): void {
  const isOnFor = (extension: string, option = ''): boolean => {
    const options = config.extensions.get(`pymdownx.${extension}`)
    return options !== undefined && isOn(options[option], true)
  }
  let prose: string | undefined
  const matches = (pattern: RegExp): RegExpExecArray[] => {
    if (body.text.search(pattern) === -1) return []
    prose ??= proseOf(body, hasMath(config))
    return [...prose.matchAll(pattern)]
  }
  const edits = MARKS.filter(([extension, option]) => isOnFor(extension, option)).flatMap(
    ([, , pattern, opening, closing]) =>
      matches(pattern).flatMap(({ 0: whole, 1: first = '', 2: last = '', index }): Edit[] => [
        { start: index, end: index + first.length, text: opening },
        { start: index + whole.length - last.length, end: index + whole.length, text: closing },
      ]),
  )
  const names = { ...KEY_NAMES, ...asData(config.extensions.get('pymdownx.keys')?.key_map) }
  for (const { 0: whole, 1: keys = '', index } of isOnFor('keys') ? matches(KEYS) : []) {
    const text = (keys.match(/"[^"]+"|'[^']+'|[^+]+/g) ?? []).map((key) => `<kbd>${keyName(key, names)}</kbd>`)
    edits.push({ start: index, end: index + whole.length, text: text.join('+') })
  }
  for (const { 0: whole, index } of isOnFor('smartsymbols') ? matches(SYMBOL) : []) {
    const [option, , text = whole] = SYMBOLS.find(([, typed]) => typed === whole) ?? []
    if (isOnFor('smartsymbols', option)) edits.push({ start: index, end: index + whole.length, text })
  }
  body.edit(edits)
}

function keyName(key: string, names: Record<string, unknown>): string {
  if (/^["']/.test(key)) return escapeHtml(key.slice(1, -1))
  const words = key.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
  return escapeHtml(asText(names[key.toLowerCase()]) ?? words)
}

/** Hyde does not colour inline code, so `#!python` before it has to go. `#!math` is a formula. */
export function convertInlineCode(body: Body): void {
  if (!/` ?(#!|:::)\w/.test(body.text)) return
  body.edit(
    body.nodes('inlineCode').flatMap((node): Edit[] => {
      const range = rangeOf(node)
      const [, ticks, language, code] = /^(`+) ?(?:#!|:::)([\w#+.-]+) +(.+)$/s.exec(body.slice(range)) ?? []
      if (ticks === undefined) return []
      const plain = `${ticks}${code?.startsWith('`') ? ' ' : ''}${code}`
      return [{ ...range, text: language === 'math' ? `$${plain}$` : plain }]
    }),
  )
}

/** `**Note: **text` is bold to Python-Markdown, whatever stands next to the stars. */
export function mendBoldText(body: Body): void {
  if (!body.text.includes('**')) return
  body.edit(
    body.nodes('text').flatMap((node) => {
      const range = rangeOf(node)
      const matches = [...body.slice(range).matchAll(/(?<![\\*])\*\*([^*$\n]*[^*$\s\\])( *)\*\*(?!\*)/g)]
      return matches.flatMap(({ 0: whole, 1: text = '', 2: space, index }): Edit[] => {
        // Hyde reads bold text in scripts without spaces by itself.
        if (/^\s/.test(text) || (!space && /[\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]/.test(text))) return []
        const start = range.start + index
        return [{ start, end: start + whole.length, text: space ? `**${text}** ` : `<strong>${text}</strong>` }]
      })
    }),
  )
}
