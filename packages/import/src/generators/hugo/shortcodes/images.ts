import { posix } from 'node:path'
import { escapeHtml } from '@hyde/core'
import { markdownToHtml } from 'satteri'
import { asData, asList, asText } from '../../../source/data.ts'
import type { Edit } from '../../../text/body.ts'
import { isImage } from '../../../text/component-view.ts'
import { destination, escapeMarkdown, htmlTag } from '../../../text/markdown.ts'
import { matcher } from '../site/mounts.ts'
import { needing } from './embeds.ts'
import type { Converter, Use } from './use.ts'

/** For a caption, which stands in HTML where Markdown is not read. */
export const inlineHtml = (markdown: string): string =>
  markdownToHtml(markdown, { features: { frontmatter: false } })
    .html.trim()
    .replace(/^<p>((?:(?!<p>)[\s\S])*)<\/p>$/, '$1')

/** Themes look a name up among the page's files, often by a part of it. */
function resourceNamed({ context, page }: Use, name: string): string {
  const { source } = context.site
  const folder = posix.dirname(page.source)
  const original = context.references.find(`/${page.path}`, page, context.site.languages[0].key) ?? page
  if (!page.isBundle || /^([a-z]+:|\/|\.\.)/i.test(name) || source.isFile(`${folder}/${name}`)) return name
  const matches = matcher([name, `**${name}*`])
  // A translation shares the files of its original.
  const [found] = [folder, posix.dirname(original.source)].flatMap((each) =>
    source.list(each).filter((file) => isImage(file) && matches?.(posix.relative(each, file))),
  )
  return found === undefined ? name : posix.relative(`/${folder}`, `/${found}`)
}

function figure(use: Use, name: string): Edit[] | undefined {
  if (use.shortcode.children.length > 0) return undefined
  const src = resourceNamed(use, name.trim())
  const [title, link, credit, creditLink] = [
    use.get('title'),
    use.get('link', 'href'),
    use.get('attr'),
    use.get('attrlink'),
  ]
  const caption = use.get('caption') ?? use.inner
  const parts = [
    title && (caption || credit ? `<strong>${escapeHtml(title)}</strong>` : escapeHtml(title)),
    caption && inlineHtml(caption),
    credit && (creditLink ? `${htmlTag('a', { href: creditLink })}${inlineHtml(credit)}</a>` : inlineHtml(credit)),
  ].filter(Boolean)
  const alt = use.get('alt') ?? (caption ? inlineHtml(caption).replace(/<[^>]*>/g, '') : '')
  const size = { width: use.get('width'), height: use.get('height') }

  if (parts.length === 0 && !size.width && !size.height && !use.isInHtml) {
    const image = `![${escapeMarkdown(alt)}](${destination(src)})`
    const linked = link ? `[${image}](${destination(link)})` : image
    return use.standsAlone ? use.asHtml(linked) : use.asText(linked)
  }
  const image = htmlTag('img', { src, alt, ...size })
  const linked = link ? `${htmlTag('a', { href: link })}${image}</a>` : image
  if (parts.length === 0) return use.asHtml(linked)
  const first = htmlTag('figure', { class: use.get('class') })
  return use.asHtml(`${first}\n  ${linked}\n  <figcaption>${parts.join(' ')}</figcaption>\n</figure>`)
}

const image: Converter = (use) => {
  const { args } = use.shortcode
  const resource = asList(use.page.params.resources)
    .map(asData)
    .find(({ name }) => name !== undefined && name === use.get('src', 'name'))
  const name = asText(resource?.src) ?? use.get('src') ?? Object.values(args).find(isImage)
  // What further arguments by position mean is up to the shortcode, and its container keeps them.
  return name === undefined || Object.hasOwn(args, '1') ? undefined : figure(use, name)
}

export const IMAGES: Record<string, Converter> = {
  figure: image,
  image,
  img: image,
  picture: image,
  intextimg: image,
  imgproc: needing([0], figure),
}
