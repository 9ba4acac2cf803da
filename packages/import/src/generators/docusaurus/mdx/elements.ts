import type { Range } from '../../../text/body.ts'
import type { JsxTag, Snippet, Token } from './tokens.ts'

/** Its range runs from the start of `open` to the end of `close`. */
export interface Element extends Range {
  kind: 'element'
  name: string
  open: JsxTag
  close?: JsxTag
  parent?: Element
}

export type Piece = Element | (Snippet & { parent?: Element })

export const isVoid = (name: string): boolean =>
  /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(name)

/** Pairs the tags. The result is in the order of the text, so an element comes before what it holds. */
export function piecesOf(tokens: Token[]): Piece[] {
  const pieces: Piece[] = []
  const open: Element[] = []
  for (const token of tokens) {
    const parent = open.at(-1)
    if (token.kind !== 'tag') pieces.push({ ...token, parent })
    else if (token.isClosing) {
      const at = open.findLastIndex(({ name }) => name === token.name)
      const [element] = at === -1 ? [] : open.splice(at)
      if (element) Object.assign(element, { close: token, end: token.end })
    } else {
      const { name, start, end } = token
      const element: Element = { kind: 'element', name, start, end, open: token, parent }
      pieces.push(element)
      if (!token.closesItself && !isVoid(name)) open.push(element)
    }
  }
  // A tag that is never closed holds nothing.
  for (const piece of pieces) if (piece.parent && !piece.parent.close) piece.parent = piece.parent.parent
  return pieces
}

export const innerOf = ({ open, close }: Element): Range => ({ start: open.end, end: close?.start ?? open.end })
