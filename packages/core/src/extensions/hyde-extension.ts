import type { FileCollection } from '../files/file-collection.ts'
import { currentKernel } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { PageClass } from '../pages/hyde-page.ts'
import type { PageCollection } from '../pages/page-collection.ts'
import type { RouteCollection } from '../routes/route-collection.ts'

/** Shared by every copy of the core, so that an extension built on another copy can be told from no extension. */
export const EXTENSION_MARK: unique symbol = Symbol.for('hyde.extension')

export interface ExtensionClass<E extends HydeExtension = HydeExtension> {
  new (): E
  getPageClasses(): readonly PageClass[]
}

/** The base of every extension. Each kernel makes its own instance. All hooks are optional, and may be async. */
export class HydeExtension {
  /** @internal */
  static readonly [EXTENSION_MARK] = true

  protected readonly kernel: HydeKernel = currentKernel()

  /** The page types to discover. The static fields of each class say where its files are. */
  static getPageClasses(): readonly PageClass[] {
    return []
  }

  /** Before boot: add config, services, commands, views, assets, Markdown plugins, tasks and other extensions. */
  register?(kernel: HydeKernel): unknown
  /** Before discovery, when every extension is registered. */
  booting?(kernel: HydeKernel): unknown
  /** A file added here becomes a page. */
  discoverFiles?(files: FileCollection): unknown
  /** A page added here becomes a route. */
  discoverPages?(pages: PageCollection): unknown
  discoverRoutes?(routes: RouteCollection): unknown
  /** After discovery, when every route is known. */
  booted?(kernel: HydeKernel): unknown
}
