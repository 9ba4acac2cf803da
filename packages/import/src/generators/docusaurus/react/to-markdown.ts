import { asData, asText } from '../../../source/data.ts'
import { codeBlock, dedent, destination, escapeMarkdown, htmlTag } from '../../../text/markdown.ts'
import { htmlAttributes, textOf } from './attributes.ts'
import { type Child, elementsIn, isElement, plainTextOf, type Rendered, rawTextOf } from './render.ts'

/** Gives a link, or the path of a file, as the page should have it. */
export type LinkWriter = (link: string) => string

const BLOCK =
  /^(article|aside|blockquote|d[dlt]|details|div|figure|figcaption|footer|form|h[1-6r]|header|iframe|include|li|main|markdown|nav|[ou]l|p|pre|section|summary|table|video)$/
const UNSEEN = /^(svg|style|script|noscript|canvas|input|select|textarea|meta|link|title)$/
const MARKS: Record<string, string> = { b: '**', strong: '**', i: '*', em: '*', del: '~~' }

const isBlock = (child: Child): boolean => isElement(child) && (BLOCK.test(child.tag) || child.children.some(isBlock))

/** The text, the links and the images of some elements. Their layout is left behind. */
export function toMarkdown(children: Child[], link: LinkWriter): string {
  const blocks: string[] = []
  let run: Child[] = []
  for (const child of [...children, undefined]) {
    if (child !== undefined && !isBlock(child)) run.push(child)
    else {
      blocks.push(lineOf(run, link).replace(/^(?=[#>]|[-+] )|(?<=^\d+)(?=[.)] )/, '\\'))
      if (child !== undefined) blocks.push(blockOf(child as Rendered, link))
      run = []
    }
  }
  return blocks.filter((block) => block !== '').join('\n\n')
}

function blockOf(element: Rendered, link: LinkWriter): string {
  const { tag, props, children } = element
  const inner = (): string => toMarkdown(children, link)
  const html = asText(asData(props.dangerouslySetInnerHTML).__html)
  if (html !== undefined) return dedent(html).trim()
  if (/^h\d$/.test(tag)) return lineOf(children, link).replace(/^(?=.)/, `${'#'.repeat(Number(tag[1]))} `)
  switch (tag) {
    case 'ul':
    case 'ol': {
      const items = children.map((item) => toMarkdown([item], link)).filter((item) => item !== '')
      const marker = tag === 'ol' ? '1. ' : '- '
      return items.map((item) => marker + item.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`)).join('\n')
    }
    case 'blockquote':
      return inner()
        .replace(/^(?=.)/gm, ' ')
        .replace(/^/gm, '>')
    case 'pre': {
      const language = asText(props.language) ?? /language-(\S+)/.exec(asText(props.className) ?? '')?.[1]
      return codeBlock(rawTextOf(element).replace(/^\n+|\s+$/g, ''), language)
    }
    case 'markdown':
      return rawTextOf(element).trim()
    case 'include':
      return `<!-- @include: ${link(String(props.src))} -->`
    case 'iframe':
    case 'video': {
      const src = props.src ?? elementsIn(children).find((each) => each.tag === 'source')?.props.src
      return textOf(src) ? `${htmlTag(tag, htmlAttributes({ ...props, src, className: null }, link))}</${tag}>` : ''
    }
    case 'table':
      return tableOf(element, link)
    case 'a': {
      // A whole card was a link, so its heading becomes one.
      const heading = elementsIn(children).find((each) => /^h\d$/.test(each.tag))
      if (!heading) return lineOf([element], link)
      heading.children = [{ ...element, children: heading.children }]
      return inner()
    }
    default:
      return UNSEEN.test(tag) ? '' : inner()
  }
}

function tableOf(table: Rendered, link: LinkWriter): string {
  const rows = elementsIn(table.children).filter(({ tag }) => tag === 'tr')
  const cells = rows.map((row) => row.children.filter(isElement).map((cell) => lineOf(cell.children, link)))
  const width = Math.max(0, ...cells.map((row) => row.length))
  const hasHead = rows[0]?.children.filter(isElement).every(({ tag }) => tag === 'th')
  const line = (row: string[] = []): string =>
    `| ${Array.from({ length: width }, (_, at) => row[at] ?? '').join(' | ')} |`
  const head = hasHead ? cells.shift() : []
  return width === 0 ? '' : [line(head), line(Array(width).fill('---')), ...cells.map(line)].join('\n')
}

export const lineOf = (children: Child[], link: LinkWriter): string =>
  phraseOf(children, link)
    .replace(/\s+/g, ' ')
    .replace(/^( |<br>)+|( |<br>)+$/g, '')

function phraseOf(children: Child[], link: LinkWriter): string {
  const parts = children.map((child, index): string => {
    if (!isElement(child)) return escapeMarkdown(child)
    const { tag, props } = child
    // Styles set neighbouring elements apart, as with a row of buttons.
    const gap = BLOCK.test(tag) || isElement(children[index - 1] ?? '') ? ' ' : ''
    if (UNSEEN.test(tag)) return ''
    if (tag === 'br') return '<br>'
    if (tag === 'code')
      return gap + (plainTextOf(child).includes('`') ? `\`\` ${plainTextOf(child)} \`\`` : `\`${plainTextOf(child)}\``)
    if (tag === 'img') {
      const [src, alt] = [textOf(props.src), escapeMarkdown(asText(props.alt) ?? '')]
      const size = ['width', 'height'].find((key) => /^\d+$/.test(asText(props[key]) ?? ''))
      return src ? `${gap}![${alt}](${destination(link(src))})${size ? `{${size}=${props[size]}}` : ''}` : ''
    }
    const inner = phraseOf(child.children, link)
    const href = tag === 'a' ? textOf(props.href) : undefined
    const label = inner.trim() || escapeMarkdown(asText(props['aria-label']) ?? asText(props.title) ?? '')
    if (href) return label && `${gap}[${label}](${destination(link(href))})`
    const mark = Object.hasOwn(MARKS, tag) ? MARKS[tag] : ''
    return gap + inner.replace(/\S(.*\S)?/s, (text) => `${mark}${text}${mark}`)
  })
  return parts.join('')
}
