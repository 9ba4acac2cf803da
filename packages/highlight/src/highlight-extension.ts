import { escapeHtml, HydeExtension, type HydeKernel } from '@hyde/core'
import { checkNames } from './check-names.ts'
import { schema } from './config.ts'
import { Highlighter } from './highlighter.ts'
import { rehypeHighlight } from './rehype-highlight.ts'
import { versions } from './versions.ts'

const WORDS = { copyCode: 'Copy code', codeCopied: 'Copied', codeNotCopied: 'Press Ctrl+C to copy' }

/** Colours the code blocks of all Markdown while the site is built. */
export class HighlightExtension extends HydeExtension {
  static override readonly pure = true

  override async register(kernel: HydeKernel): Promise<void> {
    const config = await kernel.addConfigSection('highlight', schema)
    await checkNames(kernel, config)
    const highlighter = new Highlighter(kernel.cache, config)
    const { exclude, lineNumbers } = config
    kernel.markdown.addRehypePlugin([rehypeHighlight, { highlighter, exclude, lineNumbers }], {
      pure: true,
      key: versions().join(),
    })

    // On every page: any view may show Markdown, so a page's own body does not tell whether it has code.
    const { views } = kernel
    views.addWords(WORDS)
    kernel.addAsset('highlight/code.css', { file: new URL('../assets/code.css', import.meta.url) })
    views.addToSlot('head', () => `<link rel="stylesheet" href="${escapeHtml(kernel.asset('highlight/code.css'))}">`)
    if (!config.copyButton) return
    kernel.addAsset('highlight/copy.js', { file: new URL('../assets/copy.js', import.meta.url) })
    const words = kernel.memoize(() => escapeHtml(JSON.stringify(Object.keys(WORDS).map((key) => views.words[key]))))
    views.addToSlot(
      'scripts',
      () => `<script src="${escapeHtml(kernel.asset('highlight/copy.js'))}" data-words="${words()}" defer></script>`,
    )
  }
}
