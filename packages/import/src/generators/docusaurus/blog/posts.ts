import type { OldPage } from '../../../old-site.ts'
import { asText } from '../../../source/data.ts'
import { type ContentFolder, type Entry, readEntry } from '../content-folder.ts'
import { inLocale, joinRoute, routeBaseOf, siteUrlOf, withTrailingSlash } from '../routes.ts'
import type { Locale, Site } from '../site.ts'

const DATED = /^(.*)(\d{4}[-/]\d{1,2}[-/]\d{1,2})[-/]?(.*)$/
/** The dates that Hyde reads from a path itself. */
const DATED_FOR_HYDE = /(^|\/)\d{4}-\d\d-\d\d-(?!\d\d-\d\d)[^/]+$/

export function readPost(site: Site, blog: ContentFolder, locale: Locale, path: string): Entry | undefined {
  const name = path.replace(/(\/index)?\.mdx?$/, '')
  const [, folder = '', date, rest = ''] = DATED.exec(name) ?? []
  const usual = date ? `${date.replaceAll('-', '/')}/${folder}${rest}` : name
  const routeOf = ({ matter }: OldPage): string =>
    joinRoute(routeBaseOf(blog.options, 'blog'), asText(matter.get('slug')) ?? usual)
  const entry = readEntry(site, blog, locale, path, routeOf)
  if (!entry) return undefined

  const { page, route } = entry
  const { matter, source: file } = page
  if (matter.get('date') == null && date && !DATED_FOR_HYDE.test(name))
    matter.set(
      'date',
      date.replace(/[-/](\d+)/g, (_, number: string) => `-${number.padStart(2, '0')}`),
    )
  if (matter.get('date') == null && !date && !page.isDraft)
    site.findings.add('content', 'This post had its date from git, so now it has none.', { file, hint: 'Add "date".' })
  if (matter.get('unlisted') === true) {
    const details = { file, line: matter.lineOf('unlisted'), hint: 'To keep it out of them, move it to _pages.' }
    site.findings.add('content', 'This post was unlisted, but Hyde has it in its listings and its feed.', details)
  }
  const url = siteUrlOf(site)
  if (url) page.guid = url + inLocale(locale, withTrailingSlash(site, route))
  return entry
}
