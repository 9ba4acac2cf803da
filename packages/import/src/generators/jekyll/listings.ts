import { posix } from 'node:path'
import type { OldListing, Settings } from '../../old-site.ts'
import { asData, asText, asTexts, type Data, isData } from '../../source/data.ts'
import { termNames } from './front-matter.ts'
import { visibleText } from './liquid/includes.ts'
import type { JekyllPage } from './pages.ts'
import { addressOf, datePlaceholders, fillTemplate, slugOf } from './site/permalinks.ts'
import { documentsOf, postsBy, type Site } from './site/site.ts'

type Blog = Exclude<Settings['blog'], boolean | undefined>

export interface Listings {
  listings: OldListing[]
  blog: Blog
  /** The page that Hyde's own list of posts replaces. */
  replaced?: JekyllPage
}

const MAX_OWN_LETTERS = 120
const TAXONOMIES = [
  ['tags', 'tag'],
  ['categories', 'category'],
] as const

/** The pages that plugins made, and the settings that put Hyde's listings at the same addresses. */
export function readListings(site: Site, pages: JekyllPage[]): Listings {
  const addresses: Record<string, string> = {}
  const paginated = pages.flatMap((page) => paginationOf(site, page, pages) ?? [])
  const candidates = [
    ...paginated.map(({ page }) => page),
    ...pages.filter(({ address }) => /^(blog\/|posts\/|news\/)?index\.html$/.test(address ?? '')),
  ]
  const replaced = candidates.find(onlyListsPosts)
  const main = paginated.find(({ page }) => page === replaced) ?? paginated[0]
  const listings: OldListing[] = paginated.flatMap(({ page, later }) =>
    later.map((address) =>
      page === main?.page ? { address, shows: 'posts' as const } : { address, fallback: { source: page.source } },
    ),
  )
  if (replaced?.address) {
    const { url } = replaced.entry
    listings.push({ address: replaced.address, shows: 'posts' })
    addresses.index = url
    const later = main?.page === replaced && main.template.startsWith(url) ? main.template.slice(url.length) : undefined
    if (later && url.endsWith('/')) addresses.page = later.replace(':num', ':page')
  }
  // A page that keeps its own text shows as many posts as its first page did.
  for (const { page, size } of paginated) {
    const at = page.body.text.indexOf('::: posts :::')
    if (at !== -1 && page !== replaced) page.body.edit([{ start: at + 9, end: at + 9, text: ` {limit="${size}"}` }])
  }

  for (const [taxonomy, template] of termTemplates(site)) {
    for (const name of postsBy(site, taxonomy).keys()) {
      const url = fillTemplate(template, { name: slugOf(name, asText(archivesOf(site).slug_mode)) })
      listings.push({ address: addressOf(url), shows: { taxonomy, name: termNames([name])[0] ?? name } })
    }
    addresses[taxonomy] = fillTemplate(template, { name: ':slug' })
  }
  listings.push(...dateArchives(site).map((address) => ({ address, shows: 'posts' as const })))
  const postsPerPage = main && main.size !== 10 ? { postsPerPage: main.size } : {}
  return { listings, replaced, blog: { ...postsPerPage, ...(Object.keys(addresses).length > 0 && { addresses }) } }
}

