import type { Pluggable } from 'unified'
import { importByName } from '../config/load-module.ts'
import { HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import { contextOf } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import { attributed } from './attribution.ts'
import { MarkdownDocument } from './markdown-document.ts'
import { createProcessor, type MarkdownProcessor } from './processor.ts'
import { type AddedPlugin, RenderStore } from './render-store.ts'

type Stage = 'remarkPlugins' | 'rehypePlugins'

export interface PluginOptions {
  /**
   * A promise that the plugin's result depends on nothing but the document, the config and code, and that running it
   * has no other effect. Only then is the HTML cached between builds.
   */
  pure?: boolean
}

// Trees are large. Past this much source, a document that was parsed for its title is parsed again to be rendered.
const MOST_WAITING_CHARACTERS = 8_000_000

/** The site's Markdown pipeline. */
export class Markdown {
  readonly #kernel: HydeKernel
  readonly #added: Record<Stage, AddedPlugin[]> = { remarkPlugins: [], rehypePlugins: [] }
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
    this.#store ??= new RenderStore(this.#kernel, Object.values(this.#added).flat(), this.parser)
    return this.#store
  }

  /** @internal */
  async prepare(): Promise<void> {
    const { allowHtml, parser } = this.#kernel.config.markdown
    const remarkPlugins = await this.#plugins('remarkPlugins')
    const rehypePlugins = await this.#plugins('rehypePlugins')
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

  #add(stage: Stage, plugin: Pluggable, { pure = false }: PluginOptions): void {
    this.#kernel.lifecycle.assertRegistering('add a Markdown plugin')
    const attacher: unknown = Array.isArray(plugin) ? plugin[0] : plugin
    this.#kernel.extensions.record(stage, (typeof attacher === 'function' && attacher.name) || 'anonymous')
    this.#added[stage].push({ plugin, pure, extension: contextOf(this.#kernel).extension })
  }

  async #plugins(stage: Stage): Promise<Pluggable[]> {
    const plugins: Pluggable[] = []
    for (const [index, entry] of this.#kernel.config.markdown[stage].entries()) {
      const [plugin, ...options] = Array.isArray(entry) ? entry : [entry]
      try {
        const loaded = typeof plugin === 'string' ? await importByName(this.#kernel, plugin) : plugin
        plugins.push((options.length > 0 ? [loaded, ...options] : loaded) as Pluggable)
      } catch (cause) {
        throw new HydeError(`The Markdown plugin "${plugin}" failed to load: ${messageOf(cause).split('\n')[0]}`, {
          ...this.#kernel.locateConfig('markdown', stage, index),
          cause,
          hint: 'Install the package, or correct its name.',
        })
      }
    }
    return [
      ...plugins,
      ...this.#added[stage].map(({ plugin, extension }) => attributed(this.#kernel, plugin, extension)),
    ]
  }
}
