import type { Home, OldFile } from '../../old-site.ts'
import { type ContentFolder, filesBelow, homeIn, translationsOf } from './content-folder.ts'
import type { Site } from './site.ts'

/** What only Docusaurus reads, or a page brings along if it needs it. */
const NOT_MEDIA = /\.(mdx?|[cm]?[jt]sx?|s?css|less|json|ya?ml)$/i

/** The place in Hyde of each file that lies among pages or their translations. */
export function homesOf(site: Site, folders: ContentFolder[]): Map<string, Home> {
  const homes = new Map<string, Home>()
  for (const folder of folders)
    for (const locale of site.locales)
      for (const root of [locale.language ? [] : folder.path, translationsOf(folder, locale)].flat())
        for (const path of filesBelow(site, root))
          homes.set(site.source.normalize(`${root}/${path}`), homeIn(folder, locale, path))
  return homes
}

export function filesOf({ source, staticFolders }: Site, homes: Map<string, Home>): OldFile[] {
  const published = staticFolders.flatMap((folder) =>
    source.list(folder).map((file) => ({ source: file, address: file.slice(folder.length + 1) })),
  )
  const sources = new Set(published.map((file) => file.source))
  const beside = [...homes].filter(([file]) => !NOT_MEDIA.test(file) && !sources.has(file))
  return [...published, ...beside.map(([file, home]) => ({ source: file, home }))]
}
