import { posix } from 'node:path'
import { asText } from '../../../source/data.ts'
import type { Config } from './config.ts'

const STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
}
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
const DAY_MS = 86_400_000
const NOT_IN_SLUG: Record<string, RegExp> = {
  raw: /\s+/g,
  default: /[^\p{M}\p{L}\p{Nd}]+/gu,
  pretty: /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu,
  ascii: /[^a-z\d]+/gi,
}

/** Letter case is kept. */
export function casedSlug(text: string, mode = 'default'): string {
  const plain = mode === 'latin' ? text.normalize('NFD').replace(/\p{M}/gu, '') : text
  const expression = NOT_IN_SLUG[mode === 'latin' ? 'ascii' : mode]
  return expression instanceof RegExp ? plain.replace(expression, '-').replace(/^-|-$/g, '') : text
}

export const slugOf = (text: string, mode?: string): string => casedSlug(text, mode).toLowerCase()

function styleOf({ values }: Config): string {
  const typed = asText(values.permalink) ?? 'date'
  return Object.hasOwn(STYLES, typed) ? (STYLES[typed] as string) : typed
}

/** Pages and collections take only its ending from the site's `permalink`. */
const suffixOf = (config: Config): string => /(\/|:output_ext)$/.exec(styleOf(config))?.[0] ?? ''

export const collectionTemplate = (config: Config, label: string): string =>
  asText(config.collections.get(label)?.permalink) ??
  (label === 'posts' ? styleOf(config) : `/:collection/:path${suffixOf(config)}`)

export function pageTemplate(config: Config, basename: string, ending: string): string {
  if (!/^\.(x?html|htm)$/.test(ending)) return '/:path/:basename:output_ext'
  return basename === 'index' ? '/:path/' : `/:path/:basename${suffixOf(config)}`
}

export function datePlaceholders(date: string): Record<string, string> {
  const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = date.split(/\D/)
  const time = Date.UTC(Number(year), Number(month) - 1, Number(day))
  const weekday = (new Date(time).getUTCDay() + 6) % 7
  // A week belongs to the year of its Thursday.
  const thursday = new Date(time + (3 - weekday) * DAY_MS)
  const daysInto = (inYear: number, at: number): number => (at - Date.UTC(inYear, 0, 1)) / DAY_MS
  const [monthName = '', dayName = ''] = [MONTHS[Number(month) - 1], WEEKDAYS[weekday]]
  return {
    ...{ year, month, day, hour, minute, second },
    short_year: year.slice(2),
    i_month: String(Number(month)),
    short_month: monthName.slice(0, 3),
    long_month: monthName,
    i_day: String(Number(day)),
    y_day: String(daysInto(Number(year), time) + 1).padStart(3, '0'),
    w_year: String(thursday.getUTCFullYear()),
    week: String(Math.floor(daysInto(thursday.getUTCFullYear(), thursday.getTime()) / 7) + 1).padStart(2, '0'),
    w_day: String(weekday + 1),
    short_day: dayName.slice(0, 3),
    long_day: dayName,
  }
}

export function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

export const encoded = (url: string): string => encodeURI(url).replace(/[#?]/g, encodeURIComponent)

/** The result starts with a slash, and is not percent-encoded. */
export function fillTemplate(template: string, placeholders: Record<string, string>): string {
  const filled = decoded(template.trim()).replace(/:([a-z]+(?:_[a-z]+)*)/g, (typed, name: string) =>
    Object.hasOwn(placeholders, name) ? (placeholders[name] as string) : typed,
  )
  return `/${filled}`.replaceAll('..', '/').replaceAll('./', '').replace(/\/+/g, '/')
}

/** The file that Jekyll writes for a URL. */
export function addressOf(url: string, ending = '.html'): string {
  const path = url.endsWith('/') ? `${url}index` : url
  return posix.join('/', path.endsWith(ending) ? path : path + ending).slice(1)
}

/** A template in Hyde's notation. One with a placeholder that Hyde lacks gives nothing. */
export function patternOf(template: string, label: string): string[] {
  const pattern = `/${template}`
    .replace(/:(title|name)\b/g, ':slug')
    .replace(/:(slugified_)?categories/, ':categories?')
    .replace(':collection', label)
    .replace(':output_ext', '.html')
    .replace(/\/+/g, '/')
    .replace(/(?<!\/|\.html)$/, '.html')
  if (/:(?!(slug|categories|year|month|day|path)\b)/.test(pattern)) return []
  const variants = [pattern.replace(':categories?', ':category?'), pattern.replace(':path', ':identifier')]
  return [...new Set([pattern, ...variants])]
}
