import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { describeData } from '../../collection/describe-data.ts'
import type { Needs } from '../../kernel/parts.ts'
import { hashOf } from '../../sources/hash.ts'
import { deserialize, serialize } from './pipeline.ts'
import type { LoadedPlugin } from './plugins.ts'
import type { SyntaxModule } from './syntax/types.ts'
import type { DocumentSource, Rendered } from './types.ts'

type CacheNeeds = Needs<'cache' | 'config' | 'fingerprints' | 'project'>
type SyntaxInputs = { modules: readonly SyntaxModule[]; appliesTo(text: string): boolean }

/** Rendered documents in the cache, keyed by their text and by all else that can change their HTML. */
export class HtmlCache {
  /** Why nothing is cached, if that is so. */
  readonly whyDisabled: string | undefined
  /** The hash of the processor's settings, and of its plugins with their code. */
  readonly pipeline: string = ''
  readonly hasPlugins: boolean
  hits = 0
  misses = 0
  renderedByWorkers = 0
  readonly #cache: CacheNeeds['cache']
  readonly #wordHashes = new Map<object, string>()
  /** The hash of the syntaxes' code and options. It is empty if that code cannot be known. */
  #syntaxInputs?: string

  /** `settings` are the processor's other inputs. */
  constructor(
    private readonly needs: CacheNeeds,
    plugins: readonly LoadedPlugin[],
    settings: unknown,
    private readonly syntax: SyntaxInputs,
  ) {
    const { markdown } = needs.config
    const impure = plugins.filter(({ pure }) => !pure && markdown.cache === 'auto').map(({ label }) => label)
    this.#cache = needs.cache
    this.hasPlugins = plugins.length > 0
    if (!needs.cache.isEnabled || markdown.cache === false) this.whyDisabled = 'the cache is turned off'
    else if (impure.length > 0) this.whyDisabled = `these plugins are not declared pure: ${impure.join(', ')}`
    if (this.hasPlugins) this.whyDisabled ??= needs.fingerprints.ofSite.whyUnsure
    if (this.whyDisabled !== undefined) return
    this.pipeline = hashOf(describe([settings, this.hasPlugins && pluginInputs(needs, plugins)]))
  }

  keyOf({ body, matter, sourcePath, trusted, permalinks, words, standIns }: DocumentSource): string | undefined {
    if (this.whyDisabled !== undefined) return undefined
    // Hyde's own features read only the body. A plugin also sees the front matter and the path.
    const seenByPlugins = this.hasPlugins ? `${sourcePath}\0${describeData(matter?.toJSON()).text}` : ''
    const usesSyntax = this.syntax.appliesTo(body)
    if (usesSyntax) this.#syntaxInputs ??= syntaxInputs(this.needs, this.syntax.modules)
    if (usesSyntax && this.#syntaxInputs === '') return undefined
    const seenBySyntaxes = usesSyntax ? `${this.#syntaxInputs} ${sourcePath} ${JSON.stringify(standIns)}` : ''
    if (words && !this.#wordHashes.has(words)) this.#wordHashes.set(words, hashOf(JSON.stringify(words)))
    const settings = `${this.pipeline} ${trusted} ${permalinks} ${words ? this.#wordHashes.get(words) : ''}`
    return this.#cache.keyOf(`${settings}\0${seenByPlugins}\0${seenBySyntaxes}\0${body}`)
  }

  read(key: string | undefined): Rendered | undefined {
    const stored = key && this.#cache.readBytes(key)
    if (!stored) return undefined
    const rendered = deserialize(stored)
    if (rendered.inputs?.some(([path, hash]) => this.#hasChanged(path, hash))) return undefined
    this.hits++
    return rendered
  }

  #hasChanged(path: string, hash: string | undefined): boolean {
    try {
      const text = this.needs.project.readIfPresent(path)
      return (text === undefined ? undefined : hashOf(text)) !== hash
    } catch {
      // The syntax meets this fault too, and reports it.
      return true
    }
  }

  write(key: string | undefined, rendered: Rendered): void {
    this.misses++
    if (key) this.#cache.write(key, serialize(rendered))
  }
}

const WHOLE = { depth: 50, maxArrayLength: null, maxStringLength: null, breakLength: Number.POSITIVE_INFINITY }
const describe = (value: unknown): string => inspect(value, WHOLE)

function pluginInputs(needs: CacheNeeds, plugins: readonly LoadedPlugin[]): unknown[] {
  // The text of the functions covers plugins that a program passes in, whose files are not known.
  const parts = plugins.flatMap(({ plugin, key }) => [plugin, key].flat())
  const functions = parts.map((part) => (typeof part === 'function' ? String(part) : part))
  // No path is part of the key, so that a cache which is restored in another folder still hits.
  const settings = describe([needs.config, functions]).replaceAll(needs.project.root, '.')
  return [needs.fingerprints.ofSite.hash, settings]
}

/** Only a site in which some document uses a syntax pays for reading its code. */
function syntaxInputs(needs: CacheNeeds, modules: readonly SyntaxModule[]): string {
  const code = needs.fingerprints.of(modules.map(({ url }) => fileURLToPath(url)))
  if (code.whyUnsure !== undefined) return ''
  return hashOf(JSON.stringify([code.hash, modules.map(({ name, options }) => [name, options])]))
}
