import { decodeUtf8 } from '../../sources/scratch.ts'
import type { Rendered } from './types.ts'

const LINE_END = 10

/** The HTML stays outside the JSON, where it would have to be escaped and unescaped. */
export function serialize({ html, ...rest }: Rendered): string {
  return `${JSON.stringify(rest)}\n${html}`
}

/** The two parts are decoded apart, so that the `…` of an excerpt does not double the size of the HTML in memory. */
export function deserialize(stored: Buffer): Rendered {
  const end = stored.indexOf(LINE_END)
  const rendered: Rendered = JSON.parse(stored.toString('utf8', 0, end))
  rendered.html = decodeUtf8(stored.subarray(end + 1))
  return rendered
}
