import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { blockEdit, standsAlone } from '../../../text/markdown.ts'
import { rawElements } from '../kramdown/html-blocks.ts'
import { MARK } from './marks.ts'
import type { Templates } from './templates.ts'

const MAX_DEPTH = 12

/** Gives each mark in a body the form that fits its place. What a mark stands for may hold further marks. */
export function placeMarks(body: Body, { marks, site }: Templates): void {
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const found = [...body.text.matchAll(MARK)]
    if (found.length === 0) return
    const html = body.text.includes('<') ? [...rawElements(body), ...body.nodes('html').map(rangeOf)] : []
    const rangeOfMatch = ({ index, 0: text }: RegExpExecArray): Range => ({ start: index, end: index + text.length })
    const closings = new Map(found.filter((match) => match[1]).map((match) => [match[2], rangeOfMatch(match)]))
    let done = 0

    const edits = found.flatMap((match): Edit[] => {
      const open = rangeOfMatch(match)
      const mark = marks.at(Number(match[2]))
      if (open.start < done) return []
      if (match[1] || !mark) return [{ ...open, text: '' }]
      const close = closings.get(match[2])
      const whole = { start: open.start, end: Math.max(close?.end ?? 0, open.end) }
      const isInHtml = html.some(({ start, end }) => start <= open.start && open.start < end)
      const isInCode = !isInHtml && body.isCode(open.start)
      const isAlone = standsAlone(body, whole)
      const leavesHtml = 'markdown' in mark ? mark.leavesHtml : mark.fallback === undefined
      const isBlock = isInHtml ? leavesHtml && isAlone : isAlone || leavesHtml
      done = whole.end
      if (mark.fallback !== undefined && (!isBlock || (isInCode && !leavesHtml)))
        return [{ ...whole, text: mark.fallback }]

      const lineStart = body.lineAround(open.start).start
      const isIndented = (isInHtml || isInCode) && isAlone && /^[ \t]+$/.test(body.text.slice(lineStart, open.start))
      if ('markdown' in mark) {
        mark.onUse?.()
        const range = isIndented ? { ...open, start: lineStart } : open
        return [blockEdit(body, range, mark.markdown, { apart: isInHtml || mark.markdown.startsWith('<') })]
      }
      // The container is made in the next round, once it stands clear of the HTML.
      if (isInHtml && isAlone && depth === 0)
        return [{ start: lineStart, end: whole.end, text: `\n${body.slice(whole)}\n` }]
      return site.components.replace(body, { ...mark, open, close })
    })
    body.edit(edits)
  }
  body.edit(
    [...body.text.matchAll(MARK)].map(({ 0: text, index }) => ({
      start: index,
      end: index + text.length,
      text: marks.withFallbacks(text),
    })),
  )
}
