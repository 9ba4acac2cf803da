import { posix } from 'node:path'
import { slugify } from '@hyde/core'
import { asText, asTexts, type Data, isData } from '../../../source/data.ts'
import { capitalized } from '../blocks/boxes.ts'
import { isOn } from '../config.ts'
import { addressOf, withoutEnding } from '../docs-folder.ts'
import { inLanguage, type Languages } from '../languages.ts'
import type { Entry } from '../pages.ts'
import type { Site } from '../site.ts'
import { type Slugify, slugifier } from '../slugs.ts'

export interface Post extends Entry {
  slug: string
}

/** One blog of Material's plugin. A site may have several. */
export interface Blog {
  options: Data
  /** Both are below the docs folder, and end in a slash unless they are empty. */
  folder: string
  postFolder: string
  categorySlug: Slugify
  /** The published ones. */
  posts: Post[]
}

const asFolder = (path: string): string => `${posix.normalize(path)}/`.replace(/^\.?\/+|(?<=\/)\/+$/g, '')

export const filled = (format: string, values: Record<string, string>): string =>
  format.replace(/\{(\w+)\}/g, (_, key: string) => values[key] ?? '')

/** Material's default is PyMdown's function in lower case. */
const slugifierOf = (options: Data, name: string): Slugify =>
  slugifier(options[`${name}_slugify`], options[`${name}_slugify_separator`], 'pymdownx.slugs.uslugify')

export function blogsOf({ config }: Site): Blog[] {
  return config.plugins.flatMap(([name, options]) => {
    if (name !== 'blog') return []
    const folder = asFolder(asText(options.blog_dir) ?? 'blog')
    const postFolder = asFolder(filled(asText(options.post_dir) ?? '{blog}/posts', { blog: folder || '.' }))
    return [{ options, folder, postFolder, categorySlug: slugifierOf(options, 'categories'), posts: [] }]
  })
}

/** Formats the day of a date as it was typed, by a pattern such as `yyyy/MM/dd`. */
export function formatDate(date: string, pattern: string): string {
  const [, year = '', month = '', day = ''] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(date) ?? []
  return pattern.replace(/y+|Y+|M+|d+/g, (letters) => {
    if (/^y/i.test(letters)) return letters.length === 2 ? year.slice(2) : year
    if (letters.length <= 2) return String(Number(letters[0] === 'M' ? month : day)).padStart(letters.length, '0')
    const name = new Intl.DateTimeFormat('en', { month: letters.length === 3 ? 'short' : 'long', timeZone: 'UTC' })
    return name.format(Date.UTC(2000, Number(month) - 1))
  })
}

const urlFormatOf = ({ options }: Blog): string => asText(options.post_url_format) ?? '{date}/{slug}'
const dateFormatOf = ({ options }: Blog): string => asText(options.post_url_date_format) ?? 'yyyy/MM/dd'

/** Makes a post of a page in the blog's folder of posts. */
export function makePost(entry: Entry, blog: Blog, site: Site, languages: Languages | undefined): void {
  const { file, page } = entry
  const { matter } = page
  const { options } = blog
  const dates = matter.get('date')
  if (isData(dates)) {
    matter.set('date', dates.created)
    matter.set('updated', dates.updated ?? matter.get('updated'))
  }
  const date = asText(matter.get('date')) ?? ''
  const name = posix.basename(withoutEnding(file.path))
  const words = name.replace(/[-_]/g, ' ')
  const title = entry.title ?? (words === words.toLowerCase() ? capitalized(words) : words)
  const slug = asText(matter.get('slug')) ?? slugifierOf(options, 'post')(title)
  const categories = asTexts(matter.get('categories')).slice(0, Number(options.post_url_max_categories ?? 1))
  const path = filled(urlFormatOf(blog), {
    categories: categories.map(blog.categorySlug).join('/'),
    date: formatDate(date, dateFormatOf(blog)),
    file: name,
    slug,
  })
  const draft = matter.get('draft')
  const isHeldBack = draft == null ? isOn(options.draft_if_future_date) && new Date(date) > site.now : isOn(draft)
  const address = addressOf(`${blog.folder}${posix.normalize(`/${path}`).replace(/^\/|\/$/g, '')}.md`, site.config)
  page.kind = 'post'
  page.path = page.path.slice(blog.postFolder.length)
  page.address = date === '' ? undefined : inLanguage(address, file.language, languages)
  page.isDraft ||= isHeldBack && !isOn(options.draft)
  if (!page.isDraft) blog.posts.push({ ...entry, slug })
  if (date === '' && !page.isDraft)
    site.findings.add('address', 'This post has no date, so its old address is not known.', { file: file.source })
}

/** The blog's pattern in Hyde's notation. If titles do not give most of the addresses, posts get a `slug` where needed. */
export function settlePattern(blog: Blog, { config }: Site): string {
  const format = urlFormatOf(blog)
  const posts = format.includes('{slug}') ? blog.posts : []
  const nameOf = ({ page }: Post): string => posix.basename(page.path, '.md').replace(/^\d{4}-\d\d-\d\d-/, '')
  const unlikeName = posts.filter((post) => post.slug !== (post.page.matter.get('slug') ?? nameOf(post)))
  const unlikeTitle = posts.filter(({ slug, title = '' }) => slug !== slugify(title))
  const usesTitles = unlikeTitle.length * 2 < unlikeName.length
  if (!usesTitles) for (const { page, slug } of unlikeName) if (/^[^/%:?#]+$/.test(slug)) page.matter.set('slug', slug)
  const path = filled(format, {
    date: dateFormatOf(blog).replace('yyyy', ':year').replace('MM', ':month').replace('dd', ':day'),
    slug: usesTitles ? ':title' : ':slug',
    file: ':identifier',
    categories: ':category?',
  })
  return `/${blog.folder}${path}${isOn(config.data.use_directory_urls, true) ? '/' : '.html'}`
}
