import { escapeHtml } from '@hyde/core'
import { type Body, type Edit, type Range, rangeOf } from './body.ts'
import { indentAt } from './markdown.ts'

const MAX_DEPTH = 8
const MARKER = /^([ \t>]*):[ \t]+(?=\S)/

/** A definition, with the terms above it. It has none if it is a further one for the same terms. */
interface Definition {
  terms: Range[]
  /** From the start of its line to that of its text. */
  marker: Range
  /** What its lines have before them, to stay in their list or quote. */
  indent: string
  lines: Range[]
  end: number
}

/** Hyde has no syntax for a term with `: definition` below it, so it becomes a `<dl>` that holds Markdown. */
export function convertDefinitionLists(body: Body): void {
  // A list inside a definition looks like code until the outer one is converted.
  for (let depth = 0; depth < MAX_DEPTH && /^[ \t>]*:[ \t]+\S/m.test(body.text); depth++) {
    const definitions = definitionsIn(body)
    if (definitions.length === 0) return
    const areJoined = (above?: Definition, below?: Definition): boolean =>
      above !== undefined &&
      above.indent === below?.indent &&
      /^[\s>]*$/.test(body.text.slice(above.end, (below.terms[0] ?? below.marker).start))
    body.edit(
      definitions.flatMap((each, at) =>
        editsFor(body, each, !areJoined(definitions[at - 1], each), !areJoined(each, definitions[at + 1])),
      ),
    )
  }
}

function definitionsIn(body: Body): Definition[] {
  const found: Definition[] = []
  /** The lines that would be the terms if a marker came next. */
  let waiting: Range[] = []
  for (const paragraph of body.nodes('paragraph')) {
    const { start, end } = rangeOf(paragraph)
    for (let at = start; at < end; at = body.lineAround(at).end + 1) {
      const line = body.lineAround(at)
      const last = found.at(-1)
      if (last && line.start < last.end) continue
      const [marker] = body.isCode(at) ? [] : (MARKER.exec(body.slice(line)) ?? [])
      if (marker === undefined) {
        if (at === start) waiting = []
        waiting.push({ start: at + body.text.slice(at, line.end).search(/[^\s>]|$/), end: line.end })
        continue
      }
      const above = waiting.at(-1)?.end ?? last?.end
      const follows = above !== undefined && /^[\s>]*$/.test(body.text.slice(above, line.start))
      // Below a heading there is no term. The wide gap after the colon shows that it is no ordinary text.
      if (follows || (at === start && /:( {2}|\t)/.test(marker))) {
        if (!follows) waiting = []
        const first = waiting[0]
        const indent = first ? indentAt(body, first.start) : follows ? (last?.indent ?? '') : indentAt(body, at)
        const lines = linesAfter(body, line, indent)
        const range = { start: line.start, end: line.start + marker.length }
        found.push({ terms: waiting, marker: range, indent, lines, end: (lines.at(-1) ?? line).end })
      }
      waiting = []
    }
  }
  return found
}

/** The further lines of a definition: those that are indented, and those that carry on its paragraph. */
function linesAfter(body: Body, first: Range, indent: string): Range[] {
  const lines: Range[] = []
  let kept = 0
  for (let at = first.end + 1; at < body.text.length; ) {
    const line = body.lineAround(at)
    const text = body.slice(line)
    at = line.end + 1
    if (text.trim() === indent.trim()) {
      lines.push(line)
      continue
    }
    const own = text.startsWith(indent) ? text.slice(indent.length) : undefined
    if (own === undefined) break
    const isTerm = at < body.text.length && MARKER.test(body.slice(body.lineAround(at)))
    const carriesOn = kept === lines.length && !isTerm && !/^ ?(:|#|```|~~~|<\/|[-+*] )/.test(own)
    if (!/^( {2}|\t)/.test(own) && !carriesOn) break
    kept = lines.push(line)
  }
  return lines.slice(0, kept)
}

function editsFor(body: Body, definition: Definition, opens: boolean, closes: boolean): Edit[] {
  const { terms, marker, indent, lines, end } = definition
  const indented = (text: string): string =>
    text.replace(/\n(?=(\n)?)/g, (_, blank) => `\n${blank ? indent.trimEnd() : indent}`)
  const depths = lines.map((line) => /^(?:\t| +(?=\S))/.exec(body.slice(line).slice(indent.length))?.[0].length ?? 0)
  const shared = depths.reduce((least, depth) => (depth > 0 ? Math.min(least, depth) : least), 4)
  const isFollowed = /[^\s>]/.test(body.slice(body.lineAround(end + 1))) && end < body.text.length
  return [
    ...terms.map((term, at) => ({
      ...term,
      text: indented(`${opens && at === 0 ? '<dl>\n' : ''}${termOf(body.slice(term).trim())}`),
    })),
    { ...marker, text: indent + indented(`${opens && terms.length === 0 ? '<dl>\n' : ''}<dd>\n\n`) },
    ...lines.flatMap(({ start }, at) => {
      const from = start + indent.length
      return depths[at] ? [{ start: from, end: from + shared, text: '' }] : []
    }),
    { start: end, end, text: indented(`\n\n</dd>${closes ? `\n</dl>${isFollowed ? '\n' : ''}` : ''}`) },
  ]
}

/** Markdown within HTML needs blank lines around it. The commonest terms can do without. */
function termOf(text: string): string {
  const code = /^`([^`]+)`$/.exec(text)?.[1]
  if (code !== undefined) return `<dt><code>${escapeHtml(code)}</code></dt>`
  return /[\\`*_[<{$~]|:[\w/]/.test(text) ? `<dt>\n\n${text}\n\n</dt>` : `<dt>${text}</dt>`
}
