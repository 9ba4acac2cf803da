import type { Place } from '../../../findings.ts'
import type { Site } from '../site.ts'

/** A line, less the indentation and the markers of the blocks around it. */
export interface Line {
  /** The index of the body's line that it is, or that it was added to. */
  at: number
  text: string
}

export interface Scope {
  site: Site
  /** How much further than CommonMark Python-Markdown indents here. It is 2 in an item that starts with `- `. */
  slack: number
  has(extension: string): boolean
  placeOf(line: Line): Place
  /** Converts the blocks inside a block. A line that needs no change is given back as the same object. */
  convert(lines: Line[], slack?: number): Line[]
}

/** A converted block, and the index of the first line after it. */
export interface Block {
  lines: Line[]
  end: number
}

/** Gives nothing if its kind of block does not start at that line. */
export type BlockReader = (lines: Line[], start: number, scope: Scope) => Block | undefined

export const TAB_SIZE = 4

export const textAt = (lines: Line[], index: number): string => lines[index]?.text ?? ''

export const isBlank = (text: string): boolean => !/[^ \t]/.test(text)

export const withText = (line: Line, text: string): Line => (text === line.text ? line : { at: line.at, text })

export function widthOf(text: string): number {
  let width = 0
  for (const character of text) width += character === '\t' ? TAB_SIZE - (width % TAB_SIZE) : 1
  return width
}

export const indentOf = (text: string): number => widthOf(/^[ \t]*/.exec(text)?.[0] ?? '')

export function outdent(line: Line, columns: number): Line {
  if (columns === 0) return line
  // Tabs after whole tab stops keep their width, and a Makefile needs them.
  const stops = columns % TAB_SIZE === 0 ? new RegExp(`^(?: {4}|\\t){${columns / TAB_SIZE}}`) : undefined
  if (stops?.test(line.text)) return withText(line, line.text.replace(stops, ''))
  return withText(line, line.text.replace(/^[ \t]*/, ' '.repeat(Math.max(indentOf(line.text) - columns, 0))))
}

export const indent = (lines: Line[], columns: number): Line[] =>
  lines.map((line) => (isBlank(line.text) ? line : withText(line, ' '.repeat(columns) + line.text)))

export function nextFilled(lines: Line[], from: number): number {
  let index = from
  while (index < lines.length && isBlank(textAt(lines, index))) index++
  return index
}

export const trimmed = (lines: Line[]): Line[] =>
  lines.slice(nextFilled(lines, 0), lines.findLastIndex(({ text }) => !isBlank(text)) + 1)

/** The end of the lines that are indented by at least some columns, less the blank ones after them. */
export function endOfIndented(lines: Line[], from: number, columns: number): number {
  let end = from
  for (let next = nextFilled(lines, end); next < lines.length; next = nextFilled(lines, end)) {
    if (indentOf(textAt(lines, next)) < columns) break
    end = next + 1
  }
  return end
}

/** Adds the blank line that CommonMark needs after HTML, if there is none. */
export function apartFromNext(lines: Line[], { lines: own, end }: Block): Block {
  const last = own.at(-1)
  return last && !isBlank(textAt(lines, end)) ? { lines: [...own, withText(last, '')], end } : { lines: own, end }
}
