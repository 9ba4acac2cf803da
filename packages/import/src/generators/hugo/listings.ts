import { asText } from '../../source/data.ts'
import { folderOf, isUgly } from './content/addresses.ts'
import { type HugoPage, isPublished, pagesBelow } from './content/page.ts'
import { isOn, valueAt } from './site/config.ts'
import type { Site } from './site/site.ts'
import { DOCS_THEMES, usesTheme } from './site/themes.ts'
import { SINCE } from './site/version.ts'

/** Some themes have a setting of their own for each kind of list. */
export function pageSizeOf({ kind, language, params }: HugoPage): number {
  const ofThemes = { home: 'home.posts.paginate', section: 'section.paginate', term: 'list.paginate' }[kind as string]
  const stated = valueAt(
    language.config,
    `params.${ofThemes}`,
    'params.blog.list.pagersize',
    'pagination.pagersize',
    'paginate',
  )
  return Math.max(Math.floor(Number(params.paginate ?? stated)), 0) || 10
}

/** Whether a list has later pages is up to its template. With the theme absent, any may have. */
export class Pagination {
  readonly #site: Site
  readonly #isUsed: boolean
  readonly #splitsTerms: boolean

  constructor(site: Site) {
    const { templates, source, themes } = site
    const paginates = (file: string): boolean => /\.html$/.test(file) && /paginat/i.test(source.bytes(file).toString())
    const terms = ['taxonomy.html', '_default/terms.html', 'terms.html']
      .map((name) => templates.get(name))
      .find(Boolean)
    this.#site = site
    this.#isUsed = themes.some(({ folder }) => folder === undefined) || [...templates.values()].some(paginates)
    this.#splitsTerms = terms === undefined || paginates(terms)
  }

  /** The addresses of a list's later pages, and that of its first, which redirects to the list. */
  addressesOf(list: HugoPage, holdsPosts: boolean): string[] {
    const { config } = list.language
    if (!this.#isUsed || (list.kind === 'taxonomy' && !this.#splitsTerms)) return []
    if (usesTheme(this.#site.themes, DOCS_THEMES) && !holdsPosts && list.kind !== 'term') return []
    const items =
      list.kind === 'taxonomy' || list.kind === 'term' ? list.children.filter(isPublished) : pagesBelow(list)
    const last = Math.max(Math.ceil(items.length / pageSizeOf(list)), 1)
    const folder = `${folderOf(list)}${asText(valueAt(config, 'pagination.path', 'paginatepath')) ?? 'page'}`
    const numbers = Array.from({ length: last }, (_, index) => index + 1).slice(
      isOn(valueAt(config, 'pagination.disablealiases')) ? 1 : 0,
    )
    const isFile = (version: number): boolean =>
      isUgly(list) && (list.kind === 'term' || version < SINCE.uglySectionFolders)
    const versions = list.language.version === undefined ? [0, Infinity] : [list.language.version]
    const endings = [...new Set(versions.map((version) => (isFile(version) ? '.html' : '/index.html')))]
    return numbers.flatMap((number) => endings.map((ending) => `${folder}/${number}${ending}`))
  }
}
