import type { Nodes } from 'mdast'
import type { Findings } from '../../../findings.ts'
import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { blockEdit, dedent, htmlTag, indentAt, opening } from '../../../text/markdown.ts'
import { grouped } from '../grouped.ts'
import { ATTRIBUTE_LIST, type AttributeList, braces, calloutOf } from './attribute-list.ts'

const OWN_LINE = new RegExp(String.raw`^([ \t>]*)((?:${ATTRIBUTE_LIST}[ \t]*)+)$`, 'gm')
const MAX_DEPTH = 8
const BLOCKS = ['paragraph', 'heading', 'blockquote', 'list', 'table', 'code', 'thematicBreak', 'html'] as const

/** An attribute list on its own line belongs to the block above it, or after an empty line to the one below. */
export function convertBlockAttributes(body: Body, parse: (inside: string) => AttributeList, findings: Findings): void {
  // A quote that becomes a container is rewritten whole, so the lists inside it wait for the next round.
  for (let round = 0; round < MAX_DEPTH; round++) {
    const byDepth = grouped(body.matchesOutsideCode(OWN_LINE), ([, prefix = '']) => prefix.split('>').length)
    const outermost = byDepth.get(Math.min(...byDepth.keys()))
    if (!outermost) return
    convertLines(body, outermost, parse, findings)
  }
}

function convertLines(
  body: Body,
  matches: RegExpExecArray[],
  parse: (inside: string) => AttributeList,
  findings: Findings,
): void {
  // Their lines are blanked, so that the parser sees the blocks around them as kramdown did and no offset moves.
  body.edit(
    matches.map(({ 0: line, 1: prefix = '', index }) => ({
      start: index,
      end: index + line.length,
      text: prefix.padEnd(line.length),
    })),
  )
  const blocks = body.nodes(...BLOCKS).filter((node) => node.type !== 'html' || isAtBlockStart(body, node))
  const lineOf = (offset: number): number => body.lineAround(offset).start
  const ending = grouped(blocks, (node) => lineOf(contentOf(body, node).end))
  const starting = grouped(blocks, (node) => lineOf(rangeOf(node).start))
  const edits: Edit[] = []

  for (let at = 0; at < matches.length; at++) {
    const { index, 1: prefix = '' } = matches[at] as RegExpExecArray
    const lists = [matches[at]?.[2]]
    let end = body.lineAround(index).end
    for (; matches[at + 1]?.index === end + 1; end = body.lineAround(end + 1).end) lists.push(matches[++at]?.[2])
    const typed = lists.join(' ').trim()
    const list = parse(typed.replace(/\{:|\}/g, ' '))
    // The less it is indented, the further out is its block.
    const choose = (nodes: Nodes[] = []): Nodes | undefined =>
      nodes.findLast(
        (node) =>
          indentAt(body, rangeOf(node).start).length <= prefix.length + 1 && !isInDeeperQuote(body, node, prefix),
      ) ?? nodes[0]
    const above = index > 0 ? choose(ending.get(lineOf(index - 1))) : undefined
    const node = above ?? choose(starting.get(end + 1))
    const isBlank = (offset: number): boolean => offset < 0 || /^[\s>]*$/.test(body.slice(body.lineAround(offset)))
    const keepsGap = above !== undefined && end < body.text.length && !isBlank(end + 1)
    const line = {
      start: index,
      end: Math.min(end + 1, body.text.length),
      text: keepsGap ? `${prefix.trimEnd()}\n` : '',
    }
    const applied = node && apply(body, node, list)
    edits.push(line, ...(applied ?? []))
    if (applied || braces(list) === '') continue
    findings.add(
      'note',
      'Hyde sets attributes only on headings, paragraphs, quotes, links and images, so these are gone.',
      {
        ...body.placeOf(index),
        value: typed,
        hint: 'If your styles need them, put a <div> with them around the block.',
      },
    )
    if (list.id) line.text = `${prefix}\n${prefix}${htmlTag('span', { id: list.id })}</span>\n${prefix}\n`
  }
  body.edit(edits)
}

const isAtBlockStart = (body: Body, node: Nodes): boolean =>
  /^[\s>]*$/.test(body.text.slice(body.lineAround(rangeOf(node).start).start, rangeOf(node).start)) &&
  /^[ \t]*(\n|$)/.test(body.text.slice(rangeOf(node).end, rangeOf(node).end + 20))

/** Whether a block lies in a quote that the attribute list does not. */
const isInDeeperQuote = (body: Body, node: Nodes, prefix: string): boolean =>
  indentAt(body, rangeOf(node).start).split('>').length > prefix.split('>').length

/** A block's range, without the empty lines that the parser counts to it. */
function contentOf(body: Body, node: Nodes): Range {
  const range = rangeOf(node)
  return {
    start: range.start,
    end:
      range.start +
      body
        .slice(range)
        .replace(/(\n[ \t>]*)+$/, '')
        .trimEnd().length,
  }
}

/** Gives nothing for a block that cannot have them. */
function apply(body: Body, node: Nodes, list: AttributeList): Edit[] | undefined {
  const { start, end } = contentOf(body, node)
  const append = (text: string): Edit[] => [{ start: end, end, text }]
  const indent = indentAt(body, start)
  const callout = calloutOf(list)
  if (callout && /^(paragraph|blockquote|list)$/.test(node.type)) {
    const lines = body
      .slice({ start, end })
      .split('\n')
      .map((line, index) => (index > 0 && line.startsWith(indent) ? line.slice(indent.length) : line))
    const text =
      node.type === 'blockquote'
        ? dedent(lines.map((line) => line.replace(/^ {0,3}> ?/, '')).join('\n'))
        : lines.join('\n')
    const [, title, rest] = list.classes.some((name) => name.endsWith('-title'))
      ? (/^(.*)\n\s*\n([\s\S]*)/.exec(text) ?? [])
      : []
    const content = (rest ?? text).trim()
    // The fences must not join a paragraph that a later round looks for.
    const gap = /^\s*<|>$|\{:/m.test(content) ? '\n\n' : '\n'
    return [blockEdit(body, { start, end }, [opening(callout, title, { id: list.id }), content, ':::'].join(gap))]
  }
  if (node.type === 'code') return codeEdits(body, start, node.lang, list)
  if (braces(list) === '') return []
  if (node.type === 'heading') {
    const textEnd = rangeOf(node.children.at(-1) ?? node).end
    return [{ start: textEnd, end: textEnd, text: ` ${braces(list)}` }]
  }
  if (node.type === 'paragraph') return append(`\n${indent}${braces(list)}`)
  const endsInText = node.type === 'blockquote' && node.children.at(-1)?.type === 'paragraph'
  return endsInText ? append(`\n${indent}> ${braces(list)}`) : undefined
}

function codeEdits(
  body: Body,
  start: number,
  language: string | null | undefined,
  list: AttributeList,
): Edit[] | undefined {
  const line = body.lineAround(start)
  const named = list.classes.find((name) => name.startsWith('language-'))?.slice('language-'.length) ?? list.pairs.lang
  const title = list.pairs.file ?? list.pairs.title
  if (list.classes.join() === 'nolineno' && !title) return []
  if (!/```|~~~/.test(body.slice(line)) || !(named ?? title)) return undefined
  return [
    { start: line.end, end: line.end, text: `${language ? '' : (named ?? 'text')}${title ? ` title="${title}"` : ''}` },
  ]
}
