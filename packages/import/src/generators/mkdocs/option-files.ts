import { HydeError } from '@hyde/core'
import { readData } from '../../source/data.ts'
import { isPrivate } from '../../source/source-folder.ts'
import type { Site } from './site.ts'

/** A YAML file beside the config, such as `.pages`. It gives nothing if there is none, and a fault in it is a finding. */
export function readOptions(file: string, site: Pick<Site, 'source' | 'findings' | 'accountedFor'>): unknown {
  if (!site.source.isFile(file) || isPrivate(file)) return undefined
  site.accountedFor.add(file)
  try {
    return readData(site.source, file)
  } catch (error) {
    if (!(error instanceof HydeError)) throw error
    site.findings.add('setting', 'This file cannot be read, so what it sets is missing.', {
      file,
      line: error.line,
      value: error.message,
    })
    return undefined
  }
}
