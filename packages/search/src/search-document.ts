import { escapeHtml, type HydePage } from '@hyde/core'
import type { Outline } from './outline.ts'

/** What Pagefind gets of a page: its title and its own content, without the menus that every page repeats. */
export function searchDocument(page: HydePage, html: string, { content, heading, documentTitle }: Outline): string {
  const title = [page.fields.text('title'), heading, documentTitle].find((text) => text?.trim()) ?? page.title
  const meta = `<meta data-pagefind-meta="title[content]" content="${escapeHtml(title.replace(/\s+/g, ' ').trim())}">`
  const body = content.map(([start, end]) => html.slice(start, end)).join('\n')
  // Once one page has data-pagefind-body, Pagefind drops those that do not. So all have it.
  return `<html><head>${meta}</head><body><div data-pagefind-body>${body}</div></body></html>`
}
