import { InMemoryPage, Route, type RouteCollection, type Scope } from '@hyde/core'

const MAX_NAME_BYTES = 255

/** Adds a text file, unless the site has one of that name in any letter case, or no file can have the name. */
export function addTextRoute(
  routes: RouteCollection,
  path: string,
  contents: () => string | Promise<string>,
  scope: Scope,
): Route[] {
  if (
    routes.findInAnyCase(scope.pathOf(path)) ||
    Buffer.byteLength(path.slice(path.lastIndexOf('/') + 1)) > MAX_NAME_BYTES
  )
    return []
  const page = scope.run(() => InMemoryPage.make({ identifier: path, outputExtension: '', contents }))
  const route = new Route(page, { fallback: true })
  routes.addRoute(route)
  return [route]
}

/** Removes those of `own` whose path another route needs as a folder. */
export function giveWayToFolders(routes: RouteCollection, own: readonly Route[]): void {
  const folders = new Set<string>()
  for (const { outputPath } of routes) {
    for (let end = outputPath.indexOf('/'); end !== -1; end = outputPath.indexOf('/', end + 1))
      folders.add(outputPath.slice(0, end).toLowerCase())
  }
  for (const route of own) if (folders.has(route.outputPath.toLowerCase())) routes.removeRoute(route)
}
