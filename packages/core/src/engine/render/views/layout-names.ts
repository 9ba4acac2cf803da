const LAYOUT_FOLDER = /^(hyde::)?layouts\//
// These lie among the theme's layouts, but print no content: a page in one of them would lose its text.
const PARTS = /^hyde::layouts\/(head|navigation|footer|scripts)(\.edge)?$/

export const isShortName = (name: string): boolean => !/::|^layouts[/.]/.test(name)

/** The views that a layout's name may mean, best first: itself, the site's layout, the theme's. */
export function layoutCandidates(name: string): string[] {
  if (!isShortName(name)) return [name]
  return [name, `layouts/${name}`, `hyde::layouts/${name}`].filter((view) => !PARTS.test(view))
}

export function shortLayoutNames(views: readonly string[]): string[] {
  const layouts = views.filter((view) => LAYOUT_FOLDER.test(view) && !PARTS.test(view))
  return [...new Set(['default', ...layouts.map((view) => view.replace(LAYOUT_FOLDER, '')).sort()])]
}
