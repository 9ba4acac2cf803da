import { Scripts } from '../../script/index.ts'
import { asData, asTexts } from '../../source/data.ts'
import { folderOf } from './site/config.ts'
import type { Site } from './site/site.ts'

const DEFINITION =
  /\\(newcommand|renewcommand|def|DeclareMathOperator)(\*?)\s*\{?\\([a-z]+)\}?\s*(?:\[\d\]|(?:#\d)*)\s*(?=\{)/gi

/** The TeX macros that layouts define for all pages, by name. */
export function readMathMacros({ source, config }: Site): Record<string, string> {
  const files = ['layouts', 'includes'].flatMap((name) => source.list(folderOf(config, name)))
  const macros = files
    .filter((file) => /\.(html|liquid|md|tex)$/.test(file))
    .flatMap((file) => {
      const text = source.bytes(file).toString()
      const inTex = [...text.matchAll(DEFINITION)].flatMap(({ 0: head, 1: command, 2: star, 3: name, index }) => {
        const tex = groupAt(text, index + head.length)
        if (tex === undefined) return []
        return [[name, command === 'DeclareMathOperator' ? `\\operatorname${star}{${tex}}` : tex]]
      })
      // MathJax and KaTeX take them from an object. A macro with arguments is a list that starts with its TeX.
      const inScripts = [...text.matchAll(/\bmacros["']?: *(?=\{)/gi)].flatMap(({ 0: head, index }) => {
        const object = new Scripts(source).evaluate(`({${groupAt(text, index + head.length) ?? ''}})`, { file })
        return Object.entries(asData(object)).flatMap(([name, value]) =>
          asTexts(value)
            .slice(0, 1)
            .map((tex) => [name.replace('\\', ''), tex]),
        )
      })
      return [...inTex, ...inScripts]
    })
  return Object.fromEntries(macros)
}

/** What stands between the brace at an offset and its partner. */
function groupAt(text: string, start: number): string | undefined {
  let depth = 0
  for (const { 0: sign, index } of text.slice(start, start + 20_000).matchAll(/\\.|[{}]/g)) {
    depth += Number(sign === '{') - Number(sign === '}')
    if (depth === 0) return text.slice(start + 1, start + index)
  }
  return undefined
}
