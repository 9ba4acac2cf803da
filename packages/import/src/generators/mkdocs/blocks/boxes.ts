import { type Arguments, opening } from '../../../text/markdown.ts'
import { type Line, trimmed } from './lines.ts'

/** Hyde's box for each type of admonition, by its colour and its meaning. Any other type is a note. */
const TYPES: Record<string, string[]> = {
  info: ['info', 'todo', 'abstract', 'summary', 'tldr', 'question', 'help', 'faq'],
  tip: ['tip', 'hint', 'success', 'check', 'done'],
  important: ['important'],
  warning: ['warning', 'warn', 'attention'],
  caution: ['caution'],
  danger: ['danger', 'error', 'failure', 'fail', 'missing', 'bug'],
}

/** Lines that would run into a container's fence: code, HTML, tables, definitions, quotes and other fences. */
const NEEDS_ROOM = /^\s*$|^(\s{4}|\s*[<:>]|\[[^\]]*\]:|\*\[)|\|/

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()

/** A container in the place of a line, around lines that are converted already. */
export function box(line: Line, content: Line[], name: string, title = '', args: Arguments = {}): Line[] {
  const inner = trimmed(content)
  const first = opening(name, title, args).replace(/ \{open="true"\}$/, ' {open}')
  const end = inner.at(-1)?.at
  if (end === undefined) return [{ at: line.at, text: `${first} :::` }]
  const gap = inner.some(({ text }) => NEEDS_ROOM.test(text)) ? [''] : []
  return [
    ...[first, ...gap].map((text) => ({ at: line.at, text })),
    ...inner,
    ...[...gap, ':::'].map((text) => ({ at: end, text })),
  ]
}

/** A type that Hyde has under another name keeps its own as the title. */
export function admonitionBox(line: Line, content: Line[], type: string, title?: string): Line[] {
  const name = Object.keys(TYPES).find((each) => TYPES[each]?.includes(type.toLowerCase())) ?? 'note'
  return box(line, content, name, title || (name === type.toLowerCase() ? '' : capitalized(type)))
}

export const detailsBox = (line: Line, content: Line[], title: string, isOpen: boolean): Line[] =>
  box(line, content, 'details', title, isOpen ? { open: true } : {})

/** Containers side by side in one more, as tabs and cards are. */
export function groupBox(line: Line, name: string, members: Line[][]): Line[] {
  const end = members.at(-1)?.at(-1)?.at ?? line.at
  return [{ at: line.at, text: opening(name) }, ...members.flat(), { at: end, text: ':::' }]
}
