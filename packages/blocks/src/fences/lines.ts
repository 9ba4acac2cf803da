import { type Arguments, readArguments } from '../arguments.ts'

/** A line that looks like a fence. Only the parser can tell whether it is one, or a line of code. */
interface Line {
  /** Where its marker starts, and where the line ends. */
  start: number
  end: number
  line: number
  typed: string
}

export interface Opening extends Line {
  kind: 'open'
  length: number
  name: string
  /** As typed, with its offset in the text. */
  title: string
  titleStart: number
  args: Arguments
  /** Whether it ends in `:::`, and so has no content. */
  closesItself: boolean
}

export interface Closing extends Line {
  kind: 'close'
  length: number
  /** Whether it also ends the box around the one that it closes. Pairing decides that. */
  closesTwo?: boolean
}

export interface CodeInclude extends Line {
  kind: 'code'
}

export type Fence = Opening | Closing | CodeInclude

const MAX_BRACES = 20
const MARKER = /:::|<<</g
// What may stand before a block on its line: indentation, and the markers of quotes, lists and footnotes.
const PREFIX = /^(?:\[\^[^\]]+\]:)?(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/
// With no slash or ending, `<<< back` is an arrow.
const CODE_INCLUDE = /^<<<(?: +(?=[^\s<]*[./]\w)|(?=[.@]))/

export function findFences(text: string, withIncludes: boolean): Fence[] {
  const fences: Fence[] = []
  const marker = new RegExp(MARKER)
  let line = 1
  let lineStart = 0
  for (let found = marker.exec(text); found; found = marker.exec(text)) {
    const start = found.index
    let end = text.indexOf('\n', lineStart)
    for (; end !== -1 && end < start; end = text.indexOf('\n', lineStart)) [line, lineStart] = [line + 1, end + 1]
    if (end === -1) end = text.length
    marker.lastIndex = end
    if (!PREFIX.test(text.slice(lineStart, start))) continue
    const typed = text.slice(start, end).trimEnd()
    // Masking such a line would hide the end of the comment that it lies in.
    if (typed.includes('-->') && text.lastIndexOf('<!--', start) > text.lastIndexOf('-->', start)) continue
    const place = { start, end: start + typed.length, line, typed }
    if (typed.startsWith(':')) fences.push(readFence(place))
    else if (withIncludes && CODE_INCLUDE.test(typed)) fences.push({ ...place, kind: 'code' })
  }
  return fences
}

function readFence(place: Line): Opening | Closing {
  const [head = '', colons = '', name = ''] = /^(:+)[ \t]*([^\s[{]*)[ \t]*/.exec(place.typed) ?? []
  if (place.typed === colons) return { ...place, kind: 'close', length: colons.length }

  const whole = place.typed.slice(head.length)
  const ownEnd = /(?:^|[ \t]):{3,}$/.exec(whole)
  const { title: rest, args } = splitArguments(whole.slice(0, ownEnd?.index).trimEnd(), head.endsWith(name))
  // With a space before it, a bracket starts a link or plain text.
  const isBracketed = head.endsWith(name) && rest.startsWith('[') && rest.endsWith(']')
  const title = isBracketed ? rest.slice(1, -1) : rest
  const titleStart = place.start + head.length + Number(isBracketed)
  return {
    ...place,
    kind: 'open',
    length: colons.length,
    name: name.toLowerCase(),
    title,
    titleStart,
    args,
    closesItself: ownEnd !== null,
  }
}

/** Takes `{key="value"}` off the end of a title. A title may also be nothing but `key="value"` pairs. */
function splitArguments(text: string, touchesName: boolean): { title: string; args: Arguments } {
  const braces = text.endsWith('}') ? [...text.matchAll(/\{/g)].slice(-MAX_BRACES) : []
  for (const { index } of braces) {
    const isAttached = index === 0 ? touchesName : text[index - 1] === ']'
    const args = readArguments(text.slice(index + 1, -1), (word) => isAttached || word === 'open')
    if (args) return { title: text.slice(0, index).trimEnd(), args }
  }
  const args = /^[a-z][\w-]*=["']/i.test(text) ? readArguments(text, () => true) : undefined
  return args ? { title: '', args } : { title: text, args: {} }
}
