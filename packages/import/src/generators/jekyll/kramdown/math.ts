import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { standsAlone } from '../../../text/markdown.ts'

/** kramdown writes all formulas with `$$`, and centres only one that stands alone. Gives whether there was any. */
export function convertMath(body: Body): boolean {
  if (!/\$\$|\\\\[([]/.test(body.text)) return false
  const html = body.nodes('html').map(rangeOf)
  const isText = (offset: number): boolean => !html.some(({ start, end }) => start <= offset && offset < end)
  const dollars = body
    .matchesOutsideCode(/(?<!\\)\$\$/g)
    .map(({ index }) => index)
    .filter(isText)
  const edits: Edit[] = []
  for (let index = 0; index + 1 < dollars.length; index++) {
    const range = { start: dollars[index] as number, end: (dollars[index + 1] as number) + 2 }
    const tex = withKnownCommands(body.slice(range).slice(2, -2))
    const isCentred = standsAlone(body, range)
    if (tex.trim() === '' || (!isCentred && /\n\s*\n/.test(tex))) continue
    const isEnvironment = /\\begin\{(align|equation|gather|eqnarray|multline)\*?\}/.test(tex) || /^ *\n/.test(tex)
    const isListItem = /[-+*.)] +$/.test(body.text.slice(body.lineAround(range.start).start, range.start))
    const isInline = !isEnvironment && (!isCentred || isListItem)
    edits.push({ ...range, text: isInline ? inline(body, range, tex) : `$$${tex.replace(/\n\s*\n/g, '\n')}$$` })
    index++
  }
  // These reach MathJax as `\(` and `\[`, once Markdown has taken one backslash.
  for (const match of body.matchesOutsideCode(/\\\\\((.+?)\\\\\)|\\\\\[((?:.|\n(?!\n))+?)\\\\\]/g)) {
    const range = { start: match.index, end: match.index + match[0].length }
    const tex = (match[1] ?? match[2] ?? '').replace(/\\([\\_*{}|])/g, '$1')
    if (isText(range.start)) edits.push({ ...range, text: match[1] ? inline(body, range, tex) : `$$${tex}$$` })
  }
  body.edit(edits)
  return edits.length > 0
}

/** With backticks, where Hyde could take the dollars for money. */
function inline(body: Body, { start, end }: Range, tex: string): string {
  const formula = tex.trim().replace(/\\$/, '\\ {}')
  const touchesWord = /[\w$]/.test(body.text.charAt(start - 1) + body.text.charAt(end))
  const readsAsProse = !/[\\^_{=]/.test(formula) && /[a-z]{2}|^[^a-z]*$/i.test(formula)
  return (touchesWord || readsAsProse || formula.includes('$')) && !formula.includes('`')
    ? `$\`${formula}\`$`
    : `$${formula}$`
}

/** To kramdown, `$a\_1$` was text, from which it took the backslashes before MathJax saw it. */
export function unescapeDollarMath(body: Body): void {
  const formulas = /\\[_*]|\\\\[{}]/.test(body.text)
    ? body.matchesOutsideCode(/(?<![\\$])\$(?![\s$`])[^$\n]*[^$\s\\]\$(?![\d$])/g)
    : []
  const escaped = formulas.filter(([tex]) => /\\[_*]|\\\\[{}]/.test(tex) && !/\\(text|math)\w*\{[^}]*\\_/.test(tex))
  body.edit(
    escaped.map(({ 0: tex, index }) => ({
      start: index,
      end: index + tex.length,
      text: tex.replace(/\\([\\_*])/g, '$1'),
    })),
  )
}

/** MathJax has these two, and Temml has only their equals. */
const withKnownCommands = (tex: string): string =>
  tex
    .replace(/\\mbox\b/g, '\\text')
    .replace(/\\DeclareMathOperator(\*?)\{(\\\w+)\}\{([^{}]*)\}/g, '\\newcommand{$2}{\\operatorname$1{$3}}')
