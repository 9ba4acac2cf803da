import { percentEncode } from '../percent-encoding.ts'
import { asRequested, destinationOf, withoutIndex } from './host.ts'
import { lineFileHost } from './line-file.ts'

// Netlify and Cloudflare Pages read the same file, and differ in what they make of it.
const FORMAT = { file: '_redirects', ownPath: /^[ \t]*(\/\S*)[ \t]+(?=\/|https?:)/gm }

/** Neither has an escape for `*` and `:`, which would make a pattern of the path. */
const literal = (path: string): string => percentEncode(asRequested(path), /[*:]/gu)

export const netlify = lineFileHost({
  ...FORMAT,
  name: 'Netlify',
  limits: 'any number of rules',
  linesFor(rule) {
    // Netlify takes `/old/` and `/old` for one path. So one line does for both, and `/about/` would catch `/about`.
    const paths = rule.paths.filter((path) => path === '/' || !path.endsWith('/'))
    // Its manual says to use 302 for 307. Without the `!`, the redirect's own page would shadow the rule.
    return paths.map((path) => `${literal(path)} ${destinationOf(rule)} ${rule.status === 307 ? 302 : rule.status}!`)
  },
})

export const cloudflare = lineFileHost({
  ...FORMAT,
  name: 'Cloudflare Pages',
  limits: '2,000 lines of up to 1,000 characters, and a path with and without its slash is two',
  longestLine: 1000,
  mostLines: 2000,
  faultOf: ({ location }) =>
    location.startsWith('http://') ? 'Cloudflare rejects an http:// target: use https:// if you can.' : undefined,
  linesFor(rule) {
    // Cloudflare takes `index.html` off a URL by itself, and drops a rule that leads to one as a loop.
    const location = withoutIndex(rule.location)
    const paths = rule.paths.filter((path) => !path.endsWith('/index.html'))
    return paths.map((path) => `${literal(path)} ${destinationOf({ ...rule, location })} ${rule.status}`)
  },
})
