import { LIMITS } from '../files/limits.ts'
import { positionAt } from '../matter/locate.ts'
import { tooDeep } from '../matter/nesting.ts'
import type { DocumentSource } from './render.ts'

const DEEP_LINE = new RegExp(String.raw`^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){${LIMITS.nestingDepth + 1}}`, 'm')
const CODE = /^[ \t>]*(`{3,}|~{3,})[^\n]*\n[\s\S]*?^[ \t>]*\1/gm

/** Refuses nesting that would overflow a parser's stack or keep it busy for minutes, before it starts. */
export function checkDepth({ body, sourcePath, bodyLine }: DocumentSource): void {
  if (findTooDeep(body) === undefined) return
  // Rare, so only now is it worth telling code from text.
  const text = body.replace(CODE, (block) => block.replace(/[^\n]/g, ''))
  const offset = findTooDeep(text)
  if (offset !== undefined) throw tooDeep(sourcePath, bodyLine && bodyLine - 1 + positionAt(text, offset).line)
}

function findTooDeep(text: string): number | undefined {
  const line = text.search(DEEP_LINE)
  if (line !== -1) return line

  let brackets = 0
  for (let at = text.indexOf('['); at !== -1 && brackets <= LIMITS.nestingDepth; at = text.indexOf('[', at + 1))
    brackets++
  if (brackets <= LIMITS.nestingDepth) return undefined
  let depth = 0
  for (const { 0: sign, index } of text.matchAll(/\\.|[[\]]|\n[ \t]*\n/g)) {
    if (sign === '[' && ++depth > LIMITS.nestingDepth) return index
    if (sign === ']') depth = Math.max(0, depth - 1)
    if (sign.startsWith('\n')) depth = 0
  }
  return undefined
}
