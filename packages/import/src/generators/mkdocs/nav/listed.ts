import { asList, asText, isData } from '../../../source/data.ts'
import type { NavItem } from './tree.ts'

/** Reads a list like the config's `nav`. `itemsFor` gives the entries for a path, which may stand for many. */
export function readList(list: unknown, itemsFor: (path: string, label?: string) => NavItem[]): NavItem[] {
  return asList(list).flatMap((item): NavItem[] => {
    if (typeof item === 'string') return itemsFor(item)
    // The oldest configs list a page as `[path, title]`.
    if (Array.isArray(item)) return itemsFor(String(item[0]), asText(item.slice(1).at(-1)))
    return Object.entries(isData(item) ? item : {}).flatMap(([typed, value]) => {
      const label = asText(typed === 'null' ? '' : typed)
      if (typeof value === 'string') return itemsFor(value, label)
      return [{ label: label ?? '', items: readList(value, itemsFor) }]
    })
  })
}
