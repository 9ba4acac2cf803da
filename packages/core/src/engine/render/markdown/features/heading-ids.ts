import { slug } from 'github-slugger'
import type { Heading as HeadingNode, Root } from 'mdast'
import type { Transformer } from 'unified'
import { visit } from 'unist-util-visit'
import { collapseSpace, textOf } from '../text.ts'
import type { SourceHeading } from '../types.ts'
import { setProperties } from './attributes.ts'

// GitHub makes nothing of a `<br>` in an id.
const slugOf = (node: HeadingNode): string => slug(textOf(node, () => ''))

/** Gives each heading GitHub's id, made unique among `taken`. An id that the author chose is served first. */
export function assignHeadingIds(nodes: readonly HeadingNode[], taken: Set<string>): SourceHeading[] {
  const counts = new Map<string, number>()
  const claim = (wanted: string): string => {
    let id = wanted
    while (taken.has(id)) {
      counts.set(wanted, (counts.get(wanted) ?? 0) + 1)
      id = `${wanted}-${counts.get(wanted)}`
    }
    taken.add(id)
    return id
  }
  const chosen = nodes.map(chosenIdOf).map((id) => id && claim(id))
  return nodes.map((node, index) => {
    const id = chosen[index] ?? claim(slugOf(node) || 'section')
    setProperties(node, { id })
    return { depth: node.depth, id, text: collapseSpace(textOf(node)), offset: node.position?.start.offset }
  })
}

type HeadingData = HeadingNode['data'] & { hydeExpectedId?: string }

function chosenIdOf(node: HeadingNode): string | undefined {
  const data: HeadingData | undefined = node.data
  const id = data?.hProperties?.id
  return id && id !== data.hydeExpectedId ? String(id) : undefined
}

/**
 * A plugin that links to headings, such as remark-toc, makes their ids from their text unless they have one. Where that
 * would go wrong, as for `## 🚀`, this shows it the id that the heading is going to get.
 */
export function announceHeadingIds(): Transformer<Root> {
  return (tree) => {
    const nodes: HeadingNode[] = []
    visit(tree, 'heading', (node) => void nodes.push(node))
    const expected = assignHeadingIds(
      nodes.map((node) => ({ ...node })),
      new Set(),
    )
    for (const [index, node] of nodes.entries()) {
      const isHardToGuess = slugOf(node) === '' || node.children.some(({ type }) => type === 'html')
      const id = expected[index]?.id
      if (!id || chosenIdOf(node) || !(isHardToGuess || node.data?.hProperties?.id)) continue
      setProperties(node, { id })
      Object.assign(node.data ?? {}, { hydeExpectedId: id })
    }
  }
}
