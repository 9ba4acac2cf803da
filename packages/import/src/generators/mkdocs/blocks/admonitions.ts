import { admonitionBox, box, capitalized, detailsBox, groupBox } from './boxes.ts'
import {
  type Block,
  type BlockReader,
  endOfIndented,
  indent,
  indentOf,
  isBlank,
  type Line,
  nextFilled,
  outdent,
  type Scope,
  TAB_SIZE,
  textAt,
  withText,
} from './lines.ts'

const ADMONITION = /^\s*(!!!|\?\?\?\+?) *(?=[\p{L}\p{N}"])([\p{L}\p{N}_-]*)(.*)$/u
const TAB = /^\s*===([+!]{0,2}) +"(.*)"\s*$/
const CALLOUT = /^\s*(> ?(?:([?!]) ?)?)?([A-Z]{2,}):(?: +(.*))?$/

export function opensAdmonition(text: string, scope: Scope): boolean {
  const marker = ADMONITION.exec(text)?.[1]
  if (marker !== undefined) return scope.has(marker === '!!!' ? 'admonition' : 'pymdownx.details')
  return scope.has('pymdownx.tabbed') && TAB.test(text)
}

/** The converted lines that are indented below a line. */
function contentBelow(lines: Line[], start: number, scope: Scope): Block {
  const own = indentOf(textAt(lines, start))
  const first = indentOf(textAt(lines, nextFilled(lines, start + 1)))
  // Text that is indented too little fell out of its box on the old site, but was meant to be in it.
  const columns = first > own ? Math.min(first, own + TAB_SIZE) : own + TAB_SIZE
  const end = endOfIndented(lines, start + 1, columns)
  return { lines: scope.convert(lines.slice(start + 1, end).map((line) => outdent(line, columns))), end }
}

/** `!!! note "Title"`, and `??? note` that folds. */
export const readAdmonition: BlockReader = (lines, start, scope) => {
  const line = lines[start] as Line
  const [, marker, type = '', rest = ''] = ADMONITION.exec(line.text) ?? []
  if (marker === undefined || !opensAdmonition(line.text, scope)) return undefined
  const words = rest.replace(/^:|^( +(inline|end|annotate))+(?= |$)/, '').trim()
  const title = /^[\w -]*"(.*)"$/.exec(words)?.[1] ?? words
  const content = contentBelow(lines, start, scope)
  const converted =
    marker === '!!!'
      ? admonitionBox(line, content.lines, type || 'note', title)
      : detailsBox(line, content.lines, title || capitalized(type), marker.endsWith('+'))
  return { lines: indent(converted, indentOf(line.text)), end: content.end }
}

/** `=== "Label"`, with the tabs that follow it. `===!` starts another set. */
export const readTabs: BlockReader = (lines, start, scope) => {
  if (!scope.has('pymdownx.tabbed')) return undefined
  const tabs: Line[][] = []
  let end = start
  for (let at = start; at < lines.length; at = nextFilled(lines, end)) {
    const [, flags, label] = TAB.exec(textAt(lines, at)) ?? []
    if (flags === undefined || (at > start && flags.includes('!'))) break
    const content = contentBelow(lines, at, scope)
    tabs.push(box(lines[at] as Line, content.lines, 'tab', label))
    end = content.end
  }
  const line = lines[start] as Line
  return tabs.length > 0 ? { lines: indent(groupBox(line, 'tabs', tabs), indentOf(line.text)), end } : undefined
}

/** `NOTE: **Title.** Text` of the callouts extension, as a paragraph or as a quote. */
export const readCallout: BlockReader = (lines, start, scope) => {
  const line = lines[start] as Line
  const [, quote, fold, type, rest = ''] = (scope.has('callouts') && CALLOUT.exec(line.text)) || []
  if (type === undefined) return undefined
  let end = start + 1
  while (!isBlank(textAt(lines, end))) end++
  const [, title, text = rest] = /^\*\*(.+?)\.?\*\*\s*(.*)$/.exec(rest) ?? []
  const further = lines.slice(start + 1, end).map((each) => withText(each, each.text.replace(/^\s*> ?/, '')))
  const content = scope.convert([withText(line, text), ...(quote ? further : lines.slice(start + 1, end))])
  const converted = fold
    ? detailsBox(line, content, title ?? capitalized(type), fold === '!')
    : admonitionBox(line, content, type, title)
  return { lines: indent(converted, indentOf(line.text)), end }
}
