import { pathToFileURL } from 'node:url'
import type { Pluggable } from 'unified'
import { HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import type { ExtensionEntry } from '../../extensions/registry.ts'
import type { Needs } from '../../kernel/parts.ts'
import type { HydePage } from '../../pages/hyde-page.ts'
import { MarkdownDocument } from '../../pages/markdown-document.ts'
import type { Words } from '../views/words.ts'
import { HtmlCache } from './html-cache.ts'
import type { LoadedPlugin, PluginNeeds, PluginOptions, PluginStage } from './plugins.ts'
import { attributed, loadConfiguredPlugins, nameOfPlugin } from './plugins.ts'
import type { MarkdownProcessor, ProcessorOptions } from './processor.ts'
import { Rendition, type RenditionNeeds } from './rendition.ts'
import { type LoadedSyntax, loadSyntax } from './syntax/syntaxes.ts'
import type { SyntaxModule } from './syntax/types.ts'
import type { DocumentSource } from './types.ts'

type MarkdownNeeds = PluginNeeds &
  Needs<
    | 'cache'
    | 'context'
    | 'contentLinks'
    | 'diagnostics'
    | 'fingerprints'
    | 'links'
    | 'pageAssets'
    | 'phases'
    | 'project'
    | 'tracer'
    | 'views'
  >
type AddedSyntax = { name: string; url: string; options(): unknown; extension?: ExtensionEntry }

/** The site's Markdown pipeline. */
export class Markdown {
  /** @internal The syntaxes, with their options. It is filled when the pipeline is prepared. */
  readonly modules: SyntaxModule[] = []
  readonly #syntaxes: AddedSyntax[] = []
  readonly #needs: MarkdownNeeds
  readonly #plugins: LoadedPlugin[] = []
  #prepared?: RenditionNeeds

  /** @internal */
  constructor(needs: MarkdownNeeds) {
    this.#needs = needs
  }

  /** Takes a plugin, or `[plugin, options]`. It runs after those in the config. */
  addRemarkPlugin(plugin: Pluggable, options: PluginOptions = {}): void {
    this.#add('remarkPlugins', plugin, options)
  }

  /** Takes a plugin, or `[plugin, options]`. It runs after those in the config. */
  addRehypePlugin(plugin: Pluggable, options: PluginOptions = {}): void {
    this.#add('rehypePlugins', plugin, options)
  }

  /**
   * Adds syntax that keeps the native parser and the cache. `module` is a JavaScript file whose default export makes a
   * `MarkdownSyntax` of the options. These must be JSON, and are asked for once every extension has registered.
   */
  addSyntax(name: string, module: URL | string, options: () => unknown = () => undefined): void {
    const { code, context, extensions, phases, project } = this.#needs
    phases.assertRegistering('add Markdown syntax')
    if (this.#syntaxes.some((added) => added.name === name))
      throw new HydeError(`The Markdown syntax "${name}" is already added.`, { hint: 'Give yours another name.' })
    extensions.record('syntax', name)
    const path = project.path(module)
    code.entries.add(path)
    this.#syntaxes.push({ name, url: pathToFileURL(path).href, options, extension: context.current.extension })
  }

  /** The parser in use. It is known from the `booting` hooks on. */
  get parser(): 'native' | 'remark' {
    return this.prepared.processor.name
  }

  /** Markdown text as HTML, with links that are right for the page being rendered. */
  render(text: string, options: { trusted?: boolean } = {}): Promise<string> {
    return this.#needs.context.run({}, () => new MarkdownDocument(text, {}, options).toHtml())
  }

  /** @internal */
  get extensionsWithPlugins(): ExtensionEntry[] {
    return this.#plugins.flatMap(({ extension }) => extension ?? [])
  }

  /** @internal */
  open(source: DocumentSource, page: HydePage | undefined): Rendition {
    return new Rendition(source, page, this.prepared)
  }

  /** @internal */
  get prepared(): RenditionNeeds {
    if (this.#prepared) return this.#prepared
    throw new HydeError('Markdown cannot be read yet: extensions may still add plugins.', {
      hint: 'Wait for the booting hook or a later one.',
    })
  }

  /** @internal Call this once every extension has registered. */
  async prepare(words: Words): Promise<void> {
    const needs = this.#needs
    const stages = ['remarkPlugins', 'rehypePlugins'] as const
    for (const stage of stages) this.#plugins.unshift(...(await loadConfiguredPlugins(stage, needs)))
    const [remarkPlugins = [], rehypePlugins = []] = stages.map((stage) =>
      this.#plugins.filter((plugin) => plugin.stage === stage).map((plugin) => attributed(plugin, needs)),
    )
    const { allowHtml, parser } = needs.config.markdown
    const syntaxes = await this.#loadSyntaxes()
    const host = { root: needs.project.root, words, readFile: (path: string) => needs.project.readIfPresent(path) }
    const processor = await this.#start({ allowHtml, parser, remarkPlugins, rehypePlugins, words, syntaxes, host })
    const syntax = { modules: this.modules, appliesTo: (text: string) => processor.syntaxes.appliesTo(text) }
    const htmlCache = new HtmlCache(needs, this.#plugins, [processor.name, allowHtml, words], syntax)
    this.#prepared = { ...needs, processor, htmlCache, keptTrees: { characters: 0 } }
  }

  async #loadSyntaxes(): Promise<LoadedSyntax[]> {
    const loaded: LoadedSyntax[] = []
    for (const { name, url, options, extension } of this.#syntaxes) {
      try {
        // Each thread gets a copy, and the cache key is made of the JSON.
        const module = JSON.parse(JSON.stringify({ name, url, options: options() }))
        this.modules.push(module)
        loaded.push(await loadSyntax(module))
      } catch (error) {
        throw this.#needs.extensions.blame(error, extension)
      }
    }
    return loaded
  }

  async #start(options: ProcessorOptions): Promise<MarkdownProcessor> {
    // A command that reads no Markdown does not load the unified stack.
    const { createProcessor } = await import('./processor.ts')
    try {
      return await createProcessor(options)
    } catch (cause) {
      if (cause instanceof HydeError) throw cause
      throw new HydeError(`A Markdown plugin failed to start: ${messageOf(cause)}`, {
        ...this.#needs.settings.locate(['markdown']),
        cause,
        hint: 'List each as plugin or [plugin, options], without calling it.',
      })
    }
  }

  #add(stage: PluginStage, plugin: Pluggable, { pure, key }: PluginOptions): void {
    this.#needs.phases.assertRegistering('add a Markdown plugin')
    const { extension } = this.#needs.context.current
    const name = nameOfPlugin(plugin)
    this.#needs.extensions.record(stage, name)
    this.#plugins.push({ stage, plugin, pure, key, extension, label: `${name} (${extension?.name ?? 'a program'})` })
  }
}
