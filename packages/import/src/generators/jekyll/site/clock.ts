import { parseDate } from '@hyde/core'

const DAY = /(\d{4})[-/.](\d\d?)[-/.](\d\d?)/
const TIME = /^\D{1,3}(\d\d?):(\d\d?)(?::(\d\d?))?(?:\.\d+)? ?([ap]m)?/i
const ZONE = /(?:([+-])(\d\d?):?(\d\d)?|(z|utc|gmt)|\b([ecmp])([sd])t)$/i
const AMERICAN_HOURS: Record<string, number> = { e: -5, c: -6, m: -7, p: -8 }
const MINUTE = 60_000

/** Reads dates as Ruby does, and gives them in the site's time zone, as in `2024-03-01T09:00:00+09:00`. */
export class Clock {
  readonly #format: Intl.DateTimeFormat | undefined
  readonly isZoneUnknown: boolean = false

  /** Without a zone, Jekyll takes the machine's, which on a build server is UTC. */
  constructor(timeZone: string | undefined) {
    try {
      if (timeZone) this.#format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
    } catch {
      this.isZoneUnknown = true
    }
  }

  at(time: number): string {
    const offset = this.#offsetAt(time)
    const hours = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)
    return `${new Date(time + offset * MINUTE).toISOString().slice(0, 19)}${offset < 0 ? '-' : '+'}${hours}`
  }

  /** To YAML, a time with seconds and no zone is in UTC. In quotes it is text, which Ruby reads as local time. */
  read(typed: string, { isTimestamp = false } = {}): string | undefined {
    const text = typed.trim()
    const day = DAY.exec(text) ?? DAY.exec(parseDate(text)?.toISOString() ?? '')
    if (!day) return undefined
    const rest = DAY.test(text) ? text.slice(day.index + day[0].length) : text.replace(/^.*?(?= \d\d?:\d\d)|.*/, '')
    const [time, hours = 0, minutes = 0, seconds, half] = TIME.exec(rest) ?? []
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
    const [year, month, date] = day.slice(1).map(Number) as [number, number, number]
    if (month < 1 || month > 12 || date < 1 || date > 31) return undefined
    const wallClock = Date.UTC(year, month - 1, date, hour, Number(minutes), Number(seconds ?? 0))
    const isUtc = isTimestamp && seconds !== undefined && time === rest && !half
    const offset = time && (offsetIn(rest.slice(time.length).trim()) ?? (isUtc ? 0 : undefined))
    if (typeof offset === 'number') return this.at(wallClock - offset * MINUTE)
    return this.at(wallClock - this.#offsetAt(wallClock - this.#offsetAt(wallClock) * MINUTE) * MINUTE)
  }

  #offsetAt(time: number): number {
    return (this.#format && offsetIn(this.#format.format(time).replace(/(:\d\d):\d\d$/, '$1'))) ?? 0
  }
}

/** In minutes. */
function offsetIn(text: string): number | undefined {
  const [zone, sign, hours, minutes = 0, utc, american = '', season = ''] = ZONE.exec(text) ?? []
  if (zone === undefined) return undefined
  if (utc) return 0
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
  return ((AMERICAN_HOURS[american.toLowerCase()] ?? 0) + (/d/i.test(season) ? 1 : 0)) * 60
}
