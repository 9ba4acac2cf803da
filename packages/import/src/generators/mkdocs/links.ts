import { posix } from 'node:path'
import type { DocsFile } from './docs-folder.ts'
import { type Languages, localized } from './languages.ts'
import type { Entry } from './pages.ts'
import { changeLinks, isRelative } from './places.ts'
import type { Site } from './site.ts'

/** The published files that a reader of one language gets, by their paths. The default language fills the gaps. */
export function inViewOf<Item>(
  language: string | undefined,
  items: Item[],
  fileOf: (item: Item) => DocsFile,
  languages: Languages | undefined,
): Map<string, Item> {
  const ranks = [undefined, languages?.default, language]
  const ranked = ranks.flatMap((rank) => items.filter((item) => fileOf(item).language === rank))
  return new Map(
    ranked.filter((item) => !fileOf(item).isExcluded).map((item) => [fileOf(item).path.normalize('NFC'), item]),
  )
}

/**
 * Mends the links whose targets are not where they say: `a.png` meant `a.fr.png` on a French page, and a blog's index
 * may have become a listing.
 */
export function mendLinks(
  entries: Entry[],
  files: DocsFile[],
  replaced: Map<Entry, string>,
  { config }: Site,
  languages: Languages | undefined,
): void {
  if (!languages && replaced.size === 0) return
  const listings = new Map([...replaced].map(([{ file }, link]) => [file, link]))
  for (const language of languages?.built.keys() ?? [undefined]) {
    const view = inViewOf(language, files, (file) => file, languages)
    const sources = new Set(files.map(({ source }) => source))
    for (const { page } of entries.filter(({ file }) => (file.language ?? languages?.default) === language)) {
      const folder = posix.dirname(page.source)
      changeLinks(page.body, (link) => {
        const [, path = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(link) ?? []
        if (!isRelative(path)) return undefined
        const typed = posix.join(folder, path.replaceAll('%20', ' '))
        const wanted = localized(posix.relative(`/${config.docs}`, `/${typed}`), languages)
        // A link that names another language's file means that one.
        const isExplicit = sources.has(typed) && wanted.language !== undefined && wanted.language !== language
        const target = isExplicit ? undefined : view.get(wanted.path)
        const listing = target && listings.get(target)
        if (listing !== undefined) return listing + suffix
        // Hyde leads from a page to its translation by itself.
        if (!target || target.source === typed || (target.isPage && sources.has(typed))) return undefined
        return posix.relative(`/${folder}`, `/${target.source}`) + suffix
      })
    }
  }
}
