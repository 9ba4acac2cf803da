import type { OldListing } from '../../old-site.ts'
import type { Entry } from './content-folder.ts'
import { addressOf } from './routes.ts'
import type { Locale, Site } from './site.ts'

/** A page that Docusaurus made itself. */
export interface Listing {
  route: string
  shows?: OldListing['shows']
  fallback?: Entry
}

/** Docusaurus publishes every page in every locale. One that is not translated leads to its original. */
export function listingsOf(site: Site, locale: Locale, entries: Entry[], listings: Listing[]): OldListing[] {
  const untranslated = entries.filter((entry) => entry.locale !== locale && !entry.page.isDraft)
  const all: Listing[] = [...listings, ...untranslated.map((entry) => ({ route: entry.route, fallback: entry }))]
  return all.map(({ route, shows, fallback }) => ({
    address: addressOf(site, locale, route),
    language: locale.language,
    shows,
    fallback: fallback && { source: fallback.page.source },
  }))
}
