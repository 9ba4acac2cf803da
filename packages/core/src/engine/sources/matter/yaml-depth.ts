import { Lexer, Parser } from 'yaml'
import { LIMITS } from '../limits.ts'

// Each level of nesting takes one of these signs.
const OPENS_A_LEVEL = /[[{?:-]/g
// Besides the collections, the parser's stack holds the document and one scalar.
const MAX_STACK = LIMITS.nestingDepth + 2

/**
 * The offset at which YAML nests too deeply, found without recursion. Catching the stack overflow would not do: if V8
 * has to compile a regular expression while the stack is nearly full, it ends the process.
 */
export function findTooDeep(text: string): number | undefined {
  if ((text.match(OPENS_A_LEVEL)?.length ?? 0) <= LIMITS.nestingDepth) return undefined
  const parser = new Parser()
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme))
    if (parser.stack.length > MAX_STACK) return parser.offset
  }
  return undefined
}
