import { escapeHtml } from '@hyde/core'
import type { NavigationGroup } from '../menus/navigation-group.ts'
import { NavigationItem } from '../menus/navigation-item.ts'
import type { MenuEntry, NavigationMenu } from '../menus/navigation-menu.ts'
import { cutIntoRuns, type Run } from './runs.ts'

export interface ListStyle {
  /** Whether long lists are cut into runs. */
  isCompact: boolean
  /** The inside of a group's `<li>`. `list` makes the group's own list, if it is wanted. */
  group(group: NavigationGroup, list: () => string, depth: number): string
  /** Whether an item's page shows this menu, so that going there opens the item's group or run. */
  opens(item: NavigationItem): boolean
  /** An item to mark though it is not the current page. */
  section?: NavigationItem
}

/** A menu as nested lists. This is repeated on every page, so it is plain code and spares every byte it can. */
export function renderList(menu: NavigationMenu, style: ListStyle, depth = 0): string {
  const entries = menu.outline.entries
  const whole = [{ start: 0, end: entries.length, isShown: true }]
  const position = (): number => menu.outline.positionOf(menu.getActiveTrail().first()) ?? 0
  let html = ''
  for (const run of style.isCompact ? cutIntoRuns(entries.length, position()) : whole) {
    const link = run.isShown ? undefined : renderRun(entries, run, style)
    if (link) html += link
    else for (const entry of entries.slice(run.start, run.end)) html += renderEntry(entry, style, depth)
  }
  return `<ul>${html}</ul>`
}

/** The page that opens an entry when it is visited, if it has one. */
export function firstPageOf(entry: MenuEntry, opens: ListStyle['opens']): NavigationItem | undefined {
  return (entry instanceof NavigationItem ? [entry] : entry.outline.routed).find(opens)
}

function renderEntry(entry: MenuEntry, style: ListStyle, depth: number): string {
  if (entry instanceof NavigationItem) return `<li>${renderLink(entry, style)}</li>`
  if (entry.outline.items.length === 0) return ''
  return `<li>${style.group(entry, () => renderList(entry, style, depth + 1), depth)}</li>`
}

function renderLink(item: NavigationItem, { section }: ListStyle): string {
  let attributes = item.isActive() ? ' aria-current="page"' : item === section ? ' data-active' : ''
  for (const [name, value] of Object.entries(item.getExtraAttributes())) {
    if (value === false || value === undefined || value === null || !/^[^\s"'<>/=]+$/.test(name)) continue
    attributes += value === true && !name.startsWith('aria-') ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`
  }
  return `<a href="${escapeHtml(item.getLink())}"${attributes}>${labelHtml(item.getLabel(), item.labelLanguage)}</a>`
}

/** The span is inline, so that the label keeps the menu's alignment whichever way it reads. */
export const labelHtml = (label: string, language: string | undefined): string =>
  language === undefined
    ? escapeHtml(label)
    : `<span lang="${escapeHtml(language)}" dir="auto">${escapeHtml(label)}</span>`

function renderRun(entries: readonly MenuEntry[], { start, end }: Run, style: ListStyle): string | undefined {
  let page: NavigationItem | undefined
  for (let at = start; at < end && !page; at++) page = firstPageOf(entries[at] as MenuEntry, style.opens)
  if (!page || end - start === 1) return undefined
  const label = `${entries[start]?.getLabel()} … ${entries[end - 1]?.getLabel()}`
  return `<li><a class="run" href="${escapeHtml(page.getLink())}">${escapeHtml(label)}</a></li>`
}
