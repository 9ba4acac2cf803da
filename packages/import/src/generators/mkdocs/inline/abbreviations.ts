import type { Body, Edit } from '../../../text/body.ts'
import { htmlTag } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'
import { hasMath } from './math.ts'
import { proseOf } from './prose.ts'

const DEFINITION = /^\*\[([^\]\n]+)\] ?:[ \t]*(.*)\n?/gm

/** Hyde has no `*[HTML]: …`. The first use on the page becomes an `<abbr>`, which keeps the source readable. */
export function convertAbbreviations(body: Body, { config }: Site, appended: string): void {
  const own = body.matchesOutsideCode(DEFINITION)
  const meanings = new Map([...appended.matchAll(DEFINITION), ...own].map(([, word = '', title]) => [word, title]))
  body.edit(own.map(({ 0: line, index }) => ({ start: index, end: index + line.length, text: '' })))
  const used = [...meanings].filter(([word]) => body.text.includes(word))
  if (used.length === 0) return
  // Headings and titles also name things in menus, and braces hold attributes.
  const prose = proseOf(body, hasMath(config)).replace(/^[ \t>]*(#|:::).*|\{.*\}|\[[^\]\n]*/gm, (text) =>
    ' '.repeat(text.length),
  )
  body.edit(
    used.flatMap(([word, title]): Edit[] => {
      const start = prose.search(new RegExp(`(?<!\\w)${word.replace(/[^\w\s]/g, '\\$&')}(?!\\w)`))
      return start === -1
        ? []
        : [{ start, end: start + word.length, text: `${htmlTag('abbr', { title })}${word}</abbr>` }]
    }),
  )
}
