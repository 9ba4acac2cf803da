import { escapeHtml, type HydePage } from '@hyde/core'
import type { Outline } from './outline.ts'
import { aliasInsertions, type Insertion } from './signed-names.ts'

/** What Pagefind gets of a page: its title and its own content, without the menus that every page repeats. */
export function searchDocument(
  page: HydePage,
  html: string,
  { content, heading, documentTitle }: Outline,
  language: string,
): string {
  const title = [page.fields.text('title'), heading, documentTitle].find((text) => text?.trim()) ?? page.title
  const line = title.replace(/\s+/g, ' ').trim()
  const meta = `<meta data-pagefind-meta="title[content]" content="${escapeHtml(insert(line, aliasInsertions(line, language)))}">`
  const body = content.map(({ range, aliases }) => insert(html.slice(...range), aliases)).join('\n')
  // Once one page has data-pagefind-body, Pagefind drops those that do not. So all have it.
  return `<html><head>${meta}</head><body><div data-pagefind-body>${body}</div></body></html>`
}

function insert(text: string, insertions: Insertion[]): string {
  const pieces = insertions.map(([at, inserted], index) => text.slice(insertions[index - 1]?.[0], at) + inserted)
  return pieces.join('') + text.slice(insertions.at(-1)?.[0])
}
