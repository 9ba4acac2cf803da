import { escapeHtml, type HydePage } from '@hyde/core'
import { Parser } from 'htmlparser2'

type Part = 'content' | 'main' | 'body'
type Range = [start: number, end: number]

/** What Pagefind gets of a page: its title and its own content, without the menus that every page repeats. */
export function searchDocument(page: HydePage, html: string): string {
  const { ranges, headings, documentTitle } = outline(html)
  const parts = [ranges.content, ranges.main, ranges.body].find(({ length }) => length > 0) ?? [[0, html.length]]
  const heading = headings.find(({ at }) => parts.some(([start, end]) => at >= start && at < end))?.text
  const title = [page.fields.text('title'), heading, documentTitle].find((text) => text?.trim()) ?? page.title
  const meta = `<meta data-pagefind-meta="title[content]" content="${escapeHtml(title.replace(/\s+/g, ' ').trim())}">`
  const body = parts.map(([start, end]) => html.slice(start, end)).join('\n')
  // Once one page has data-pagefind-body, Pagefind drops those that do not. So all have it.
  return `<html><head>${meta}</head><body><div data-pagefind-body>${body}</div></body></html>`
}

interface Outline {
  /** The insides of the outermost elements of each kind. */
  ranges: Record<Part, Range[]>
  headings: { at: number; text: string }[]
  documentTitle: string
}

function outline(html: string): Outline {
  const found: Outline = { ranges: { content: [], main: [], body: [] }, headings: [], documentTitle: '' }
  const open: { name: string; part?: Part; start: number }[] = []
  const isInside = (name: string): boolean => open.some((element) => element.name === name)
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const part = 'data-hyde-content' in attributes ? 'content' : name === 'main' || name === 'body' ? name : undefined
      const isNested = part && open.some((element) => element.part === part)
      open.push({ name, part: isNested ? undefined : part, start: parser.endIndex + 1 })
      if (name === 'h1') found.headings.push({ at: parser.startIndex, text: '' })
      const heading = found.headings.at(-1)
      if (name === 'br' && heading && isInside('h1')) heading.text += ' '
    },
    ontext(text) {
      const heading = found.headings.at(-1)
      if (open.at(-1)?.name === 'title') found.documentTitle += isInside('svg') ? '' : text
      else if (heading && isInside('h1')) heading.text += text
    },
    onclosetag() {
      const element = open.pop()
      if (element?.part) found.ranges[element.part].push([element.start, parser.startIndex])
    },
  })
  parser.end(html)
  return found
}
