import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { indentAt } from '../../../text/markdown.ts'
import { displayed, INTERPOLATION, type Template, valueIn } from '../vue/expressions.ts'

const ALERT = /^(>[ \t]*)\[!(note|tip|important|warning|caution|info|danger)\]([^\n]*)/i
const NEAREST_ALERT: Record<string, string> = { info: 'NOTE', danger: 'CAUTION' }

/** VitePress's alerts may have a title, and two kinds that GitHub's lack. */
export function convertAlerts(body: Body): void {
  if (!body.text.includes('[!')) return
  const edits = body.nodes('blockquote').flatMap((quote): Edit[] => {
    const { start } = rangeOf(quote)
    const [whole, marker, kind = '', typed = ''] =
      ALERT.exec(body.slice({ start, end: body.lineAround(start).end })) ?? []
    if (whole === undefined) return []
    const [title, indent] = [typed.trim(), indentAt(body, start + (marker?.length ?? 0))]
    const first = `${marker}[!${NEAREST_ALERT[kind.toLowerCase()] ?? kind}]`
    const shown = /[*_]/.test(title) ? title : `**${title}**`
    const text = title === '' ? first + typed : `${first}\n${indent}${shown}\n${indent.trimEnd()}`
    return [{ start, end: start + whole.length, text }]
  })
  body.edit(edits)
}

/** A docs page has its contents list beside the text. */
export function removeTocMarks(body: Body): void {
  const marks = body.matchesOutsideCode(/^[ \t]*\[\[toc\]\][ \t]*$\n{0,2}/gim)
  body.edit(marks.map(({ 0: mark, index }) => ({ start: index, end: index + mark.length, text: '' })))
}

/** Takes out of a block, with its closing fence, what Twoslash hides: its settings, and the code that is cut. */
function withoutTwoslashNotes(code: string): string {
  return code
    .replace(/^[\s\S]*\/\/ ?---cut(?:-before)?---\n/, '')
    .replace(/^.*\/\/ ?---cut-start---\n[\s\S]*?\/\/ ?---cut-end---\n/gm, '')
    .replace(/^.*\/\/ ?---cut-after---\n(?:.*\n)*/m, '')
    .replace(/^[ \t]*\/\/(?: @(?!ts-|filename)[a-z]\w+(?::.*)?| +\^[?|^]+)\n/gm, '')
}

export function convertCodeBlocks(template: Template, body: Body): void {
  if (!/-vue\b|twoslash/.test(body.text)) return
  const edits = body.nodes('code').flatMap((node): Edit[] => {
    const range = rangeOf(node)
    const [, first = '', rest = ''] = /^([^\n]*\n)(.*)$/s.exec(body.slice(range)) ?? []
    const place = body.placeOf(range.start)
    if (/^\w+-vue\b/.test(node.lang ?? '')) {
      const code = rest.replace(
        INTERPOLATION,
        (typed, code: string) => displayed(valueIn(template, code, place)) ?? typed,
      )
      return [{ ...range, text: first.replace('-vue', '') + code }]
    }
    const code = /\btwoslash\b/.test(node.meta ?? '') ? withoutTwoslashNotes(rest) : rest
    if (code === rest) return []
    template.site.findings.add('note', 'The lines that Twoslash hid from readers are taken out of this code.', place)
    return [{ ...range, text: first.replace(/ +twoslash\b/, '') + code }]
  })
  body.edit(edits)
}
