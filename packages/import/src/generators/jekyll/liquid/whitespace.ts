import type { Body, Edit } from '../../../text/body.ts'

/** Applies the hyphens of `{%-` and `-%}`, and takes out the empty lines that tags leave behind. */
export function withoutSpareLines(body: Body, edits: Edit[]): Edit[] {
  const { text: whole } = body
  let done = 0
  let isBelowGap = false
  return edits.map((edit, index) => {
    let { start, end } = edit
    const limit = edits[index + 1]?.start ?? whole.length
    const typed = body.slice(edit)
    if (/^\{[{%]-/.test(typed)) while (start > done && /\s/.test(whole.charAt(start - 1))) start--
    if (/-[%}]\}$/.test(typed)) while (end < limit && /\s/.test(whole.charAt(end))) end++
    const text = /<pre|```|~~~/.test(edit.text) ? edit.text : edit.text.replace(/\n([ \t]*\n)+/g, '\n\n')

    const [first, last] = [body.lineAround(start), body.lineAround(end)]
    const isAlone = (whole.slice(first.start, start) + text + whole.slice(end, last.end)).trim() === ''
    const above = first.start === 0 ? '' : body.slice(body.lineAround(first.start - 1))
    const below = body.slice(body.lineAround(last.end + 1))
    // In Markdown, the empty line may be what parts two blocks.
    const isGap = (line: string): boolean => /^\s*($|```|~~~)/.test(line)
    const hasGapAbove: boolean = isGap(above) || (isBelowGap && done === first.start)
    const isSpare = /^\{%-?\s*(end)?raw/.test(typed) ? hasGapAbove || isGap(below) || body.isCode(start) : hasGapAbove
    isBelowGap = isAlone && isSpare && first.start >= done && last.end < limit
    const result = isBelowGap ? { start: first.start, end: last.end + 1, text: '' } : { start, end, text }
    done = result.end
    return result
  })
}
