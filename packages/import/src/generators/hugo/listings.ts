import type { Destination, OldListing } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { folderOf, isUgly } from './content/addresses.ts'
import { type HugoPage, isPublished, pagesBelow } from './content/page.ts'
import { isOn, valueAt } from './site/config.ts'
import type { Site } from './site/site.ts'
import { DOCS_THEMES, usesTheme } from './site/themes.ts'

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
    // With `uglyURLs`, versions differ in how they spell these.
    const endings = !isUgly(list) ? ['/index.html'] : list.kind === 'term' ? ['.html'] : ['.html', '/index.html']
    return numbers.flatMap((number) => endings.map((ending) => `${folder}/${number}${ending}`))
  }
}

/** All addresses of a list that may lack a page in Hyde. */
export function listingsOf(
  list: HugoPage,
  later: string[],
  leadsTo: Pick<OldListing, 'shows'> & { fallback?: Destination },
  isKept: boolean,
): OldListing[] {
  // Older versions write `posts.html` where newer ones write `posts/index.html`.
  const older =
    isUgly(list) && list.kind !== 'home' && list.kind !== 'term' ? [`${folderOf(list).slice(0, -1)}.html`] : []
  const addresses = [...(isKept ? [] : [list.address]), ...older, ...later]
  return addresses.map((address) => ({
    address,
    language: list.language.isDefault ? undefined : list.language.key,
    ...leadsTo,
  }))
}
