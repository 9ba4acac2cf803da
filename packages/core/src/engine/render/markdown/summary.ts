import { Parser } from 'htmlparser2'
import type { Nodes, Parents, Root } from 'mdast'
import { collapseSpace, separatesWords, textOf } from './text.ts'
import type { Summary } from './types.ts'

const EXCERPT_LENGTH = 160

export function summarize(tree: Root): Summary {
  // Release notes, for one, are often nothing but lists.
  const start = startOf(tree.children) || startOf(paragraphsWithin(tree))
  return { title: titleOf(tree), excerpt: cutAtWord(start) || undefined }
}

/** The text of the first level-1 heading, in Markdown or in HTML. One in HTML that holds only a logo does not count. */
function titleOf(tree: Root): string | undefined {
  let title: string | undefined
  let open: string | undefined
  let isHidden = false
  const add = (text: string): void => {
    if (open !== undefined && !isHidden) open += text
  }
  const onTag = (name: string, opens: boolean): void => {
    if (/^(script|style|svg|template|rt)$/.test(name)) isHidden = opens
    if (separatesWords(name)) add(' ')
    if (name !== 'h1') return
    if (!opens) title ||= collapseSpace(open ?? '')
    open = opens ? '' : undefined
  }
  let parser: Parser | undefined
  // With blank lines inside it, an `<h1>` spans several nodes.
  const read = (node: Nodes): void => {
    if (node.type === 'html') {
      parser ??= new Parser({
        onopentagname: (name) => onTag(name, true),
        onclosetag: (name) => onTag(name, false),
        ontext: add,
      })
      parser.write(node.value)
    } else if (node.type === 'paragraph') node.children.forEach(read)
    else if (open !== undefined) add(textOf(node))
  }
  for (const node of tree.children) {
    if (node.type === 'heading' && node.depth === 1) return collapseSpace(textOf(node)) || undefined
    read(node)
    if (title) return title
    add(' ')
  }
  return undefined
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
    const value = textOf(node).replace(/^\[!\w+\]$/m, '')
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
