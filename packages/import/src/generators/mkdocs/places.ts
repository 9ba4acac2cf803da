import { mentionsIn } from '../../plan/links/mentions.ts'
import type { Body, Range } from '../../text/body.ts'
import { endOfFence } from './blocks/code.ts'

/** The code blocks of a text that is still Python-Markdown, at any depth of indentation. */
export function fencesIn(text: string): Range[] {
  let offset = 0
  const lines = text.split('\n').map((line) => {
    offset += line.length + 1
    return { at: offset - line.length - 1, text: line }
  })
  const fences: Range[] = []
  for (let index = 0; index < lines.length; index++) {
    const end = endOfFence(lines, index)
    const [first, last] = [lines[index], lines[(end ?? 0) - 1]]
    if (end === undefined || !first || !last) continue
    fences.push({ start: first.at + first.text.search(/\S/), end: last.at + last.text.trimEnd().length })
    index = end - 1
  }
  return fences
}

export const isRelative = (link: string): boolean => /^(?![a-z][\w+.-]*:|[/#?{]|$)/i.test(link)

/** Passes each link of Markdown and HTML through `change`, which gives nothing to leave it as it is. */
export function changeLinks(body: Body, change: (link: string) => string | undefined): void {
  body.edit(
    mentionsIn(body).flatMap((mention) => {
      const link = change(mention.link)
      return (link !== undefined && link !== mention.link && mention.change(link)) || []
    }),
  )
}
