import { asText } from '../../../source/data.ts'
import { opensFence } from './code.ts'
import { type Block, indentOf, isBlank, type Line, type Scope, TAB_SIZE, textAt, withText } from './lines.ts'
import { isHeading, isRule, startsBlock } from './starts.ts'

const TABLE_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/
const DEFINITION = /^ {0,3}\[[^[\]^]+\]:\s*(\S+( +["'(].*)?)?\s*$/
const COMMENT_IN_TEXT = /^\s*<!--(?:(?!-->).)*-->\s*[^\s<]/
const LONE_TAG = /^\s*<\/?[a-z][^<>]*>\s*$/i

/** A paragraph, a heading or a table, mended where CommonMark would read it otherwise. */
export function readParagraph(lines: Line[], start: number, scope: Scope): Block {
  const first = lines[start] as Line
  let end = start + 1
  if (isRule(first.text)) return { lines: [first], end }
  // Closing hashes count only at the very end of a heading.
  if (isHeading(first.text))
    return {
      lines: [withText(first, first.text.replace(/(?<=^#+)\u00a0/, '').replace(/(?<=\S) +#+(?= +\{.*\}\s*$)/, ''))],
      end,
    }
  // Hyde's layout has the table of contents.
  if (first.text.trim() === (asText(scope.site.config.extensions.get('toc')?.marker) ?? '[TOC]'))
    return { lines: [], end: isBlank(textAt(lines, end)) && end < lines.length - 1 ? end + 1 : end }
  // To CommonMark, all lines below a tag that stands alone are HTML.
  if (LONE_TAG.test(first.text) && /^\s*[^\s<]/.test(textAt(lines, end)) && holdsMarkdown(lines, end))
    return { lines: [first, withText(first, '')], end }

  const isTable = TABLE_RULE.test(textAt(lines, end))
  for (; !isBlank(textAt(lines, end)); end++) {
    const text = textAt(lines, end)
    if (isTable && end === start + 1) continue
    if (!isTable && COMMENT_IN_TEXT.test(text)) continue
    if (opensFence(text) || (indentOf(text) < TAB_SIZE + scope.slack && startsBlock(text, scope))) break
    // CommonMark takes a link's definition only at the start of a paragraph.
    if (DEFINITION.test(text) && !DEFINITION.test(first.text))
      return { lines: [...lines.slice(start, end), withText(lines[end] as Line, '')], end }
    if (!/^\s*(-{3,}|={3,})\s*$/.test(text)) continue
    // Only a single line becomes a heading by the rule below it.
    if (end === start + 1) return { lines: lines.slice(start, end + 1), end: end + 1 }
    if (isRule(text)) return { lines: [...lines.slice(start, end), withText(lines[end] as Line, '')], end }
  }
  const own = withoutLeadingComments(lines.slice(start, end))
  if (isTable) return { lines: own.map(withEscapedBars), end }
  const breaks = (line: Line, at: number): boolean => at < own.length - 1 && !line.text.endsWith('  ')
  const keepsBreaks = scope.has('nl2br')
  return {
    lines: own.map((line, at) => (keepsBreaks && breaks(line, at) ? withText(line, `${line.text}  `) : line)),
    end,
  }
}

/** To CommonMark, a line that starts with a comment is all HTML. So it joins the line above it. */
function withoutLeadingComments(lines: Line[]): Line[] {
  const joined: Line[] = []
  for (const line of lines) {
    const above = COMMENT_IN_TEXT.test(line.text) ? joined.pop() : undefined
    joined.push(above ? withText(above, `${above.text} ${line.text.trimStart()}`) : line)
  }
  return joined
}

function holdsMarkdown(lines: Line[], from: number): boolean {
  for (let at = from; !isBlank(textAt(lines, at)); at++)
    if (/^\s*(#|[-*>] |!!!|\?\?\?|\d+\. )|\*\*|`|\]\(|\$/.test(textAt(lines, at))) return true
  return false
}

/** On GitHub, a bar ends a cell even in code. */
const withEscapedBars = (line: Line): Line =>
  withText(
    line,
    line.text.replace(/(?<![`\\])(`+)(?!`).*?(?<!`)\1(?!`)/g, (code) => code.replace(/(?<!\\)\|/g, '\\|')),
  )
