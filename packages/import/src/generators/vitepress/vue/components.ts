import { isFunction, reportUnknowns } from '../../../script/index.ts'
import { asData, asList } from '../../../source/data.ts'
import { type Body, type Edit, type Range, rangeOf } from '../../../text/body.ts'
import { attributeOf, type Tag } from '../../../text/html.ts'
import {
  type Arguments,
  blockEdit,
  destination,
  escapeMarkdown,
  indentAt,
  standsAlone,
} from '../../../text/markdown.ts'
import { wholeLine } from './attributes.ts'
import { convertBadge, convertWrappedBadge } from './badges.ts'
import { componentKey } from './component-files.ts'
import { type Template, valueIn } from './expressions.ts'
import {
  attributeNamed,
  type Element,
  elementsIn,
  htmlBlocks,
  isHtmlElement,
  isInside,
  unparsedRanges,
} from './tags.ts'
import { teamCards } from './team.ts'

/** These show their content, and nothing of their own. */
const WRAPPER = /^(template|clientonly|suspense|keepalive|teleport|transition(group)?|vpteampage(title|section)?)$/

type FindFile = (name: string) => string | undefined

export function convertComponents(template: Template, body: Body, findFile: FindFile): void {
  if (!/<[A-Za-z]/.test(body.text)) return
  const found = componentsIn(template, body)
  if (found.length === 0) return
  const before = body.text
  body.edit(outdent(body, found))
  const components = body.text === before ? found : componentsIn(template, body)
  let done = 0
  const edits = components.flatMap((element) => {
    if (element.open.start < done) return []
    const changes = convert(template, body, element, components, findFile)
    if (changes.some(({ start, end }) => start <= element.whole.start && end >= element.whole.end))
      done = element.whole.end
    return changes
  })
  body.edit(edits)
  if (components.some(({ open }) => WRAPPER.test(componentKey(open.name)))) closeGaps(body)
}

function componentsIn({ site, hasMath }: Template, body: Body): Element[] {
  const { isCustomElement } = asData(asData(asData(site.config.values.vue).template).compilerOptions)
  const elements = elementsIn(body, unparsedRanges(body, hasMath))
  const foreign = elements.filter(({ open }) => /^(svg|math)$/.test(open.name)).map(({ whole }) => whole)
  return elements.filter(({ open, close }) => {
    // Vue refuses a tag that is never closed, so such a one was text.
    if (isHtmlElement(open.name) || !(close || open.closesItself) || isInside(foreign, open.start)) return false
    return !isFunction(isCustomElement) || site.scripts.call(isCustomElement, open.name) !== true
  })
}

/** A container needs blank lines around it, after which indented HTML in and around it would be code. */
function outdent(body: Body, components: Element[]): Edit[] {
  const html = htmlBlocks(body)
  const blockAt = (offset: number): Range | undefined => html.find(({ start, end }) => start <= offset && offset < end)
  let done = 0
  return components.flatMap(({ whole }) => {
    if (whole.end <= done || !standsAlone(body, whole)) return []
    const first = blockAt(whole.start)?.start ?? whole.start
    const start = Math.max(first, done)
    done = blockAt(whole.end - 1)?.end ?? whole.end
    const isInList = isInside(body.nodes('listItem').map(rangeOf), first)
    const [indent, text] = [indentAt(body, first), body.text.slice(start, done)]
    if (indent.includes('>') || text.includes('<pre')) return []
    return [...text.matchAll(/(?<=\n)[ \t]+(?=\S)/g)].flatMap(({ 0: spaces, index }) => {
      const range = { start: start + index, end: start + index + spaces.length }
      const isMarkup = isInside(html, range.end) || (body.text[range.end] === '<' && !body.isCode(range.end))
      return isMarkup ? [{ ...range, text: isInList ? indent : '' }] : []
    })
  })
}

function convert(template: Template, body: Body, element: Element, all: Element[], findFile: FindFile): Edit[] {
  const { open, close, whole } = element
  const { site } = template
  const key = componentKey(open.name)
  if (WRAPPER.test(key)) return unwrap(body, element, all)
  if (key === 'badge' || key === 'vpbadge') return convertBadge(body, element)
  const args = argumentsOf(open)
  if (key === 'vpbutton' && args.href && args.text)
    return [{ ...whole, text: `[${escapeMarkdown(String(args.text))}](${destination(String(args.href))}){.button}` }]
  if (key === 'vpteammembers') {
    const members = valueIn(template, String(args.members), body.placeOf(open.start))
    reportUnknowns(site.findings, 'the team', members, 'content')
    return [blockEdit(body, whole, teamCards(asList(members)), { apart: true })]
  }
  const definedIn = findFile(open.name)
  const badge = definedIn && convertWrappedBadge(body, element, site.source.text(definedIn))
  if (badge) return [badge]
  const use = { name: open.name, args, open, close, definedIn }
  if (close || !isInside(body.nodes('heading').map(rangeOf), open.start)) return site.components.replace(body, use)
  // Showing its arguments would change the heading's text and id, so it counts as a pair of tags with nothing between.
  const middle = open.end - '/>'.length
  // A space before it would end the id with a hyphen.
  const endsLine = body.text.slice(open.end, body.lineAround(open.start).end).trim() === ''
  const start = open.start - Number(endsLine && /[^#] $/.test(body.text.slice(open.start - 2, open.start)))
  return site.components.replace(body, {
    ...use,
    open: { start, end: middle },
    close: { start: middle, end: open.end },
  })
}

/** An expression that could not be written as text is passed on as it was typed. */
function argumentsOf({ attributes }: Tag): Arguments {
  const named = attributes.map(({ name, value, typed }) => [
    name.replace(/^(v-bind)?:|^[@#]/, ''),
    typed.start >= typed.end && !value ? true : value,
  ])
  return Object.fromEntries(named)
}

function unwrap(body: Body, { open, close, whole, content }: Element, all: Element[]): Edit[] {
  const parent = all.findLast((other) => other.open.start < open.start && other.whole.end > whole.end)
  const level = { vpteampagetitle: '#', vpteampagesection: '##' }[componentKey(parent?.open.name ?? '')]
  if (level && attributeNamed(open, /^(#|v-slot:)title$/))
    return [blockEdit(body, whole, `${level} ${body.slice(content).trim().replace(/\s+/g, ' ')}`, { apart: true })]
  const isBlock =
    standsAlone(body, whole) && !attributeOf(open, 'class') && (open.name !== 'template' || parent !== undefined)
  const gap = isBlock ? `\n${indentAt(body, open.start)}` : ''
  const removed = (tag: Range, text: string): Edit =>
    standsAlone(body, tag) && !isBlock ? wholeLine(body, tag) : { ...tag, text }
  return [
    removed(open, standsAlone(body, open) ? '' : gap),
    ...(close ? [removed(close, standsAlone(body, close) ? '' : gap)] : []),
  ]
}

/** Tags that are gone leave runs of blank lines. */
function closeGaps(body: Body): void {
  const gaps = [...body.text.matchAll(/\n(?:[ \t]*\n){2,}/g)].filter(({ index }) => !body.isCode(index))
  body.edit(gaps.map(({ 0: gap, index }) => ({ start: index, end: index + gap.length, text: '\n\n' })))
}
