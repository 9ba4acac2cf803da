import { posix } from 'node:path'
import { makeTitle, parseDate } from '@hyde/core'
import type { PageKind } from '../../old-site.ts'
import { asData, asList, asText, isData } from '../../source/data.ts'
import { isImage } from '../../text/component-view.ts'
import { nameOfTaxonomy } from './blog.ts'
import { readDate } from './content/dates.ts'
import { type HugoPage, nameOf } from './content/page.ts'
import { isOn, valueAt } from './site/config.ts'
import type { Site } from './site/site.ts'

/** Hyde reads these only at the top of a page's own front matter, and not below `params` or from a `cascade`. */
const INHERITED = ['title', 'description', 'tags', 'categories', 'author', 'authors', 'weight']
const IMAGE_KEYS = [
  'featured_image',
  'featuredimage',
  'featureimage',
  'feature_image',
  'feature',
  'cover_image',
  'coverimage',
  'banner',
  'thumbnail',
  'featuredimagepreview',
]

/** Says in Hyde's keys what a page's front matter meant to Hugo. */
export function translateMatter(site: Site, page: HugoPage, kind: PageKind): void {
  const { matter, params } = page
  if (!page.hasFile && page.kind !== 'home') matter.set('title', asText(params.title) ?? makeTitle(nameOf(page)))
  for (const key of INHERITED)
    if (matter.get(key) === undefined && params[key] !== undefined) matter.set(key, params[key])
  for (const taxonomy of ['tags', 'categories', 'authors'] as const) {
    const name = nameOfTaxonomy(page.language, taxonomy)
    // Hyde reads `category` and `author` itself, unless `category` is a list.
    const isRead = name === 'author' || (name === 'category' && !Array.isArray(matter.get(name)))
    if (name && !isRead && matter.get(taxonomy) === undefined) matter.rename(name, taxonomy)
  }
  // The address and the menus are settled elsewhere. A `permalink` meant nothing to Hugo.
  matter.delete('url', 'menu', 'menus')
  matter.rename('permalink', 'old_permalink')
  if (page.kind !== 'page' && page.slug && !page.address.includes(page.slug)) matter.delete('slug')
  // Hyde reads this key only in lower case.
  if (matter.keyOf('aliases') !== 'aliases') matter.rename('aliases', 'aliases')
  if (typeof matter.get('sitemap') === 'object')
    matter.set('sitemap', isOn(asData(params.sitemap).disable) ? false : undefined)

  translateDates(page, kind)
  if (page.kind === 'page') translateImage(site, page, kind)
  const author = matter.get('author')
  if (isData(author) && !asText(valueAt(asData(params.author), 'name'))) matter.rename('author', 'old_author')
}

function translateDates({ matter, date, path }: HugoPage, kind: PageKind): void {
  const typed = asText(matter.get('date'))
  const isInName = typed === undefined && date !== undefined && posix.basename(path).startsWith(date.text)
  const isRead = typed !== undefined && parseDate(typed) !== undefined && readDate(typed)?.time === date?.time
  if (date && !isRead && (kind === 'post' ? !isInName : typed !== undefined)) matter.set('date', date.text)
  const lastmod = readDate(matter.get('lastmod'))
  if (lastmod) matter.set('lastmod', lastmod.text)
}

/** Hyde takes a local picture by its path, so it would not find `a.png?raw=true`. */
const withoutQuery = (file: string): string => (/^(https?:)?\/\//.test(file) ? file : file.replace(/\?.*/, ''))

/** Each theme has its own key for a page's picture, and some take a file of the bundle by its name. */
function translateImage({ source }: Site, page: HugoPage, kind: PageKind): void {
  const { matter, params } = page
  const { image, cover } = params
  if (isData(image) && image.source === undefined) {
    const file = asText(valueAt(image, 'src', 'url', 'path', 'filename', 'feature'))
    const caption = asText(image.caption)
    matter.rename('image', 'old_image')
    if (file) matter.set('image', caption ? { source: file, caption } : file)
  }
  if (matter.get('image') || asText(isData(cover) ? cover.image : cover)) return

  const key = IMAGE_KEYS.find(
    (each) => isImage(asText(params[each]) ?? '') || /^https?:/.test(asText(params[each]) ?? ''),
  )
  const named = asList(params.resources)
    .map(asData)
    .find(({ name }) => name === 'featured-image')?.src
  const folder = posix.dirname(page.source)
  const inBundle =
    kind === 'post' && page.isBundle ? source.list(folder).map((file) => posix.relative(folder, file)) : []
  const file =
    asText(key && params[key]) ??
    asText(named) ??
    inBundle.find((name) => /^(feature|cover)[^/]*$/i.test(name) && isImage(name))
  if (key) matter.delete(key)
  // Hyde shows the picture of a post, whereas `images` was only for other sites to show.
  const shared = kind === 'post' ? undefined : asText(asList(params.images)[0])
  const chosen = file ?? shared
  if (chosen) matter.set('image', withoutQuery(chosen))
}
