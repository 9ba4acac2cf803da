import type { Blockquote, Paragraph, PhrasingContent } from 'mdast'
import { setProperties } from './attributes.ts'

const HYDE_KIND = /^(info|warning|danger|success)(?:[ \t\n]+|$)/
const GITHUB_KIND = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i

/** Marks `>info text` and `> [!NOTE]` quotes. It returns the quotes that take this one's place. */
export function applyCallout(
  quote: Blockquote,
  source: string,
  titles: Readonly<Record<string, string>>,
): Blockquote[] {
  const [paragraph] = quote.children
  const text = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  if (paragraph?.type !== 'paragraph' || text?.type !== 'text') return [quote]

  const github = GITHUB_KIND.exec(text.value)
  if (github) {
    const kind = (github[1] as string).toLowerCase()
    mark(quote, paragraph, kind, github[0].length)
    const title: Paragraph = { type: 'paragraph', children: [{ type: 'text', value: titles[kind] ?? kind }] }
    setProperties(title, { className: ['callout-title'] })
    quote.children.unshift(title)
    return [quote]
  }

  // With a space, `> info about` is an ordinary quote that starts with that word.
  const hyde = HYDE_KIND.exec(text.value)
  if (!hyde || source[(paragraph.position?.start.offset ?? 0) - 1] !== '>') return [quote]
  const typed = source.slice(paragraph.position?.start.offset, paragraph.position?.end.offset)
  const quotes: Blockquote[] = []
  for (let next: Blockquote | undefined = quote; next; ) {
    const current: Blockquote = next
    const first = current.children[0] as Paragraph
    const [prefix = '', kind = ''] = HYDE_KIND.exec((first.children[0] as { value: string }).value) ?? []
    next = splitAtNextCallout(current, first, typed)
    mark(current, first, kind, prefix.length)
    quotes.push(current)
  }
  return quotes
}

function mark(quote: Blockquote, paragraph: Paragraph, kind: string, prefixLength: number): void {
  const [text] = paragraph.children
  if (text?.type === 'text') text.value = text.value.slice(prefixLength)
  if (text?.type === 'text' && text.value === '') paragraph.children.shift()
  if (paragraph.children[0]?.type === 'break') paragraph.children.shift()
  if (paragraph.children.length === 0) quote.children.shift()
  setProperties(quote, { className: ['callout', `callout-${kind}`] })
}

/** To Markdown, `>info a` with `>warning b` on the next line is one paragraph. To HydePHP it is two callouts. */
function splitAtNextCallout(quote: Blockquote, paragraph: Paragraph, typed: string): Blockquote | undefined {
  for (const [index, node] of paragraph.children.entries()) {
    if (node.type !== 'text') continue
    for (const match of node.value.matchAll(/\n((?:info|warning|danger|success) )/g)) {
      if (!typed.includes(`>${match[1]}`)) continue
      const after: PhrasingContent[] = paragraph.children.splice(index + 1)
      after.unshift({ type: 'text', value: node.value.slice(match.index + 1) })
      node.value = node.value.slice(0, match.index)
      return { type: 'blockquote', children: [{ type: 'paragraph', children: after }, ...quote.children.splice(1)] }
    }
  }
  return undefined
}
