import type { Blockquote, Paragraph, PhrasingContent, Root, RootContent } from 'mdast'
import type { Words } from '../../views/words.ts'
import { setProperties } from './attributes.ts'

const GITHUB_KIND = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i
// With a space, `> info about` is an ordinary quote that starts with that word.
const HYDE_LINE = /^[\s>]*?>(info|warning|danger|success)(?:\s|$)/
const MAY_HAVE_HYDE_LINE = />(?:info|warning|danger|success)/

function githubKindOf({ children: [first] }: Blockquote): string | undefined {
  const text = first?.type === 'paragraph' ? first.children[0] : undefined
  return text?.type === 'text' ? GITHUB_KIND.exec(text.value)?.[1]?.toLowerCase() : undefined
}

/** Marks a `> [!NOTE]` quote, and gives it its title. */
export function applyGithubCallout(quote: Blockquote, titles: Words): void {
  const kind = githubKindOf(quote)
  if (!kind) return
  const title: Paragraph = { type: 'paragraph', children: [{ type: 'text', value: titles[kind] ?? kind }] }
  setProperties(title, { className: ['callout-title'] })
  mark(quote, kind, GITHUB_KIND).children.unshift(title)
}

/** Marks `>info text` quotes. Only the source tells them from other quotes, so this runs before any plugin. */
export function applyHydeCallouts(tree: Root, source: string): void {
  if (!MAY_HAVE_HYDE_LINE.test(source)) return
  const split = (quote: Blockquote): Blockquote[] => {
    const typed = source.slice(quote.position?.start.offset, quote.position?.end.offset)
    if (githubKindOf(quote) || !MAY_HAVE_HYDE_LINE.test(typed)) return [quote]
    const [lines, firstLine] = [typed.split('\n'), quote.position?.start.line ?? 1]
    return splitAtKinds(quote, (line) => HYDE_LINE.exec(lines[line - firstLine] ?? '')?.[1])
  }
  const walk = (parent: { children: RootContent[] }): void => {
    parent.children = parent.children.flatMap((node): RootContent[] =>
      node.type === 'blockquote' ? split(node) : [node],
    )
    for (const node of parent.children) if ('children' in node && node.type !== 'paragraph') walk(node)
  }
  walk(tree)
}

/** To Markdown, `>info a` with `>warning b` on the next line is one paragraph. To HydePHP it is two callouts. */
function splitAtKinds(quote: Blockquote, kindAt: (line: number) => string | undefined): Blockquote[] {
  const parts: { kind?: string; children: Blockquote['children'] }[] = [{ children: [] }]
  for (const child of quote.children) {
    if (child.type !== 'paragraph') {
      parts.at(-1)?.children.push(child)
      continue
    }
    let paragraph: Paragraph | undefined
    for (const { node, startsLine } of byLine(child)) {
      const kind = startsLine === undefined ? undefined : kindAt(startsLine)
      if (kind) {
        trimEnd(paragraph)
        parts.push({ kind, children: [] })
      }
      if (kind || !paragraph) {
        paragraph = { ...child, children: [] }
        parts.at(-1)?.children.push(paragraph)
      }
      paragraph.children.push(node)
    }
  }
  return parts
    .filter(({ children }) => children.length > 0)
    .map(({ kind, children }, index, all) => {
      // Attributes follow a quote, so they are the last one's.
      const part: Blockquote = { ...quote, children, data: index === all.length - 1 ? quote.data : undefined }
      return kind ? mark(part, kind, /^\w+\s*/) : part
    })
}

/** The nodes of a paragraph, with text split after each line end. One that starts a line comes with its number. */
function* byLine(paragraph: Paragraph): Generator<{ node: PhrasingContent; startsLine?: number }> {
  for (const [index, node] of paragraph.children.entries()) {
    const line = node.position?.start.line ?? Number.NaN
    const isAtStart = index === 0 || paragraph.children[index - 1]?.type === 'break'
    if (node.type !== 'text') {
      yield { node }
      continue
    }
    for (const [offset, value] of node.value.split(/(?<=\n)/).entries()) {
      yield { node: { ...node, value }, startsLine: offset > 0 || isAtStart ? line + offset : undefined }
    }
  }
}

function trimEnd(paragraph: Paragraph | undefined): void {
  const last = paragraph?.children.at(-1)
  if (last?.type === 'text') last.value = last.value.trimEnd()
  if (last?.type === 'break') paragraph?.children.pop()
}

/** Takes the marker off the start of a quote, and gives the quote its classes. */
function mark(quote: Blockquote, kind: string, marker: RegExp): Blockquote {
  const paragraph = quote.children[0] as Paragraph
  const [text] = paragraph.children
  if (text?.type === 'text') text.value = text.value.replace(marker, '')
  if (text?.type === 'text' && text.value === '') paragraph.children.shift()
  if (paragraph.children[0]?.type === 'break') paragraph.children.shift()
  if (paragraph.children.length === 0) quote.children.shift()
  setProperties(quote, { className: ['callout', `callout-${kind}`] })
  return quote
}
