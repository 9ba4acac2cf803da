import { asData, asList, asText, type Data, merged } from '../../../source/data.ts'
import type { Reading } from '../../generator.ts'
import type { Config } from '../config.ts'
import { readOptions } from '../option-files.ts'

/** What the plugins macros and markdownextradata give to pages: `extra`, the config and data files. */
export function variablesOf(config: Config, reading: Reading, accountedFor: Set<string>): Data {
  const { source } = reading
  const read = (file: string): unknown => readOptions(source.normalize(file), { ...reading, accountedFor })
  let variables: Data = { ...config.data, ...asData(config.data.extra), config: config.data }
  for (const item of asList(config.plugin('macros')?.include_yaml)) {
    const own = typeof item === 'string' ? asData(read(item)) : {}
    const named = Object.entries(asData(item)).map(([key, file]) => [key, read(String(file))])
    variables = merged(variables, { ...own, ...Object.fromEntries(named) })
  }
  const extraData = config.plugin('markdownextradata')
  const folders = extraData ? (asText(extraData.data)?.split(/\s*,\s*/) ?? ['_data', `${config.docs}/_data`]) : []
  for (const folder of folders.map((typed) => source.normalize(typed))) {
    for (const file of source.list(folder).filter((path) => /\.(ya?ml|json)$/.test(path))) {
      const keys = file.slice(folder.length + 1, file.lastIndexOf('.')).split('/')
      variables = merged(variables, asData(keys.reduceRight((value, key) => ({ [key]: value }), read(file))))
    }
  }
  return variables
}
