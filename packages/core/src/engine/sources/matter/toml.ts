import { createRequire } from 'node:module'
import type * as Toml from 'smol-toml'
import { isRecord } from '../../collection/dot-path.ts'
import { readDate } from '../../collection/read-date.ts'
import type { Warn } from '../../diagnostics/diagnostics.ts'
import { HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import { checkNesting, LIMITS } from '../limits.ts'
import { findTomlKey, positionAt } from './locate.ts'
import type { IsTextKey } from './yaml.ts'

type Table = Record<string, unknown>

const SYNTAX_HINT = 'Write each entry as key = value, with quotes around text. YAML goes between two --- lines.'
// The parser refuses this day, while it takes 30 February for a day in March.
const NO_DAY = '9999-99-99'

/** Parses TOML into the values that the same keys have in YAML: a date is its text, so it keeps its zone. */
export function readToml(text: string, file: string | undefined, isTextKey?: IsTextKey): Table {
  const data = parse(text, file)
  const marked = text.replace(/\d{4}-\d\d-\d\d/g, (day) => (readDate(day) === 'impossible' ? NO_DAY : day))
  if (marked !== text) parse(marked, file)
  checkNesting(data, file)

  const convert = (value: unknown, path: string[]): unknown => {
    if (value instanceof Date) return value.toISOString().replace('.000', '')
    if (typeof value === 'bigint') return String(value)
    if (typeof value === 'number' && isTextKey?.(path.join('.'), value)) return typedNumber(text, path, value)
    if (Array.isArray(value)) return value.map((item) => convert(item, path))
    if (typeof value !== 'object' || value === null) return value
    return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, convert(child, [...path, key])]))
  }
  return convert(data, []) as Table
}

function parse(text: string, file: string | undefined): Table {
  const toml = createRequire(import.meta.url)('smol-toml') as typeof Toml
  try {
    return toml.parse(text, { integersAsBigInt: 'asNeeded', maxDepth: LIMITS.nestingDepth })
  } catch (error) {
    const { line, column } = error as Toml.TomlError
    const [cause = ''] = messageOf(error)
      .replace(/^Invalid TOML document: /, '')
      .split('\n')
    const isDate = cause.startsWith('invalid date')
    throw new HydeError(isDate ? 'This date is impossible, or not written as TOML wants.' : `Invalid TOML: ${cause}.`, {
      file,
      line,
      column,
      hint: isDate ? 'Write a real day like 2024-03-01, or 2024-03-01T09:30:00 with a time.' : SYNTAX_HINT,
    })
  }
}

/** `title = 1.10` is the text `1.10`. */
function typedNumber(text: string, path: string[], value: number): string {
  const [, afterKey = ''] = text.slice(findTomlKey(text, path)).split(/=(.*)/s)
  return afterKey.match(/[+-]?\d[\w.]*/g)?.find((typed) => Number(typed) === value) ?? String(value)
}

/** A key below `[extra]` belongs to that table, so a `draft` that was added at the end hides nothing. */
export function warnOfDraftInTable(data: Table, text: string, file: string | undefined, warn: Warn): void {
  const visit = (value: unknown, path: string[]): void => {
    if (Array.isArray(value)) for (const item of value) visit(item, path)
    if (!isRecord(value)) return
    for (const [key, child] of Object.entries(value)) {
      const isMeantToHide = (/^draft$/i.test(key) && child === true) || (/^published$/i.test(key) && child === false)
      if (!isMeantToHide || path.length === 0 || data[key] === child) {
        visit(child, [...path, key])
        continue
      }
      const place = positionAt(text, findTomlKey(text, [...path, key]) ?? 0)
      // `extra.draft` and `extra = { draft = true }` name their table on the same line, so they are meant.
      if (
        text
          .split('\n')
          [place.line - 1]?.slice(0, place.column - 1)
          .trim() !== ''
      )
        continue
      const message = `"${key}" belongs to the table [${path.join('.')}] here, so the page is published.`
      warn(message, { file, ...place, hint: 'Move the line above the first [table].' })
    }
  }
  visit(data, [])
}
