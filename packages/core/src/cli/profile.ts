import type { HydeKernel } from '../kernel/kernel.ts'
import { table } from './table.ts'

/** Where a build's time went. */
export function profileOf({ timings, markdown }: HydeKernel): string {
  const section = (title: string, times: Iterable<[string, number]>): string =>
    `${title}:\n${table(
      [...times].map(([name, time]) => [name, `${time.toFixed(1).padStart(9)} ms`]),
      '  ',
    )}`
  const inPhases = [...timings.phases.values()].reduce((sum, time) => sum + time, 0)
  const { obstacle, hits, misses, renderedElsewhere } = markdown.store
  const cache = obstacle
    ? `not cached, because ${obstacle}`
    : `${hits} read from the cache${renderedElsewhere > 0 ? `, to which other threads added ${renderedElsewhere}` : ''}`
  return [
    section('By phase', [['start-up', performance.now() - inPhases], ...timings.phases]),
    section(
      'By extension (hooks, slots, tasks and plugins)',
      [...timings.extensions].sort((a, b) => b[1] - a[1]),
    ),
    `Markdown: ${misses} rendered with the ${markdown.parser} parser, ${cache}.`,
  ].join('\n')
}
