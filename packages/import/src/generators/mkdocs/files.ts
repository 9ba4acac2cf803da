import type { OldFile } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import type { Blog } from './blog/posts.ts'
import type { DocsFile } from './docs-folder.ts'
import { asTag, inLanguage, type Languages } from './languages.ts'
import type { Site } from './site.ts'

/** MkDocs publishes all that is no page: from the docs folder, and from the theme's own folder. */
export function filesOf(docs: DocsFile[], blogs: Blog[], site: Site, languages: Languages | undefined): OldFile[] {
  const own = docs
    .filter(({ isPage, isExcluded }) => !isPage && !isExcluded)
    .map(({ source, path, language }): OldFile => {
      // The blog moves the files that lie among its posts.
      const blog = blogs.find(({ postFolder }) => path.startsWith(postFolder))
      const below = path.slice(blog?.postFolder.length)
      const address = inLanguage((blog?.folder ?? '') + below, language, languages)
      const isTranslation = language !== undefined && language !== languages?.default
      const home = { kind: blog ? 'post' : 'docs', path: below, language: language && asTag(language) } as const
      return { source, address, home: isTranslation && !languages?.inFolders ? undefined : home }
    })

  const typed = asText(site.config.theme.custom_dir)
  if (typed === undefined) return own
  const folder = site.source.normalize(typed)
  site.accountedFor.add(folder)
  const taken = new Set(own.flatMap(({ address, source }) => [address, source]))
  const themed = site.source.list(folder).map((source) => ({ source, address: source.slice(folder.length + 1) }))
  const isAsset = (path: string): boolean => !/(^|\/)\.|\.(html|xml|md|pyc?|jinja2?|ya?ml)$|^locales\//.test(path)
  return [
    ...own,
    ...themed.filter(({ address, source }) => isAsset(address) && !taken.has(address) && !taken.has(source)),
  ]
}
