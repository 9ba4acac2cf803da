import { posix } from 'node:path'
import { makeTitle } from '@hyde/core'
import { asData, asText, type Data } from '../../../source/data.ts'
import { type Entry, idOf } from '../site/entries.ts'
import { encoded } from '../site/permalinks.ts'
import { documentsOf, postsBy, type Site } from '../site/site.ts'
import type { Run } from './run.ts'

export interface Renderer {
  readonly run: Run
  /** The HTML of some of a page's text. */
  contentOf(entry: Entry, text: string): string
}

/** Adds values that are worked out when a template asks for them. */
function withGetters(values: Data, getters: Record<string, () => unknown>): Data {
  for (const [key, get] of Object.entries(getters))
    Object.defineProperty(values, key, { get, enumerable: true, configurable: true })
  return values
}

/** Jekyll's `site`, `page` and `paginator`. They note in the current run what is read of them. */
export class Variables {
  readonly #site: Site
  readonly #renderer: Renderer
  readonly #pages = new Map<Entry, Data>()
  readonly #siteValues: Data

  constructor(site: Site, renderer: Renderer) {
    this.#site = site
    this.#renderer = renderer
    this.#siteValues = this.#describeSite()
  }

  of(entry: Entry): Data {
    return withGetters(
      { site: this.#siteValues, jekyll: { environment: 'production', version: '4.3.1' } },
      {
        page: this.#noted('page', () => this.#page(entry)),
        // Only the first page of a list is worked out, since Hyde makes the others.
        paginator: this.#noted('paginator', () => ({ posts: this.#siteValues.posts, page: 1, total_pages: 1 })),
      },
    )
  }

  #noted(name: string, compute: () => unknown): () => unknown {
    let value: unknown
    return () => {
      this.#renderer.run.variables.add(name)
      value ??= compute()
      return value
    }
  }

  #describeSite(): Data {
    const site = this.#site
    const { values, origin, base, collections } = site.config
    const all = (entries: Entry[]): Data[] => entries.map((entry) => this.#page(entry))
    const pages = site.entries.filter(({ collection, isDraft }) => !collection && !isDraft)
    const labels = [...new Set(['posts', ...collections.keys()])]
    const terms = (taxonomy: 'tags' | 'categories') => (): Data =>
      Object.fromEntries([...postsBy(site, taxonomy)].map(([name, posts]) => [name, all(posts)]))
    const lists: Record<string, () => unknown> = {
      ...Object.fromEntries(labels.map((label) => [label, () => all(documentsOf(site, label))])),
      posts: () => all(site.posts),
      pages: () => all(pages.toSorted((a, b) => (posix.basename(a.path) < posix.basename(b.path) ? -1 : 1))),
      html_pages: () => all(pages.filter(({ format }) => format !== 'other')),
      documents: () => all(labels.flatMap((label) => documentsOf(site, label))),
      collections: () =>
        labels.map((label) => ({ ...collections.get(label), label, docs: all(documentsOf(site, label)) })),
      tags: terms('tags'),
      categories: terms('categories'),
      data: () => site.data,
      static_files: () =>
        site.statics.map(({ path }) => {
          const { base: name, name: basename, ext: extname } = posix.parse(path)
          return { ...site.defaultsFor(path, ''), path: `/${path}`, name, basename, extname }
        }),
    }
    const repository = asText(values.repository)?.replace(/^(?!https?:)/, 'https://github.com/')
    const github = { url: origin + base, baseurl: base, repository_url: repository, ...asData(values.github) }
    const known = { url: origin, baseurl: base, time: site.clock.at(site.now.getTime()) }
    return withGetters(
      { ...values, ...known, github: typeof values.github === 'string' ? values.github : github },
      Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, this.#noted(name, list)])),
    )
  }

  #page(entry: Entry): Data {
    const known = this.#pages.get(entry)
    if (known) return known
    const { data, path, collection, slug, categories, tags, date, text } = entry
    const renderer = this.#renderer
    const html = (part: string): string => (renderer.run.skipsContent ? '' : renderer.contentOf(entry, part))
    const separator = asText(data.excerpt_separator ?? this.#site.config.values.excerpt_separator) ?? '\n\n'
    const values = collection
      ? { title: makeTitle(slug), ...data, collection, slug, categories, tags, date, id: encoded(idOf(entry)) }
      : { ...data, dir: entry.url.replace(/[^/]*$/, '') }
    const page = withGetters(
      { name: posix.basename(path), ...values, path, relative_path: path },
      {
        url: () => {
          if (collection === 'posts') renderer.run.linkedPosts.add(entry)
          return encoded(entry.url)
        },
        content: () => html(text),
        excerpt: () => data.excerpt ?? html(text.trimStart().split(separator)[0] ?? ''),
      },
    )
    this.#pages.set(entry, page)
    return page
  }
}
