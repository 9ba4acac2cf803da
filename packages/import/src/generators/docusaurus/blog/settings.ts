import { posix } from 'node:path'
import { slugify } from '@hyde/core'
import { asData, asText, asTexts, type Data } from '../../../source/data.ts'
import { joinRoute } from '../routes.ts'
import type { Site } from '../site.ts'
import { type Author, authorOf, collectAuthors } from './authors.ts'
import type { Blog } from './index.ts'

const FEED_FILES: Record<string, string> = { rss: 'rss.xml', atom: 'atom.xml', json: 'feed.json' }

/** The settings that put Hyde's listings and its feed where those of the first blog were. */
export function blogSettings(site: Site, blogs: Blog[]): Data {
  const originals = blogs.filter(({ locale }) => !locale.language)
  const [main] = originals
  if (!main) return {}
  const authors: Record<string, Author> = {}
  for (const blog of originals)
    for (const [key, author] of Object.entries(blog.authors)) authors[key] ??= authorOf(asData(author))
  for (const { page } of blogs.flatMap(({ entries }) => entries)) collectAuthors(page.matter, authors)
  return {
    authors: Object.keys(authors).length > 0 ? authors : undefined,
    blog: listingSettings(site, main),
    rss: feedSettings(site, originals),
  }
}

function listingSettings({ config }: Site, { folder: { options }, route, tags, entries }: Blog): Data {
  const address = (...parts: string[]): string =>
    joinRoute(route, ...parts, '/').replace(/(?<=.)\/$/, config.trailingSlash === false ? '.html' : '/')
  const tagsPath = asText(options.tagsBasePath) ?? 'tags'
  const slugs = tags
    .map((tag) => [tag.label, posix.relative(joinRoute(route, tagsPath), tag.route)] as const)
    .filter(([label, slug]) => slug !== slugify(label) && slug === slugify(slug) && slug !== '')
  const perPage = options.postsPerPage === 'ALL' ? Math.max(entries.length, 1000) : Number(options.postsPerPage) || 10
  const pagePath = asText(options.pageBasePath)
  return {
    postsPerPage: perPage === 10 ? undefined : perPage,
    addresses: {
      index: address(),
      tags: tags.length > 0 ? address(tagsPath, ':slug') : undefined,
      authors: address(asText(options.authorsBasePath) ?? 'authors', ':slug'),
      page: pagePath && `${pagePath}/:page`,
    },
    slugs: slugs.length > 0 ? { tags: Object.fromEntries(slugs) } : undefined,
  }
}

function feedSettings({ release, findings }: Site, blogs: Blog[]): Data | false {
  const [filename, ...aliases] = blogs.flatMap(({ folder, route }) => {
    const { type = ['rss', 'atom'] } = asData(folder.options.feedOptions)
    const names = Object.entries(FEED_FILES).filter(([name]) => type === 'all' || asTexts(type).includes(name))
    // A reader of JSON could do nothing with RSS.
    if (names.some(([name]) => name === 'json')) {
      const hint = 'An Edge page with this permalink can write it.'
      findings.add('address', 'The JSON feed does not come over.', { value: joinRoute(route, 'feed.json'), hint })
    }
    return names.filter(([name]) => name !== 'json').map(([, file]) => joinRoute(route, file).slice(1))
  })
  if (filename === undefined) return false
  const {
    title,
    description,
    limit = release.startsWith('2.') ? false : 20,
  } = asData(blogs[0]?.folder.options.feedOptions)
  return {
    filename,
    aliases: aliases.length > 0 ? aliases : undefined,
    title: asText(title),
    description: asText(description),
    limit: typeof limit === 'number' ? limit : undefined,
  }
}
