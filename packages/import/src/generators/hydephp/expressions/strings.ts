import {
  asArray,
  asString,
  atom,
  bound,
  escapeInString,
  type Js,
  literal,
  quote,
  RANK,
  refuse,
  textOf,
} from '../edge/code.ts'

/** Joins values as PHP's `.` does. */
export function concatenated(parts: Js[]): Js {
  const isKnown = ({ constant }: Js): boolean =>
    constant !== undefined && /^(string|number)$/.test(typeof constant.value)
  if (parts.every(isKnown)) return literal(parts.map(({ constant }) => constant?.value).join(''))
  const pieces = parts.map((part) => {
    if (isKnown(part)) return escapeInString(String(part.constant?.value), '`')
    if (part.code.startsWith('`') && part.code.lastIndexOf('`', part.code.length - 2) === 0 && part.code.endsWith('`'))
      return part.code.slice(1, -1)
    return `\${${part.isSure ? part.code : `${bound(part, RANK.comparison)} ?? ''`}}`
  })
  // A dollar sign and a brace from two pieces must not meet, or the text after them would be code.
  const joined = pieces.reduce(
    (text, piece) => text + (text.endsWith('$') && piece.startsWith('{') ? '\\' : '') + piece,
    '',
  )
  return atom(`\`${joined}\``, 'string')
}

export function sprintf([format, ...values]: Js[]): Js {
  let next = 0
  const pieces = (textOf(format) ?? refuse()).split(/(%(?:\d+\$)?[\d.'+-]*[a-z%])/i).map((piece, index) => {
    if (index % 2 === 0 || piece === '%%') return literal(index % 2 === 0 ? piece : '%')
    const [, place, width, decimals] = /^%(?:(\d+)\$)?(?:[sd]|0(\d+)d|\.(\d+)f)$/.exec(piece) ?? refuse()
    const value = values[place ? Number(place) - 1 : next++] ?? refuse()
    if (width) return atom(`${bound(asString(value))}.padStart(${Number(width)}, '0')`, 'string')
    return decimals ? atom(`Number(${value.code}).toFixed(${Number(decimals)})`, 'string') : value
  })
  return concatenated(pieces)
}

const PHP_ONLY = /\\[hRKGQXpP]|\[\[:/

/** A pattern of `preg_`, which must be known now. */
export function regExp(pattern: Js | undefined, flags: string): string {
  const [, , source = '', own = ''] = /^([^\w\s\\])(.*)\1([imsu]*)$/s.exec(textOf(pattern) ?? '') ?? refuse()
  if (PHP_ONLY.test(source)) refuse()
  const converted = source.replace(/\\./g, (pair) => ({ '\\A': '^', '\\z': '$', '\\Z': '$' })[pair] ?? pair)
  try {
    return `new RegExp(${quote(new RegExp(converted, own).source)}, '${own}${flags}')`
  } catch {
    return refuse()
  }
}

export function replaced([search, replacement, subject]: Js[]): Js {
  if (!search || !replacement || !subject) return refuse()
  const text = bound(asString(subject))
  if (search.type !== 'list') return atom(`${text}.split(${search.code}).join(${replacement.code})`, 'string')
  const by = replacement.type === 'list' ? `${bound(replacement)}[index] ?? ''` : replacement.code
  return atom(
    `${bound(asArray(search))}.reduce((result, part, index) => result.split(part).join(${by}), ${text})`,
    'string',
  )
}

export function trimmed(name: string, [subject, letters]: Js[]): Js {
  const set = `[${(textOf(letters) ?? refuse()).replace(/[\\\]^-]/g, '\\$&')}]+`
  const pattern = [name !== 'rtrim' && `^${set}`, name !== 'ltrim' && `${set}$`].filter(Boolean).join('|')
  return atom(`${bound(asString(subject ?? refuse()))}.replace(new RegExp(${quote(pattern)}, 'g'), '')`, 'string')
}

const DATE_LETTERS: Readonly<Record<string, string>> = {
  Y: "year: 'numeric'",
  y: "year: '2-digit'",
  m: "month: '2-digit'",
  n: "month: 'numeric'",
  M: "month: 'short'",
  F: "month: 'long'",
  d: "day: '2-digit'",
  j: "day: 'numeric'",
  D: "weekday: 'short'",
  l: "weekday: 'long'",
}
const ISO_PARTS: Readonly<Record<string, string>> = { 'Y-m-d': '0, 10', H: '11, 13', i: '14, 16', s: '17, 19', c: '0' }

/** A date in one of PHP's formats, which are in English unless they are `isTranslated`. */
export function formattedDate(date: Js, format: Js | undefined, isTranslated = false): Js {
  const language = isTranslated ? 'config.language' : "'en'"
  const dot = `${bound(date)}${date.isSure ? '' : '?'}.`
  const partOf = (piece: string): Js => {
    const part = (code: string): Js => atom(dot + code, 'string', { isSure: date.isSure })
    const [options, range] = [DATE_LETTERS[piece], ISO_PARTS[piece]]
    if (range) return part(`toISOString().slice(${range})`)
    if (piece === 'Y') return part(date.type === 'moment' ? 'getUTCFullYear()' : 'year')
    if (piece === 'jS') return atom(`ordinal(${dot}${date.type === 'moment' ? 'getUTCDate()' : 'day'} ?? 0)`, 'string')
    if (!options) return /^[a-z]$/i.test(piece) ? refuse() : literal(piece.at(-1))
    return part(
      date.type === 'moment'
        ? `toLocaleDateString(${language}, { ${options}, timeZone: 'UTC' })`
        : `format({ ${options} }, ${language})`,
    )
  }
  const parts = ((textOf(format) ?? refuse()).match(/Y-m-d|jS|\\?./gs) ?? []).map(partOf)
  return parts.length === 1 ? { ...(parts[0] as Js), type: 'data' } : concatenated(parts)
}
