import { inspect } from 'node:util'
import { edgeGlobals } from 'edge.js'
import { HydeError } from '../../diagnostics/hyde-error.ts'
import { escapeHtml } from '../html/escape.ts'

const { safe, classNames } = edgeGlobals.html
const SafeValue = safe('').constructor as new () => { value: string }

/** A value as a view prints it between `{{{ }}}`. */
export function print(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === undefined || value === null) return ''
  if (value instanceof SafeValue) return print(value.value)
  if (Array.isArray(value)) return value.map(print).join()
  // A plain Date would print in the machine's time zone.
  if (value instanceof Date) return print(value.toJSON())
  if (typeof (value as PromiseLike<unknown>).then === 'function') {
    Promise.resolve(value).catch(() => {})
    throw new HydeError('This prints a promise.', { hint: 'Put await before it: {{{ await page.content() }}}' })
  }
  return String(value)
}

/** A value as a view prints it between `{{ }}`. */
export function printEscaped(value: unknown): string {
  return value instanceof SafeValue ? print(value) : escapeHtml(print(value))
}

export const isAttributeName = (name: string): boolean => /^[^\s"'<>/=]+$/.test(name)

/** Edge's own `html.attrs` does not escape values. */
export function attributes(values: Record<string, unknown>): unknown {
  const written = Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined || value === null || value === false || !isAttributeName(name)) return []
    if (value === true) return name.startsWith('aria-') ? `${name}="true"` : name
    const text = name === 'class' ? classNames(value as string) : [value].flat().map(print).join(' ')
    return name === 'class' && text === '' ? [] : `${name}="${escapeHtml(text)}"`
  })
  return safe(written.join(' '))
}

/** Edge's own `inspect` does not escape keys. */
export const inspectAsHtml = (value: unknown): unknown => safe(`<pre>${escapeHtml(inspect(value, { depth: 4 }))}</pre>`)

/** What `@each` runs over: any iterable, with the keys of a Map or a Collection, or the entries of an object. */
export function entriesOf(list: unknown): Iterable<readonly [unknown, unknown]> {
  if (list === undefined || list === null) return []
  if (list instanceof Promise) {
    list.catch(() => {})
    throw new HydeError('@each was given a promise.', { hint: 'Put await before it: @each(item in await load())' })
  }
  if (!(Symbol.iterator in Object(list))) return Object.entries(list)
  const { entries } = list as { entries?: () => Iterable<[unknown, unknown]> }
  return typeof entries === 'function' && !(list instanceof Set)
    ? entries.call(list)
    : [...(list as Iterable<unknown>)].entries()
}
