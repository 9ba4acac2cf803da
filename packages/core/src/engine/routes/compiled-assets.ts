import { HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import { FilePage } from '../pages/file-page.ts'
import { hashOf } from '../sources/hash.ts'
import { joinParts, trimSlashes } from '../sources/paths.ts'
import { assetDirectoryOf } from '../sources/project.ts'
import { Route } from './route.ts'

export interface CompiledAsset {
  /** From the media directory, as `kernel.asset` takes it. */
  name: string
  contents: string | Uint8Array
  /** The file that it is made from, from the project root. */
  sourcePath?: string
}

export interface AssetCompilation {
  /** Has the preview compile again when this file or folder changes, or comes into being. Call it before you throw, too. */
  watch(path: string): void
  /** Reads a file as `kernel.readText` does, and watches it. An edit to it then needs no new boot of the preview. */
  readText(path: string): string
}

export type AssetCompiler = (
  compilation: AssetCompilation,
) => Iterable<CompiledAsset> | Promise<Iterable<CompiledAsset>>

type BoundCompiler = (compilation: AssetCompilation) => Promise<CompiledAsset[]>
type CompileNeeds = Needs<'config' | 'extensions' | 'phases' | 'project' | 'routes' | 'tracer'>

class CompiledFile extends FilePage {}

/**
 * Assets that are compiled at every boot, such as a style sheet. What a compiler reads is not traced: it runs in every build,
 * and a page depends only on the hash of what it gives.
 */
export class CompiledAssets {
  /** Absolute paths. */
  readonly watched = new Set<string>()
  readonly #compilers: BoundCompiler[] = []
  readonly #pages = new Map<string, CompiledFile>()

  constructor(private readonly needs: CompileNeeds) {}

  add(compile: AssetCompiler): void {
    this.#compilers.push(this.needs.extensions.bind(async (compilation) => [...(await compile(compilation))]))
  }

  async addRoutes(): Promise<void> {
    const { phases, routes, tracer } = this.needs
    for (const compile of this.#compilers) {
      try {
        for (const { name, contents, sourcePath } of await this.#run(compile)) {
          const page = new CompiledFile(this.#pathOf(name), { contents }, sourcePath)
          this.#pages.set(page.identifier, page)
          tracer.untraced(() => routes.addRoute(new Route(page)))
        }
      } catch (error) {
        phases.report(HydeError.from(error))
      }
    }
  }

  /** Compiles again, and gives the output paths whose contents have changed. Nothing, if the list of assets is another. */
  async refresh(): Promise<string[] | undefined> {
    const assets: CompiledAsset[] = []
    for (const compile of this.#compilers) assets.push(...(await this.#run(compile)))
    const changed: string[] = []
    for (const { name, contents, sourcePath } of assets) {
      const page = this.#pages.get(this.#pathOf(name))
      if (!page || page.sourcePath !== sourcePath) return undefined
      if (hashOf(contents) !== this.needs.tracer.untraced(() => page.hash())) changed.push(page.outputPath)
      Object.assign(page.source, { contents })
    }
    return assets.length === this.#pages.size ? changed : undefined
  }

  #run(compile: BoundCompiler): Promise<CompiledAsset[]> {
    const { project, tracer } = this.needs
    const watch = (path: string): void => void this.watched.add(project.path(path))
    const readText = (path: string): string => {
      watch(path)
      return project.readUnrecorded(path)
    }
    return tracer.untraced(() => compile({ watch, readText }))
  }

  #pathOf(name: string): string {
    return joinParts(assetDirectoryOf(this.needs.config), trimSlashes(name)).normalize('NFC')
  }
}
