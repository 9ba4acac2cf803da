import { escapeHtml } from '@hyde/core'
import type { Edit } from '../../../text/body.ts'
import { destination, escapeMarkdown, htmlTag } from '../../../text/markdown.ts'
import type { Converter, Use } from './use.ts'

function player(use: Use, src: string, title: string): Edit[] {
  const style = 'width: 100%; aspect-ratio: 16 / 9; border: 0'
  const attributes = { src, title: use.get('title') ?? title, loading: 'lazy', allowfullscreen: true, style }
  return use.asHtml(`${htmlTag('iframe', attributes)}</iframe>`)
}

function query(values: Record<string, string | false | undefined>): string {
  const given = Object.entries(values).flatMap(([key, value]) => (value ? [[key, value] as [string, string]] : []))
  return given.length > 0 ? `?${new URLSearchParams(given)}` : ''
}

export const linkText = (use: Use, url: string, text: string): Edit[] =>
  use.asText(
    use.isInHtml
      ? `${htmlTag('a', { href: url })}${escapeHtml(text)}</a>`
      : `[${escapeMarkdown(text)}](${destination(url)})`,
  )

/** Hugo fetched or drew these while it built the site. */
function asLink(use: Use, url: string, text = url): Edit[] {
  use.context.site.findings.add('content', 'What Hugo fetched or drew for this shortcode is now a link.', {
    ...use.place,
    value: use.shortcode.name,
    hint: "To embed it again, paste the service's own HTML in its place.",
  })
  return linkText(use, url, text)
}

/** Makes a converter for a shortcode that is nothing without one argument. */
export const needing =
  (keys: (string | number)[], convert: (use: Use, value: string) => Edit[] | undefined): Converter =>
  (use) => {
    const value = use.get(...keys)
    return value === undefined ? undefined : convert(use, value)
  }

const youtube = needing(['id', 0], (use, id) => {
  const flag = (name: string): string | false => use.isOn(name) && '1'
  const options = {
    start: use.get('start'),
    end: use.get('end'),
    autoplay: flag('autoplay'),
    mute: flag('mute') || flag('autoplay'),
    loop: flag('loop'),
    playlist: use.isOn('loop') && id,
    controls: use.get('controls') === 'false' && '0',
  }
  return player(use, `https://www.youtube-nocookie.com/embed/${id}${query(options)}`, 'YouTube video')
})

const vimeo = needing(['id', 0], (use, id) => player(use, `https://player.vimeo.com/video/${id}`, 'Vimeo video'))

const tweet = needing(['id', 1, 0], (use, id) => {
  const user = use.get('user') ?? (use.get(1) ? use.get(0) : 'i')
  return /^\d+$/.test(id) ? asLink(use, `https://x.com/${user}/status/${id}`) : undefined
})

const instagram = needing(['id', 0], (use, id) => asLink(use, `https://www.instagram.com/p/${id}/`))

const media = (tag: 'video' | 'audio'): Converter =>
  needing(['src', 'url', 0], (use, src) => {
    if (!/\.\w{3,4}([?#]|$)/.test(src) || use.shortcode.close) return undefined
    const flags = { autoplay: use.isOn('autoplay'), loop: use.isOn('loop'), muted: use.isOn('muted') }
    return use.asHtml(`${htmlTag(tag, { src, poster: use.get('poster'), controls: true, ...flags })}</${tag}>`)
  })

export const EMBEDS: Record<string, Converter> = {
  youtube,
  youtubelite: youtube,
  vimeo,
  vimeo_simple: vimeo,
  x: tweet,
  x_simple: tweet,
  tweet,
  twitter: tweet,
  twitter_simple: tweet,
  instagram,
  instagram_simple: instagram,
  gist: needing([1, 'id'], (use, id) => {
    const src = `https://gist.github.com/${use.get(0, 'user')}/${id}.js${query({ file: use.get(2, 'file') })}`
    return use.asHtml(`${htmlTag('script', { src })}</script>`)
  }),
  qr: (use) => {
    const text = use.get('text') ?? use.inner
    return /^[a-z]+:\S+$/i.test(text) ? asLink(use, text, use.get('alt', 'title')) : undefined
  },
  bilibili: needing(['id', 'bvid', 0], (use, id) => {
    const video = /^bv/i.test(id) ? { bvid: id } : { aid: id.replace(/^av/i, '') }
    const options = query({ ...video, page: use.get('p', 1), autoplay: '0' })
    return player(use, `https://player.bilibili.com/player.html${options}`, 'Bilibili video')
  }),
  video: media('video'),
  audio: media('audio'),
}
