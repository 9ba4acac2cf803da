import type { Findings } from '../../../findings.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { indentAt, keptAsComment, opening } from '../../../text/markdown.ts'
import { boxNamed } from '../shortcodes/boxes.ts'

const ATTRIBUTES = /^([ \t>]*)(\{ *(?:[.#][\w-]|[\w-]+=)[^{}\n]*\})[ \t]*$/gm
const ALERT = /^>[ \t]*\[!(\w+)\]([+-]?)[ \t]*(.*)/

/** Hyde reads attributes below a paragraph or a quote. Below any other block they would show as text. */
export function hideBlockAttributes(body: Body, findings: Findings): void {
  const matches = body.matchesOutsideCode(ATTRIBUTES)
  const paragraphs = matches.length > 0 ? body.nodes('paragraph').map(rangeOf) : []
  const formulas = [...body.text.matchAll(/\$\$[^$]*\$\$/g)]
  body.edit(
    matches.flatMap(({ 0: line, 1: before = '', 2: braces = '', index }): Edit[] => {
      const start = index + before.length
      const endsParagraph = paragraphs.some(
        (range) => range.start < index && range.end >= start + braces.length && range.end <= index + line.length,
      )
      const isInFormula = formulas.some((match) => match.index < start && start < match.index + match[0].length)
      if (
        (endsParagraph && !/(^|\n)[ \t>]*:::.*\n$/.test(body.text.slice(Math.max(index - 200, 0), index))) ||
        isInFormula
      )
        return []
      findings.add('note', 'Hyde has no attributes for this kind of block, so they are kept as a comment.', {
        ...body.placeOf(start),
        hint: 'If the block needs them, put it in a <div> that has them.',
      })
      return [{ start, end: start + braces.length, text: keptAsComment(braces) }]
    }),
  )
}

/** An alert with a title, a fold mark or a type that GitHub lacks becomes a container. */
export function convertAlerts(body: Body): void {
  if (!body.text.includes('[!')) return
  body.edit(
    body.nodes('blockquote').flatMap((node): Edit[] => {
      const range = rangeOf(node)
      const [first = '', ...lines] = body.slice(range).split('\n')
      const [, type, fold, title = ''] = ALERT.exec(first) ?? []
      const indent = indentAt(body, range.start)
      if (type === undefined || indent.includes('>')) return []
      if (!fold && !title && /^(note|tip|important|warning|caution)$/i.test(type)) return []
      const label = title || (fold || !boxNamed(type) ? type.charAt(0).toUpperCase() + type.slice(1).toLowerCase() : '')
      const top = fold
        ? opening('details', label, { open: fold === '+' || undefined })
        : opening(boxNamed(type) ?? 'note', label)
      const content = lines.map((line) => line.replace(/^[ \t]*> ?/, indent).replace(/^\s+$/, ''))
      return [
        {
          ...range,
          text: [top, ...content, ...(content.at(-1)?.endsWith('>') ? [''] : []), `${indent}:::`].join('\n'),
        },
      ]
    }),
  )
}

const EXTRAS: [setting: string, expression: RegExp, tag: string][] = [
  ['mark', /(?<!=)==(?=\S)([^=\n]+)(?<=\S)==/g, 'mark'],
  ['insert', /(?<![+\w])\+\+(?=\S)([^+\n]+)(?<=\S)\+\+/g, 'ins'],
  ['superscript', /(?<!\[)\^([^\s^[\]{}$]+)\^/g, 'sup'],
  ['subscript', /(?<!~)~([^\s~/]+)~(?!~)/g, 'sub'],
]

/** Goldmark's `extras`, such as `==marked==`, become HTML. */
export function convertExtras(body: Body, isEnabled: (setting: string) => boolean): void {
  const extras = EXTRAS.filter(([setting]) => isEnabled(setting))
  body.edit(
    extras.flatMap(([, expression, tag]) =>
      body.matchesOutsideCode(expression).map(({ 0: whole, 1: text, index }) => ({
        start: index,
        end: index + whole.length,
        text: `<${tag}>${text}</${tag}>`,
      })),
    ),
  )
}
