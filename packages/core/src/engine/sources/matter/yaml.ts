import type { YamlOptions } from 'vfile-matter'
import { isScalar, parseAllDocuments, visit, YAMLParseError } from 'yaml'
import { isRecord } from '../../collection/dot-path.ts'
import { warnRunningKernel } from '../../context.ts'
import { HydeError, messageOf } from '../../diagnostics/hyde-error.ts'
import { checkNesting, LIMITS, tooDeep } from '../limits.ts'
import { warnOfCutValues } from './cut-values.ts'
import { positionAt } from './locate.ts'
import { findTooDeep } from './yaml-depth.ts'

/** Says, of a dot path, whether its value is text even where it looks like a number: `title: 1.10`. */
export type IsTextKey = (path: string, value: number | boolean) => boolean

type YamlParser = (text: string, options: YamlOptions) => unknown
type YamlSource = { text: string; file?: string; parse?: YamlParser }

const OPTIONS = { prettyErrors: false, merge: true, logLevel: 'error', maxAliasCount: LIMITS.yamlAliases } as const
const HINTS: Readonly<Record<string, string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Put quotes around a value that holds ": ", and check the indentation.',
  DUPLICATE_KEY: 'Remove one of the two.',
  MULTIPLE_DOCS: 'Remove the --- line, or move what follows it to a file of its own.',
  TAB_AS_INDENT: 'Indent with spaces.',
  MISSING_CHAR: 'Close the quote or bracket, and write each entry as "key: value".',
  BAD_DQ_ESCAPE: 'Use single quotes around text that holds a backslash.',
}

/** Parses one YAML document; an empty one gives `null`. A fault is a `HydeError` with the file, line and column. */
export function parseYaml(text: string, file?: string): unknown {
  return readYamlFile(text, file)
}

export function readYamlFile(text: string, file?: string, isTextKey?: IsTextKey): unknown {
  const data = readYaml(text, file, isTextKey)
  warnOfCutValues(text, file, warnRunningKernel)
  return data
}

export function readYaml(text: string, file?: string, isTextKey?: IsTextKey, parse: YamlParser = parseFile): unknown {
  const deepAt = findTooDeep(text)
  if (deepAt !== undefined) throw tooDeep(file, positionAt(text, deepAt).line)
  const data = parseLeniently(text, file, (yaml) => parse(yaml, OPTIONS))
  checkNesting(data, file)
  return isTextKey ? withTypedText(data, { text, file, parse }, isTextKey) : data
}

/** Puts the typed text in place of each number or boolean at a text key. Only then is the YAML parsed again. */
export function withTypedText<T>(data: T, { text, file, parse = parseFile }: YamlSource, isTextKey: IsTextKey): T {
  let typed: unknown
  const restore = (value: unknown, path: string, steps: (string | number)[]): unknown => {
    if ((typeof value === 'number' || typeof value === 'boolean') && isTextKey(path, value)) {
      typed ??= parseLeniently(text, file, (yaml) => parse(yaml, { ...OPTIONS, schema: 'failsafe' }))
      return steps.reduce((holder: unknown, step) => Object(holder)[step], typed) ?? value
    }
    if (Array.isArray(value)) return value.map((item, index) => restore(item, path, [...steps, index]))
    if (!isRecord(value)) return value
    const restored = (key: string): unknown => restore(value[key], path ? `${path}.${key}` : key, [...steps, key])
    return Object.fromEntries(Object.keys(value).map((key) => [key, restored(key)]))
  }
  return restore(data, '', []) as T
}

// HydePHP lets a quoted value go on without indentation. YAML reads it the same way once it is indented.
const QUOTED_VALUE =
  /^( *(?:- +)*)((?:[^\s"'#][^\n:]*: +)?)("(?:[^"\\]|\\[\s\S])*"|'(?:[^']|'')*')(?=[ \t]*(?:#.*)?$)/gm

/** Indents each quoted value that the parser fails in. If that is not all that is wrong, the first error stands. */
function parseLeniently(text: string, file: string | undefined, parse: (text: string) => unknown): unknown {
  let firstError: unknown
  for (let repaired = text, tries = 0; ; tries++) {
    try {
      return parse(repaired)
    } catch (error) {
      firstError ??= error
      const at = error instanceof YAMLParseError ? error.pos[0] : -1
      const next = repaired.replace(QUOTED_VALUE, (whole, indent: string, key: string, value: string, start: number) =>
        at < start || at > start + whole.length
          ? whole
          : indent + key + value.replace(/\n */g, `\n ${' '.repeat(indent.length)}`),
      )
      if (next === repaired || tries > 100) throw explain(firstError, text, file)
      repaired = next
    }
  }
}

function parseFile(text: string, options: YamlOptions): unknown {
  // The library's check for unique keys compares each with every other, which is slow for ten thousand redirects.
  const documents = parseAllDocuments(text, { ...options, uniqueKeys: false })
  for (const { errors } of documents) if (errors[0]) throw errors[0]
  // A closing `---` opens a second document, but an empty one.
  const [first, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.type === 'PLAIN' && contents.source === ''),
  )
  if (second) throw new YAMLParseError([second.range[0], 0], 'MULTIPLE_DOCS', 'This file holds a second YAML document')
  if (!first) return null
  visit(first, {
    Map(_, { items }) {
      const seen = new Set<string>()
      for (const { key } of items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue
        if (seen.has(String(key.value)))
          throw new YAMLParseError([key.range?.[0] ?? 0, 0], 'DUPLICATE_KEY', 'Map keys must be unique')
        seen.add(String(key.value))
      }
    },
  })
  return first.toJS(options)
}

function explain(error: unknown, text: string, file: string | undefined): HydeError {
  // A merge key can lead back to its own map.
  if (/call stack/.test(messageOf(error))) return tooDeep(file)
  const message = `Invalid YAML: ${messageOf(error)}.`
  if (error instanceof YAMLParseError) {
    const otherwise = 'Check the indentation, and put quotes around a value with special characters.'
    const place = positionAt(text, Math.min(error.pos[0], text.trimEnd().length))
    return new HydeError(message, { file, ...place, hint: hintForNoBreakSpace(text) ?? HINTS[error.code] ?? otherwise })
  }
  const alias = /before the alias\): (.+)/.exec(message)?.[1]
  const hint = alias ? 'Put quotes around a value that starts with *.' : `Use at most ${LIMITS.yamlAliases} aliases.`
  return new HydeError(message, { file, ...(alias && positionAt(text, text.indexOf(`*${alias}`))), hint })
}

/** A no-break space looks like a space, and is easily typed or pasted for one. */
export function hintForNoBreakSpace(text: string): string | undefined {
  const at = text.search(/(?<=^[ -]*(?:[\w.-]+:)?)\u00a0/m)
  if (at === -1) return undefined
  return `Line ${positionAt(text, at).line} has a no-break space. Type a plain space in its place.`
}
