import { posix } from 'node:path'
import { HydeError } from '@hyde/core'
import { stringify } from 'yaml'
import type { ProjectFile } from '../../old-site.ts'
import { asData, type Data, merged, readData } from '../../source/data.ts'
import { lowerKeys } from './site/config.ts'
import { filesOf } from './site/mounts.ts'
import type { Site } from './site/site.ts'

/** Makes collections of the files in `data`. `values` has those about authors, in lower case. */
export function dataFiles(site: Site): { files: ProjectFile[]; values: Data } {
  const { source, findings } = site
  let values: Data = {}
  const files = filesOf(source, site.mounts('data')).flatMap(({ source: file, path }): ProjectFile[] => {
    const { dir, name, ext } = posix.parse(path)
    if (name.startsWith('.')) return []
    // A collection is a folder.
    const stem = `resources/collections/${dir || 'data'}/${name}`
    try {
      if (/^authors\b.*\.(toml|ya?ml|json)$/.test(path)) {
        const value = asData(lowerKeys(readData(source, file)))
        values = merged(values, { authors: dir ? { [name.toLowerCase()]: value } : value })
      }
      if (ext === '.toml')
        return [{ path: `${stem}.yaml`, source: file, contents: stringify(readData(source, file), { lineWidth: 0 }) }]
    } catch (error) {
      if (!(error instanceof HydeError)) throw error
      findings.add('content', 'This data file cannot be read, so it is copied as it is.', {
        file,
        line: error.line,
        hint: 'Correct it.',
      })
    }
    return [{ path: stem + ext, source: file }]
  })
  if (files.length > 0)
    findings.add('note', 'The data files are in resources/collections, with TOML as YAML. No page shows them yet.', {
      hint: "A view reads a folder of them with DataCollections.yaml('data') or DataCollections.json('data').",
    })
  return { files, values }
}
