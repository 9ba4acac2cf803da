const WORDS_PER_MINUTE = 240
// A word is a run of text that is more than Markdown's punctuation.
const WORD = /[^\0- #*>|\u3040-\u9fff-][^\0- ]*/g
// Chinese and Japanese have no spaces, and are read at about two characters to the word.
const HALF_WORD = /[\u3040-\u9fff]/g

/** The whole minutes that a Markdown text takes to read, and at least one. */
export function readingTimeOf(markdown: string): number {
  const words = (markdown.match(WORD)?.length ?? 0) + (markdown.match(HALF_WORD)?.length ?? 0) / 2
  return Math.max(1, Math.round(words / WORDS_PER_MINUTE))
}
