import type { Body, Edit } from '../../text/body.ts'
import { attributeOf, pairTags, type Tag, tagsOf } from '../../text/html.ts'
import { BLOCK_TAG, VERBATIM_TAG, withoutEmptyLines } from './kramdown/html-blocks.ts'

export const isWholeDocument = (html: string): boolean =>
  /^(\s|<!--[\s\S]*?-->|<\?xml.*?\?>)*<(!doctype|html|head)\b/i.test(html)

const opensHtmlBlock = (text: string): boolean => BLOCK_TAG.test(/^<\/?(\w+)(?=[\s/>])/.exec(text)?.[1] ?? '')

/**
 * Makes a piece of HTML read the same as Markdown. There, HTML ends at an empty line, so one may stay only before a tag
 * that starts it again.
 */
export function keepAsHtml(body: Body): void {
  const { text } = body
  const first = text.search(/\S/)
  if (first === -1) return
  const verbatim = [...pairTags(tagsOf(text))]
    .filter(([open]) => VERBATIM_TAG.test(open.name))
    .map(([open, close]) => ({
      start: open.end,
      end: close.start,
      text: withoutEmptyLines(withoutEndTags(text.slice(open.end, close.start), open), open.name),
    }))
  const gaps = [...text.matchAll(/\n(?:[ \t]*\n)+([ \t]*)(?=\S)/g)].flatMap(
    ({ 0: gap, 1: indent = '', index }): Edit[] => {
      const end = index + gap.length
      if (index < first) return []
      const mayStay = /^ {0,3}$/.test(indent) && opensHtmlBlock(text.slice(end, end + 20))
      return [{ start: index, end, text: mayStay ? `\n\n${indent}` : `\n${indent}` }]
    },
  )
  const last = text.trimEnd().length
  const wrapper = opensHtmlBlock(text.slice(first, first + 20))
    ? [{ start: 0, end: first, text: '' }]
    : [
        { start: 0, end: first, text: '<div>\n' },
        { start: last, end: last, text: '\n</div>' },
      ]
  body.edit([...wrapper, ...verbatim, ...gaps])
  startLinesWithScripts(body)
}

/** For Markdown, these tags end a script too. In a string of JavaScript or JSON, `<\/style>` means the same. */
function withoutEndTags(content: string, tag: Tag): string {
  const isScript =
    /^script$/i.test(tag.name) && /^$|javascript|module|json/i.test(attributeOf(tag, 'type')?.value ?? '')
  return isScript ? content.replace(/<\/(?=(style|pre|textarea)>)/gi, '<\\/') : content
}

/** Only a script that starts its line is sure to be no Markdown. Hyde would count the brackets of any other as nesting. */
function startLinesWithScripts(body: Body): void {
  if (!/[ \t]<script/i.test(body.text)) return
  const edits: Edit[] = []
  let done = 0
  const tags = tagsOf(body.text)
  const pairs = pairTags(tags)
  for (const tag of tags) {
    if (tag.isClosing || tag.start < done || !VERBATIM_TAG.test(tag.name)) continue
    done = pairs.get(tag)?.end ?? done
    const line = body.lineAround(tag.start)
    const before = body.text.slice(line.start, tag.start).trimEnd()
    const start = line.start + before.length
    if (/^script$/i.test(tag.name) && start < tag.start) edits.push({ start, end: tag.start, text: before ? '\n' : '' })
  }
  body.edit(edits)
}
