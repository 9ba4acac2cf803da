import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { htmlTag } from '../../../text/markdown.ts'
import { type AttributeList, braces } from './attribute-list.ts'

/** Within text, a list may be wrapped over lines. */
const WITHIN_TEXT = /(?:\{:(?![:/])(?:\\\}|[^}\n]|\n(?!\s*\n)){0,1000}\})+/g
const READ_BY_HYDE = /^\s*((?:[#.][^\s.#]+|(?![wh]=)[\w-]+="[^"\\]*")(\s+|$))+$/

/** Hyde reads attributes after a link or an image. Other marked text gets a `<span>` for them. */
export function convertSpanAttributes(body: Body, parse: (inside: string) => AttributeList): void {
  const matches = body.matchesOutsideCode(WITHIN_TEXT)
  if (matches.length === 0) return
  const spans = body.nodes(
    'link',
    'image',
    'linkReference',
    'imageReference',
    'emphasis',
    'strong',
    'inlineCode',
    'delete',
    'html',
  )
  const byEnd = new Map(spans.map((node) => [rangeOf(node).end, node]))
  const edits = matches.flatMap(({ 0: typed, index }): Edit[] => {
    const range = { start: index, end: index + typed.length }
    const inside = typed.slice(2, -1).replaceAll('}{:', ' ')
    const list = parse(inside)
    const node = byEnd.get(index)
    const before = body.text.slice(body.lineAround(index).start, index)
    if (node && /^(link|image)/.test(node.type))
      return READ_BY_HYDE.test(typed.slice(2, -1)) && !typed.includes('\n') ? [] : [{ ...range, text: braces(list) }]
    const attributes = { ...list.pairs, id: list.id, class: list.classes.join(' ') || undefined }
    const span = htmlTag('span', attributes)
    if (!node) {
      // At the start of a list's item, it belongs to the item.
      if (!/^[\s>]*([-+*]|\d+\.|:) +$/.test(before) || braces(list) === '') return []
      return [
        {
          ...range,
          end: range.end + Number(body.text[range.end] === ' '),
          text: list.id ? `${htmlTag('span', { id: list.id })}</span>` : '',
        },
      ]
    }
    if (node.type === 'html' || braces(list) === '') return [{ ...range, text: '' }]
    const { start } = rangeOf(node)
    return [
      { start, end: start, text: span },
      { ...range, text: '</span>' },
    ]
  })
  body.edit(edits)
}
