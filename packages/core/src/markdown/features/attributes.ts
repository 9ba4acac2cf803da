import type { Heading, Nodes, Parents } from 'mdast'

interface Attributes {
  properties: Record<string, string | string[]>
  /** The text without the braces. */
  rest: string
}

const TOKEN = /#([^\s{}]+)|\.([^\s{}.#]+)|([a-z_][\w:-]*)=(?:"([^"]*)"|'([^']*)'|([^\s{}"']+))/giy
const BRACES = String.raw`\{:?((?:"[^"]*"|'[^']*'|[^{}"']){1,1000})\}`
const LEADING = new RegExp(`^${BRACES}`)
const TRAILING = new RegExp(`(?<![{$])${BRACES}$`)

/** Braces with anything else in them, such as `{version}`, are just text. */
function parse(inside: string): Attributes['properties'] | undefined {
  const properties: Attributes['properties'] = {}
  const classes: string[] = []
  const token = new RegExp(TOKEN)
  let left = inside.trim()
  if (left === '') return undefined
  for (; left !== ''; left = left.slice(token.lastIndex).trimStart()) {
    token.lastIndex = 0
    const [match, id, className, key, double, single, bare] = token.exec(left) ?? []
    const value = double ?? single ?? bare ?? ''
    if (match === undefined) return undefined
    if (id) properties.id = id
    else if (className || key === 'class') classes.push(...(className ?? value).split(/\s+/))
    else if (key) properties[key] = value
  }
  return classes.length > 0 ? { ...properties, className: classes } : properties
}

export function splitLeadingAttributes(text: string): Attributes | undefined {
  const match = text.startsWith('{') ? LEADING.exec(text) : null
  const properties = match && parse(match[1] ?? '')
  return properties ? { properties, rest: text.slice(match[0].length) } : undefined
}

export function splitTrailingAttributes(text: string): Attributes | undefined {
  const match = text.endsWith('}') ? TRAILING.exec(text) : null
  const properties = match && parse(match[1] ?? '')
  return properties ? { properties, rest: text.slice(0, match.index).trimEnd() } : undefined
}

export function setProperties(node: Nodes, properties: Attributes['properties']): void {
  node.data = { ...node.data, hProperties: { ...node.data?.hProperties, ...properties } }
}

/** `## Title {#id .class}` */
export function applyHeadingAttributes(heading: Heading): void {
  const last = heading.children.at(-1)
  if (last?.type !== 'text') return
  // Braces that touch a link belong to the link.
  if (/^(link|image)/.test(heading.children.at(-2)?.type ?? '') && splitLeadingAttributes(last.value)?.rest === '')
    return
  const found = splitTrailingAttributes(last.value)
  if (!found) return
  last.value = found.rest
  setProperties(heading, found.properties)
}

/** `[text](url){:rel="nofollow"}`, and the same after an image. */
export function applyInlineAttributes(node: Nodes, parent: Parents, index: number): void {
  const next = parent.children[index + 1]
  const found = next?.type === 'text' ? splitLeadingAttributes(next.value) : undefined
  if (!found || next?.type !== 'text') return
  next.value = found.rest
  setProperties(node, found.properties)
}
