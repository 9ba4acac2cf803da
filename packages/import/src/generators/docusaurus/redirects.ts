import type { OldRedirect } from '../../old-site.ts'
import { reportUnknowns } from '../../script/index.ts'
import { asData, asList, asText, asTexts, type Data } from '../../source/data.ts'
import { decoded, inLocale, withTrailingSlash } from './routes.ts'
import type { Locale, Site } from './site.ts'

/** A redirect as one locale had it. */
export function redirectIn(locale: Locale, from: string, to: string, file: string): OldRedirect {
  return { from: inLocale(locale, decoded(from)), to: { link: /^\/(?!\/)/.test(to) ? inLocale(locale, to) : to }, file }
}

/** What the plugin for client redirects made of its options and of the routes of a locale. */
export function redirectsOf(site: Site, locale: Locale, options: Data, typedRoutes: string[]): OldRedirect[] {
  const { scripts, findings, configFile } = site
  const routes = typedRoutes.map((route) => withTrailingSlash(site, route))
  const pairs = asList(options.redirects).map(asData)
  for (const to of routes) {
    const stem = to.replace(/\/$/, '')
    const endings = asTexts(options.fromExtensions)
    if (stem !== '' && !endings.some((ending) => to.endsWith(`.${ending}`)))
      pairs.push({ from: endings.map((ending) => `${stem}.${ending}`), to })
    const ending = asTexts(options.toExtensions).find((each) => to.endsWith(`.${each}`))
    if (ending) pairs.push({ from: to.slice(0, -ending.length - 1), to })
    if (options.createRedirects) pairs.push({ from: scripts.call(options.createRedirects, to), to })
  }
  reportUnknowns(findings, 'the redirects', [options.redirects, pairs], 'address')
  // Docusaurus writes the redirect from `/a.html` to `a.html/index.html`, where it hides no page.
  const asFolder = (path: string): string =>
    site.config.trailingSlash === false ? path : path.replace(/\.html?$/, '$&/')
  return pairs.flatMap(({ from, to }) =>
    asText(to) ? asTexts(from).map((path) => redirectIn(locale, asFolder(path), String(to), configFile)) : [],
  )
}
