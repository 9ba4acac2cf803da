import { isDeepStrictEqual } from 'node:util'
import type { OldLanguages, OldSite, Settings } from '../../old-site.ts'
import { isFunction, Scripts } from '../../script/index.ts'
import { asData, asText } from '../../source/data.ts'
import { isPrivate } from '../../source/source-folder.ts'
import type { Reader } from '../generator.ts'
import { picturesOf } from './branding.ts'
import { readConfig } from './config.ts'
import { feedOf } from './feed.ts'
import { headingId } from './heading-id.ts'
import { type Locale, readLocales } from './locales.ts'
import { MenuReader, targetsOf } from './menus.ts'
import { hasMath, reportOwnCode } from './own-code.ts'
import { convertPages, postPatterns } from './pages.ts'
import { filesOfSite, findRoutes, inSrcDir, pathsFilesOf } from './routes.ts'
import { settingsOfLanguage, settingsOfSite } from './settings.ts'
import type { Site } from './site.ts'
import { Converter } from './syntax/converter.ts'
import { spellFragments } from './syntax/fragments.ts'

export const read: Reader = (reading): OldSite => {
  const { source, findings } = reading
  const scripts = new Scripts(source)
  const config = readConfig(source, scripts, findings)
  const site: Site = { ...reading, scripts, config, icons: new Map() }
  const files = filesOfSite(site)
  const routes = findRoutes(site, files)
  const { all: locales, configFiles } = readLocales(site, routes, files)
  const [main] = locales
  reportOwnCode(site)

  const menuReader = new MenuReader(site, routes)
  const menus = Object.fromEntries(locales.map((locale) => [locale.tag, menuReader.menusOf(locale)]))
  const inSidebar = new Set(Object.values(menus).flatMap(({ sidebar = [] }) => targetsOf(sidebar)))
  const converter = new Converter(site, routes)
  const pages = convertPages(site, locales, converter, inSidebar)
  spellFragments(pages.map(({ body }) => body))

  const shared = settingsOfLanguage(site, main.config)
  const { slugify } = asData(asData(config.values.markdown).anchor)
  const theme = asData(main.config.themeConfig)
  const templates = files.filter((file) => /\[\w+\].*\.md$/.test(file))
  return {
    settings: { ...shared, language: main.tag, ...settingsOfSite(site, main.config), ...feedOf(site) },
    basePath: config.base,
    pages,
    files: source
      .list(config.publicDir, isPrivate)
      .map((file) => ({ source: file, address: inSrcDir(file, config.publicDir) })),
    parts: converter.parts,
    projectFiles: [...site.icons].map(([path, contents]) => ({ path, contents })),
    patterns: { docs: ['/:identifier.html'], post: postPatterns(pages, main.prefix) },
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
      ...routes.map((route) => route.source),
    ],
  }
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
