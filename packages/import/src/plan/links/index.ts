import type { Findings } from '../../findings.ts'
import type { OldPart, OldSite } from '../../old-site.ts'
import { splitPage } from '../../source/page-file.ts'
import type { SourceFolder } from '../../source/source-folder.ts'
import type { Body, Edit } from '../../text/body.ts'
import { keptAsComment } from '../../text/markdown.ts'
import type { FilePlaces, NewFile } from '../files.ts'
import type { NewPage } from '../pages/new-page.ts'
import { decodePath, folderOf, isExternal, splitLink, wayBetween } from '../paths.ts'
import { Anchors } from './anchors.ts'
import { type Include, includesIn } from './includes.ts'
import { type Mention, mentionsIn, mentionsInMatter } from './mentions.ts'
import { NewLinks } from './new-links.ts'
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
  /** The base path, if the config's `url` has it. */
  knownBasePath: string
}

/** Finds out what the pages' links and includes led to, and mends those that would lead elsewhere in the project. */
export class Linker {
  readonly documents: Document[] = []
  /** Each link that led nowhere on the old site either, after the file that has it. */
  readonly alreadyDead = new Set<string>()
  readonly #parts = new Map<string, Document>()

  constructor(
    private readonly pages: NewPage[],
    private readonly context: LinksContext,
  ) {
    for (const page of pages.filter(({ path }) => path.endsWith('.md'))) {
      const { source, address, body } = page.old
      const { file, language, version } = page
      this.documents.push({ source, address, language, version, file, body, page, links: [], includes: [] })
    }
    for (const part of context.site.parts ?? []) if (!this.#parts.has(part.source)) this.#addPart(part)
    // The list grows while it is read, since a page may include Markdown that no reader has listed.
    for (const document of this.documents) this.#follow(document)
  }

  /** Call it once all files have their places. */
  mend(): void {
    const { site, oldLinks, knownBasePath } = this.context
    const links = new NewLinks([...oldLinks.files, ...this.pages.filter(({ old }) => !old.isDraft)], knownBasePath)
    const anchors = new Anchors(site.links)
    const edits = this.documents.map((document) => [
      ...document.links.flatMap(([mention, target]) => this.#mendLink(document, mention, target, links, anchors) ?? []),
      ...document.includes.flatMap(([include, target]) => this.#mendInclude(document, include, target?.file) ?? []),
    ])
    const edited = new Set<Body>()
    for (const [index, { body }] of this.documents.entries()) {
      // Pages may share a body, and the offsets hold for one round of edits.
      if (!edited.has(body)) body.edit([...(edits[index] ?? []), ...(anchors.edits.get(body) ?? [])])
      edited.add(body)
    }
  }

  #addPart({ source, body, home }: OldPart): Document {
    const part = { source, body, file: this.context.places.placePart(source, home), links: [], includes: [] }
    this.#parts.set(source, part)
    this.documents.push(part)
    return part
  }

  #follow(document: Document): void {
    const { site, oldLinks } = this.context
    const { body, page } = document
    for (const mention of [...mentionsIn(body), ...(page ? mentionsInMatter(page.old.matter) : [])]) {
      if (isExternal(mention.link)) continue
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

  #mendLink(
    from: Document,
    mention: Mention,
    target: Target | undefined,
    links: NewLinks,
    anchors: Anchors,
  ): Edit | undefined {
    const [path, suffix] = splitLink(mention.link.trim())
    if (target === undefined && path !== '') this.alreadyDead.add(`${from.file}\0${mention.link}`)
    if (target === undefined || (isPage(target) && target.old.isDraft && !from.page?.old.isDraft)) return undefined
    const [, query = '', fragment] = /^([^#]*)(?:#(.+))?/s.exec(suffix) ?? []
    const oldId = decodePath(fragment ?? '')
    const id = oldId && isPage(target) && target.path.endsWith('.md') ? anchors.keep(target.old.body, oldId) : oldId
    // An image in front matter is found by its file or from the root, and never from the page's address.
    const origin = mention.syntax === 'matter' && !isPage(target) ? { file: from.file } : from
    const stillLeads = path === '' || links.leadsTo(decodePath(path).normalize('NFC'), origin, target)
    const newPath = stillLeads ? path : (links.linkTo(target, from) ?? path)
    return newPath === path && id === oldId
      ? undefined
      : mention.change(newPath + (id === oldId ? suffix : `${query}#${id}`))
  }

  #mendInclude({ file, body }: Document, include: Include, target: string | undefined): Edit | undefined {
    if (target === undefined) {
      this.context.findings.add(
        'content',
        'This include is now a comment: its file is missing, private, or outside the folder that was imported.',
        {
          ...body.placeOf(include.start),
          value: include.path,
          hint: 'Copy the file into the project, and include it again.',
        },
      )
      return { ...include, text: keptAsComment(body.slice(include).replace(/^\s*<!--|-->\s*$/g, '')) }
    }
    const way = wayBetween(file, target)
    return include.path.replace(/^\.\//, '') === way
      ? undefined
      : { ...include.pathRange, text: way.startsWith('../') ? way : `./${way}` }
  }
}
