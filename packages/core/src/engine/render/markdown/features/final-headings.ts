import type { Element, Parents, Root } from 'hast'
import type { Transformer } from 'unified'
import { decodePath } from '../../../routes/url.ts'
import { idsIn } from '../../html/attributes.ts'
import type { Words } from '../../views/words.ts'
import type { Heading, RenderState, SourceHeading } from '../types.ts'

// rehype-sanitize puts this before every id, and leaves the links to them as they were.
const SANITIZED = 'user-content-'

interface Elements {
  headings: Element[]
  /** The headings that stand inside a link. */
  linked: Set<Element>
  fragmentLinks: Element[]
  rawHtml: string[]
  byId: Map<string, Element>
}

/** Runs after every plugin, which may have renamed, wrapped or removed a heading. It lists them, and adds permalinks. */
export function rehypeHeadings({ words }: { words: Words }): Transformer<Root> {
  return (tree, file) => {
    const state = file.data.hyde as RenderState | undefined
    if (!state) return
    const elements = collect(tree)
    let rawIds: Set<string> | undefined
    const exists = (id: string): boolean => {
      if (elements.byId.has(id)) return true
      rawIds ??= new Set(elements.rawHtml.flatMap(idsIn))
      return rawIds.has(id)
    }
    const currentId = (id: string): string | undefined => [id, SANITIZED + id].find(exists)
    const byOffset = new Map(elements.headings.map((element) => [element.position?.start.offset, element]))

    state.headings = state.headings.flatMap((source: SourceHeading): Heading | [] => {
      const named = elements.byId.get(source.id) ?? elements.byId.get(SANITIZED + source.id)
      const placed = source.offset === undefined ? undefined : byOffset.get(source.offset)
      const element = named && isHeading(named) ? named : placed
      if (element && !element.properties.id && currentId(source.id) === undefined) element.properties.id = source.id
      const id = element?.properties.id ? String(element.properties.id) : currentId(source.id)
      if (id === undefined) return []
      const heading = { depth: element ? Number(element.tagName[1]) : source.depth, id, text: source.text }
      if (state.permalinks && element && heading.depth > 1 && !elements.linked.has(element)) {
        element.children.push(permalinkTo(heading, (state.words ?? words).permalink ?? ''))
      }
      return heading
    })

    for (const { properties } of elements.fragmentLinks) {
      const fragment = String(properties.href).slice(1)
      const id = decodePath(fragment)
      if (elements.byId.has(SANITIZED + id) && !exists(id)) properties.href = `#${SANITIZED}${fragment}`
    }
  }
}

const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName)

function collect(tree: Root): Elements {
  const found: Elements = { headings: [], linked: new Set(), fragmentLinks: [], rawHtml: [], byId: new Map() }
  const walk = (parent: Parents, isInLink: boolean): void => {
    for (const node of parent.children) {
      if (node.type === 'raw') found.rawHtml.push(node.value)
      if (node.type !== 'element') continue
      const { id, href } = node.properties ?? {}
      if (id && !found.byId.has(String(id))) found.byId.set(String(id), node)
      if (typeof href === 'string' && href.startsWith('#')) found.fragmentLinks.push(node)
      if (isHeading(node)) found.headings.push(node)
      if (isHeading(node) && isInLink) found.linked.add(node)
      if (node.children) walk(node, isInLink || node.tagName === 'a')
    }
  }
  walk(tree, false)
  return found
}

/** The link is empty, so that the heading's text stays clean. The theme draws its sign. */
function permalinkTo({ id, text }: Heading, label: string): Element {
  const properties = { href: `#${encodeURIComponent(id)}`, className: ['permalink'], ariaLabel: `${label}: ${text}` }
  return { type: 'element', tagName: 'a', properties, children: [] }
}
