import { posix } from 'node:path'
import { slugify } from '@hyde/core'
import type { OldListing, Settings } from '../../../old-site.ts'
import { pathOfAddress } from '../../../plan/paths.ts'
import { asData, asText, asTexts, type Data } from '../../../source/data.ts'
import { isOn } from '../config.ts'
import { addressOf, isIndex, withoutEnding } from '../docs-folder.ts'
import { readOptions } from '../option-files.ts'
import type { Site } from '../site.ts'
import { type Blog, filled, formatDate } from './posts.ts'

type View = { count: number; kind: string; shows: OldListing['shows'] }

const FORMATS: Record<string, string> = {
  archive: 'archive/{date}',
  categories: 'category/{slug}',
  authors_profiles: 'author/{slug}',
  pagination: 'page/{page}',
}

const formatOf = ({ options }: Blog, kind: string): string =>
  (asText(options[`${kind}_url_format`]) ?? FORMATS[kind] ?? '').replace(/^\/|\/$/g, '')

/** The authors of the blog's `.authors.yml`, by their ids. */
export function authorsOf({ options, folder }: Blog, site: Site): Record<string, Data> {
  const file = filled(asText(options.authors_file) ?? '{blog}/.authors.yml', { blog: folder || '.' })
  const data = asData(readOptions(site.source.normalize(`${site.config.docs}/${file}`), site))
  return Object.fromEntries(Object.entries(asData(data.authors ?? data)).map(([id, author]) => [id, asData(author)]))
}

/** The pages that the plugin made: the list of posts, archives, categories and authors, each with its later pages. */
export function listingsOf(blog: Blog, site: Site): OldListing[] {
  const { options, folder, posts } = blog
  const authors = authorsOf(blog, site)
  const views = new Map<string, View>([[`${folder}index.md`, { count: posts.length, kind: '', shows: 'posts' }]])
  const count = (kind: string, values: Record<string, string>, shows: View['shows']): void => {
    if (!isOn(options[kind], kind !== 'authors_profiles')) return
    const path = `${folder}${filled(formatOf(blog, kind), values)}.md`
    views.set(path, { kind: `${kind}_`, shows, count: (views.get(path)?.count ?? 0) + 1 })
  }
  for (const { matter } of posts.map(({ page }) => page)) {
    const date = formatDate(asText(matter.get('date')) ?? '', asText(options.archive_url_date_format) ?? 'yyyy')
    count('archive', { date }, 'posts')
    for (const name of asTexts(matter.get('categories')))
      count('categories', { slug: blog.categorySlug(name) }, { taxonomy: 'categories', name })
    for (const id of asTexts(matter.get('authors'))) {
      const values = { slug: asText(authors[id]?.slug) ?? id, name: asText(authors[id]?.name) ?? id }
      count('authors_profiles', values, { taxonomy: 'authors', name: id })
    }
  }
  return [...views].flatMap(([path, { count: total, kind, shows }]) => {
    const size = Number(options[`${kind}pagination_per_page`] ?? options.pagination_per_page) || 10
    const pages = isOn(options[`${kind}pagination`] ?? options.pagination, true) ? Math.ceil(total / size) : 1
    const later = Array.from({ length: Math.max(pages - 1, 0) }, (_, at) => {
      const page = filled(formatOf(blog, 'pagination'), { page: String(at + 2) })
      return isIndex(path) ? posix.join(folder, page, 'index.md') : `${withoutEnding(path)}/${page}.md`
    })
    return [path, ...later].map((each) => ({ address: addressOf(each, site.config), shows }))
  })
}

/** Puts Hyde's listings at the addresses of the old ones. `index` is where the list of all posts goes. */
export function blogSettings(blog: Blog, index: string, site: Site): Settings['blog'] {
  const { options, folder, posts } = blog
  const patternOf = (kind: string): string | undefined =>
    formatOf(blog, kind).includes('{slug}')
      ? pathOfAddress(addressOf(`${folder}${filled(formatOf(blog, kind), { slug: ':slug' })}.md`, site.config))
      : undefined
  const names = new Set(posts.flatMap(({ page }) => asTexts(page.matter.get('categories'))))
  const slugs = [...names].map((name) => [name, blog.categorySlug(name)] as const)
  const pinned = slugs.filter(([name, slug]) => slug !== slugify(name) && slug === slugify(slug) && slug !== '')
  const hasProfiles = isOn(options.authors_profiles)
  const page = formatOf(blog, 'pagination')
  return {
    postsPerPage: Number(options.pagination_per_page) || undefined,
    authors: hasProfiles ? undefined : false,
    categories: isOn(options.categories, true) ? undefined : false,
    slugs: { categories: Object.fromEntries(pinned) },
    addresses: {
      index,
      categories: patternOf('categories'),
      authors: hasProfiles ? patternOf('authors_profiles') : undefined,
      page: page === FORMATS.pagination ? undefined : `${filled(page, { page: ':page' })}/`,
    },
  }
}
