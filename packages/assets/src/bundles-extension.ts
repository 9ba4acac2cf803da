import { escapeHtml, HydeExtension, type HydeKernel } from '@hyde/core'
import type { Compile } from './compile.ts'
import { schema } from './config.ts'
import { findEntries } from './entries.ts'

/** Compiles the style sheets and scripts in `resources/assets` into `media/`. */
export class BundlesExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('assets', schema)
    let compile: Compile | undefined
    let hasScript = false
    kernel.addAssetCompiler(async (compilation) => {
      const entries = findEntries(kernel)
      hasScript = entries.some(({ name }) => name === 'app.js')
      if (entries.length === 0) return []
      compile ??= (await import('./compile.ts')).compilerFor(kernel)
      return compile(compilation, entries)
    })
    // The theme links app.css itself. A script in _media is left for its owner to load, as it may not be a module.
    kernel.views.addToSlot('scripts', () =>
      hasScript ? `<script type="module" src="${escapeHtml(kernel.asset('app.js'))}"></script>` : '',
    )
  }
}
