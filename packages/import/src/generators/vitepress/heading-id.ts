import type { Heading } from 'mdast'
import { textOf } from '../../text/body.ts'

/** VitePress drops accents, makes one hyphen of any run of spaces and punctuation, and lets no id start with a digit. */
export function headingId(text: string): string {
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f]|\p{Cc}/gu, '')
  const words = bare.split(/[\s!-/:-@[-`{-~‘’“”]+/).filter(Boolean)
  return `${/^\d/.test(words[0] ?? '') ? '_' : ''}${words.join('-').toLowerCase()}`
}

/** The id that a heading chooses, or else the one that it is given. */
export const idOf = (heading: Heading): string =>
  /\{#([^}\s]+)\}$/.exec(textOf(heading))?.[1] ?? headingId(textOf(heading))
