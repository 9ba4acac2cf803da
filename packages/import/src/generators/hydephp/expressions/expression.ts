import { asCondition, asString, atom, bound, type Js, literal, RANK, refuse } from '../edge/code.ts'
import { isPlain } from '../php/evaluate.ts'
import { type NodeOf, nameOf, type PhpNode, variableName } from '../php/syntax.ts'
import { translateArray } from './arrays.ts'
import { fromFile, ownerOf, translateCall } from './calls.ts'
import { translateClosure } from './closures.ts'
import { memberOf, translateMethod, translateProperty } from './members.ts'
import { both, compared, negated, translateBinary, translateChoice, translateMatch } from './operators.ts'
import { apply, lookUp } from './rules.ts'
import type { Scope } from './scope.ts'
import { concatenated } from './strings.ts'

const CONSTANTS: Readonly<Record<string, unknown>> = {
  PHP_EOL: '\n',
  PHP_INT_MAX: Number.MAX_SAFE_INTEGER,
  DIRECTORY_SEPARATOR: '/',
  STR_PAD_LEFT: 'start',
  STR_PAD_RIGHT: 'end',
  DATE_ATOM: 'c',
  PHP_URL_HOST: 'hostname',
  PHP_URL_PATH: 'pathname',
}

/** A PHP expression in JavaScript, with Hyde's API for HydePHP's. It throws `Untranslatable` for all that is not known. */
export function translateExpression(node: PhpNode, scope: Scope): Js {
  const js = translated(node, scope)
  if (scope.depth > 0 && /(^|\()await /.test(js.code) && !js.constant) refuse()
  return js
}

function translated(node: PhpNode, scope: Scope): Js {
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
    case 'boolean':
      return literal(node.value)
    case 'number':
      return literal(Number(node.value.replaceAll('_', '')))
    case 'nullkeyword':
      return literal(null)
    case 'name':
      return literal(lookUp(CONSTANTS, nameOf(node) ?? '') ?? refuse())
    case 'variable':
      return scope.read(variableName(node) ?? refuse())
    case 'encapsed':
      return node.type === 'shell'
        ? refuse()
        : concatenated(node.value.map(({ expression }) => scope.translate(expression)))
    case 'array':
      return translateArray(node, scope)
    case 'bin':
      return translateBinary(node, scope)
    case 'retif':
      return translateChoice(node, scope)
    case 'match':
      return translateMatch(node, scope)
    case 'unary': {
      const value = scope.translate(node.what)
      if (node.type === '!') return negated(value)
      return atom(`${node.type}${value.constant && /^\d/.test(value.code) ? value.code : bound(value)}`, 'number', {
        rank: RANK.prefix,
      })
    }
    case 'silent':
      return scope.translate(node.expr)
    case 'cast':
      return cast(node.type, scope.translate(node.expr))
    case 'isset':
      return node.variables
        .map((each) => compared(scope.translate(each), '!==', literal(null)))
        .reduce((a, b) => both(a, true, () => b))
    case 'empty': {
      const value = scope.translate(node.expression)
      return /^(data|unknown)$/.test(value.type) && !value.constant
        ? apply(['boolean', '!$0 || $0.length === 0'], [value])
        : negated(value)
    }
    case 'assign': {
      // As in `@if($text = $page->description)`.
      const value = node.operator === '=' && scope.depth === 0 ? scope.translate(node.right) : refuse()
      return {
        ...value,
        constant: undefined,
        code: `${scope.define(variableName(node.left) ?? refuse(), value)} = ${value.code}`,
        rank: RANK.loose,
      }
    }
    case 'offsetlookup':
      return memberOf(scope.translate(node.what), scope.translate(node.offset || refuse()))
    case 'propertylookup':
    case 'nullsafepropertylookup':
      return translateProperty(node, scope)
    case 'staticlookup':
      return staticValue(node, scope)
    case 'call':
      return call(node, scope)
    case 'new':
      if (nameOf(node.what) === 'Paginator') return paginator(node, scope)
      if (nameOf(node.what) === 'HtmlString') return { ...scope.translate(node.arguments[0] ?? refuse()), type: 'html' }
      if (!/^(DateTime(Immutable)?|Carbon)$/.test(nameOf(node.what) ?? '')) refuse()
      return apply(
        ['moment', 'new Date()', 'new Date($raw0)'],
        node.arguments.map((arg) => scope.translate(arg)),
      )
    case 'include':
      return fromFile(node, scope)
    case 'arrowfunc':
    case 'closure':
      return translateClosure(node, scope)
    default:
      return refuse()
  }
}

