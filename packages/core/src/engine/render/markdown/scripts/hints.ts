import type { Nodes, Root } from 'mdast'

/**
 * Text that is put before `offset` while the parser runs, so that it reads the syntax there as the author meant it.
 * - `punctuation` lets the emphasis sign beside it open or close.
 * - `escape` makes the next sign plain text.
 * - `linkEnd` ends a bare link.
 */
export type Hint = { offset: number; kind: keyof typeof HINT_TEXT }

// The three marks are punctuation of ancient manuscripts. `<` ends a bare link, and cannot start a tag before a mark.
const HINT_TEXT = { punctuation: '\u2E06', escape: '\u2E07\\', linkEnd: '<\u2E08' } as const
const HINT_IN_TREE = /\u2E06|\u2E07\\?|<?\u2E08/g

export const holdsHintMarks = (text: string): boolean => /[\u2E06-\u2E08]/.test(text)

/** Parses a text with hints. The tree holds no trace of them: its values and positions are those of the text. */
export function parseWithHints(parse: (text: string) => Root, text: string, unsorted: readonly Hint[]): Root {
  if (unsorted.length === 0) return parse(text)
  const hints = unsorted.toSorted((a, b) => a.offset - b.offset)
  const parts = hints.map(
    ({ offset, kind }, index) => text.slice(hints[index - 1]?.offset ?? 0, offset) + HINT_TEXT[kind],
  )
  const hinted = parts.join('') + text.slice(hints.at(-1)?.offset)

  // This maps each offset in the hinted text to its offset in the typed one.
  const offsets = new Uint32Array(hinted.length + 1)
  let [at, typed] = [0, 0]
  for (const { offset, kind } of hints) {
    while (typed < offset) offsets[at++] = typed++
    offsets.fill(typed, at, at + HINT_TEXT[kind].length)
    at += HINT_TEXT[kind].length
  }
  while (at < offsets.length) offsets[at++] = typed++

  const tree = parse(hinted)
  removeHints(tree, offsets)
  return tree
}

type Point = NonNullable<Nodes['position']>['start']

// A hint may have landed in code, in an address, or in the data of a plugin's node.
function removeHints(node: object, offsets: Uint32Array): void {
  const typedPoint = ({ line, column, offset = 0 }: Point): Point => {
    const [typed = 0, lineStart = 0] = [offsets[offset], offsets[offset - column + 1]]
    return { line, column: typed - lineStart + 1, offset: typed }
  }
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === 'string') Object.assign(node, { [key]: value.replace(HINT_IN_TREE, '') })
    else if (typeof value !== 'object' || value === null) continue
    else if (key === 'position')
      Object.assign(node, { position: { start: typedPoint(value.start), end: typedPoint(value.end) } })
    else removeHints(value, offsets)
  }
  const parent = node as { children?: Nodes[] }
  const isEmpty = (child: Nodes): boolean => child.type === 'text' && child.value === ''
  if (parent.children?.some(isEmpty)) parent.children = parent.children.filter((child) => !isEmpty(child))
}
