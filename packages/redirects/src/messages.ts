import { nearest, type Route } from '@hyde/core'
import { type Faults, quoted } from './faults.ts'
import type { Entry } from './redirect.ts'
import { nameOf } from './source.ts'

export function reportObstacle({ source, locate }: Entry, route: Route, faults: Faults): void {
  const { outputPath, sourcePath } = route
  const harm = outputPath === source.file ? 'overwrite' : outputPath === source.twin ? 'shadow' : 'clash with'
  const origin = sourcePath ? `from ${sourcePath}` : 'a generated file'
  faults.error(`The redirect from ${quoted(source.path)} would ${harm} ${outputPath} (${origin}).`, {
    ...locate(),
    hint:
      harm === 'clash with'
        ? `It needs ${source.file}, and the two cannot exist side by side on every system. Remove one of them.`
        : 'Remove the redirect, or move the page if its URL is really an old one.',
  })
}

export function reportRival(entry: Entry, rival: Entry, faults: Faults): void {
  const { file, line } = rival.locate()
  const place = file ? ` in ${file}${line ? `:${line}` : ''}` : ''
  const both = `from ${quoted(entry.source.path)} and the one from ${quoted(rival.source.path)}${place}`
  faults.error(`The redirect ${both} differ, but both write ${entry.source.file}.`, {
    ...entry.locate(),
    hint: 'Remove one of them.',
  })
}

export function warnOfDeadEnd({ source, to, locate }: Entry, routeKeys: string[], faults: Faults): void {
  const meant = nearest(nameOf(String(to).replace(/[?#].*/s, '')), routeKeys)
  faults.warn(`The redirect from ${quoted(source.path)} leads to ${quoted(String(to))}, which does not exist.`, {
    ...locate(),
    hint: meant ? `Did you mean "/${meant}"?` : 'Run "hyde route:list" to see what does. Another site needs https://.',
  })
}
