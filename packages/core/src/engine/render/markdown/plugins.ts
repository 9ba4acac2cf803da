import type { Pluggable, Plugin, Processor } from 'unified'
import type { VFile } from 'vfile'
import { HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import type { ExtensionEntry } from '../../extensions/registry.ts'
import type { Needs } from '../../kernel/parts.ts'
import type { RenderState } from './types.ts'

export type PluginStage = 'remarkPlugins' | 'rehypePlugins'
export type PluginNeeds = Needs<'code' | 'config' | 'extensions' | 'settings' | 'timings'>

export interface PluginOptions {
  /**
   * Declares that the plugin's result depends only on the document, the config, its code and `key`, and that running it
   * has no other effect. HTML is cached between builds only if every plugin is pure.
   */
  pure?: boolean
  /** Whatever else a pure plugin's result depends on, such as an environment variable or a file's contents. */
  key?: string
}

export interface LoadedPlugin extends PluginOptions {
  stage: PluginStage
  plugin: Pluggable
  /** The plugin and its origin, as `--profile` names them. */
  label: string
  extension?: ExtensionEntry
}

export function nameOfPlugin(plugin: unknown): string {
  const [attacher] = [plugin].flat()
  return typeof attacher === 'string' ? attacher : (typeof attacher === 'function' && attacher.name) || 'anonymous'
}

/** The plugins that the config lists, with those given by name imported. */
export async function loadConfiguredPlugins(stage: PluginStage, needs: PluginNeeds): Promise<LoadedPlugin[]> {
  const plugins: LoadedPlugin[] = []
  for (const [index, entry] of needs.config.markdown[stage].entries()) {
    const declared = typeof entry === 'object' && 'plugin' in entry ? entry : { plugin: entry }
    const [named, ...options] = [declared.plugin].flat()
    try {
      const loaded = typeof named === 'string' ? await needs.code.importByName(named) : named
      const plugin = (options.length > 0 ? [loaded, ...options] : loaded) as Pluggable
      plugins.push({ ...declared, stage, plugin, label: `${nameOfPlugin(named)} (markdown.${stage}.${index})` })
    } catch (cause) {
      throw new HydeError(`The Markdown plugin "${named}" failed to load: ${messageOf(cause).split('\n')[0]}`, {
        ...needs.settings.locate(['markdown', stage, index]),
        cause,
        hint: 'Install the package, or correct its name.',
      })
    }
  }
  return plugins
}

type Transformer = (tree: unknown, file: VFile, next?: unknown) => unknown

/** Wraps an extension's plugin, so that its errors and its time are attributed to that extension. */
export function attributed({ plugin, extension }: LoadedPlugin, { extensions, timings }: PluginNeeds): Pluggable {
  const [attacher, ...options] = Array.isArray(plugin) ? plugin : [plugin]
  if (!extension || typeof attacher !== 'function') return plugin

  function attach(this: Processor): Transformer | undefined {
    let transformer: Transformer | undefined
    try {
      transformer = (attacher as (...options: unknown[]) => Transformer | undefined).apply(this, options)
    } catch (error) {
      throw extensions.blame(error, extension)
    }
    // unified recognises a transformer that takes a callback by its third parameter, which a wrapper would hide.
    if (typeof transformer !== 'function' || transformer.length > 2) return transformer
    return async (tree, file) => {
      const state = file.data.hyde as RenderState
      state.running = extension
      const result = await timings.extension(extension?.name ?? '', () => transformer(tree, file))
      state.running = undefined
      return result
    }
  }
  return attach as Plugin
}
