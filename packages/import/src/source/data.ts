import { HydeError } from '@hyde/core'
import { parse as parseToml, TomlDate, TomlError } from 'smol-toml'
import { type Document, parseDocument, type Tags } from 'yaml'
import type { SourceFolder } from './source-folder.ts'

export type Data = Record<string, unknown>

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value))

// Configs are read from sites that we have never seen, so each value is taken only if it has the expected type.

export const asData = (value: unknown): Data => (isData(value) ? value : {})

/** A single value is a list of one. */
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value])

/** A number is text too. Blank text is none. */
export const asText = (value: unknown): string | undefined =>
  typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? String(value) : undefined

export const asTexts = (value: unknown): string[] => asList(value).flatMap((item) => asText(item) ?? [])

/** Lays `over` on `base`. Maps are merged, and anything else replaces. */
export function merged(base: Data, over: Data): Data {
  const entries = Object.entries(over).map(([key, value]): [string, unknown] => {
    const below = Object.hasOwn(base, key) ? base[key] : undefined
    return [key, isData(value) && isData(below) ? merged(below, value) : value]
  })
  return { ...base, ...Object.fromEntries(entries) }
}

/** As other generators read YAML: of a repeated key the last counts, `<<` merges, and an unknown tag is ignored. */
export const yamlDocument = (text: string, customTags: Tags = []): Document.Parsed =>
  parseDocument(text, { uniqueKeys: false, merge: true, logLevel: 'silent', prettyErrors: false, customTags })

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length

/** Throws with the line. Dates stay text, as they were typed. JSON is read as YAML, of which it is a part. */
export function parseData(text: string, format: 'yaml' | 'toml', file: string, customTags?: Tags): unknown {
  const refuse = (reason: string, line?: number): HydeError =>
    new HydeError(`This cannot be read as ${format.toUpperCase()}: ${reason}`, { file, line, hint: 'Correct it.' })
  try {
    if (format === 'toml') return plain(parseToml(text, { integersAsBigInt: 'asNeeded' }))
    const document = yamlDocument(text, customTags)
    const error = document.errors.find(({ code }) => !TOLERATED.includes(code))
    if (error) throw refuse(`${error.message}.`, lineAt(text, error.pos[0]))
    return document.toJS({ maxAliasCount: 10_000 })
  } catch (error) {
    if (error instanceof HydeError) throw error
    throw refuse((error as Error).message.split('\n')[0] ?? '', error instanceof TomlError ? error.line : undefined)
  }
}

/** The parsers of Ruby, Python and Go take these, and ours still finds the value that was meant. */
const TOLERATED = ['MULTIPLE_DOCS', 'TAG_RESOLVE_FAILED']

/** A `.toml`, `.yaml`, `.yml` or `.json` file. */
export function readData(source: SourceFolder, path: string, customTags?: Tags): unknown {
  return parseData(source.text(path), /\.toml$/i.test(path) ? 'toml' : 'yaml', path, customTags)
}

function plain(value: unknown): unknown {
  if (value instanceof TomlDate) return value.toISOString().replace('.000', '')
  if (typeof value === 'bigint') return String(value)
  if (Array.isArray(value)) return value.map(plain)
  return isData(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)])) : value
}
