import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { indentAt } from '../../../text/markdown.ts'
import { innerOf, type Shortcode } from './tokenizer.ts'

const holds = ({ start, end }: Range, offset: number): boolean => start <= offset && offset < end

/**
 * Lines up what a shortcode holds with its opening tag. Hugo renders that on its own, so it may be indented at will, but
 * in a container four spaces would make code of it.
 */
export function alignContents(body: Body, shortcodes: Shortcode[]): void {
  const items = body.nodes('listItem').map(rangeOf)
  const edits: Edit[] = []
  const spacesAt = (start: number): string => /^[ \t]*/.exec(body.slice(body.lineAround(start)))?.[0] ?? ''
  const indentLine = (start: number, text: string, length = spacesAt(start).length): void =>
    void edits.push({ start, end: start + length, text })

  const align = (shortcode: Shortcode, indent: string): void => {
    const { close, children } = shortcode
    if (!close) return
    const lastLine = body.lineAround(close.start).start
    const closesLine = body.text.slice(lastLine, close.start).trim() === ''
    const lines = ownLines(body, shortcode).filter((start) => !(closesLine && start === lastLine))
    const shared = lines.reduce((least, start) => Math.min(least, spacesAt(start).length), Infinity)
    const childLines = new Set(children.map(({ open }) => body.lineAround(open.start).start))
    // The tags of nested shortcodes are often indented more than the text around them.
    const isFlush = (start: number): boolean =>
      childLines.has(start) &&
      /^\s*\{\{[<%]/.test(body.slice(body.lineAround(start))) &&
      !items.some((item) => holds(item, start) && item.start > shortcode.open.start)
    const flush = new Set(lines.filter(isFlush))
    for (const start of lines) indentLine(start, indent, flush.has(start) ? undefined : shared)
    if (closesLine) indentLine(lastLine, indent)
    for (const child of children) {
      const { start } = body.lineAround(child.open.start)
      const isOnFirstLine = start <= shortcode.open.start
      align(child, isOnFirstLine || flush.has(start) ? indent : indent + indentAt(body, child.open.start).slice(shared))
    }
  }

  const code = body
    .nodes('code', 'inlineCode')
    .map(rangeOf)
    .filter(({ start }) => /^\s*[`~]/.test(body.text.slice(start, start + 4)))
  for (const shortcode of shortcodes) {
    const { start } = shortcode.open
    const indent = indentAt(body, start)
    if (shortcode.parent || !shortcode.close || code.some((range) => holds(range, start))) continue
    const line = body.lineAround(start).start
    if (indent.includes('>')) {
      // A container cannot start in a quote and end outside it.
      const closesOutside = !indentAt(body, shortcode.close.start).includes('>')
      if (closesOutside) indentLine(line, indent.slice(0, indent.indexOf('>')), indent.length)
      continue
    }
    const isLoose = start === line + indent.length && !items.some((item) => holds(item, start))
    if (isLoose) indentLine(line, '')
    align(shortcode, isLoose ? '' : indent)
  }
  body.edit(edits)
}

/** The starts of the lines with text within a shortcode, less those within the shortcodes that it holds. */
function ownLines(body: Body, shortcode: Shortcode): number[] {
  const inner = innerOf(shortcode)
  const starts: number[] = []
  let next = 0
  for (let at = body.lineAround(inner.start).end + 1; at <= inner.end; at = body.lineAround(at).end + 1) {
    let child = shortcode.children[next]
    while (child && (child.close ?? child.open).end <= at) child = shortcode.children[++next]
    if (!(child && child.open.start < at) && body.slice(body.lineAround(at)).trim() !== '') starts.push(at)
  }
  return starts
}
