import { unescape as percentDecode } from 'node:querystring'
import { HydeError } from '@hyde/core'
import LinkHeader from 'http-link-header'
import type { SourceConfig } from '../config.ts'

/** `fetch` refuses an address with a user name in it. `headersFor` sends the source's own as Basic authentication. */
export function withoutCredentials(address: URL | string): string {
  return Object.assign(new URL(address), { username: '', password: '', hash: '' }).href
}

/** The source's headers are for its own origin, wherever a link or a redirect leads. */
export function headersFor(address: string, source: SourceConfig): Headers {
  const headers = new Headers({ accept: 'application/json' })
  const { origin, username, password } = new URL(source.url)
  if (new URL(address).origin !== origin) return headers
  if (username || password) {
    headers.set('authorization', `Basic ${Buffer.from(percentDecode(`${username}:${password}`)).toString('base64')}`)
  }
  for (const [name, value = ''] of Object.entries(source.headers)) headers.set(name, value)
  return headers
}

/** Where a link or a redirect leads. It may not step down from https, nor leave the web. */
export function follow(link: string, from: string): string {
  const target = URL.parse(link, from)
  if (target && ['https:', new URL(from).protocol].includes(target.protocol)) return withoutCredentials(target)
  throw new HydeError('The API points to an address that is not safe to follow.', {
    hint: 'Its links and redirects must be https, or http if they start from http.',
  })
}

/** The target of `rel="next"` in a `Link` header. */
export function nextAddress(header: string, from: string): string | undefined {
  let link: string | undefined
  try {
    link = LinkHeader.parse(header).rel('next')[0]?.uri
  } catch {
    throw new HydeError('The API sent a Link header that cannot be read, so pages could be missing.', {
      hint: 'It should look like: Link: <https://example.org/pages?page=2>; rel="next"',
    })
  }
  return link === undefined ? undefined : follow(link, from)
}
