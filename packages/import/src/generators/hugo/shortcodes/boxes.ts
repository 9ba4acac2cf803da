import { codeBlock, container, destination, htmlTag } from '../../../text/markdown.ts'
import { listContainer } from '../lists.ts'
import { usesTheme } from '../site/themes.ts'
import { linkText } from './embeds.ts'
import type { Converter, Use } from './use.ts'
import { linkToPage } from './values.ts'

const BOX_TYPES: [RegExp, string][] = [
  [/^(tip|hint|success|ok|check|green|idea)$/, 'tip'],
  [/^(info|information|primary|question|help|faq|todo|blue)$/, 'info'],
  [/^(warning|warn|attention|orange|yellow)$/, 'warning'],
  [/^(danger|error|failure|fail|bug|red)$/, 'danger'],
  [/^caution$/, 'caution'],
  [/^important$/, 'important'],
  [/^(note|default|secondary|abstract|summary|example|quote|light|dark)$/, 'note'],
]

/** The coloured box that is nearest to a theme's type. */
export const boxNamed = (type = ''): string | undefined =>
  BOX_TYPES.find(([names]) => names.test(type.toLowerCase()))?.[1]

const box: Converter = (use) => {
  const text = use.shortcode.close ? '' : use.get('text', 'content', 'message')
  if (text === undefined) return undefined
  const stated = boxNamed(use.get('type', 'style', 'color', 'context', 'severity', 'level', 0))
  const first = use.get(0)
  // The first argument is a type, an icon's name or a title.
  const title = use.get('title', 'header', 1) ?? (first && !stated && !/^[a-z-]+$/.test(first) ? first : '')
  if (use.get('open', 'expanded', 2) === 'false') return use.asContainer('details', title, {}, text)
  return use.asContainer(stated ?? boxNamed(use.shortcode.name) ?? 'note', title, {}, text)
}

const details: Converter = (use) => {
  const isOpen = use.isOn('open', 'openbydefault', 'expanded', 1) || use.get('closed') === 'false'
  const title = use.get('summary', 'title', 'label', 0)
  return use.shortcode.close && use.asContainer('details', title, { open: isOpen || undefined })
}

const tab: Converter = (use) => {
  const { parent, close } = use.shortcode
  if (!parent || !close || !/^(tabs|tabpane|tabgroup)$/.test(parent.name)) return undefined
  const listed = parent.args.items?.split(',')[parent.children.indexOf(use.shortcode)]?.trim()
  const label = use.get('name', 'title', 'header', 'label', 'tabname', 0) ?? listed ?? use.get('lang')
  // Docsy shows a tab as code unless it is told otherwise.
  const isText = (use.get('text') ?? parent.args.text) === 'true' || (use.get('code') ?? parent.args.code) === 'false'
  const isCode = parent.name === 'tabpane' ? !isText && use.typed[2] === '<' : use.get('codelang') !== undefined
  if (!isCode || use.shortcode.children.length > 0) return use.asContainer('tab', label)
  const language = use.get('lang', 'codelang') ?? parent.args.lang ?? (parent.args.langEqualsHeader ? label : '')
  return use.asBlock(container('tab', codeBlock(use.inner, language?.toLowerCase()), label))
}

const card: Converter = (use) => {
  const title = use.get('title', 'header')
  if (title === undefined || use.isOn('code')) return undefined
  const image = use.get('image')
  const text = [
    image && `![](${destination(image)})`,
    use.get('header') && use.get('title') && use.get('header'),
    use.get('subtitle', 'description'),
    use.get('footer'),
  ]
  // An icon's name means nothing without the theme's icons.
  const icon = /^\p{Extended_Pictographic}/u.test(use.get('icon') ?? '') ? use.get('icon') : undefined
  return use.asContainer(
    'card',
    title,
    { link: use.get('link', 'href', 'url'), icon },
    text.filter(Boolean).join('\n\n'),
  )
}

const badge: Converter = (use) => {
  const text = [use.get('title'), use.get('content', 'text', 'value') ?? (use.inner || use.get(0))]
    .filter(Boolean)
    .join(' ')
  if (text === '' || /[\n[\]]/.test(text) || use.shortcode.children.length > 0 || use.isInHtml) return undefined
  const type = boxNamed(use.get('type', 'style', 'color'))
  const written = `:badge[${text}]${type ? `{type=${type}}` : ''}`
  const link = use.get('link')
  return use.asText(link ? `[${written}](${destination(link)})` : written)
}

const button: Converter = (use) => {
  const reference = use.get('relref', 'pageref')
  const target = reference === undefined ? undefined : use.context.references.find(reference, use.page)
  const href = target ? linkToPage(use, target) : use.get('href', 'link', 'url')
  const text = use.inner || use.get('text', 'title')
  if (href === undefined || text === undefined || use.shortcode.children.length > 0) return undefined
  return use.asText(`${htmlTag('a', { class: 'button', href })}${text.replace(/\s*\n\s*/g, ' ')}</a>`)
}

const link: Converter = (use) => {
  const href = use.get('href', 0)
  const isKnown = usesTheme(use.context.site.themes, /loveit|doit|fixit/i)
  return isKnown && href ? linkText(use, href, use.get('content', 1) ?? href) : undefined
}

const group =
  (name: string): Converter =>
  (use) =>
    use.shortcode.close && use.asContainer(name)

function pageList(use: Use): ReturnType<Converter> {
  if (use.shortcode.close || use.get('page')) return undefined
  return use.asBlock(listContainer(use.context.views, 'child-pages'))
}

const BOXES =
  'alert admonition callout hint notice note tip info warning caution danger important question success pageinfo'
const each = (names: string, converter: Converter): Record<string, Converter> =>
  Object.fromEntries(names.split(' ').map((name) => [name, converter]))

/** The shortcodes of well-known themes that Hyde has a container for. */
export const CONTAINERS: Record<string, Converter> = {
  ...each(BOXES, box),
  ...each('details expand collapse fold spoiler', details),
  ...each('tabs tabpane tabgroup', group('tabs')),
  ...each('cards cardpane card-grid hextra/feature-grid', group('cards')),
  ...each('card link-card hextra/feature-card blocks/feature', card),
  ...each('button hextra/hero-button', button),
  ...each('children section toc-tree', pageList),
  steps: group('steps'),
  tab,
  badge,
  link,
}
