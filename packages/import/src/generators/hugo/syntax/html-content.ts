import type { Body, Edit, Range } from '../../../text/body.ts'
import { pairTags, tagsOf } from '../../../text/html.ts'
import { innerOf, tokenize } from '../shortcodes/tokenizer.ts'

/**
 * Makes a page of HTML safe to read as Markdown, so that it gets a layout and its shortcodes can become containers. An
 * indented line would be code, and a blank line would end the HTML.
 */
export function flattenHtml(body: Body): void {
  const elements = [...pairTags(tagsOf(body.text))].map(([open, close]) => ({
    name: open.name.toLowerCase(),
    start: open.end,
    end: close.start,
  }))
  const verbatim = elements.filter(({ name }) => name === 'pre' || name === 'textarea')
  const { shortcodes } = tokenize(body.text)
  const asTyped = shortcodes
    .filter(
      ({ name, open, children }) =>
        children.length === 0 && (body.text[open.start + 2] === '%' || name === 'highlight'),
    )
    .map(innerOf)
  const isIn = (ranges: Range[], offset: number): boolean =>
    ranges.some(({ start, end }) => start <= offset && offset < end)

  body.edit(
    [...body.text.matchAll(/(^|\n)\s+/g)].flatMap(({ 0: space, 1: first = '', index: start }): Edit[] => {
      const end = start + space.length
      if (isIn(asTyped, start)) return []
      if (isIn(verbatim, start)) return [{ start, end, text: space.replace(/\n(?=[ \t]*\n)/g, '&#10;') }]
      const isByShortcode = body.text.startsWith('{{', end) || body.text.endsWith('}}', start)
      return [{ start, end, text: first && isByShortcode && space.lastIndexOf('\n') > 0 ? '\n\n' : first }]
    }),
  )
}
