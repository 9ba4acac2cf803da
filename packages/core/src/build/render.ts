import { setImmediate } from 'node:timers/promises'
import { HydeError } from '../diagnostics/hyde-error.ts'
import { placeInStack } from '../diagnostics/stack.ts'
import { runInContext } from '../kernel/context.ts'
import type { HydeKernel } from '../kernel/kernel.ts'
import type { Route } from '../routes/route.ts'

const LONGEST_BLOCK_MS = 100

/** Compiles a route's page, as the current one. */
export function renderRoute(kernel: HydeKernel, route: Route): Promise<string | Uint8Array> {
  return runInContext(kernel, { route, pushed: new Map(), extension: undefined }, async () => {
    const { page } = route
    try {
      const output: unknown = await page.compile()
      if (typeof output === 'string' || output instanceof Uint8Array) return output
      throw new HydeError(`${page.pageClass.name} gave no contents for "${route.routeKey}".`, {
        value: output,
        hint: 'compile() must return text or bytes.',
      })
    } catch (error) {
      const place = error instanceof HydeError ? {} : placeInStack(error, kernel.root)
      const located = HydeError.from(error, { file: page.sourcePath, ...place })
      throw kernel.extensions.blame(located, kernel.pages().extensionOf(page))
    } finally {
      page.markdown?.release()
    }
  })
}

/** Runs `handle` for every route, past any that fail, and returns their errors. */
export async function forEachRoute(kernel: HydeKernel, handle: (route: Route) => unknown): Promise<HydeError[]> {
  const errors: HydeError[] = []
  let lastPause = performance.now()
  for (const route of kernel.routes()) {
    try {
      await handle(route)
    } catch (error) {
      if (error instanceof FatalError) throw HydeError.combine([...errors, error])
      errors.push(...HydeError.from(error).errors.map((fault) => withPage(fault, route)))
    }
    // Rendering never waits for anything, so timers and signals would get no turn.
    if (performance.now() - lastPause > LONGEST_BLOCK_MS) {
      await setImmediate()
      lastPause = performance.now()
    }
  }
  return errors
}

/** A fault that every further route would meet too, such as a full disk. */
export class FatalError extends HydeError {}

/** A fault in a shared view may come from one page's data, so the hint names the page. */
function withPage(error: HydeError, route: Route): HydeError {
  if (error.file !== undefined && error.file === route.sourcePath) return error
  const page = `It happened while rendering ${route.sourcePath ?? route.outputPath}.`
  if (!error.hint?.includes('It happened while')) error.hint = error.hint ? `${error.hint} ${page}` : page
  return error
}
