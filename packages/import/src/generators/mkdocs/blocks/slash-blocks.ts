import { asData, asText, type Data } from '../../../source/data.ts'
import { htmlTag } from '../../../text/markdown.ts'
import { isKnownExtension } from '../unsupported.ts'
import { admonitionBox, box, capitalized, detailsBox, groupBox } from './boxes.ts'
import { endOfFence } from './code.ts'
import { element } from './html.ts'
import {
  apartFromNext,
  type BlockReader,
  indent,
  indentOf,
  isBlank,
  type Line,
  nextFilled,
  outdent,
  type Scope,
  TAB_SIZE,
  textAt,
  withText,
} from './lines.ts'
import { optionsIn } from './options.ts'

const OPENING = /^\s*(\/{3,}) *([\w-]+) *(?:\|(.*))?$/

interface SlashBlock {
  line: Line
  name: string
  argument: string
  options: Data
  content: Line[]
  end: number
}

/** A site's own extension may add such blocks too. */
const opensSlashBlock = (text: string, { site }: Scope): boolean =>
  OPENING.test(text) &&
  [...site.config.extensions.keys()].some((name) => name.startsWith('pymdownx.blocks.') || !isKnownExtension(name))

/** `/// note | Title`, up to `///`: the blocks of PyMdown Extensions. */
export const readSlashBlock: BlockReader = (lines, start, scope) => {
  const first = parse(lines, start, scope)
  if (!first) return undefined
  const blocks = [first]
  for (let last = first; last.name === 'tab'; ) {
    const next = parse(lines, nextFilled(lines, last.end), scope)
    if (next?.name !== 'tab' || next.options.new === true) break
    blocks.push(next)
    last = next
  }
  const converted = blocks.map((block) => convert(block, scope))
  const own = first.name === 'tab' ? groupBox(first.line, 'tabs', converted) : converted.flat()
  return apartFromNext(lines, { lines: indent(own, indentOf(first.line.text)), end: blocks.at(-1)?.end ?? first.end })
}

function parse(lines: Line[], start: number, scope: Scope): SlashBlock | undefined {
  const line = lines[start]
  if (!line || !opensSlashBlock(line.text, scope)) return undefined
  const [, slashes, name = '', argument = ''] = OPENING.exec(line.text) ?? []
  const own = indentOf(line.text)
  let from = start + 1
  while (!isBlank(textAt(lines, from)) && indentOf(textAt(lines, from)) >= own + TAB_SIZE) from++
  const options = optionsIn(lines.slice(start + 1, from))
  if (Object.keys(options).length === 0) from = start + 1

  let close = from
  for (let depth = 1; close < lines.length; close = endOfFence(lines, close) ?? close + 1) {
    const text = textAt(lines, close)
    if (indentOf(text) >= own + TAB_SIZE) continue
    depth += text.trim() === slashes ? -1 : Number(OPENING.exec(text)?.[1] === slashes)
    if (depth === 0) break
  }
  const content = lines.slice(from, close).map((each) => outdent(each, own))
  return { line, name: name.toLowerCase(), argument: argument.trim(), options, content, end: close + 1 }
}

function convert({ line, name, argument, options, content }: SlashBlock, scope: Scope): Line[] {
  if (name === 'define') return scope.convert(content.map((each) => withText(each, each.text.replace(/^- /, ': '))))
  const inner = scope.convert(content)
  const type = asText(options.type)
  if (name === 'tab') return box(line, inner, 'tab', argument)
  if (name.endsWith('caption')) return element(line, '<div class="caption">', inner, '</div>')
  if (name === 'html') {
    const tag = /^[\w-]+/.exec(argument)?.[0] ?? 'div'
    return element(line, htmlTag(tag, attributesOf(argument, asData(options.attrs))), inner, `</${tag}>`)
  }
  if (/^details|^collapse/.test(name))
    return detailsBox(
      line,
      inner,
      argument || capitalized(type ?? /^details-(.+)/.exec(name)?.[1] ?? ''),
      options.open === true,
    )
  // Without its name, the argument of a site's own block would say nothing.
  if (!scope.has('pymdownx.blocks.admonition'))
    return admonitionBox(line, inner, name, `${capitalized(name.replaceAll('-', ' '))} ${argument}`.trim())
  return admonitionBox(line, inner, name === 'admonition' ? (type ?? 'note') : name, argument)
}

/** Those of a selector such as `div.wide#top[title="A"]`, and those of the options. */
function attributesOf(selector: string, more: Data): Record<string, string | undefined> {
  const plain = selector.replace(/\[.*\]/, '')
  const pairs = [...selector.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s\]]+))/g)]
  return {
    id: /#([\w-]+)/.exec(plain)?.[1],
    class: plain.match(/(?<=\.)[\w-]+/g)?.join(' '),
    ...Object.fromEntries(pairs.map(([, key, double, single, bare]) => [key, double ?? single ?? bare])),
    ...Object.fromEntries(Object.entries(more).map(([key, value]) => [key, String(value)])),
  }
}
