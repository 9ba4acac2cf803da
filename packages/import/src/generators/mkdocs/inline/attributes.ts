import type { Nodes } from 'mdast'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { htmlTag } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'
import { hasMath } from './math.ts'
import { proseOf } from './prose.ts'

const BRACES = /(?<!\\)\{:? *[^{}\n ][^{}\n]*\}/g
const TOKEN = /([^\s=,]+)=(?:"([^"]*)"|'([^']*)'|([^\s,]+))|[^\s=,]+/g
const CLASSES: Record<string, string> = { 'md-button': 'button', 'md-button--primary': 'button-primary' }

type Attributes = Record<string, string>

function attributesIn(braces: string): Attributes {
  const attributes = new Map<string, string>()
  const add = (names: string[]): void => {
    const renamed = names.map((name) => (Object.hasOwn(CLASSES, name) ? CLASSES[name] : name))
    attributes.set('class', [attributes.get('class'), ...renamed].join(' ').trim())
  }
  for (const [token, key, double, single, bare] of braces.replace(/^\{:?|\}$/g, '').matchAll(TOKEN)) {
    const value = (double ?? single ?? bare ?? '').replace(/\\(?=[_*])/g, '')
    if (key === 'class') add(value.split(/\s+/))
    else if (key === undefined && token.startsWith('.')) add(token.slice(1).split('.'))
    else if (key === undefined && token.startsWith('#')) attributes.set('id', token.slice(1))
    else if (/^:?[a-z_][\w:-]*$/i.test(key ?? token)) attributes.set((key ?? token).replace(/^:/, ''), value)
  }
  return Object.fromEntries(attributes)
}

function inBraces({ id, class: classes, ...others }: Attributes): string {
  const pairs = Object.entries(others).map(([key, value]) => `${key}="${value.replaceAll('"', '”')}"`)
  const tokens = [...(id ? [`#${id}`] : []), ...(classes?.split(' ').map((name) => `.${name}`) ?? []), ...pairs]
  // The parser looks for emphasis before it looks for braces.
  return tokens.length > 0 ? `{${tokens.join(' ').replace(/\*|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')}}` : ''
}

const isReadByHyde = (braces: string): boolean =>
  /^\{:? *(?:(?:#[^\s{}]+|\.[^\s{}.#,]+|[a-z_][\w:-]*=(?:"[^"]*"|'[^']*'|[^\s{}"',]+))(?: +|(?=\})))+\}$/i.test(
    braces,
  ) && !/md-button|data-toc-label|_.*_(?![a-z\d])|\*/.test(braces)

/** Hyde reads braces after a heading, a link, an image or a paragraph. Anywhere else, they become a `<span>`. */
export function convertAttributes(body: Body, { config }: Site): void {
  if (body.text.search(BRACES) === -1) return
  const prose = proseOf(body, hasMath(config))
  const endingAt = new Map<number, Nodes>()
  const blocks = body.nodes('heading', 'paragraph', 'tableCell')
  const inline = body.nodes('link', 'linkReference', 'image', 'imageReference', 'strong', 'emphasis', 'inlineCode')
  for (const node of inline) if (!endingAt.has(rangeOf(node).end)) endingAt.set(rangeOf(node).end, node)
  const blockEndingAt = new Map(blocks.map((block) => [rangeOf(block.children.at(-1) ?? block).end, block]))

  body.edit(
    [...prose.matchAll(BRACES)].flatMap(({ 0: masked, index: start }): Edit[] => {
      const range = { start, end: start + masked.length }
      const typed = body.slice(range)
      const before = body.text.slice(body.lineAround(start).start, start)
      const target = endingAt.get(start)
      const block = blockEndingAt.get(range.end)
      const { 'data-toc-label': _label, ...attributes } = attributesIn(typed)
      const isBelowText = /^[\s>]*$/.test(before) && /^\{(:| *[.#]| *[\w-]+=)/.test(typed)
      const isForHeading = block?.type === 'heading' && before.endsWith(' ')
      if (/^[\s>]*:::/.test(before) && !target) return []
      if (/^(link|image)/.test(target?.type ?? '') || isForHeading || (isBelowText && isLastLineOf(block, start)))
        return isReadByHyde(typed) ? [] : [{ ...range, text: inBraces(attributes) }]
      const isStray = isBelowText || typed.startsWith('{:') || (block !== undefined && /^\{ *#[\w-]+ *\}$/.test(typed))
      if (!target && !(isStray && /[.#=]/.test(typed))) return []
      const tag = htmlTag('span', attributes)
      if (!target) return [{ ...range, text: attributes.id ? `${htmlTag('span', { id: attributes.id })}</span>` : '' }]
      if (!/[.#=]|data-/.test(typed)) return []
      const from = rangeOf(target).start
      return [
        { start: from, end: from, text: tag },
        { ...range, text: '</span>' },
      ]
    }),
  )
}

const isLastLineOf = (block: Nodes | undefined, offset: number): boolean =>
  block?.type === 'paragraph' && rangeOf(block).start < offset

/** Material shows `a.png#only-dark` in one theme only. Hyde has a class for that. */
export function convertThemedImages(body: Body): void {
  if (!/#(only-|gh-)/.test(body.text)) return
  body.edit(
    body.nodes('image').flatMap((image): Edit[] => {
      const range = rangeOf(image)
      const [fragment, first, second] = /#(?:only-(light|dark)|gh-(light|dark)-mode-only)$/.exec(image.url) ?? []
      if (fragment === undefined) return []
      const opening = /^\{:? */.exec(body.text.slice(range.end, range.end + 5))?.[0]
      const text = `${body.slice(range).replace(fragment, '')}{.hyde-${first ?? second}${opening ? ' ' : '}'}`
      return [{ start: range.start, end: range.end + (opening?.length ?? 0), text }]
    }),
  )
}
