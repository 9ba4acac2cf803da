import { type Body, type Range, rangeOf } from '../../../text/body.ts'
import { type Attribute, pairTags, type Tag, tagsOf } from '../../../text/html.ts'

// Markdown's parser takes a tag with `@click` or `#title` for text, so tags are looked for in all that is not code.
const ATTRIBUTE = String.raw`\s+[\w:@#.[\]-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?`
const TAG = new RegExp(String.raw`(?<!\\|\]\()<(?:/[A-Za-z][\w.-]*\s*|[A-Za-z][\w.-]*(?:${ATTRIBUTE})*\s*/?)>`, 'g')
const UNPARSED = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)/g
const FORMULA = /\$\$[\s\S]*?\$\$|(?<![\\$])\$(?![\s$]|frontmatter|params)[^$\n]*[^\s$]\$/g

export interface Element {
  open: Tag
  close: Tag | undefined
  /** With both tags. */
  whole: Range
  content: Range
}

export const isInside = (ranges: Range[], offset: number): boolean =>
  ranges.some(({ start, end }) => start <= offset && offset < end)

/** Comments, scripts, styles and formulas, in which Vue sees no syntax of its own. */
export function unparsedRanges(body: Body, hasMath: boolean): Range[] {
  const ranges: Range[] = []
  for (const pattern of hasMath ? [UNPARSED, FORMULA] : [UNPARSED]) {
    const search = new RegExp(pattern)
    for (let match = search.exec(body.text); match; match = search.exec(body.text)) {
      if (body.isCode(match.index)) search.lastIndex = match.index + 1
      else ranges.push({ start: match.index, end: search.lastIndex })
    }
  }
  return ranges
}

/** The elements of a page, in the order in which they start. */
export function elementsIn(body: Body, skipped: Range[]): Element[] {
  const matches = body.matchesOutsideCode(TAG).filter(({ index }) => !isInside(skipped, index))
  const tags = matches.flatMap(({ 0: typed, index }) => tagsOf(typed, index).slice(0, 1))
  const pairs = pairTags(tags)
  return tags.flatMap((open) => {
    const close = pairs.get(open)
    const whole = { start: open.start, end: (close ?? open).end }
    return open.isClosing ? [] : [{ open, close, whole, content: { start: open.end, end: close?.start ?? open.end } }]
  })
}

export const attributeNamed = ({ attributes }: Tag, pattern: RegExp): Attribute | undefined =>
  attributes.find(({ name }) => pattern.test(name))

/** The HTML that stands as a block, in which Markdown does not apply. */
export function htmlBlocks(body: Body): Range[] {
  const holders = [body.tree, ...body.nodes('listItem', 'blockquote')]
  return holders.flatMap(({ children }) => children.flatMap((child) => (child.type === 'html' ? [rangeOf(child)] : [])))
}

const HTML_ELEMENTS = new Set(
  `a abbr address area article aside audio b base bdi bdo big blockquote body br button canvas caption center cite code col
  colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font footer form h1 h2 h3
  h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map mark marquee math menu meta
  meter nav noscript object ol optgroup option output p param picture pre progress q rp rt ruby s samp script section select
  small source span strike strong style sub summary sup svg table tbody td textarea tfoot th thead time title tr track tt u
  ul var video wbr`.split(/\s+/),
)
const VOID_ELEMENTS = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i

export const isHtmlElement = (name: string): boolean =>
  HTML_ELEMENTS.has(name === name.toUpperCase() ? name.toLowerCase() : name)

/** Vue lets any element end in `/>`. A browser would leave such a `<div />` open. */
export const needsClosingTag = ({ name, closesItself }: Tag): boolean =>
  closesItself && isHtmlElement(name) && !VOID_ELEMENTS.test(name)
