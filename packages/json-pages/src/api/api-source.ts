import { type DiagnosticDetails, HydeError, type HydeKernel } from '@hyde/core'
import type { SourceConfig } from '../config.ts'
import type { JsonPage } from '../json-page.ts'
import { fetchReplies } from './fetch-replies.ts'
import { makePages } from './make-pages.ts'
import { Outage } from './outage.ts'
import type { SavedReplies, SourceStorage } from './saved-replies.ts'
import type { LastGood } from './state-file.ts'

/** A preview boots on every save. It leaves an API alone for 30 times as long as the last try took. */
const PREVIEW = { pauseFactor: 30, longestPause: 5 * 60_000, timeout: 3000 }

/** One entry of `jsonPages.sources`. It gives the API's pages, else the last good ones, else an error. */
export class ApiSource {
  readonly #kernel: HydeKernel
  readonly #config: SourceConfig
  readonly #index: number
  readonly #storage: SourceStorage

  constructor(kernel: HydeKernel, config: SourceConfig, index: number, saved: SavedReplies) {
    this.#kernel = kernel
    this.#config = config
    this.#index = index
    this.#storage = saved.storageOf(config)
  }

  async pages(): Promise<JsonPage[]> {
    try {
      const { lastGood, pause } = await this.#storage.file.read()
      const isPaused = this.#kernel.isPreview && pause !== undefined && Date.now() < pause.until
      return await (isPaused ? this.#useSaved(lastGood, pause.outage) : this.#ask(lastGood))
    } catch (thrown) {
      const named = HydeError.from(thrown).errors.map(
        ({ message, hint, cause }) => new HydeError(this.#label(message), { ...this.#place, hint, cause }),
      )
      throw HydeError.combine(named)
    }
  }

  async #ask(lastGood: LastGood | undefined): Promise<JsonPage[]> {
    const { isPreview } = this.#kernel
    const { file, spare } = this.#storage
    const config = { ...this.#config }
    if (isPreview) config.retries = 0
    if (isPreview && (lastGood ?? (await spare?.read()))) config.timeout = Math.min(config.timeout, PREVIEW.timeout)
    const started = Date.now()
    try {
      const replies = await fetchReplies(config, lastGood?.replies)
      const pause = isPreview ? { until: endOfPause(started) } : undefined
      // Pages first: only replies that make pages are good ones.
      const pages = await makePages(this.#kernel, config, replies)
      if (pages.length === 0) this.#warn('The API has no pages.', 'If it should have some, check the API and "map".')
      const fresh = { date: new Date().toISOString(), replies }
      await this.#save(file.write({ lastGood: fresh, pause }), spare?.write(fresh))
      return pages
    } catch (error) {
      if (!(error instanceof Outage)) throw error
      const pause = { until: endOfPause(started), outage: error.message }
      if (isPreview) await this.#save(file.write({ lastGood, pause }))
      // The token may change before the API is back, and a reply from an earlier version of Hyde has no copy yet.
      if (lastGood && spare && !(await spare.read())) await this.#save(spare.write(lastGood))
      return this.#useSaved(lastGood, error.message)
    }
  }

  async #useSaved(own: LastGood | undefined, outage?: string): Promise<JsonPage[]> {
    const lastGood = own ?? (await this.#storage.spare?.read())
    if (!lastGood) {
      throw new HydeError(`${outage} There is no earlier reply to use.`, {
        hint: 'Check the "url", and build again when the API is up. In CI, keep .hyde/json-pages between runs.',
      })
    }
    if (outage) {
      const when = `${lastGood.date.slice(0, 16).replace('T', ' ')} UTC${own ? '' : ', which was saved with another token'}`
      this.#warn(`${outage} Its pages are from the last good reply, of ${when}.`, 'Build again when the API is up.')
    }
    return makePages(this.#kernel, this.#config, lastGood.replies)
  }

  async #save(...writes: (Promise<void> | undefined)[]): Promise<void> {
    await Promise.all(writes).catch(({ code }: NodeJS.ErrnoException) => {
      this.#warn(`The reply could not be saved (${code}).`, 'Check that .hyde/json-pages is a folder you can write to.')
    })
  }

  #warn(message: string, hint: string): void {
    this.#kernel.warn(this.#label(message), { ...this.#place, hint })
  }

  /** By its place and host alone, since any other part of a URL can be a secret. */
  #label(message: string): string {
    return `jsonPages.sources.${this.#index} (${new URL(this.#config.url).host}): ${message}`
  }

  get #place(): DiagnosticDetails {
    return this.#kernel.locateConfig('jsonPages', 'sources', this.#index)
  }
}

function endOfPause(started: number): number {
  const now = Date.now()
  return now + Math.min((now - started) * PREVIEW.pauseFactor, PREVIEW.longestPause)
}
