import { posix } from 'node:path'
import type { OldSite } from '../../old-site.ts'
import { isPrivate, type SourceFolder } from '../../source/source-folder.ts'
import type { NewFile } from '../files.ts'
import type { NewPage } from '../pages/new-page.ts'
import { addressesTriedFor, addressOfPath, folderOf } from '../paths.ts'

/** What a link led to: a page, a file, or else the address of a listing or a redirect. */
export type Target = NewPage | NewFile | string

export const isPage = (target: Target | undefined): target is NewPage => typeof target === 'object' && 'old' in target

/** The text that holds a link. */
export interface Origin {
  source: string
  address?: string
  language?: string
  version?: string
}

/** What a link may bring over though the old site did not list it as published. Code and configs are not among it. */
const MEDIA =
  /\.(png|jpe?g|gif|svg|webp|avif|bmp|ico|tiff?|mp[34]|m4[av]|mov|webm|og[gv]|wav|pdf|epub|zip|gz|docx?|xlsx?|pptx?|csv)$/i
const PAGE_ENDINGS = ['.md', '.mdx', '.markdown', '/index.md', '/index.mdx', '/_index.md', '/README.md']

/** Follows links as the old site did. Paths are not percent-encoded. */
export class OldLinks {
  readonly files: NewFile[]
  readonly #pagesBySource = new Map<string, NewPage[]>()
  readonly #filesBySource = new Map<string, NewFile>()
  readonly #byAddress = new Map<string, Target>()

  constructor(
    private readonly site: OldSite,
    pages: NewPage[],
    private readonly source: SourceFolder,
    /** With a slash at each end. */
    readonly basePath: string,
  ) {
    this.files = site.files
      .filter((file) => source.isFile(file.source))
      .map((file) => ({ ...file, address: file.address?.normalize('NFC') }))
    const redirected = [
      ...(site.redirects ?? []).map(({ from }) => from),
      ...pages.flatMap(({ old }) => old.redirectFrom ?? []),
    ]
    for (const address of [
      ...redirected.map(addressOfPath),
      ...(site.listings ?? []).map((listing) => listing.address),
    ])
      this.#byAddress.set(address, address)
    for (const file of this.files.toReversed()) {
      this.#filesBySource.set(file.source.normalize('NFC'), file)
      if (file.address !== undefined) this.#byAddress.set(file.address, file)
    }
    for (const page of pages) {
      const key = page.old.source.normalize('NFC')
      this.#pagesBySource.set(key, [...(this.#pagesBySource.get(key) ?? []), page])
      if (page.wanted !== undefined && !page.old.isDraft) this.#byAddress.set(page.wanted, page)
    }
  }

  /** `startsAt` says what a relative path is tried from first. */
  follow(typed: string, from: Origin, startsAt: 'source' | 'address'): Target | undefined {
    const path = typed.normalize('NFC')
    const inRoots = (rest: string): Target | undefined =>
      firstOf(this.site.links.roots ?? [], (root) => this.#atSource(`${root}/${rest}`, from))
    if (path.startsWith('@/')) return inRoots(path.slice(2))
    if (path.startsWith('/')) {
      const paths = `${path}/`.startsWith(this.basePath) ? [`/${path.slice(this.basePath.length)}`, path] : [path]
      return firstOf(paths, (each) => this.atAddress(each)) ?? firstOf(paths, inRoots) ?? this.#atSource(path, from)
    }

    const bySource = (): Target | undefined => this.#atSource(`${folderOf(from.source)}/${path}`, from)
    const fromFolder = (folder: string): Target | undefined => {
      // A link may climb out of the site and back in.
      const whole = posix.join(this.basePath, folder, path, /(^|\/)\.\.?$/.test(path) ? './' : '')
      return whole.startsWith(this.basePath) ? this.atAddress(whole.slice(this.basePath.length - 1)) : undefined
    }
    const folder = from.address === undefined ? undefined : folderOf(from.address)
    const byAddress = (): Target | undefined => (folder === undefined ? undefined : fromFolder(folder))
    const usual =
      startsAt === 'source' || /\.mdx?$/i.test(path) ? (bySource() ?? byAddress()) : (byAddress() ?? bySource())
    // A host may show `a/index.html` at `/a`, from where a link starts one folder further up.
    const fromAbove = (): Target | undefined =>
      from.address?.endsWith('/index.html') ? fromFolder(folderOf(folder ?? '')) : undefined
    return (
      usual ??
      fromAbove() ??
      (/\.\w+$/.test(path) && !path.startsWith('.') ? (inRoots(path) ?? this.atAddress(path)) : undefined)
    )
  }

  /** Takes a path from the site's root. */
  atAddress(path: string): Target | undefined {
    const tried = [
      ...addressesTriedFor(path),
      ...(path.endsWith('.html') ? addressesTriedFor(`${path.slice(0, -5)}/`) : []),
    ]
    return firstOf(tried, (address) => this.#byAddress.get(address))
  }

  /** One source may make a page in several languages or versions. */
  pageOf(source: string, { language, version }: Partial<Origin> = {}): NewPage | undefined {
    const pages = this.#pagesBySource.get(source.normalize('NFC'))
    return pages?.find((page) => page.language === language && page.version === version) ?? pages?.[0]
  }

  /** Any file of the source, which then comes over. */
  fileOf(source: string): NewFile | undefined {
    const known = this.#filesBySource.get(source.normalize('NFC'))
    if (known || !this.source.isFile(source) || isPrivate(source)) return known
    const file = { source }
    this.files.push(file)
    this.#filesBySource.set(source.normalize('NFC'), file)
    return file
  }

  #atSource(typed: string, from: Origin): Target | undefined {
    if (this.source.isOutside(typed)) return undefined
    const path = this.source.normalize(typed)
    const stem = path.replace(/\.(html|mdx?)$/, '')
    const file = (): NewFile | undefined => (MEDIA.test(path) ? this.fileOf(path) : this.#filesBySource.get(path))
    const byStem = (): Target | undefined =>
      firstOf(PAGE_ENDINGS, (ending) => this.pageOf((stem + ending).replace(/^\//, ''), from))
    return this.pageOf(path, from) ?? file() ?? byStem()
  }
}

export function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = find(item)
    if (found !== undefined) return found
  }
  return undefined
}
