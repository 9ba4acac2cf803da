import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { withoutCode } from './prose.ts'

const PAIR = /(?<![\\\]])\[((?:[^[\]]|\[[^[\]]*\]){1,500})\](?=([ ]|\n[ \t]*|)\[([^[\]]{1,200})\](?![(:]))/g

const asLabel = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim()

/** To Python-Markdown, `[text] [label]` is one link even across a line end, and `[label][^1]` is a link and a footnote. */
export function mendReferences(body: Body): void {
  if (!/\]\s*\[/.test(body.text) || !body.text.includes(']:')) return
  const labels = new Set(body.nodes('definition').map((node) => asLabel(node.label ?? '')))
  const starts = new Set(body.nodes('definition').map((node) => rangeOf(node).start))
  let done = 0
  body.edit(
    [...withoutCode(body).matchAll(PAIR)].flatMap(({ 0: first, 2: gap = '', 3: second = '', index }): Edit[] => {
      const start = index + first.length
      const end = start + gap.length
      if (index < done || starts.has(index)) return []
      if (second.startsWith('^')) {
        const isLink = gap === '' && labels.has(asLabel(body.text.slice(index + 1, start - 1)))
        return isLink ? [{ start, end, text: '[]' }] : []
      }
      // A ticked box before a link is no link's text.
      if (/^\[[ x]\]$/i.test(first) || !labels.has(asLabel(body.text.slice(end + 1, end + 1 + second.length))))
        return []
      done = end + second.length + 2
      return [{ start, end, text: '' }]
    }),
  )
}
