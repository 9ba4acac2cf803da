import { escapeHtml } from '@hyde/core'
import { decodeHTML } from 'entities'
import type { Definition, Image, Link } from 'mdast'
import { isData } from '../../source/data.ts'
import type { Matter } from '../../source/matter.ts'
import { type Body, type Edit, type Range, rangeOf } from '../../text/body.ts'
import { isImage } from '../../text/component-view.ts'
import { type Attribute, tagsIn } from '../../text/html.ts'
import { destination } from '../../text/markdown.ts'

/** One place where a page names another page or a file. */
export interface Mention {
  link: string
  syntax: 'markdown' | 'html' | 'argument' | 'matter'
  /** Puts another link in its place. In a body, that is an edit still to be made. */
  change(link: string): Edit | undefined
}

const URL_ATTRIBUTES = /^(href|xlink:href|src|poster|data|srcset)$/i

export const mentionsIn = (body: Body): Mention[] => [
  ...body.nodes('link', 'image', 'definition').flatMap((node) => inMarkdown(body, node)),
  ...tagsIn(body).flatMap(({ attributes }) => attributes.flatMap(inAttribute)),
  ...inArguments(body),
]

function inMarkdown(body: Body, node: Link | Image | Definition): Mention[] {
  const change = (link: string): Edit | undefined => {
    const range = destinationOf(body, node)
    return range && { ...range, text: destination(link) }
  }
  return [{ link: node.url, syntax: 'markdown', change }]
}

/** The parser has found the link, and gives its URL but not where that stands. */
function destinationOf(body: Body, node: Link | Image | Definition): Range | undefined {
  const { start, end } = rangeOf(node)
  const last = node.type === 'link' ? node.children.at(-1) : undefined
  const from = last ? rangeOf(last).end : start
  const text = body.text.slice(from, end)
  for (const { 0: lead, index } of text.matchAll(node.type === 'definition' ? /\]:\s*/g : /\]\(\s*/g)) {
    const rest = text.slice(index + lead.length, node.type === 'definition' ? undefined : -1)
    const [typed = ''] = /^<(?:\\.|[^>])*>|^\S*/.exec(rest) ?? []
    const url = decodeHTML(typed.replace(/^<(.*)>$/, '$1').replace(/\\([!-/:-@[-`{-~])/g, '$1'))
    const at = from + index + lead.length
    if (url === node.url || typed === node.url) return { start: at, end: at + typed.length }
  }
  return undefined
}

function inAttribute({ name, value, typed, end }: Attribute): Mention[] {
  if (!URL_ATTRIBUTES.test(name)) return []
  const written = (text: string): string => (typed.end === end ? `"${escapeHtml(text)}"` : escapeHtml(text))
  if (name.toLowerCase() !== 'srcset')
    return [{ link: value, syntax: 'html', change: (link) => ({ ...typed, text: written(link) }) }]
  // With an entity in it, positions in the value are not those in the text.
  if (value.length !== typed.end - typed.start) return []
  return [...value.matchAll(/(?<=^\s*|,\s*)[^\s,]+/g)].map(({ 0: link, index }) => ({
    link,
    syntax: 'html',
    change: (other) => ({
      start: typed.start + index,
      end: typed.start + index + link.length,
      text: other.replaceAll(' ', '%20'),
    }),
  }))
}

function inArguments(body: Body): Mention[] {
  const openings = body.text.includes(':::') ? body.matchesOutsideCode(/:{3,} ?[^\s:].*\{.*\}/g) : []
  return openings.flatMap(({ 0: line, index: lineStart }) =>
    [...line.matchAll(/([\w-]+)="([^"]*)"/g)].flatMap(({ 0: pair, 1: key = '', 2: link = '', index }): Mention[] => {
      const end = lineStart + index + pair.length - 1
      const change = (other: string): Edit => ({ start: end - link.length, end, text: other.replaceAll('"', '%22') })
      return isImage(link) || /^(href|link|url|to|src)$/.test(key) ? [{ link, syntax: 'argument', change }] : []
    }),
  )
}

/** The keys in which Hyde looks for images and links, and the keys below them that hold one. */
const MATTER_KEYS = ['image', 'cover', 'hero', 'features']
const HOLDS_LINK = /^(image|cover|source|src|file|light|dark|link|icon)$/

export function mentionsInMatter(matter: Matter): Mention[] {
  const mentions: Mention[] = []
  const visit = (value: unknown, key: string, set: (link: string) => void): void => {
    if (typeof value === 'string' && HOLDS_LINK.test(key))
      mentions.push({ link: value, syntax: 'matter', change: (link) => void set(link) })
    if (!isData(value) && !Array.isArray(value)) return
    for (const [inner, item] of Object.entries(value))
      visit(item, inner, (link) => Object.assign(value, { [inner]: link }))
  }
  for (const key of MATTER_KEYS) visit(matter.get(key), key, (link) => matter.set(key, link))
  return mentions
}
