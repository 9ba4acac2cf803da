import { JsxElement } from '../../../script/index.ts'
import type { Edit } from '../../../text/body.ts'
import { blockEdit, htmlTag, keptAsComment, standsAlone } from '../../../text/markdown.ts'
import { htmlAttributes } from '../react/attributes.ts'
import { type Child, Rendering } from '../react/render.ts'
import { type LinkWriter, toMarkdown } from '../react/to-markdown.ts'
import type { Conversion } from './conversion.ts'
import { isVoid, type Piece } from './elements.ts'
import { isOnlyComments } from './tokens.ts'

/** Text that shows as it is, both in Markdown and in HTML. */
const literalText = (text: string): string =>
  text.replace(/[<&*`[\\|]|\b_|_\b/g, (sign) => ({ '<': '&lt;', '&': '&amp;' })[sign] ?? `&#${sign.charCodeAt(0)};`)

export function toHtml(children: Child[], link: LinkWriter): string {
  const parts = children.map((child) => {
    if (typeof child === 'string') return literalText(child).replaceAll('\n', '&#10;')
    const { tag, props, children: inner } = child
    if (tag === 'include' || tag === 'markdown') return toMarkdown([child], link)
    return htmlTag(tag, htmlAttributes(props, link)) + (isVoid(tag) ? '' : `${toHtml(inner, link)}</${tag}>`)
  })
  return parts.join('')
}

/** Whether some braces were text, or were plainly meant to be, as in `{0,1}` or around a name that nothing declares. */
function isText({ body, scope, dialect }: Conversion, { parent, start }: Piece, code: string): boolean {
  if (/^[\d\s,]*$/.test(code) || (/^[\w-]+$/.test(code) && !scope.isDeclared(code))) return true
  // In MDX 1, Markdown starts again after a blank line.
  return dialect.syntax === 'mdx1' && (!parent || /\n\s*\n/.test(body.text.slice(parent.open.end, start)))
}

/** Puts its value in the place of a `{…}`. */
export function convertExpression(conversion: Conversion, piece: Piece): Edit[] {
  const { body, scope, site } = conversion
  const { start, end, parent } = piece
  const code = body.slice(piece).slice(1, -1)
  const as = (text: string): Edit[] => [{ start, end, text }]
  if (isText(conversion, piece, code)) return []
  if (isOnlyComments(code)) {
    const text = code.replace(/\/\*|\*\/|^\s*\/\//gm, '').replaceAll('-->', '- ->')
    return as(text.trim() === '' ? '' : `<!--${text}-->`)
  }

  const value = scope.evaluate(code, start)
  if (typeof value === 'string') {
    if (/^(style|script)$/.test(parent?.name ?? '')) return as(value)
    return as(literalText(value).replaceAll('\n', /^(pre|code)$/.test(parent?.name ?? '') ? '&#10;' : ' '))
  }
  const rendering = new Rendering(conversion.scripts)
  const children = rendering.render(value)
  const isInHtml = /^[a-z]/.test(parent?.name ?? '')
  const isBlock = !isInHtml && standsAlone(body, piece) && [value].flat().some((item) => item instanceof JsxElement)
  const text = isBlock ? toMarkdown(children, conversion.link) : toHtml(children, conversion.link)
  if (rendering.gaps.length === 0) return isBlock ? [blockEdit(body, piece, text, { apart: true })] : as(text)

  site.findings.add('content', 'Only running the page would give this expression, so it is kept as a comment.', {
    ...body.placeOf(start),
    value: `{${code.trim().replace(/\s+/g, ' ').slice(0, 60)}}`,
    hint: 'Write what it showed.',
  })
  const kept = keptAsComment(body.slice(piece))
  return isBlock ? [blockEdit(body, piece, `${text}\n\n${kept}`, { apart: true })] : as(text + kept)
}
