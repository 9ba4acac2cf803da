import { leadingDateOrVersion } from '../sources/name-prefixes.ts'

const SMALL_WORDS: ReadonlySet<string> = new Set('a an and but by for in of on or the to with'.split(' '))

/** `my-awesome-post` gives `My Awesome Post`. Capitals that were typed stay, and so does a leading date or version. */
export function makeTitle(name: string): string {
  const start = leadingDateOrVersion(name)
  const words = name
    .slice(start.length)
    .split(/[-_\s]+/)
    .filter(Boolean)
  const capitalized = words.map((word, index) =>
    index > 0 && SMALL_WORDS.has(word) ? word : word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()),
  )
  return [start, ...capitalized].join(' ').trim() || name
}

/** The title of a page that states none. A nested `index` takes its folder's name. */
export function titleFromPath(path: string): string {
  const [name = '', folder] = path.split('/').reverse()
  return makeTitle(name === 'index' && folder !== undefined ? folder : name)
}

/** `Questions & Answers` gives `questions-answers`. Letters of every script stay. It may be empty. */
export function slugify(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, '-')
    .replace(/^-|-$/g, '')
}
