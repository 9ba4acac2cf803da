import { Parser } from 'htmlparser2'
import { type Body, type Range, rangeOf } from './body.ts'

export interface Attribute extends Range {
  name: string
  value: string
  /** Where the value was typed, without its quotes. */
  typed: Range
}

/** An opening or a closing tag, as it was typed. Names keep their letter case. */
export interface Tag extends Range {
  name: string
  isClosing: boolean
  closesItself: boolean
  attributes: Attribute[]
}

/** The tags in some HTML. `offset` is added to their positions. */
export function tagsOf(html: string, offset = 0): Tag[] {
  const tags: Tag[] = []
  let attributes: Attribute[] = []
  const span = (): Range => ({ start: offset + parser.startIndex, end: offset + parser.endIndex + 1 })
  let tagStart = 0
  // Without this, the parser would keep quiet about a closing tag whose opening one lies in another piece of HTML.
  class TagParser extends Parser {
    override onclosetag(start: number, end: number): void {
      const range = {
        start: offset + html.lastIndexOf('<', start),
        end: offset + (html.indexOf('>', end) + 1 || html.length),
      }
      tags.push({ ...range, name: html.slice(start, end), isClosing: true, closesItself: false, attributes: [] })
      super.onclosetag(start, end)
    }
  }
  const parser: Parser = new TagParser(
    {
      onopentagname() {
        attributes = []
        tagStart = offset + html.indexOf('<', parser.startIndex)
      },
      onattribute(name, value, quote) {
        const [start, end] = [parser.startIndex, parser.endIndex]
        const head = /^[^=]*=\s*["']?/.exec(html.slice(start, end))?.[0].length ?? end - start
        const typed = { start: offset + start + head, end: offset + end - (quote ? 1 : 0) }
        attributes.push({ name, value, start: offset + start, end: offset + end, typed })
      },
      onopentag(name, _attributes, isImplied) {
        if (isImplied) return
        const closesItself = html[parser.endIndex - 1] === '/'
        tags.push({ start: tagStart, end: span().end, name, isClosing: false, closesItself, attributes })
      },
    },
    { lowerCaseTags: false, lowerCaseAttributeNames: false, recognizeSelfClosing: true },
  )
  parser.end(html)
  return tags
}

/** The tags of all the HTML in some Markdown. */
export const tagsIn = (body: Body): Tag[] =>
  body.text.includes('<')
    ? body.nodes('html').flatMap((node) => tagsOf(body.slice(rangeOf(node)), rangeOf(node).start))
    : []

export const attributeOf = ({ attributes }: Tag, name: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.name.toLowerCase() === name)

/** The closing tag of each opening one that has any. */
export function pairTags(tags: Tag[]): Map<Tag, Tag> {
  const pairs = new Map<Tag, Tag>()
  const open = new Map<string, Tag[]>()
  for (const tag of tags) {
    const stack = open.get(tag.name) ?? []
    open.set(tag.name, stack)
    const partner = tag.isClosing ? stack.pop() : undefined
    if (partner) pairs.set(partner, tag)
    else if (!tag.isClosing && !tag.closesItself) stack.push(tag)
  }
  return pairs
}
