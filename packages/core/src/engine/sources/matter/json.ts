import { createRequire } from 'node:module'
import type * as Jsonc from 'jsonc-parser'
import { HydeError } from '../../diagnostics/hyde-error.ts'
import { checkNesting, tooDeep } from '../limits.ts'
import { positionAt } from './locate.ts'

/** Parses strict JSON. A fault is a `HydeError` with the file, line and column. */
export function parseJson(text: string, file?: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    // The engine's own error has no line, and quotes text that may be secret.
    throw explain(text, file)
  }
  checkNesting(value, file)
  return value
}

function explain(text: string, file: string | undefined): HydeError {
  if (text.trim() === '') {
    return new HydeError('Invalid JSON: the file is empty.', { file, line: 1, hint: 'Write {} in it, or delete it.' })
  }
  const { parseTree, printParseErrorCode } = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc
  const errors: Jsonc.ParseError[] = []
  try {
    parseTree(text, errors, { disallowComments: true })
  } catch {
    return tooDeep(file)
  }
  const [first] = errors
  const code = first ? printParseErrorCode(first.error) : 'InvalidCharacter'
  const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase()
  const hint =
    'JSON needs straight double quotes around keys and text, and allows no comment and no comma after the last item.'
  return new HydeError(`Invalid JSON: ${cause}.`, { file, ...positionAt(text, first?.offset ?? 0), hint })
}
