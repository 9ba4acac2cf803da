import { posix } from 'node:path'
import type { Context } from 'liquidjs'
import type { Body, Edit } from '../../../text/body.ts'
import { destination, keptAsComment, standsAlone } from '../../../text/markdown.ts'
import type { PostLists } from '../post-lists.ts'
import { ownLinkShortener, startsUrl } from './own-links.ts'
import type { Run } from './run.ts'
import { isInCode, roomForComments } from './surroundings.ts'
import type { Templates } from './templates.ts'
import { endsOf, type Token, tokensOf, type Unit } from './tokens.ts'
import { withoutSpareLines } from './whitespace.ts'

/** What one piece of Liquid gave. */
export interface Expanded extends Unit {
  text: string
  /** Set if it listed posts, and is now a live list with these arguments. */
  list?: Record<string, string | number>
  variables: Set<string>
  linked?: Run['linked']
}

const SITE_PREFIX = /^site\.(url|baseurl|github\.url|production_url)$|^(BASE_PATH|base_path|root_url)$/

/** Replaces each piece of Liquid in a body with what it gave, and leaves the text between as it is. */
export function expandLiquid(body: Body, run: Run, templates: Templates, lists: PostLists): Expanded[] {
  const tokens = tokensOf(body.text)
  if (tokens.length === 0) return []
  const ends = endsOf(tokens)
  const units: Expanded[] = []
  const read = new Set<string>()
  const hasRoom = roomForComments(body, tokens)
  templates.within(run, (context) => {
    for (let index = 0; index < tokens.length; index++) {
      const first = tokens[index] as Token
      const end = first.name === 'raw' ? index : (ends.get(index) ?? index)
      const last = tokens[end] as Token
      const unit = { first, last, start: first.start, end: last.end }
      Object.assign(run, {
        place: body.placeOf(first.start),
        variables: new Set(),
        linkedPosts: new Set(),
        linked: undefined,
      })
      const text = textOf(body, unit, templates, context, hasRoom)
      for (const name of run.variables) read.add(name)
      const outcome = { variables: run.variables, linked: run.linked }
      if (text !== undefined) {
        units.push({ ...unit, ...outcome, text, list: lists.recognise(body, unit, run, read) })
        index = end
        continue
      }
      // What a condition or a plugin's tag encloses is still worth showing. The body of a loop is not.
      const kept = /^(for|tablerow|capture)$/.test(first.name ?? '') ? unit : { ...unit, last: first, end: first.end }
      const comment = hasRoom(first.start) ? keptAsComment(body.slice(kept)) : ''
      units.push({ ...kept, ...outcome, text: body.isCode(first.start) ? body.slice(kept) : comment })
      if (kept === unit) index = end
    }
  })
  const edits = lists.place(body, units, read)
  body.edit(withoutSpareLines(body, withOwnLinks(body, edits, templates)))
  return units
}

/** Gives nothing if it cannot be worked out. */
function textOf(
  body: Body,
  unit: Unit,
  templates: Templates,
  context: Context,
  hasRoom: (offset: number) => boolean,
): string | undefined {
  const { first, last } = unit
  const typed = body.slice(unit)
  const report = (message: string, hint: string): void =>
    templates.report('content', message, body.slice(first).slice(0, 100), hint)
  if (first.name === 'raw' || first.name === 'endraw') return ''
  if (first.name === 'comment')
    return unpublished(body, unit, body.text.slice(first.end, Math.max(first.end, last.start)), templates)
  try {
    const text = templates.render(typed, context)
    if (first.name !== undefined || text !== '' || SITE_PREFIX.test(first.args)) return text
    if (templates.evaluate(first.args, context) != null) return text
    const name = /^[\w-]*/.exec(first.args)?.[0] ?? ''
    if (/^(site|page|layout|paginator)$/.test(name) || name in context.bottom() || !hasRoom(unit.start)) {
      if (!templates.run.variables.has('paginator'))
        report('This variable has no value, so it is gone.', 'If a theme or a plugin gave it one, type that in.')
      return text
    }
    if (!isInCode(body, unit.start) && !/[\\^]/.test(body.slice(body.lineAround(unit.start))))
      throw new Error('Unknown variable')
  } catch {
    if (first.name !== undefined || !(isInCode(body, unit.start) || /[\\^]/.test(typed))) {
      if (hasRoom(unit.start))
        report(
          'This Liquid cannot be worked out, so it is kept as a comment.',
          'Search for "hyde-import", and write what it stood for.',
        )
      else report('This Liquid in a tag or a link cannot be worked out, so it is gone.', 'Type in what it stood for.')
      return undefined
    }
  }
  const message = 'Jekyll took these braces in code or a formula for Liquid, and hid them. They now show.'
  templates.report('note', message, typed.slice(0, 100), 'Remove them if they were meant to be hidden.')
  return typed
}

/** An HTML comment would publish the text. A link definition that nothing uses does not. */
function unpublished(body: Body, unit: Unit, text: string, { run, report }: Templates): string {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
  if (lines.length === 0) return ''
  const startsBlock = /(^|\n[ \t]*\n)$/.test(
    body.text.slice(Math.max(unit.start - 20, 0), unit.start).replace(/^\n$/, ''),
  )
  if (run.entry.format === 'markdown' && startsBlock && standsAlone(body, unit) && !body.isCode(unit.start))
    return `${lines.map((line) => `[//]: # (${line.replace(/[\\()]/g, '\\$&')})`).join('\n')}`
  report(
    'note',
    'This Liquid comment is gone, since as an HTML comment it would be published.',
    lines.join(' ').slice(0, 100),
    'It is still in the old file.',
  )
  return ''
}

/** Outputs that touch are read as one, since `{{ site.url }}{{ site.baseurl }}{% link a.md %}` is one address. */
function withOwnLinks(body: Body, units: Expanded[], { site }: Templates): Edit[] {
  const joined: Expanded[] = []
  for (const unit of units) {
    const previous = joined.at(-1)
    const isOutput = ({ first }: Unit): boolean => /^(link|post_url|)$/.test(first.name ?? '')
    if (previous?.end === unit.start && isOutput(previous) && isOutput(unit))
      joined[joined.length - 1] = { ...unit, start: previous.start, text: previous.text + unit.text }
    else joined.push(unit)
  }
  const shorten = ownLinkShortener(site.config)
  return joined.map(({ start, end, text, first, linked }) => {
    const [before, after] = [body.text.slice(Math.max(start - 20, 0), start), body.text.slice(end, end + 1)]
    if (
      !/^(link|post_url)$/.test(first.name ?? '') ||
      linked?.format !== 'markdown' ||
      !startsUrl(before) ||
      !/^[)#\s"']?$/.test(after)
    )
      return { start, end, text: shorten(text, before, after) }
    const path = posix.relative(`/${posix.dirname(body.file)}`, `/${linked.source}`)
    return {
      start,
      end,
      text:
        destination(path) === path ? path : encodeURI(path).replace(/[()]/g, (sign) => (sign === '(' ? '%28' : '%29')),
    }
  })
}
