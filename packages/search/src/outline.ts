import { Parser } from 'htmlparser2'
import { htmlAliases } from './html-aliases.ts'
import type { Insertion } from './signed-names.ts'

type Part = 'content' | 'main' | 'body'
type Range = [start: number, end: number]

/** Where a page's own content lies in its HTML, and what it calls itself. */
export interface Outline {
  content: { range: Range; aliases: Insertion[] }[]
  /** The text of the first `<h1>` in the content. */
  heading?: string
  documentTitle: string
}

export function outlineOf(html: string, language: string): Outline {
  // The insides of the outermost elements of each kind.
  const ranges: Record<Part, Range[]> = { content: [], main: [], body: [] }
  const headings: { at: number; text: string }[] = []
  let documentTitle = ''
  const open: { name: string; part?: Part; start: number }[] = []
  const isInside = (name: string): boolean => open.some((element) => element.name === name)
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const part = 'data-hyde-content' in attributes ? 'content' : name === 'main' || name === 'body' ? name : undefined
      const isNested = part && open.some((element) => element.part === part)
      open.push({ name, part: isNested ? undefined : part, start: parser.endIndex + 1 })
      if (name === 'h1') headings.push({ at: parser.startIndex, text: '' })
      const heading = headings.at(-1)
      if (name === 'br' && heading && isInside('h1')) heading.text += ' '
    },
    ontext(text) {
      const heading = headings.at(-1)
      if (open.at(-1)?.name === 'title') documentTitle += isInside('svg') ? '' : text
      else if (heading && isInside('h1')) heading.text += text
    },
    onclosetag() {
      const element = open.pop()
      if (element?.part) ranges[element.part].push([element.start, parser.startIndex])
    },
  })
  parser.end(html)

  const content = [ranges.content, ranges.main, ranges.body].find(({ length }) => length > 0) ?? [[0, html.length]]
  const heading = headings.find(({ at }) => content.some(([start, end]) => at >= start && at < end))?.text
  return {
    content: content.map((range) => ({ range, aliases: htmlAliases(html.slice(...range), language) })),
    heading,
    documentTitle,
  }
}
