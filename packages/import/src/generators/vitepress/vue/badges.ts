import { escapeHtml } from '@hyde/core'
import { type Body, type Edit, rangeOf } from '../../../text/body.ts'
import { attributeOf, tagsOf } from '../../../text/html.ts'
import { htmlTag, standsAlone } from '../../../text/markdown.ts'
import { plainText } from '../plain-text.ts'
import { type Element, htmlBlocks } from './tags.ts'

const ONLY_A_BADGE = /^<template>\s*(<(?:VP)?Badge\b[\s\S]*(?:Badge>|\/>))\s*<\/template>/m

/** Hyde reads `<Badge>` within Markdown. In HTML, or over several lines, it is written another way. */
export function convertBadge(body: Body, { open, close, whole, content }: Element): Edit[] {
  const text = plainText(body.slice(content))?.trim() ?? attributeOf(open, 'text')?.value
  const isOwnNode = body
    .nodes('html')
    .some((node) => rangeOf(node).start === open.start && rangeOf(node).end === open.end)
  const isPlain = !close || /^[^\n<*_`[]+$/.test(body.slice(content))
  if (open.name === 'Badge' && isOwnNode && isPlain && text) return []
  return [text ? badge(body, whole, text, attributeOf(open, 'type')?.value) : { ...whole, text: '' }]
}

/** Many sites wrap a badge in a component of their own, to put it in headings. */
export function convertWrappedBadge(body: Body, { whole, content }: Element, component: string): Edit | undefined {
  const markup = ONLY_A_BADGE.exec(component)?.[1]
  const [tag] = tagsOf(markup ?? '')
  if (!markup || !tag || markup.includes('{{')) return undefined
  const inner = markup.slice(tag.end).replace(/<slot\s*(\/>|><\/slot>)/, () => body.slice(content))
  const text = plainText(inner) ?? attributeOf(tag, 'text')?.value
  return text ? badge(body, whole, text, attributeOf(tag, 'type')?.value) : undefined
}

function badge(body: Body, range: Element['whole'], text: string, type: string | undefined): Edit {
  const block = htmlBlocks(body).find(({ start, end }) => start <= range.start && range.start < end)
  if (block && body.text.slice(block.start, range.start).trim() !== '')
    return { ...range, text: `${htmlTag('span', { class: 'hyde-badge' })}${escapeHtml(text)}</span>` }
  // A tag alone on its line would make HTML of the lines below it.
  if (standsAlone(body, range))
    return {
      ...range,
      text: `:badge[${text.replace(/[[\]]/g, '')}]${/^\w+$/.test(type ?? '') ? `{type=${type}}` : ''}`,
    }
  return { ...range, text: htmlTag('Badge', { type, text }).replace(/>$/, ' />') }
}
