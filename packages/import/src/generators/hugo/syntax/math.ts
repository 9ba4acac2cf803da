import { asData, asList, asTexts, isData } from '../../../source/data.ts'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import type { HugoPage } from '../content/page.ts'
import { isOn, valueAt } from '../site/config.ts'

type Delimiters = [open: string, close: string, dollars: string]

const SWITCHES = ['math', 'katex', 'mathjax', 'page.math', 'article.math', 'enablemathjax', 'latex']

/** Without `passthrough`, Markdown takes one of each two backslashes before a script in the browser finds the formulas. */
const AFTER_MARKDOWN: Delimiters[] = [
  ['$$', '$$', '$$'],
  ['\\\\[', '\\\\]', '$$'],
  ['\\\\(', '\\\\)', '$'],
  ['$', '$', '$'],
]

/** Puts formulas between dollars. It tells whether the page has any. */
export function convertMath(page: HugoPage, body: Body): boolean {
  if (!/\$|\\[([]/.test(body.text) && !passthrough(page).some(([open]) => body.text.includes(open))) return false
  const inCode = unwrapCode(page, body)
  const passed = passthrough(page)
  const switches = [page.params, asData(page.language.config.params)].map((params) => valueAt(params, ...SWITCHES))
  const isEnabled = switches.some((value) => isOn(isData(value) ? (value.enable ?? value.enabled) : value))
  const all = passed.length > 0 ? passed : isEnabled && !inCode ? AFTER_MARKDOWN : []
  if (all.length === 0) return inCode || /^\$\$/m.test(body.text)

  const quote = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  // A formula holds no blank line, so an opening mark that is never closed swallows no more than a paragraph.
  const patterns = all.map(
    ([open, close]) => `(?<!\\\\)${quote(open)}((?:[^\\n\`]|\\n(?!\\s*\\n)){1,5000}?)${quote(close)}`,
  )
  const edits = body.matchesOutsideCode(new RegExp(patterns.join('|'), 'g')).flatMap((match): Edit[] => {
    const at = match.findIndex((group, index) => index > 0 && group !== undefined)
    const [open, , dollars] = all[at - 1] as Delimiters
    const typed = match[at] ?? ''
    if (open === '$' && /^\s|\s$/.test(typed)) return []
    const tex =
      passed.length > 0
        ? typed
        : typed.replace(/\\(\\\\\\|\\(?=[{},;!|%#&])|[_*])/g, (_, rest) => (rest.length > 1 ? '\\\\' : rest))
    return [
      {
        start: match.index,
        end: match.index + match[0].length,
        text: dollars + (dollars === '$' ? tex.trim() : tex) + dollars,
      },
    ]
  })
  body.edit(edits)
  return inCode || edits.length > 0 || (isEnabled && /\$\S.*\$/.test(body.text))
}

function passthrough({ language }: HugoPage): Delimiters[] {
  const { enable, delimiters } = asData(valueAt(language.config, 'markup.goldmark.extensions.passthrough'))
  const of = (kind: string, dollars: string): Delimiters[] =>
    asList(asData(delimiters)[kind]).flatMap((pair): Delimiters[] => {
      const [open, close] = asTexts(pair)
      return open && close ? [[open, close, dollars]] : []
    })
  return isOn(enable) ? [...of('block', '$$'), ...of('inline', '$')] : []
}

/** Sites made with blogdown shield their formulas from Markdown by writing them as code. */
function unwrapCode({ language }: HugoPage, body: Body): boolean {
  if (!asTexts(language.config.ignorefiles).some((pattern) => pattern.includes('Rmd'))) return false
  const edits = body.nodes('inlineCode').flatMap((node): Edit[] => {
    const [, block, inline = '', bracketed] = /^(?:\$\$([^$]+)\$\$|\$([^$]+)\$|\\\((.+)\\\))$/.exec(node.value) ?? []
    const tex = (block ?? bracketed ?? inline).trim()
    return tex ? [{ ...rangeOf(node), text: block ? `$$${tex}$$` : `$${tex}$` }] : []
  })
  body.edit(edits)
  return edits.length > 0
}
