import { asData, asList, asText, type Data, isData } from '../../source/data.ts'
import { attributeOf, tagsOf } from '../../text/html.ts'
import { headTags, isWrittenByHyde, metaNameOf } from './head.ts'
import { plainText } from './plain-text.ts'
import type { Route } from './routes.ts'
import type { Site } from './site.ts'

const HERO_KEYS = ['name', 'text', 'tagline', 'image', 'actions']
const ACTION_KEYS = ['theme', 'text', 'link', 'target', 'rel']
const FEATURE_KEYS = ['icon', 'title', 'details', 'link', 'linkText', 'target', 'rel']
const PICTURE_KEYS = ['src', 'light', 'dark', 'alt', 'width', 'height', 'wrap']

export function convertFrontMatter(site: Site, route: Route): void {
  const { matter, body } = route
  const layout = matter.get('layout')
  if (layout === 'home') convertHome(site, route)
  if (layout === 'doc' || layout === 'page' || layout === false) matter.delete('layout')
  // Hyde would list the latest posts below the text.
  if (layout === 'home' && !matter.get('hero') && !matter.get('features')) matter.delete('layout')
  if (typeof matter.get('lastUpdated') === 'string') matter.rename('lastUpdated', 'updated')
  // Only `authors` may be a list of maps.
  if (Array.isArray(matter.get('author')) && asList(matter.get('author')).some(isData))
    matter.rename('author', 'authors')

  const tags = headTags(site, matter.get('head'))
  const contentOf = (name: string): unknown => tags.find((tag) => metaNameOf(tag) === name)?.attributes.content
  matter.set('description', matter.get('description') ?? contentOf('description'))
  if (tags.some((tag) => !isWrittenByHyde(tag)))
    site.findings.add('note', 'Hyde does not print the tags in "head", which stay in the front matter.', {
      file: body.file,
      line: matter.lineOf('head'),
      hint: 'To print them, read page.matter.head in resources/views/slots/head.edge.',
    })
}

/** Hyde shows a hero or cards only if it knows all their keys, and shows their text as it is typed. */
function convertHome({ findings, icons }: Site, { matter, body }: Route): void {
  const leaveOut = (section: string, value: string): void =>
    findings.add('content', "Hyde's landing page has no place for this, so it is left out.", {
      file: body.file,
      line: matter.lineOf(section),
      value: value.slice(0, 80),
      hint: 'Write it below the front matter, or in a view of your own.',
    })

  const converted = (section: string, value: unknown, keys: string[]): Data => {
    const entries = Object.entries(asData(value)).flatMap(([key, typed]) => {
      if (typed === null || String(typed).trim() === '') return []
      const result = keys.includes(key) ? convertedValue(section, key, typed) : undefined
      // An icon that only a style drew holds nothing to keep.
      if (result === undefined && !/^<(span|i) [^>]*><\/\1>$/.test(String(typed)))
        leaveOut(section, `${key}: ${typeof typed === 'string' ? typed : JSON.stringify(typed)}`)
      return result === undefined ? [] : [[key, result]]
    })
    return Object.fromEntries(entries)
  }
  const listed = (section: string, list: unknown, keys: string[], required: string[]): Data[] =>
    asList(list).flatMap((item) => {
      const result = converted(section, item, keys)
      const isWhole = required.every((key) => asText(result[key]))
      if (!isWhole) leaveOut(section, JSON.stringify(item))
      return isWhole ? [result] : []
    })
  const convertedValue = (section: string, key: string, typed: unknown): unknown => {
    if (key === 'actions') return listed(section, typed, ACTION_KEYS, ['text', 'link'])
    if (isData(typed)) return key === 'image' || key === 'icon' ? converted(section, typed, PICTURE_KEYS) : undefined
    if (typeof typed !== 'string' || !/^(name|text|tagline|title|details|icon)$/.test(key)) return typed
    if (key === 'icon' && /^\s*<svg\b/.test(typed)) return { src: savedIcon(icons, typed) }
    const image = key === 'icon' ? tagsOf(typed).find(({ name }) => name === 'img') : undefined
    return image ? { src: attributeOf(image, 'src')?.value } : plainText(typed)
  }

  if (isData(matter.get('hero'))) matter.set('hero', converted('hero', matter.get('hero'), HERO_KEYS))
  if (Array.isArray(matter.get('features')))
    matter.set('features', listed('features', matter.get('features'), FEATURE_KEYS, ['title']))
}

/** Makes a media file of an icon, and gives its link. */
function savedIcon(icons: Site['icons'], markup: string): string {
  const svg = markup.includes('xmlns=') ? markup : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')
  // An image does not inherit the colour of the text, and grey shows in both themes.
  const contents = `${svg.trim().replaceAll('currentColor', '#888')}\n`
  const path = [...icons].find(([, other]) => other === contents)?.[0] ?? `_media/icons/feature-${icons.size + 1}.svg`
  icons.set(path, contents)
  return `/${path.slice(1)}`
}
