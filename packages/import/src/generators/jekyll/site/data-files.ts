import { posix } from 'node:path'
import { HydeError } from '@hyde/core'
import { type Data, isData, readData } from '../../../source/data.ts'
import type { Reading } from '../../generator.ts'
import { type Config, folderOf } from './config.ts'

export interface DataFile {
  source: string
  /** Below the data folder. */
  path: string
  value: unknown
}

export function readDataFiles({ source, findings }: Reading, config: Config): DataFile[] {
  const folder = source.normalize(folderOf(config, 'data'))
  return source.list(folder).flatMap((file): DataFile[] => {
    const ending = /(?:^|\/)[^./][^/]*\.(ya?ml|json|csv|tsv)$/.exec(file)?.[1]
    if (ending === undefined) return []
    try {
      const separator = { csv: ',', tsv: '\t' }[ending]
      const value = separator ? readTable(source.text(file), separator) : readData(source, file)
      return [{ source: file, path: posix.relative(folder, file), value }]
    } catch (error) {
      if (!(error instanceof HydeError)) throw error
      findings.add('content', 'This data file cannot be read, so what pages took from it is missing.', {
        file,
        line: error.line,
        value: error.message,
        hint: 'Correct it, and import the site again.',
      })
      return []
    }
  })
}

/** As `site.data`, where each folder is a map. */
export function dataTree(files: DataFile[]): Data {
  const tree: Data = Object.create(null)
  for (const { path, value } of files) {
    const keys = path
      .replace(/\.\w+$/, '')
      .split('/')
      .map((name) => name.trim().replace(/\s+/g, '_'))
    let folder = tree
    for (const key of keys.slice(0, -1)) {
      if (!Object.hasOwn(folder, key) || !isData(folder[key])) folder[key] = Object.create(null)
      folder = folder[key] as Data
    }
    folder[keys.at(-1) as string] = value
  }
  return tree
}

/** Each row is a map by the names in the first. */
function readTable(text: string, separator: string): Data[] {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\n]*))(${separator}|\n)`, 'gy')
  const rows: (string | null)[][] = [[]]
  for (const [, quoted, bare, end] of `${text}\n`.matchAll(cell)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? (bare || null))
    if (end === '\n') rows.push([])
  }
  const [names = [], ...records] = rows.filter((row) => row.some((value) => value !== null))
  return records.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index] ?? null])))
}
