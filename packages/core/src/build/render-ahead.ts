import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { DocumentSource } from '../markdown/render.ts'
import type { Route } from '../routes/route.ts'

// A thread costs as much to start and warm up as some hundreds of documents do to render.
const MISSES_BEFORE_START = 20
const ROUTES_FOR_A_THREAD = 1000
const MOST_THREADS = 3
const BATCH_SIZE = 50
const BATCHES_WAITING = 4

/**
 * Fills the cache on other threads, from the last route backwards, while the build works forwards. The build never
 * waits for them and takes nothing from them but cache hits, so they cannot change its result.
 */
export class RenderAhead {
  readonly #kernel: HydeKernel
  readonly #routes: Route[]
  #workers?: Worker[]
  #done = 0

  constructor(kernel: HydeKernel) {
    this.#kernel = kernel
    this.#routes = kernel.routes().toArray()
  }

  /** Threads start only once it shows that the cache is cold. */
  reached(done: number): void {
    this.#done = done
    const { store } = this.#kernel.markdown
    if (this.#workers || store.misses < MISSES_BEFORE_START || store.misses < store.hits) return
    const worthwhile = Math.floor((this.#routes.length - done) / ROUTES_FOR_A_THREAD)
    const length = store.canBeFilledElsewhere ? Math.min(worthwhile, availableParallelism() - 1, MOST_THREADS) : 0
    this.#workers = Array.from({ length }, () => this.#start())
  }

  stop(): void {
    for (const worker of this.#workers ?? []) void worker.removeAllListeners('message').terminate()
  }

  #start(): Worker {
    const { config, views, markdown, cache } = this.#kernel
    const workerData = { allowHtml: config.markdown.allowHtml, parser: config.markdown.parser, words: views.words }
    const worker = new Worker(new URL('./markdown-worker.js', import.meta.url), { workerData, execArgv: [] })
    worker.on('error', () => {})
    worker.on('message', (results: [string, string][]) => {
      this.#send(worker)
      for (const [key, stored] of results) cache.write(key, stored)
      markdown.store.renderedElsewhere += results.length
    })
    for (let count = 0; count < BATCHES_WAITING; count++) this.#send(worker)
    return worker
  }

  #send(worker: Worker): void {
    const { markdown, cache } = this.#kernel
    const batch: [string, DocumentSource][] = []
    while (batch.length < BATCH_SIZE && this.#routes.length > this.#done + BATCH_SIZE) {
      const source = this.#routes.pop()?.page.markdown?.source
      const key = source && markdown.store.keyOf(source)
      if (key && !cache.has(key)) batch.push([key, { ...source, matter: undefined }])
    }
    if (batch.length > 0) worker.postMessage(batch)
  }
}
