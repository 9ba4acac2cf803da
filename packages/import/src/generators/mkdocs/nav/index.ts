import type { Destination, MenuEntry, Menus } from '../../../old-site.ts'
import { asData, asText, asTexts } from '../../../source/data.ts'
import { isIndex } from '../docs-folder.ts'
import { type Languages, localized } from '../languages.ts'
import { type Entry, hasTitleHeading } from '../pages.ts'
import type { Site } from '../site.ts'
import { AwesomeNav } from './awesome.ts'
import { readList } from './listed.ts'
import { LiterateNav, textOf } from './literate.ts'
import { folderLabel, isLink, type NavItem, PageTree, within } from './tree.ts'

export interface NavContext {
  site: Site
  languages: Languages | undefined
  language: string | undefined
  /** The published pages that a reader of this language sees, by their paths. */
  entries: Map<string, Entry>
  /** The pages that a listing replaces, each with its link. */
  replaced: Map<Entry, string>
}

/** Without a `nav` or a plugin for it, Hyde's folders make the sidebar, as MkDocs' did. */
export function menusOf(context: NavContext): Menus {
  const items = navOf(context)
  const sidebar = items && toMenu(items, context)
  const hasTabs = asTexts(context.site.config.theme.features).includes('navigation.tabs')
  // A tab leads to the first page of its section.
  const tabs = (hasTabs ? (sidebar ?? []) : []).flatMap((entry): MenuEntry[] => {
    const to = firstDestinationOf(entry)
    return to ? [{ label: 'label' in entry ? entry.label : undefined, to }] : []
  })
  return { sidebar, main: tabs.length > 0 ? tabs : undefined }
}

function navOf({ site, languages, language, entries }: NavContext): NavItem[] | undefined {
  const { config } = site
  const nav = languages?.built.get(language ?? '')?.nav ?? config.data.nav ?? config.data.pages
  const tree = new PageTree([...entries].filter(([, { page }]) => page.kind === 'docs').map(([path]) => path))
  const folders = languages?.inFolders ? [language, languages.default].map((tag) => `${config.docs}/${tag}`) : []
  const roots = [...folders, config.docs]
  const awesome = config.plugin('awesome-nav') ?? config.plugin('awesome-pages')
  if (awesome) return new AwesomeNav(site, tree, roots, awesome).read(nav)
  const literate = config.plugin('literate-nav')
  if (literate) return new LiterateNav(site, tree, roots, literate).read(nav)
  return nav ? readList(nav, (path, label) => [{ label, path: within('', path) }]) : undefined
}

function toMenu(items: NavItem[], context: NavContext): MenuEntry[] {
  const translations = asData(context.languages?.built.get(context.language ?? '')?.nav_translations)
  const translated = (label: string): string =>
    (Object.hasOwn(translations, label) && asText(translations[label])) || label
  return items.flatMap((item): MenuEntry[] => {
    if ('items' in item) {
      const inner = toMenu(item.items, context)
      const label = item.label === '' ? labelFromIndex(item.items, context) : translated(item.label)
      return label === undefined ? inner : inner.length > 0 ? [{ label, items: inner }] : []
    }
    const label = item.label && translated(item.label)
    const to = destinationOf(item.path, label, context)
    return to ? [{ label, to }] : []
  })
}

const entryAt = (path: string, { entries, languages }: NavContext): Entry | undefined =>
  entries.get(localized(path.replace(/^\//, '').normalize('NFC'), languages).path)

/** A section without a name takes that of its index page. */
function labelFromIndex([first]: NavItem[], context: NavContext): string | undefined {
  if (!first || 'items' in first || !isIndex(first.path)) return undefined
  const heading = entryAt(first.path, context)?.page.body.nodes('heading')[0]
  return first.label ?? (heading ? textOf(heading) : folderLabel(first.path.replace(/\/[^/]*$/, '')))
}

function destinationOf(typed: string, label: string | undefined, context: NavContext): Destination | undefined {
  const { site, replaced, language, languages } = context
  if (isLink(typed)) return { link: typed }
  const [, path = '', fragment] = /^([^#]*)(#.*)?$/s.exec(typed) ?? []
  const entry = entryAt(typed, context) ?? entryAt(path, context)
  if (!entry) {
    if (!/\.md$|^!include |\*/.test(path)) return { link: `/${typed.replace(/^\//, '')}` }
    site.findings.add('setting', 'The navigation names a page that is not there, so that entry is left out.', {
      ...site.config.placeOf('nav'),
      value: typed,
    })
    return undefined
  }
  const { page, file } = entry
  const link = replaced.get(entry)
  if (link !== undefined) return { link }
  // The old site showed the label as the title of a page that had none.
  const isOwn = (file.language ?? languages?.default) === language
  if (label && isOwn && page.matter.get('title') == null && !hasTitleHeading(page.body)) page.matter.set('title', label)
  return fragment && page.address ? { link: `/${page.address}${fragment}` } : { source: page.source }
}

function firstDestinationOf(entry: MenuEntry | undefined): Destination | undefined {
  if (!entry || 'folder' in entry) return undefined
  return 'items' in entry ? firstDestinationOf(entry.items[0]) : entry.to
}
