import { Parser } from 'htmlparser2'
import { holdsUrls, urlsOf } from '../../engine/render/html/url-attributes.ts'
import { decodePath } from '../../engine/routes/url.ts'

export interface ScannedPage {
  ids: Set<string>
  references: { link: string; kind: 'link' | 'image' }[]
  /** The page's `<base href>`. */
  base?: string
}

const IMAGE_TAGS: ReadonlySet<string> = new Set(['img', 'source', 'image'])
// These name an endpoint that a server answers, and not a file of the site.
const ENDPOINTS: ReadonlySet<string> = new Set(['action', 'formaction', 'ping'])

/** What a page links to, and what can be linked to in it. */
export function scanHtml(html: string): ScannedPage {
  const page: ScannedPage = { ids: new Set(), references: [] }
  const parser = new Parser({
    onopentag(tag, attributes) {
      const { id, name, href, content = '' } = attributes
      const add = (link: string | undefined, isImage: boolean): void => {
        if (link?.trim()) page.references.push({ link: link.trim(), kind: isImage ? 'image' : 'link' })
      }
      // A browser tries a fragment as it stands and then decoded, and footnotes have encoded ids.
      if (id) page.ids.add(id).add(decodePath(id))
      if (tag === 'a' && name) page.ids.add(name)
      if (tag === 'base') page.base ??= href
      for (const [key, value] of Object.entries(attributes)) {
        if (tag === 'base' || !holdsUrls(key, tag) || ENDPOINTS.has(key)) continue
        for (const link of urlsOf({ name: key, value })) add(link, IMAGE_TAGS.has(tag) || key === 'poster')
      }
      if (attributes['http-equiv']?.toLowerCase() === 'refresh') add(/url=\s*(['"]?)(.*)\1$/i.exec(content)?.[2], false)
    },
  })
  parser.end(html)
  return page
}
