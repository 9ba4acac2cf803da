import { parseExpression, parseStatements } from '../php/syntax.ts'
import { type BladeNode, type Block, type Branch, isBlank } from './nodes.ts'
import { loopOf, nodesOfPhp } from './statements.ts'
import { type Token, tokenize } from './tokens.ts'

type Directive = Token & { kind: 'directive' }

/** Directives that are short for some PHP, in which `%` stands for their arguments. */
const CONDITIONS = new Map(
  Object.entries({
    if: '%',
    elseif: '%',
    unless: '!(%)',
    isset: 'isset(%)',
    empty: 'empty(%)',
    hassection: 'blade_yield(%)',
    sectionmissing: '!blade_yield(%)',
    production: 'true',
    env: "in_array('production', collect([%])->flatten()->all())",
    guest: 'true',
    auth: 'false',
  }),
)
const ECHOES = new Map(
  Object.entries({
    yield: 'blade_yield(%)',
    json: 'json_encode(%)',
    js: 'Js::from(%)',
    lang: '__(%)',
    class: 'blade_class_attribute(%)',
    style: 'blade_style_attribute(blade_style(%))',
    ...Object.fromEntries(
      ['checked', 'selected', 'disabled', 'readonly', 'required'].map((name) => [name, `(%) ? '${name}' : ''`]),
    ),
  }),
)

const END_OF_IF = /^(else|elseif|end(if|unless|isset|empty|production|env|guest|auth))$/
const END_OF_LOOP = /^(empty|endfor(each|else)?|endwhile)$/
const END_OF_SECTION = /^(endsection|stop|show|append|overwrite)$/
const MAX_DEPTH = 100

export const parseBlade = (source: string): BladeNode[] => new TreeBuilder(source).block(() => false).body

class TreeBuilder {
  readonly #tokens: Token[]
  readonly #length: number
  readonly #closers: Set<string>
  #next = 0
  /** For each open block: whether a token ends it. */
  readonly #open: ((token: Token) => boolean)[] = []

  constructor(source: string) {
    this.#tokens = tokenize(source)
    this.#length = source.length
    this.#closers = new Set(this.#tokens.flatMap((token) => (token.kind === 'directive' ? token.name : [])))
  }

