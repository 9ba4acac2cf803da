import { destinationOf, type Rule } from './host.ts'
import { lineFileHost } from './line-file.ts'

/** Exact locations, for a `server` block to include. They come before any other, and before files. */
export const nginx = lineFileHost({
  name: 'nginx',
  file: 'redirects.nginx.conf',
  limits: 'lines of up to 4,000 bytes',
  longestLine: 4000,
  ownPath: /^[ \t]*location\s*=\s*["']?((?<=")[^"]*|(?<=')[^']*|[^\s{]+)/gm,
  // JSON escapes quotes and line breaks as nginx does.
  linesFor: (rule) => rule.paths.map((path) => `location = ${JSON.stringify(path)} { ${answer(rule)} }`),
})

function answer(rule: Rule): string {
  // A `$` would start a variable, and nginx has no escape for it.
  const [url = '', fragment] = destinationOf(rule).replaceAll('$', '%24').split('#')
  const send = (visitorsQuery: string): string =>
    `return ${rule.status} "${url}${visitorsQuery}${fragment ? `#${fragment}` : ''}";`
  return rule.query ? `if ($is_args) { ${send('&$args')} } ${send('')}` : send('$is_args$args')
}
