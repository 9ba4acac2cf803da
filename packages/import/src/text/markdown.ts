import { escapeHtml } from '@hyde/core'
import type { Body, Edit, Range } from './body.ts'

// Writes Hyde's syntax.

export type Arguments = Record<string, string | number | boolean | undefined>

/** What may stand before a block on its line: indentation, and the markers of quotes and lists. */
const BLOCK_PREFIX = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*/

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ').trim()

/** Text that Markdown shows as it is. */
export const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<{$~|]|&(?=#?\w+;)/g, '\\$&')

/** A link's destination, in brackets if it needs them. */
export const destination = (url: string): string =>
  /[\s()<>]|^$/.test(url) ? `<${url.replace(/[<>\n]/g, encodeURI)}>` : url

/** A code block whose fence is longer than any in the code. */
export function codeBlock(code: string, info = ''): string {
  const longest = (code.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = info.includes('`') ? '~'.repeat(longest + 5) : '`'.repeat(longest + 1)
  return `${fence}${oneLine(info)}\n${code.replace(/\n$/, '')}\n${fence}`
}

/** The first line of a container, such as `::: tip Title {id="a"}`. The title is Markdown. */
export function opening(name: string, title = '', args: Arguments = {}): string {
  const pairs = Object.entries(args).flatMap(([key, value]) => {
    if (value === undefined) return []
    const text = oneLine(String(value))
    // Arguments have no escapes.
    const quoted = !text.includes('"')
      ? `"${text}"`
      : !text.includes("'")
        ? `'${text}'`
        : `"${text.replaceAll('"', '”')}"`
    return [`${argumentName(key)}=${quoted}`]
  })
  return [':::', name, oneLine(title), pairs.length > 0 && `{${pairs.join(' ')}}`].filter(Boolean).join(' ')
}

export const argumentName = (key: string): string => key.replace(/[^\w-]+/g, '-').replace(/^(?![a-z])/i, 'arg')

/** A whole container. The blank lines keep its fences apart from HTML in it. */
export function container(name: string, content: string, title = '', args: Arguments = {}): string {
  const inner = content.replace(/^\s*\n|\s+$/g, '')
  const gap = /^\s*<|>$/m.test(inner) ? '\n' : ''
  return inner === '' ? `${opening(name, title, args)} :::` : `${opening(name, title, args)}\n${inner}\n${gap}:::`
}

/** Keeps what could not be converted, in a form that readers do not see and a search for `hyde-import` finds. */
export const keptAsComment = (original: string): string =>
  `<!-- hyde-import: ${original
    .trim()
    .replace(/--(?=!?>)/g, '- -')
    .replace(/\n\s*\n/g, '\n')} -->`

/** An opening tag. `true` is an attribute without a value. */
export function htmlTag(name: string, attributes: Arguments = {}): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined || value === false) return []
    return [value === true ? ` ${key}` : ` ${key}="${escapeHtml(oneLine(String(value)))}"`]
  })
  return `<${name}${written.join('')}>`
}

/** Whether a range has its lines to itself, but for the markers of lists and quotes. */
export function standsAlone(body: Body, { start, end }: Range): boolean {
  const before = body.text.slice(body.lineAround(start).start, start)
  const after = body.text.slice(end, body.lineAround(end).end)
  return BLOCK_PREFIX.exec(before)?.[0] === before && after.trim() === ''
}

/** What a further line needs before it, to stay in the lists and quotes of the line that holds an offset. */
export function indentAt(body: Body, offset: number): string {
  const [prefix = ''] = BLOCK_PREFIX.exec(body.text.slice(body.lineAround(offset).start, offset)) ?? []
  return prefix.replace(/[^\s>]/g, ' ')
}

/**
 * An edit that puts a block in the place of a range. The block gets lines of its own, and stays in the list or quote. With
 * `apart`, blank lines part it from its neighbours, as HTML needs.
 */
export function blockEdit(body: Body, range: Range, block: string, { apart = false }: { apart?: boolean } = {}): Edit {
  const indent = indentAt(body, range.start)
  const [first, last] = [body.lineAround(range.start), body.lineAround(range.end)]
  const before = body.text.slice(first.start, range.start)
  const after = body.text.slice(range.end, last.end)
  const lineAt = (offset: number): string =>
    offset < 0 || offset > body.text.length ? '' : body.slice(body.lineAround(offset)).replace(/^[\s>]*/, '')
  const [above, below] = [lineAt(first.start - 1), lineAt(last.end + 1)]

  // Right below a line of HTML, anything is HTML.
  const needsGap = before === indent && above !== '' && (apart || above.startsWith('<') || above.endsWith('>'))
  const lead = before.length > indent.length ? '\n\n' : needsGap ? '\n' : ''
  const trail = after.trim() !== '' ? '\n\n' : apart && below !== '' ? '\n' : ''
  const text = (lead + block + trail).replace(/\n(?=(\n)?)/g, (_, blank) => `\n${blank ? indent.trimEnd() : indent}`)
  return { start: range.start, end: range.end + (after.length - after.trimStart().length), text }
}

/** Takes the indentation that all lines share off them. */
export function dedent(text: string): string {
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? []
  const shared = indents.reduce((least, indent) => Math.min(least, indent.length), Infinity)
  return shared > 0 && shared < Infinity ? text.replace(new RegExp(`^[ \\t]{1,${shared}}`, 'gm'), '') : text
}
