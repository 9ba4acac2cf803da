import { escapeHtml } from '@hyde/core'
import { asData, isData } from '../../../source/data.ts'
import type { Body, Edit, Range } from '../../../text/body.ts'
import type { Attribute } from '../../../text/html.ts'
import { displayed, isKnown, reportDynamic, type Template, valueIn } from './expressions.ts'
import { type Element, isHtmlElement, needsClosingTag } from './tags.ts'

export function withoutAttribute(body: Body, { start, end }: Attribute): Edit {
  let from = start
  while (/\s/.test(body.text[from - 1] ?? '')) from--
  return { start: from, end, text: '' }
}

/** Removes a range with its lines, since a blank line would end the HTML around it. */
export function wholeLine(body: Body, { start, end }: Range): Edit {
  return {
    start: body.lineAround(start).start,
    end: Math.min(body.lineAround(end).end + 1, body.text.length),
    text: '',
  }
}

/** Makes plain HTML of an element's directives. What a component is given stays, unless it is plain text. */
export function convertAttributes(template: Template, body: Body, { open, close, content }: Element): Edit[] {
  const isHtml = isHtmlElement(open.name)
  const place = body.placeOf(open.start)
  let inner = ''
  const edits = open.attributes.flatMap((attribute): Edit[] => {
    const removed = withoutAttribute(body, attribute)
    if (/^(v-(if|else-if|else|show|once|cloak)|:key)$/.test(attribute.name)) return [removed]
    const [, bound] = /^(?:v-bind)?:([\w-]+)$/.exec(attribute.name) ?? []
    const isContent = /^v-(html|text)$/.test(attribute.name)
    if (!bound && !isContent && !/^(@|:|v-(?!slot))/.test(attribute.name)) return []
    const value = bound || isContent ? valueIn(template, attribute.value || (bound ?? ''), place) : undefined
    const text = bound ? attributeText(bound, value) : isContent ? displayed(value) : undefined
    if (text === undefined && !isHtml) return []
    if (text === undefined) reportDynamic(template, body.slice(attribute), place)
    if (isContent) inner = attribute.name === 'v-html' ? (text ?? '') : escapeHtml(text ?? '')
    if (!bound || text === undefined || value == null || (isHtml && value === false)) return [removed]
    return [{ ...attribute, text: `${bound}="${escapeHtml(text.replace(/\s*\n\s*/g, ' '))}"` }]
  })
  if (close && inner) edits.push({ ...content, text: inner })
  if (needsClosingTag(open)) {
    const start = open.start + body.slice(open).replace(/\s*\/>$/, '').length
    edits.push({ start, end: open.end, text: `>${inner}</${open.name}>` })
  }
  return edits
}

function attributeText(name: string, value: unknown): string | undefined {
  if (!isKnown(value)) return undefined
  if (!isData(value) && !Array.isArray(value)) return String(value ?? '')
  const entries = Object.entries(asData(value))
  const kebab = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  if (name === 'style' && isData(value)) return entries.map(([key, item]) => `${kebab(key)}: ${item}`).join('; ')
  if (name !== 'class') return undefined
  const names = Array.isArray(value)
    ? value.map((item) => item && attributeText(name, item))
    : entries.map(([key, on]) => on && key)
  return names.filter(Boolean).join(' ')
}
