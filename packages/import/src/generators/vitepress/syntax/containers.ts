import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { indentAt, opening } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'
import { isInside, unparsedRanges } from '../vue/tags.ts'

const FENCE = /^((?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*)(:{3,})[ \t]*(?:([A-Za-z][\w-]*)(?![^\s{[])([^\n]*))?$/gm
const TAB = /^([ \t>]*)={2,}[ \t]+(\S[^\n]*)$/gm
const BUILT_IN = /^(note|tip|info|important|warning|caution|danger|details|code-group|tabs?|steps|cards?)$/i

interface Fence extends Range {
  colons: string
  name: string | undefined
  title: string
}

interface Container {
  open: Fence
  /** It may be the fence of another container too. */
  close?: Fence
  sharesClose?: boolean
}

function fencesIn(body: Body): Fence[] {
  if (!body.text.includes(':::')) return []
  const unparsed = unparsedRanges(body, false)
  return body
    .matchesOutsideCode(FENCE)
    .filter(({ index }) => !isInside(unparsed, index))
    .map(({ 0: whole, 1: prefix = '', 2: colons = '', 3: name, 4: title = '', index }) => ({
      start: index + prefix.length,
      end: index + whole.length,
      colons,
      name,
      title: title.trim(),
    }))
}

/** In VitePress, a container that lacks its own end stops at the next fence that is long enough, or with its parent. */
function pair(fences: Fence[]): { containers: Container[]; strays: Fence[] } {
  const containers: Container[] = []
  const strays: Fence[] = []
  const waiting: Container[] = []
  for (const fence of fences) {
    if (fence.name !== undefined) {
      if (/(^|\s):::$/.test(fence.title)) continue
      containers.push({ open: fence })
      waiting.push(containers.at(-1) as Container)
      continue
    }
    const exact = waiting.findLastIndex(({ open }) => open.colons === fence.colons)
    const closed = waiting.splice(exact === -1 ? Math.max(waiting.length - 1, 0) : exact)
    if (closed.length === 0) strays.push(fence)
    closed.forEach((container, index) => {
      Object.assign(container, { close: fence, sharesClose: index > 0 })
    })
  }
  for (const container of waiting) {
    const { start, colons } = container.open
    container.close = fences.find((fence) => fence.start > start && !fence.name && fence.colons.length >= colons.length)
    container.sharesClose = true
  }
  return { containers, strays }
}

/** Where Vue's syntax is plain text. */
export function verbatimRanges(body: Body): Range[] {
  if (!body.text.includes('v-pre')) return []
  const containers = pair(fencesIn(body)).containers.filter(({ open }) => open.name === 'v-pre')
  return containers.map(({ open, close }) => ({ start: open.end, end: close?.start ?? body.text.length }))
}

export const containerNames = (body: Body): Set<string | undefined> => new Set(fencesIn(body).map(({ name }) => name))

/** `typedNames` are those that the page had before its components became containers too. */
export function convertContainers(site: Site, body: Body, typedNames: Set<string | undefined>): void {
  completeFences(body)
  const { containers } = pair(fencesIn(body))
  body.edit(
    containers.flatMap(({ open, close }): Edit[] => {
      const { name = '', title } = open
      if (!close || !typedNames.has(name)) return []
      if (name === 'v-pre' || name === 'raw') return [open, close].map((fence) => blanked(body, fence))
      if (name === 'tabs') return tabsOf(body, open, close, containers)
      if (BUILT_IN.test(name)) return [{ ...open, text: body.slice(open).replace(/\s*\{no-title\}/, '') }]
      return site.components.replace(body, { name, args: { title: title || undefined }, open, close })
    }),
  )
}

/** A line between two others stays as a blank one, since the fence parted them. */
function blanked(body: Body, fence: Fence): Edit {
  const line = body.lineAround(fence.start)
  const hasGap = /^\n\n|\n\n$|^\n$/.test(body.text.slice(Math.max(line.start - 2, 0), line.start)) || line.start === 0
  const isWholeLine = (hasGap || body.text.startsWith('\n\n', line.end)) && line.end < body.text.length
  return isWholeLine && line.start === fence.start ? { ...line, end: line.end + 1, text: '' } : { ...fence, text: '' }
}

/** Gives each container an end of its own, at the indentation of its start, and removes the ends of none. */
function completeFences(body: Body): void {
  const { containers, strays } = pair(fencesIn(body))
  const edits = containers.toReversed().flatMap(({ open, close, sharesClose }): Edit[] => {
    const indent = indentAt(body, open.start)
    if (close && !sharesClose) {
      const { start } = body.lineAround(close.start)
      return [{ start, end: close.start, text: indent }]
    }
    const holder =
      indent === ''
        ? undefined
        : body
            .nodes('listItem', 'blockquote')
            .findLast((node) => rangeOf(node).start <= open.start && open.start < rangeOf(node).end)
    const last = close?.end ?? (holder ? rangeOf(holder).end : body.text.trimEnd().length)
    // The end of an inner container goes before the fence that it shared, and that of an outer one after it.
    const isInner =
      close && containers.some((other) => other.close === close && other.open.start < open.start && !other.sharesClose)
    const at = isInner ? body.lineAround(close.start).start - 1 : last
    return [{ start: at, end: at, text: `\n${indent}${open.colons}` }]
  })
  body.edit([...edits, ...strays.map((fence) => blanked(body, fence))])
}

/** The usual plugin for tabs starts each with `== Label`. */
function tabsOf(body: Body, open: Fence, close: Fence, all: Container[]): Edit[] {
  const inner = all.filter((other) => other.open.start > open.start && other.open.start < close.start)
  const marks = [...body.slice({ start: open.end, end: close.start }).matchAll(TAB)]
    .map(({ 0: whole, 1: prefix = '', 2: label = '', index }) => ({
      start: open.end + index + prefix.length,
      end: open.end + index + whole.length,
      label,
    }))
    .filter(
      ({ start }) =>
        !body.isCode(start) && !inner.some((other) => other.open.start < start && start < (other.close?.start ?? 0)),
    )
  if (marks.length === 0) return []
  const indent = indentAt(body, open.start)
  return [
    { ...open, text: `${open.colons} tabs` },
    ...marks.map((mark, index) => ({
      ...mark,
      text: `${index > 0 ? `:::\n${indent}` : ''}${opening('tab', mark.label)}`,
    })),
    { ...close, text: `:::\n${indent}${open.colons}` },
  ]
}
