import { posix } from 'node:path'
import { decodeHTML } from 'entities'
import type { MenuEntry } from '../../../old-site.ts'
import { asData, asList, asText, asTexts, isData } from '../../../source/data.ts'
import { attributeOf, pairTags, tagsOf } from '../../../text/html.ts'
import { hasPageTree } from '../homes.ts'
import { visibleText } from '../liquid/includes.ts'
import { newRun } from '../liquid/run.ts'
import type { Templates } from '../liquid/templates.ts'
import { folderOf } from '../site/config.ts'
import type { Entry } from '../site/entries.ts'
import { compareValues, type Site } from '../site/site.ts'
import type { LinkLists } from './link-lists.ts'
import type { Menu } from './sidebar.ts'

const CONFIG_KEYS = [
  'navbar-links',
  'navigation',
  'navigation_header',
  'nav',
  'navs',
  'navbar',
  'nav_links',
  'menu',
  'menus',
]
const DATA_FILE = /^((main|primary|top|header|site)[-_]?)?(nav|navigation|navbar|menus?)\.\w+$/
const MAX_LINKS = 15

/** Tries the ways of the common themes, and then the links that the site's own header shows. */
export function readMainMenu(templates: Templates, lists: LinkLists, usedFiles: string[]): Menu {
  const { site } = templates
  const { values } = site.config
  const published = site.entries.filter(({ isDraft, format }) => !isDraft && format !== 'other')
  const linkTo = ({ url, data, slug }: Entry): MenuEntry => ({
    label: asText(data.title) ?? slug.replace(/^./, (first) => first.toUpperCase()),
    to: lists.destination(url),
  })
  const inOrder = (entries: Entry[], key: string): Entry[] =>
    entries.toSorted((a, b) => compareValues(a.data[key], b.data[key]))
  if (hasPageTree(site)) {
    const links = Object.entries(asData(values.aux_links)).map(([title, url]) => ({ title, url: asList(url)[0] }))
    const entries = lists.entries([
      ...links,
      ...asList(values.nav_external_links).filter((link) => !links.some(({ url }) => url === asData(link).url)),
    ])
    return { entries: entries.length > 0 ? entries : undefined, files: [] }
  }

  for (const { source, value } of site.dataFiles.filter(
    ({ path, source }) => DATA_FILE.test(path) && !usedFiles.includes(source),
  )) {
    const list = isData(value)
      ? (value.main ?? value.header ?? value.items ?? value.links ?? value.entries ?? value.pages)
      : value
    const entries = lists.entries(list)
    if (entries.length > 0) return { entries, files: Object.keys(asData(value)).length > 1 ? [] : [source] }
  }
  const ways: (() => MenuEntry[])[] = [
    ...CONFIG_KEYS.map((key) => () => lists.entries(values[key])),
    () =>
      asTexts(values.header_pages ?? asData(values.minima).nav_pages).flatMap((path) =>
        published.filter((entry) => entry.path === path).map(linkTo),
      ),
    () =>
      inOrder(
        published.filter(({ collection }) => collection === 'tabs'),
        'order',
      ).map(linkTo),
    () =>
      inOrder(
        published.filter(({ data }) => data.nav === true),
        'nav_order',
      ).map((entry) => {
        const items = lists.entries(entry.data.children)
        return items.length > 0 ? { label: String(entry.data.title), items } : linkTo(entry)
      }),
    () => headerLinks(templates, lists, published),
    () =>
      site.config.theme === 'minima'
        ? published.filter(({ collection, data }) => !collection && data.title).map(linkTo)
        : [],
  ]
  for (const way of ways) {
    const entries = way()
    if (entries.length > 0) return { entries, files: [] }
  }
  return { files: [] }
}

function headerFiles({ config, source }: Site): string[] {
  const includes = ['nav', 'navbar', 'navigation', 'menu', 'header', 'masthead', 'sidebar'].map((name) =>
    posix.join(folderOf(config, 'includes'), `${name}.html`),
  )
  return [...includes, posix.join(folderOf(config, 'layouts'), 'default.html')].filter(source.isFile)
}

function headerLinks(templates: Templates, lists: LinkLists, [page]: Entry[]): MenuEntry[] {
  for (const file of page ? headerFiles(templates.site) : []) {
    const html =
      templates.tryToRender(templates.site.source.text(file), newRun(page as Entry, { skipsContent: true })) ?? ''
    const elements = [...pairTags(tagsOf(html))].sort(([a], [b]) => a.start - b.start)
    const nav = elements.find(
      ([tag]) => tag.name === 'nav' || /\b(nav|navbar|menu)\b/.test(attributeOf(tag, 'class')?.value ?? ''),
    )
    if (!nav && /(default|sidebar)\.html$/.test(file)) continue
    const entries = elements.flatMap(([open, close]): MenuEntry[] => {
      const href = open.name === 'a' ? attributeOf(open, 'href')?.value.trim() : undefined
      const label = decodeHTML(visibleText(html.slice(open.end, close.start)))
      const isInNav = !nav || (nav[0].start < open.start && open.start < nav[1].start)
      if (!href || !label || !isInNav || /^(#|javascript:)/.test(href)) return []
      const isSiteName = /brand|logo|title/.test(
        `${attributeOf(open, 'class')?.value} ${attributeOf(open, 'id')?.value}`,
      )
      return isSiteName || label === templates.site.config.values.title ? [] : [{ label, to: lists.destination(href) }]
    })
    if (entries.length > 0 && entries.length <= MAX_LINKS) return entries
  }
  return []
}
