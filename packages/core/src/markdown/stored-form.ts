import type { Rendered } from './types.ts'

/** The HTML stays outside the JSON, where it would have to be escaped and unescaped. */
export function serialize({ html, ...rest }: Rendered): string {
  return `${JSON.stringify(rest)}\n${html}`
}

export function deserialize(stored: string): Rendered {
  const end = stored.indexOf('\n')
  const rendered: Rendered = JSON.parse(stored.slice(0, end))
  rendered.html = stored.slice(end + 1)
  return rendered
}
