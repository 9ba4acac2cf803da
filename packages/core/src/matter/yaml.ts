import { type Document, isPair, isScalar, parseAllDocuments, visit, type YAMLError } from 'yaml'
import { HydeError, messageOf } from '../diagnostics/hyde-error.ts'
import { LIMITS } from '../files/limits.ts'
import { positionAt } from './locate.ts'
import { checkNesting, tooDeep } from './nesting.ts'

/** Says, of a dot path, whether its value is text even where it looks like a number: `title: 1.10`. */
export type IsTextKey = (path: string, value: number | boolean) => boolean

const HINTS: Readonly<Record<string, string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Put quotes around a value that holds ": ", and check the indentation.',
  DUPLICATE_KEY: 'Remove one of the two.',
  TAB_AS_INDENT: 'Indent with spaces.',
  MISSING_CHAR: 'Close the quote or bracket, and write each entry as "key: value".',
  BAD_DQ_ESCAPE: 'Use single quotes around text that holds a backslash.',
}

/** Parses one YAML document; an empty one gives `null`. A fault is a `HydeError` with the file, line and column. */
export function parseYaml(text: string, file?: string): unknown {
  return readYaml(text, file)
}

export function readYaml(text: string, file: string | undefined, isTextKey?: IsTextKey): unknown {
  const document = onlyDocument(text, file)
  if (!document) return null
  if (isTextKey) keepAsTyped(document, isTextKey)
  let value: unknown
  try {
    value = document.toJS({ maxAliasCount: LIMITS.yamlAliases })
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(file)
    const alias = /before the alias\): (.+)/.exec(messageOf(error))?.[1]
    throw new HydeError(`Invalid YAML: ${messageOf(error)}.`, {
      file,
      ...(alias ? positionAt(text, text.indexOf(`*${alias}`)) : {}),
      hint: alias ? 'Put quotes around a value that starts with *.' : `Use at most ${LIMITS.yamlAliases} aliases.`,
    })
  }
  checkNesting(value, file)
  return value
}

function onlyDocument(text: string, file: string | undefined): Document | undefined {
  let documents = parse(text)
  if (firstError(documents)) {
    const repaired = parse(indentQuotedLines(text))
    if (!firstError(repaired)) documents = repaired
  }
  const error = firstError(documents)
  if (error) {
    if (/call stack/.test(error.message)) throw tooDeep(file)
    throw new HydeError(`Invalid YAML: ${error.message}.`, {
      file,
      ...positionAt(text, Math.min(error.pos[0], text.trimEnd().length)),
      hint: HINTS[error.code] ?? 'Check the indentation, and put quotes around a value with special characters.',
    })
  }
  // A closing `---` opens a second document, but an empty one.
  const [first, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.source === ''),
  )
  if (second) {
    throw new HydeError('This file holds a second YAML document.', {
      file,
      line: positionAt(text, second.range?.[0] ?? 0).line,
      hint: 'Remove the --- line, or move what follows it to a file of its own.',
    })
  }
  return first
}

const parse = (text: string): Document[] =>
  parseAllDocuments(text, { prettyErrors: false, merge: true, logLevel: 'error' })

const firstError = (documents: Document[]): YAMLError | undefined => documents.flatMap(({ errors }) => errors)[0]

// HydePHP lets a quoted value go on without indentation. YAML reads it the same way once it is indented.
const QUOTED_VALUE = /^( *(?:- +)?)([^\s"'#][^\n:]*: +)("(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')(?=[ \t]*(?:#.*)?$)/gm

function indentQuotedLines(text: string): string {
  return text.replace(
    QUOTED_VALUE,
    (_, indent: string, key: string, value: string) =>
      indent + key + value.replaceAll('\n', `\n${' '.repeat(indent.length + 1)}`),
  )
}

function keepAsTyped(document: Document, isTextKey: IsTextKey): void {
  visit(document, {
    Scalar(role, scalar, ancestors) {
      if (role === 'key' || (typeof scalar.value !== 'number' && typeof scalar.value !== 'boolean')) return
      const path = ancestors.filter(isPair).map((pair) => String(pair.key))
      if (isTextKey(path.join('.'), scalar.value)) scalar.value = scalar.source
    },
  })
}
