import { posix } from 'node:path'
import type { Home, OldSite } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { DATED_NAME, type Entry, isWritten } from './site/entries.ts'
import { collectionTemplate, patternOf } from './site/permalinks.ts'
import type { Site } from './site/site.ts'

const DOCS_LABEL =
  /^(docs?|documentation|guides?|manual|handbook|reference|tutorials?|chapters|lessons|wiki|api)([-_].*)?$/i

/** Whether the pages' own front matter builds a sidebar, as in Just the Docs. */
export const hasPageTree = ({ config, entries }: Site): boolean =>
  config.theme.includes('just-the-docs') || entries.filter(({ data }) => data.parent && data.nav_order).length > 2

/** Decides which pages are documentation, and where each belongs among Hyde's sources. */
export class Homes {
  readonly #site: Site
  readonly #hasPageTree: boolean
  readonly docsLabels: string[]

  constructor(site: Site) {
    this.#site = site
    this.#hasPageTree = hasPageTree(site)
    const used = new Set(
      site.entries.filter((entry) => isWritten(site.config, entry)).map(({ collection }) => collection),
    )
    const labels = [...site.config.collections.keys()].filter((label) => label !== 'posts' && used.has(label))
    this.docsLabels = labels.filter((label) => this.#hasPageTree || DOCS_LABEL.test(label))
  }

  isDocs({ collection, address, data }: Entry): boolean {
    if (collection) return this.docsLabels.includes(collection)
    return this.#hasPageTree && address !== '404.html' && (data.nav_exclude !== true || address.includes('/'))
  }

  /** The path has no ending. */
  of(entry: Entry): Home {
    const { collection, address } = entry
    const path = entry.path.replace(/\.[^./]*$/, '')
    if (collection === 'posts') {
      const { dir, base } = posix.parse(path.replace(/(^|\/)_posts\//, '$1').replace(/(^|\/)_drafts\//, '$1drafts/'))
      const [, year, month, day, name] = DATED_NAME.exec(base) ?? []
      const dated = name && [year?.padStart(4, '20'), month?.padStart(2, '0'), day?.padStart(2, '0'), name].join('-')
      return { kind: 'post', path: posix.join(dir, dated ?? base) }
    }
    const kind = this.isDocs(entry) ? 'docs' : 'page'
    if (/^(index|404)\.html$/.test(address)) return { kind, path: address.replace('.html', '') }
    if (kind === 'docs' && collection) {
      const isOnlyOne = this.docsLabels.length === 1 && !this.#hasPageTree
      return { kind, path: path.slice(isOnlyOne ? collection.length + 2 : 1) }
    }
    // A page whose file lies where its address says needs no `permalink`.
    const fromAddress = address.replace(
      /(\/index)?\.html?$/,
      posix.basename(path).match(/^(index|readme)$/i) ? '$1' : '',
    )
    const isMoved = collection !== undefined || /^_|^pages\//.test(path) || /readme$/i.test(path)
    return { kind, path: isMoved ? fromAddress : path }
  }

  get patterns(): OldSite['patterns'] {
    const { config, posts, defaultsFor } = this.#site
    const templates = new Set([collectionTemplate(config, 'posts')])
    for (const { path } of posts)
      templates.add(asText(defaultsFor(path, 'posts').permalink) ?? collectionTemplate(config, 'posts'))
    const hasCategories = posts.some(({ categories }) => categories.length > 0)
    const label = this.docsLabels.length === 1 ? (this.docsLabels[0] as string) : ''
    return {
      post: [...templates].flatMap((template) =>
        patternOf(hasCategories ? template : template.replace('/:categories', ''), 'posts'),
      ),
      docs: this.docsLabels.flatMap((each) => patternOf(collectionTemplate(config, each), label)),
    }
  }
}
