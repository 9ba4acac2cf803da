import { asData, asList, asTexts } from '../../../source/data.ts'
import { codeBlock } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'
import {
  type Block,
  type BlockReader,
  endOfIndented,
  indentOf,
  type Line,
  outdent,
  type Scope,
  TAB_SIZE,
  textAt,
  withText,
} from './lines.ts'

const FENCE = /^(\s*)(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))(.*)$/
const OPTION = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))/g

export const opensFence = (text: string): boolean => FENCE.test(text)

/** The index after the closing fence, if a code block starts at that line. */
export function endOfFence(lines: Line[], start: number): number | undefined {
  const [, before = '', fence] = FENCE.exec(textAt(lines, start)) ?? []
  if (fence === undefined) return undefined
  const closing = new RegExp(`^\\s*${fence}+\\s*$`)
  for (let at = start + 1; at < lines.length; at++)
    if (closing.test(textAt(lines, at)) && indentOf(textAt(lines, at)) < indentOf(before) + TAB_SIZE) return at + 1
  return undefined
}

export interface FenceInfo {
  language: string
  /** `title`, `hl_lines` and `linenums` mean the same to Hyde. */
  options: string[]
}

/** Reads `py title="a.py"` and `{ .py .annotate title="a.py" }`. */
export function fenceInfo(typed: string, site: Site): FenceInfo {
  const options = [...typed.matchAll(OPTION)].map(([whole, key, double, single, bare]) => {
    const value = double ?? single ?? bare ?? ''
    return value.includes('"') ? whole : `${key}="${value}"`
  })
  const name = /^[\s{:]*\.?([\w#+.-]+)/.exec(typed.replace(OPTION, ''))?.[1] ?? ''
  const custom = asList(site.config.extensions.get('pymdownx.superfences')?.custom_fences).map(asData)
  const drawnAs = custom.find((fence) => fence.name === name)?.class
  const language = drawnAs === 'mermaid' ? 'mermaid' : drawnAs === 'arithmatex' ? 'math' : name
  site.codeLanguages.add(language)
  return { language: language || (options.length > 0 ? 'text' : ''), options }
}

export const readFence: BlockReader = (lines, start, { site }) => {
  const line = lines[start] as Line
  const [, before = '', fence, typed = ''] = FENCE.exec(line.text) ?? []
  if (fence === undefined) return undefined
  const end = endOfFence(lines, start)
  // A fence that is never closed is text to Python-Markdown. CommonMark would take the rest of the page for code.
  if (end === undefined) return { lines: [withText(line, `${before}\\${fence}${typed}`)], end: start + 1 }

  const { language, options } = fenceInfo(typed, site)
  const info = [language, ...options].join(' ')
  const isUnderstood = typed.trim().startsWith(language) && !/^\s*\S+\s*\{\s*[.#\w-]+[=\s}]|^\s*\S*\{/.test(typed)
  const isAnnotated =
    /\.annotate\b/.test(typed) || asTexts(site.config.theme.features).includes('content.code.annotate')
  // The numbered list below the code explains each `(1)`, which reads well enough without the tooltip.
  const code = lines
    .slice(start + 1, end)
    .map((each) => (isAnnotated ? withText(each, each.text.replace(/(?<=[#/*;%>-] ?\(\d+\))!(?=\s|$)/, '')) : each))
  return { lines: [isUnderstood ? line : withText(line, before + fence + info), ...code], end }
}

/** With CodeHilite, a first line such as `:::python` names the language. */
export function readIndentedCode(lines: Line[], start: number, { slack, has }: Scope): Block {
  const end = endOfIndented(lines, start, TAB_SIZE + slack)
  const own = lines.slice(start, end)
  const language = has('codehilite') && /^\s*(?::::|#!)([\w#+-]+)\s*$/.exec(textAt(lines, start))?.[1]
  if (!language) return { lines: own.map((line) => outdent(line, slack)), end }
  const code = own.slice(1).map((line) => outdent(line, TAB_SIZE + slack).text)
  const fenced = codeBlock(code.join('\n'), language).split('\n')
  return { lines: fenced.map((text, at) => ({ at: ((own[at] ?? own.at(-1)) as Line).at, text })), end }
}
