import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { attributeOf, pairTags, type Tag, tagsOf } from '../../../text/html.ts'

// For kramdown, HTML lasts to its closing tag, and Markdown goes on right after. For CommonMark, it lasts to an empty line.

export const BLOCK_TAG: RegExp =
  /^(address|article|aside|blockquote|center|details|div|d[dlt]|fieldset|figcaption|figure|footer|form|h[1-6r]|header|iframe|li|main|nav|ol|p|section|summary|t(able|body|foot|head|[dhr])|ul)$/i
const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i
export const VERBATIM_TAG: RegExp = /^(pre|script|style|textarea)$/i
const FENCED = /^([ \t]*)(`{3,}(?![^\n]*`)|~{3,})[^\n]*\n(?:[^\n]*\n)*?[ \t]*\2[`~]*[ \t]*$/gm

/** The tags outside code. The parser cannot be asked, since it takes indented HTML for code. */
function tagsOutsideCode({ text }: Body): Tag[] {
  const blank = (code: string): string => ' '.repeat(code.length)
  return tagsOf(text.replace(FENCED, blank).replace(/(`+)[^`\n]+\1/g, blank))
}

/** The outermost elements that start a block, and that kramdown left as they are. */
export function rawElements(body: Body, tags: Tag[] = tagsOutsideCode(body)): Range[] {
  const pairs = pairTags(tags)
  const blocks = body
    .nodes('html')
    .map(rangeOf)
    .filter(({ start }) => isAtLineStart(body, start))
  const ranges: Range[] = []
  let block = 0
  for (const tag of tags) {
    while ((blocks[block]?.end ?? Infinity) <= tag.start) block++
    const closing = pairs.get(tag)
    const isInBlock =
      (blocks[block]?.start ?? Infinity) <= tag.start && !/^[ \t]*<!--/.test(body.slice(blocks[block] as Range))
    const isBlock = BLOCK_TAG.test(tag.name) || /^(svg|video|audio|picture|object|noscript)$|-/i.test(tag.name)
    if (!closing || !isInBlock || !isBlock || attributeOf(tag, 'markdown') || tag.start < (ranges.at(-1)?.end ?? 0))
      continue
    ranges.push({ start: tag.start, end: closing.end })
  }
  return ranges
}

const isAtLineStart = (body: Body, offset: number): boolean =>
  /^[ \t]*$/.test(body.text.slice(body.lineAround(offset).start, offset))

/** A fence right below HTML would be part of it, and its closing line would then open a block. */
export function partFencesFromHtml(body: Body): void {
  if (!/>[ \t]*\n[ \t]*(```|~~~)/.test(body.text)) return
  const isBelowHtml = (offset: number): boolean =>
    offset > 0 && /^\s*<.*>\s*$/.test(body.slice(body.lineAround(offset - 1)))
  const fences = [...body.text.matchAll(FENCED)].filter(({ index }) => isBelowHtml(index))
  body.edit(fences.map(({ index }) => ({ start: index, end: index, text: '\n' })))
}

/** Keeps indented HTML below an empty line from turning into code. */
export function keepHtmlTogether(body: Body): void {
  if (!/^[ \t]*<[a-z]/im.test(body.text) || !/\n[ \t]*\n/.test(body.text)) return
  const tags = tagsOutsideCode(body)
  const elements = rawElements(body, tags)
  const isInside = (offset: number): boolean => elements.some(({ start, end }) => start < offset && offset < end)
  const verbatim = [...pairTags(tags)]
    .filter(([open]) => VERBATIM_TAG.test(open.name) && isInside(open.start))
    .map(([open, close]) => ({ start: open.end, end: close.start, name: open.name }))
  const isVerbatim = (offset: number): boolean => verbatim.some(({ start, end }) => start <= offset && offset <= end)
  const edits = verbatim.map((range) => ({ ...range, text: withoutEmptyLines(body.slice(range), range.name) }))
  const loose = body
    .nodes('code')
    .map(rangeOf)
    .filter((range) => isInside(range.start) && !/^\s*(```|~~~)/.test(body.slice(range)))
  const indents = loose.flatMap(({ start, end }): Edit[] => {
    const from = body.lineAround(start).start
    const lines = [...body.text.slice(from, end).matchAll(/^[ \t]+/gm)].filter(({ index }) => !isVerbatim(from + index))
    return lines.map(({ 0: indent, index }) => ({ start: from + index, end: from + index + indent.length, text: '' }))
  })
  body.edit([...edits, ...indents])
}

/** The text of a `<pre>`, a script or a style, in a form that does not end the HTML around it. */
export const withoutEmptyLines = (text: string, tagName: string): string =>
  text.replace(/\n(?=[ \t]*\n)/g, /^(pre|textarea)$/i.test(tagName) ? '&#10;' : '')

/** Puts an empty line between HTML that has ended and the Markdown right below it. */
export function partMarkdownFromHtml(body: Body): void {
  if (!/>[ \t]*\n[ \t]*[^<\s]/.test(body.text)) return
  const elements = rawElements(body)
  const edits = body.nodes('html').flatMap((node): Edit[] => {
    const range = rangeOf(node)
    if (!isAtLineStart(body, range.start) || !node.value.includes('\n')) return []
    const tags = tagsOf(body.slice(range), range.start)
    const pairs = pairTags(tags)
    const enclosed = [...pairs].map(([open, close]) => ({ start: open.start, end: close.end }))
    return tags.flatMap((tag) => {
      const { end } = body.lineAround(tag.end)
      const hasEnded = tag.isClosing || tag.closesItself || VOID_TAG.test(tag.name)
      if (!hasEnded || end >= range.end || body.text.slice(tag.end, end).trim() !== '') return []
      if ([...elements, ...enclosed].some((outer) => outer.start < end && end < outer.end)) return []
      return /^\s*</.test(body.slice(body.lineAround(end + 1))) ? [] : [{ start: end, end, text: '\n' }]
    })
  })
  body.edit(edits)
}

/** An inline tag alone on its line starts a paragraph for kramdown. It does so for CommonMark once text follows it. */
export function joinInlineTags(body: Body): void {
  const inline = /^[ \t]*<(?:span|a|b|i|u|em|strong|small|font|sub|sup|mark)(?: [^<>\n]*)?>([ \t]*\n[ \t]*)(?=[^<\s])/
  if (!new RegExp(inline, 'm').test(body.text)) return
  const edits = body.nodes('html').flatMap((node): Edit[] => {
    const [line = '', gap] = inline.exec(body.slice(rangeOf(node))) ?? []
    const end = rangeOf(node).start + line.length
    return gap ? [{ start: end - gap.length, end, text: '' }] : []
  })
  body.edit(edits)
}
