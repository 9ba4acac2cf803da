import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isRecord } from '../collection/dot-path.ts'

type Result = StandardSchemaV1.Result<unknown>
type Reading = (value: unknown) => unknown

const asBoolean: Reading = (value) => {
  const word = String(value).trim()
  return /^(true|yes|on|1)$/i.test(word) ? true : /^(false|no|off|0)$/i.test(word) ? false : value
}
const asNumber: Reading = (value) =>
  typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : value
const asText: Reading = (value) => (Number.isSafeInteger(value) ? String(value) : value)

export const keysOf = ({ path = [] }: StandardSchemaV1.Issue): string[] =>
  path.map((step) => String(typeof step === 'object' ? step.key : step))

/**
 * Validates config as front matter is read: `"true"` may be a boolean and `"5"` a number. Only a value that the schema
 * refuses is read in another way, and only if the schema takes the result, so this works with any Standard Schema.
 */
export async function validateLoosely(typed: unknown, schema: StandardSchemaV1): Promise<Result> {
  const { validate } = schema['~standard']
  let input = typed
  let result = await validate(input)
  for (const reading of [asNumber, asBoolean, asText]) {
    if (!result.issues) break
    const refused = result.issues.map(keysOf)
    const tried = await validate(readAt(input, refused, reading))
    // A number that is out of range is still refused, so the error is about the value as typed.
    const stillRefused = new Set(tried.issues?.map((issue) => keysOf(issue).join('\0')))
    const mended = refused.filter((path) => !stillRefused.has(path.join('\0')))
    if (mended.length === 0) continue
    input = readAt(input, mended, reading)
    result = await validate(input)
  }
  return result
}

/** Reads anew each scalar at one of the paths. */
function readAt(value: unknown, paths: readonly string[][], reading: Reading): unknown {
  if (paths.length === 0) return value
  const child = (key: string, item: unknown): unknown =>
    readAt(
      item,
      paths.flatMap(([first, ...rest]) => (first === key ? [rest] : [])),
      reading,
    )
  if (Array.isArray(value)) return value.map((item, index) => child(String(index), item))
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, child(key, item)]))
  return paths.some((path) => path.length === 0) ? reading(value) : value
}
