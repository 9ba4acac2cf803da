import { HydeError, parseJson } from '@hyde/core'
import { isKeyed } from '../config.ts'
import { percentEncode } from '../percent-encoding.ts'
import { asRequested, destinationOf, type Host, type OwnRules, PAGES_STILL_WORK, type Rule } from './host.ts'

const MOST_RULES = 2048
const LONGEST_TEXT = 4096
/** Tells these rules from the user's, where Vercel allows no comment or other key. No request has a `#` to match it. */
const MARK = '|#hyde)'

const LIMITS = `Vercel takes 2,048 rules of up to 4,096 characters, with no ":" before a word in a target's query.`

const print = (settings: object): string => `${JSON.stringify(settings, null, 2)}\n`
const sourceOf = (rule: unknown): string => (isKeyed(rule) ? String(rule.source) : '')

/** The `redirects` of vercel.json, which come before files. Every other setting stays as the user has it. */
export const vercel: Host = {
  name: 'Vercel',
  file: 'vercel.json',
  isGenerated: (text) => text.includes(MARK) || text === print({ redirects: [] }),
  write(rules, own) {
    const settings = readSettings(own)
    const kept = (settings.redirects ?? []).filter((rule) => !sourceOf(rule).includes(MARK))
    const taken = new Set(kept.map(sourceOf))
    const added: object[] = []
    const overLimit: Rule[] = []
    for (const rule of rules) {
      if (rule.paths.some((path) => taken.has(asRequested(path)))) continue
      // With these settings Vercel sends `/about.html` to `/about/`, and the rule would send it back.
      if (rule.leadsToTwin && settings.cleanUrls && settings.trailingSlash) continue
      const [source, destination] = [patternFor(rule), literal(destinationOf(rule))]
      const isTooLong = Math.max(source.length, destination.length) > LONGEST_TEXT
      // Vercel would take `?a=:b` for a parameter, encoded or not, and refuse the whole deployment.
      const isRefused = /(:|%3A)\w/i.test(rule.query)
      if (isTooLong || isRefused || kept.length + added.length >= MOST_RULES) overLimit.push(rule)
      else added.push({ source, destination, statusCode: rule.status })
    }
    return {
      text: print({ ...settings, redirects: [...added, ...kept] }),
      omissions: overLimit.map((rule) => ({ rule, reason: `${LIMITS} ${PAGES_STILL_WORK}` })),
    }
  },
}

function readSettings(own: OwnRules | undefined): Record<string, unknown> & { redirects?: unknown[] } {
  const settings = own ? parseJson(own.text, own.file) : {}
  if (isKeyed(settings) && Array.isArray(settings.redirects ?? [])) return settings
  throw new HydeError('Redirects cannot be added to this file.', {
    file: own?.file,
    hint: 'It must hold an object, in which "redirects" is a list.',
  })
}

/** One rule for every spelling: `/old(|/|/index\.html|#hyde)`. It must also be a valid regular expression. */
function patternFor({ paths }: Rule): string {
  const endings = paths.map((path) => path.slice(paths[0].length).replace('.', '\\.'))
  return `${asRequested(paths[0]).replace(/[()*+:[\]]/g, '\\$&')}(${endings.join('|')}${MARK}`
}

/** After the host's name, `:name` and `$1` would be references to a match. */
const literal = (url: string): string => url.replace(/(?<!\/)\/(?!\/).*/, (rest) => percentEncode(rest, /[$:]/gu))
