import { asData, asList, asText, type Data } from '../../../source/data.ts'
import { container, destination, escapeMarkdown, htmlTag } from '../../../text/markdown.ts'
import { toHtml } from './filters.ts'

// The media and cards that plugins and the gems of common themes provide, whose code is not in the site's folder.

const PLAYERS: Record<string, string> = {
  youtube: 'https://www.youtube-nocookie.com/embed/',
  vimeo: 'https://player.vimeo.com/video/',
  bilibili: 'https://player.bilibili.com/player.html?bvid=',
  spotify: 'https://open.spotify.com/embed/track/',
}

const frame = (src: string): string =>
  `${htmlTag('iframe', { src, width: 640, height: 360, loading: 'lazy', allowfullscreen: true })}</iframe>`

/** The video is given by its id or its address. */
export function player(service: string, video: string | undefined): string | undefined {
  const id = /([\w-]+)\/?(?:[?&#].*)?$/.exec(video?.replace(/.*[?&]v=/, '') ?? '')?.[1]
  return id && Object.hasOwn(PLAYERS, service) ? frame(PLAYERS[service] + id) : undefined
}

/** Themes put `relative_url` around such a path, so it starts at the root. */
export const fromRoot = (path: unknown): string | undefined => asText(path)?.replace(/^(?![a-z]+:|\/|#)/i, '/')

export const inlineHtml = (markdown: string): string =>
  toHtml(markdown)
    .trim()
    .replace(/^<p>((?:(?!<p>)[\s\S])*)<\/p>$/, '$1')

function figure(images: string[], caption: unknown): string | undefined {
  const text = asText(caption)
  const lines = [...images, ...(text ? [`<figcaption>${inlineHtml(text)}</figcaption>`] : [])]
  return images.length > 0 ? ['<figure>', ...lines, '</figure>'].join('') : undefined
}

function picture({ image_path, path, alt, url, width }: Data): string[] {
  const src = fromRoot(image_path ?? path)
  if (src === undefined) return []
  const image = htmlTag('img', { src, alt: asText(alt) ?? '', width: asText(width) })
  return [url && image_path ? `${htmlTag('a', { href: fromRoot(url) })}${image}</a>` : image]
}

function card({ title, excerpt, url, image_path, alt }: Data): string {
  const image = image_path && `![${escapeMarkdown(asText(alt) ?? '')}](${destination(fromRoot(image_path) ?? '')})`
  return container('card', [image, excerpt].filter(Boolean).join('\n\n'), asText(title), { link: fromRoot(url) })
}

/** The HTML of a well-known include. `page` is the front matter of the page that uses it. */
export function themeEmbed(file: string, args: Data, page: Data): string | undefined {
  const name = file.replace(/^embed\/|\.(html|liquid)$/g, '')
  const src = asText(args.src) ?? fromRoot(args.path)
  if (name === 'figure') return figure(picture(args), args.caption)
  if (name === 'gallery')
    return figure(
      asList(page[asText(args.id) ?? name])
        .map(asData)
        .flatMap(picture),
      args.caption,
    )
  if (!/^(video|audio)$/.test(name) || !src) return player(asText(args.provider) ?? name, asText(args.id))
  if (!/\.(mp[34]|webm|og[gv]|wav|mov|m4a)$/i.test(src)) return frame(src)
  return figure(
    [`${htmlTag(name, { src, poster: asText(args.poster), controls: true })}</${name}>`],
    args.caption ?? args.title,
  )
}

/** The cards of Minimal Mistakes, which stand in the front matter. */
export function featureRow(args: Data, page: Data): string {
  const features = asList(page[asText(args.id) ?? 'feature_row']).map(asData)
  return features.length > 0 ? container('cards', features.map(card).join('\n')) : ''
}
