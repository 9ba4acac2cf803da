const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const DAYS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})/,
]
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/
const TIME =
  /^(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]m)) ?(am|pm)? ?(?:z|(?:utc|gmt)?(?:([+-])(\d\d?)(?::?([0-5]\d))?)?)$/

export type DateFault = 'ambiguous' | 'impossible' | 'unreadable'

/** `wallClock` holds the typed digits as if they were UTC. */
export type TypedDate = { wallClock: Date; offsetMinutes: number }

/** Reads the ways in which people type a date. Without a zone it is UTC. */
export function readDate(typed: string): TypedDate | DateFault {
  const text = typed.trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const day = readDay(text)
  if (typeof day === 'string') return day

  const time = day.rest === '' ? [] : TIME.exec(day.rest)
  if (!time) return 'unreadable'
  const [, hours = 0, minutes = 0, seconds = 0, fraction = 0, half, sign, zoneHours = 0, zoneMinutes = 0] = time
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours)
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return 'impossible'
  if (Number(zoneHours) > 14) return 'impossible'

  const milliseconds = Math.floor(Number(`0.${fraction}`) * 1000)
  const wallClock = new Date(Date.UTC(2000, 0, 1, hour, Number(minutes), Number(seconds), milliseconds))
  wallClock.setUTCFullYear(day.year, day.month - 1, day.day)
  if (wallClock.getUTCMonth() !== day.month - 1 || wallClock.getUTCDate() !== day.day) return 'impossible'
  return { wallClock, offsetMinutes: (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) }
}

function readDay(text: string): { year: number; month: number; day: number; rest: string } | DateFault {
  for (const pattern of DAYS) {
    const match = pattern.exec(text)
    if (!match?.groups) continue
    const { year, month = '', day } = match.groups
    const number = /\d/.test(month) ? Number(month) : MONTHS.findIndex((name) => name.startsWith(month)) + 1
    if (number === 0 && !/\d/.test(month)) return 'unreadable'
    return { year: Number(year), month: number, day: Number(day), rest: text.slice(match[0].length) }
  }
  // Even 25/12/2024 is refused: a site that types dates so will soon have one that reads both ways.
  return YEAR_LAST.test(text) ? 'ambiguous' : 'unreadable'
}
