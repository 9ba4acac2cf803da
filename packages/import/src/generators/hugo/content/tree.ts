import { posix } from 'node:path'
import { asData, asText, asTexts, type Data } from '../../../source/data.ts'
import { Matter } from '../../../source/matter.ts'
import { Body } from '../../../text/body.ts'
import type { Language } from '../site/languages.ts'
import type { Site } from '../site/site.ts'
import type { ContentFile } from './content-files.ts'
import { type HugoPage, type Kind, pathKey } from './page.ts'
import { readContent } from './read-content.ts'

/** The plural names of a language's taxonomies, by their singular. */
export const taxonomiesOf = ({ config }: Language): Record<string, string> => {
  const declared: Data = config.taxonomies == null ? { tag: 'tags', category: 'categories' } : asData(config.taxonomies)
  return Object.fromEntries(
    Object.entries(declared).flatMap(([key, plural]) => (asText(plural) ? [[key, pathKey(String(plural))]] : [])),
  )
}

/** The pages of one language, and the lists that hold them. */
export class Tree {
  readonly language: Language
  readonly home: HugoPage
  readonly #site: Site
  readonly #byPath = new Map<string, HugoPage>()
  readonly #taxonomies: string[]

  constructor(site: Site, language: Language, files: ContentFile[]) {
    this.#site = site
    this.language = language
    this.#taxonomies = Object.values(taxonomiesOf(language))
    for (const file of files) this.#addFile(file)
    this.home = this.#list('', 'home')
    for (const name of this.#taxonomies) this.#list(name, 'taxonomy')
    for (const page of this.pages) {
      const [first = '', second] = page.path.split('/')
      if (second !== undefined) this.#list(first, 'section')
    }
    for (const page of this.pages) this.#attach(page)
  }

  get pages(): HugoPage[] {
    return [...this.#byPath.values()]
  }

  at(path: string): HugoPage | undefined {
    return this.#byPath.get(pathKey(path))
  }

  /** The nearest list that is at a path or above it. */
  listAround(path: string): HugoPage {
    for (let folder = path; folder !== '.' && folder !== ''; folder = posix.dirname(folder)) {
      const list = this.at(folder)
      if (list && list.kind !== 'page') return list
    }
    return this.home
  }

  /** Adds a page to the terms that it names. */
  classify(page: HugoPage): void {
    for (const taxonomy of this.#taxonomies) {
      for (const name of asTexts(page.params[taxonomy])) {
        const term = this.#list(posix.join(taxonomy, posix.join('/', name, '.')), 'term')
        if (term.kind !== 'term') continue
        if (!term.parent) this.#attach(term)
        term.params.title ??= name
        term.params.term ??= name
        if (term.children.at(-1) !== page) term.children.push(page)
      }
    }
  }

  #addFile(file: ContentFile): void {
    const { folder, name, source, hasLanguageSuffix, format = 'markdown' } = file
    const isBundle = /^_?index$/i.test(name)
    const path = isBundle ? folder : posix.join(folder, name)
    const isList = /^_index$/i.test(name) || path === ''
    const isTaxonomy = this.#taxonomies.includes(pathKey(path.split('/')[0] ?? ''))
    const listKind = path === '' ? 'home' : !isTaxonomy ? 'section' : path.includes('/') ? 'term' : 'taxonomy'
    const rival = this.at(path)
    if (rival) {
      // Of two mounts the first wins, and nothing is amiss.
      if (posix.dirname(rival.source) !== posix.dirname(source) && rival.isBundle === isBundle) return
      this.#site.findings.add('content', 'Two files stand for the same page, and Hugo used only one of them.', {
        file: source,
        value: rival.source,
        hint: 'Copy what you need of the other into the page.',
      })
      if (!isBundle || rival.isBundle) return
    }
    const page = { ...this.#blank(path, isList ? listKind : 'page', source), ...readContent(this.#site, file) }
    this.#byPath.set(pathKey(path), { ...page, hasFile: true, hasLanguageSuffix, isBundle, format })
  }

  #list(path: string, kind: Kind): HugoPage {
    const { key, isDefault, config } = this.language
    const source = posix.join(
      asText(config.contentdir) ?? 'content',
      path,
      isDefault ? '_index.md' : `_index.${key}.md`,
    )
    const list = this.at(path) ?? this.#blank(path, kind, source)
    this.#byPath.set(pathKey(path), list)
    return list
  }

  #blank(path: string, kind: Kind, source: string): HugoPage {
    return {
      kind,
      language: this.language,
      source,
      hasFile: false,
      hasLanguageSuffix: false,
      path,
      isBundle: true,
      format: 'markdown',
      matter: new Matter(),
      body: new Body(source, ''),
      params: {},
      children: [],
      status: 'published',
      address: '',
    }
  }

  #attach(page: HugoPage): void {
    if (page === this.home) return
    page.parent = this.listAround(page.kind === 'term' ? (page.path.split('/')[0] ?? '') : posix.dirname(page.path))
    page.parent.children.push(page)
  }
}
