import { isKeyed } from '../config.ts'
import { percentEncode } from '../percent-encoding.ts'
import { asRequested, destinationOf, type Host, type Omission, PAGES_STILL_WORK } from './host.ts'
import { fitRules } from './vercel-addresses.ts'
import { countRoutes, defaultSettings, printSettings, readSettings } from './vercel-settings.ts'

const MOST_ROUTES = 2048
const LONGEST_TEXT = 4096
/** Tells these rules from the user's, where Vercel allows no comment or other key. No request has a `#` to match it. */
const MARK = '|#hyde)'
const FILES_WITHOUT_RULES = [{ redirects: [] }, { cleanUrls: true, redirects: [] }].map(printSettings)

const REASONS = {
  limit: `Vercel takes 2,048 routes, your headers and rewrites among them, of up to 4,096 characters. ${PAGES_STILL_WORK}`,
  parameter: `Vercel takes a ":" before a word in a target's query for a parameter. ${PAGES_STILL_WORK}`,
  wellKnown: `With "trailingSlash", Vercel tries no rule below /.well-known. ${PAGES_STILL_WORK}`,
  taken: 'With "cleanUrls", Vercel gives it the address of a page or of another redirect. Remove one of the two.',
}

const sourceOf = (rule: unknown): string => (isKeyed(rule) ? String(rule.source) : '')

/** The `redirects` of vercel.json, which come before files. Every other setting stays as the user has it. */
export const vercel: Host = {
  name: 'Vercel',
  file: 'vercel.json',
  isGenerated: (text) => text.includes(MARK) || FILES_WITHOUT_RULES.includes(text),
  write(rules, own, kernel) {
    const settings = own ? readSettings(own) : defaultSettings(kernel)
    const kept = (settings.redirects ?? []).filter((rule) => !sourceOf(rule).includes(MARK))
    const ownSources = new Set(kept.map(sourceOf))
    const room = MOST_ROUTES - countRoutes({ ...settings, redirects: kept })
    const added: object[] = []
    const omissions: Omission[] = []
    for (const { rule, paths, isTaken } of fitRules(kernel, rules, settings)) {
      if (paths.length === 0 || paths.some((path) => ownSources.has(asRequested(path)))) continue
      const [source, destination] = [patternFor(paths), literal(destinationOf(rule))]
      const omit = (reason: string): void => void omissions.push({ rule, reason })
      if (isTaken) omit(REASONS.taken)
      else if (settings.trailingSlash && /^\/\.well-known(\/|$)/.test(rule.paths[0])) omit(REASONS.wellKnown)
      // Vercel would refuse the whole deployment, whether the colon is encoded or not.
      else if (/(:|%3A)\w/i.test(rule.query)) omit(REASONS.parameter)
      else if (Math.max(source.length, destination.length) > LONGEST_TEXT || added.length >= room) omit(REASONS.limit)
      else added.push({ source, destination, statusCode: rule.status })
    }
    return { text: printSettings({ ...settings, redirects: [...added, ...kept] }), omissions }
  },
}

/** One rule for every spelling: `/old(|/|/index\.html|#hyde)`. It must also be a valid regular expression. */
function patternFor(paths: string[]): string {
  let start = paths[0] ?? ''
  while (!paths.every((path) => path.startsWith(start))) start = start.slice(0, -1)
  const endings = paths.map((path) => path.slice(start.length).replaceAll('.', '\\.'))
  return `${asRequested(start).replace(/[()*+:[\]]/g, '\\$&')}(${endings.join('|')}${MARK}`
}

/** After the host's name, `:name` and `$1` would be references to a match. */
const literal = (url: string): string => url.replace(/(?<!\/)\/(?!\/).*/, (rest) => percentEncode(rest, /[$:]/gu))
