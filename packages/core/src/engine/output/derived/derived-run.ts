import { HydeError, throwIfAny } from '../../diagnostics/hyde-error.ts'
import type { DerivedFile } from '../../pages/derived-file.ts'
import type { Route } from '../../routes/route.ts'
import type { Stage } from '../stage.ts'
import type { BuildOptions } from '../types.ts'
import type { DerivedFiles } from './derived-files.ts'

/** Brings the derived files of one build into its stage, each as soon as a page has asked for it. */
export class DerivedRun {
  readonly #routes = new Set<Route<DerivedFile>>()
  readonly #jobs: Promise<unknown>[] = []
  readonly #errors: HydeError[] = []
  #done = 0
  #isOver = false

  constructor(
    private readonly files: DerivedFiles,
    private readonly stage: Stage,
    private readonly onProgress: BuildOptions['onDerived'],
  ) {
    files.onPublish = (route) => this.add(route)
  }

  add(route: Route<DerivedFile>): void {
    if (this.#routes.has(route)) return
    this.#routes.add(route)
    const { outputPath, page } = route
    const hash = this.files.store.hashOf(page.cacheName)
    if (hash !== undefined && this.stage.keep(outputPath, hash)) return
    const job = page.contents(() => !this.#isOver).then((bytes) => this.#isOver || this.stage.add(outputPath, bytes))
    const counted = job.then(() => this.#isOver || this.onProgress?.(++this.#done, this.#jobs.length))
    this.#jobs.push(counted.catch((error) => this.#errors.push(HydeError.from(error))))
  }

  async finish(): Promise<void> {
    await Promise.all(this.#jobs)
    throwIfAny(this.#errors)
    // They were staged in the order in which they became ready.
    this.stage.moveToEnd([...this.#routes].map(({ outputPath }) => outputPath).sort())
  }

  /** Starts no more files, and waits for those that are being made. */
  async stop(): Promise<void> {
    this.#isOver = true
    this.files.onPublish = undefined
    await Promise.all(this.#jobs)
  }

  dropUnusedFromCache(): void {
    this.files.store.keepOnly([...this.#routes].map(({ page }) => page.cacheName))
  }
}
