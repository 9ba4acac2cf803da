export interface ElementAttribute {
  /** As typed. It is empty for `{{ $attributes }}`. */
  name: string
  value?: string
}

export type Token = { at: number; typed: string } & (
  | { kind: 'text' | 'comment' | 'php'; text: string }
  | { kind: 'echo'; code: string; isRaw: boolean }
  | { kind: 'directive'; name: string; args?: string }
  | { kind: 'open'; name: string; attributes: ElementAttribute[]; closesItself: boolean }
  | { kind: 'close'; name: string }
)

const WITH_ARGUMENTS = new Set(
  `if elseif unless isset empty switch case break continue foreach forelse for while php extends section yield hassection
  sectionmissing include includeif includewhen includeunless includefirst each component slot props aware push prepend
  pushonce prependonce pushif stack once json js class style checked selected disabled readonly required lang choice use
  inject unset vite dd dump env auth guest can cannot error method session fragment`.split(/\s+/),
)
const WITHOUT_ARGUMENTS = /^(else|default|show|stop|append|overwrite|parent|production|csrf|end[a-z]+)$/

const START = /\{\{--|@?\{\{|@?\{!!|(?<!\w)@@?\w+|<\?(?:php\b|=)|<\/?\s*x[-:][\w:.-]+/g
const STRING_OR_BRACKET = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\/\*.*?\*\/|(?<=\s)\/\/[^\n]*|[()]/gs
const ATTRIBUTE =
  /\s*(?:(\/?>)|\{\{(.*?)\}\}|@(class|style)(?=\()|([^\s=>/"']+)(?:\s*=\s*(?:"((?:\{\{.*?\}\}|[^"])*)"|'([^']*)'|([^\s>]+?)(?=\s|\/?>)))?)/sy

/** Splits a Blade template. What Blade would leave alone, such as `@media` or `@click`, is text. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = []
  let done = 0
  const textUpTo = (end: number): void => {
    const text = source.slice(done, end)
    if (text) tokens.push({ kind: 'text', text, typed: text, at: done })
  }
  for (const { 0: opener, index } of source.matchAll(START)) {
    const token = index < done ? undefined : tokenAt(source, index, opener)
    if (!token) continue
    textUpTo(index)
    tokens.push(token)
    done = index + token.typed.length
  }
  textUpTo(source.length)
  return tokens
}

function tokenAt(source: string, at: number, opener: string): Token | undefined {
  const upTo = (closer: string, start = opener): { at: number; typed: string; text: string } | undefined => {
    const end = source.indexOf(closer, at + start.length)
    return end < 0
      ? undefined
      : { at, typed: source.slice(at, end + closer.length), text: source.slice(at + start.length, end) }
  }
  if (opener.startsWith('<?')) {
    const found = upTo('?>') ?? { at, typed: source.slice(at), text: source.slice(at + opener.length) }
    return opener === '<?=' ? { ...found, kind: 'echo', code: found.text, isRaw: true } : phpToken(found)
  }
  if (opener.startsWith('<')) return elementAt(source, at, opener)
  if (opener.includes('{')) {
    const isTriple = source.startsWith('{{{', at)
    const found = isTriple ? upTo('}}}', '{{{') : upTo(opener === '{{--' ? '--}}' : opener.endsWith('!') ? '!!}' : '}}')
    if (!found) return undefined
    if (opener.startsWith('@')) return { ...found, kind: 'text', text: found.typed.slice(1) }
    return opener === '{{--'
      ? { ...found, kind: 'comment' }
      : { ...found, kind: 'echo', code: found.text, isRaw: opener === '{!!' }
  }
  if (opener.startsWith('@@')) return { kind: 'text', at, typed: opener, text: opener.slice(1) }

  const name = opener.slice(1).toLowerCase()
  if (WITHOUT_ARGUMENTS.test(name)) return { kind: 'directive', at, typed: opener, name }
  const end = closingBracket(source, at + opener.length)
  if (name === 'verbatim' || (name === 'php' && end === undefined)) {
    const found = upTo(`@end${name}`)
    return found && { ...found, kind: name === 'php' ? 'php' : 'text' }
  }
  if (end === undefined)
    return /^(empty|break|continue|once|auth|guest)$/.test(name)
      ? { kind: 'directive', at, typed: opener, name }
      : undefined
  const typed = source.slice(at, end)
  // A directive of the site or of a package shows itself by taking PHP.
  if (!WITH_ARGUMENTS.has(name) && !/^@\w+\(\s*['"$[]/.test(typed)) return undefined
  return { kind: 'directive', at, typed, name, args: typed.slice(typed.indexOf('(') + 1, -1) }
}

/** `<?php if ($a): ?>` is `@if($a)`. */
function phpToken(found: { at: number; typed: string; text: string }): Token {
  const [, opens, args, other] =
    /^\s*(?:(if|elseif|foreach|for)\s*\((.*)\)\s*:|(else|endif|endforeach|endfor)\s*[:;]?)\s*$/s.exec(found.text) ?? []
  const name = opens ?? other
  return name ? { ...found, kind: 'directive', name, args } : { ...found, kind: 'php' }
}

/** The offset after the brackets that start at `from`, if any do. */
function closingBracket(source: string, from: number): number | undefined {
  if (!/^[ \t]*\(/.test(source.slice(from, from + 40))) return undefined
  const expression = new RegExp(STRING_OR_BRACKET)
  expression.lastIndex = from
  let depth = 0
  for (let match = expression.exec(source); match; match = expression.exec(source)) {
    if (match[0] === '(') depth++
    else if (match[0] === ')' && --depth === 0) return expression.lastIndex
  }
  return undefined
}

function elementAt(source: string, at: number, opener: string): Token | undefined {
  const name = opener.replace(/^<\/?\s*x[-:]/, '')
  const attributes: ElementAttribute[] = []
  const expression = new RegExp(ATTRIBUTE)
  expression.lastIndex = at + opener.length
  for (let match = expression.exec(source); match; match = expression.exec(source)) {
    const [, end, bag, directive, key, double, single, bare] = match
    if (end) {
      const typed = source.slice(at, expression.lastIndex)
      return opener.startsWith('</')
        ? { kind: 'close', at, typed, name }
        : { kind: 'open', at, typed, name, attributes, closesItself: end === '/>' }
    }
    if (directive) {
      const after = closingBracket(source, expression.lastIndex) ?? source.length
      attributes.push({
        name: `:${directive}`,
        value: `blade_${directive}${source.slice(expression.lastIndex, after)}`,
      })
      expression.lastIndex = after
    } else if (!bag?.startsWith('--')) attributes.push({ name: key ?? '', value: bag ?? double ?? single ?? bare })
  }
  return undefined
}
