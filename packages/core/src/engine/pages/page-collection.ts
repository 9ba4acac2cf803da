import { Collection } from '../collection/collection.ts'
import { HydeError, NotFoundError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { ExtensionEntry } from '../extensions/registry.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Scope } from '../scopes/scope.ts'
import type { FileCollection } from '../sources/file-collection.ts'
import { joinParts } from '../sources/paths.ts'
import type { SourceFile } from '../sources/source-file.ts'
import { HydePage, type PageClass } from './hyde-page.ts'

type PageNeeds = Needs<'context' | 'extensions' | 'phases' | 'scopes' | 'tracer'>

/** The site's pages, keyed by route key. */
export class PageCollection extends Collection<HydePage, string> {
  /** @internal The files of all pages that were added, drafts and removed pages too. */
  readonly sourcePaths = new Set<string>()
  readonly #needs: PageNeeds
  readonly #includesDrafts: boolean
  readonly #byName = new Map<string, HydePage>()
  readonly #addedBy = new Map<HydePage, ExtensionEntry>()
  /** Views ask for the same lists on every page, so each is made once. */
  readonly #derived = new Map<Scope | undefined, Map<PageClass, Map<string, () => unknown>>>()

  /** @internal */
  constructor(needs: PageNeeds, includesDrafts: boolean) {
    super(new Map(), true)
    this.#needs = needs
    this.#includesDrafts = includesDrafts
  }

  /** Adds a page, which will become a route. A draft is left out, unless the kernel includes drafts. */
  addPage(page: HydePage): this {
    this.#change()
    if (!(page instanceof HydePage)) {
      throw new HydeError('addPage() takes a page.', { value: page, hint: 'Make one with InMemoryPage.make().' })
    }
    if (page.sourcePath !== undefined) this.sourcePaths.add(page.sourcePath)
    if (page.isDraft && !this.#includesDrafts) return this
    this.claim(page)
    if (!this.#followModel(page)) this.#keepApart(page)
    const key = page.routeKey.normalize('NFC')
    const existing = this.items.get(key)
    if (existing && existing !== page) this.#needs.phases.report(this.collision(existing, page))
    else this.items.set(key, page)
    return this
  }

  removePage(routeKey: string): this {
    this.#change()
    this.items.delete(routeKey)
    return this
  }

  /** Takes a route key or a source path. Throws if there is no such page, and suggests the nearest. */
  getPage(keyOrPath: string): HydePage {
    const page = this.get(keyOrPath) ?? this.first(({ sourcePath }) => sourcePath === keyOrPath)
    if (page) return page
    throw new NotFoundError(`There is no page "${keyOrPath}".`, { hint: didYouMean(keyOrPath, this.items.keys()) })
  }

  /** The pages of a class and its subclasses. In a scope, as in a view, only those that it includes. */
  getPages<P extends HydePage>(pageClass: PageClass<P>): Collection<P, string> {
    const scope = this.#needs.scopes.active
    const isWanted = (page: HydePage): page is P => page instanceof pageClass && (scope?.includes(page) ?? true)
    return this.#once(pageClass, 'hyde.all', () => this.filter(isWanted))
  }

  /** A value that is made from the pages of a class. It is made once for each name and scope, and again if the pages change. */
  derive<P extends HydePage, R>(pageClass: PageClass<P>, name: string, make: (pages: Collection<P, string>) => R): R {
    return this.#once(pageClass, name, () => make(this.getPages(pageClass)))
  }

  /** @internal */
  getByIdentifier<P extends HydePage>(pageClass: PageClass<P>, identifier: string): P {
    const index = (): Collection<P, string> =>
      this.derive(pageClass, 'hyde.ids', (pages) => pages.keyBy('slug').merge(pages.keyBy('identifier')))
    for (const scope of this.#needs.scopes.current.chain) {
      const page = scope.run(index).get(identifier.normalize('NFC'))
      if (page) return page
    }
    throw new NotFoundError(`There is no ${pageClass.name} "${identifier}".`, {
      hint: didYouMean(identifier, index().keys()),
    })
  }

  /** @internal Notes which extension made a page, so that its faults can name it. */
  claim(page: HydePage): void {
    const { kernel, extension } = this.#needs.context.current
    page.bindTo(kernel)
    if (extension && !this.#addedBy.has(page)) this.#addedBy.set(page, extension)
  }

  /** @internal */
  extensionOf(page: HydePage): ExtensionEntry | undefined {
    return this.#addedBy.get(page) ?? this.#needs.extensions.pageClasses.get(page.pageClass)
  }

  /** @internal A page as a message names it: by its file, or else by the extension that made it. */
  describe(page: HydePage): string {
    const maker = this.extensionOf(page)?.name
    return page.sourcePath ?? `the ${page.pageClass.name} "${page.identifier}"${maker ? ` from ${maker}` : ''}`
  }

  /** @internal */
  collision(first: HydePage, second: HydePage): HydeError {
    const isSameFile = first.outputPath.normalize('NFC') === second.outputPath.normalize('NFC')
    const message = isSameFile ? `write ${first.outputPath}` : `have the route key "${first.routeKey}"`
    const hint =
      isSameFile && (first.urlPlacement || second.urlPlacement)
        ? 'Give one of them another address.'
        : 'Rename or remove one of them.'
    const details = { file: second.sourcePath, hint }
    return new HydeError(`Both ${this.describe(first)} and ${this.describe(second)} ${message}.`, details)
  }

  /** @internal */
  async parseFiles(files: FileCollection, parse: (file: SourceFile) => HydePage | Promise<HydePage>): Promise<void> {
    const { extensions } = this.#needs
    for (const file of files) {
      try {
        const parsed = parse(file)
        this.addPage(parsed instanceof Promise ? await parsed : parsed)
      } catch (error) {
        const located = HydeError.from(error, { file: file.path })
        this.#needs.phases.report(extensions.blame(located, extensions.pageClasses.get(file.pageClass)))
      }
    }
  }

  /** @internal The page of the same name in the nearest scope that stands in for a page's own. */
  modelOf(page: HydePage): HydePage | undefined {
    const [, ...others] = this.#needs.scopes.of(page).chain
    return others.map((scope) => this.#byName.get(nameOf(page, scope))).find(Boolean)
  }

  /** Which of two rival pages keeps the plain key depends on what a scope has. Counterparts must agree, so one leads. */
  #followModel(page: HydePage): boolean {
    const { scopes } = this.#needs
    if (scopes.all.length === 1) return false
    this.#byName.set(nameOf(page, scopes.of(page)), page)
    const model = this.modelOf(page)
    if (!model) return false
    page.takeKeyOf(model)
    return true
  }

  /** Two posts of one name may have their years in their addresses. The later one then keeps its prefix in its key. */
  #keepApart(page: HydePage): void {
    const { scopes } = this.#needs
    const rival = this.items.get(page.routeKey.normalize('NFC'))
    if (
      rival &&
      scopes.of(rival) === scopes.of(page) &&
      (rival.urlPlacement || page.urlPlacement) &&
      rival.outputPath !== page.outputPath
    )
      page.pinRouteKey(joinParts(page.outputDirectory, page.identifier))
  }

  #once<R>(pageClass: PageClass, name: string, make: () => R): R {
    const { active } = this.#needs.scopes
    const byClass = this.#derived.get(active) ?? new Map<PageClass, Map<string, () => unknown>>()
    const values = byClass.get(pageClass) ?? new Map<string, () => unknown>()
    this.#derived.set(active, byClass.set(pageClass, values))
    if (!values.has(name)) values.set(name, this.#needs.tracer.memoize(make))
    return values.get(name)?.() as R
  }

  #change(): void {
    this.#needs.phases.assertBefore('routes', 'change the pages', 'Do it in discoverPages(), or add a route instead.')
    if (this.#derived.size > 0) this.#derived.clear()
  }
}

const nameOf = ({ pageClass, outputDirectory, identifier }: HydePage, { folder }: Scope): string =>
  `${folder}\0${pageClass.name}\0${outputDirectory}\0${identifier}`

/** Checks what an extension's `getPageClasses` returned. */
export function checkPageClasses(classes: unknown): PageClass[] {
  const hint = 'Return an array of classes that extend HydePage.'
  if (!Array.isArray(classes)) throw new HydeError('getPageClasses() returned no array.', { value: classes, hint })
  for (const value of classes) {
    if (typeof value !== 'function' || !(value.prototype instanceof HydePage)) {
      throw new HydeError('getPageClasses() returned something that is not a page class.', { value, hint })
    }
    if (value.sourceDirectory && !value.fileExtension) {
      throw new HydeError(`${value.name} has a source directory but no file extension.`, {
        hint: "Add static fileExtension = '.md', or the ending that its files have.",
      })
    }
  }
  return classes
}
