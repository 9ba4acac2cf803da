import { posix } from 'node:path'
import { Unknown } from '../../../script/values.ts'
import { asData, type Data, isData, parseData } from '../../../source/data.ts'
import { isPrivate, type SourceFolder } from '../../../source/source-folder.ts'
import { afterBuilderCall } from './navigation-builder.ts'
import { entriesOf, type NodeOf, nameOf, type PhpNode, parseFile, variableName } from './syntax.ts'

/** A static call or a `new` that is only noted, such as `Meta::name('a', 'b')`. */
export class PhpCall {
  constructor(
    /** As in `Meta::name` or `Redirect::new`. */
    readonly name: string,
    readonly positional: unknown[],
    readonly named: Data,
  ) {}

  /** The arguments by name, given the parameters in their order. */
  argumentsAs(...names: string[]): Data {
    return { ...Object.fromEntries(this.positional.map((value, index) => [names[index], value])), ...this.named }
  }
}

export interface Surroundings {
  source: SourceFolder
  file: string
  /** What `env()` may read. */
  env: Data
  /** By name. A class's constants and properties have `self::` before theirs. */
  variables: Map<string, unknown>
  /** The files that are being read, so that none includes itself. */
  trail?: string[]
}

const FOLDERS: Record<string, string> = {
  base_path: '',
  resource_path: 'resources',
  config_path: 'config',
  lang_path: 'lang',
  'Hyde::path': '',
}

export const isPlain = (value: unknown): boolean =>
  Array.isArray(value) || isData(value)
    ? Object.values(value).every(isPlain)
    : value === null || typeof value !== 'object'

const isScalar = (value: unknown): boolean => value === null || typeof value !== 'object'
const isTrue = (value: unknown): boolean =>
  isScalar(value) ? !!value && value !== '0' : Object.keys(value as Data).length > 0

/** What a PHP file returns. Nothing in it runs: whatever is not a plain value is an `Unknown` or a `PhpCall`. */
export function evaluateFile(file: string, outer: Pick<Surroundings, 'source' | 'env' | 'trail'>): unknown {
  const { source, trail = [] } = outer
  const isReadable = source.isFile(file) && !isPrivate(file) && !trail.includes(file) && trail.length < 8
  const around: Surroundings = { ...outer, file, variables: new Map(), trail: [...trail, file] }
  for (const statement of (isReadable && parseFile(source.text(file))) || []) {
    if (statement.kind === 'return' && statement.expr) return evaluate(statement.expr, around)
    if (statement.kind === 'expressionstatement') noteAssignment(statement.expression, around)
  }
  return new Unknown({ file }, file)
}

export function noteAssignment(node: PhpNode, around: Surroundings): void {
  const name = node.kind === 'assign' && node.operator === '=' ? variableName(node.left) : undefined
  if (name && node.kind === 'assign') around.variables.set(name, evaluate(node.right, around))
}

export function evaluate(node: PhpNode, around: Surroundings): unknown {
  const value = workedOut(node, around)
  return value === undefined ? new Unknown({ file: around.file, line: node.loc?.start.line }, node.kind) : value
}

