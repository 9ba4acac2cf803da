import type { OldListing } from '../../old-site.ts'
import type { Entry } from './content-folder.ts'
import { addressOf, inLocale } from './routes.ts'
import type { Locale, Site } from './site.ts'

/** A page that Docusaurus made itself. */
export interface Listing {
  route: string
  shows?: OldListing['shows']
  /** A page, or a route. */
  fallback?: Entry | string
}

/** Docusaurus publishes every page in every locale. One that is not translated leads to its original. */
export function listingsOf(site: Site, locale: Locale, entries: Entry[], listings: Listing[]): OldListing[] {
  const untranslated = entries.filter((entry) => entry.locale !== locale && !entry.page.isDraft)
  const all: Listing[] = [...listings, ...untranslated.map((entry) => ({ route: entry.route, fallback: entry }))]
  return all.map(({ route, shows, fallback }) => ({
    address: addressOf(site, locale, route),
    language: locale.language,
    shows,
    fallback:
      typeof fallback === 'string'
        ? { link: inLocale(locale, fallback) }
        : fallback && { source: fallback.page.source },
  }))
}
