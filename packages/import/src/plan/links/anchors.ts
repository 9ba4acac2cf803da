import { slug } from 'github-slugger'
import type { Heading } from 'mdast'
import type { LinkRules } from '../../old-site.ts'
import { type Body, type Edit, rangeOf, textOf } from '../../text/body.ts'

interface HeadingIds {
  heading: Heading
  old: string
  now: string
  /** Whether it has attributes in braces, or has been given some. */
  hasAttributes: boolean
}

const ATTRIBUTES = /\s*\{:?\s*(?=[#.]|[\w-]+=)[^{}]*\}\s*$/

/** Keeps links to headings working where the old generator made other ids than Hyde does. */
export class Anchors {
  readonly #headings = new Map<Body, HeadingIds[]>()
  /** To be made together with the edits of links. */
  readonly edits = new Map<Body, Edit[]>()

  constructor(private readonly rules: LinkRules) {}

  /** The id to link to. The heading gets its old id where it can, so that links from other sites work too. */
  keep(body: Body, id: string): string {
    if (!this.rules.headingId) return id
    const headings = this.#headingsOf(body)
    const found = headings.find(({ old }) => old === id)
    if (!found || found.now === id) return id
    const last = found.heading.children.at(-1)
    const isTaken = headings.some(({ now }) => now === id)
    if (!last || found.hasAttributes || isTaken || !/^[\p{L}\p{M}\p{N}_.:-]+$/u.test(id)) return found.now
    const { end } = rangeOf(last)
    // An underscore at the edge of a word would start emphasis.
    const typed = id.replace(/(?<![\p{L}\p{N}]_*)_|_(?!_*[\p{L}\p{N}])/gu, '\\_')
    this.edits.set(body, [...(this.edits.get(body) ?? []), { start: end, end, text: ` {#${typed}}` }])
    // A heading with an id of its own takes no part in the numbering of its namesakes.
    Object.assign(found, { now: id, hasAttributes: true })
    this.#number(headings)
    return id
  }

  #headingsOf(body: Body): HeadingIds[] {
    const known = this.#headings.get(body)
    if (known) return known
    const { headingId = slug, repeatSeparator = '-' } = this.rules
    const oldIds = new Set<string>()
    const headings = body.nodes('heading').map((heading): HeadingIds => {
      const text = textOf(heading)
      const [attributes = ''] = ATTRIBUTES.exec(text) ?? []
      const chosen = /#([^\s}]+)/.exec(attributes)?.[1]
      const old = chosen ?? unique(headingId(plainTextOf(heading).trim()), repeatSeparator, oldIds)
      return { heading, old, now: chosen ?? '', hasAttributes: attributes !== '' }
    })
    this.#number(headings)
    this.#headings.set(body, headings)
    return headings
  }

  #number(headings: HeadingIds[]): void {
    const isChosen = ({ hasAttributes, now, old }: HeadingIds): boolean => hasAttributes && now === old
    const taken = new Set(headings.filter(isChosen).map(({ now }) => now))
    for (const each of headings) if (!isChosen(each)) each.now = unique(hydeIdOf(each.heading), '-', taken)
  }
}

const plainTextOf = (heading: Heading): string =>
  textOf(heading)
    .replace(ATTRIBUTES, '')
    .replace(/\s*:badge\[[^\]]*\](\{[^}]*\})?/g, '')

/** The space before a tag at the end of a heading is part of Hyde's id. A badge is not, and nor is the space before it. */
function hydeIdOf(heading: Heading): string {
  let isInBadge = false
  const children = heading.children.filter((node) => {
    if (node.type === 'html' && /^<\/?Badge\b/.test(node.value)) isInBadge = !/^<\/|\/>$/.test(node.value)
    return !isInBadge
  })
  const text = plainTextOf({ ...heading, children })
  const hasBadge = heading.children.some((node) => node.type === 'html' && node.value.startsWith('<Badge'))
  return slug(hasBadge ? text.trim() : text) || 'section'
}

function unique(wanted: string, separator: string, taken: Set<string>): string {
  let id = wanted
  for (let number = 1; taken.has(id) || (id === '' && separator !== '-'); number++)
    id = `${wanted}${separator}${number}`
  taken.add(id)
  return id
}
