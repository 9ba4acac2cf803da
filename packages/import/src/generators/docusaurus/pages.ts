import type { Scripts } from '../../script/index.ts'
import { asText, type Data } from '../../source/data.ts'
import {
  type ContentFolder,
  type Entry,
  homeIn,
  isMarkdown,
  pagePathsIn,
  readEntry,
  translatedFolderName,
  translationsOf,
} from './content-folder.ts'
import { checkMarkdownPlugins } from './plugins.ts'
import { readReactPage } from './react/react-page.ts'
import { addressOf, joinRoute, resolveRoute, routeBaseOf } from './routes.ts'
import type { Locale, Site } from './site.ts'

/** One instance of the pages plugin in one locale. */
export interface PageSet {
  folder: ContentFolder
  locale: Locale
  entries: Entry[]
}

export interface Pages {
  sets: PageSet[]
  /** The React pages that only lead elsewhere. */
  redirects: { from: string; to: string; file: string }[]
  /** The Markdown files that React pages show. */
  includes: string[]
}

export function readPages(site: Site, instances: Data[], scriptsOf: (locale: Locale) => Scripts): Pages {
  const pages: Pages = { sets: [], redirects: [], includes: [] }
  for (const options of instances) {
    const base = routeBaseOf(options, '/')
    const folder: ContentFolder = {
      path: site.source.normalize(asText(options.path) ?? 'src/pages'),
      translated: translatedFolderName('pages', options),
      home: { kind: 'page', path: base.slice(1) },
      options,
      ...checkMarkdownPlugins(site, options),
    }

    const read = (locale: Locale, path: string, original?: Entry): Entry | undefined => {
      const route = joinRoute(base, path.replace(/((^|(?<=\/))index)?\.\w+$/i, ''))
      if (isMarkdown(path))
        return readEntry(site, folder, locale, path, ({ matter }) =>
          asText(matter.get('slug')) ? joinRoute(base, String(matter.get('slug'))) : route,
        )
      const own = `${translationsOf(folder, locale)}/${path}`
      const script = site.source.firstFile([own]) ?? site.source.normalize(`${folder.path}/${path}`)
      if (locale.language && script !== own && !site.source.has(`${locale.folder}/code.json`)) return undefined
      const source = locale.language ? own : script
      const { redirect, includes, matter, body } = readReactPage(site, scriptsOf(locale), script, source, route === '/')
      pages.includes.push(...includes)
      site.accountedFor.push(script)
      if (redirect !== undefined) pages.redirects.push({ from: route, to: resolveRoute(route, redirect), file: script })
      const isSame = original && `${matter}${body.text}` === `${original.page.matter}${original.page.body.text}`
      if (redirect !== undefined || isSame) return undefined
      const home = homeIn(folder, locale, path.replace(/\.\w+$/, '.md'))
      const page = { ...home, source, address: addressOf(site, locale, route), matter, body }
      return { path, route, page, folder, locale, isMade: true }
    }

    const [first, ...others] = site.locales
    const paths = pagePathsIn(site, folder, '**/*.{js,jsx,ts,tsx,md,mdx}').filter((path) => !path.endsWith('.d.ts'))
    const originals = paths.flatMap((path) => read(first, path) ?? [])
    pages.sets.push({ folder, locale: first, entries: originals })
    for (const locale of others)
      pages.sets.push({ folder, locale, entries: originals.map((entry) => read(locale, entry.path, entry) ?? entry) })
  }
  return pages
}
