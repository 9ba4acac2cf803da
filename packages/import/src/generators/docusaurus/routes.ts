import { posix } from 'node:path'
import { asText, type Data } from '../../source/data.ts'
import type { Locale, Site } from './site.ts'

// A route is a path as Docusaurus has it, without the base path and the locale, such as `/docs/intro`.

export const joinRoute = (...parts: string[]): string => posix.join('/', ...parts)

/** The route below which a content plugin publishes. */
export const routeBaseOf = ({ routeBasePath }: Data, usual: string): string =>
  joinRoute(typeof routeBasePath === 'string' ? routeBasePath : usual, '.')

/** As a browser reads a relative link. */
export const resolveRoute = (from: string, link: string): string =>
  link.startsWith('/') ? link : posix.join(from.replace(/[^/]*$/, ''), /(^|\/)\.\.?$/.test(link) ? `${link}/` : link)

/** The route as the site's own links spelled it. */
export function withTrailingSlash({ config }: Site, route: string): string {
  if (typeof config.trailingSlash !== 'boolean' || route === '/' || route === '/404.html') return route
  return route.replace(/\/?$/, config.trailingSlash ? '/' : '')
}

export const inLocale = ({ language }: Locale, route: string): string => (language ? `/${language}${route}` : route)

/** The file that Docusaurus wrote for a route. */
export function addressOf(site: Site, locale: Locale, route: string): string {
  const path = inLocale(locale, withTrailingSlash(site, decoded(route))).slice(1)
  if (/\.html?$/i.test(path)) return path
  return site.config.trailingSlash === false && route !== '/' ? `${path}.html` : posix.join(path, 'index.html')
}

export function decoded(path: string): string {
  try {
    return decodeURI(path)
  } catch {
    return path
  }
}

const WORD =
  /\d*(?:1st|2nd|3rd|(?![123])\dth)(?![a-z\d])|\d+|[A-Z]+(?![a-z])(?!(?![\0-\x7f])\p{L})|[A-Z]?(?:[a-z]|[^\0-\xbf\u2000-\u206f\s×÷])+|[A-Z]/gu
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  þ: 'th',
  ı: 'i',
}

/** The last part of a tag's or an author's address, as Lodash's `kebabCase` makes it. */
export function kebabCase(name: string): string {
  const plain = name.replace(/[À-ſ]/g, (letter) => PLAIN_LETTERS[letter.toLowerCase()] ?? letter.normalize('NFD'))
  const words = plain.replace(/['’]|[\u0300-\u036f]/g, '').match(WORD) ?? []
  return words.join('-').toLowerCase()
}

export const basePathOf = ({ config }: Site): string => joinRoute(asText(config.baseUrl) ?? '', '/')

/** With the base path, and no slash at its end. */
export function siteUrlOf(site: Site): string | undefined {
  const url = asText(site.config.url)?.replace(/\/+$/, '')
  return url && /^https?:\/\//.test(url) ? url + basePathOf(site).slice(0, -1) : undefined
}
