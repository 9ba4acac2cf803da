import { nameToEmoji } from 'gemoji'
import { type Body, type Edit, rangeOf } from './body.ts'

/** The emoji that GitHub has for a name such as `smile`. */
export const emojiNamed = (name: string): string | undefined =>
  Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined

// The closing colon is not taken, since it may open the next name.
const SHORTCODE = /(?<![\\\d]):([\w+-]+)(?=:)/g

/** Puts the emoji in the place of each `:smile:` in running text. `find` is asked for each name, with its offset. */
export function replaceEmoji(
  body: Body,
  find: (name: string, offset: number) => string | undefined = emojiNamed,
): void {
  if (body.text.search(SHORTCODE) === -1) return
  const edits: Edit[] = []
  const addresses = new Set(
    body.nodes('link').flatMap((link) => (body.text[rangeOf(link).start] === '[' ? [] : link.children)),
  )
  for (const node of body.nodes('text')) {
    if (addresses.has(node)) continue
    const range = rangeOf(node)
    for (const { 1: name = '', index } of body.slice(range).matchAll(SHORTCODE)) {
      const start = range.start + index
      const text = start < (edits.at(-1)?.end ?? 0) ? undefined : find(name, start)
      if (text !== undefined) edits.push({ start, end: start + name.length + 2, text })
    }
  }
  body.edit(edits)
}
