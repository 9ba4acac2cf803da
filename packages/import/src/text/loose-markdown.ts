import { type Body, type Edit, rangeOf } from './body.ts'
import { attributeOf, pairTags, type Tag, tagsIn } from './html.ts'
import { dedent, destination, indentAt } from './markdown.ts'

// kramdown and Python-Markdown take things that CommonMark leaves as text. Each function mends one of them.

/** The matches that the parser has left in plain text, and so in neither code nor HTML. */
function leftAsText(body: Body, expression: RegExp): RegExpExecArray[] {
  const matches = [...body.text.matchAll(expression)]
  const texts = matches.length > 0 ? body.nodes('text').map(rangeOf) : []
  return matches.filter(({ index }) => texts.some(({ start, end }) => start <= index && index < end))
}

/** `#Title` is a heading. */
export function spaceHeadings(body: Body): void {
  const marks = leftAsText(body, /^#{1,6}(?=[^#\s])/gm)
  body.edit(marks.map(({ 0: mark, index }) => ({ start: index, end: index + mark.length, text: `${mark} ` })))
}

/** `![A](my photo.png)` is an image. */
export function bracketDestinations(body: Body): void {
  const links = leftAsText(body, /\]\(([^\s<>()"'][^\n<>()"]* [^\n<>()"]*[^\s<>()"'])(?=(?: +"[^"\n]*")? *\))/g)
  body.edit(
    links.map(({ 1: url = '', index }) => ({ start: index + 2, end: index + 2 + url.length, text: destination(url) })),
  )
}

const MAX_DEPTH = 8
const HOLDS_ONE_LINE = /^(p|h[1-6]|span|a|summary|figcaption|dt|th|td|li|label)$/i

/** `<div markdown="1">` holds Markdown. CommonMark needs blank lines around that, and no indentation. */
export function openMarkdownElements(body: Body): void {
  // An element inside another is found once the outer one is open.
  for (let depth = 0; depth < MAX_DEPTH && /\smarkdown[\s=>]/.test(body.text); depth++) {
    const tags = tagsIn(body)
    const pairs = pairTags(tags)
    const marked = tags.filter((tag) => attributeOf(tag, 'markdown'))
    if (marked.length === 0) return
    body.edit(marked.flatMap((tag) => openElement(body, tag, pairs.get(tag))))
  }
}

function openElement(body: Body, tag: Tag, closing: Tag | undefined): Edit[] {
  const mark = attributeOf(tag, 'markdown')
  if (!mark) return []
  const unmarked = { start: mark.start - 1, end: mark.end, text: '' }
  const inner = { start: tag.end, end: closing?.start ?? tag.end }
  const content = body.slice(inner)
  const isInLine = /^(span|a|label)$/i.test(tag.name) || (HOLDS_ONE_LINE.test(tag.name) && !/[*_`[\n]/.test(content))
  const indent = indentAt(body, tag.start)
  if (mark.value === '0' || isInLine || indent.includes('>')) return [unmarked]
  if (!closing) return [unmarked, { ...inner, text: '\n' }]
  // Four spaces would make code of it, unless the element lies in a list.
  const isInList = body
    .nodes('listItem')
    .some((item) => rangeOf(item).start <= tag.start && tag.start < rangeOf(item).end)
  const kept = isInList ? indent : ''
  const lines = dedent(content.replace(/^[ \t]*\n|\s+$/g, '')).replace(/^\n+/, '')
  return [unmarked, { ...inner, text: `\n\n${lines.replace(/^(?=.)/gm, kept)}\n\n${kept}` }]
}
