import type { Body, Edit, Range } from '../../../text/body.ts'
import type { Element, Piece } from './elements.ts'
import { indentedCodeIn } from './skeleton.ts'

// In MDX, indentation only shows what an element holds. In Markdown, four spaces make code.

const MAX_ROUNDS = 6

const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? ''
const widthOf = (indent: string): number => indent.replaceAll('\t', '    ').length

function linesIn(body: Body, { start, end }: Range): Range[] {
  const lines: Range[] = []
  for (let at = start; at < end; at = (lines.at(-1)?.end ?? end) + 1) lines.push(body.lineAround(at))
  return lines
}

/** Moves a line to the left. Tabs beyond what is taken off stay, since they may be code's own. */
function shifted(body: Body, line: Range, by: number): Edit {
  const indent = indentOf(body.slice(line))
  let length = 0
  while (length < indent.length && widthOf(indent.slice(0, length)) < by) length++
  const rest = by < 0 ? -by : Math.max(widthOf(indent.slice(0, length)) - by, 0)
  return { start: line.start, end: line.start + length, text: ' '.repeat(rest) }
}

/** Lines up the content of each component with its opening tag, as a container needs it. */
export function alignComponents(body: Body, pieces: Piece[]): void {
  const components = pieces.filter((piece) => piece.kind === 'element' && !/^[a-z]/.test(piece.name)) as Element[]
  const shifts = new Map<number, number>()
  const widthAt = (line: Range): number => widthOf(indentOf(body.slice(line)))
  for (const [index, { open, close }] of components.entries()) {
    const [first, last] = [body.lineAround(open.start), close && body.lineAround(close.start)]
    const before = body.text.slice(first.start, open.start)
    if (!close || !last || last.start <= open.end || !/^\s*(([-+*]|\d+[.)])\s+)?$/.test(before)) continue
    const column = Math.max(widthOf(before) - (shifts.get(first.start) ?? 0), 0)
    const endsAlone = body.text.slice(last.start, close.start).trim() === ''
    const content = { start: body.lineAround(open.end).end + 1, end: endsAlone ? last.start : close.start }
    const lines = linesIn(body, content).filter((line) => body.slice(line).trim() !== '')
    // What lies in an inner component is lined up when its turn comes.
    let inner = index + 1
    const own = lines.filter(({ start }) => {
      while ((components[inner]?.end ?? Infinity) <= start) inner++
      return start <= (components[inner]?.start ?? Infinity)
    })
    const least = own.reduce((width, line) => Math.min(width, widthAt(line)), Infinity)
    for (const line of lines) shifts.set(line.start, least === Infinity ? 0 : least - column)
    if (endsAlone) shifts.set(last.start, widthAt(last) - column)
  }
  body.edit([...shifts].map(([start, by]) => shifted(body, body.lineAround(start), by)))
}

/** Takes the indentation off whatever Markdown would take for code because of it. */
export function unindentBlocks(body: Body): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = body.text
    body.edit(
      indentedCodeIn(body).flatMap((range) => {
        const lines = linesIn(body, range)
        // The parser has left out the indentation that belongs to lists.
        const value = body.nodes('code').find(({ position }) => position?.start.offset === range.start)?.value ?? ''
        return lines.map((line) => shifted(body, line, 4 + widthOf(indentOf(value))))
      }),
    )
    if (body.text === before) return
  }
}
