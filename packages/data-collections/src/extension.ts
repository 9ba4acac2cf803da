import { HydeError, HydeExtension, type HydeKernel, type PageCollection } from '@hyde/core'
import { configSchema } from './config.ts'
import { DataCollections, STORE } from './data-collections.ts'
import { mapFiles } from './data-file.ts'
import { makePage, pageSettings } from './entry-page.ts'
import { Store } from './store.ts'

export class DataCollectionsExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('dataCollections', configSchema)
    const store = new Store(kernel)
    kernel.provide(STORE, () => store)
    kernel.views.addGlobal('DataCollections', DataCollections)
  }

  /** Checks every collection that the config names, and adds the pages of those that have them. */
  override discoverPages(pages: PageCollection): void {
    for (const site of this.kernel.scopes.sites) site.run(() => this.#readConfigured(pages))
  }

  #readConfigured(pages: PageCollection): void {
    const { current } = this.kernel.scopes
    const store = this.kernel.get(STORE) as Store
    for (const [name, config] of store.configured) {
      try {
        const settings = pageSettings(this.kernel, config)
        const own = store.filesOf(name).filter(({ scope }) => scope === current)
        mapFiles(own, (file) =>
          settings ? pages.addPage(makePage(file, name, config, settings)) : file.check(config.schema),
        )
      } catch (error) {
        this.kernel.report(HydeError.from(error))
      }
    }
  }
}
