import type { Pluggable } from 'unified'
import { HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import { contextOf } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { MarkdownDocument } from './markdown-document.ts'
import {
  attributed,
  type LoadedPlugin,
  loadConfiguredPlugins,
  nameOfPlugin,
  type PluginOptions,
  type PluginStage,
} from './plugins.ts'
import { createProcessor, type MarkdownProcessor } from './processor.ts'
import { RenderStore } from './render-store.ts'

// Trees are large. Past this much source, a document that was parsed for its title is parsed again to be rendered.
const MOST_WAITING_CHARACTERS = 8_000_000

/** The site's Markdown pipeline. */
export class Markdown {
  readonly #kernel: HydeKernel
  readonly #plugins: LoadedPlugin[] = []
  #store?: RenderStore
  #processor?: MarkdownProcessor
  #waitingCharacters = 0

  /** @internal */
  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
  }

  /** Takes a plugin, or `[plugin, options]`. It runs after those in the config. */
  addRemarkPlugin(plugin: Pluggable, options: PluginOptions = {}): void {
    this.#add('remarkPlugins', plugin, options)
  }

  /** Takes a plugin, or `[plugin, options]`. It runs after those in the config. */
  addRehypePlugin(plugin: Pluggable, options: PluginOptions = {}): void {
    this.#add('rehypePlugins', plugin, options)
  }

  /** The parser in use. It is known from the `booting` hooks on. */
  get parser(): 'native' | 'remark' {
    return this.processor.name
  }

  /** Markdown text as HTML, with links that are right for the page being rendered. */
  render(text: string, options: { trusted?: boolean } = {}): Promise<string> {
    return this.#kernel.run(() => new MarkdownDocument(text, {}, options).toHtml())
  }

  /** @internal */
  get processor(): MarkdownProcessor {
    if (this.#processor) return this.#processor
    throw new HydeError('Markdown cannot be read yet: extensions may still add plugins.', {
      hint: 'Wait for the booting hook or a later one.',
    })
  }

  /** @internal */
  get store(): RenderStore {
    this.#store ??= new RenderStore(this.#kernel, this.#plugins, this.parser)
    return this.#store
  }

  /** @internal */
  async prepare(): Promise<void> {
    const { allowHtml, parser } = this.#kernel.config.markdown
    const stages = ['remarkPlugins', 'rehypePlugins'] as const
    for (const stage of stages) this.#plugins.unshift(...(await loadConfiguredPlugins(this.#kernel, stage)))
    const [remarkPlugins = [], rehypePlugins = []] = stages.map((stage) =>
      this.#plugins.filter((plugin) => plugin.stage === stage).map((plugin) => attributed(this.#kernel, plugin)),
    )
    const { words } = this.#kernel.views
    try {
      this.#processor = await createProcessor({ allowHtml, parser, remarkPlugins, rehypePlugins, words })
    } catch (cause) {
      if (cause instanceof HydeError) throw cause
      throw new HydeError(`A Markdown plugin failed to start: ${messageOf(cause)}`, {
        ...this.#kernel.locateConfig('markdown'),
        cause,
        hint: 'List each as plugin or [plugin, options], without calling it.',
      })
    }
  }

  /** @internal Whether there is room to keep the tree of a document until it is rendered. */
  reserveRoom(characters: number): boolean {
    this.#waitingCharacters += characters
    return this.#waitingCharacters <= MOST_WAITING_CHARACTERS
  }

  #add(stage: PluginStage, plugin: Pluggable, { pure, key }: PluginOptions): void {
    this.#kernel.lifecycle.assertRegistering('add a Markdown plugin')
    const { extension } = contextOf(this.#kernel)
    const name = nameOfPlugin(plugin)
    this.#kernel.extensions.record(stage, name)
    this.#plugins.push({ stage, plugin, pure, key, extension, label: `${name} (${extension?.name ?? 'a program'})` })
  }
}
