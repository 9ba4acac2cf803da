import type { Needs } from '../kernel/parts.ts'
import { FilePage } from '../pages/file-page.ts'
import type { HydePage } from '../pages/hyde-page.ts'
import { answerOf } from '../routes/linked-files/linked-files.ts'
import { hashOf } from '../sources/hash.ts'
import { hashOfListing, hashOfText } from '../sources/project.ts'
import type { Step, Trace } from './tracer.ts'

export type ReplayNeeds = Needs<
  | 'cache'
  | 'derivedFiles'
  | 'diagnostics'
  | 'fileHashes'
  | 'history'
  | 'linkedFiles'
  | 'pageAssets'
  | 'project'
  | 'routes'
  | 'views'
>

type Replayers = Record<Step['kind'], (subject: string) => unknown>

/** Takes the steps of an earlier build's traces again, to see whether they get the same answers. */
export class Replay {
  readonly #replayers: Replayers
  readonly #verdicts = new Map<Step | Trace, boolean>()

  constructor(needs: ReplayNeeds) {
    this.#replayers = replayersFor(needs)
  }

  /**
   * It stops at the first answer that differs. Up to there a new render would take the very same steps, so no warning is
   * given and no file is published that the render would not give and publish too.
   */
  holds(trace: Trace): boolean {
    for (const entry of trace.entries) {
      let verdict = this.#verdicts.get(entry)
      if (verdict === undefined) {
        verdict = 'entries' in entry ? this.holds(entry) : this.#getsSameAnswer(entry)
        this.#verdicts.set(entry, verdict)
      }
      if (!verdict) return false
    }
    return true
  }

  #getsSameAnswer({ kind, subject, answer }: Step): boolean {
    try {
      return (this.#replayers[kind](subject as string) ?? '') === answer
    } catch {
      // The render meets this fault too, and reports it.
      return false
    }
  }
}

function replayersFor(needs: ReplayNeeds): Replayers {
  const { cache, derivedFiles, diagnostics, fileHashes, history, linkedFiles, pageAssets, project, routes, views } =
    needs
  // A stored step names a page by its output path, and has the hash of the page's text.
  const ofPage = (read: (page: HydePage) => string | undefined) => (outputPath: string) => {
    const route = routes.findByOutputPath(outputPath)
    return route ? hashOf(read(route.page) ?? '') : false
  }
  return {
    body: ofPage((page) => page.body),
    blank: ofPage((page) => String(page.markdown?.isBlank)),
    title: ofPage((page) => page.markdown?.title),
    excerpt: ofPage((page) => page.markdown?.excerpt),
    // Pages are read and made at boot. Those of a view are not followed.
    'front matter': () => false,
    contents: () => false,
    text: (path) => hashOfText(project.readIfPresent(path)),
    bytes: (path) => fileHashes.of(path),
    asset(outputPath) {
      const page = routes.findByOutputPath(outputPath)?.page
      return page instanceof FilePage && page.hash()
    },
    listing: (request) => hashOfListing(project.listFiles(...(JSON.parse(request) as [string]))),
    view: (name) => views.finder.find(name),
    'git date': (path) => history.dateOf(path)?.toISOString(),
    'linked file': (path) => answerOf(linkedFiles.find(path)),
    'linked file at': (path) => answerOf(linkedFiles.findAt(path)),
    'linked file moved from': (path) => answerOf(linkedFiles.findMovedFrom(path)),
    'page assets': (name) => pageAssets.publish(name).version,
    warn(json) {
      const { message, ...details } = JSON.parse(json)
      diagnostics.warn(message, details)
    },
    notice: (message) => diagnostics.notice(message),
    publish: (path) => answerOf(linkedFiles.markAsLinked(linkedFiles.find(path))),
    derive: (request) => void derivedFiles.publish(request),
    'keep in cache': (key) => cache.keep(key),
  }
}
