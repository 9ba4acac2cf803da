import { asData, type Data, parseData } from '../../../source/data.ts'
import type { Line } from './lines.ts'

/** The YAML that is indented below a block's first line. Lines that are anything else give no options. */
export function optionsIn(lines: Line[]): Data {
  if (lines.length === 0) return {}
  try {
    return asData(parseData(lines.map(({ text }) => text).join('\n'), 'yaml', ''))
  } catch {
    return {}
  }
}
