import { posix } from 'node:path'
import { asText, isData } from '../../source/data.ts'
import { type Body, type Edit, rangeOf } from '../../text/body.ts'
import { attributeOf, tagsIn } from '../../text/html.ts'
import type { Entry } from './site/entries.ts'
import type { Site } from './site/site.ts'

/** Chirpy puts a page's `media_subpath` and the site's `cdn` before the address of each image. */
export function applyMediaPrefix({ config }: Site, { data, matter }: Entry, body: Body): void {
  const folder = asText(data.media_subpath ?? data.img_path) ?? ''
  const host = asText(config.values.cdn ?? config.values.img_cdn)?.replace(/\/$/, '') ?? ''
  if (!config.theme.includes('chirpy')) return
  const prefixed = (url: string): string => (/^([a-z]+:|\/\/)/i.test(url) ? url : host + posix.join('/', folder, url))

  const inMarkdown = body.nodes('image').flatMap((node): Edit[] => {
    const at = body.slice(rangeOf(node)).lastIndexOf(node.url)
    const start = rangeOf(node).start + at
    return at === -1 || node.url === '' ? [] : [{ start, end: start + node.url.length, text: prefixed(node.url) }]
  })
  const sources = tagsIn(body).flatMap(
    (tag) => (/^(img|video|audio|source)$/.test(tag.name) && attributeOf(tag, 'src')) || [],
  )
  body.edit([...inMarkdown, ...sources.map(({ typed }) => ({ ...typed, text: prefixed(body.slice(typed)) }))])

  const image = matter.get('image')
  if (typeof image === 'string') matter.set('image', prefixed(image))
  else if (isData(image) && typeof image.path === 'string')
    matter.set('image', { ...image, path: prefixed(image.path) })
}
