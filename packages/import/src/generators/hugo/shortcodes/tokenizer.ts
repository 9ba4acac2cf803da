import type { Range } from '../../../text/body.ts'

/** One `{{< … >}}` or `{{% … %}}`. */
interface Token extends Range {
  name: string
  /** One without a name goes by its position. */
  args: Record<string, string>
  isClosing: boolean
  closesItself: boolean
}

export interface Shortcode {
  name: string
  args: Record<string, string>
  open: Range
  close?: Range
  parent?: Shortcode
  children: Shortcode[]
}

export interface Tokenized {
  /** In the order in which they open. */
  shortcodes: Shortcode[]
  /** The comment marks of `{{</* a *\/>}}`, which Hugo takes out to show the rest as text. */
  escapes: Range[]
  /** Openings that do not read as a shortcode, and closing tags that close nothing. */
  faults: Range[]
}

export function tokenize(text: string): Tokenized {
  const result: Tokenized = { shortcodes: [], escapes: [], faults: [] }
  const tokens: Token[] = []
  const openings = /\{\{([<%])(\/\*)?/g
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const start = match.index
    const ending = match[1] === '<' ? '>}}' : '%}}'
    const escapeEnd = match[2] ? text.indexOf(`*/${ending}`, start + 5) : -1
    const token = match[2] ? undefined : readToken(text, start, ending)
    if (token) tokens.push(token)
    else if (escapeEnd === -1) result.faults.push({ start, end: start + 3 })
    else result.escapes.push({ start: start + 3, end: start + 5 }, { start: escapeEnd, end: escapeEnd + 2 })
    openings.lastIndex = token?.end ?? Math.max(escapeEnd, start + 3)
  }
  pair(tokens, result)
  return result
}

function readToken(text: string, start: number, ending: string): Token | undefined {
  let at = start + 3
  const take = (expression: RegExp): RegExpExecArray | null => {
    expression.lastIndex = at
    const match = expression.exec(text)
    if (match) at = expression.lastIndex
    return match
  }
  const [, slash, name] = take(/\s*(\/\s*)?([\p{L}\p{N}_-]+(?:[/.][\p{L}\p{N}_-]+)*)/uy) ?? []
  if (name === undefined) return undefined

  const args = new Map<string, string>()
  for (let position = 0; ; ) {
    const end = take(/\s*(\/\s*)?([>%]\}\})/y)
    if (end) {
      const token = { start, end: at, name, args: Object.fromEntries(args), isClosing: !!slash, closesItself: !!end[1] }
      return end[2] === ending ? token : undefined
    }
    const key = take(/\s*([\p{L}\p{N}_-]+)\s*=\s*/uy)?.[1]
    const [whole, quoted, raw, escaped, bare] =
      take(/\s*(?:"((?:\\"|[^"])*)"|`([^`]*)`|\\"(.*?)\\"|((?:(?!\/?[>%]\}\}|\{\{[<%])\S)+))/y) ?? []
    if (whole === undefined) return undefined
    args.set(key ?? String(position++), quoted?.replaceAll('\\"', '"') ?? raw ?? escaped ?? bare ?? '')
  }
}

/** Only its template tells whether a shortcode takes content, so one is taken to do so if a closing tag follows. */
function pair(tokens: Token[], { shortcodes, faults }: Tokenized): void {
  const waiting: Shortcode[] = []
  for (const { start, end, name, args, isClosing, closesItself } of tokens) {
    if (!isClosing) {
      const shortcode = { name, args, open: { start, end }, children: [] }
      shortcodes.push(shortcode)
      if (!closesItself) waiting.push(shortcode)
      continue
    }
    const at = waiting.findLastIndex((each) => each.name === name)
    const [opened] = at === -1 ? [] : waiting.splice(at)
    if (opened) opened.close = { start, end }
    else faults.push({ start, end })
  }

  const around: Shortcode[] = []
  for (const shortcode of shortcodes) {
    while ((around.at(-1)?.close?.start ?? Infinity) < shortcode.open.start) around.pop()
    shortcode.parent = around.at(-1)
    shortcode.parent?.children.push(shortcode)
    if (shortcode.close) around.push(shortcode)
  }
}

export const wholeOf = ({ open, close }: Shortcode): Range => ({ start: open.start, end: (close ?? open).end })

export const innerOf = ({ open, close }: Shortcode): Range => ({ start: open.end, end: close?.start ?? open.end })
