import { slug } from 'github-slugger'
import type { Heading as HeadingNode } from 'mdast'
import { collapseSpace, textOf } from '../text.ts'
import type { Heading } from '../types.ts'
import { setProperties } from './attributes.ts'

/** Gives each heading GitHub's id, made unique among `taken`. An id that the author chose is served first. */
export function assignHeadingIds(nodes: readonly HeadingNode[], taken: Set<string>): Heading[] {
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
  const chosen = nodes.map(({ data }) => (data?.hProperties?.id ? claim(String(data.hProperties.id)) : undefined))
  return nodes.map((node, index) => {
    const text = textOf(node)
    const id = chosen[index] ?? claim(slug(text) || 'section')
    setProperties(node, { id })
    return { depth: node.depth, id, text: collapseSpace(text) }
  })
}

/** The link is empty, so that the heading's text stays clean. The theme draws its sign. */
export function addPermalink(node: HeadingNode, { id, text }: Heading, label: string): void {
  node.children.push({
    type: 'link',
    url: `#${encodeURIComponent(id)}`,
    children: [],
    data: { hProperties: { className: ['permalink'], ariaLabel: `${label}: ${text}` } },
  })
}
