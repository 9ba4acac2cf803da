import type { HydeKernel } from '@hyde/core'
import type { RedirectStatus } from '../config.ts'
import { quoted } from '../messages.ts'
import { percentDecode, percentEncode } from '../percent-encoding.ts'
import { leadsToTwin, type Redirect, suffixOf, type Target } from '../redirect.ts'
import { basePath, withoutOrigin } from '../site-url.ts'

/** A redirect in a host's terms. Paths start at the host's root. */
export interface Rule extends Omit<Target, 'place'> {
  /** Each spelling of the old URL, shortest first, and not percent-encoded: `/old`, `/old/`, `/old/index.html`. */
  paths: [string, ...string[]]
  /** The start of each path, where the site lies on the host. */
  base: string
  /** A percent-encoded path, or the URL of another site. */
  location: string
  status: RedirectStatus
  leadsToTwin: boolean
}

/** The rules that the user keeps for a host. */
export interface OwnRules {
  file: string
  text: string
}

/** A rule that a host cannot take. The reason is a sentence for the user. */
export interface Omission {
  rule: Rule
  reason: string
}

export interface Host {
  name: string
  /** From the output directory. */
  file: string
  /** The whole file. A rule that the user's own text has too is dropped, so that the user's holds. */
  write(rules: Rule[], own: OwnRules | undefined, kernel: HydeKernel): { text: string; omissions: Omission[] }
  isGenerated(text: string): boolean
}

/** `/docs/index.html` gives `/docs/`. The URL of another site stays as it is. */
export const withoutIndex = (path: string): string => path.replace(/^(\/|\/.*\/)index\.html$/s, '$1')

function ruleFor(kernel: HydeKernel, redirect: Redirect): Rule {
  const { source, target, status } = redirect
  const isTwin = leadsToTwin(redirect)
  const base = percentDecode(basePath(kernel))
  const file = base + source.file
  const folder = withoutIndex(file)
  // `/about` is the page's own pretty URL, and no old one.
  const short = isTwin || folder === '/' ? folder : folder.slice(0, -1)
  const url = kernel.url(target.place, isTwin ? { pretty: false } : {})
  return {
    paths: folder === file ? [file] : short === folder ? [folder, file] : [short, folder, file],
    base,
    location: url === target.place && !url.startsWith('/') ? url : withoutOrigin(url),
    query: target.query,
    fragment: target.fragment,
    status,
    leadsToTwin: isTwin,
  }
}

/** A path as browsers send it, for hosts that compare before they decode. */
export const asRequested = (path: string): string => percentEncode(path, /[^\w!$&'()*+,./:;=@[\]~-]/gu)

export const PAGES_STILL_WORK = 'The redirect pages still work, without a status code.'

export const destinationOf = (rule: Rule): string => rule.location + suffixOf(rule)

/** The text of a host's file. What the host could not take is left out, with a warning. */
export function writeRules(kernel: HydeKernel, host: Host, redirects: Redirect[], own: OwnRules | undefined): string {
  const rules = redirects.map((redirect) => ruleFor(kernel, redirect))
  const { text, omissions } = host.write(rules, own, kernel)
  for (const reason of new Set(omissions.map((omission) => omission.reason))) {
    const [first = '', ...rest] = omissions.flatMap((each) => (each.reason === reason ? each.rule.paths[0] : []))
    const more = rest.length > 0 ? ` and ${rest.length} more` : ''
    kernel.warn(`${host.file} has no rule for ${quoted(first)}${more}.`, {
      ...kernel.locateConfig('redirectRules', 'hosts'),
      hint: reason,
    })
  }
  return text
}
