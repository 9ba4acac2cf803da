import type { Nodes, Root } from 'mdast'
import { markdownToMdast } from 'satteri'
import type { Place } from '../findings.ts'

export interface Range {
  start: number
  end: number
}

export interface Edit extends Range {
  text: string
}

export const rangeOf = ({ position }: Nodes): Range => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
})

/** The words and the inline code in a node, without its HTML. */
export function textOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value
  return 'children' in node ? node.children.map(textOf).join('') : ''
}

/** The index of the last of some rising numbers that is not above a limit. */
function lastAtOrBelow(numbers: readonly number[], limit: number): number {
  let [low, high] = [-1, numbers.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((numbers[middle] as number) <= limit) low = middle
    else high = middle - 1
  }
  return low
}

function lineStartsOf(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}

/**
 * The text of a page while it is converted. A parser says where things are, and edits change only those places, so the
 * rest stays as it was typed. Through all edits, it knows which line of the old file each of its lines came from.
 */
export class Body {
  readonly file: string
  #text: string
  #lineStarts: number[]
  #oldLines: number[]
  #parsed?: { tree: Root; nodes: Nodes[]; code: Range[]; codeStarts: number[] }

  constructor(file: string, text: string, firstLine = 1) {
    this.file = file
    this.#text = text
    this.#lineStarts = lineStartsOf(text)
    this.#oldLines = this.#lineStarts.map((_, index) => firstLine + index)
  }

  get text(): string {
    return this.#text
  }

  /** As Hyde's parser reads the text now. It is parsed once between edits. */
  get tree(): Root {
    return this.#parse().tree
  }

  /** The nodes of some types, in the order of the text. */
  nodes<Type extends Nodes['type']>(...types: Type[]): Extract<Nodes, { type: Type }>[] {
    return this.#parse().nodes.filter((node): node is Extract<Nodes, { type: Type }> =>
      types.includes(node.type as Type),
    )
  }

  /** Whether an offset lies in a code block or in inline code. */
  isCode(offset: number): boolean {
    const { code, codeStarts } = this.#parse()
    return offset < (code[lastAtOrBelow(codeStarts, offset)]?.end ?? 0)
  }

  /** The matches of a global expression that start outside code, for syntax that Markdown's parser takes for text. */
  matchesOutsideCode(expression: RegExp): RegExpExecArray[] {
    const matches = [...this.#text.matchAll(expression)]
    return matches.filter((match) => !this.isCode(match.index + Math.max(match[0].search(/[^\s>]/), 0)))
  }

  slice({ start, end }: Range): string {
    return this.#text.slice(start, end)
  }

  /** The line that holds an offset, without its line end. */
  lineAround(offset: number): Range {
    const index = lastAtOrBelow(this.#lineStarts, offset)
    return { start: this.#lineStarts[index] ?? 0, end: (this.#lineStarts[index + 1] ?? this.#text.length + 1) - 1 }
  }

  /** Where an offset was in the old file, to spread into a finding. */
  placeOf(offset: number): Place {
    return { file: this.file, line: this.#oldLines[lastAtOrBelow(this.#lineStarts, offset)] }
  }

  /** How many lines now stand before what was a line of the old file. There is no answer for one above the body. */
  linesBefore(oldLine: number): number | undefined {
    const index = this.#oldLines.indexOf(oldLine)
    const nearest = index === -1 ? this.#oldLines.findLastIndex((line) => line < oldLine) : index
    return nearest === -1 ? undefined : nearest
  }

  /** Makes all edits at once. Their offsets are those of the text as it is now. One inside an earlier one is dropped. */
  edit(edits: readonly Edit[]): void {
    const changes = edits.filter((edit) => edit.text !== this.slice(edit))
    if (changes.length === 0) return
    const indexAt = (offset: number): number => lastAtOrBelow(this.#lineStarts, offset)
    const oldLines = this.#oldLines.slice(0, 1)
    let text = ''
    let done = 0
    const keepUpTo = (end: number): void => {
      text += this.#text.slice(done, end)
      for (let index = indexAt(done) + 1; index <= indexAt(end); index++) oldLines.push(this.#oldLines[index] as number)
    }
    for (const change of changes.sort(
      (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start),
    )) {
      if (change.start < done) continue
      keepUpTo(change.start)
      const [first, last] = [indexAt(change.start), indexAt(change.end)]
      const added = lineStartsOf(change.text).length - 1
      for (let step = 1; step <= added; step++)
        oldLines.push(this.#oldLines[step === added ? last : Math.min(first + step, last)] as number)
      text += change.text
      done = change.end
      // What follows on this line came from where the edit ended.
      if (text === '' || text.endsWith('\n')) oldLines[oldLines.length - 1] = this.#oldLines[last] as number
    }
    keepUpTo(this.#text.length)
    this.#text = text
    this.#lineStarts = lineStartsOf(text)
    this.#oldLines = oldLines
    this.#parsed = undefined
  }

  #parse(): { tree: Root; nodes: Nodes[]; code: Range[]; codeStarts: number[] } {
    if (this.#parsed) return this.#parsed
    const tree = markdownToMdast(this.#text, { features: { frontmatter: false, gfm: true } }) as Root
    const nodes: Nodes[] = []
    // Not by recursion, since nothing limits how deep a text nests.
    for (const waiting: Nodes[] = [tree]; waiting.length > 0; ) {
      const node = waiting.pop() as Nodes
      nodes.push(node)
      if ('children' in node) for (const child of node.children.toReversed()) waiting.push(child)
    }
    const code = nodes.filter(({ type }) => type === 'code' || type === 'inlineCode').map(rangeOf)
    this.#parsed = { tree, nodes, code, codeStarts: code.map(({ start }) => start) }
    return this.#parsed
  }
}
