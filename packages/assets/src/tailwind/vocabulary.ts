import type { __unstable__loadDesignSystem } from 'tailwindcss'

type DesignSystem = Awaited<ReturnType<typeof __unstable__loadDesignSystem>>

/** Enough about a sheet's utilities to tell, without loading Tailwind, that nearly every word of prose is none. */
export interface Vocabulary {
  /** The utilities that are one plain word, such as `flex`. */
  words: string[]
  /** The first word of every utility, such as `text` for `text-lg`. */
  starts: string[]
}

const PLAIN_WORD = /^[a-z\d]+$/i
const firstWordOf = (name: string): string => /[a-z\d]+/i.exec(name)?.[0] ?? ''

export function vocabularyOf(design: DesignSystem): Vocabulary {
  const names = [...new Set([...design.utilities.keys('static'), ...design.utilities.keys('functional')])].sort()
  const plain = names.filter((name) => PLAIN_WORD.test(name))
  const rules = design.candidatesToCss(plain)
  return { words: plain.filter((_, index) => rules[index]), starts: [...new Set(names.map(firstWordOf))] }
}

/** Gives a test that may pass a word which is no class, but never fails one that is. */
export function mayBeClass(vocabulary: Vocabulary): (candidate: string) => boolean {
  const [words, starts] = [new Set(vocabulary.words), new Set(vocabulary.starts)]
  return (candidate) => {
    if (PLAIN_WORD.test(candidate)) return words.has(candidate)
    // It has a variant or an arbitrary value, or is a variable that keeps its value in the theme.
    return /[:[]|^--/.test(candidate) || starts.has(firstWordOf(candidate))
  }
}
