import { escapeHtml } from '@hyde/core'
import { Unknown } from '../../../script/index.ts'
import { asData, isData } from '../../../source/data.ts'
import { Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import type { Attribute } from '../../../text/html.ts'
import { escapeMarkdown, indentAt, keptAsComment, standsAlone } from '../../../text/markdown.ts'
import { convertAttributes, wholeLine, withoutAttribute } from './attributes.ts'
import { displayed, INTERPOLATION, isKnown, reportDynamic, type Template, valueIn } from './expressions.ts'
import { attributeNamed, type Element, elementsIn, htmlBlocks, isInside, unparsedRanges } from './tags.ts'

const HAS_VUE_SYNTAX = /\{\{|\s(v-[a-z]|[:@][\w.-]+=)|\/>/
const MAX_COPIES = 5000

/** Writes out what Vue would have made of interpolations and directives, wherever the values are known. */
export function renderTemplate(template: Template, body: Body, verbatim: Range[], room = { copies: MAX_COPIES }): void {
  if (!HAS_VUE_SYNTAX.test(body.text)) return
  const skipped = [...verbatim, ...unparsedRanges(body, template.hasMath)]
  const elements = elementsIn(body, skipped)
  const edits: Edit[] = []
  // Whether a branch of the `v-if` that ends at an offset has been shown.
  const branches = new Map<number, boolean>()
  let done = 0
  for (const element of elements) {
    const { open, whole } = element
    if (open.start < done) continue
    const [pre, loop] = [attributeNamed(open, /^v-pre$/), attributeNamed(open, /^v-for$/)]
    const replacement = pre
      ? withoutAttribute(body, pre)
      : loop
        ? { ...whole, text: repeated(template, body, element, loop, room) }
        : isShown(template, body, element, branches)
          ? undefined
          : { ...whole, text: '' }
    const isLineGone = !pre && replacement?.text === '' && standsAlone(body, whole)
    if (replacement) edits.push(isLineGone ? wholeLine(body, whole) : replacement)
    else edits.push(...convertAttributes(template, body, element))
    skipped.push(replacement ? whole : open)
    if (replacement) done = whole.end
  }
  body.edit([...edits, ...interpolations(template, body, skipped)])
}

/** An element whose condition is unknown is shown, so that its text is not lost. */
function isShown(template: Template, body: Body, { open, whole }: Element, branches: Map<number, boolean>): boolean {
  const condition = attributeNamed(open, /^v-(if|else-if|else|show)$/)
  if (!condition) return true
  const place = body.placeOf(open.start)
  const isTaken = condition.name.startsWith('v-else') && branches.get(body.text.slice(0, open.start).trimEnd().length)
  const value = isTaken ? false : condition.name === 'v-else' || valueIn(template, condition.value, place)
  const isCertain = isKnown(value) || isData(value) || Array.isArray(value)
  if (!isCertain)
    template.site.findings.add('content', 'Only Vue could work out this condition, so its element is always shown.', {
      ...place,
      value: condition.value,
      hint: 'Delete the element if readers should not see it.',
    })
  branches.set(whole.end, Boolean(isTaken || (isCertain && value)))
  return Boolean(value)
}

function repeated(template: Template, body: Body, element: Element, loop: Attribute, room: { copies: number }): string {
  const { whole } = element
  const place = body.placeOf(whole.start)
  const [, names = '', list = ''] = /^\s*\(?(.*?)\)?\s+(?:in|of)\s+(.*)$/s.exec(loop.value) ?? []
  const value = valueIn(template, list, place)
  const rows = rowsOf(value)
  room.copies -= rows?.length ?? 0
  if (!rows || room.copies < 0) {
    reportDynamic(template, body.slice(loop), place)
    return keptAsComment(body.slice(whole))
  }
  if (!/^\d+$/.test(list))
    template.site.findings.add('note', 'This loop is written out, so it no longer follows its data.', place)
  const cut = withoutAttribute(body, loop)
  const text = body.text.slice(whole.start, cut.start) + body.text.slice(cut.end, whole.end)
  const copies = rows.map((row) => {
    const variables = template.scripts.scopeOf(`const [${names}] = $row`, place, { $row: row })
    const copy = new Body(body.file, text, place.line)
    renderTemplate({ ...template, scope: { ...template.scope, ...variables } }, copy, [], room)
    return copy.text
  })
  return copies.filter(Boolean).join(standsAlone(body, whole) ? `\n${indentAt(body, whole.start)}` : '')
}

/** The values that `v-for` gives its variables in each round. */
function rowsOf(value: unknown): unknown[][] | undefined {
  if (Array.isArray(value))
    return value.some((item) => item instanceof Unknown) ? undefined : value.map((item, index) => [item, index])
  if (typeof value === 'number') return Array.from({ length: Math.min(value, MAX_COPIES + 1) }, (_, at) => [at + 1, at])
  if (!isData(value) && value != null) return undefined
  return Object.entries(asData(value)).map(([key, item], index) => [item, key, index])
}

function interpolations(template: Template, body: Body, skipped: Range[]): Edit[] {
  if (!body.text.includes('{{')) return []
  const [blocks, html] = [body.nodes('code').map(rangeOf), htmlBlocks(body)]
  return [...body.text.matchAll(INTERPOLATION)].flatMap(({ 0: typed, 1: code = '', index }): Edit[] => {
    if (isInside(skipped, index) || isInside(blocks, index)) return []
    const [range, place] = [{ start: index, end: index + typed.length }, body.placeOf(index)]
    const value = valueIn(template, code, place)
    const text = displayed(value)
    // Newer versions of VitePress leave inline code alone, so there only a page's own values are filled in.
    if (body.isCode(index)) return text && /^\s*[$a-z]/i.test(code) ? [{ ...range, text }] : []
    if (text === undefined) reportDynamic(template, typed, place)
    const escaped = isInside(html, index) ? escapeHtml : escapeMarkdown
    return [{ ...range, text: text === undefined ? keptAsComment(typed) : escaped(text.replace(/\s*\n\s*/g, ' ')) }]
  })
}
