import { escapeHtml, HydeExtension, type HydeKernel } from '@hyde/core'
import { schema } from './config.ts'
import { findEntries, SOURCE_DIRECTORY } from './entries.ts'

/** Compiles the style sheets and scripts in `resources/assets` into `media/`. */
export class BundlesExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('assets', schema)
    kernel.addAssetCompiler(async (compilation) => {
      const entries = findEntries(kernel)
      if (entries.length === 0) return []
      const { compileAssets } = await import('./compile.ts')
      return compileAssets(kernel, compilation, entries)
    })
    // The theme links app.css itself. A script in _media is left for its owner to load, as it may not be a module.
    kernel.views.addToSlot('scripts', () =>
      kernel.findAsset('app.js')?.sourcePath?.startsWith(`${SOURCE_DIRECTORY}/`)
        ? `<script type="module" src="${escapeHtml(kernel.asset('app.js'))}"></script>`
        : '',
    )
  }
}
