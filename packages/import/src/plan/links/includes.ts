import { type Body, type Range, rangeOf } from '../../text/body.ts'

/** One `<!-- @include: path -->` or `<<< path`. */
export interface Include extends Range {
  path: string
  pathRange: Range
  isCode: boolean
}

const MARKDOWN = /^(\s*<!--\s*@include:\s*)(.+?)(?:#[^#/\\]+?)?\s*(?:\{[\d,-]*\})?\s*-->\s*$/
const CODE =
  /(?<=^(?:[ \t>]|(?:[-+*]|\d+[.)]) )*)(<<<(?: +(?=[^\s<]*[./]\w)|(?=[.@])))(.+?)(?:#[^#/\\\s{]+)?(?:[ \t]*(?:\{|[ \t](?:\[|[\w-]+=|showLineNumbers)).*)?[ \t]*$/gm

export function includesIn(body: Body): Include[] {
  const found = ([whole, lead = '', path = '']: RegExpExecArray, start: number, isCode: boolean): Include => ({
    start,
    end: start + whole.length,
    path,
    pathRange: { start: start + lead.length, end: start + lead.length + path.length },
    isCode,
  })
  const comments = body.text.includes('@include:') ? body.nodes('html').map(rangeOf) : []
  const lines = body.text.includes('<<<') ? body.matchesOutsideCode(CODE) : []
  return [
    ...comments.flatMap((range) => {
      const match = MARKDOWN.exec(body.slice(range))
      return match ? [found(match, range.start, false)] : []
    }),
    ...lines.map((match) => found(match, match.index, true)),
  ]
}
