import { type Body, type Range, rangeOf } from '../../../text/body.ts'

/** Stands for each character that is no prose. It is from a private use area, so no text has it. */
export const HIDDEN = '\uE000'

const MATH = /(?<!\\)\$\$(?:[^$]|\$(?!\$))+?\$\$|(?<![\\$])\$(?!\s)(?:\\.|[^\\$\n]|\n(?!\s*\n))+?(?<!\s)\$/g

const hide = (text: string): string => text.replace(/[^\n]/g, HIDDEN)

function without(text: string, ranges: Range[]): string {
  let result = ''
  for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
    const from = Math.max(start, result.length)
    if (end > from) result += text.slice(result.length, from) + hide(text.slice(from, end))
  }
  return result + text.slice(result.length)
}

/** The text with its code hidden. All offsets stay as they are. */
export const withoutCode = (body: Body): string => without(body.text, body.nodes('code', 'inlineCode').map(rangeOf))

/** The same, with HTML, addresses and formulas hidden too, for syntax that spans several of the parser's nodes. */
export function proseOf(body: Body, hasMath: boolean): string {
  const others = body.nodes('code', 'inlineCode', 'html', 'image', 'imageReference', 'definition').map(rangeOf)
  const addresses = body.nodes('link', 'linkReference').map((link) => {
    const [range, last] = [rangeOf(link), link.children.at(-1)]
    return last && body.text[range.start] === '[' ? { start: rangeOf(last).end, end: range.end } : range
  })
  const prose = without(body.text, [...others, ...addresses]).replace(/^[ \t>]*<<< .*/gm, hide)
  return hasMath ? prose.replace(MATH, hide) : prose
}
