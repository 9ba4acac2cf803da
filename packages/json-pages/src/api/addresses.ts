import { isUtf8 } from 'node:buffer'
import { unescape as percentDecode } from 'node:querystring'
import { HydeError } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import { parseLinkHeader } from './link-header.ts'

/** `fetch` refuses an address with a user name in it. `headersFor` sends the source's own as Basic authentication. */
export function withoutCredentials(address: URL | string): string {
  return Object.assign(new URL(address), { username: '', password: '', hash: '' }).href
}

/** The source's headers are for its own origin, wherever a link or a redirect leads. */
export function headersFor(address: string, source: SourceConfig): Headers {
  const headers = new Headers({ accept: 'application/json' })
  const url = new URL(source.url)
  if (new URL(address).origin !== url.origin) return headers
  if (url.username || url.password) headers.set('authorization', `Basic ${basicCredentials(url)}`)
  for (const [name, value = ''] of Object.entries(source.headers)) headers.set(name, value)
  return headers
}

export function basicCredentials({ username, password }: URL): string {
  return Buffer.from(percentDecode(`${username}:${password}`)).toString('base64')
}

/** Where a link or a redirect leads. It may not step down from https, nor leave the web. */
export function follow(link: string, from: string): string {
  const target = resolve(link, from)
  if (target && ['https:', new URL(from).protocol].includes(target.protocol)) return withoutCredentials(target)
  throw new HydeError('The API points to an address that is not safe to follow.', {
    hint: 'Its links and redirects must be https, or http if they start from http.',
  })
}

/** The target of `rel="next"` in a `Link` header. A link that is anchored elsewhere continues another list. */
export function nextAddress({ headers, url }: Response): string | undefined {
  const link = parseLinkHeader(headers.get('link') ?? '').find(
    ({ relations, anchor = '' }) => relations.includes('next') && resolve(anchor, url)?.href === url,
  )
  return link && follow(link.target, url)
}

/** `fetch` gives each byte of a header as one character, so raw UTF-8 must be decoded before it is percent-encoded. */
function resolve(reference: string, base: string): URL | null {
  const bytes = Buffer.from(reference, 'latin1')
  return URL.parse(isUtf8(bytes) ? bytes.toString() : reference, base)
}
