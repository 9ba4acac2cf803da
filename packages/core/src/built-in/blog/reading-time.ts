const WORDS_A_MINUTE = 240

/** The whole minutes that a Markdown text takes to read, and at least one. */
export function readingTimeOf(markdown: string): number {
  let words = 0
  let isInWord = false
  // A loop, because a pattern would make a string of every word of every post.
  for (let index = 0; index < markdown.length; index++) {
    const code = markdown.charCodeAt(index)
    if (code <= 32) {
      isInWord = false
    } else if (code >= 0x3040 && code <= 0x9fff) {
      // Chinese and Japanese have no spaces, and are read at about two characters to the word.
      words += 0.5
    } else if (!isInWord && !isMarkup(code)) {
      isInWord = true
      words++
    }
  }
  return Math.max(1, Math.round(words / WORDS_A_MINUTE))
}

/** The signs `#`, `*`, `-`, `>` and `|`. */
const isMarkup = (code: number): boolean => code === 35 || code === 42 || code === 45 || code === 62 || code === 124
