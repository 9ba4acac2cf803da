import type { Findings } from '../../findings.ts'
import type { OldPart, OldSite } from '../../old-site.ts'
import { splitPage } from '../../source/page-file.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import type { Body } from '../../text/body.ts'
import type { FilePlaces, NewFile } from '../files.ts'
import type { NewPage } from '../pages/new-page.ts'
import { decodePath, folderOf, isExternal, splitLink } from '../paths.ts'
import { type Include, includesIn } from './includes.ts'
import { type Mention, mentionsIn, mentionsInMatter } from './mentions.ts'
import { isPage, type OldLinks, type Origin, type Target } from './old-links.ts'

/** A page's Markdown or a part, with all that it names. */
export interface Document extends Origin {
  file: string
  body: Body
  page?: NewPage
  links: [Mention, Target | undefined][]
  includes: [Include, { file?: string } | undefined][]
}

export interface LinksContext {
  site: OldSite
  source: SourceFolder
  findings: Findings
  oldLinks: OldLinks
  places: FilePlaces
}

/** Finds out what the pages' links and includes led to on the old site. */
export class Documents {
  readonly all: Document[] = []
  readonly #parts = new Map<string, Document>()

  constructor(
    pages: NewPage[],
    private readonly context: LinksContext,
  ) {
    for (const page of pages.filter(({ path }) => path.endsWith('.md'))) {
      const { source, address, body } = page.old
      const { file, language, version } = page
      this.all.push({ source, address, language, version, file, body, page, links: [], includes: [] })
    }
    for (const part of context.site.parts ?? []) if (!this.#parts.has(part.source)) this.#addPart(part)
    // The list grows while it is read, since a page may include Markdown that no reader has listed.
    for (const document of this.all) this.#follow(document)
  }

  #addPart({ source, body, home }: OldPart): Document {
    const part = { source, body, file: this.context.places.placePart(source, home), links: [], includes: [] }
    this.#parts.set(source, part)
    this.all.push(part)
    return part
  }

  #follow(document: Document): void {
    const { site, oldLinks } = this.context
    const { body, page } = document
    for (const mention of [...mentionsIn(body), ...(page ? mentionsInMatter(page.old.matter) : [])]) {
      if (isExternal(mention.link)) {
        // A full URL stays as it is, but the heading that it names must keep its id.
        const own = site.settings.url && mention.link.startsWith(site.settings.url) ? URL.parse(mention.link) : null
        const target = own?.hash ? oldLinks.follow(decodePath(own.pathname), document, 'address') : undefined
        if (isPage(target)) document.links.push([mention, target])
        continue
      }
      const [path] = splitLink(mention.link.trim())
      const startsAt = mention.syntax === 'html' ? site.links.html : site.links.markdown
      const target = path === '' ? page : oldLinks.follow(decodePath(path), document, startsAt)
      document.links.push([mention, target])
      if (typeof target !== 'object' || isPage(target)) continue
      target.neededBy ??= document.file
      if (!page?.old.isDraft) target.isLinked = true
    }
    for (const include of includesIn(body)) document.includes.push([include, this.#findIncluded(include, document)])
  }

  #findIncluded({ path, isCode }: Include, from: Document): Document | NewPage | NewFile | undefined {
    const { site, source, findings, oldLinks } = this.context
    const starts = path.startsWith('@/')
      ? [...(site.links.roots ?? []), '']
      : [path.startsWith('/') ? '' : folderOf(from.source)]
    const found = source.firstFile(starts.map((start) => `${start}/${path.replace(/^@\//, '')}`))
    if (found === undefined) return undefined
    const named = source.normalize(found)
    const known = isCode ? undefined : (this.#parts.get(named) ?? oldLinks.pageOf(named, from))
    if (known) return known
    if (!isCode && /\.mdx?$/i.test(named))
      return this.#addPart({ source: named, body: splitPage(source.text(named), named, findings).body })
    const file = oldLinks.fileOf(named)
    return file && Object.assign(file, { isIncluded: true, neededBy: file.neededBy ?? from.file })
  }
}
