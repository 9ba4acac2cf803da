import { Collection } from '../collection/collection.ts'
import { HydeError, NotFoundError } from '../diagnostics/hyde-error.ts'
import { didYouMean } from '../diagnostics/nearest.ts'
import type { ExtensionEntry } from '../extensions/registry.ts'
import type { FileCollection } from '../files/file-collection.ts'
import { contextOf } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { collision } from '../routes/output-set.ts'
import { HydePage, type PageClass } from './hyde-page.ts'

/** The site's pages, keyed by route key. */
export class PageCollection extends Collection<HydePage, string> {
  readonly #kernel: HydeKernel
  readonly #addedBy = new Map<HydePage, ExtensionEntry>()
  /** Views ask for the same lists on every page, so each is made once. */
  readonly #derived = new Map<PageClass, Map<string, unknown>>()

  /** @internal */
  constructor(kernel: HydeKernel) {
    super(new Map(), true)
    this.#kernel = kernel
  }

  /** Adds a page, which will become a route. A draft is left out, unless the kernel includes drafts. */
  addPage(page: HydePage): this {
    this.#change()
    if (!(page instanceof HydePage)) {
      throw new HydeError('addPage() takes a page.', { value: page, hint: 'Make one with InMemoryPage.make().' })
    }
    if (page.isDraft && !this.#kernel.includesDrafts) return this
    this.claim(page)
    const key = page.routeKey.normalize('NFC')
    const existing = this.items.get(key)
    if (existing && existing !== page) this.#kernel.lifecycle.report(collision(this.#kernel, existing, page))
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

  /** The pages of a class and its subclasses. */
  getPages<P extends HydePage>(pageClass: PageClass<P>): Collection<P, string> {
    return this.#once(pageClass, 'all', () => this.filter((page): page is P => page instanceof pageClass))
  }

  /** @internal */
  derive<P extends HydePage, R>(pageClass: PageClass<P>, name: string, make: (pages: Collection<P, string>) => R): R {
    return this.#once(pageClass, name, () => make(this.getPages(pageClass)))
  }

  /** @internal */
  getByIdentifier<P extends HydePage>(pageClass: PageClass<P>, identifier: string): P {
    const index = this.derive(pageClass, 'index', (pages) => pages.keyBy('slug').merge(pages.keyBy('identifier')))
    const page = index.get(identifier.normalize('NFC'))
    if (page) return page
    throw new NotFoundError(`There is no ${pageClass.name} "${identifier}".`, {
      hint: didYouMean(identifier, index.keys()),
    })
  }

  /** @internal Notes which extension made a page, so that its faults can name it. */
  claim(page: HydePage): void {
    page.bindTo(this.#kernel)
    const { extension } = contextOf(this.#kernel)
    if (extension && !this.#addedBy.has(page)) this.#addedBy.set(page, extension)
  }

  /** @internal */
  extensionOf(page: HydePage): ExtensionEntry | undefined {
    return this.#addedBy.get(page) ?? this.#kernel.extensions.pageClasses.get(page.pageClass)
  }

  /** @internal */
  async parseFiles(files: FileCollection): Promise<void> {
    const { extensions } = this.#kernel
    for (const file of files) {
      try {
        const parsed = file.pageClass.parse(file)
        this.addPage(parsed instanceof Promise ? await parsed : parsed)
      } catch (error) {
        const located = HydeError.from(error, { file: file.path })
        this.#kernel.lifecycle.report(extensions.blame(located, extensions.pageClasses.get(file.pageClass)))
      }
    }
  }

  #once<R>(pageClass: PageClass, name: string, make: () => R): R {
    const values = this.#derived.get(pageClass) ?? new Map<string, unknown>()
    this.#derived.set(pageClass, values)
    if (!values.has(name)) values.set(name, make())
    return values.get(name) as R
  }

  #change(): void {
    this.#kernel.lifecycle.assertBefore(
      'routes',
      'change the pages',
      'Do it in discoverPages(), or add a route instead.',
    )
    if (this.#derived.size > 0) this.#derived.clear()
  }
}
