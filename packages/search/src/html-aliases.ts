import { Parser } from 'htmlparser2'
import { aliasInsertions, type Insertion } from './signed-names.ts'

// Pagefind ends a word at these, or skips them. A word runs on through all others, such as a highlighter's spans.
const ENDS_A_WORD = /^(?:h[1-6]|p|div|section|article|ul|li|td|br|script|style|svg)$/

/** Where in this HTML the aliases of its signed names go. */
export function htmlAliases(html: string, language: string): Insertion[] {
  let text = ''
  // Where each piece of text ends, in the text and in the HTML. A character reference is a piece of its own.
  const ends: { inText: number; inHtml: number }[] = []
  const endsWord: boolean[] = []
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      endsWord.push(ENDS_A_WORD.test(name) || 'data-hyde-ignore' in attributes)
      if (endsWord.at(-1)) text += ' '
    },
    ontext(piece) {
      text += piece
      ends.push({ inText: text.length, inHtml: parser.endIndex + 1 })
    },
    onclosetag() {
      if (endsWord.pop()) text += ' '
    },
  })
  parser.end(html)

  const insertions = aliasInsertions(text, language)
  let next = 0
  for (const { inText, inHtml } of ends) {
    for (let insertion = insertions[next]; insertion && insertion[0] <= inText; insertion = insertions[++next]) {
      insertion[0] += inHtml - inText
    }
  }
  return insertions
}
