import { decodeHTMLAttribute } from 'entities/decode'
import { Parser } from 'htmlparser2'
import { escapeHtml } from './escape.ts'

/** An attribute as the HTML parser found it. `start` and `end` enclose its name and its value. */
export type Attribute = { tag: string; name: string; value: string; start: number; end: number }

export function findAttributes(html: string, isWanted: (name: string, tag: string) => boolean): Attribute[] {
  const found: Attribute[] = []
  let tag = ''
  const onattribute = (name: string, value: string): void => {
    if (!isWanted(name, tag)) return
    found.push({ tag, name, value: decodeHTMLAttribute(value), start: parser.startIndex, end: parser.endIndex })
  }
  // Only the wanted values are decoded, so the parser can skip the text between tags.
  const parser: Parser = new Parser({ onopentagname: (name) => (tag = name), onattribute }, { decodeEntities: false })
  parser.end(html)
  return found
}

/** Gives new values to attributes that `findAttributes` found in this HTML. Every other byte stays as it is. */
export function changeAttributes(html: string, found: Attribute[], change: (old: Attribute) => string): string {
  let changed = ''
  let copied = 0
  for (const attribute of found) {
    const value = change(attribute)
    if (value === attribute.value) continue
    changed += `${html.slice(copied, attribute.start)}${attribute.name}="${escapeHtml(value)}"`
    copied = attribute.end
  }
  return changed + html.slice(copied)
}

/** Every `id` in a piece of HTML, repeats included. */
export const idsIn = (html: string): string[] => findAttributes(html, (name) => name === 'id').map(({ value }) => value)
