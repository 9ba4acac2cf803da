import { posix } from 'node:path'
import { asData, asText, asTexts, type Data } from '../../../source/data.ts'
import type { Reading } from '../../generator.ts'
import { Clock } from './clock.ts'
import { type Config, readConfig } from './config.ts'
import { type DataFile, dataTree, readDataFiles } from './data-files.ts'
import { defaultsOf } from './defaults.ts'
import { DATED_NAME, type Entry, type EntrySources, entryReader, formatOf, isWritten } from './entries.ts'
import { listFiles, type SiteFile } from './files.ts'

/** The site as Jekyll has it before it renders anything. */
export interface Site extends EntrySources {
  /** With the drafts, and the documents of collections that have no output. */
  entries: Entry[]
  /** The published ones, newest first. */
  posts: Entry[]
  /** What Jekyll copies as it is. */
  statics: SiteFile[]
  dataFiles: DataFile[]
  data: Data
}

const BINARY = /\.(png|jpe?g|gif|webp|avif|ico|bmp|pdf|zip|gz|mp[34]|mov|webm|ogg|wav|woff2?|[ot]tf|eot|psd)$/i
const ABOUT_THE_REPOSITORY = /^(README|LICEN[SC]E|COPYING|CODE_OF_CONDUCT|CONTRIBUTING|(ISSUE|PULL_REQUEST)_TEMPLATE)$/i

export function readSite(reading: Reading): Site {
  const { source, findings } = reading
  const config = readConfig(source)
  const clock = new Clock(asText(config.values.timezone))
  if (clock.isZoneUnknown)
    findings.add('address', 'This time zone is unknown, so dates were read as UTC.', {
      file: config.file,
      value: String(config.values.timezone),
      hint: 'Check the addresses of posts that were written near midnight.',
    })
  const defaultsFor = defaultsOf(config)
  const read = entryReader({ ...reading, config, clock, defaultsFor })
  const entries: Entry[] = []
  const statics: SiteFile[] = []
  const readmes: SiteFile[] = []
  const uses = (plugin: string): boolean =>
    config.plugins.has(`jekyll-${plugin}`) && asData(config.values[plugin.replaceAll('-', '_')]).enabled !== false

  for (const file of listFiles(source, config)) {
    const { name, base } = posix.parse(file.path)
    const format = formatOf(config, file.path)
    const hasMatter = (): boolean =>
      !BINARY.test(base) && /^\uFEFF?---[ \t]*\r?\n/.test(source.bytes(file.source).toString('utf8', 0, 100))
    const isBare = format === 'markdown' && file.collection === undefined
    if (file.collection === 'posts') {
      if (format === 'other' && !hasMatter()) continue
      entries.push(read(file))
      if (!DATED_NAME.test(name)) (entries.at(-1) as Entry).isDraft ||= !file.path.includes('_drafts/')
    } else if (hasMatter()) entries.push(read(file))
    else if (isBare && /^readme$/i.test(name) && uses('readme-index')) readmes.push(file)
    else if (isBare && uses('optional-front-matter') && isPageName(config, file)) entries.push(read(file))
    else if (isWritten(config, file)) statics.push(file)
  }

  const taken = new Set([...entries.map(({ address }) => address), ...statics.map(({ path }) => path)])
  for (const file of readmes) {
    const folder = file.path.replace(/[^/]*$/, '')
    if (!taken.has(`${folder}index.html`))
      entries.push({ ...read(file), url: `/${folder}`, address: `${folder}index.html` })
    else if (uses('optional-front-matter') && isPageName(config, file)) entries.push(read(file))
  }

  const posts = entries.filter(({ collection, isDraft }) => collection === 'posts' && !isDraft)
  const dataFiles = readDataFiles(reading, config)
  posts.sort((a, b) => byDateAndPath(b, a))
  return { ...reading, config, clock, defaultsFor, entries, posts, statics, dataFiles, data: dataTree(dataFiles) }
}

const isPageName = ({ values }: Config, { path }: SiteFile): boolean =>
  !ABOUT_THE_REPOSITORY.test(posix.parse(path).name) || asTexts(values.include).includes(path)

const byDateAndPath = (a: Entry, b: Entry): number =>
  Date.parse(a.date ?? '') - Date.parse(b.date ?? '') || (a.path < b.path ? -1 : 1)

/** Numbers come before text, and missing values last. */
export function compareValues(a: unknown, b: unknown): number {
  const rank = (value: unknown): number => (value == null ? 2 : typeof value === 'number' ? 0 : 1)
  if (rank(a) !== rank(b) || a == null) return rank(a) - rank(b)
  return typeof a === 'number' ? a - Number(b) : Number(String(a) > String(b)) - Number(String(a) < String(b))
}

/** The published documents of a collection, in its order. */
export function documentsOf({ entries, config }: Site, label: string): Entry[] {
  const { order, sort_by: key } = asData(config.collections.get(label))
  const positions = new Map(asTexts(order).map((path, index) => [`_${label}/${path}`, index]))
  const rankOf = (entry: Entry): unknown => (order ? positions.get(entry.path) : entry.data[String(key)])
  return entries
    .filter(({ collection, isDraft }) => collection === label && !isDraft)
    .sort((a, b) => compareValues(rankOf(a), rankOf(b)) || byDateAndPath(a, b))
}

/** The published posts by the name of a tag or category. */
export function postsBy({ posts }: Site, taxonomy: 'tags' | 'categories'): Map<string, Entry[]> {
  const terms = new Map<string, Entry[]>()
  for (const post of posts.toReversed()) {
    for (const name of new Set(post[taxonomy])) {
      if (!terms.has(name)) terms.set(name, [])
      terms.get(name)?.push(post)
    }
  }
  for (const list of terms.values()) list.reverse()
  return terms
}
