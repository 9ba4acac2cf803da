import { percentEncode } from '../percent-encoding.ts'
import type { Rule } from './host.ts'
import { lineFileHost } from './line-file.ts'

/** Rewrite rules, which come before files. `RedirectMatch` would encode a target a second time. */
export const apache = lineFileHost({
  name: 'Apache',
  file: '.htaccess',
  limits: 'lines of up to 8,000 bytes',
  longestLine: 8000,
  ownPath: /^[ \t]*Redirect(?:Permanent|Temp)?[ \t]+(?:\w+[ \t]+)?"?((?<=")\/[^"]*|\/\S*)/gim,
  wrap: (lines) => ['<IfModule mod_rewrite.c>', 'RewriteEngine On', ...lines, '</IfModule>'],
  linesFor(rule) {
    const redirect = (url: string, flag = ''): string =>
      `RewriteRule ${patternFor(rule)} ${url} [R=${rule.status},NE,L${flag}]`
    // Apache drops a `?` at the end of a target, and an `&` too, which matters only in a fragment.
    const url = literal(rule.location + (rule.query && `?${percentEncode(rule.query, /\?$/gu)}`))
    if (!rule.fragment) return [redirect(url, ',QSA')]
    // Apache would put the visitor's query after the fragment.
    const fragment = `#${literal(percentEncode(rule.fragment, /[?&]$/gu))}`
    const withQuery = `${url}${rule.query ? '&' : '?'}%{QUERY_STRING}${fragment}`
    return ['RewriteCond %{QUERY_STRING} .', redirect(withQuery), redirect(url + fragment)]
  },
})

/** Apache matches the decoded bytes of the path below the file's folder. */
function patternFor({ paths, base, leadsToTwin }: Rule): string {
  // Where there is no such folder, `MultiViews` has made `about.html/` of `about/` by the time the rules run.
  const negotiated = leadsToTwin ? paths.map((path) => path.replace(/\/(index\.html)?$/, '.html$&')) : []
  const bytes = (path: string): string =>
    percentEncode(path.slice(base.length), /[^\w./-]/gu)
      .replaceAll('%', '\\x')
      .replaceAll('.', '\\.')
  return `^(${[...new Set([...paths, ...negotiated].map(bytes))].join('|')})$`
}

/** `%1` and `$1` would be references to a match. */
const literal = (url: string): string => url.replace(/[%$]/g, '\\$&')
