import { escapeHtml, type HydeKernel, type Route, type ScopeValue } from '@hyde/core'

/** Tells search engines and link previews a page's language, and where its translations are. */
export function headTags(kernel: HydeKernel, route: Route, languages: readonly ScopeValue[]): string {
  const translations = languages.flatMap((value) => {
    const counterpart = route.scope.with(value).counterpartOf(route)
    // The default home page is no translation of one that the site has written.
    return counterpart?.isFallback === route.isFallback && isIndexed(kernel, counterpart)
      ? { value, route: counterpart }
      : []
  })
  // A page that is not indexed itself must not name others, since they would not name it back.
  const named = translations.length > 1 && translations.some((found) => found.route === route) ? translations : []
  const link = (language: string, to: Route): string =>
    `<link rel="alternate" hreflang="${escapeHtml(language)}" href="${escapeHtml(kernel.config.url ? to.getUrl() : to.getLink())}">`
  const meta = (property: string, tag: string): string =>
    `<meta property="${property}" content="${escapeHtml(localeOf(tag))}">`
  const fallback = named.find(({ value }) => value.isDefault) ?? named[0]
  const hasOwnLocale =
    route.scope.site.isDefault && kernel.config.meta?.some(({ property }) => property === 'og:locale')
  return [
    ...named.map(({ value, route: to }) => link(value.name, to)),
    ...(fallback ? [link('x-default', fallback.route)] : []),
    ...(hasOwnLocale ? [] : [meta('og:locale', route.page.contentLanguage)]),
    ...named.flatMap(({ value, route: to }) => (to === route ? [] : meta('og:locale:alternate', value.name))),
  ].join('\n')
}

function isIndexed({ scopes }: HydeKernel, route: Route): boolean {
  const { page, scope } = route
  if (!route.isHtml || !scope.isIndexed || page.isDraft || scopes.originalOf(page) || route.is('404')) return false
  const isCanonical = !page.matter.has('canonicalUrl') || page.canonicalUrl === route.getUrl()
  return isCanonical && page.fields.boolean('sitemap') !== false
}

/** Open Graph wants a language and a country, as in `fr_FR`. */
function localeOf(tag: string): string {
  const { language, region } = new Intl.Locale(tag).maximize()
  return region && /^[A-Z]{2}$/.test(region) ? `${language}_${region}` : language
}
