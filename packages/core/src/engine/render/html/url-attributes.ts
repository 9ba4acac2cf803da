import type { Attribute } from './attributes.ts'

const ON_ANY_TAG = new Set('href xlink:href src srcset imagesrcset poster formaction ping longdesc'.split(' '))
// On a custom element, these names often mean something else.
const ON_SOME_TAGS = new Map([
  ['action', ['form']],
  ['background', ['body', 'table', 'tr', 'td', 'th']],
  ['cite', ['blockquote', 'q', 'del', 'ins']],
  ['data', ['object']],
])
const SOURCE_SET_ENTRY = /([^\s,]\S*?)(,*(?:\s|$)(?<=,\s?)|\s[^,]*|$)/g

export const holdsUrls = (name: string, tag: string): boolean =>
  ON_ANY_TAG.has(name) || ON_SOME_TAGS.get(name)?.includes(tag) === true

/** Passes each URL in an attribute's value through `change`, and returns the new value. */
export function mapUrls({ name, value }: Pick<Attribute, 'name' | 'value'>, change: (url: string) => string): string {
  if (name.endsWith('srcset')) return value.replace(SOURCE_SET_ENTRY, (_, url, rest) => change(url) + rest)
  return name === 'ping' ? value.replace(/\S+/g, (url) => change(url)) : change(value)
}

export function urlsOf(attribute: Pick<Attribute, 'name' | 'value'>): string[] {
  const urls: string[] = []
  mapUrls(attribute, (url) => String(urls.push(url)))
  return urls
}
