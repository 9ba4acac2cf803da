import { inspect } from 'node:util'
import { CodeGraph } from '../cache/code-graph.ts'
import { hashOf } from '../cache/hash.ts'
import { shownPath } from '../files/paths.ts'
import { statOf } from '../files/stat.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { LoadedPlugin } from './plugins.ts'
import type { DocumentSource } from './render.ts'
import { deserialize, serialize } from './stored-form.ts'
import type { Rendered } from './types.ts'

/** Rendered documents in the cache, keyed by their text and by all else that can change their HTML. */
export class RenderStore {
  /** Why nothing is cached, if that is so. */
  readonly obstacle: string | undefined
  hits = 0
  misses = 0
  renderedElsewhere = 0
  readonly #kernel: HydeKernel
  readonly #hasPlugins: boolean
  readonly #pipeline: string = ''

  constructor(kernel: HydeKernel, plugins: readonly LoadedPlugin[], parser: string) {
    const { markdown } = kernel.config
    const impure = plugins.filter(({ pure }) => !pure && markdown.cache === 'auto').map(({ label }) => label)
    this.#kernel = kernel
    this.#hasPlugins = plugins.length > 0
    if (!kernel.cache.isEnabled || markdown.cache === false) this.obstacle = 'the cache is turned off'
    else if (impure.length > 0) this.obstacle = `these plugins are not declared pure: ${impure.join(', ')}`
    const code = this.#hasPlugins && this.obstacle === undefined ? new CodeGraph(kernel.code.entries) : undefined
    this.obstacle ??= code && findChangedCode(kernel, code)
    if (this.obstacle !== undefined) return

    const inputs = [parser, markdown.allowHtml, kernel.views.words]
    this.#pipeline = hashOf(describe(code ? [...inputs, ...pluginInputs(kernel, code, plugins)] : inputs))
  }

  /** Plugins are functions, which cannot pass to another thread. */
  get canBeFilledElsewhere(): boolean {
    return this.obstacle === undefined && !this.#hasPlugins
  }

  keyOf({ body, matter, sourcePath, trusted, permalinks, avoidIds }: DocumentSource): string | undefined {
    if (this.obstacle !== undefined) return undefined
    // Hyde's own features read only the body. A plugin also sees the front matter and the path.
    const seenByPlugins = this.#hasPlugins ? describe([sourcePath, matter?.toJSON()]) : ''
    return this.#kernel.cache.keyOf(
      `${this.#pipeline} ${trusted} ${permalinks} ${avoidIds.join(' ')}\0${seenByPlugins}\0${body}`,
    )
  }

  read(key: string | undefined): Rendered | undefined {
    const stored = key && this.#kernel.cache.readBytes(key)
    if (!stored) return undefined
    this.hits++
    return deserialize(stored)
  }

  write(key: string | undefined, rendered: Rendered): void {
    this.misses++
    if (key) this.#kernel.cache.write(key, serialize(rendered))
  }
}

const WHOLE = { depth: 50, maxArrayLength: null, maxStringLength: null, breakLength: Number.POSITIVE_INFINITY }
const describe = (value: unknown): string => inspect(value, WHOLE)

function pluginInputs(kernel: HydeKernel, code: CodeGraph, plugins: readonly LoadedPlugin[]): unknown[] {
  // The text of the functions covers plugins that a program passes in, whose files are not known.
  const parts = plugins.flatMap(({ plugin, key }) => [plugin, key].flat())
  const functions = parts.map((part) => (typeof part === 'function' ? String(part) : part))
  return [code.fingerprint(), describe([kernel.config, functions]).replaceAll(kernel.root, '.')]
}

/** Node loads a JavaScript file once for each process, so one that has changed since may not be the code that runs. */
function findChangedCode(kernel: HydeKernel, code: CodeGraph): string | undefined {
  const isLoadedAfresh = (path: string): boolean =>
    /\.[cm]?ts$|package\.json$/.test(path) || kernel.code.evaluatedEntries.has(path)
  const changed = [...code.sources.keys()].find(
    (path) => !isLoadedAfresh(path) && (statOf(path)?.ctimeMs ?? 0) > performance.timeOrigin,
  )
  return changed && `${shownPath(kernel.root, changed)} changed after this process started`
}
