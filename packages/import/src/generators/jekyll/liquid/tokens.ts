import type { Range } from '../../../text/body.ts'

/** A tag or an output. */
export interface Token extends Range {
  /** An output has none. */
  name?: string
  /** What follows the name, without the hyphens that trim spaces. */
  args: string
}

/** A token with all that belongs to it, such as a loop up to its `endfor`. */
export interface Unit extends Range {
  first: Token
  last: Token
}

const DELIMITED = /\{\{|\{%/g
const END_RAW = /\{%-?\s*endraw\s*-?%\}/g

/**
 * Ruby ends a token at the first closing braces, even within quotes. liquidjs does not, and one stray quote in a code
 * sample would cost the rest of the page. So a page is cut up here, and the library parses each piece.
 */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  const opening = new RegExp(DELIMITED)
  const neverClosed = new Set<string>()
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const isTag = match[0] === '{%'
    const close = neverClosed.has(match[0]) ? -1 : text.indexOf(isTag ? '%}' : '}}', match.index + 2)
    if (close === -1) {
      neverClosed.add(match[0])
      continue
    }
    const inner = text
      .slice(match.index + 2, close)
      .replace(/^-|-$/g, '')
      .trim()
    const name = isTag ? (/^(#|[\w-]+)/.exec(inner)?.[0] ?? '') : undefined
    tokens.push({ start: match.index, end: close + 2, name, args: inner.slice(name?.length).trim() })
    opening.lastIndex = close + 2
    if (name !== 'raw') continue
    const end = new RegExp(END_RAW)
    end.lastIndex = close
    opening.lastIndex = end.exec(text)?.index ?? text.length
  }
  return tokens
}

/** The index of the end tag of each token that has one. */
export function endsOf(tokens: { name?: string }[]): Map<number, number> {
  const ends = new Map<number, number>()
  const open = new Map<string, number[]>()
  for (const [index, { name }] of tokens.entries()) {
    if (name === undefined) continue
    const start = name.startsWith('end') ? open.get(name.slice(3))?.pop() : undefined
    if (start !== undefined) ends.set(start, index)
    else if (open.has(name)) open.get(name)?.push(index)
    else open.set(name, [index])
  }
  return ends
}
