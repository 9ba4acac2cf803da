import { HydeError } from '@hyde/core'

/** One link of a `Link` header, as RFC 8288 defines it. */
export interface Link {
  target: string
  /** In lower case. */
  relations: string[]
  /** The resource that the link starts from, if that is not the reply itself. */
  anchor?: string
}

const TARGET = /^<([^>]*)>/
// A value is optional. One without quotes may hold more than the standard allows, since servers send `type=text/css`.
const PARAMETER = /^[ \t]*;[ \t]*([^ \t=;,"<>]*)(?:[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^;,"<>]*)))?/s
const SEPARATOR = /^[ \t]*(?:,[ \t,]*|$)/

/** Throws on a part that it cannot read, because that part could be the link to the next page. */
export function parseLinkHeader(header: string): Link[] {
  let rest = header
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest)
    if (match) rest = rest.slice(match[0].length)
    return match
  }

  const links: Link[] = []
  take(SEPARATOR)
  while (rest !== '') {
    const target = take(TARGET)?.[1]
    const parameters = new Map<string, string>()
    for (let match = take(PARAMETER); match; match = take(PARAMETER)) {
      const [, name = '', quoted, bare = ''] = match
      const value = quoted?.replace(/\\(.)/gs, '$1') ?? bare.trim()
      // Only the first parameter of each name counts.
      if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value)
    }
    if (target === undefined || !take(SEPARATOR)) {
      throw new HydeError('The API sent a Link header that cannot be read, so pages could be missing.', {
        hint: 'It should look like: Link: <https://example.org/pages?page=2>; rel="next"',
      })
    }
    const relations = (parameters.get('rel') ?? '').toLowerCase().split(/[ \t]+/)
    links.push({ target, relations, anchor: parameters.get('anchor') })
  }
  return links
}
