import type { Needs } from '../kernel/parts.ts'
import type { Scope } from '../scopes/scope.ts'
import { SourceFile } from '../sources/source-file.ts'
import type { HydePage } from './hyde-page.ts'

type StandInNeeds = Needs<'files' | 'pages' | 'scopedSources' | 'scopes' | 'tracer'>

/** Shows a page under each value that lacks it, where its dimension asks for that. */
export async function addStandInPages(needs: StandInNeeds): Promise<void> {
  const { pages, scopes } = needs
  for (const { name, values, standsIn } of scopes.dimensions) {
    const originals = standsIn ? pages.filter((page) => scopes.of(page).valueIn(name)?.isDefault && standsIn(page)) : []
    for (const value of values.filter(({ isDefault }) => !isDefault)) {
      for (const original of originals) {
        const scope = scopes.of(original).with(value)
        if (!pages.has(scope.pathOf(original.keyInScope).normalize('NFC')))
          pages.addPage(await copyInto(scope, original, needs))
      }
    }
  }
}

/** A page that an extension has taken off the site must not stay on it in other languages. */
export function removeOrphanedStandIns({ routes, scopes }: Needs<'routes' | 'scopes'>): void {
  for (const route of scopes.all.length > 1 ? routes.toArray() : []) {
    const original = scopes.originalOf(route.page)
    if (original && routes.findByKey(original.routeKey)?.page !== original) routes.removeRoute(route)
  }
}

async function copyInto(
  scope: Scope,
  original: HydePage,
  { files, scopedSources, scopes, tracer }: StandInNeeds,
): Promise<HydePage> {
  // A README may have been read as its folder's index.
  const file = files.get(original.sourcePath ?? '')
  const copy = file
    ? await scopedSources.parse(new SourceFile(file.path, file.pageClass, original.identifier), scope)
    : scope.run(() => original.makeAgain())
  scopes.markAsCopy(copy, original)
  // A hook may have changed the text.
  return tracer.untraced(() => (copy.body === original.body ? copy : Object.assign(copy, { body: original.body })))
}
