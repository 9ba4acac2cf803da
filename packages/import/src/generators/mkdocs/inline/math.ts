import { asData, asList, asText } from '../../../source/data.ts'
import type { Body, Edit } from '../../../text/body.ts'
import type { Config } from '../config.ts'
import { withoutCode } from './prose.ts'

const EXTENSIONS = ['pymdownx.arithmatex', 'mdx_math', 'markdown_katex']
const FORMULA = new RegExp(
  [
    String.raw`\\[\\$]`,
    String.raw`\$\$(?:[^$]|\$(?!\$))+?\$\$`,
    String.raw`\$(?!\s)(?:\\.|[^\\$\n]|\n(?!\s*\n))+?(?<!\s)\$`,
    String.raw`\\\((?<inline>(?:\\[^()]|[^\\\n]|\n(?!\s*\n))+?)\\\)`,
    String.raw`(?<=^[ \t>]*)\\\[(?<display>(?:\\[^[\]]|[^\\])+?)\\\](?=[ \t]*$)`,
    String.raw`(?<=^[ \t>]*)\\begin\{(?<environment>[a-z]+\*?)\}[\s\S]+?\\end\{\k<environment>\}`,
  ].join('|'),
  'gm',
)

export const hasMath = ({ extensions, data }: Config): boolean =>
  EXTENSIONS.some((name) => extensions.has(name)) ||
  asList(data.extra_javascript).some((script) => /mathjax|katex/i.test(asText(asData(script).path ?? script) ?? ''))

/** Hyde reads formulas between dollar signs. Arithmatex also takes `\(…\)`, `\[…\]` and a bare environment. */
export function convertMath(body: Body): void {
  if (!/\\[([]|\\begin\{/.test(body.text)) return
  body.edit(
    [...withoutCode(body).matchAll(FORMULA)].flatMap(({ 0: whole, index: start, groups = {} }): Edit[] => {
      const end = start + whole.length
      const around = (opening: string, closing: string, before: number, after: number): Edit[] => [
        { start, end: start + before, text: opening },
        { start: end - after, end, text: closing },
      ]
      if (groups.environment !== undefined) return around('$$', '$$', 0, 0)
      if (groups.display !== undefined) return around('$$', '$$', 2, 2)
      const { inline } = groups
      if (inline === undefined) return []
      // Next to a word or a digit, plain dollars may be taken for prices.
      const touches = /[\w$]/.test(body.text.charAt(start - 1) + body.text.charAt(end))
      const [before, after] = [inline.length - inline.trimStart().length, inline.length - inline.trimEnd().length]
      return around(touches ? '$`' : '$', touches ? '`$' : '$', 2 + before, 2 + after)
    }),
  )
}

/** MathJax takes two things that Hyde's TeX does not: a bare `_` in `\text{…}`, and the environment `eqnarray`. */
export function mendTex(body: Body): void {
  if (!/\\text\w*\{[^{}]*_|\{eqnarray/.test(body.text)) return
  const matches = withoutCode(body).matchAll(/\\text(?:rm|tt|bf|it|sf)?\{[^{}$]*\}|\\(begin|end)\{eqnarray\*?\}/g)
  body.edit(
    [...matches].map(({ 0: typed, 1: edge, index }) => ({
      start: index,
      end: index + typed.length,
      text: edge
        ? `\\${edge}{array}${edge === 'begin' ? '{rcl}' : ''}`
        : body.text.slice(index, index + typed.length).replace(/(?<!\\)_/g, '\\_'),
    })),
  )
}
