import { parseDate } from '@hyde/core'
import { asText, asTexts } from '../../../source/data.ts'
import { valueAt } from '../site/config.ts'
import { type HugoDate, type HugoPage, nameOf } from './page.ts'

const ALIASES: Record<string, string[]> = {
  publishdate: ['publishdate', 'pubdate', 'published'],
  lastmod: ['lastmod', 'modified'],
  expirydate: ['expirydate', 'unpublishdate'],
}
const DEFAULTS = {
  date: ['date', 'publishdate', 'lastmod'],
  publishdate: ['publishdate', 'date'],
  expirydate: ['expirydate'],
}

const NUMERIC = /^(\d{4}-\d\d-\d\d)(?:[T ]+(\d\d?:\d\d(?::\d\d)?)(?:\.\d+)? ?(Z|[+-]\d\d:?\d\d)?(?: ?[A-Z]{3,5})?)?$/i
const WRITTEN =
  /^(?:[a-z]+, )?(\d\d?)[ -]([a-z]{3})[ -](\d{4})(?: (\d\d:\d\d(?::\d\d)?) ?([+-]\d{4})?(?:[A-Z]{3,5})?)?$/i
const IN_NAME = /^(\d{4}-\d\d-\d\d)(?:.([01]\d|2[0-3])-([0-5]\d)-([0-5]\d))?[ _-]*(.*?)[ _-]*$/

/** Reads the forms of a date that Hugo does. Its `text` is in a form that Hyde reads. */
export function readDate(value: unknown): HugoDate | undefined {
  const typed = asText(value)?.trim() ?? ''
  const [, day = '', month = '', year, ...rest] = WRITTEN.exec(typed) ?? []
  const number = 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(month.toLowerCase()) / 3 + 1
  const [date, time, zone = ''] = year
    ? [`${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`, ...rest]
    : (NUMERIC.exec(typed)?.slice(1) ?? [])
  const local = `${date}T${(time ?? '00:00').replace(/^\d:/, '0$&')}`
  const offset = zone.toUpperCase().replace(/(\d\d):?(\d\d)/, '$1:$2')
  const clock = new Date(`${local}Z`)
  // The year 1 is how Go writes that there is no date.
  if (date === undefined || !(clock.getUTCFullYear() > 1)) return undefined
  const text = parseDate(typed) ? typed : time ? local + offset : date
  return { text, clock, time: Date.parse(local + (offset || 'Z')) }
}

/** One of a page's dates, from where `frontmatter` in the config says. A date in a file's name leaves a slug. */
export function dateOf(page: HugoPage, which: keyof typeof DEFAULTS): { date?: HugoDate; slug?: string } {
  const stated = asTexts(valueAt(page.language.config, `frontmatter.${which}`) ?? ':default')
  const keys = stated
    .map((key) => key.toLowerCase())
    .flatMap((key) => (key === ':default' ? DEFAULTS[which] : key))
    .flatMap((key) => (Object.hasOwn(ALIASES, key) ? (ALIASES[key] ?? []) : key))
  for (const key of keys) {
    const [, day, hour, minute, second, slug] = (key === ':filename' && IN_NAME.exec(nameOf(page))) || []
    const date = readDate(day ? (hour ? `${day}T${hour}:${minute}:${second}` : day) : page.params[key])
    if (date) return { date, slug: slug || undefined }
  }
  return {}
}

const named = (clock: Date, options: Intl.DateTimeFormatOptions): string =>
  clock.toLocaleDateString('en', { ...options, timeZone: 'UTC' })
const padded = (number: number): string => String(number).padStart(2, '0')

/** What a date's token in a permalink stands for. Hugo also takes the parts of Go's layouts, such as `06` and `Jan`. */
export function datePart(token: string, clock: Date = new Date('0001-01-01T00:00:00Z')): string | undefined {
  const [year, month, day] = [clock.getUTCFullYear(), clock.getUTCMonth() + 1, clock.getUTCDate()]
  const parts: Record<string, () => string | number> = {
    year: () => year,
    monthname: () => named(clock, { month: 'long' }),
    month: () => padded(month),
    day: () => padded(day),
    weekdayname: () => named(clock, { weekday: 'long' }),
    weekday: () => clock.getUTCDay(),
    yearday: () => Math.floor((clock.getTime() - Date.UTC(year, 0, 0)) / 86_400_000),
    January: () => named(clock, { month: 'long' }),
    Jan: () => named(clock, { month: 'short' }),
    Monday: () => named(clock, { weekday: 'long' }),
    Mon: () => named(clock, { weekday: 'short' }),
    '2006': () => String(year).padStart(4, '0'),
    '06': () => padded(year % 100),
    '01': () => padded(month),
    '02': () => padded(day),
    '15': () => padded(clock.getUTCHours()),
    '04': () => padded(clock.getUTCMinutes()),
    '05': () => padded(clock.getUTCSeconds()),
    '1': () => month,
    '2': () => day,
  }
  const part = (name: string): string => String(parts[name]?.())
  if (Object.hasOwn(parts, token)) return part(token)
  const written = token.replace(/January|Jan|Monday|Mon|2006|0[12456]|15|[12]/g, part)
  return written === token ? undefined : written
}
