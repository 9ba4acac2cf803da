import { LIMITS, tooDeep } from '../../sources/limits.ts'
import { positionAt } from '../../sources/matter/locate.ts'
import type { DocumentSource } from './types.ts'

const MAX_DEPTH = LIMITS.nestingDepth
// This finds a line that starts with too many quote or list markers, or a list item that is indented as deeply.
const DEEP_LINE = new RegExp(
  String.raw`\n(?:(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){${MAX_DEPTH + 1}}(?![-* \t]*$)|[ \t]{${MAX_DEPTH * 4}}[-+*\d])`,
  'm',
)
const CODE = /^[ \t>]*(`{3,}|~{3,})[^\n]*\n[\s\S]*?^[ \t>]*\1/gm
// The parser reads no Markdown in these, so the brackets of a minified script do not count.
const RAW_HTML =
  /^ {0,3}<(script|style|pre|textarea)(?=[\s>])[\s\S]*?(?:<\/(?:script|style|pre|textarea)>|(?![\s\S]))/gim

/** Refuses nesting that would overflow a parser's stack or keep it busy for minutes, before it starts. */
export function checkDepth({ body, sourcePath, bodyLine }: DocumentSource): void {
  if (findTooDeep(body) === undefined) return
  // A match is rare, so only now are code blocks left out.
  const blanked = (block: string): string => block.replace(/[^\n]/g, '')
  const text = body.replace(CODE, blanked).replace(RAW_HTML, blanked)
  const offset = findTooDeep(text)
  if (offset !== undefined) throw tooDeep(sourcePath, bodyLine && bodyLine - 1 + positionAt(text, offset).line)
}

function findTooDeep(text: string): number | undefined {
  const line = `\n${text}`.search(DEEP_LINE)
  if (line !== -1) return line
  if (!['[', '*', '_'].some((sign) => occursOften(text, sign))) return undefined

  let brackets = 0
  let emphasis = 0
  for (const { 0: sign, index } of text.matchAll(/\\.|[[\]]|\*+|_+|\n(?=[ \t>]*(?:\n|[-+*] |\d+\. |\|))/g)) {
    if (sign === '\n') [brackets, emphasis] = [0, 0]
    else if (sign === '[' || sign === ']') brackets = Math.max(0, brackets + (sign === '[' ? 1 : -1))
    else if (!sign.startsWith('\\'))
      emphasis = Math.max(0, emphasis + direction(text, index, sign.length) * sign.length)
    // Strong emphasis takes two signs to the level.
    if (brackets > MAX_DEPTH || emphasis > MAX_DEPTH * 2) return index
  }
  return undefined
}

/** 1 where a run of signs starts a word, -1 where it ends one. */
function direction(text: string, index: number, length: number): number {
  const isWord = (character: string | undefined): number => Number(/[^\s\p{P}]/u.test(character ?? ''))
  const isSpace = (character: string | undefined): number => Number(/^\s?$/.test(character ?? ''))
  const [before, after] = [text[index - 1], text[index + length]]
  return isSpace(before) - isSpace(after) || isWord(after) - isWord(before)
}

function occursOften(text: string, sign: string): boolean {
  let count = 0
  for (let at = text.indexOf(sign); at !== -1 && count <= MAX_DEPTH; at = text.indexOf(sign, at + 1)) count++
  return count > MAX_DEPTH
}
