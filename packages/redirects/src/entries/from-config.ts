import { type HydeKernel, nearest } from '@hyde/core'
import { isKeyed, STATUSES } from '../config.ts'
import { fail, quoted } from '../messages.ts'
import type { Entry, Pattern } from '../redirect.ts'
import { hasSchemeOrHost, pathOnSite } from '../site-url.ts'
import { isPattern } from './from-patterns.ts'
import { readSource } from './read-source.ts'

const LONG_FORM = ['to', 'status']

/** The `redirects` section, as plain entries and patterns. */
export function readConfig(kernel: HydeKernel): { entries: Entry[]; patterns: Pattern[] } {
  const entries: Entry[] = []
  const patterns: Pattern[] = []
  for (const [from, value] of Object.entries(kernel.config.redirects)) {
    const line = readLine(kernel, from, value)
    const source = line && readSource(kernel, from, { ...line, givesWay: false })
    if (!source) continue
    if (isPattern(from)) patterns.push({ ...line, from: pathOnSite(kernel, line.from) ?? line.from })
    else entries.push({ ...line, source, givesWay: false })
  }
  return { entries, patterns }
}

function readLine(kernel: HydeKernel, from: string, value: unknown): Pattern | undefined {
  const locate = () => kernel.locateConfig('redirects', from)
  const subject = `The redirect from ${quoted(from)}`
  const fields = isKeyed(value) ? value : { to: value }

  for (const key of Object.keys(fields).filter((name) => !LONG_FORM.includes(name))) {
    const meant = nearest(key, LONG_FORM)
    const hint = meant ? `Did you mean "${meant}"?` : 'The long form is { to, status }.'
    kernel.warn(`${subject} has the unknown key ${quoted(key)}.`, { ...locate(), hint })
  }

  const to = typeof fields.to === 'string' ? fields.to.trim() : ''
  if (to === '') {
    const hint = "Give a path or a URL, like '/new-page'."
    return void kernel.warn(`${subject} is skipped: its target is empty or not text.`, { ...locate(), value, hint })
  }
  const isWebUrl = /^(https?:)?\/\//i.test(to) && URL.canParse(to, 'https://host')
  if (hasSchemeOrHost(to) ? !isWebUrl : /^([^?#]*\/)?\.\.(\/|$)/.test(to)) {
    const hint = "A target is a path from the site's root, or a URL that starts with https:// or http://."
    return fail(kernel, `${subject} is refused: it cannot lead to ${quoted(to)}.`, { ...locate(), hint })
  }

  const status = STATUSES.find((code) => code === Number(fields.status ?? 301))
  if (!status) {
    const details = { ...locate(), value: fields.status, hint: 'Use 301 or 308 for good, and 302 or 307 for a while.' }
    return fail(kernel, `${subject} has a status that is not a redirect's.`, details)
  }
  return { from: from.trim(), to, status, locate }
}
