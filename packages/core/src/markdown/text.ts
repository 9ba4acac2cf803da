import type { Nodes, Root } from 'mdast'
import { splitLeadingAttributes, splitTrailingAttributes } from './features/attributes.ts'
import type { Summary } from './types.ts'

const EXCERPT_LENGTH = 160

/** The words of a node as a reader sees them, without tags, images, footnote marks or `{...}` attributes. */
export function textOf(node: Nodes): string {
  if (node.type === 'html' || node.type === 'footnoteReference') return ''
  if (node.type === 'break') return ' '
  if ('value' in node) return node.value
  if (!('children' in node)) return ''
  let text = ''
  let previous: Nodes | undefined
  for (const child of node.children) {
    const mayHoldAttributes = child.type === 'text' && previous && /^(link|image)/.test(previous.type)
    text += (mayHoldAttributes ? splitLeadingAttributes(child.value)?.rest : undefined) ?? textOf(child)
    previous = child
  }
  return text
}

export const collapseSpace = (text: string): string => text.replace(/[ \t\n]+/g, ' ').trim()

export function summarize(tree: Root): Summary {
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1)
  let title = heading && textOf(heading)
  if (title && heading?.type === 'heading' && heading.children.at(-1)?.type === 'text') {
    title = splitTrailingAttributes(title)?.rest ?? title
  }

  let start = ''
  for (const node of tree.children) {
    if (node.type === 'paragraph') start = collapseSpace(`${start} ${textOf(node).slice(0, EXCERPT_LENGTH * 4)}`)
    if (start.length > EXCERPT_LENGTH || (start !== '' && node.type !== 'paragraph')) break
  }
  return { title: collapseSpace(title ?? '') || undefined, excerpt: cutAtWord(start) || undefined }
}

function cutAtWord(text: string): string {
  if (text.length <= EXCERPT_LENGTH) return text
  const space = text.lastIndexOf(' ', EXCERPT_LENGTH - 1)
  // Chinese and Japanese have no spaces to cut at.
  const cut = text.slice(0, space > EXCERPT_LENGTH / 2 ? space : EXCERPT_LENGTH - 1)
  return `${cut.replace(/[\s,.;:\p{Surrogate}]+$/u, '')}…`
}
