import { decodePath, encodePath } from '../../routes/url.ts'
import type { Attribute } from './attributes.ts'

const LISTS_IDS =
  /^(for|form|list|headers|popovertarget|aria-(activedescendant|controls|describedby|details|labelledby|owns))$/
const LINKS_TO_ID = /^(href|xlink:href|fill|stroke|clip-path|mask|filter|marker-(start|mid|end))$/

export const holdsIds = (name: string): boolean => name === 'id' || LISTS_IDS.test(name) || LINKS_TO_ID.test(name)

/** An attribute's value, with each id that it gives or refers to renamed. */
export function renameIds({ name, value }: Attribute, renames: ReadonlyMap<string, string>): string {
  if (name === 'id') return renames.get(value) ?? value
  if (LISTS_IDS.test(name)) return value.replace(/\S+/g, (id) => renames.get(id) ?? id)
  if (!LINKS_TO_ID.test(name)) return value
  // In `fill` and the like, a bare `#` starts a colour.
  return value.replace(name.endsWith('href') ? /(?<=^#).+/ : /(?<=^url\(['"]?#)[^'")]+/, (fragment) => {
    // A browser tries a fragment as it stands, and then decoded.
    const decoded = renames.get(decodePath(fragment))
    return renames.get(fragment) ?? (decoded === undefined ? fragment : encodePath(decoded))
  })
}
