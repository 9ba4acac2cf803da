import type { Nodes, Parents, Root } from 'mdast'
import type { Summary } from './types.ts'

const EXCERPT_LENGTH = 160

/** The words of a node as a reader sees them, without tags, images or footnote marks. */
export function textOf(node: Nodes): string {
  if (node.type === 'html' || node.type === 'footnoteReference') return ''
  if (node.type === 'break') return ' '
  if ('value' in node) return node.value
  return 'children' in node ? node.children.map(textOf).join('') : ''
}

export const collapseSpace = (text: string): string => text.replace(/[ \t\n]{2,}|[\t\n]/g, ' ').trim()

export function summarize(tree: Root): Summary {
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1)
  const title = heading && textOf(heading)

  // Release notes, for one, are often nothing but lists.
  const start = startOf(tree.children) || startOf(paragraphsWithin(tree))
  return { title: collapseSpace(title ?? '') || undefined, excerpt: cutAtWord(start) || undefined }
}

/** The text of the first run of paragraphs. */
function startOf(nodes: Iterable<Nodes>): string {
  let start = ''
  for (const node of nodes) {
    if (node.type === 'paragraph') start = collapseSpace(`${start} ${textOf(node).slice(0, EXCERPT_LENGTH * 4)}`)
    if (start.length > EXCERPT_LENGTH || (start !== '' && node.type !== 'paragraph')) break
  }
  return start
}

function* paragraphsWithin(parent: Parents): Generator<Nodes> {
  for (const node of parent.children) {
    if (node.type === 'list' || node.type === 'listItem' || node.type === 'blockquote') yield* paragraphsWithin(node)
    if (node.type !== 'paragraph') continue
    // In `>info`, the word touches the quote's sign.
    const touchesSign =
      parent.type === 'blockquote' && node.position?.start.column === (parent.position?.start.column ?? 0) + 1
    const value = textOf(node).replace(touchesSign ? /^(info|warning|danger|success)\b/gm : /^\[!\w+\]$/m, '')
    yield { type: 'paragraph', children: [{ type: 'text', value }] }
  }
}

function cutAtWord(text: string): string {
  if (text.length <= EXCERPT_LENGTH) return text
  const space = text.lastIndexOf(' ', EXCERPT_LENGTH - 1)
  // Chinese and Japanese have no spaces to cut at.
  const cut = text.slice(0, space > EXCERPT_LENGTH / 2 ? space : EXCERPT_LENGTH - 1)
  return `${cut.replace(/[\s,.;:\p{Surrogate}]+$/u, '')}…`
}
