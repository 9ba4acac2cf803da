import { posix } from 'node:path'
import { asData, asText, asTexts, type Data, merged } from '../../../source/data.ts'
import { type PageFile, readPageFile } from '../../../source/page-file.ts'
import type { Reading } from '../../generator.ts'
import type { Clock } from './clock.ts'
import type { Config } from './config.ts'
import type { SiteFile } from './files.ts'
import {
  addressOf,
  casedSlug,
  collectionTemplate,
  datePlaceholders,
  fillTemplate,
  pageTemplate,
  slugOf,
} from './permalinks.ts'

/** A page, a post or a document of a collection. */
export interface Entry extends SiteFile, PageFile {
  format: 'markdown' | 'html' | 'other'
  /** The body as it was typed. */
  text: string
  /** The front matter over its defaults. */
  data: Data
  /** From the site's root, and not percent-encoded. */
  url: string
  address: string
  slug: string
  /** In the site's time zone. */
  date?: string
  categories: string[]
  tags: string[]
  isDraft: boolean
}

export const DATED_NAME = /^(\d{2,4})-(\d\d?)-(\d\d?)-(.*)$/s

export function formatOf({ values }: Config, path: string): Entry['format'] {
  const ending = posix.extname(path).slice(1).toLowerCase()
  const markdown = (asText(values.markdown_ext) ?? 'markdown,mkdown,mkdn,mkd,md').toLowerCase().split(/\s*,\s*/)
  return markdown.includes(ending) ? 'markdown' : /^(x?html|htm)$/.test(ending) ? 'html' : 'other'
}

/** Jekyll splits text at spaces under a plural key, and not under a singular one. */
const namesIn = (value: unknown): string[] =>
  typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : asTexts([value].flat(3))

export interface EntrySources extends Reading {
  config: Config
  clock: Clock
  defaultsFor(path: string, type: string): Data
}

export function entryReader(reading: EntrySources): (file: SiteFile) => Entry {
  const { config, clock, defaultsFor } = reading
  const showsFuture = config.values.future ?? config.isOnGitHubPages

  return (file) => {
    const { matter, body } = readPageFile(reading.source, file.source, reading.findings)
    const defaults = defaultsFor(file.path, file.collection ?? 'pages')
    const own = Object.fromEntries(Object.entries(matter.data).filter(([, value]) => value !== null))
    const data = merged(defaults, own)
    const { name, ext, dir } = posix.parse(file.path)
    const dated = file.collection ? DATED_NAME.exec(name) : null
    const isTimestamp = /^date: *\d/m.test(matter.toString())
    const typedDate = clock.read(asText(data.date) ?? '', { isTimestamp })
    const date =
      typedDate ??
      clock.read(
        dated
          ?.slice(1, 4)
          .join('-')
          .replace(/^\d\d-/, '20$&') ?? '',
      )
    const folders = file.collection === 'posts' ? file.path.replace(/(^|\/)_(posts|drafts)\/.*/s, '').split('/') : []
    const categories = [...folders, ...[defaults, own].flatMap(({ categories }) => namesIn(categories))]
    const isInDrafts = file.collection === 'posts' && /(^|\/)_drafts\//.test(file.path)
    const isFuture = file.collection !== undefined && date !== undefined && new Date(date) > reading.now
    const isUnpublished = /^(false|no|off)$/i.test(String(data.published)) && !config.values.unpublished
    const format = formatOf(config, file.path)
    const entry: Entry = {
      ...{ ...file, matter, body, data, date, format },
      text: body.text,
      url: '',
      address: '',
      slug: asText(data.slug) ?? (dated?.[4] ?? name).replace(/\.+$/, ''),
      categories: [...new Set([...categories.filter(Boolean), ...asTexts(data.category)])],
      tags: data.tag === undefined ? namesIn(data.tags) : asTexts(data.tag),
      isDraft: isUnpublished || (isFuture && !showsFuture) || (isInDrafts && !config.values.show_drafts),
    }
    if (isFuture && !entry.isDraft && config.values.future == null)
      reading.findings.add('content', 'This page is dated in the future, and is published, as on GitHub Pages.', {
        file: file.source,
        hint: 'If the site was built elsewhere, Jekyll held it back. Then add "draft: true".',
      })
    const ending = format === 'markdown' || ext === '.textile' ? '.html' : ext.replace(/^\.s[ac]ss$/, '.css')
    entry.url = file.collection
      ? documentUrl(config, entry, ending, date ?? clock.at(reading.now.getTime()))
      : fillTemplate(asText(data.permalink) ?? pageTemplate(config, name, ending), {
          path: dir,
          basename: name,
          output_ext: ending,
        })
    // A document's folder gets an `index.html` whatever its ending, and a page's does not.
    entry.address = addressOf(entry.url, file.collection && entry.url.endsWith('/') ? '.html' : ending)
    return entry
  }
}

export function documentUrl(config: Config, entry: Entry, ending: string, date: string): string {
  const { collection = '', path, slug, categories, data } = entry
  return fillTemplate(asText(data.permalink) ?? collectionTemplate(config, collection), {
    ...datePlaceholders(date),
    collection,
    path: path.replace(/\.[^./]*$/, '').replace(`_${collection}`, ''),
    name: slugOf(posix.parse(path).name),
    title: casedSlug(slug, 'pretty'),
    slug: slugOf(slug),
    categories: [...new Set(categories.map((name) => name.toLowerCase()))].join('/'),
    slugified_categories: [...new Set(categories.map((name) => slugOf(name)))].join('/'),
    output_ext: ending,
  })
}

/** What Jekyll calls a document in feeds. It need not be an address. */
export const idOf = ({ url, slug }: Entry): string => posix.join(posix.dirname(url), slug)

export const isWritten = (config: Config, { collection }: SiteFile): boolean =>
  collection === undefined || collection === 'posts' || asData(config.collections.get(collection)).output === true

export const isPlainText = ({ format, path }: Entry): boolean =>
  format === 'other' && !/\.(textile|adoc|asciidoc|rst|org|haml|slim)$/.test(path)
