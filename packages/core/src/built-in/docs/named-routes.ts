import { type HydeKernel, nearest, type Route } from '../../api.ts'
import { DocumentationPage } from './documentation-page.ts'

/**
 * The web pages that a list in the config names by route key, path or docs identifier, where `*` stands for any text.
 * `configPath` is where the list stands, such as `('search', 'exclude')`.
 */
export function routesNamedBy(kernel: HydeKernel, names: readonly string[], ...configPath: string[]): Set<Route> {
  const named = new Set<Route>()
  const pages = names.length > 0 ? kernel.routes().where('isHtml').toArray() : []
  for (const [index, entry] of names.entries()) {
    const name = entry.normalize('NFC').replace(/^\//, '')
    const pattern = new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`)
    const atPath = kernel.routes().resolve(name)
    const matches = pages.filter((route) => route === atPath || namesOf(route).some((known) => pattern.test(known)))
    for (const route of matches) named.add(route)
    // A pattern may be waiting for pages to come. A plain name is more likely mistyped.
    if (matches.length > 0 || name.includes('*')) continue
    const meant = nearest(name, pages.flatMap(namesOf))
    kernel.warn(`${configPath.join('.')} names "${entry}", but there is no such page.`, {
      ...kernel.locateConfig(...configPath, index),
      hint: meant ? `Did you mean "${meant}"?` : `Use a key from "hyde route:list", or "${name}/*" for a folder.`,
    })
  }
  return named
}

function namesOf({ routeKey, keyInScope, page }: Route): string[] {
  if (!(page instanceof DocumentationPage)) return [routeKey, keyInScope]
  return [routeKey, keyInScope, page.identifier, page.slug, page.segments.map(({ name }) => name).join('/')]
}
