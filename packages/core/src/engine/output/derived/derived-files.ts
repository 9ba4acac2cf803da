import { availableParallelism } from 'node:os'
import pLimit from 'p-limit'
import { HydeError } from '../../diagnostics/hyde-error.ts'
import type { Needs } from '../../kernel/parts.ts'
import { DerivedFile } from '../../pages/derived-file.ts'
import type { Route } from '../../routes/route.ts'
import { joinParts } from '../../sources/paths.ts'
import { assetDirectoryOf } from '../../sources/project.ts'
import { DerivedStore } from './store.ts'

/** Publishes a derived file for the page being rendered. The name must change whenever the contents would. */
export type PublishDerived<Recipe> = (name: string, recipe: Recipe) => Route

type Make = (recipe: never) => Promise<Uint8Array>
type DerivedNeeds = Needs<'cache' | 'config' | 'context' | 'extensions' | 'linkedFiles' | 'project' | 'tracer'>

// Native libraries work in Node's pool of four threads, so more at once would only wait there, with their input in memory.
const MOST_AT_ONCE = Number(process.env.UV_THREADPOOL_SIZE) || 4

/** Files that pages ask for while they render, and that are slow to make, such as resized images. */
export class DerivedFiles {
  readonly store: DerivedStore
  /** A build listens, so that files are made while pages still render. */
  onPublish?: (route: Route<DerivedFile>) => void
  readonly #makers = new Map<string, Make>()
  readonly #routes = new Map<string, Route>()
  readonly #making = new Map<string, Promise<Uint8Array>>()
  readonly #limit = pLimit(Math.min(availableParallelism() + 1, MOST_AT_ONCE))

  constructor(private readonly needs: DerivedNeeds) {
    this.store = new DerivedStore(needs.cache.isEnabled ? needs.project.statePath('cache', 'derived') : undefined)
  }

  add<Recipe>(folder: string, make: (recipe: Recipe) => Uint8Array | Promise<Uint8Array>): PublishDerived<Recipe> {
    if (!/^[\w-]+$/.test(folder) || this.#makers.has(folder)) {
      const hint = 'Give them a name of their own, of letters, digits, - and _.'
      throw new HydeError(`"${folder}" cannot be the folder of derived files.`, { hint })
    }
    this.#makers.set(folder, this.needs.extensions.bind(make))
    this.needs.linkedFiles.reserve(this.#pathOf(folder))
    return (name, recipe) => {
      this.needs.context.siteReads++
      return this.publish(JSON.stringify([folder, name, recipe]))
    }
  }

  /** The request is JSON, so that a trace can repeat it for a page that is not rendered again. */
  publish(request: string): Route {
    const { context, linkedFiles, tracer } = this.needs
    const [folder, name, recipe] = JSON.parse(request) as [string, string, never]
    if (typeof name !== 'string' || /[/\\]/.test(name))
      throw new HydeError('A derived file needs a name with no folder in it.', { value: name })
    tracer.note('derive', request)
    const outputPath = joinParts(this.#pathOf(folder), name).normalize('NFC')
    const known = this.#routes.get(outputPath)
    if (known) return known
    const cacheName = `${folder} ${name}`.normalize('NFC')
    const contents = (isWanted: () => boolean): Promise<Uint8Array> =>
      this.#contentsOf(cacheName, isWanted, () => tracer.untraced(() => (this.#makers.get(folder) as Make)(recipe)))
    const route = linkedFiles.publish(outputPath, () => new DerivedFile(outputPath, cacheName, contents))
    this.#routes.set(outputPath, route)
    if (route.page instanceof DerivedFile)
      context.run({ route: undefined, trace: undefined }, () => this.onPublish?.(route as Route<DerivedFile>))
    return route
  }

  async #contentsOf(cacheName: string, isWanted: () => boolean, make: () => Promise<Uint8Array>): Promise<Uint8Array> {
    const known = this.#making.get(cacheName) ?? this.store.read(cacheName)
    if (known) return known
    const making = this.#limit(async () => {
      if (!isWanted()) throw new HydeError('The build is over, so this file is not made.')
      const bytes: unknown = await make()
      if (!(bytes instanceof Uint8Array)) throw new HydeError('A derived file must be bytes.', { value: bytes })
      this.store.write(cacheName, bytes)
      return bytes
    })
    this.#making.set(cacheName, making)
    return making.finally(() => this.#making.delete(cacheName))
  }

  #pathOf(folder: string): string {
    return joinParts(assetDirectoryOf(this.needs.config), folder)
  }
}
