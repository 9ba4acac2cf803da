import { posix } from 'node:path'
import { asData, asList, asText, type Data } from '../../../source/data.ts'
import { type ContentFolder, type Entry, pagePathsIn, translatedFolderName } from '../content-folder.ts'
import type { Listing } from '../listings.ts'
import { checkMarkdownPlugins } from '../plugins.ts'
import { joinRoute, kebabCase, routeBaseOf } from '../routes.ts'
import type { Locale, Site } from '../site.ts'
import { readTags, type Tag } from '../tags.ts'
import { authorKeysOf, declaredAuthors } from './authors.ts'
import { readPost } from './posts.ts'

/** One instance of the blog plugin in one locale. */
export interface Blog {
  folder: ContentFolder
  locale: Locale
  route: string
  entries: Entry[]
  tags: Tag[]
  authors: Data
  listings: Listing[]
}

/** Each blog that has posts, in all locales. Hyde has one blog, so the posts of further ones get a folder in it. */
export function readBlogs(site: Site, instances: Data[]): Blog[] {
  const blogs: Blog[] = []
  for (const options of instances) {
    const folder: ContentFolder = {
      path: site.source.normalize(asText(options.path) ?? 'blog'),
      translated: translatedFolderName('blog', options),
      home: { kind: 'post', path: blogs.length === 0 ? '' : (asText(options.id) ?? 'blog') },
      options,
      ...checkMarkdownPlugins(site, options),
    }
    const originals = pagePathsIn(site, folder).flatMap((path) => readPost(site, folder, site.locales[0], path) ?? [])
    if (originals.length === 0) continue
    if (blogs.length > 0) {
      const details = { file: site.configFile, value: folder.path, hint: 'Give them a category to list them apart.' }
      site.findings.add('setting', 'The posts of this second blog are now listed with those of the first.', details)
    }
    for (const locale of site.locales) {
      const posts = originals.map((post) => (locale.language && readPost(site, folder, locale, post.path)) || post)
      blogs.push(blogOf(site, folder, locale, posts))
    }
  }
  // The tags are known by now, so Hyde can have their labels in place of their keys.
  for (const { entries, tags, locale } of blogs) {
    const labels = new Map(tags.flatMap(({ label, typed }) => typed.map((key) => [key, label] as const)))
    for (const { page } of entries.filter((entry) => entry.locale === locale)) {
      const typed = asList(page.matter.get('tags'))
      const named = typed.map((tag) => labels.get(tag) ?? asData(tag).label ?? tag)
      if (named.some((label, index) => label !== typed[index])) page.matter.set('tags', named)
    }
  }
  return blogs
}

function blogOf(site: Site, folder: ContentFolder, locale: Locale, entries: Entry[]): Blog {
  const { options } = folder
  const route = routeBaseOf(options, 'blog')
  const published = entries.filter(({ page }) => !page.isDraft)
  const { base, tags } = readTags(site, folder, route, published)
  const authors = declaredAuthors(site, folder)
  const perPage = options.postsPerPage === 'ALL' ? Infinity : Number(options.postsPerPage) || 10
  const paged = (
    first: string,
    posts: Entry[],
    shows: Listing['shows'],
    step = asText(options.pageBasePath),
  ): Listing[] => {
    const count = Math.ceil(posts.filter(({ page }) => page.matter.get('unlisted') !== true).length / perPage)
    const later = Array.from({ length: Math.max(count - 1, 0) }, (_, at) =>
      joinRoute(first, step ?? 'page', `${at + 2}`),
    )
    return [first, ...later].map((each) => ({ route: each, shows }))
  }

  const listings = paged(route, published, 'posts')
  if (options.archiveBasePath !== null)
    listings.push({ route: joinRoute(route, asText(options.archiveBasePath) ?? 'archive') })
  if (tags.length > 0) listings.push({ route: base })
  for (const tag of tags) listings.push(...paged(tag.route, tag.entries, { taxonomy: 'tags', name: tag.label }))
  // Authors have had pages since Docusaurus 3.5, which a range such as ^3.0.0 allows.
  const authorsPath = asText(options.authorsBasePath) ?? 'authors'
  if (Object.keys(authors).length > 0 && !site.release.startsWith('2.'))
    listings.push({ route: joinRoute(route, authorsPath) })
  for (const [name, author] of Object.entries(authors)) {
    const { page } = asData(author)
    const first = posix.join(route, authorsPath, asText(asData(page).permalink) ?? kebabCase(name))
    const posts = published.filter((post) => authorKeysOf(post.page.matter).includes(name))
    if (page) listings.push(...paged(first, posts, { taxonomy: 'authors', name }, authorsPath))
  }
  return { folder, locale, route, entries, tags, authors, listings }
}
