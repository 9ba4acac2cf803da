import { posix } from 'node:path'
import { asText } from '../../../source/data.ts'
import { Matter } from '../../../source/matter.ts'
import { Body } from '../../../text/body.ts'
import { container, destination, escapeMarkdown } from '../../../text/markdown.ts'
import { type Entry, homeIn, translationsOf } from '../content-folder.ts'
import { pathBetween } from '../links.ts'
import { addressOf } from '../routes.ts'
import type { Locale, Site } from '../site.ts'
import { flattened, type SidebarItem } from './sidebars.ts'
import type { Version } from './versions.ts'

export interface Card {
  label: string
  link: string
  text?: string
}

/** The cards for some items of a sidebar, as they are written in a file. */
export function cardsOf(site: Site, file: string, items: SidebarItem[]): Card[] {
  return items.flatMap((item) => {
    const target = flattened([item]).find(({ entry, href }) => entry ?? href)
    const link = target?.entry ? pathBetween(site, file, target.entry.page.source) : target?.href
    const text = item.description ?? asText(item.entry?.page.matter.get('description'))
    return link === undefined ? [] : [{ label: item.label, link, text }]
  })
}

export function cardGrid(cards: Card[]): string {
  const card = ({ label, link, text = '' }: Card): string =>
    container('card', escapeMarkdown(text), `[${escapeMarkdown(label)}](${destination(link)})`)
  return container('cards', cards.map(card).join('\n'))
}

/** Makes a page of each category's generated index, and links the category to it. */
export function makeIndexPages(site: Site, version: Version, locale: Locale, items: SidebarItem[]): Entry[] {
  // A category comes after those in it, so that its cards can lead to their pages.
  return items.toReversed().flatMap((item) => {
    if (!item.index) return []
    const { route, title, description } = item.index
    const path = `${posix.relative(version.route, route) || 'index'}.md`
    const folder = locale.language ? translationsOf(version, locale) : version.path
    const usual = site.source.normalize(`${folder}/${path}`)
    const source = site.source.has(usual) ? usual.replace(/md$/, 'category.md') : usual
    const cards = cardGrid(cardsOf(site, source, item.items ?? []))
    const body = new Body(source, `\n${description ? `${escapeMarkdown(description)}\n\n` : ''}${cards}\n`)
    const matter = new Matter({ title, ...(description && { description }) })
    const page = { ...homeIn(version, locale, path), source, address: addressOf(site, locale, route), matter, body }
    item.entry = { path, route, page, folder: version, locale, isMade: true }
    return [item.entry]
  })
}
