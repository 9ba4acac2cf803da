import { visit } from 'unist-util-visit'
import type { HydePage } from '../../api.ts'
import { isRecord } from '../../engine/collection/dot-path.ts'
import { findAttributes } from '../../engine/render/html/attributes.ts'
import { holdsUrls, urlsOf } from '../../engine/render/html/url-attributes.ts'
import { positionAt } from '../../engine/sources/matter/locate.ts'

export type SourceLink = { link: string; line?: number }

/** The links in a page's body as they were typed, each with its line in the file. */
export function linksInBody(page: HydePage): SourceLink[] {
  const links: SourceLink[] = []
  // A JSON page has its whole body on the line of one key.
  const add = (link: string, line: number): unknown =>
    links.push({ link, line: page.bodyLine ? page.bodyLine + line - 1 : page.fields.locate('content').line })
  const addFromHtml = (html: string, firstLine: number): void => {
    for (const attribute of findAttributes(html, holdsUrls)) {
      for (const link of urlsOf(attribute)) add(link, firstLine + positionAt(html, attribute.start).line - 1)
    }
  }
  if (!page.markdown) {
    addFromHtml(page.body, 1)
    return links
  }
  visit(page.markdown.rendition.parse(), (node) => {
    const line = node.position?.start.line ?? 1
    if (node.type === 'html') addFromHtml(node.value, line)
    else if ('url' in node) add(node.url, line)
  })
  return links
}

/** The values in a page's front matter that pass a test, such as the `source` of its image. */
export function findInMatter(page: HydePage, test: (text: string) => boolean): SourceLink[] {
  const search = (value: unknown, path: string[]): SourceLink[] => {
    if (typeof value === 'string' && test(value))
      return [{ link: value, line: page.fields.locate(path.join('.')).line }]
    if (!isRecord(value) && !Array.isArray(value)) return []
    return Object.entries(value).flatMap(([key, child]) => search(child, [...path, key]))
  }
  return search(page.matter.toJSON(), [])
}
