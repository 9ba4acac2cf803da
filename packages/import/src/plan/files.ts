import { posix } from 'node:path'
import type { Findings } from '../findings.ts'
import type { Home, OldFile, Settings } from '../old-site.ts'
import { isPrivate } from '../source/source-folder.ts'
import type { Claims } from './claims.ts'
import { identifierOf, type NewPage } from './pages/new-page.ts'
import { folderOf, isSafeAddress, joinPath, projectPathOf, SOURCE_DIRECTORIES, visible } from './paths.ts'
import { PAGE_CLASSES } from './trial.ts'

/** A file that is no page, on its way into the project. */
export interface NewFile extends OldFile {
  /** Whether a published page links to it, so that Hyde publishes it wherever it lies. */
  isLinked?: boolean
  /** The first page that needs it, as a path in the project. */
  neededBy?: string
  isIncluded?: boolean
  /** From the project root. It has none if it does not come over. */
  file?: string
  /** Where it is in the output, if it is always there. */
  fixedAddress?: string
}

export interface FilesContext {
  settings: Settings
  findings: Findings
  files: Claims<string>
  addresses: Claims<string>
}

/** Hyde would make a page of these, or name them in a note, if they lay among pages. */
const PAGE_LIKE = /\.(md|markdown|mdown|mkdn?|mkdown|mdx|html?|edge|rst|adoc|blade\.php)$/i
/** Hyde does not look into these for the files that they load. */
const LOADS_OTHERS = /\.(css|m?js)$/i

/** Decides where each file that is no page lies in the project. */
export class FilePlaces {
  /** By a folder of the old site: the project's folder that has its pages. */
  readonly #folders = new Map<string, string>()
  /** By a folder of the project: the folder of the output that gets its linked files. */
  readonly #outputs = new Map<string, string>()

  constructor(
    pages: NewPage[],
    private readonly defaultLanguage: string | undefined,
    private readonly context: FilesContext,
  ) {
    for (const [kind, directory] of Object.entries(SOURCE_DIRECTORIES) as [Home['kind'], string][]) {
      const { name, outputDirectory } = PAGE_CLASSES[kind]
      this.#outputs.set(directory, context.settings.outputDirectories?.[name] ?? outputDirectory)
    }
    for (const page of pages.filter(({ file }) => !file.startsWith('_static/'))) {
      const isIndex = /(^|\/)index$/.test(identifierOf(page)) && /(^|\/)index\.html$/.test(page.address)
      if (isIndex && !page.old.isDraft && !(page.language && page.languageAsSuffix))
        this.#outputs.set(folderOf(page.file), folderOf(page.address))
      let [from, to] = [folderOf(page.old.source), folderOf(page.file)]
      for (; !this.#folders.has(from); [from, to] = [folderOf(from), folderOf(to)]) {
        this.#folders.set(from, to)
        if (posix.basename(from) !== posix.basename(to) || !to.includes('/')) break
      }
    }
  }

  place(file: NewFile): void {
    const { findings, files, addresses } = this.context
    if (isPrivate(file.source)) {
      findings.add('note', 'This file may hold secrets, so it is not copied.', { file: file.source })
      return
    }
    const beside = this.#besidePages(file)
    const { address } = file
    if (address === undefined) file.file = files.freePathLike(beside ?? this.#elsewhere(file))
    else if (!isSafeAddress(address) || addresses.rivalOf(address) !== undefined) {
      const rival = addresses.rivalOf(address)
      if (file.neededBy !== undefined) file.file = files.freePathLike(beside ?? this.#elsewhere(file))
      if (rival === file.source) return
      findings.add('address', 'Something else has the address of this file, or no file can have it.', {
        file: file.source,
        value: rival ? `/${address}, as has ${rival}` : `/${address}`,
        hint: 'If it is still needed, copy it to _static under another name.',
      })
    } else {
      const staysBeside =
        beside !== undefined &&
        file.isLinked &&
        this.#outputOf(beside) === address &&
        files.rivalOf(beside) === undefined &&
        !LOADS_OTHERS.test(beside)
      // Hyde publishes no dotfile of `_media`.
      const isMedia = address.startsWith('media/') && !address.includes('/.') && !/^media\/app\.(css|js)$/.test(address)
      file.file = staysBeside ? beside : isMedia ? `_${address}` : `_static/${address}`
      file.fixedAddress = address
      addresses.claim(address, file.source)
    }
    if (file.file === undefined) return
    files.claim(file.file, file.source)
    if (file.file.startsWith('_media/')) file.fixedAddress = file.file.slice(1)
  }

  /** Where Markdown that is only included goes. Its name starts with `_`, or it would be a page. */
  placePart(source: string, home: Home | undefined): string {
    const path = this.#besidePages({ source, home, isIncluded: true }) ?? this.#elsewhere({ source, isIncluded: true })
    const file = this.context.files.freePathLike(path.replace(/\.mdx$/i, '.md'))
    this.context.files.claim(file, source)
    return file
  }

  #besidePages({ source, home, address, isIncluded }: NewFile): string | undefined {
    const language = home?.language === this.defaultLanguage ? undefined : home?.language
    const path = home
      ? projectPathOf({ ...home, language, path: visible(home.path) })
      : address === undefined
        ? this.#amongPages(source)
        : undefined
    if (path === undefined || !PAGE_LIKE.test(path)) return path
    return address === undefined || isIncluded ? path.replace(/\/_?([^/]*)$/, '/_$1') : undefined
  }

  #amongPages(source: string): string | undefined {
    for (let folder = folderOf(source); ; folder = folderOf(folder)) {
      const to = this.#folders.get(folder)
      if (to !== undefined) return joinPath(to, visible(source.slice(folder.length)))
      if (folder === '') return undefined
    }
  }

  #elsewhere({ source, isLinked, isIncluded, neededBy }: NewFile): string {
    const path = visible(source)
    if (isLinked) return `_media/${path.replace(/^(src\/)?(_?assets|static|public|media)\//, '')}`
    // All of `_media` is published, so a draft's picture must not lie there.
    if (!isIncluded && neededBy !== undefined && !PAGE_LIKE.test(path))
      return joinPath(folderOf(neededBy), posix.basename(path))
    return `resources/includes/${path.replace(/^_?(includes|snippets|partials)\//, '')}`
  }

  #outputOf(file: string): string | undefined {
    for (let folder = folderOf(file); folder !== ''; folder = folderOf(folder)) {
      const output = this.#outputs.get(folder)
      if (output !== undefined) return joinPath(output, file.slice(folder.length + 1))
    }
    return undefined
  }
}
