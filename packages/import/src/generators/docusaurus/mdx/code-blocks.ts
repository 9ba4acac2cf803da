import type { Code } from 'mdast'
import { asData, asList, asText } from '../../../source/data.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { blockEdit, codeBlock } from '../../../text/markdown.ts'
import { inOtherPackageManagers } from './package-managers.ts'
import { skeletonOf } from './skeleton.ts'

/** A comment that marks the next line of code, or all lines up to another. */
export interface MagicComment {
  mark: string
  line?: string
  start?: string
  end?: string
}

const HIGHLIGHT = { mark: 'highlight', line: 'highlight-next-line', start: 'highlight-start', end: 'highlight-end' }
const COMMENT_LINE = /^([ \t>]*)(\{\s*\/\*|\/\*|\/\/|#|<!--|--|%|;+|\(\*|'|!)\s*(.+?)\s*(\*\/\s*\}|\*\/|-->|\*\)|)\s*$/
const MARKS: [RegExp, string][] = [
  [/error/, 'error'],
  [/warn/, 'warning'],
  [/add|insert/, '++'],
  [/remove|delete/, '--'],
]

export function magicCommentsOf(configured: unknown): MagicComment[] {
  const own = asList(configured).map((item): MagicComment => {
    const { className, line, block } = asData(item)
    const mark = MARKS.find(([name]) => name.test(asText(className) ?? ''))?.[1] ?? 'highlight'
    return { mark, line: asText(line), start: asText(asData(block).start), end: asText(asData(block).end) }
  })
  return [...own, HIGHLIGHT]
}

/** An `mdx-code-block` is no code. It only hides its MDX from formatters. */
export function unwrapMdxBlocks(body: Body): void {
  if (!body.text.includes('mdx-code-block')) return
  const blocks = skeletonOf(body.text).filter((node) => node.type === 'code' && node.lang === 'mdx-code-block')
  body.edit(
    blocks
      .map(rangeOf)
      .flatMap(({ start, end }) => [
        { start, end: body.lineAround(start).end, text: '' },
        ...(/[`~]$/.test(body.slice({ start, end })) ? [{ ...body.lineAround(end), text: '' }] : []),
      ]),
  )
}

export function convertCodeBlocks(body: Body, comments: MagicComment[]): void {
  const words = comments.flatMap(({ line, start }) => [line ?? [], start ?? []].flat())
  if (words.some((word) => body.text.includes(word)))
    body.edit(body.nodes('code').flatMap((code) => markLines(body, code, comments)))
  if (!/npm2yarn|(```|~~~).* tab\b/.test(body.text)) return
  const blocks = body.nodes('code')
  body.edit(blocks.flatMap((code, index) => asTabs(body, code, blocks[index - 1], blocks[index + 1])))
}

/** A comment on a line of its own marks the lines below it in Hyde too, so only its words change. */
function markLines(body: Body, code: Code, comments: MagicComment[]): Edit[] {
  const edits: Edit[] = []
  const open = new Map<MagicComment, { edit: Edit; first: number }>()
  let shown = 0
  for (let line = body.lineAround(rangeOf(code).start); line.end < rangeOf(code).end; ) {
    line = body.lineAround(line.end + 1)
    const [, indent, opener, words, closer] = COMMENT_LINE.exec(body.slice(line)) ?? []
    const comment = words && comments.find((each) => [each.line, each.start, each.end].includes(words))
    if (!comment) {
      shown++
      continue
    }
    const edit = { ...line, text: `${indent}${opener} [!code ${comment.mark}] ${closer}`.trimEnd() }
    const block = open.get(comment)
    if (words === comment.start) open.set(comment, { edit, first: shown })
    else if (words === comment.end) {
      if (block && shown - block.first > 1) block.edit.text = block.edit.text.replace(']', `:${shown - block.first}]`)
      open.delete(comment)
      Object.assign(edit, { end: line.end + 1, text: '' })
    }
    edits.push(edit)
  }
  return edits
}

const TAB = /(?:^|\s)tab(?:=(\{.*\}))?(?=\s|$)/

/** `npm2yarn` shows a command for each package manager, and neighbours that say `tab` are tabs of one group. */
function asTabs(body: Body, code: Code, before: Code | undefined, after: Code | undefined): Edit[] {
  const range = rangeOf(code)
  const meta = code.meta ?? ''
  if (/\bnpm2yarn\b/.test(meta)) {
    const info = `${code.lang} ${meta.replace('npm2yarn', '').trim()}`.trim()
    const commands = Object.entries({ npm: code.value, ...inOtherPackageManagers(code.value) })
    const tabs = commands.map(([name, command]) => codeBlock(command, info.replace(/^\S+/, `$& [${name}]`)))
    const group = tabs.length > 1 ? ['::: code-group', ...tabs, ':::'].join('\n') : codeBlock(code.value, info)
    return [blockEdit(body, range, group)]
  }
  const [typed, options = ''] = TAB.exec(meta) ?? []
  if (typed === undefined) return []
  const joins = (first?: Code, second?: Code): boolean =>
    [first, second].every((block) => TAB.test(block?.meta ?? '')) &&
    body.text.slice(rangeOf(first as Code).end, rangeOf(second as Code).start).trim() === ''
  const label = /"label":\s*"([^"]*)"/.exec(options)?.[1]
  const info = `${code.lang} ${meta.replace(typed, label && !/title=/.test(meta) ? ` [${label}]` : '').trim()}`.trim()
  const lines = [!joins(before, code) && '::: code-group', codeBlock(code.value, info), !joins(code, after) && ':::']
  return [blockEdit(body, range, lines.filter(Boolean).join('\n'))]
}
