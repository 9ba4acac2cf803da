import type { Findings } from '../../../findings.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { indentAt, opening } from '../../../text/markdown.ts'

const FENCE = /^([ \t>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?)(:{3,})[ \t]*([\w-]*)(.*)$/gm
const HYDE_HAS = /^(note|tip|info|important|warning|caution|danger|details|tabs?|code-group|cards?)$/
const OLDER_NAMES: Record<string, string> = { secondary: 'note', success: 'tip' }

/** The coloured box of Hyde that stands for a type of admonition. */
export const boxFor = (type: string): string =>
  HYDE_HAS.test(type) ? type : Object.hasOwn(OLDER_NAMES, type) ? (OLDER_NAMES[type] as string) : 'info'

/** Hyde reads nearly all admonitions as they are. This mends those with a type of the site's own, or without an end. */
export function convertAdmonitions(body: Body, original: string, findings: Findings): void {
  if (!original.includes(':::')) return
  // The other containers were components.
  const typed = new Set(Array.from(original.matchAll(FENCE), (match) => match[3]))
  const edits: Edit[] = []
  const open: { start: number; colons: string }[] = []
  for (const { 0: line, 1: lead = '', 2: colons = '', 3: type = '', 4: rest = '', index } of body.matchesOutsideCode(
    FENCE,
  )) {
    const start = index + lead.length
    if (type === '' && rest.trim() === '') {
      // A longer fence also ends the admonitions inside its own.
      const at = open.findLastIndex((fence) => fence.colons === colons)
      const [own, ...inner] = open.splice(at === -1 ? -1 : at)
      const text = inner.map((fence) => `${fence.colons}\n${indentAt(body, start)}`).join('')
      if (own) edits.push({ start: index, end: start, text: indentAt(body, own.start) + text })
      else edits.push({ start, end: index + line.length, text: '' })
    } else if (type !== '') {
      const box = typed.has(type) ? boxFor(type.toLowerCase()) : type
      const isOwn = box !== type.toLowerCase() && !Object.hasOwn(OLDER_NAMES, type)
      const title = /^\[(.*)\](\{.*\})?\s*$/.exec(rest)?.[1] ?? rest.replace(/^\{.*\}\s*$/, '')
      if (box !== type.toLowerCase()) {
        const text = colons.slice(3) + opening(box, title, { class: isOwn ? type : undefined })
        edits.push({ start, end: index + line.length, text })
      }
      if (isOwn) {
        const hint = 'It has its old type as a class, to style in _media/app.css.'
        const details = { ...body.placeOf(start), value: type, hint }
        findings.add('component', 'An admonition of a type that Hyde lacks is now an "info" box.', details)
      }
      if (!/(^|\s):{3,}\s*$/.test(rest)) open.push({ start, colons })
    }
  }
  // One that is never closed runs to the end of the list item, the quote or the page.
  for (const { start, colons } of open.reverse()) {
    const around = body.nodes('listItem', 'blockquote').map(rangeOf)
    const end = around.findLast((range) => range.start <= start && start < range.end)?.end ?? body.text.trimEnd().length
    edits.push({ start: end, end, text: `\n${indentAt(body, start)}${colons}` })
  }
  body.edit(edits)
}
