import { type ParserOptions, parse, parseExpression } from '@babel/parser'
import { decodeHTMLStrict } from 'entities'
import type { Body, Range } from '../../../text/body.ts'
import { type Dialect, literalRanges } from './skeleton.ts'

/** It has `text` or `code`, or neither if it is a flag. A spread has no name. */
export interface JsxAttribute extends Range {
  name: string
  text?: string
  code?: string
}

export interface JsxTag extends Range {
  kind: 'tag'
  /** It is empty for a fragment. */
  name: string
  isClosing: boolean
  closesItself: boolean
  attributes: JsxAttribute[]
}

/** An expression or a comment with its braces, a paragraph of imports and exports, or an HTML comment. */
export interface Snippet extends Range {
  kind: 'expression' | 'script' | 'comment'
}

export type Token = JsxTag | Snippet

export const BABEL: ParserOptions = { sourceType: 'module', plugins: ['jsx', 'typescript'] }

const START = /\\.|\]\(<|[<{]|(?<=^|\n\n|\n[ \t]+\n|^\n|(?:-->|```|~~~)\n)(?:import|export)\s/g
const TAG_NAME = /<(\/?)([A-Za-z_$][\w$.-]*|(?=>))/y
const TAG_END = /\s*(\/?)\s*>/y
const ATTRIBUTE = /(\s*)(?:([A-Za-z_$][\w$:-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=\{)|([^\s>"']+)))?|(?=\{))/y
const ONLY_COMMENTS = /^\s*(?:(?:\/\*(?:(?!\*\/)[\s\S])*\*\/|\/\/.*\n)\s*)*$/
// These bound the work that a brace or an `import` costs if it is only text.
const MAX_ENDS = 200
const MAX_LENGTH = 100_000

export const isOnlyComments = (code: string): boolean => ONLY_COMMENTS.test(code)

/** All that MDX adds to Markdown, in the order of the text. What is not well-formed is left to be text. */
export function tokensOf(body: Body, dialect: Dialect): Token[] {
  const { text } = body
  if (dialect.syntax === 'md' || text.search(START) === -1) return []
  const literals = literalRanges(body, dialect)
  const tokens: Token[] = []
  const start = new RegExp(START)
  let next = 0
  for (let found = start.exec(text); found; found = start.exec(text)) {
    const { 0: sign, index } = found
    // A backtick inside a token opens no code.
    const done = tokens.at(-1)?.end ?? 0
    for (let at = literals[next]; at && (at.end <= index || at.start < done); at = literals[next]) next++
    if ((literals[next]?.start ?? Infinity) <= index || /^[\\\]]/.test(sign)) continue
    const token = sign === '<' ? tagAt(text, index) : sign === '{' ? expressionAt(text, index) : scriptAt(text, index)
    if (!token) continue
    tokens.push(token)
    start.lastIndex = token.end
  }
  return tokens
}

function matchAt(expression: RegExp, text: string, offset: number): RegExpExecArray | null {
  const sticky = new RegExp(expression)
  sticky.lastIndex = offset
  return sticky.exec(text)
}

function tagAt(text: string, start: number): Token | undefined {
  if (text.startsWith('<!--', start)) {
    const end = text.indexOf('-->', start)
    return end === -1 ? undefined : { kind: 'comment', start, end: end + 3 }
  }
  const [head, slash, name = ''] = matchAt(TAG_NAME, text, start) ?? []
  if (head === undefined) return undefined
  const attributes: JsxAttribute[] = []
  for (let at = start + head.length; ; ) {
    const ending = matchAt(TAG_END, text, at)
    if (ending) {
      const end = at + ending[0].length
      return { kind: 'tag', start, end, name, isClosing: slash === '/', closesItself: ending[1] === '/', attributes }
    }
    const [typed, gap = '', key = '', double, single, bare] = matchAt(ATTRIBUTE, text, at) ?? []
    if (typed === undefined) return undefined
    const value = double ?? single ?? bare
    const attribute: JsxAttribute = { name: key, start: at + gap.length, end: at + typed.length }
    if (value !== undefined) attribute.text = decodeHTMLStrict(value)
    else if (key === '' || typed.includes('=')) {
      const expression = expressionAt(text, attribute.end)
      if (!expression) return undefined
      attribute.code = text.slice(expression.start + 1, expression.end - 1)
      attribute.end = expression.end
    }
    attributes.push(attribute)
    at = attribute.end
  }
}

/** As in MDX, an expression ends at the first brace before which it is whole. */
function expressionAt(text: string, start: number): Snippet | undefined {
  let end = text.indexOf('}', start)
  for (let tries = 0; end !== -1 && tries < MAX_ENDS && end - start < MAX_LENGTH; tries++) {
    const code = text.slice(start + 1, end)
    const fault = isOnlyComments(code) ? undefined : faultIn(() => parseExpression(`[${code}\n]`, BABEL))
    if (fault === undefined) return { kind: 'expression', start, end: end + 1 }
    if (fault < code.length) return undefined
    end = text.indexOf('}', end + 1)
  }
  return undefined
}

function scriptAt(text: string, start: number): Snippet | undefined {
  let end = start
  for (let tries = 0; end < text.length && tries < MAX_ENDS; tries++) {
    end = matchAt(/\n[ \t]*\n|\n(?=<!--)|\n?$/g, text, end + 1)?.index ?? text.length
    const code = text.slice(start, end)
    const fault = faultIn(() => parse(code, BABEL))
    if (fault === undefined) return { kind: 'script', start, end }
    if (fault < code.trimEnd().length) return undefined
  }
  return undefined
}

/** The offset at which some code stops being JavaScript. More text may still end a string or a comment. */
function faultIn(read: () => unknown): number | undefined {
  try {
    read()
    return undefined
  } catch (error) {
    const { pos = 0, reasonCode = '' } = error as { pos?: number; reasonCode?: string }
    return reasonCode.startsWith('Unterminated') ? Infinity : pos
  }
}
