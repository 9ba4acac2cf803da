import { asData, asText } from '../../../source/data.ts'
import type { Body } from '../../../text/body.ts'
import { htmlTag } from '../../../text/markdown.ts'
import type { Site } from '../site.ts'

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** A site may have chosen other delimiters than braces for `{#id .class}`. */
export function convertAttributeLists({ config }: Site, body: Body): void {
  const options = asData(asData(config.values.markdown).attrs)
  const left = asText(options.left ?? options.leftDelimiter) ?? '{'
  const right = asText(options.right ?? options.rightDelimiter) ?? '}'
  if (left !== '{' || right !== '}') {
    const lists = body.matchesOutsideCode(new RegExp(`${literal(left)}([^\\n]{1,300}?)${literal(right)}`, 'g'))
    body.edit(
      lists.map(({ 0: typed, 1: list, index }) => ({ start: index, end: index + typed.length, text: `{${list}}` })),
    )
  }
  // As a paragraph of its own, an id makes a place to link to.
  const anchors = body.matchesOutsideCode(/(?<=\n\n)\{#([\w-]+)\}(?=\n\n|\n?$)/g)
  body.edit(
    anchors.map(({ 0: typed, 1: id, index }) => ({
      start: index,
      end: index + typed.length,
      text: `${htmlTag('a', { id })}</a>`,
    })),
  )
}