function workedOut(node: PhpNode, around: Surroundings): unknown {
  const of = (child: PhpNode): unknown => evaluate(child, around)
  const joined = (parts: unknown[]): unknown =>
    parts.every(isScalar) ? parts.map((part) => part ?? '').join('') : undefined
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
    case 'boolean':
      return node.value
    case 'number':
      return Number(node.value.replaceAll('_', ''))
    case 'nullkeyword':
      return null
    case 'magic':
      return node.value === '__DIR__' ? posix.dirname(around.file) : undefined
    case 'variable':
      return around.variables.get(variableName(node) ?? '')
    case 'encapsed':
      return node.type === 'shell' ? undefined : joined(node.value.map(({ expression }) => of(expression)))
    case 'array':
      return arrayOf(node, around)
    case 'assign':
      noteAssignment(node, around)
      return around.variables.get(variableName(node.left) ?? '')
    case 'cast':
      return of(node.expr)
    case 'unary': {
      const value = of(node.what)
      return !isPlain(value) ? undefined : node.type === '!' ? !isTrue(value) : Number(`${node.type}${value}`)
    }
    case 'bin':
      if (node.type === '??') return of(node.left) ?? of(node.right)
      return node.type === '.' ? joined([of(node.left), of(node.right)]) : undefined
    case 'retif': {
      const test = of(node.test)
      return !isPlain(test) ? undefined : isTrue(test) ? of(node.trueExpr ?? node.test) : of(node.falseExpr)
    }
    case 'propertylookup':
      return variableName(node.what) === 'this' ? around.variables.get(`self::${nameOf(node.offset)}`) : undefined
    case 'staticlookup': {
      const [owner, member] = [nameOf(node.what), nameOf(node.offset) ?? variableName(node.offset)]
      if (member === 'class') return owner
      return owner === 'Feature' ? member : around.variables.get(`${owner}::${member}`)
    }
    case 'include': {
      const path = of(node.target)
      return typeof path === 'string' ? evaluateFile(around.source.normalize(path), around) : undefined
    }
    case 'call':
    case 'new':
      return resultOf(node, around)
    default:
      return undefined
  }
}

function arrayOf(node: NodeOf<'array' | 'list'>, around: Surroundings): unknown {
  const entries = entriesOf(node).flatMap(({ key, value, unpack }): [unknown, unknown][] => {
    const item = evaluate(value, around)
    if (unpack && Array.isArray(item)) return item.map((each) => [undefined, each])
    return unpack && isData(item) ? Object.entries(item) : [[key ? evaluate(key, around) : undefined, item]]
  })
  if (entries.every(([key]) => key === undefined)) return entries.map(([, value]) => value)
  return Object.fromEntries(
    entries.flatMap(([key = null, value], index) => (isScalar(key) ? [[key ?? index, value]] : [])),
  )
}

function resultOf(node: NodeOf<'call' | 'new'>, around: Surroundings): unknown {
  const { what } = node
  const { source } = around
  const isStatic = what.kind === 'staticlookup'
  const name = isStatic ? `${nameOf(what.what)}::${nameOf(what.offset)}` : (nameOf(what) ?? '')
  const args = node.arguments.filter(({ kind }) => kind !== 'namedargument').map((each) => evaluate(each, around))
  const [first = '', second = null] = args
  const path = typeof first === 'string' && !isPrivate(source.normalize(first)) ? first : undefined

  if (Object.hasOwn(FOLDERS, name)) return path === undefined ? undefined : posix.join(FOLDERS[name] || '.', path)
  if (name === 'Navigation::configure') return {}
  if (what.kind === 'propertylookup')
    return afterBuilderCall(
      evaluate(what.what, around),
      nameOf(what.offset) ?? '',
      args[0] ?? new Unknown({ file: around.file }, name),
    )
  if (name === 'env') return Object.hasOwn(around.env, String(first)) ? around.env[String(first)] : second
  if (name === 'file_exists') return path === undefined ? undefined : source.has(path)
  if (name === 'file_get_contents') return path && source.isFile(path) ? source.text(path) : undefined
  if (name === 'date' && first === 'Y' && args.length === 1) return String(new Date().getUTCFullYear())
  if (name === 'HtmlString' || name === 'realpath' || name === 'Routes::get' || name === 'Routes::getOrFail')
    return first
  if (name === 'json_decode' || name === 'Yaml::parse') return typeof first === 'string' ? decoded(first) : undefined
  if (name === 'array_merge' && args.every(Array.isArray)) return args.flat()
  if (name === 'array_merge' && args.every(isData)) return Object.assign({}, ...args.map(asData))
  if (!isStatic && node.kind === 'call') return undefined
  const named = node.arguments.flatMap((each) =>
    each.kind === 'namedargument' ? [[each.name, evaluate(each.value, around)]] : [],
  )
  return new PhpCall(isStatic ? name : `${name}::new`, args, Object.fromEntries(named))
}

function decoded(text: string): unknown {
  try {
    return parseData(text, 'yaml', '')
  } catch {
    return undefined
  }
}
