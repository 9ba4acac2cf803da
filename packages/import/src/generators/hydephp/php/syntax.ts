import { Engine } from 'php-parser'

// The part of php-parser's tree that is read here. Its own types do not tell nodes apart by `kind`.

export interface Entry {
  kind: 'entry'
  key: PhpNode | null
  value: PhpNode
  unpack?: boolean
}

export interface Parameter {
  name: { name: string }
  value: PhpNode | null
}

export interface Declaration {
  name: { name: string }
  value: PhpNode | null
}

type Shape =
  | { kind: 'string' | 'nowdoc' | 'number' | 'magic'; value: string }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'nullkeyword' | 'noop' | 'usegroup' | 'declare' | 'selfreference' | 'staticreference' }
  | { kind: 'name' | 'identifier'; name: string }
  | { kind: 'variable'; name: string | PhpNode }
  | { kind: 'encapsed'; type: string; value: { expression: PhpNode }[] }
  | { kind: 'array' | 'list'; items: (Entry | { kind: 'noop' })[] }
  | { kind: 'bin'; type: string; left: PhpNode; right: PhpNode }
  | { kind: 'unary' | 'pre' | 'post'; type: string; what: PhpNode }
  | { kind: 'cast'; type: string; expr: PhpNode }
  | { kind: 'silent'; expr: PhpNode }
  | { kind: 'retif'; test: PhpNode; trueExpr: PhpNode | null; falseExpr: PhpNode }
  | { kind: 'match'; cond: PhpNode; arms: { conds: PhpNode[] | null; body: PhpNode }[] }
  | { kind: 'isset' | 'unset'; variables: PhpNode[] }
  | { kind: 'empty' | 'expressionstatement'; expression: PhpNode }
  | { kind: 'assign'; left: PhpNode; right: PhpNode; operator: string }
  | { kind: 'call' | 'new'; what: PhpNode; arguments: PhpNode[] }
  | { kind: 'namedargument'; name: string; value: PhpNode }
  | { kind: 'propertylookup' | 'nullsafepropertylookup' | 'staticlookup'; what: PhpNode; offset: PhpNode }
  | { kind: 'offsetlookup'; what: PhpNode; offset: PhpNode | false }
  | { kind: 'arrowfunc' | 'closure'; arguments: Parameter[]; body: PhpNode }
  | { kind: 'function' | 'method'; name: { name: string }; arguments: Parameter[]; body: PhpNode | null }
  | { kind: 'include'; target: PhpNode }
  | { kind: 'block' | 'namespace'; children: PhpNode[] }
  | { kind: 'return'; expr: PhpNode | null }
  | { kind: 'echo'; expressions: PhpNode[] }
  | { kind: 'if'; test: PhpNode; body: PhpNode | null; alternate: PhpNode | null }
  | { kind: 'foreach'; source: PhpNode; key: PhpNode | null; value: PhpNode; body: PhpNode | null }
  | { kind: 'for'; init: PhpNode[]; test: PhpNode[]; increment: PhpNode[]; body: PhpNode | null }
  | { kind: 'break' | 'continue'; level: PhpNode | null }
  | { kind: 'class'; name: { name: string } | null; extends: PhpNode | null; body: PhpNode[] }
  | { kind: 'propertystatement'; properties: Declaration[] }
  | { kind: 'classconstant'; constants: Declaration[] }

interface Position {
  line: number
  offset: number
}

export type PhpNode = Shape & { loc?: { start: Position; end: Position } }

export type NodeOf<Kind extends PhpNode['kind']> = PhpNode & { kind: Kind }

function parse(code: string, method: 'parseCode' | 'parseEval'): PhpNode[] | undefined {
  const engine = new Engine({ parser: { version: '8.4' }, ast: { withPositions: true } })
  try {
    const program = method === 'parseCode' ? engine.parseCode(code, '') : engine.parseEval(code)
    const nodes = program.children as unknown as PhpNode[]
    return nodes.flatMap((node) => (node.kind === 'namespace' ? node.children : node))
  } catch {
    return undefined
  }
}

/** These give `undefined` for a syntax error. */
export const parseFile = (text: string): PhpNode[] | undefined => parse(text, 'parseCode')
export const parseStatements = (code: string): PhpNode[] | undefined => parse(`${code}\n;`, 'parseEval')

export function parseExpression(code: string): PhpNode | undefined {
  const [only, ...rest] = parseStatements(`(${code.replace(/;\s*$/, '')}\n)`) ?? []
  return only?.kind === 'expressionstatement' && rest.length === 0 ? only.expression : undefined
}

/** The name of a class, function or member, without its namespace. */
export function nameOf(node: PhpNode | null | undefined | false): string | undefined {
  if (!node) return undefined
  if (node.kind === 'selfreference' || node.kind === 'staticreference') return 'self'
  return node.kind === 'name' || node.kind === 'identifier' ? node.name.split('\\').at(-1) : undefined
}

export const variableName = (node: PhpNode | null | undefined): string | undefined =>
  node?.kind === 'variable' && typeof node.name === 'string' ? node.name : undefined

export const entriesOf = ({ items }: NodeOf<'array' | 'list'>): Entry[] => items.filter((item) => item.kind === 'entry')

export const statementsOf = (body: PhpNode | null): PhpNode[] =>
  (body?.kind === 'block' ? body.children : body ? [body] : []).filter(({ kind }) => kind !== 'noop')

/** What a function gives, if it does nothing else. */
export function returnedBy({
  kind,
  body,
}: NodeOf<'arrowfunc' | 'closure' | 'function' | 'method'>): PhpNode | undefined {
  if (kind === 'arrowfunc') return body ?? undefined
  const [only, ...rest] = statementsOf(body)
  return only?.kind === 'return' && rest.length === 0 ? (only.expr ?? undefined) : undefined
}

export function childrenOf(node: object): PhpNode[] {
  const values = Object.entries(node).flatMap(([key, value]) => (key === 'loc' ? [] : value))
  return values.filter((value): value is PhpNode => typeof value?.kind === 'string')
}

export const callOf = (name: string, ...args: PhpNode[]): PhpNode => ({
  kind: 'call',
  what: { kind: 'name', name },
  arguments: args,
})
