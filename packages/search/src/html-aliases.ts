import { Parser } from 'htmlparser2'
import { aliasInsertions, type Insertion } from './signed-names.ts'

// A word runs on through these, as when a highlighter gives a sign its own colour. Not so a link: it may be a permalink.
const WITHIN_A_WORD = new Set(['span', 'code', 'kbd', 'samp', 'var', 'b', 'strong', 'i', 'em', 'mark', 'sub', 'sup'])

/** Where in this HTML the aliases of its signed names go. */
export function htmlAliases(html: string, language: string): Insertion[] {
  let text = ''
  // Where each piece of text ends, in the text and in the HTML. A character reference is a piece of its own.
  const ends: { inText: number; inHtml: number }[] = []
  const endsWord: boolean[] = []
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      endsWord.push(!WITHIN_A_WORD.has(name) || 'data-hyde-ignore' in attributes)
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
