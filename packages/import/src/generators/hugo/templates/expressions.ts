import { argumentName } from '../../../text/markdown.ts'

export type Args = Record<string, string>

/** A value in a shortcode's template: as Edge spells it, and as it is for some arguments. */
export interface Expression {
  edge: string
  valueFor(args: Args): string
  /** Whether it is printed without escaping. */
  isHtml?: boolean
  isContent?: boolean
}

/** Variables by name, `.` within a `with`, and each param of the site as `site.name`. */
export type Scope = ReadonlyMap<string, Expression>

const CONTENT: Expression = { edge: 'content', valueFor: () => '', isHtml: true, isContent: true }
const WORD = /"(?:\\.|[^"\\])*"|`[^`]*`|[()|]|[^\s()|"`]+/g
const UNCHANGING = /^(safe(URL|CSS|JS)|markdownify|\$?\.Page\.RenderString|strings\.TrimSpace|chomp|string)$/
const MAX_WORDS = 100

const truth = (value: boolean): string => (value ? 'true' : '')

/** It gives nothing for what needs more than the shortcode's own arguments and content. */
export function readExpression(code: string, scope: Scope): Expression | undefined {
  const words = code.match(WORD) ?? []
  const expression = words.length > MAX_WORDS ? undefined : pipeline(words, scope)
  return words.length === 0 ? expression : undefined
}

/** Takes words off the list, up to a closing bracket. */
function pipeline(words: string[], scope: Scope): Expression | undefined {
  let piped: Expression | undefined
  do {
    const name = /^(\$?\.(Get|Page\.RenderString)|(?!true|false|site\.)[a-z][\w.]*)$/.test(words[0] ?? '')
      ? words.shift()
      : undefined
    const operands: Expression[] = []
    while (words.length > 0 && words[0] !== '|' && words[0] !== ')') {
      const next = operand(words, scope)
      if (!next) return undefined
      operands.push(next)
    }
    if (piped) operands.push(piped)
    piped = name === undefined ? (operands.length === 1 ? operands[0] : undefined) : call(name, operands)
  } while (piped && words[0] === '|' && words.shift())
  return piped
}

function operand(words: string[], scope: Scope): Expression | undefined {
  const word = words.shift() ?? ''
  if (word === '(') {
    const inner = pipeline(words, scope)
    return words.shift() === ')' ? inner : undefined
  }
  if (/^\$?\.Inner(Deindent)?$/.test(word)) return CONTENT
  if (!/^(["`]|\d+$|true$)/.test(word))
    return scope.get(word.replace(/^(?:\$?\.S|s)ite\.Params\.(.*)/, (_, name) => `site.${name.toLowerCase()}`))
  return literal(/^["`]/.test(word) ? word.slice(1, -1).replaceAll('\\"', '"') : word)
}

export function literal(text: string): Expression | undefined {
  return /[\\{}\n]/.test(text) ? undefined : { edge: `'${text.replaceAll("'", "\\'")}'`, valueFor: () => text }
}

function call(name: string, operands: Expression[]): Expression | undefined {
  const [a, b, more] = operands
  if (!a || more) return undefined
  if (!b) {
    if (name.endsWith('.Get') && a.edge.startsWith("'")) {
      const key = a.valueFor({})
      const spelled = argumentName(key)
      const edge = spelled.includes('-') ? `args['${spelled}']` : `args.${spelled}`
      return { edge, valueFor: (args) => (Object.hasOwn(args, key) ? (args[key] ?? '') : '') }
    }
    if (name === 'safeHTML' || name === 'safeHTMLAttr') return { ...a, isHtml: true }
    if (name === 'not' && !a.isContent) return { edge: `!${a.edge}`, valueFor: (args) => truth(!a.valueFor(args)) }
    return UNCHANGING.test(name) ? a : undefined
  }
  if (a.isContent || b.isContent) return undefined
  const joined = (operator: string, join: (first: string, second: string) => string, [x, y] = [a, b]): Expression => ({
    edge: `(${x.edge} ${operator} ${y.edge})`,
    valueFor: (args) => join(x.valueFor(args), y.valueFor(args)),
  })
  if (name === 'default') return joined('||', (x, y) => x || y, [b, a])
  if (name === 'or') return joined('||', (x, y) => x || y)
  if (name === 'and') return joined('&&', (x, y) => x && y)
  if (name === 'eq') return joined('===', (x, y) => truth(x === y))
  return name === 'ne' ? joined('!==', (x, y) => truth(x !== y)) : undefined
}
