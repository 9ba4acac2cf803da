import { HydeExtension, type HydeKernel } from '@hyde/core'
import { schema } from './config.ts'
import type { Options } from './options.ts'

// The core has the titles of its own alerts: note, tip, important, warning and caution.
const WORDS = { info: 'Info', danger: 'Danger', details: 'Details', tab: 'Tab {number}' }

const inAssets = (name: string): { file: URL } => ({ file: new URL(`../assets/${name}`, import.meta.url) })

/** Adds containers, tabs, cards, badges and includes to all Markdown. */
export class BlocksExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    await kernel.addConfigSection('blocks', schema)
    kernel.views.addWords(WORDS)
    kernel.markdown.addSyntax('blocks', new URL('./syntax.js', import.meta.url), () => optionsOf(kernel))
    kernel.addPageAssets('blocks', { files: () => ({ 'blocks.css': inAssets('blocks.css') }) })
    kernel.addPageAssets('tabs', {
      files: () => ({ 'tabs.css': inAssets('tabs.css'), 'tabs.js': inAssets('tabs.js') }),
    })
  }
}

function optionsOf(kernel: HydeKernel): Options {
  // The site's own views come first in the list, and win.
  const names = kernel.views.names('blocks').toReversed()
  const views = names.map((view): [string, string] => [view.replace(/^(.*::)?blocks\//, '').toLowerCase(), view])
  const sourceDirectories = new Set(
    kernel.getPageClasses().flatMap((pageClass) => kernel.sourceDirectoryOf(pageClass) ?? []),
  )
  for (const { sourceDirectory } of kernel.scopes.all.flatMap(({ values }) => values))
    if (sourceDirectory) sourceDirectories.add(sourceDirectory)
  return { views, sourceDirectories: [...sourceDirectories], allowIncludes: kernel.config.blocks.allowIncludes }
}
