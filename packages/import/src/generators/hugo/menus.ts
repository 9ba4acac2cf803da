import type { Destination, MenuEntry } from '../../old-site.ts'
import { asData, asList, asText, asTexts, type Data, isData } from '../../source/data.ts'
import { linkTo } from './content/addresses.ts'
import { type HugoPage, isPublished, nameOf } from './content/page.ts'
import type { Tree } from './content/tree.ts'
import { isSearchPage } from './roles.ts'
import type { Context } from './shortcodes/use.ts'
import { valueAt } from './site/config.ts'

interface Entry {
  values: Data
  page?: HugoPage
}

/** What themes call the menu in their header. */
const MAIN_NAMES = [
  'main',
  'primary',
  'header',
  'nav',
  'navbar',
  'top',
  'navigation',
  'sidebar',
  'shortcuts',
  'after',
  'before',
]

export const labelOf = (page: HugoPage): string | undefined =>
  asText(valueAt(page.params, 'linktitle', 'menutitle', 'title'))

/** The entries of each menu, from the config and from front matter. */
function entriesOf(tree: Tree, { references }: Context): Map<string, Entry[]> {
  const { config } = tree.language
  const menus = new Map<string, Entry[]>()
  const add = (name: string, entry: Entry): void => void menus.set(name, [...(menus.get(name) ?? []), entry])
  for (const [name, list] of Object.entries(asData(config.menus))) {
    for (const values of asList(list).map(asData)) {
      const reference = asText(values.pageref)
      add(name, { values, page: reference === undefined ? undefined : references.find(reference, tree.home) })
    }
  }
  for (const page of tree.pages.filter(isPublished)) {
    const stated = page.params.menus ?? page.params.menu
    const named = isData(stated)
      ? Object.entries(stated)
      : asTexts(stated).map((name) => [name.toLowerCase(), {}] as const)
    const ofSections = page.kind === 'section' && page.parent === tree.home ? asTexts(config.sectionpagesmenu) : []
    for (const [name, values] of named) add(name, { values: { weight: page.params.weight, ...asData(values) }, page })
    for (const name of ofSections)
      if (!menus.get(name)?.some((entry) => entry.page === page || entry.values.identifier === page.path))
        add(name, { values: { weight: page.params.weight }, page })
  }
  return menus
}

export function mainMenu(tree: Tree, context: Context): MenuEntry[] | undefined {
  const menus = entriesOf(tree, context)
  const main = MAIN_NAMES.find((name) => menus.has(name))
  for (const name of [...menus.keys()].filter((each) => each !== main && each !== 'social'))
    context.site.findings.add('setting', "Hyde's theme has one menu, so this other one is left out.", {
      value: name,
      hint: 'Add its links to "navigation.items" or to "footer" in the config.',
    })
  if (main === undefined) return undefined

  const byLink = new Map(tree.pages.map((page) => [linkTo(page.address).replace(/\/$/, ''), page]))
  const nameIn = ({ values, page }: Entry): string =>
    (
      asText(values.name) ??
      asText(values.title) ??
      (page && (labelOf(page) ?? nameOf(page))) ??
      asText(values.identifier) ??
      ''
    )
      .replace(/<[^>]*>/g, '')
      .trim()
  const weightOf = ({ values }: Entry): number => Number(values.weight) || Number.MAX_SAFE_INTEGER
  const entries = (menus.get(main) ?? []).toSorted(
    (a, b) => weightOf(a) - weightOf(b) || nameIn(a).localeCompare(nameIn(b), 'en'),
  )

  const destinationOf = ({ values, page: named }: Entry): Destination | undefined => {
    const url = asText(values.url)?.trim()
    const isLocal = url !== undefined && !/^([a-z]+:|\/\/|#)/i.test(url)
    const path = isLocal ? `/${url.replace(/^\.?\//, '')}` : ''
    // Themes put the language before a link of the site.
    const page =
      named ??
      (isLocal
        ? [`/${tree.language.prefix}${path.slice(1)}`, path]
            .map((link) => byLink.get(link.replace(/\/$/, '')))
            .find(Boolean)
        : undefined)
    if (page && isSearchPage(page)) return undefined
    if (page) return context.kept.has(page) ? { source: page.source } : { link: linkTo(page.address) }
    return url === undefined || url === '#' ? undefined : { link: isLocal ? path : url }
  }
  const idOf = (entry: Entry): string => asText(entry.values.identifier) ?? nameIn(entry)
  const ids = new Set(entries.map(idOf))
  // Hugo makes a parent that is only named.
  for (const name of new Set(entries.flatMap(({ values }) => asText(values.parent) ?? [])))
    if (!ids.has(name)) entries.push({ values: { name } })
  const below = (parent: string | undefined, rest: Entry[]): MenuEntry[] =>
    rest
      .filter(({ values }) => asText(values.parent) === parent)
      .flatMap((entry): MenuEntry[] => {
        const [label, to] = [nameIn(entry), destinationOf(entry)]
        const items = below(
          idOf(entry),
          rest.filter((other) => other !== entry),
        )
        return items.length > 0 ? [{ label, items, to }] : to ? [{ label: label || undefined, to }] : []
      })
  return below(undefined, entries)
}
