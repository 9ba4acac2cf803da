import { randomUUID } from 'node:crypto'
import { EventEmitter } from 'node:events'
import type { Diagnostic, KernelOptions } from '../api.ts'
import { report } from '../cli/report.ts'
import { headline } from '../engine/diagnostics/hyde-error.ts'
import type { Answer, Report, SiteState } from './protocol.ts'
import { SiteHost } from './site-host.ts'
import { initialWatchList } from './watch-list.ts'
import { Watcher } from './watcher.ts'

// Long enough for the steps of one save, or of one install, to count as one change.
const DEBOUNCE_MS = 10
const CODE_DEBOUNCE_MS = 80
const LOAD_TIMEOUT_MS = 10_000

/** Keeps the site in step with its files. It emits `change` whenever browsers should reload. */
export class Preview extends EventEmitter {
  /** Names the state of the sources. A page that was served under another is out of date. */
  version = randomUUID()
  /** The version before this one, if only style sheets have changed since. A page of it may do without a reload. */
  restyled?: string
  readonly #watcher: Watcher
  #host: SiteHost
  #loaded: Promise<SiteState>
  #pending?: { timer: NodeJS.Timeout; isCode: boolean; start(): void }
  #printed = { notices: new Set<string>(), warnings: new Set<string>(), errors: new Set<string>() }
  #lastLoad = 0
  /** What has changed since the last load began. It is missing if that is not known. */
  #changedPaths?: Set<string>

  constructor(private readonly options: KernelOptions & { root: string }) {
    super()
    this.setMaxListeners(0)
    this.#watcher = new Watcher(
      (isCode, path) => this.#changed(isCode, path),
      (message) => this.#printNew({ warnings: [{ message }] }),
    )
    this.#watcher.update(initialWatchList(options.root))
    this.#host = new SiteHost(options)
    this.#loaded = this.#load()
  }

  /** Waits until all changes seen so far are loaded. */
  async state(): Promise<SiteState> {
    for (;;) {
      const loading = this.#loaded
      const state = await loading
      if (loading === this.#loaded) return state
    }
  }

  async answer(pathname: string): Promise<Answer> {
    await this.state()
    const host = this.#host
    const answer = await host.answer(pathname)
    if (host !== this.#host) return this.answer(pathname)
    this.#printNew(answer)
    if (answer.watch) this.#watcher.update(answer.watch)
    return answer
  }

  close(): void {
    clearTimeout(this.#pending?.timer)
    this.#watcher.close()
    this.#host.stop()
  }

  #changed(isCode: boolean, path?: string): void {
    this.#changedPaths = path === undefined ? undefined : this.#changedPaths?.add(path)
    clearTimeout(this.#pending?.timer)
    let start = this.#pending?.start ?? ((): void => {})
    if (!this.#pending) this.#loaded = new Promise<void>((resolve) => (start = resolve)).then(() => this.#load())
    const needsProcess = isCode || this.#pending?.isCode === true
    const timer = setTimeout(() => this.#reload(needsProcess, start), needsProcess ? CODE_DEBOUNCE_MS : DEBOUNCE_MS)
    this.#pending = { timer, isCode: needsProcess, start }
  }

  #reload(needsProcess: boolean, start: () => void): void {
    this.#pending = undefined
    const isStuck = this.#host.isBusy && performance.now() - this.#lastLoad > LOAD_TIMEOUT_MS
    if (needsProcess || isStuck || !this.#host.isAlive) {
      this.#host.stop()
      this.#host = new SiteHost(this.options)
    }
    const paths = [...(this.#changedPaths ?? [''])]
    this.restyled = !needsProcess && paths.every((path) => /\.css$/i.test(path)) ? this.version : undefined
    start()
    this.version = randomUUID()
    this.emit('change')
  }

  async #load(): Promise<SiteState> {
    this.#lastLoad = performance.now()
    const host = this.#host
    const changed = this.#changedPaths && [...this.#changedPaths]
    this.#changedPaths = new Set()
    const state = await host.load(changed)
    if (host !== this.#host) return state
    this.#printed.errors.clear()
    this.#printNew(state)
    // A file that was saved while the site loaded, in a folder not yet watched, would be missed.
    if (state.watch && this.#watcher.update(state.watch)) this.#changed(false)
    return state
  }

  #printNew({ errors = [], warnings = [], notices = [] }: Partial<Report>): void {
    const unseen = (list: Diagnostic[], printed: Set<string>): Diagnostic[] =>
      list.filter((diagnostic) => !printed.has(headline(diagnostic)) && printed.add(headline(diagnostic)))
    const notes = notices.map((message) => ({ message }))
    for (const note of unseen(notes, this.#printed.notices)) report('note', note)
    for (const warning of unseen(warnings, this.#printed.warnings)) report('warning', warning)
    for (const error of unseen(errors, this.#printed.errors)) report('error', error)
  }
}
