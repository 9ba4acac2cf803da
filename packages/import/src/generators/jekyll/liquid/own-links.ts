import type { Config } from '../site/config.ts'

const BEFORE_URL = String.raw`\]\(\s*<?|\]: +<?|\s(?:href|src|poster|data-src|srcset)=["']?`
const AT_URL = new RegExp(`(?:${BEFORE_URL})$`)

export const startsUrl = (textBefore: string): boolean => AT_URL.test(textBefore.slice(-20))

/**
 * Takes the site's own host and base path off the links that Liquid wrote, so that they stay right in a preview and
 * after a move. `before` and `after` are the text around the output.
 */
export function ownLinkShortener({ origin, base }: Config): (output: string, before: string, after: string) => string {
  const quoted = (text: string): string => text.replace(/[^\w/]/g, '\\$&')
  const prefix = `(?:${quoted(origin)})?${quoted(base)}(?=[/)"'#?\\s]|$)(/*)`
  const [leading, inner] = [new RegExp(`^${prefix}`), new RegExp(`(${BEFORE_URL})${prefix}`, 'g')]
  // Without either, `//host` and an empty link would match.
  const isOwn = (match: string): boolean => match.replace(/\/+$/, '') !== ''
  return (output, before, after) => {
    const short = output.replace(inner, (match, opening: string) =>
      isOwn(match.slice(opening.length)) ? `${opening}/` : match,
    )
    if (!startsUrl(before)) return short
    const rooted = short.replace(leading, (match) => (isOwn(match) ? '/' : match))
    if (rooted === '' && after.startsWith(')')) return '/'
    return rooted === '/' && after.startsWith('/') ? '' : rooted
  }
}
