import type { Nodes, Parents, Root, RootContent } from 'mdast'
import { textOf } from '../text.ts'

type Properties = Record<string, string | string[]>

const MAY_HAVE_ATTRIBUTES = /\{:? *(?:[#.][^\s.]|[\w:-]+=)/
const TOKEN = /^(?:#([^\s{}]+)|\.([^\s{}.#]+)|([a-z_][\w:-]*)=(?:"([^"]*)"|'([^']*)'|([^\s{}"']+)))\s*/i
const BRACES = String.raw`\{:?((?:"[^"\n]*"|'[^'\n]*'|[^{}"'\n]){1,1000})\}`
const LEADING = new RegExp(`^${BRACES}`)
const TRAILING = new RegExp(String.raw`[ \t]*(?<![{$])${BRACES}$`)
const ON_LAST_LINE = new RegExp(String.raw`\n${BRACES}$`)
const ESCAPED_AT_END = /\\\{[^{]*$/

/**
 * Moves `{#id .class key=value}` from the text to the heading, link, image or paragraph before it. This is syntax, so
 * it is settled before the title is read and before any plugin runs. A document without such braces is not walked.
 */
export function applyAttributes(tree: Root, source: string): void {
  if (!MAY_HAVE_ATTRIBUTES.test(source)) return
  const walk = (parent: Parents): void => {
    for (const [index, node] of parent.children.entries()) {
      if (/^(link|image)/.test(node.type) && source[node.position?.end.offset ?? -1] === '{') {
        takeLeading(node, parent.children, index + 1)
      }
      if ('children' in node) walk(node)
      if (node.type === 'heading') takeTrailing(node, node, TRAILING, source)
      if (node.type !== 'paragraph') continue
      const endsQuote = parent.type === 'blockquote' && parent.children.at(-1) === node
      takeTrailing(node, endsQuote ? parent : node, ON_LAST_LINE, source)
    }
  }
  walk(tree)
}

export function setProperties(node: Nodes, { className = [], ...others }: Properties): void {
  const classes = [node.data?.hProperties?.className ?? [], className].flat().map(String)
  const hProperties = { ...node.data?.hProperties, ...others, ...(classes.length > 0 && { className: classes }) }
  node.data = { ...node.data, hProperties }
}

/** Braces with anything else in them, such as `{version}`, are just text. */
function parse(inside = ''): Properties | undefined {
  const properties: Properties = {}
  const classes: string[] = []
  let left = inside.trim()
  do {
    const [match, id, className, key, double, single, bare] = TOKEN.exec(left) ?? []
    const value = double ?? single ?? bare ?? ''
    if (match === undefined) return undefined
    if (id) properties.id = id
    else if (className || key === 'class') classes.push(...(className ?? value).split(/\s+/))
    else if (key) properties[key] = value
    left = left.slice(match.length)
  } while (left !== '')
  return { ...properties, className: classes }
}

/** GFM makes a link of a URL between the braces, so their text may span several nodes. */
const isPlain = (node: RootContent | undefined): node is RootContent =>
  node?.type === 'text' || (node?.type === 'link' && !node.data && node.url.endsWith(textOf(node)))

function takeLeading(target: Nodes, siblings: RootContent[], start: number): void {
  let text = ''
  for (let end = start; isPlain(siblings[end]) && text.length < 1000; end++) {
    text += textOf(siblings[end] as RootContent)
    const match = LEADING.exec(text)
    if (!match) continue
    const properties = parse(match[1])
    if (!properties) return
    setProperties(target, properties)
    siblings.splice(start, end - start + 1, { ...siblings[end], type: 'text', value: text.slice(match[0].length) })
    return
  }
}

function takeTrailing(block: Parents, target: Nodes, pattern: RegExp, source: string): void {
  const siblings: RootContent[] = block.children
  let text = ''
  for (let start = siblings.length - 1; isPlain(siblings[start]) && text.length < 1000; start--) {
    text = textOf(siblings[start] as RootContent) + text
    if (!text.endsWith('}')) return
    const match = pattern.exec(text)
    if (!match) continue
    const properties = parse(match[1])
    if (!properties || ESCAPED_AT_END.test(source.slice(block.position?.start.offset, block.position?.end.offset)))
      return
    setProperties(target, properties)
    siblings.splice(start, siblings.length, { ...siblings[start], type: 'text', value: text.slice(0, match.index) })
    return
  }
}
