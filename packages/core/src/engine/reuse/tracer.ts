import type { Context } from '../context.ts'
import type { HydePage } from '../pages/hyde-page.ts'

/** What code can ask of the site that may get another answer while the routes, front matter, config and code stay. */
export type Question =
  | 'body'
  | 'blank'
  | 'title'
  | 'excerpt'
  | 'front matter'
  | 'text'
  | 'bytes'
  | 'asset'
  | 'contents'
  | 'listing'
  | 'view'
  | 'git date'
  | 'linked file'
  | 'linked file at'
  | 'linked file moved from'
  | 'page assets'

/** What a render does besides giving its output. A build that reuses the output must still do it. */
const EFFECTS = ['warn', 'notice', 'publish', 'derive', 'keep in cache'] as const

export interface Step {
  kind: Question | (typeof EFFECTS)[number]
  subject: string | HydePage
  answer: string
}

/** What some work asked and did, in order. Work that many pages share, such as a menu, is a trace within theirs. */
export interface Trace {
  entries: Set<Step | Trace> | (Step | Trace)[]
  /** Set if the work depends on something that no step stands for. */
  whyNotReusable?: string
}

export type OpenTrace = Trace & { entries: Set<Step | Trace> }

export const isEffect = ({ kind }: Step): boolean => (EFFECTS as readonly string[]).includes(kind)

/** The steps of a trace and of those within it, or why they do not tell all that it depends on. */
export function stepsOf(trace: Trace): Step[] | string {
  const steps: Step[] = []
  const traces = new Set([trace])
  for (const { entries, whyNotReusable } of traces) {
    if (whyNotReusable !== undefined) return whyNotReusable
    for (const entry of entries) {
      if ('entries' in entry) traces.add(entry)
      else steps.push(entry)
    }
  }
  return steps
}

/** Notes each step in the trace of the running code: that of a page, of a shared result, or else of the whole site. */
export class Tracer {
  /** Equal steps are one object, so that a step which every page takes is stored and checked once. */
  readonly #steps = new Map<Step['kind'], Map<Step['subject'], Step>>()

  #round = 0

  constructor(private readonly context: Context) {}

  /** It is 0 in a build. A preview starts a round after the boot, and another after each edit that needs no new one. */
  get round(): number {
    return this.#round
  }

  /** Drops each memoized result that has read something, except those of the boot. */
  startRound(): void {
    this.#round++
  }

  newTrace(): OpenTrace {
    return { entries: new Set() }
  }

  note(kind: Step['kind'], subject: Step['subject'], answer = ''): void {
    const { trace } = this.context.current
    if (!trace) return
    let ofKind = this.#steps.get(kind)
    if (!ofKind) {
      ofKind = new Map()
      this.#steps.set(kind, ofKind)
    }
    let step = ofKind.get(subject)
    if (step?.answer !== answer) {
      step = { kind, subject, answer }
      ofKind.set(subject, step)
    }
    trace.entries.add(step)
  }

  preventReuse(reason: string): void {
    const { trace } = this.context.current
    if (trace) trace.whyNotReusable ??= reason
  }

  /** Makes the running code depend on all that another trace does. */
  include(shared: Trace): void {
    this.context.current.trace?.entries.add(shared)
  }

  record<T>(trace: OpenTrace | undefined, task: () => T): T {
    return this.context.run({ trace }, task)
  }

  untraced<T>(task: () => T): T {
    return this.record(undefined, task)
  }

  /** Runs `make` once, and again only if it throws. Each caller depends on all that it read. */
  memoize<T>(make: () => T): () => T {
    let trace: OpenTrace | undefined
    let made: { value: T; round: number } | undefined
    return () => {
      if (trace && made?.round && made.round !== this.#round) made = undefined
      if (!made) trace = this.newTrace()
      if (trace) this.include(trace)
      if (made) return made.value
      made = { value: this.record(trace, make), round: this.#round }
      // Most read nothing but front matter, and are asked for on every page.
      const isFinal = typeof (made.value as PromiseLike<unknown> | undefined)?.then !== 'function'
      if (isFinal && trace?.entries.size === 0 && trace.whyNotReusable === undefined) trace = undefined
      return made.value
    }
  }
}
