import type { SourceConfig } from '../config.ts'
import { type LastGood, StateFile } from './state-file.ts'
import { redact, splitTokens } from './tokens.ts'

/**
 * The last good reply once more, for a run whose token has changed. It must open without a token, so it holds no
 * address or ETag, and its bodies have the tokens removed.
 */
export class SpareCopy {
  /** A preview often has a token that shows drafts, so it has a file that no build reads. */
  readonly files: { readonly build: StateFile; readonly preview: StateFile }
  readonly #tokens: string[]
  readonly #isPreview: boolean

  constructor(directory: string, source: SourceConfig, isPreview: boolean) {
    const { request, tokens } = splitTokens(source)
    const fileFor = (use: string): StateFile => new StateFile(directory, request, [source.outputDirectory ?? '', use])
    this.files = { build: fileFor('build'), preview: fileFor('preview') }
    this.#tokens = tokens
    this.#isPreview = isPreview
  }

  /** A source without a token has no use for a copy. */
  get isNeeded(): boolean {
    return this.#tokens.length > 0
  }

  async read(): Promise<LastGood | undefined> {
    const { lastGood: built } = await this.files.build.read()
    const previewed = this.#isPreview ? (await this.files.preview.read()).lastGood : undefined
    return previewed && (!built || previewed.date >= built.date) ? previewed : built
  }

  async write({ date, replies }: LastGood): Promise<void> {
    const bodies = replies.map(({ body }) => ({ body: body && redact(body, this.#tokens) }))
    await this.files[this.#isPreview ? 'preview' : 'build'].write({ lastGood: { date, replies: bodies } })
  }
}
