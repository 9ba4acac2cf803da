import { Parser } from 'htmlparser2'
import { mapSourceSet } from '../html/attributes.ts'
import { decodePath } from '../routes/url.ts'

export interface Reference {
  link: string
  kind: 'link' | 'image'
}

export interface ScannedPage {
  ids: Set<string>
  references: Reference[]
  /** The page's `<base href>`. */
  base?: string
}

const IMAGE_TAGS: ReadonlySet<string> = new Set(['img', 'source', 'image'])

/** What a page links to, and what can be linked to in it. */
export function scanHtml(html: string): ScannedPage {
  const page: ScannedPage = { ids: new Set(), references: [] }
  const parser = new Parser({
    onopentag(tag, attributes) {
      const { id, name, href, src, srcset, poster, data, content } = attributes
      const kind = IMAGE_TAGS.has(tag) ? 'image' : 'link'
      const add = (link: string | undefined, as: Reference['kind'] = kind): string => {
        if (link?.trim()) page.references.push({ link: link.trim(), kind: as })
        return ''
      }
      // A browser tries a fragment as it stands and then decoded, and footnotes have encoded ids.
      if (id) page.ids.add(id).add(decodePath(id))
      if (tag === 'a' && name) page.ids.add(name)
      if (tag === 'base') page.base ??= href
      else add(href)
      add(src)
      add(poster, 'image')
      if (srcset) mapSourceSet(srcset, add)
      if (tag === 'object') add(data)
      if (attributes['http-equiv']?.toLowerCase() === 'refresh') add(/url=\s*(['"]?)(.*)\1$/i.exec(content ?? '')?.[2])
    },
  })
  parser.end(html)
  return page
}