function onlyListsPosts({ lists, body, isDraft }: JekyllPage): boolean {
  const own = visibleText(body.text.replace(/<(h\d)\b[\s\S]*?<\/\1>|^(#|:::).*/gm, ''))
  const listsAll = lists.length > 0 && lists.every((list) => Object.keys(list).every((key) => key === 'limit'))
  return listsAll && !isDraft && own.length < MAX_OWN_LETTERS && !/<img|!\[/.test(body.text)
}

interface Pagination {
  page: JekyllPage
  size: number
  template: string
  later: string[]
}

function paginationOf(site: Site, page: JekyllPage, pages: JekyllPage[]): Pagination | undefined {
  const { values } = site.config
  const { data, url, path } = page.entry
  const paginate = (size: number, template: string, count: number): Pagination => {
    const numbers = Array.from({ length: Math.max(Math.ceil(count / size) - 1, 0) }, (_, index) => String(index + 2))
    const folder = /\.html$/.test(template) ? template : posix.join('/', template, '/')
    return { page, size, template: folder, later: numbers.map((number) => addressOf(folder.replace(':num', number))) }
  }
  if (asData(values.pagination).enabled && asData(data.pagination).enabled) {
    const {
      per_page,
      permalink,
      collection = 'posts',
      category,
      tag,
      limit,
    } = { ...asData(values.pagination), ...asData(data.pagination) } as Data
    const all = String(collection)
      .split(/[;,] */)
      .flatMap((label) => documentsOf(site, label))
    const has = (names: string[], wanted: unknown): boolean =>
      (
        asText(wanted)
          ?.toLowerCase()
          .split(/[;,] */) ?? []
      ).every((name) => name === 'posts' || names.some((each) => each.toLowerCase() === name))
    const count = all.filter(
      (entry) => !entry.data.hidden && has(entry.categories, category) && has(entry.tags, tag),
    ).length
    const size = Math.max(Number(per_page) || 10, 1)
    return paginate(
      size,
      posix.join(url.replace(/\.html$/, ''), asText(permalink) ?? '/page:num/'),
      Math.min(count, size * (Number(limit) || count)),
    )
  }

  // jekyll-paginate takes the deepest index.html on the way to `paginate_path`.
  const template = posix.join('/', asText(values.paginate_path) ?? '/page:num')
  const isOnTheWay = (file: string): boolean =>
    /(^|\/)index\.html$/.test(file) && template.startsWith(`/${file.slice(0, -10)}`)
  if (!(Number(values.paginate) >= 1) || !isOnTheWay(path)) return undefined
  if (pages.some(({ entry }) => entry.path.length > path.length && isOnTheWay(entry.path))) return undefined
  return paginate(Math.floor(Number(values.paginate)), template, site.posts.filter(({ data }) => !data.hidden).length)
}

/** The second version of the plugin has its settings by collection. */
function archivesOf({ config }: Site): Data {
  const archives = asData(config.values['jekyll-archives'])
  return isData(archives.posts) ? archives.posts : archives
}

function archiveTemplate(site: Site, plural: string, singular: string, usual: string): string | undefined {
  const { enabled, permalinks } = archivesOf(site)
  if (enabled !== true && !asTexts(enabled).some((name) => name === 'all' || name === plural)) return undefined
  const typed = asText(asData(permalinks)[singular] ?? asData(permalinks)[plural]) ?? usual
  return typed.replace(':collection', 'posts').replace(':type', singular)
}

function termTemplates(site: Site): (readonly ['tags' | 'categories', string])[] {
  const autopages = asData(site.config.values.autopages)
  return TAXONOMIES.flatMap(([plural, singular]) => {
    const own = asData(autopages[plural])
    const automatic =
      autopages.enabled === true && own.enabled !== false && (asText(own.permalink) ?? `/${singular}/:tag`)
    const template = automatic
      ? posix.join(automatic.replace(/:(tag|cat)\b/, ':name'), '/')
      : archiveTemplate(site, plural, singular, `/${singular}/:name/`)
    return template ? [[plural, template] as const] : []
  })
}

function dateArchives(site: Site): string[] {
  const usual = { year: '/:year/', month: '/:year/:month/', day: '/:year/:month/:day/' }
  const templates = Object.entries(usual).flatMap(
    ([name, template]) => archiveTemplate(site, name, name, template) ?? [],
  )
  const urls = templates.flatMap((template) =>
    site.posts.flatMap(({ date }) => (date ? fillTemplate(template, datePlaceholders(date)) : [])),
  )
  return [...new Set(urls)].map((url) => addressOf(url))
}
