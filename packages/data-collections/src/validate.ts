import { HydeError, locateKey } from '@hyde/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Parsed } from './formats.ts'

export const isSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as Partial<StandardSchemaV1> | null | undefined)?.['~standard']?.validate === 'function'

/** What a schema makes of a file's data. Each fault is an error with the file, line and field. */
export function validate(schema: StandardSchemaV1, parsed: Parsed, file: string): unknown {
  // Every reader shares the data, and a transform may change what it is given.
  const result = schema['~standard'].validate(structuredClone(parsed.data))
  if (result instanceof Promise) {
    result.catch(() => {})
    // Zod answers with a promise when a transform throws, too.
    throw new HydeError('The schema is asynchronous, or one of its functions threw.', {
      file,
      hint: 'Collections are read without await. Use checks and transforms that return at once.',
    })
  }
  if (!result.issues) return result.value
  throw HydeError.combine(Array.from(result.issues, (issue) => explain(issue, parsed, file)))
}

function explain({ message, path = [] }: StandardSchemaV1.Issue, parsed: Parsed, file: string): HydeError {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
  const value = keys.reduce<unknown>((holder, key) => Object(holder)[key], parsed.data)
  const isMissing = value === undefined
  const subject = keys.length === 0 ? 'This entry' : `The field "${keys.join('.')}"`
  return new HydeError(`${subject} ${isMissing ? 'is missing' : 'is not valid'}. ${message.replace(/\.$/, '')}.`, {
    file,
    ...(locateKey(parsed.dataText, keys) ?? { line: 1 }),
    value: keys.length === 0 ? undefined : value,
    hint: isMissing ? 'Add it, or make it optional in the schema.' : "Correct it, or change the collection's schema.",
  })
}
