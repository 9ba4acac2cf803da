import { markdownToHtml } from 'satteri'
import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { dedent, indentAt } from '../../../text/markdown.ts'
import type { Dialect } from './skeleton.ts'
import { type Token, tokensOf } from './tokens.ts'

const MAX_ROUNDS = 6
const BLOCK =
  /^(article|aside|blockquote|caption|center|d[dlt]|details|div|fig\w+|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|section|summary|table|t(body|foot|head|[dhr]))$/
const VERBATIM = /^\s*<(!|(pre|script|style|textarea|svg)\b)|<(pre|script|style|textarea)\b/
const BLOCK_SYNTAX = /^[ \t]*(#{1,6} |[-+*] |\d+[.)] |```|~~~|:::|> |\|.*\||\$\$|<<< |<!-- @include)/m
const INLINE_SYNTAX = /`.+`|\*\S.*\*|\b_\S.*_\b|~~.+~~|\]\(.+\)|\\[{<*_]/

/** MDX reads Markdown right inside HTML. Hyde needs a blank line before it, and within a line of tags, HTML. */
export function openMarkdownInHtml(body: Body, dialect: Dialect): void {
  for (let round = 0; round < MAX_ROUNDS && /^[\s>*-]*</m.test(body.text); round++) {
    const blocks = body.nodes('html').filter(({ value }) => !VERBATIM.test(value))
    const ranges = blocks.filter(({ value }) => /\n|>./.test(value) && holdsMarkdown(value)).map(rangeOf)
    if (ranges.length === 0) return
    const tokens = tokensOf(body, dialect)
    const before = body.text
    body.edit(ranges.flatMap((range) => openBlock(body, range, tokens)))
    if (body.text === before) return
  }
}

/** Hyde takes the rest of a line that starts with a comment for HTML. */
export function breakAfterComments(body: Body): void {
  if (!/-->[ \t]*[^\s<]/.test(body.text)) return
  const edits = body.nodes('html').flatMap((node) => {
    const { start, end } = rangeOf(node)
    const [whole, comment = ''] =
      /^(\s*<!--(?:(?!-->)[\s\S])*-->)[ \t]*(?=[^\s<])/.exec(body.slice({ start, end })) ?? []
    return whole
      ? [{ start: start + comment.length, end: start + whole.length, text: `\n${indentAt(body, start)}` }]
      : []
  })
  body.edit(edits)
}

const withoutTags = (text: string): string => text.replace(/<\/?[a-z][^<>]*>/g, '<>')
const holdsMarkdown = (text: string): boolean =>
  BLOCK_SYNTAX.test(withoutTags(text)) || INLINE_SYNTAX.test(withoutTags(text))

function openBlock(body: Body, block: Range, tokens: Token[]): Edit[] {
  const inside = tokens.filter(({ start, end }) => start >= block.start && end <= block.end)
  const bounds = inside.filter((token, index) => token.kind === 'tag' && (index === 0 || BLOCK.test(token.name)))
  const edits: Edit[] = []
  const indent = indentAt(body, block.start)
  for (const [index, { end: start }] of bounds.entries()) {
    const end = bounds[index + 1]?.start ?? block.end
    const text = body.slice({ start, end })
    if (!holdsMarkdown(`<>${text}`) || indent.includes('>')) continue
    const startsBelow = /^[ \t]*\n/.test(text)
    const isBlock = BLOCK_SYNTAX.test(withoutTags(`<>${text}`)) || (startsBelow && !holdsOneLine(bounds[index]))
    if (!isBlock) {
      const html = markdownToHtml(`x${text}x`, { features: { gfm: true, frontmatter: false } }).html
      const [, inner] = /^<p>x([\s\S]*)x<\/p>\s*$/.exec(html) ?? []
      if (inner !== undefined) edits.push({ start, end, text: inner.replaceAll('\n', `\n${indent}`) })
      continue
    }
    // What follows is no longer in this block, so it waits for the next round.
    const lead = startsBelow ? '\n' : `\n\n${indent}`
    const isWhole = end < block.end
    return [
      ...edits,
      isWhole ? { start, end, text: lead + alignedTo(indent, text) } : { start, end: start, text: lead },
    ]
  }
  return edits
}

const holdsOneLine = (token: Token | undefined): boolean =>
  token?.kind === 'tag' && !token.isClosing && /^(p|h\d|summary|a|span|figcaption)$/.test(token.name)

function alignedTo(indent: string, text: string): string {
  const kept = indent.length < 4 ? indent : ''
  return `${dedent(text.trimEnd()).replace(/\n(?=.)/g, `\n${kept}`)}\n\n${kept}`
}
