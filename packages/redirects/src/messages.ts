import { type DiagnosticDetails, HydeError, type HydeKernel, nearest, type Route } from '@hyde/core'
import type { Entry } from './redirect.ts'
import { nameOf } from './source.ts'

/** A user's text in a message, where a line break must not start a line. */
export const quoted = (text: string): string => JSON.stringify(text)

/** `report` does not throw, so one run shows every bad redirect and not just the first. */
export function fail(kernel: HydeKernel, message: string, details: DiagnosticDetails): undefined {
  kernel.report(new HydeError(message, details))
}

export function reportLoop(kernel: HydeKernel, cycle: Entry[]): void {
  fail(kernel, `Redirects form a loop: ${cycle.map(({ source }) => quoted(source.path)).join(' -> ')}.`, {
    ...cycle[0]?.locate(),
    hint: 'Point one of them at a page that exists.',
  })
}

export function reportObstacle(kernel: HydeKernel, { source, locate }: Entry, route: Route): void {
  const { outputPath, sourcePath } = route
  const harm = outputPath === source.file ? 'overwrite' : outputPath === source.twin ? 'shadow' : 'clash with'
  const origin = sourcePath ? `from ${sourcePath}` : 'a generated file'
  fail(kernel, `The redirect from ${quoted(source.path)} would ${harm} ${outputPath} (${origin}).`, {
    ...locate(),
    hint:
      harm === 'clash with'
        ? `It needs ${source.file}, and the two cannot exist side by side on every system. Remove one of them.`
        : 'Remove the redirect, or move the page if its URL is really an old one.',
  })
}

export function reportRival(kernel: HydeKernel, entry: Entry, rival: Entry): void {
  const { file, line } = rival.locate()
  const place = file ? ` in ${file}${line ? `:${line}` : ''}` : ''
  const both = `from ${quoted(entry.source.path)} and the one from ${quoted(rival.source.path)}${place}`
  fail(kernel, `The redirect ${both} differ, but both write ${entry.source.file}.`, {
    ...entry.locate(),
    hint: 'Remove one of them.',
  })
}

export function warnOfDeadEnd(kernel: HydeKernel, { source, to, locate }: Entry, routeKeys: string[]): void {
  const meant = nearest(nameOf(String(to).replace(/[?#].*/s, '')), routeKeys)
  kernel.warn(`The redirect from ${quoted(source.path)} leads to ${quoted(String(to))}, which does not exist.`, {
    ...locate(),
    hint: meant ? `Did you mean "/${meant}"?` : 'Run "hyde route:list" to see what does. Another site needs https://.',
  })
}
