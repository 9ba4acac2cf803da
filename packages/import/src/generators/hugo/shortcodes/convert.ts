import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { blockEdit, keptAsComment } from '../../../text/markdown.ts'
import type { HugoPage } from '../content/page.ts'
import { CONTAINERS } from './boxes.ts'
import { CODE, fileNamed, INCLUDES, pathFrom } from './code.ts'
import { EMBEDS } from './embeds.ts'
import { IMAGES } from './images.ts'
import { alignContents } from './indentation.ts'
import { ownShortcode, ownText } from './own.ts'
import { type Shortcode, tokenize, wholeOf } from './tokenizer.ts'
import { type Context, type Converter, Use } from './use.ts'
import { VALUES } from './values.ts'

const CONVERTERS: Record<string, Converter> = { ...CONTAINERS, ...CODE, ...EMBEDS, ...IMAGES }

/** Deeper shortcodes would overflow the stack, and no real page has them. */
const MAX_DEPTH = 50

function convertWith(converters: Record<string, Converter>, use: Use): Edit[] | undefined {
  const name = use.shortcode.name.toLowerCase()
  return Object.hasOwn(converters, name) ? converters[name]?.(use) : undefined
}

export function convertShortcodes(context: Context, page: HugoPage, body: Body): void {
  if (!/\{\{[<%]/.test(body.text)) return
  const { findings } = context.site
  const useOf = (shortcode: Shortcode): Use => new Use(context, page, body, shortcode)
  const shortcodes = (): Shortcode[] => tokenize(body.text).shortcodes

  for (const fault of tokenize(body.text).faults.filter(({ start }) => !body.isCode(start)))
    findings.add('content', 'This does not read as a shortcode, so it stays as text.', {
      ...body.placeOf(fault.start),
      hint: 'Write what it stood for.',
    })
  body.edit(
    shortcodes().flatMap(
      (shortcode) => inlineTemplate(useOf(shortcode)) ?? convertWith(VALUES, useOf(shortcode)) ?? [],
    ),
  )
  if (shortcodes().every((shortcode) => depthOf(shortcode) < MAX_DEPTH)) alignContents(body, shortcodes())

  const edits: Edit[] = []
  /** The end of the last shortcode that was replaced with all that it holds. */
  let replacedUpTo = 0
  for (const shortcode of shortcodes()) {
    const { start, end } = wholeOf(shortcode)
    if (start < replacedUpTo) continue
    const use = useOf(shortcode)
    const made = body.isCode(start) ? withinCode(use) : (convertWith(CONVERTERS, use) ?? ownShortcode(use))
    if (made.some((edit) => edit.start <= start && edit.end >= end)) replacedUpTo = end
    edits.push(...made)
  }
  body.edit(edits)
  body.edit(tokenize(body.text).escapes.map((range) => ({ ...range, text: '' })))
}

function depthOf(shortcode: Shortcode): number {
  let depth = 0
  for (let { parent } = shortcode; parent && depth < MAX_DEPTH; parent = parent.parent) depth++
  return depth
}

function inlineTemplate(use: Use): Edit[] | undefined {
  if (!use.shortcode.name.endsWith('.inline')) return undefined
  use.context.site.findings.add('content', 'An inline shortcode is a Go template, so it is kept as a comment.', {
    ...use.place,
    hint: 'Write what it gave, or make a container with a view for it.',
  })
  // The comment must not be taken for a shortcode again.
  return use.asText(keptAsComment(use.typed.replace(/\{\{(?=[<%])/g, '{{ ')))
}

/** Hugo runs shortcodes in code too. A code block that holds only a file becomes an include. */
function withinCode(use: Use): Edit[] {
  const { body, shortcode } = use
  const text = ownText(use)
  if (text !== undefined) return use.asText(text)
  const block = body
    .nodes('code')
    .find((node) => node.value.trim() === use.typed && rangeOf(node).end > shortcode.open.start)
  const file = block && INCLUDES.includes(shortcode.name.toLowerCase()) ? fileNamed(use) : undefined
  if (block && file)
    return [blockEdit(body, rangeOf(block), `<<< ${pathFrom(use, file)}${block.lang ? `{${block.lang}}` : ''}`)]
  use.context.site.findings.add('content', 'Hugo ran this shortcode within code, where it now stays as text.', {
    ...use.place,
    value: shortcode.name,
    hint: 'Write what it gave.',
  })
  return []
}
