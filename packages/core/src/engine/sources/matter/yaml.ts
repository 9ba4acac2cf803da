import { type Document, isScalar, parseAllDocuments, visit, type YAMLError } from 'yaml'
import { isRecord } from '../../collection/dot-path.ts'
import { HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import { LIMITS } from '../limits.ts'
import { positionAt } from './locate.ts'
import { checkNesting, tooDeep } from './nesting.ts'

/** Says, of a dot path, whether its value is text even where it looks like a number: `title: 1.10`. */
export type IsTextKey = (path: string, value: number | boolean) => boolean

type Schema = 'core' | 'failsafe'

const HINTS: Readonly<Record<string, string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Put quotes around a value that holds ": ", and check the indentation.',
  TAB_AS_INDENT: 'Indent with spaces.',
  MISSING_CHAR: 'Close the quote or bracket, and write each entry as "key: value".',
  BAD_DQ_ESCAPE: 'Use single quotes around text that holds a backslash.',
}

/** Parses one YAML document; an empty one gives `null`. A fault is a `HydeError` with the file, line and column. */
export function parseYaml(text: string, file?: string): unknown {
  return readYaml(text, file)
}

export function readYaml(text: string, file: string | undefined, isTextKey?: IsTextKey): unknown {
  const value = readDocument(text, file, 'core')
  return isTextKey ? withTypedText(value, () => readYamlAsText(text, file), isTextKey) : value
}

/** Every scalar is the text that was typed. */
export const readYamlAsText = (text: string, file: string | undefined): unknown => readDocument(text, file, 'failsafe')

function readDocument(text: string, file: string | undefined, schema: Schema): unknown {
  const document = onlyDocument(text, file, schema)
  if (!document) return null
  checkUniqueKeys(document, text, file)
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

function onlyDocument(text: string, file: string | undefined, schema: Schema): Document | undefined {
  const documents = parseLeniently(text, schema)
  const error = firstError(documents)
  if (error) {
    if (/call stack/.test(error.message)) throw tooDeep(file)
    throw new HydeError(`Invalid YAML: ${error.message}.`, {
      file,
      ...positionAt(text, Math.min(error.pos[0], text.trimEnd().length)),
      hint:
        hintForHardSpace(text) ??
        HINTS[error.code] ??
        'Check the indentation, and put quotes around a value with special characters.',
    })
  }
  // A closing `---` opens a second document, but an empty one.
  const [first, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.type === 'PLAIN' && contents.source === ''),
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

/** It looks like a space, and is easily typed or pasted for one. */
export function hintForHardSpace(text: string): string | undefined {
  const at = text.search(/(?<=^[ -]*(?:[\w.-]+:)?)\u00a0/m)
  return at === -1
    ? undefined
    : `Line ${positionAt(text, at).line} has a no-break space. Type a plain space in its place.`
}

const parse = (text: string, schema: Schema): Document[] =>
  parseAllDocuments(text, { schema, prettyErrors: false, uniqueKeys: false, merge: true, logLevel: 'error' })

const firstError = (documents: Document[]): YAMLError | undefined => documents.flatMap(({ errors }) => errors)[0]

// HydePHP lets a quoted value go on without indentation. YAML reads it the same way once it is indented.
const QUOTED_VALUE =
  /^( *(?:- +)*)((?:[^\s"'#][^\n:]*: +)?)("(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')(?=[ \t]*(?:#.*)?$)/gm

/** Indents each quoted value that the parser stumbles in. If that is not all that is wrong, the first errors stand. */
function parseLeniently(text: string, schema: Schema): Document[] {
  const asTyped = parse(text, schema)
  let documents = asTyped
  let repaired = text
  for (let tries = 0, error = firstError(asTyped); error; error = firstError(documents)) {
    const [at] = error.pos
    const next = repaired.replace(QUOTED_VALUE, (whole, indent: string, key: string, value: string, start: number) =>
      at < start || at > start + whole.length
        ? whole
        : indent + key + value.replace(/\n */g, `\n ${' '.repeat(indent.length)}`),
    )
    if (next === repaired || ++tries > 100) return asTyped
    repaired = next
    documents = parse(repaired, schema)
  }
  return documents
}

/** The library's own check compares every key with every other, which is slow for ten thousand redirects. */
function checkUniqueKeys(document: Document, text: string, file: string | undefined): void {
  visit(document, {
    Map(_, map) {
      const seen = new Set<string>()
      for (const { key } of map.items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue
        if (seen.has(String(key.value))) {
          const place = positionAt(text, key.range?.[0] ?? 0)
          throw new HydeError('Invalid YAML: Map keys must be unique.', {
            file,
            ...place,
            value: key.value,
            hint: 'Remove one of the two.',
          })
        }
        seen.add(String(key.value))
      }
    },
  })
}

/** Puts the typed text in place of each number or boolean at a text key. `readAsText` is called only if there is one. */
export function withTypedText<T>(data: T, readAsText: () => unknown, isTextKey: IsTextKey): T {
  let typed: unknown
  const restore = (value: unknown, path: string, steps: (string | number)[]): unknown => {
    if ((typeof value === 'number' || typeof value === 'boolean') && isTextKey(path, value)) {
      typed ??= readAsText()
      return steps.reduce((holder: unknown, step) => Object(holder)[step], typed) ?? value
    }
    if (Array.isArray(value)) return value.map((item, index) => restore(item, path, [...steps, index]))
    if (!isRecord(value)) return value
    const entries = Object.entries(value)
    return Object.fromEntries(
      entries.map(([key, child]) => [key, restore(child, path ? `${path}.${key}` : key, [...steps, key])]),
    )
  }
  return restore(data, '', []) as T
}
