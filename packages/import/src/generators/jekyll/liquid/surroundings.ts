import { Body, type Range, rangeOf } from '../../../text/body.ts'
import { tagsOf } from '../../../text/html.ts'

/** Posts that came from other blog software have their code in HTML. */
export function isInCode(body: Body, offset: number): boolean {
  const isWithin = (name: string): boolean =>
    body.text.lastIndexOf(`<${name}`, offset) > body.text.lastIndexOf(`</${name}>`, offset)
  return body.isCode(offset) || isWithin('pre') || isWithin('code')
}

/** Tells whether a comment can stand at an offset. Within a tag or a link's address, it would break that. */
export function roomForComments(body: Body, tokens: Range[]): (offset: number) => boolean {
  let ranges: Range[] | undefined
  return (offset) => {
    ranges ??= tagsAndAddresses(withLettersFor(body, tokens))
    return !ranges.some(({ start, end }) => start <= offset && offset < end)
  }
}

/** The spaces and quotes of Liquid would keep the parsers from seeing the link or the tag around it. */
function withLettersFor({ file, text }: Body, tokens: Range[]): Body {
  const masked = new Body(file, text)
  masked.edit(tokens.map(({ start, end }) => ({ start, end, text: 'x'.repeat(end - start) })))
  return masked
}

function tagsAndAddresses(body: Body): Range[] {
  const addresses = body.nodes('link', 'image', 'definition').map((node) => {
    const label = node.type === 'link' && body.text[rangeOf(node).start] === '[' ? node.children.at(-1) : undefined
    return { start: label ? rangeOf(label).end : rangeOf(node).start, end: rangeOf(node).end }
  })
  // The tags are read from the whole text, since the parser takes indented HTML for code.
  const tags = tagsOf(body.text).filter((tag) => !isInCode(body, tag.start) && !/\n[ \t]*\n/.test(body.slice(tag)))
  return [...addresses, ...tags]
}
