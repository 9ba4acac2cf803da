import { JsxElement } from '../../../script/index.ts'
import { asData, asList, asText, type Data } from '../../../source/data.ts'
import type { Edit } from '../../../text/body.ts'
import { blockEdit, codeBlock, dedent, destination, htmlTag, keptAsComment, opening } from '../../../text/markdown.ts'
import { cardGrid } from '../docs/cards.ts'
import { pathBetween } from '../links.ts'
import { htmlAttributes, textOf } from '../react/attributes.ts'
import { RAW } from '../react/bundler.ts'
import { imageOf, Rendering } from '../react/render.ts'
import { lineOf } from '../react/to-markdown.ts'
import { boxFor } from './admonitions.ts'
import type { Conversion } from './conversion.ts'
import { type Element, innerOf } from './elements.ts'

/** It gives nothing if it cannot convert this use. */
type Converter = (conversion: Conversion, element: Element, props: Data) => Edit[] | undefined

export const THEME_COMPONENTS: ReadonlyMap<string, Converter> = new Map<string, Converter>([
  ['Tabs', (conversion, element) => asContainer(conversion, element, opening('tabs'))],
  ['TabItem', tab],
  ['Admonition', admonition],
  ['Details', details],
  ['CodeBlock', code],
  [
    'Mermaid',
    (conversion, element, { value }) =>
      asBlock(conversion, element, textOf(value) && codeBlock(dedent(String(value)).trim(), 'mermaid')),
  ],
  ['Link', link],
  ['Heading', (conversion, element, { as, ...props }) => asHtml(conversion, element, asText(as) ?? 'h2', props)],
  ['ThemedImage', image],
  ['IdealImage', image],
  ['DocCardList', cards],
  ['DocCard', (conversion, element, { item }) => cards(conversion, element, { items: [item] })],
  ['TOCInline', contents],
  ['Head', head],
  ['Layout', (_conversion, element) => unwrapped(element)],
])

export const unwrapped = ({ open, close }: Element): Edit[] =>
  [open, close ?? []].flat().map((tag) => ({ ...tag, text: '' }))

const asBlock = ({ body }: Conversion, element: Element, block: string | undefined): Edit[] | undefined =>
  block ? [blockEdit(body, element, block)] : undefined

function asContainer({ body }: Conversion, { open, close }: Element, first: string): Edit[] {
  return close ? [blockEdit(body, open, first), blockEdit(body, close, ':::')] : [blockEdit(body, open, `${first} :::`)]
}

function asHtml(conversion: Conversion, { open, close }: Element, tag: string, props: Data, inner = ''): Edit[] {
  const text = htmlTag(tag, htmlAttributes(props, conversion.link)) + inner
  return close
    ? [
        { ...open, text },
        { ...close, text: `</${tag}>` },
      ]
    : [{ ...open, text: `${text}</${tag}>` }]
}

const markdownOf = (conversion: Conversion, value: unknown): string =>
  lineOf(new Rendering(conversion.scripts).render(value), conversion.link)

function tab(conversion: Conversion, element: Element, { label, value }: Data): Edit[] {
  const { values } = element.parent ? conversion.scope.propsOf(element.parent) : {}
  const listed = asList(values)
    .map(asData)
    .find((each) => each.value === value)
  return asContainer(conversion, element, opening('tab', markdownOf(conversion, listed?.label ?? label ?? value)))
}

function admonition(conversion: Conversion, element: Element, { type, title }: Data): Edit[] {
  return asContainer(conversion, element, opening(boxFor(asText(type) ?? 'info'), markdownOf(conversion, title)))
}

function details(conversion: Conversion, element: Element, { summary, open }: Data): Edit[] {
  if (summary === undefined) return asHtml(conversion, element, 'details', { open })
  return asContainer(
    conversion,
    element,
    opening('details', markdownOf(conversion, summary), { open: open === true || undefined }),
  )
}

function code(conversion: Conversion, element: Element, props: Data): Edit[] | undefined {
  const { body, scope, site } = conversion
  const typed = body.slice(innerOf(element))
  const value = element.close ? scope.evaluate(`<>${typed}</>`, element.start) : props.children
  const rendering = new Rendering(conversion.scripts)
  const text = textOf(value instanceof JsxElement ? value.props.children : value) ?? rendering.render(value).join('')
  if (rendering.gaps.length > 0) return undefined
  const language = asText(props.language) ?? /language-(\S+)/.exec(asText(props.className) ?? '')?.[1] ?? ''
  const title = asText(props.title)?.replaceAll('"', "'")
  const meta = [title && `title="${title}"`, props.showLineNumbers && 'showLineNumbers', asText(props.metastring)]
  const isFile = text.startsWith(RAW)
  const path = isFile ? pathBetween(site, body.file, text.slice(RAW.length)).replace(/^(?!\.\.?\/)/, './') : ''
  const start = isFile
    ? `<<< ${path}${language && !path.endsWith(`.${language}`) ? `{${language}}` : ''}`
    : language || 'text'
  const info = [start, ...meta].filter(Boolean).join(' ')
  return asBlock(conversion, element, isFile ? info : codeBlock(text.replace(/^\n+|\s+$/g, ''), info))
}

function link(conversion: Conversion, element: Element, { to, href, ...props }: Data): Edit[] | undefined {
  const { body, entry, links } = conversion
  const { open, close } = element
  const typed = textOf(to ?? href)
  if (typed === undefined) return undefined
  const target = links.resolve(body.file, typed, entry)
  if (!close || element.parent || Object.keys(props).length > 0 || /[\n[\]]/.test(body.slice(element)))
    return asHtml(conversion, element, 'a', { href: target, ...props })
  return [
    { ...open, text: '[' },
    { ...close, text: `](${destination(target)})` },
  ]
}

export function image(conversion: Conversion, { start, end }: Element, props: Data): Edit[] | undefined {
  const { img, sources, ...rest } = props
  const [light, dark] = [imageOf(props), textOf(asData(sources).dark)]
  const tag = (src: string, theme?: string): string => {
    const className = [asText(rest.className), theme].filter(Boolean).join(' ') || undefined
    return htmlTag('img', htmlAttributes({ src, alt: rest.title ?? '', ...rest, className }, conversion.link))
  }
  if (light === undefined) return undefined
  return [{ start, end, text: dark && dark !== light ? tag(light, 'hyde-light') + tag(dark, 'hyde-dark') : tag(light) }]
}

function cards(conversion: Conversion, element: Element, { items }: Data): Edit[] | undefined {
  const given = asList(items)
    .map(asData)
    .flatMap(({ label, href, description }) => {
      const target = asText(href)
      return target ? [{ label: asText(label) ?? target, link: target, text: asText(description) }] : []
    })
  const shown = given.length > 0 ? given : (conversion.entry?.cards?.() ?? [])
  return asBlock(conversion, element, shown.length > 0 ? cardGrid(shown) : undefined)
}

function contents({ body, site }: Conversion, { start, end }: Element): Edit[] {
  const message = 'A list of contents within the text is left out, since Hyde shows one beside each docs page.'
  site.findings.add('note', message, body.placeOf(start))
  return [{ start, end, text: '' }]
}

export function head({ body, site }: Conversion, element: Element): Edit[] {
  site.findings.add('content', 'These tags for the head of the page are kept as a comment.', {
    ...body.placeOf(element.start),
    hint: 'Use "title", "description" or "canonicalUrl" in the front matter, or the slot "head".',
  })
  return [blockEdit(body, element, keptAsComment(body.slice(element)))]
}
