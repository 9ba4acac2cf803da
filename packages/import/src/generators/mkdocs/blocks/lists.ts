import {
  type BlockReader,
  indentOf,
  isBlank,
  type Line,
  nextFilled,
  outdent,
  type Scope,
  TAB_SIZE,
  textAt,
  widthOf,
  withText,
} from './lines.ts'
import { isRule, startsBlock } from './starts.ts'

const ITEM = /^(\s*)([-+*]|\d{1,9}[.)]|:|\[\^[^\]]+\]:)([ \t]+|$)/

const isHtml = (text: string): boolean => /^\s*<\/?[a-z]/i.test(text)

/** An item of a list, a definition or a footnote. */
export interface Item {
  marker: string
  /** The column at which CommonMark expects its further lines. */
  column: number
  /** The columns that were taken off those lines. */
  taken: number
  slack: number
  content: Line[]
  end: number
}

export function itemAt(lines: Line[], start: number, scope: Scope): Item | undefined {
  const first = lines[start] as Line
  const [marker, before = '', sign = ''] = ITEM.exec(textAt(lines, start)) ?? []
  if (marker === undefined || isRule(first.text) || (sign === ':' && !scope.has('def_list'))) return undefined
  const own = indentOf(before)
  const expected = Math.min(scope.slack, own) + TAB_SIZE
  const column = sign.endsWith(':') ? own + TAB_SIZE : Math.max(widthOf(marker), own + sign.length + 1)
  const taken = expected > own ? Math.min(column, expected) : column

  let end = start + 1
  for (let next = nextFilled(lines, end); next < lines.length; next = nextFilled(lines, end)) {
    const text = textAt(lines, next)
    const isMoreHtml = end > start + 1 && isHtml(text) && isHtml(textAt(lines, end - 1))
    const carriesOn = next === end && (isMoreHtml || (!startsBlock(text, scope) && !ITEM.test(text)))
    if (indentOf(text) < taken && !carriesOn) break
    end = next + 1
  }
  const further = lines.slice(start + 1, end).map((line) => ({ ...outdent(line, taken) }))
  const content = [{ at: first.at, text: first.text.slice(marker.length) }, ...further]
  return { marker, column, taken, slack: Math.max(expected - taken, 0), content, end }
}

export const readItem: BlockReader = (lines, start, scope) => {
  const item = itemAt(lines, start, scope)
  if (!item) return undefined
  const typed = new Map(item.content.map((line, index) => [line, lines[start + index] as Line]))
  const converted = scope.convert(item.content, item.slack).map((line, index) => {
    if (index === 0) return withText(lines[start] as Line, item.marker + line.text)
    const same = typed.get(line)
    const staysInside = same && item.taken === item.column && (indentOf(same.text) >= item.column || !isHtml(same.text))
    if (same && (staysInside || isBlank(line.text))) return same
    return withText(line, isBlank(line.text) ? '' : ' '.repeat(item.column) + line.text)
  })
  return { lines: converted, end: item.end }
}

export const readQuote: BlockReader = (lines, start, scope) => {
  const marker = /^\s*> ?/.exec(textAt(lines, start))?.[0]
  if (marker === undefined) return undefined
  const typed = new Map<Line, Line>()
  let end = start
  for (; /^\s*>/.test(textAt(lines, end)); end++) {
    const line = lines[end] as Line
    typed.set({ at: line.at, text: line.text.replace(/^\s*> ?/, '') }, line)
  }
  const prefix = `${marker.trimEnd()} `
  const converted = scope.convert([...typed.keys()])
  return { lines: converted.map((line) => typed.get(line) ?? withText(line, (prefix + line.text).trimEnd())), end }
}
