import type { Findings } from '../../findings.ts'
import { asTexts } from '../../source/data.ts'
import { type Body, type Edit, rangeOf } from '../../text/body.ts'
import { convertDefinitionLists } from '../../text/definition-lists.ts'
import { replaceEmoji } from '../../text/emoji.ts'
import { keptAsComment } from '../../text/markdown.ts'
import type { OldConfig } from './config.ts'

const ATTRIBUTES = /^\{:? *(?:(?:[.#][\w:/-]+|[\w-]+=(?:"[^"\n]*"|[^\s}]+)) *)+\}$/m

/** Converts what HydePHP's extensions of CommonMark read, and Hyde does not. */
export function convertMarkdown(body: Body, config: OldConfig, findings: Findings): void {
  const extensions = asTexts(config.get('markdown.extensions')).join()
  if (extensions.includes('DescriptionList')) convertDefinitionLists(body)
  if (extensions.includes('Emoji')) replaceEmoji(body)
  if (ATTRIBUTES.test(body.text)) body.edit(attributeEdits(body, findings))
}

/** A line of attributes may stand above its block, or apart from it. Hyde wants it right after. */
function attributeEdits(body: Body, findings: Findings): Edit[] {
  const { children } = body.tree
  return children.flatMap((node, index): Edit[] => {
    const { start, end } = rangeOf(node)
    const line = body.slice(body.lineAround(start))
    if (node.type !== 'paragraph' || !ATTRIBUTES.test(line)) return []
    const [before, after] = [children[index - 1], children[index + 1]]
    const own = { start, end: start + line.length }
    const touches = after && rangeOf(after).start <= end + 1
    const target = end > own.end ? node : touches ? after : before
    const gap =
      target?.type === 'heading' && body.text[rangeOf(target).start] === '#'
        ? ' '
        : /^(paragraph|blockquote)$/.test(target?.type ?? '') && '\n'
    if (target && gap) {
      const at = rangeOf(target).end
      return [
        { start, end: Math.min(own.end + 1, body.text.length), text: '' },
        { start: at, end: at, text: gap + line },
      ]
    }
    findings.add('content', 'Hyde cannot give attributes to this kind of block, so they are kept as a comment.', {
      ...body.placeOf(start),
      value: line,
      hint: 'Put a <div> with them around the block.',
    })
    return [{ ...own, text: keptAsComment(line) + (touches ? '\n' : '') }]
  })
}
