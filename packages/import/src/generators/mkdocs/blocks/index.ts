import type { Body } from '../../../text/body.ts'
import type { Site } from '../site.ts'
import { readAdmonition, readCallout, readTabs } from './admonitions.ts'
import { readApiDocs } from './api-docs.ts'
import { opensFence, readFence, readIndentedCode } from './code.ts'
import { readHtml } from './html.ts'
import { type BlockReader, indentOf, isBlank, type Line, outdent, type Scope, TAB_SIZE, textAt } from './lines.ts'
import { readItem, readQuote } from './lists.ts'
import { readParagraph } from './paragraphs.ts'
import { readSlashBlock } from './slash-blocks.ts'

const MAX_DEPTH = 40
const READERS: BlockReader[] = [
  readFence,
  readAdmonition,
  readTabs,
  readSlashBlock,
  readApiDocs,
  readCallout,
  readQuote,
  readItem,
  readHtml,
]

/**
 * Python-Markdown nests blocks by indenting them four spaces, which CommonMark takes for code. So no CommonMark parser
 * can find them, and they are read here by Python-Markdown's rules. Afterwards, the body's own parser can be trusted.
 */
export function convertBlocks(body: Body, site: Site): void {
  const lines = body.text.split('\n').map((text, at) => ({ at, text }))
  let offset = 0
  const starts = lines.map(({ text }) => {
    offset += text.length + 1
    return offset - text.length - 1
  })
  const scopeAt = (depth: number, slack: number): Scope => ({
    site,
    slack,
    has: (extension) => site.config.extensions.has(extension),
    placeOf: ({ at }) => body.placeOf(starts[at] ?? 0),
    convert: (inner, innerSlack = 0) => (depth < MAX_DEPTH ? convert(inner, scopeAt(depth + 1, innerSlack)) : inner),
  })

  const results = lines.map((): string[] => [])
  let latest = 0
  for (const { at, text } of convert(lines, scopeAt(0, 0))) {
    latest = Math.max(latest, at)
    results[latest]?.push(text)
  }
  body.edit(
    lines.map(({ at, text }) => {
      const [start = 0, result = []] = [starts[at], results[at]]
      const end = start + text.length
      return { start, end: result.length > 0 ? end : Math.min(end + 1, body.text.length), text: result.join('\n') }
    }),
  )
}

function convert(lines: Line[], scope: Scope): Line[] {
  const converted: Line[] = []
  for (let start = 0; start < lines.length; ) {
    const text = textAt(lines, start)
    if (isBlank(text)) {
      converted.push(lines[start++] as Line)
      continue
    }
    const depth = indentOf(text)
    const isCode = depth >= TAB_SIZE + scope.slack && !(opensFence(text) && !isBlank(textAt(lines, start - 1)))
    let block = isCode ? readIndentedCode(lines, start, scope) : undefined
    for (const read of READERS) block ??= read(lines, start, scope)
    block ??= readParagraph(lines, start, scope)
    const excess = !isCode && depth >= TAB_SIZE ? depth - Math.min(scope.slack, TAB_SIZE - 1) : 0
    for (const line of block.lines) converted.push(outdent(line, excess))
    start = block.end
  }
  return converted
}
