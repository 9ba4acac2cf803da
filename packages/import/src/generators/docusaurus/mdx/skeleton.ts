import type { Nodes } from 'mdast'
import { mdxToMdast } from 'satteri'
import { type Body, type Range, rangeOf } from '../../../text/body.ts'

/** How the old site read a file. */
export interface Dialect {
  /** Docusaurus 2 has MDX 1, in which indentation makes code, and braces are text outside JSX. */
  syntax: 'mdx' | 'mdx1' | 'md'
  hasMath: boolean
}

/**
 * The nodes of an MDX text, with its JSX and its scripts taken for plain words. Read so, no text is invalid, although
 * MDX 1 took much that later versions refuse, and Docusaurus lets HTML comments and heading ids through.
 */
export function skeletonOf(text: string, hasMath = false): Nodes[] {
  const masked = text.replace(/[<{}]/g, '%').replace(/^(?:im|ex)(?=port\b)/gm, 'xx')
  const nodes: Nodes[] = []
  const waiting = [mdxToMdast(masked, { features: { frontmatter: false, gfm: false, math: hasMath } }) as Nodes]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node)
    if ('children' in node) for (const child of node.children.toReversed()) waiting.push(child)
  }
  return nodes
}

export const indentedCodeIn = (body: Body): Range[] =>
  /^[ >]*( {4}|\t)/m.test(body.text)
    ? body
        .nodes('code')
        .filter((node) => !isFenced(body.slice(rangeOf(node)), node.value))
        .map(rangeOf)
    : []

/** Indented code may show a fence, which is then part of its value. */
function isFenced(typed: string, value: string): boolean {
  const [first = ''] = typed.trimStart().split('\n', 1)
  return /^(```|~~~)/.test(first) && value.trimStart().split('\n', 1)[0] !== first
}

/** Where `<` and `{` are only text: code, formulas and the destinations of links. They are in the order of the text. */
export function literalRanges(body: Body, { syntax, hasMath }: Dialect): Range[] {
  const ranges = skeletonOf(body.text, hasMath).flatMap((node): Range[] => {
    const range = rangeOf(node)
    if (/^(code|inlineCode|math|inlineMath|definition|image)$/.test(node.type)) return [range]
    const label = node.type === 'link' ? node.children.at(-1) : undefined
    return label ? [{ start: rangeOf(label).end, end: range.end }] : []
  })
  const indented = syntax === 'mdx' ? [] : indentedCodeIn(body)
  const code = indented.filter((range) => !/^\s*<(\/|Tab)/.test(body.slice(range)))
  return [...ranges, ...code].sort((a, b) => a.start - b.start)
}
