import { isRecord } from '../collection/dot-path.ts'

export type KeyPath = readonly (string | number)[]
export type UnknownKey = { path: KeyPath; known: string[] }

/** The parts of a Valibot or Zod schema that tell its shape. Standard Schema itself has no way to ask. */
interface Shape {
  kind?: string
  type?: string
  entries?: Record<string, Shape>
  shape?: Record<string, Shape>
  wrapped?: Shape
  pipe?: Shape[] | unknown
  options?: Shape[]
  item?: Shape
  value?: Shape
  def?: { innerType?: Shape; element?: Shape; valueType?: Shape; in?: Shape }
}

/** The keys of `input` that a schema dropped because it does not know them. */
export function findUnknownKeys(input: unknown, output: unknown, schema: unknown, path: KeyPath): UnknownKey[] {
  const shape = unwrap(schema as Shape | undefined, input)
  const child = (key: string | number, childSchema: Shape | undefined): UnknownKey[] =>
    findUnknownKeys((input as never)[key], (output as never)?.[key], childSchema, [...path, key])

  if (Array.isArray(input)) return input.flatMap((_, index) => child(index, shape?.item ?? shape?.def?.element))
  if (!isRecord(input)) return []
  const entries = shape?.entries ?? shape?.shape
  const isOpaque = shape !== undefined && shape.kind !== 'schema' && shape.def === undefined
  // For a schema from another library, the keys of its result are the best guess at what it knows.
  const known = entries ? Object.keys(entries) : isOpaque && isRecord(output) ? Object.keys(output) : undefined
  return Object.keys(input).flatMap((key) => {
    const isKept = isRecord(output) && Object.hasOwn(output, key)
    if (known && !known.includes(key) && !isKept) return [{ path: [...path, key], known }]
    return child(key, isOpaque ? shape : (entries?.[key] ?? shape?.value ?? shape?.def?.valueType))
  })
}

function unwrap(shape: Shape | undefined, input: unknown): Shape | undefined {
  if (!shape || shape.entries || shape.shape) return shape
  const fits = (option: Shape): boolean => {
    const inner = unwrap(option, input)
    return Boolean(Array.isArray(input) ? (inner?.item ?? inner?.def?.element) : (inner?.entries ?? inner?.shape))
  }
  const laterSteps = Array.isArray(shape.pipe) ? (shape.pipe as Shape[]).slice(1) : []
  const choices = [...laterSteps, ...(Array.isArray(shape.options) ? shape.options : [])].filter(fits)
  const inner =
    shape.wrapped ?? shape.def?.innerType ?? shape.def?.in ?? (choices.length === 1 ? choices[0] : undefined)
  return inner ? unwrap(inner, input) : shape
}
