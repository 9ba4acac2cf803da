import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { Home, OldPage } from '../../old-site.ts'
import { asData, asText, asTexts, type Data } from '../../source/data.ts'
import { readPageFile } from '../../source/page-file.ts'
import type { Card } from './docs/cards.ts'
import { addressOf } from './routes.ts'
import type { Locale, Site } from './site.ts'

/** The files of one content plugin, or of one version of its docs. */
export interface ContentFolder {
  path: string
  /** Where its translations lie in a locale's folder. */
  translated: string
  /** Where its files go. `path` is the folder for them. */
  home: Home
  options: Data
  hasMath: boolean
}

/** A page of the old site in one locale. If it is not translated, `page` is that of the default locale. */
export interface Entry {
  /** From its content folder. */
  path: string
  route: string
  page: OldPage
  folder: ContentFolder
  locale: Locale
  /** What a list of cards on it shows. */
  cards?: () => Card[]
  /** Set if its body is not read from MDX. */
  isMade?: boolean
}

const EXCLUDE = ['**/_*', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**']

export const isMarkdown = (path: string): boolean => /\.mdx?$/i.test(path)

export const translatedFolderName = (kind: string, { id }: Data): string =>
  `docusaurus-plugin-content-${kind}${asText(id) && id !== 'default' ? `-${id}` : ''}`

export const translationsOf = (folder: ContentFolder, locale: Locale): string => `${locale.folder}/${folder.translated}`

export const homeIn = ({ home }: ContentFolder, { language }: Locale, path: string): Home => ({
  ...home,
  path: posix.join(home.path, path.replace(/\.mdx$/i, '.md')),
  language,
})

/** All files below a folder, by their paths from it. Docs may lie at the top of a repository, around the site. */
export function filesBelow({ source }: Site, folder: string): string[] {
  const start = source.fromLimit(folder)
  const skip = (path: string): boolean => /(^|\/)\.[^./][^/]*$/.test(path)
  return source.list(folder, skip).map((file) => source.fromLimit(file).slice(start === '' ? 0 : start.length + 1))
}

/** The files that are pages, by their paths from the folder. */
export function pagePathsIn(site: Site, { path, options }: ContentFolder, usual = '**/*.{md,mdx}'): string[] {
  if (!site.source.isFolder(path) && options.path !== undefined) {
    const hint = 'Import the folder that holds both it and the site. If a script makes it, run that first.'
    const details = { file: site.configFile, value: path, hint }
    site.findings.add('address', 'This folder of pages is missing, or lies outside the one that is imported.', details)
  }
  const globs = (value: unknown, fallback: string[]): string[] => (Array.isArray(value) ? asTexts(value) : fallback)
  const include = globs(options.include, [usual])
  const refused = include.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const wanted = include.filter((glob) => !glob.startsWith('!'))
  const matches = picomatch(wanted, { ignore: [...globs(options.exclude, EXCLUDE), ...refused] })
  return filesBelow(site, path).filter((file) => matches(file))
}

/**
 * Reads a file in a locale. It gives nothing if a locale other than the default one has no translation of it.
 * `routeOf` may change the front matter.
 */
export function readEntry(
  site: Site,
  folder: ContentFolder,
  locale: Locale,
  path: string,
  routeOf: (page: OldPage) => string,
): Entry | undefined {
  const translation = site.source.firstFile([`${translationsOf(folder, locale)}/${path}`])
  if (locale.language && !translation) return undefined
  const source = site.source.normalize(translation ?? `${folder.path}/${path}`)
  const file = readPageFile(site.source, source, site.findings)
  const page: OldPage = { ...homeIn(folder, locale, path), source, ...file }
  const { matter } = page
  const route = routeOf(page)
  page.address = addressOf(site, locale, route)
  page.isDraft = matter.get('draft') === true
  if (matter.get('unlisted') === true) matter.set('sitemap', false)
  const updated = asText(asData(matter.get('last_update')).date)
  if (updated) matter.set('updated', updated)
  return { path, route, page, folder, locale }
}
