import type { Needs } from '../kernel/parts.ts'
import type { Stage } from '../output/stage.ts'
import type { Route } from '../routes/route.ts'
import { Replay, type ReplayNeeds } from './replay.ts'
import { type SiteKeyNeeds, siteKeyOf } from './site-key.ts'
import { readTraces, type TracedOutput, TraceWriter } from './stored-traces.ts'

type ReuseNeeds = ReplayNeeds & SiteKeyNeeds & Needs<'renderer' | 'tracer'>

/** Renders a route into the stage, unless the output already holds what the render would give. */
export class PageReuse {
  rendered = 0
  reused = 0
  /** How many were rendered only because their file was gone or changed, as by a minifier. */
  changedInOutput = 0
  /** Why no page is reused in this build, if that is so. */
  whyNone: string | undefined = 'this build did not ask for it'
  /** Why some pages are rendered in every build, with how many for each reason. */
  readonly whyAlwaysRendered = new Map<string, number>()
  readonly #replay: Replay
  readonly #traces = new Map<string, TracedOutput>()
  #earlier = new Map<string, TracedOutput>()
  #siteKey?: string
  #hasNewTraces = false

  constructor(private readonly needs: ReuseNeeds) {
    this.#replay = new Replay(needs)
  }

  /** Reads the traces of the last build, which hold only for a site with the same key. */
  start(): void {
    const found = siteKeyOf(this.needs)
    this.whyNone = 'whyNone' in found ? found.whyNone : undefined
    if ('whyNone' in found) return
    this.#siteKey = found.key
    const stored = this.needs.cache.read(this.#cacheKey)
    if (stored?.startsWith(found.key)) this.#earlier = readTraces(stored.slice(found.key.length))
    else if (stored)
      this.whyNone =
        'the code, the config, front matter, the list of files or what an extension read at boot has changed'
  }

  async renderInto(stage: Stage, route: Route): Promise<void> {
    if (this.#reuse(stage, route)) return
    const { renderer, tracer } = this.needs
    const trace = this.#siteKey === undefined ? undefined : tracer.newTrace()
    const hash = stage.add(route.outputPath, await tracer.record(trace, () => renderer.render(route)))
    if (!route.isAsset) this.rendered++
    this.#hasNewTraces = true
    // A list takes less room than a set.
    if (trace) this.#traces.set(route.outputPath, { hash, trace: { ...trace, entries: [...trace.entries] } })
  }

  save(): void {
    if (this.#siteKey === undefined || !this.#hasNewTraces) return
    const { cache, routes } = this.needs
    const writer = new TraceWriter(new Map(routes.toArray().map(({ page, outputPath }) => [page, outputPath])))
    for (const [path, output] of this.#traces) {
      const why = writer.add(path, output)
      if (why !== undefined) this.whyAlwaysRendered.set(why, (this.whyAlwaysRendered.get(why) ?? 0) + 1)
    }
    cache.write(this.#cacheKey, `${this.#siteKey}${writer}`)
  }

  #reuse(stage: Stage, { outputPath, isAsset }: Route): boolean {
    const earlier = this.#earlier.get(outputPath)
    if (!earlier || !this.needs.tracer.untraced(() => this.#replay.holds(earlier.trace))) return false
    if (!stage.keep(outputPath, earlier.hash)) {
      if (!isAsset) this.changedInOutput++
      return false
    }
    this.#traces.set(outputPath, earlier)
    if (!isAsset) this.reused++
    return true
  }

  get #cacheKey(): string {
    return this.needs.cache.keyOf('traces')
  }
}
