import { setImmediate } from 'node:timers/promises'
import { FatalError, HydeError } from '../diagnostics/hyde-error.ts'
import type { Needs } from '../kernel/parts.ts'
import type { Route } from '../routes/route.ts'
import { placeInStack } from '../sources/stack.ts'
import { type DocumentCopies, withUniqueIds } from './unique-ids.ts'

const YIELD_INTERVAL_MS = 10

/** Turns routes into the contents of their files. */
export class Renderer {
  constructor(
    private readonly needs: Needs<
      'context' | 'extensions' | 'pageAssets' | 'pages' | 'routes' | 'project' | 'transforms'
    >,
  ) {}

  async render(route: Route): Promise<string | Uint8Array> {
    const { context, extensions, pages, project, transforms } = this.needs
    const { page } = route
    const running = { route, scope: route.scope, linked: new Map<string, Route>(), extension: undefined }
    try {
      const compile = (copies?: DocumentCopies): Promise<string | Uint8Array> => this.#compile(running, copies)
      const output = await (route.isHtml ? withUniqueIds(compile) : compile())
      if (!transforms.applyTo(route)) return output
      return await context.run({ ...running, copies: undefined, usedAssets: undefined }, () =>
        transforms.run(output, route),
      )
    } catch (error) {
      const place = error instanceof HydeError ? {} : placeInStack(error, project.root)
      throw extensions.blame(HydeError.from(error, { file: page.sourcePath, ...place }), pages.extensionOf(page))
    } finally {
      page.markdown?.release()
    }
  }

  /** Runs `handle` for every route, past any that fail, and returns their errors. */
  async forEachRoute(handle: (route: Route) => unknown): Promise<HydeError[]> {
    const errors: HydeError[] = []
    let lastPause = performance.now()
    for (const route of this.needs.routes) {
      try {
        await handle(route)
      } catch (error) {
        if (error instanceof FatalError) throw HydeError.combine([...errors, error])
        errors.push(...HydeError.from(error).errors.map((fault) => withPage(fault, route)))
      }
      // Rendering never waits for anything, so timers, signals, threads and pipes would get no turn.
      if (performance.now() - lastPause > YIELD_INTERVAL_MS) {
        await setImmediate()
        lastPause = performance.now()
      }
    }
    return errors
  }

  async #compile(shared: { route: Route }, copies?: DocumentCopies): Promise<string | Uint8Array> {
    const { route } = shared
    const { page, routeKey } = route
    const running = { ...shared, copies, pushed: new Map(), usedAssets: new Set<string>() }
    const output: unknown = await this.needs.context.run(running, () => page.compile())
    if (typeof output === 'string' && route.isHtml && running.usedAssets.size > 0)
      return this.needs.pageAssets.insert(output, running.usedAssets, route)
    if (typeof output === 'string' || output instanceof Uint8Array) return output
    throw new HydeError(`${page.pageClass.name} gave no contents for "${routeKey}".`, {
      value: output,
      hint: 'compile() must return text or bytes.',
    })
  }
}

/** A fault in a shared view may come from one page's data, so the hint names the page. */
function withPage(error: HydeError, route: Route): HydeError {
  if (error.file !== undefined && error.file === route.sourcePath) return error
  const page = `It happened while rendering ${route.sourcePath ?? route.outputPath}.`
  if (!error.hint?.includes('It happened while')) error.hint = error.hint ? `${error.hint} ${page}` : page
  return error
}
