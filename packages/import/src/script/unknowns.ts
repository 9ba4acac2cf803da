import type { Findings, Topic } from '../findings.ts'
import { isData } from '../source/data.ts'
import { Unknown } from './values.ts'

/** The `Unknown`s in a value, however deep. */
export function unknownsIn(value: unknown): Unknown[] {
  if (value instanceof Unknown) return [value]
  return Array.isArray(value) || isData(value) ? Object.values(value).flatMap(unknownsIn) : []
}

/** Reports what is missing from a value that a reader wanted. `what` names it, as in "the sidebar". */
export function reportUnknowns(findings: Findings, what: string, value: unknown, topic: Topic = 'setting'): void {
  for (const { place, code } of unknownsIn(value)) {
    const line = code.replace(/\s+/g, ' ')
    findings.add(topic, `Only running the site's code would give this part of ${what}, so it is left out.`, {
      ...place,
      value: line.length > 80 ? `${line.slice(0, 79)}…` : line,
      hint: 'Add it by hand, or write it out in the old site and import again.',
    })
  }
}
