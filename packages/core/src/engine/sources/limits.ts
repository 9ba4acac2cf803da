import { HydeError } from '../diagnostics/hyde-error.ts'

/** Bounds that no real file comes near. Past them, a parser would hang or overflow its stack. */
export const LIMITS = {
  textFileBytes: 32 * 1024 * 1024,
  /** Of quotes, lists and brackets in Markdown, of values in YAML and JSON, and of views inside views. */
  nestingDepth: 200,
  yamlAliases: 10_000,
} as const

export function tooDeep(file: string | undefined, line?: number): HydeError {
  const hint = 'Flatten it. In Markdown, put such text in a code block.'
  return new HydeError(`This file nests more than ${LIMITS.nestingDepth} levels deep.`, { file, line, hint })
}

// Aliases can make a few lines stand for more values than memory holds.
const MAX_VALUES = 20_000_000

/** Refuses data that is too deep, contains itself, or is too large once its aliases are followed. */
export function checkNesting(data: unknown, file: string | undefined): void {
  let count = 0
  const visit = (value: unknown, depth: number): void => {
    if (++count > MAX_VALUES) {
      throw new HydeError(`The aliases in this file expand to more than ${MAX_VALUES} values.`, { file })
    }
    if (typeof value !== 'object' || value === null) return
    if (depth > LIMITS.nestingDepth) throw tooDeep(file)
    for (const child of Object.values(value)) visit(child, depth + 1)
  }
  visit(data, 1)
}
