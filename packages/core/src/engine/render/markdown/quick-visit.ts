import type { Nodes } from 'mdast'

/**
 * The bundle gives this to mdast-util-to-hast in place of unist-util-visit, which it uses only to find definitions.
 * That library names a closure after every node that it passes, which took an eighth of a whole build.
 */
export function visit(node: Nodes, visitor: (node: Nodes) => void): void {
  visitor(node)
  if ('children' in node) for (const child of node.children) visit(child, visitor)
}
