import { Parser } from 'htmlparser2'
import type { Nodes } from 'mdast'

const SEPARATING = /^(br|hr|p|div|li|dt|dd|td|th|h[1-6]|pre|blockquote|summary|figcaption)$/

/** Whether the words before and after this element are apart on the page. */
export const separatesWords = (tagName: string): boolean => SEPARATING.test(tagName)

/** Inline HTML is one tag to a node. */
function gapAt(tag: string): string {
  let gap = ''
  const onopentagname = (name: string): void => {
    if (separatesWords(name)) gap = ' '
  }
  new Parser({ onopentagname }).end(tag)
  return gap
}

/** The words of a node as a reader sees them, without tags, images or footnote marks. */
export function textOf(node: Nodes, textOfTag: (tag: string) => string = gapAt): string {
  if (node.type === 'html') return textOfTag(node.value)
  if (node.type === 'footnoteReference') return ''
  if (node.type === 'break') return ' '
  if ('value' in node) return node.value
  return 'children' in node ? node.children.map((child) => textOf(child, textOfTag)).join('') : ''
}

export const collapseSpace = (text: string): string => text.replace(/[ \t\n]{2,}|[\t\n]/g, ' ').trim()
