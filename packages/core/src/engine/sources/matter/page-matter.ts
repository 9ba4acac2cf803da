import { isRecord } from '../../collection/dot-path.ts'
import type { IsTextKey } from './yaml.ts'

const KEYS = 'title description excerpt category tags date draft author image canonicalUrl layout navigation sitemap'
const KNOWN_KEYS: ReadonlyMap<string, string> = new Map(KEYS.split(' ').map((key) => [key.toLowerCase(), key]))

const TEXT_KEY =
  /^(title|description|excerpt|category|tags|date|canonicalUrl|layout|guid|navigation\.(label|title|group|category))$/i
const PERSON_OR_IMAGE = /^(author|image)(\.|$)/i

export const isPageTextKey: IsTextKey = (path, value) =>
  TEXT_KEY.test(path) || (value !== false && PERSON_OR_IMAGE.test(path))

/** Nests dotted keys, merging them with the nested form, and gives known keys their usual letter case. */
export function normalizePageMatter(data: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const result: Record<string, unknown> = {}
  for (const key of Object.keys(data)) {
    const [first = '', ...rest] = /^[^.\s]+(\.[^.\s]+){1,20}$/.test(key) ? key.split('.') : [key]
    const known = KNOWN_KEYS.get(first.toLowerCase())
    const name = known !== undefined && !Object.hasOwn(data, known) ? known : first
    // `a: 1` beside `a.b: 2` cannot nest, and neither may be lost.
    const cannotNest = rest.length > 0 && Object.hasOwn(data, name) && data[name] !== null && !isRecord(data[name])
    const nested = rest.reduceRight((value, part) => ({ [part]: value }), data[key])
    mergeInto(result, cannotNest ? key : name, cannotNest ? data[key] : nested)
  }
  return result
}

function mergeInto(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') return
  const existing = Object.hasOwn(target, key) ? target[key] : undefined
  if (isRecord(existing) && isRecord(value)) {
    const merged = { ...existing }
    for (const [name, child] of Object.entries(value)) mergeInto(merged, name, child)
    target[key] = merged
  } else {
    target[key] = value ?? existing ?? value
  }
}
