import { asText, type Data } from '../../../source/data.ts'
import type { Range } from '../../../text/body.ts'
import { asPattern } from '../includes/directives.ts'

export interface Tag extends Range {
  /** The first word of a statement, or else `print` or `comment`. */
  name: string
  code: string
}

/** A tag, with what lies between it and its end if it has one. An `if` has a branch for each `elif` and `else`. */
export interface Statement {
  branches: { tag: Tag; inner: Statement[] }[]
  end?: Tag
}

const PAIRED = ['if', 'for', 'raw', 'macro', 'with', 'filter', 'call', 'block']

/** `options` may name other delimiters. */
export function parseTemplate(text: string, options: Data): Statement[] {
  const marks = (kind: string, opening: string, closing: string): string[] => [
    asPattern(asText(options[`j2_${kind}_start_string`]) ?? opening),
    asPattern(asText(options[`j2_${kind}_end_string`]) ?? closing),
  ]
  const [print, block, comment] = [
    marks('variable', '{{', '}}'),
    marks('block', '{%', '%}'),
    marks('comment', '{#', '#}'),
  ]
  // A dash inside a mark takes the white space outside it along.
  const tagIn = ([opening, closing]: string[], inside: string): string =>
    `(?:(?<!\\s)\\s*${opening}-|${opening})${inside}(?:-${closing}\\s*|${closing})`
  const any = '([\\s\\S]{0,4000}?)'
  const next = new RegExp(
    [tagIn(print, any), tagIn(block, any), tagIn(comment, '(?![\\w-]+ *\\})[\\s\\S]{0,4000}?')].join('|'),
    'g',
  )
  const rawEnd = new RegExp(tagIn(block, '\\s*endraw\\s*'), 'g')

  const top: Statement[] = []
  const open: Statement[] = []
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const [, word = 'comment', rest = ''] = /^\s*(\w+)(.*)$/s.exec(match[2] ?? '') ?? []
    const name = match[1] === undefined ? word : 'print'
    const tag = { start: match.index, end: next.lastIndex, name, code: (match[1] ?? rest).trim() }
    const inner = open.at(-1)
    if (inner && name === `end${inner.branches[0]?.tag.name}`) Object.assign(open.pop() ?? {}, { end: tag })
    else if (inner && /^(elif|else)$/.test(name)) inner.branches.push({ tag, inner: [] })
    else {
      const statement = { branches: [{ tag, inner: [] }] }
      ;(inner?.branches.at(-1)?.inner ?? top).push(statement)
      if (PAIRED.includes(name)) open.push(statement)
      rawEnd.lastIndex = tag.end
      if (name === 'raw') next.lastIndex = rawEnd.exec(text)?.index ?? text.length
    }
  }
  return top
}
