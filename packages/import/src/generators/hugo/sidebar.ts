import { posix } from 'node:path'
import { compareNaturally, makeTitle } from '@hyde/core'
import type { MenuEntry } from '../../old-site.ts'
import { comparePages, type HugoPage, isPublished, nameOf } from './content/page.ts'
import type { Tree } from './content/tree.ts'
import type { Homes } from './homes.ts'
import { labelOf } from './menus.ts'
import { isOn, valueAt } from './site/config.ts'

const isHidden = ({ params }: HugoPage): boolean =>
  isOn(valueAt(params, 'bookhidden', 'toc_hide', 'hidden', 'geekdochidden', 'sidebar.exclude'))

/** The docs as Hugo's themes show them: each section with its pages, by weight. */
export function sidebarOf(tree: Tree, homes: Homes, kept: ReadonlySet<HugoPage>): MenuEntry[] | undefined {
  const isShown = (page: HugoPage): boolean => kept.has(page) && isPublished(page)
  const entriesIn = (list: HugoPage): MenuEntry[] => {
    const children = list.children.filter((page) => homes.kindOf(page) === 'docs').sort(comparePages)
    const folder = homes.pathAmong('docs', list.path)
    // A folder in place of its pages keeps the config short, and a page that is added later finds its place.
    if (children.length > 1 && folder !== '' && needsNoList(children)) return [{ folder }]
    return children
      .filter((page) => !isHidden(page))
      .flatMap((page): MenuEntry[] => {
        const to = isShown(page) ? { source: page.source } : undefined
        const items = entriesIn(page)
        if (items.length > 0) return [{ label: labelOf(page) ?? makeTitle(nameOf(page)), to, items }]
        return to ? [{ label: labelOf(page), to }] : []
      })
  }
  const [only, other] = tree.home.children.filter((page) => homes.kindOf(page) === 'docs')
  if (!only) return undefined
  return entriesIn(other || homes.isAllDocs ? tree.home : only)
}

/** Whether Hyde by itself gives these pages of one folder the same order and the same labels. */
function needsNoList(pages: HugoPage[]): boolean {
  const weightOf = ({ params }: HugoPage): number => Number(params.weight) || 999
  const isPlain = (page: HugoPage): boolean =>
    !page.isBundle &&
    !isHidden(page) &&
    labelOf(page) === page.params.title &&
    posix.dirname(page.path) === page.parent?.path &&
    !(page.params.weight === undefined && /^\d/.test(nameOf(page)))
  const inHyde = pages.toSorted((a, b) => weightOf(a) - weightOf(b) || compareNaturally(nameOf(a), nameOf(b)))
  return pages.every((page, index) => isPlain(page) && inHyde[index] === page)
}
