import { attributeOf, tagsOf } from '../../../text/html.ts'
import { readCards } from './cards.ts'
import { endOfFence } from './code.ts'
import {
  apartFromNext,
  type BlockReader,
  indent,
  indentOf,
  isBlank,
  type Line,
  nextFilled,
  outdent,
  TAB_SIZE,
  textAt,
  trimmed,
  withText,
} from './lines.ts'
import { BLOCK_ELEMENT } from './starts.ts'

const KEEPS_SPACES = /<(pre|script|style|textarea)\b/i

/** An element around converted Markdown, with the blank lines that CommonMark needs. */
export function element(line: Line, openingTag: string, content: Line[], closingTag: string): Line[] {
  const inner = trimmed(content)
  const end = inner.at(-1)?.at ?? line.at
  return [
    ...[openingTag, ''].map((text) => ({ at: line.at, text })),
    ...inner,
    ...['', closingTag].map((text) => ({ at: end, text })),
  ]
}

/** To Python-Markdown, a block of HTML ends with its closing tag. To CommonMark, it ends at a blank line. */
export const readHtml: BlockReader = (lines, start, scope) => {
  const line = lines[start] as Line
  if (/^\s*<!--/.test(line.text)) return readComment(lines, start, scope)
  const name = /^\s*<\/?(\w+)(?=[\s/>]|$)/.exec(line.text)?.[1] ?? ''
  if (!BLOCK_ELEMENT.test(name)) return undefined
  const end = /^\s*<(\/|hr)/i.test(line.text) ? undefined : endOfElement(lines, start, name)
  if (end === undefined) {
    const isWhole = line.text.trimEnd().endsWith('>') && !/^\s*</.test(textAt(lines, start + 1))
    return isWhole ? apartFromNext(lines, { lines: [line], end: start + 1 }) : undefined
  }

  const [tag] = tagsOf(line.text)
  const mark = tag && attributeOf(tag, 'markdown')
  const inner = lines.slice(start + 1, end - 1)
  const hasOwnLines = tag && isBlank(line.text.slice(tag.end)) && textAt(lines, end - 1).trim() === `</${name}>`
  // Authors put Markdown into these two with no mark, since old versions of Python-Markdown read it there.
  const readsMarkdown = mark ? mark.value !== '0' : /^(center|details)$/i.test(name) && inner.some(isMarkdown)
  if (!hasOwnLines || !readsMarkdown) {
    const own = asOneBlock(lines.slice(start, end))
    if (!mark && /^\s*<center>.*\]\(/i.test(line.text)) own[0] = withText(line, line.text.replace('>', ' markdown>'))
    return /^\s*</.test(textAt(lines, end)) ? { lines: own, end } : apartFromNext(lines, { lines: own, end })
  }

  const shared = trimmed(inner).reduce(
    (least, { text }) => (isBlank(text) ? least : Math.min(least, indentOf(text))),
    99,
  )
  const content = inner.map((each) => outdent(each, shared))
  const cards = /\bcards\b/.test(attributeOf(tag, 'class')?.value ?? '') ? readCards(line, content, scope) : undefined
  const opening = mark ? line.text.slice(0, mark.start).trimEnd() + line.text.slice(mark.end) : line.text
  const converted = cards ?? element(line, opening.trim(), scope.convert(content), `</${name}>`)
  return apartFromNext(lines, { lines: indent(converted, indentOf(line.text)), end })
}

/** Text after a comment gets a line of its own, since CommonMark would take it for HTML. */
const readComment: BlockReader = (lines, start, scope) => {
  let close = start
  while (close < lines.length && !textAt(lines, close).includes('-->')) close++
  const last = lines[close]
  if (!last) return undefined
  const [, comment = '', text] = /^(.*?-->)\s*([^\s<].*)$/.exec(last.text) ?? []
  if (text === undefined) return { lines: lines.slice(start, close + 1), end: close + 1 }
  const rest = scope.convert([withText(last, ' '.repeat(indentOf(textAt(lines, start))) + text)], scope.slack)
  return { lines: [...lines.slice(start, close), withText(last, comment), ...rest], end: close + 1 }
}

const isMarkdown = ({ text }: Line): boolean => /^\s*(```|!\[|\||#+ |[-*] )/.test(text)

function endOfElement(lines: Line[], start: number, name: string): number | undefined {
  const tags = new RegExp(`\`[^\`]*\`|<(/?)${name}(?=[\\s>]|$)(?![^<>]*/>)`, 'gi')
  let depth = 0
  for (let at = start; at < lines.length; at = endOfFence(lines, at) ?? at + 1) {
    for (const [, slash] of textAt(lines, at).matchAll(tags)) if (slash !== undefined) depth += slash ? -1 : 1
    if (depth <= 0) return at + 1
  }
  return undefined
}

/** Takes out each blank line after which indented HTML would be code. */
function asOneBlock(lines: Line[]): Line[] {
  if (KEEPS_SPACES.test(textAt(lines, 0).trimStart().slice(0, 10))) return lines
  let isVerbatim = false
  return lines.filter(({ text }, at) => {
    if (KEEPS_SPACES.test(text)) isVerbatim = true
    if (/<\/(pre|script|style|textarea)>/i.test(text)) isVerbatim = false
    return isVerbatim || !isBlank(text) || indentOf(textAt(lines, nextFilled(lines, at))) < TAB_SIZE
  })
}
