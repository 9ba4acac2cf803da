import { isDeepStrictEqual } from 'node:util'
import type { OldLanguages, OldPage, OldSite, PageKind, Settings } from '../../old-site.ts'
import { isFunction, Scripts } from '../../script/index.ts'
import { asData, asText } from '../../source/data.ts'
import { isPrivate } from '../../source/source-folder.ts'
import type { Reader } from '../generator.ts'
import { readConfig } from './config.ts'
import { convertFrontMatter } from './front-matter.ts'
import { headingId } from './heading-id.ts'
import { type Locale, readLocales } from './locales.ts'
import { MenuReader, targetsOf } from './menus.ts'
import { hasMath, reportOwnCode } from './own-code.ts'
import { addressOf, filesOfSite, findRoutes, inSrcDir, pathsFilesOf, type Route } from './routes.ts'
import { picturesOf, settingsOfLanguage, settingsOfSite } from './settings.ts'
import type { Site } from './site.ts'
import { Converter } from './syntax/converter.ts'

export const read: Reader = (reading): OldSite => {
  const { source, findings } = reading
  const scripts = new Scripts(source)
  const config = readConfig(source, scripts, findings)
  const site: Site = { ...reading, scripts, config }
  const files = filesOfSite(site)
  const routes = findRoutes(site, files)
  const { all: locales, configFiles } = readLocales(site, routes, files)
  const [main] = locales
  reportOwnCode(site)

  const menuReader = new MenuReader(site, routes)
  const menus = Object.fromEntries(locales.map((locale) => [locale.tag, menuReader.menusOf(locale)]))
  const inSidebar = new Set(Object.values(menus).flatMap(({ sidebar = [] }) => targetsOf(sidebar)))
  const converter = new Converter(site, routes)
  const pages = locales.flatMap((locale) =>
    [...locale.routes].map(([route, pageConfig]): OldPage => {
      const path = route.path.startsWith(locale.prefix) ? route.path.slice(locale.prefix.length) : route.path
      const kind = kindOf(route, path, inSidebar.has(route.source))
      converter.convertPage(route, pageConfig)
      convertFrontMatter(site, route)
      const { source, matter, body } = route
      const language = locale === main ? undefined : locale.tag
      return {
        kind,
        path: kind === 'post' ? path.replace(POSTS, '') : path,
        language,
        source,
        matter,
        body,
        address: addressOf(route),
      }
    }),
  )

  const shared = settingsOfLanguage(site, main.config)
  const { slugify } = asData(asData(config.values.markdown).anchor)
  const theme = asData(main.config.themeConfig)
  const templates = files.filter((file) => /\[\w+\].*\.md$/.test(file))
  const postFolders = new Set(
    pages.flatMap(
      ({ kind, address, language }) => (kind === 'post' && !language && POSTS.exec(address ?? '')?.[0]) || [],
    ),
  )
  return {
    settings: { ...shared, ...(main.tag !== 'en-US' && { language: main.tag }), ...settingsOfSite(site, main.config) },
    basePath: config.base,
    pages,
    files: source
      .list(config.publicDir, isPrivate)
      .map((file) => ({ source: file, address: inSrcDir(file, config.publicDir) })),
    parts: converter.parts,
    patterns: { docs: ['/:identifier.html'], post: [...postFolders].map((folder) => `/${folder}:identifier.html`) },
    links: {
      markdown: 'address',
      html: 'source',
      roots: [config.srcDir, config.publicDir],
      headingId: (text) => (isFunction(slugify) ? asText(scripts.call(slugify, text)) : undefined) ?? headingId(text),
    },
    menus: menus[main.tag],
    languages: locales.length > 1 ? { ...languagesOf(site, locales, shared), menus } : undefined,
    ...picturesOf(site, main.config),
    packages: [...(hasMath(site) ? ['@hyde/math'] : []), ...(theme.search || theme.algolia ? ['@hyde/search'] : [])],
    accountedFor: [
      '.vitepress',
      ...configFiles,
      ...templates,
      ...templates.flatMap(pathsFilesOf).filter(source.isFile),
      ...converter.absorbed,
    ],
  }
}

const POSTS = /^(_?posts?|blogs?|articles?|news)\//i

/** VitePress has no posts, but a dated page in a folder such as `blog` is one, unless a sidebar lists it. */
function kindOf({ matter }: Route, path: string, isInSidebar: boolean): PageKind {
  const layout = matter.get('layout')
  if (isInSidebar) return 'docs'
  if (layout === 'home' || layout === 'page' || layout === false || path === '404.md') return 'page'
  return POSTS.test(path) && /^\d{4}-\d\d-\d\d/.test(asText(matter.get('date')) ?? '') ? 'post' : 'docs'
}

function languagesOf(site: Site, locales: Locale[], shared: Settings): OldLanguages {
  const ownSettings = ({ config }: Locale): Settings =>
    Object.fromEntries(
      Object.entries(settingsOfLanguage(site, config)).filter(([key, value]) => !isDeepStrictEqual(value, shared[key])),
    )
  return {
    all: locales.map(({ tag }) => tag),
    names: Object.fromEntries(locales.flatMap(({ tag, label }) => (label ? [[tag, label]] : []))),
    settings: Object.fromEntries(locales.slice(1).map((locale) => [locale.tag, ownSettings(locale)])),
  }
}
