// A card holds far less, and the rest would only cost time.
const MOST_CHARACTERS = 400

// Pictographs that are text by default, such as © and →, are emoji only with the selector U+FE0F.
const EMOJI = /\p{Emoji_Presentation}|\ufe0f|\u20e3|\p{Extended_Pictographic}\p{Emoji_Modifier}/u
const PLAIN = /^[ -~]*$/

export const graphemesOf = (text: string): string[] =>
  PLAIN.test(text) ? [...text] : Array.from(new Intl.Segmenter('en').segment(text), ({ segment }) => segment)

/** One line of text, without control characters. Emoji are left out, as cards are drawn from outlines of one colour. */
export function drawable(text: string): string {
  const tidy = text.replace(/[\u00ad\ufeff\p{Cs}]/gu, '').normalize('NFC')
  return graphemesOf(tidy.slice(0, MOST_CHARACTERS * 8))
    .slice(0, MOST_CHARACTERS)
    .map((grapheme) => (EMOJI.test(grapheme) ? ' ' : grapheme))
    .join('')
    .replace(/[\s\p{Cc}]+/gu, (space) => (space === '\u00a0' ? space : ' '))
    .trim()
}
