import type { Place } from '../../../findings.ts'
import { isFunction, type Scripts, unknownsIn } from '../../../script/index.ts'
import { type Data, isData } from '../../../source/data.ts'
import type { Site } from '../site.ts'

/** What the Vue syntax of one page is worked out with. */
export interface Template {
  site: Site
  scripts: Scripts
  scope: Data
  hasMath: boolean
}

export const INTERPOLATION = /\{\{((?:[^\n{]|\{(?!\{)|\n(?!\n)){1,2000}?)\}\}/g

export const valueIn = ({ scripts, scope }: Template, code: string, place: Place): unknown =>
  scripts.evaluate(code, place, scope)

export const isKnown = (value: unknown): boolean => !isFunction(value) && unknownsIn(value).length === 0

/** A value as Vue prints it, unless it is unknown. */
export function displayed(value: unknown): string | undefined {
  if (!isKnown(value)) return undefined
  return Array.isArray(value) || isData(value) ? JSON.stringify(value, undefined, 2) : String(value ?? '')
}

export function reportDynamic({ site }: Template, typed: string, place: Place): void {
  site.findings.add('content', 'Only Vue could work this out, so it is left out of the page.', {
    ...place,
    value: typed.replace(/\s+/g, ' ').slice(0, 80),
    hint: 'Write what it stood for, or make the page an Edge page.',
  })
}
