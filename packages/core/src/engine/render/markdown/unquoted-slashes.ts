import { Parser } from 'htmlparser2'
import type { Nodes, Root } from 'mdast'

// No parser gives this noncharacter a meaning. It is as long as the slash, so positions stay true.
const PLACEHOLDER = '\uFDD0'

/**
 * CommonMark allows `<a href=/about>`, but both Markdown parsers end an unquoted value at a slash and leave the tag as
 * text. Where the HTML parser finds such a tag, the document is parsed again with those slashes hidden.
 */
export function allowingUnquotedSlashes(parse: (text: string) => Root): (text: string) => Root {
  return (text) => {
    const tree = parse(text)
    if (!text.includes('<') || text.includes(PLACEHOLDER)) return tree
    const values = blocksWithBrackets(tree).flatMap(([start, end]) => unquotedValues(text, start, end))
    if (values.length === 0) return tree
    const characters = text.split('')
    for (const [start, end] of values)
      for (let at = start; at < end; at++) if (text[at] === '/') characters[at] = PLACEHOLDER
    return restoreSlashes(parse(characters.join('')))
  }
}

type Range = [start: number, end: number]

const hasBracket = (node: Nodes): boolean =>
  node.type === 'text' ? node.value.includes('<') : 'children' in node && node.children.some(hasBracket)

/** The blocks in which a `<` was left as text. */
function blocksWithBrackets(node: Nodes): Range[] {
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') {
    return hasBracket(node) ? [[node.position?.start.offset ?? 0, node.position?.end.offset ?? 0]] : []
  }
  return 'children' in node ? node.children.flatMap(blocksWithBrackets) : []
}

/** Each tag is parsed alone, because the Markdown between two tags is not HTML. */
function unquotedValues(text: string, start: number, end: number): Range[] {
  const values: Range[] = []
  for (let at = text.indexOf('<', start); at !== -1 && at < end; at = text.indexOf('<', at + 1)) {
    if (!/^<[a-z][a-z\d-]*\s/i.test(text.slice(at, at + 100))) continue
    let tagEnd = end
    const parser: Parser = new Parser({
      onattribute(_name, value, quote) {
        if (quote === null && value.includes('/')) values.push([at + parser.startIndex, at + parser.endIndex])
      },
      onopentag() {
        tagEnd = at + parser.endIndex
        parser.pause()
      },
    })
    parser.write(text.slice(at, end))
    at = tagEnd
  }
  return values
}

// What looked like a tag may have been code, a link's address, or the data of a plugin's node.
function restoreSlashes<T extends object>(node: T): T {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === 'string') Object.assign(node, { [key]: value.replaceAll(PLACEHOLDER, '/') })
    else if (typeof value === 'object' && value !== null) restoreSlashes(value)
  }
  return node
}
