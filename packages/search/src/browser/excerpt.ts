import { startsWithAlias, withoutAliases } from '../signed-names.ts'

/** An excerpt as plain text, in pieces of which every second one is a match. */
export function excerptPieces(excerpt: string, content: string): string[] {
  // Pagefind escapes < and > but not &, so only the page's text can tell what an &lt; stood for.
  const isLiteral = (text: string): boolean => content.includes(text.replace(/^… ?| ?…$/g, ''))
  const plain = (text: string): string =>
    isLiteral(text) ? text : text.replaceAll('&lt;', '<').replaceAll('&gt;', '>')
  const pieces: string[] = []
  for (const piece of excerpt.split(/<\/?mark>/).map(plain)) {
    if (pieces.length % 2 === 0 || !startsWithAlias(piece)) {
      pieces.push(withoutAliases(piece))
      continue
    }
    // The mark of an alias belongs to the name before it.
    const before = pieces.pop()?.slice(0, -1) ?? ''
    const nameStart = before.search(/(?<![!-~])[!-~]*$/)
    pieces.push(before.slice(0, nameStart), before.slice(nameStart) + withoutAliases(piece))
  }
  return pieces
}
