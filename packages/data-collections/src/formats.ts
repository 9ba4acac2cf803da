import { FrontMatter, HydeError, MarkdownDocument, parseJson, parseYaml } from '@hyde/core'

/** One file, parsed. */
export interface Parsed {
  /** What a schema checks. */
  data: unknown
  /** The part of the file that holds the data, for the line of a fault. */
  dataText: string
  /** Makes the entry, of `data` or of what a schema made of it. */
  toEntry(data: unknown): unknown
}

export interface Format {
  /** The method of `DataCollections` that reads it. */
  name: 'markdown' | 'yaml' | 'json'
  label: string
  ending: RegExp
  parse(text: string, file: string): Parsed
}

const MATTER = /^\s*(---|\+\+\+) ?\w*[^\S\n]*(?=\n)[\s\S]*?(?=\n\1[^\S\n]*(?:\n|$))/

export const MARKDOWN: Format = {
  name: 'markdown',
  label: 'Markdown',
  ending: /\.md$/i,
  parse(text, file) {
    if (text.trim() === '') throw empty(file, 'Write some text or front matter in it, or delete it.')
    const document = MarkdownDocument.parse(text, { sourcePath: file })
    return {
      data: document.matter.toJSON(),
      dataText: MATTER.exec(text)?.[0] ?? '',
      toEntry(checked) {
        if (hasKeys(checked)) return document.withMatter(checked)
        throw new HydeError('The schema did not give a set of keys and values, which front matter must be.', {
          file,
          value: checked,
          hint: 'Return an object from its transform.',
        })
      },
    }
  },
}

export const YAML: Format = {
  name: 'yaml',
  label: 'YAML',
  ending: /\.ya?ml$/i,
  parse(text, file) {
    const data = parseYaml(text, file)
    if (data === null) throw empty(file, 'Write "key: value" lines in it, or delete it.')
    if (typeof data !== 'object') {
      throw new HydeError('This file is not a set of keys and values.', {
        file,
        line: text.split('\n').findIndex((line) => !/^\s*(#|---\s*$|$)/.test(line)) + 1,
        value: data,
        hint: 'Write each field as "key: value", with a space after the colon.',
      })
    }
    return { data, dataText: text, toEntry: (checked) => (hasKeys(checked) ? new FrontMatter(checked) : checked) }
  },
}

export const JSON_FORMAT: Format = {
  name: 'json',
  label: 'JSON',
  ending: /\.json$/i,
  parse: (text, file) => ({ data: parseJson(text, file), dataText: text, toEntry: (checked) => checked }),
}

export const formatOf = (fileName: string): Format | undefined =>
  [MARKDOWN, YAML, JSON_FORMAT].find(({ ending }) => ending.test(fileName))

/** Whether a value is a plain object, and no list, date or other instance. */
export function hasKeys(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

const empty = (file: string, hint: string): HydeError => new HydeError('This file is empty.', { file, line: 1, hint })
