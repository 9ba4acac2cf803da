import { parseDate } from '@hyde/core'
import { asData, asText, isData } from '../../source/data.ts'
import type { Matter } from '../../source/matter.ts'
import { fromRoot } from './liquid/embeds.ts'
import { inRoot } from './site/config.ts'
import { DATED_NAME, type Entry } from './site/entries.ts'
import type { Site } from './site/site.ts'

/** The keys of `defaults` that mean something to Hyde. A default image is for link previews, and would top every post. */
const INHERITED = ['author', 'authors', 'description', 'lang', 'sitemap', 'title']
const IMAGE_KEYS = [
  'cover-img',
  'header-img',
  'feature_image',
  'featured_image',
  'featured-image',
  'feature-img',
  'cover_image',
  'thumbnail',
  'bigimg',
]
const RENAMED = {
  last_modified_date: 'updated',
  last_updated: 'updated',
  modified: 'updated',
  canonical_url: 'canonicalUrl',
}

/** Gives Hyde what Jekyll and the common themes read from the front matter, and leaves the rest as it is. */
export function translateMatter(site: Site, entry: Entry): void {
  const { matter, data } = entry
  for (const key of INHERITED) if (matter.get(key) === undefined) matter.set(key, data[key])
  for (const [key, name] of Object.entries(RENAMED))
    if (matter.get(name) === undefined && (parseDate(String(matter.get(key))) !== undefined) === (name === 'updated'))
      matter.rename(key, name)
  // Hyde would take these for its own layouts.
  if (/^(home|post|page|docs|default)$/.test(String(matter.get('layout')))) matter.delete('layout')
  translateImage(site, matter)
  if (entry.collection !== 'posts') return
  translateDate(site, entry)
  translateTerms(matter, 'category', 'categories', entry.categories)
  translateTerms(matter, 'tag', 'tags', entry.tags)
}

/** Commas in a text of names were meant to part them, though Jekyll kept them in the names. */
export const termNames = (names: string[]): string[] => [
  ...new Set(names.map((name) => name.replace(/,$/, '')).filter(Boolean)),
]

function translateTerms(matter: Matter, singular: string, plural: string, jekyllNames: string[]): void {
  const names = termNames(jekyllNames)
  const isSingular = singular === 'category' && matter.get(singular) != null
  const typed = matter.get(isSingular ? singular : plural)
  const read =
    typeof typed === 'string' && !isSingular ? typed.split(/\s*,\s*/) : isSingular ? [typed] : [typed ?? []].flat()
  if (JSON.stringify(read.map(String)) === JSON.stringify(names) && !(isSingular && Array.isArray(typed))) return
  matter.delete(singular)
  // Names that stood on one line stay there.
  const fitsOneLine = typeof typed === 'string' && !names.some((name) => name.includes(','))
  matter.set(plural, names.length === 0 ? undefined : fitsOneLine ? names.join(', ') : names)
}

/** Hyde shows the day as it is typed, and Jekyll showed it in the site's time zone. */
function translateDate({ findings }: Site, { matter, date, path, source }: Entry): void {
  const typed = asText(matter.get('date'))
  const day = date?.slice(0, 10)
  if (typed === undefined) {
    const named = DATED_NAME.exec(path.replace(/.*\//, ''))?.slice(1, 4).map(Number).join('-')
    if (day && named !== day.split('-').map(Number).join('-')) matter.set('date', day)
    return
  }
  if (parseDate(typed)?.toISOString().slice(0, 10) === day) return
  matter.set('date', date?.replace(/T00:00:00.*/, ''))
  if (date === undefined)
    findings.add('content', 'This date cannot be read, so the post has none.', {
      file: source,
      line: matter.lineOf('date'),
      value: typed,
      hint: 'Write it as 2024-03-01.',
    })
}

function translateImage({ source, config }: Site, matter: Matter): void {
  const image = matter.get('image')
  const found = (path: unknown): string | undefined => {
    const text = asText(path)
    if (text === undefined || /^(https?:)?\/\//.test(text)) return text
    const folder = ['', 'images', 'assets/images', 'assets/img', 'img'].find((name) =>
      source.isFile(inRoot(config, name, text)),
    )
    return folder === undefined ? undefined : fromRoot(folder ? `${folder}/${text}` : text)
  }
  if (isData(image)) {
    const typed = image.path ?? image.src ?? image.feature
    const path = found(typed) ?? asText(typed)
    const details = {
      altText: asText(image.alt),
      caption: asText(image.caption),
      authorName: asText(image.credit),
      authorUrl: asText(image.creditlink),
    }
    const given = Object.entries(details).filter(([, value]) => value)
    if (path) matter.set('image', given.length > 0 ? { source: path, ...Object.fromEntries(given) } : path)
  } else if (image != null) {
    matter.set('image', found(image) ?? image)
  } else {
    const header = asData(matter.get('header'))
    const key = IMAGE_KEYS.find((name) => found(matter.get(name)))
    matter.set(
      'image',
      key ? found(matter.get(key)) : (found(header.image ?? header.overlay_image ?? header.teaser) ?? image),
    )
    if (key) matter.delete(key)
  }
}