/** The further pages were made by PHP, so a list that links to them now shows everything. */
function paginator(node: NodeOf<'call' | 'new'>, scope: Scope): Js {
  const [items, size] = ['items', 'pageSize'].map((name, index) => {
    const arg =
      node.arguments.find((each) => each.kind === 'namedargument' && each.name === name) ?? node.arguments[index]
    return arg && scope.translate(arg.kind === 'namedargument' ? arg.value : arg)
  })
  const { source, file } = scope.surroundings
  const all = items?.type === 'collection' ? items : apply(['collection', 'Collection.of($list0)'], [items ?? refuse()])
  const showsAll = !size || /pagination-|getPageLinks|->next\(/.test(source.text(file))
  return { ...(showsAll ? all : apply(['same', '$0.take($raw1)'], [all, size])), type: 'paginator' }
}

function cast(type: string, value: Js): Js {
  if (type === 'string') return value.type === 'html' ? { ...value, type: 'string' } : asString(value)
  if (type === 'bool') return apply(['boolean', 'Boolean($raw0)'], [asCondition(value)])
  if (type === 'int' || type === 'float')
    return apply(['number', `${type === 'int' ? 'Math.trunc' : 'Number'}($raw0) || 0`], [value])
  return type === 'array' && !/^(list|map)$/.test(value.type)
    ? apply(['data', 'Object($raw0) === $0 ? $0 : [$0 ?? []].flat()'], [value])
    : value
}

function staticValue(
  { what, offset }: NodeOf<'staticlookup' | 'propertylookup' | 'nullsafepropertylookup'>,
  scope: Scope,
): Js {
  const [owner, member] = [ownerOf(what, scope), nameOf(offset) ?? variableName(offset)]
  if (owner === 'Feature' || member === 'class') return literal(owner === 'Feature' ? member : owner)
  if (member === 'outputDirectory' && /^(MarkdownPost|DocumentationPage)$/.test(owner))
    return atom(`Hyde.outputDirectoryOf(${owner})`, 'string')
  const value = scope.site.code.classes.get(owner)?.values.get(`self::${member}`)
  return value !== undefined && isPlain(value) ? literal(value) : refuse()
}

function call(node: NodeOf<'call' | 'new'>, scope: Scope): Js {
  const { what } = node
  if (what.kind === 'propertylookup' || what.kind === 'nullsafepropertylookup')
    return translateMethod(what, node.arguments, scope)
  if (what.kind === 'variable') {
    const called = scope.translate(what)
    return called.type === 'function'
      ? atom(`${called.code}(${node.arguments.map((arg) => scope.translate(arg).code).join(', ')})`, 'unknown', {
          isSure: false,
        })
      : refuse()
  }
  const name = what.kind === 'staticlookup' ? `${ownerOf(what.what, scope)}::${nameOf(what.offset)}` : nameOf(what)
  const called = { ...node, kind: 'call' } as const
  if (name === 'compact')
    return translateArray(
      {
        kind: 'array',
        items: node.arguments.map((key) => ({
          kind: 'entry',
          key,
          value: { kind: 'variable', name: key.kind === 'string' ? key.value : refuse() },
        })),
      },
      scope,
    )
  return translateCall(name ?? refuse(), called, scope)
}
