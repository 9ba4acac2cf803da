import { Body, rangeOf } from '../../../text/body.ts'
import { idOf } from '../heading-id.ts'

/** Lines from `start` up to, but without, `end`. They count from 0. */
export type Lines = [start: number, end: number]

const MARKER = /^\W*(?:rem|pragma)?\W*(end ?)?region\b[ \t"]*([\w.-]*\w)?/i

/** The lines between the comments `#region name` and `#endregion`, in any of the spellings that editors fold. */
export function regionOf(lines: string[], name: string): Lines | undefined {
  const markers = lines.flatMap((line, index) => {
    const [found, end, label] = (/^\s*(\W|rem)/i.test(line) && MARKER.exec(line.slice(0, 200))) || []
    return found === undefined ? [] : [{ index, isEnd: end !== undefined, label }]
  })
  const at = markers.findIndex(({ isEnd, label }) => !isEnd && label === name)
  let depth = 0
  const end = markers.slice(at + 1).find(({ isEnd, label }) => {
    depth += isEnd ? -1 : 1
    return isEnd && (label === name || depth < 0)
  })
  return at === -1 || !end ? undefined : [(markers[at]?.index ?? 0) + 1, end.index]
}

/** The lines below a heading, up to the next one of its level or above. */
export function sectionOf(lines: string[], id: string): Lines | undefined {
  const body = new Body('', lines.join('\n'), 0)
  const headings = body.nodes('heading')
  const at = headings.findIndex((heading) => idOf(heading) === id)
  const heading = headings[at]
  if (!heading) return undefined
  const next = headings.slice(at + 1).find(({ depth }) => depth <= heading.depth)
  const lineAt = (offset: number): number => body.placeOf(offset).line ?? 0
  return [lineAt(rangeOf(heading).end) + 1, next ? lineAt(rangeOf(next).start) : lines.length]
}
