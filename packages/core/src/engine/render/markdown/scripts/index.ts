import type { Root } from 'mdast'
import { type Hint, holdsHintMarks, parseWithHints } from './hints.ts'
import { findMisreadSyntax } from './rules.ts'

// A mended link or range can uncover another, but hardly more often than this.
const MAX_ROUNDS = 5

/**
 * Markdown finds the ends of emphasis and of bare links by spaces, which Chinese, Japanese and Korean do not put there.
 * The native parser takes no syntax plugins, so both parsers get hints in the text instead, and read it alike. A
 * document that was read right is parsed only once.
 */
export function forEveryScript(parse: (text: string) => Root): (text: string) => Root {
  return (text) => {
    if (holdsHintMarks(text)) return parse(text)
    const hints = new Map<string, Hint>()
    const add = (found: readonly Hint[]): boolean => {
      const known = hints.size
      for (const hint of found) hints.set(`${hint.kind} ${hint.offset}`, hint)
      return hints.size > known
    }
    for (let round = 1; ; round++) {
      const tree = parseWithHints(parse, text, [...hints.values()])
      if (round === MAX_ROUNDS || !add(findMisreadSyntax(tree, text))) return tree
    }
  }
}
