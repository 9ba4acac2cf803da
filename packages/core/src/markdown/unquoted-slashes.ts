import type { Root } from 'mdast'

// A noncharacter, which no parser gives a meaning, and as long as the slash, so that positions stay true.
const STAND_IN = '\uFDD0'
const MAYBE = /=[ \t\n]*[^\s"'=<>`/]*\/(?!>)/
const VALUE = /(=[ \t\n]*)("[^"]*"|'[^']*'|[^\s"'=<>`]+)/g
const OPEN_TAG = new RegExp(String.raw`<[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*${VALUE.source})?)+\s*/?>`, 'gi')

/** CommonMark allows `<a href=/about>` and `<img src=a/b.png>`, but both parsers end an unquoted value at a slash. */
export function allowingUnquotedSlashes(parse: (text: string) => Root): (text: string) => Root {
  return (text) => {
    const hidden = text.includes('<') && MAYBE.test(text) && !text.includes(STAND_IN) ? hideSlashes(text) : text
    const tree = parse(hidden)
    if (hidden !== text) restoreSlashes(tree)
    return tree
  }
}

const hideSlashes = (text: string): string =>
  text.replace(OPEN_TAG, (tag) =>
    tag.replace(VALUE, (_, sign: string, value: string) =>
      /^["']/.test(value) ? sign + value : sign + value.replaceAll('/', STAND_IN),
    ),
  )

// What looked like a tag may have been code, a link's address, or the data of a plugin's node.
function restoreSlashes(node: object): void {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === 'string') Object.assign(node, { [key]: value.replaceAll(STAND_IN, '/') })
    else if (typeof value === 'object' && value !== null) restoreSlashes(value)
  }
}
