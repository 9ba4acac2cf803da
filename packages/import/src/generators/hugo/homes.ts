import { posix } from 'node:path'
import type { Home, PageKind } from '../../old-site.ts'
import { asData, asText, asTexts } from '../../source/data.ts'
import { type HugoPage, isPublished, nameOf, pathKey, type Resource, sectionOf } from './content/page.ts'
import { sanitise } from './content/permalinks.ts'
import type { Tree } from './content/tree.ts'
import { valueAt } from './site/config.ts'
import type { Site } from './site/site.ts'
import { ALL_DOCS_THEMES, usesTheme } from './site/themes.ts'

const POST_NAMES = /^(posts?|blogs?|news|articles?|entry|entries)$/
const DOCS_NAMES = /^(docs?|documentation|manual|handbook|reference)$/
const PAGE_NAMES =
  /^(pages?|about(-?(me|us))?|contact|legal|privacy(-policy)?|terms|imprint|impressum|archives?|search|links|friends|cv|resume|now|uses|404|authors?)$/

/** Which sections hold posts and which documentation, and so where each file lies among Hyde's sources. */
export class Homes {
  /** By section. Pages that are in none go by `''`. */
  readonly #kinds = new Map<string, PageKind>()
  readonly #isMultilingual: boolean
  /** Whether the home page is the start of the documentation. */
  readonly isAllDocs: boolean

  constructor(site: Site, trees: Tree[]) {
    const params = asData(site.languages[0].config.params)
    const main = asTexts(site.config.mainsections ?? params.mainsections).map(pathKey)
    const book = asText(params.booksection)?.toLowerCase()
    const bySection = new Map<string, HugoPage[]>()
    for (const page of trees
      .flatMap((tree) => tree.pages)
      .filter(({ kind, hasFile }) => hasFile && (kind === 'page' || kind === 'section'))) {
      const pages = bySection.get(pathKey(sectionOf(page))) ?? []
      bySection.set(pathKey(sectionOf(page)), pages)
      pages.push(page)
    }
    this.#isMultilingual = trees.length > 1
    this.isAllDocs =
      usesTheme(site.themes, ALL_DOCS_THEMES) || book === '*' || book === '/' || trees[0]?.home.params.type === 'docs'

    const kindOf = (name: string, all: HugoPage[]): PageKind => {
      const pages = all.filter(({ kind }) => kind === 'page')
      const most = (test: (page: HugoPage) => unknown): boolean => pages.filter(test).length * 2 > pages.length
      if (pages.length > 0 && (POST_NAMES.test(name) || most(({ params }) => POST_NAMES.test(String(params.type)))))
        return 'post'
      if (this.isAllDocs || name === book || most(({ params }) => params.type === 'docs')) return 'docs'
      if (main.includes(name) && most(({ date }) => date)) return 'post'
      if (DOCS_NAMES.test(name)) return 'docs'
      if (name === '' || PAGE_NAMES.test(name)) return 'page'
      if (pages.length > 2 && most(({ params }) => params.weight) && !most(({ params }) => params.tags)) return 'docs'
      return main.length === 0 && pages.length > 1 && most(({ date }) => date) ? 'post' : 'page'
    }
    for (const [name, pages] of bySection) this.#kinds.set(name, kindOf(name, pages))

    // A blog may have no folder for its posts.
    const loose = (bySection.get('') ?? []).filter((page) => page.date && !PAGE_NAMES.test(pathKey(nameOf(page))))
    if (
      this.sections('post').length === 0 &&
      !this.isAllDocs &&
      loose.length > 2 &&
      loose.some(({ params }) => params.tags ?? params.categories)
    )
      this.#kinds.set('', 'post')
  }

  sections(kind: PageKind): string[] {
    return [...this.#kinds].flatMap(([name, each]) => (each === kind ? [name] : []))
  }

  /** What the section of a page holds. */
  sectionKindOf(page: HugoPage): PageKind {
    if (page.kind === 'home') return this.isAllDocs ? 'docs' : 'page'
    return (
      (page.kind === 'page' || page.kind === 'section' ? this.#kinds.get(pathKey(sectionOf(page))) : undefined) ??
      'page'
    )
  }

  kindOf(page: HugoPage): PageKind {
    const kind = this.sectionKindOf(page)
    const isLoose = sectionOf(page) === ''
    if (page.kind === 'page' && page.date && POST_NAMES.test(String(page.params.type))) return 'post'
    if (kind !== 'post') return kind
    const isPage = page.params.type === 'page' || (isLoose && (!page.date || PAGE_NAMES.test(pathKey(nameOf(page)))))
    return page.kind !== 'page' || isPage ? 'page' : 'post'
  }

  /** A path from the content folder, less the section if that is the only one of its kind. */
  pathAmong(kind: PageKind, path: string): string {
    const [only, other] = kind === 'page' || (kind === 'docs' && this.isAllDocs) ? [] : this.sections(kind)
    const [first = '', ...rest] = path.split('/')
    return other === undefined && pathKey(first) === only ? rest.join('/') : path
  }

  of(page: HugoPage): Home {
    const kind = this.kindOf(page)
    const path = this.pathAmong(
      kind,
      page.hasFile || page.kind !== 'term' ? page.path : sanitise(page.path, page.language.config),
    )
    return this.#home(page, kind, page.isBundle ? posix.join(path, 'index.md') : `${path}.md`)
  }

  ofResource({ owner, path }: Resource): Home {
    const kind = owner.kind === 'page' ? this.kindOf(owner) : this.sectionKindOf(owner)
    const home = this.#home(owner, kind, posix.join(this.pathAmong(kind, owner.path), path))
    return home.languageAsSuffix ? { kind, path: home.path } : home
  }

  /** The list that shows all posts: that of the section with the most. */
  blogOf(tree: Tree): HugoPage | undefined {
    const counts = new Map<string, number>()
    for (const page of tree.pages.filter((each) => isPublished(each) && this.kindOf(each) === 'post'))
      counts.set(sectionOf(page), (counts.get(sectionOf(page)) ?? 0) + 1)
    const [largest] = [...counts].sort(([, a], [, b]) => b - a)
    return largest && tree.at(largest[0])
  }

  #home({ language, hasLanguageSuffix, hasFile }: HugoPage, kind: PageKind, path: string): Home {
    if (!this.#isMultilingual) return { kind, path }
    const hasOwnFolder = valueAt(language.config, `languages.${language.key}.contentdir`) !== undefined
    return { kind, path, language: language.key, languageAsSuffix: hasFile ? hasLanguageSuffix : !hasOwnFolder }
  }
}