  /** The nodes up to a token that ends them, or else to the end of the template. */
  block(isEnd: (token: Token) => boolean): Block & { closer?: Token } {
    const body: BladeNode[] = []
    if (this.#open.length >= MAX_DEPTH) return { body, end: this.#length }
    this.#open.push(isEnd)
    let token = this.#tokens[this.#next]
    // Blade lets a push open in one condition and close in another. Here it ends with the block around it.
    for (; token && !this.#open.some((ends) => ends(token as Token)); token = this.#tokens[this.#next]) {
      this.#next++
      body.push(...this.#nodesOf(token))
    }
    this.#open.pop()
    const closer = token && isEnd(token) ? this.#tokens[this.#next++] : undefined
    return { body, end: token?.at ?? this.#length, closer }
  }

  #upTo(names: RegExp): Block & { closer?: Directive } {
    // With arguments, `@empty` opens a condition. Without, it belongs to `@forelse`.
    const isEnd = (token: Token): boolean =>
      token.kind === 'directive' && names.test(token.name) && !(token.name === 'empty' && token.args)
    return this.block(isEnd) as Block & { closer?: Directive }
  }

  #nodesOf(token: Token): BladeNode[] {
    const { at, typed } = token
    switch (token.kind) {
      case 'text':
      case 'comment':
        return [{ at, typed, kind: token.kind, text: token.text }]
      case 'php':
        return nodesOfPhp(token.text, at + typed.indexOf(token.text, 4))
      case 'echo':
        return [{ at, typed, kind: 'echo', node: parseExpression(token.code), isRaw: token.isRaw }]
      case 'open': {
        const { body, end } = token.closesItself ? { body: [], end: at } : this.block(({ kind }) => kind === 'close')
        return [{ at, typed, kind: 'element', name: token.name, attributes: token.attributes, body, end }]
      }
      case 'close':
        return [{ at, typed, kind: 'statement' }]
      default:
        return this.#directive(token)
    }
  }

  #directive(token: Directive): BladeNode[] {
    const { at, typed, name, args = '' } = token
    const echo = ECHOES.get(name)
    if (echo) return [{ at, typed, kind: 'echo', node: parseExpression(echo.replace('%', () => args)), isRaw: true }]
    if (name === 'php') return nodesOfPhp(args, at + typed.indexOf('(') + 1)
    if (/^(use|endpush|endprepend|endsection|stop)$/.test(name)) return []
    if (name === 'switch') return [{ at, typed, kind: 'if', branches: this.#cases(args) }]
    if (CONDITIONS.has(name)) return [{ at, typed, kind: 'if', branches: this.#branches(token) }]
    if (name === 'break' || name === 'continue') {
      const jump: BladeNode = { at, typed, kind: /^\s*\d+\s*$/.test(args) ? 'statement' : name }
      if (!args || jump.kind === 'statement') return [jump]
      return [
        {
          at,
          typed,
          kind: 'if',
          branches: [{ test: { at, typed, node: parseExpression(args) }, body: [jump], end: at }],
        },
      ]
    }
    if (/^(for|foreach|forelse|while)$/.test(name)) {
      const [loop] = parseStatements(`${name === 'forelse' ? 'foreach' : name} (${args}\n) {}`) ?? []
      const { body, end, closer } = this.#upTo(END_OF_LOOP)
      const otherwise = closer?.name === 'empty' ? this.#upTo(END_OF_LOOP) : undefined
      const parts = loop?.kind === 'for' || loop?.kind === 'foreach' ? loopOf(loop) : {}
      return [{ at, typed, kind: 'each', ...parts, body, end, otherwise }]
    }
    const call = parseExpression(`f(${args}\n)`)
    const list = call?.kind === 'call' ? call.arguments : undefined
    const isInline = /^(section|slot)$/.test(name) && (list?.length ?? 0) > 1
    const ends = name === 'section' ? END_OF_SECTION : this.#closers.has(`end${name}`) && new RegExp(`^end${name}$`)
    const { body, end, closer } = ends && !isInline ? this.#upTo(ends) : { body: [], end: at, closer: undefined }
    return [{ at, typed, kind: 'directive', name, args: list, body, end, closer: closer?.name }]
  }

  #branches({ at, typed, name, args = '' }: Directive): Branch[] {
    const code = CONDITIONS.get(name)?.replace('%', () => args)
    const test = code === undefined ? undefined : { at, typed, node: parseExpression(code) }
    const { body, end, closer } = this.#upTo(END_OF_IF)
    return [{ test, body, end }, ...(closer?.name.startsWith('else') ? this.#branches(closer) : [])]
  }

  #cases(subject: string): Branch[] {
    const ends = /^(case|default|endswitch)$/
    const cases: { label: Directive; block: Block }[] = []
    for (let label = this.#upTo(ends).closer; label && label.name !== 'endswitch'; ) {
      const block = this.#upTo(ends)
      cases.push({ label, block })
      label = block.closer
    }
    const branches = cases.map(({ label: { at, typed, args }, block }, index): Branch => {
      // A case without `@break` runs on into the next.
      const rest = cases.slice(index).flatMap((each) => each.block.body)
      const stop = rest.findIndex(({ kind }) => kind === 'break')
      const body = (stop < 0 ? rest : rest.slice(0, stop)).filter(
        (node, place, all) => !isBlank(node) || all[place + 1]?.kind !== 'text',
      )
      return {
        test: args ? { at, typed, node: parseExpression(`(${subject}) == (${args})`) } : undefined,
        body,
        end: block.end,
      }
    })
    return [...branches.filter(({ test }) => test), ...branches.filter(({ test }) => !test)]
  }
}
