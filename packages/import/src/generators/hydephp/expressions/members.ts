import { atom, type Js, literal, quote, RANK, refuse, type Type, textOf } from '../edge/code.ts'
import { type NodeOf, nameOf, type PhpNode, variableName } from '../php/syntax.ts'
import { callback, conditionalList } from './calls.ts'
import { FUNCTION_RULES } from './function-rules.ts'
import { memberCode } from './keys.ts'
import { METHODS, PROPERTIES } from './member-rules.ts'
import { apply, lookUp } from './rules.ts'
import type { Loop, Scope } from './scope.ts'
import { formattedDate } from './strings.ts'

type Lookup = NodeOf<'propertylookup' | 'nullsafepropertylookup' | 'staticlookup'>

const isVague = ({ type }: Js): boolean => type === 'unknown' || type === 'data'

/** The type that a property of this name has on a post, for objects that come from elsewhere. */
const LIKELY_TYPES: Readonly<Record<string, Type>> = { matter: 'matter', markdown: 'document' }

export function memberOf(object: Js, key: Js): Js {
  const type = object.item ?? (/^(data|matter|map)$/.test(object.type) ? 'data' : 'unknown')
  const code =
    object.type === 'collection' ? apply(['data', '$0.get($key1)'], [object, key]).code : memberCode(object, key)
  return atom(code, type, { isSure: false })
}

export function translateProperty(node: Lookup, scope: Scope): Js {
  const name = node.offset.kind === 'identifier' ? node.offset.name : undefined
  const loop = loopOf(node.what, scope)
  if (loop) return loopProperty(loop, name ?? '')
  const object = scope.translate(node.what)
  if (name === undefined) return memberOf(object, scope.translate(node.offset))
  const likely = isVague(object) && /\.date$/.test(object.code) ? 'date' : object.type
  const rule = lookUp(PROPERTIES[likely], name)
  if (rule) return apply(rule, [object])
  if (object.type === 'page' || object.type === 'document')
    return memberOf(apply(['matter', '$0.matter'], [object]), literal(name))
  if (/^(menu|entry|route|date|moment|collection|attributes)$/.test(object.type)) refuse()
  const member = memberOf(object, literal(name))
  return { ...member, type: (object.type === 'unknown' && lookUp(LIKELY_TYPES, name)) || member.type }
}

function loopOf(node: PhpNode, scope: Scope): Loop | undefined {
  if (variableName(node) === 'loop' && !scope.variables.has('loop')) return scope.loop
  return node.kind === 'propertylookup' && nameOf(node.offset) === 'parent'
    ? loopOf(node.what, scope)?.outer
    : undefined
}

function loopProperty({ index, list }: Loop, name: string): Js {
  const forms: Record<string, [string, number]> = {
    index: [index, RANK.atom],
    iteration: [`${index} + 1`, RANK.sum],
    count: [`${list}.length`, RANK.atom],
    remaining: [`${list}.length - ${index} - 1`, RANK.sum],
    first: [`${index} === 0`, RANK.comparison],
    last: [`${index} === ${list}.length - 1`, RANK.comparison],
    odd: [`${index} % 2 === 0`, RANK.comparison],
    even: [`${index} % 2 === 1`, RANK.comparison],
  }
  const [code, rank] = lookUp(forms, name) ?? refuse()
  return atom(code, rank === RANK.comparison ? 'boolean' : 'number', { rank })
}

export function translateMethod(node: Lookup, given: PhpNode[], scope: Scope): Js {
  const name = nameOf(node.offset) ?? refuse()
  if (node.what.kind === 'call' && nameOf(node.what.what) === 'app' && node.what.arguments.length === 0)
    return application(name, given, scope)
  const [first] = given
  // A date's format must be known now, so a choice of formats becomes a choice of calls.
  if (/^(translatedF|f)ormat$/.test(name) && first?.kind === 'retif' && first.trueExpr) {
    const callWith = (format: PhpNode): PhpNode => ({ kind: 'call', what: node, arguments: [format] })
    return scope.translate({ ...first, trueExpr: callWith(first.trueExpr), falseExpr: callWith(first.falseExpr) })
  }
  const object = scope.translate(node.what)
  const args = given.map((arg) => {
    scope.argumentType = object.item
    if (/^(map|flatMap|mapWithKeys|filter)$/.test(name)) return callback(arg, scope)
    return name === 'class' ? conditionalList(arg, scope) : scope.translate(arg)
  })
  scope.argumentType = undefined

  if (name === 'format' || name === 'translatedFormat') return formattedDate(object, args[0], name !== 'format')
  if (name === 'locale' && /^(date|moment)$/.test(object.type)) return object
  // A media file of HydePHP 2 is a link here.
  if (name === 'getLink' && object.type === 'string') return object
  if (object.type === 'string' && name !== 'toHtml')
    return apply(
      lookUp(FUNCTION_RULES, `Str::${name}`) ?? refuse(),
      name === 'replace' ? [...args, object] : [object, ...args],
    )
  if (object.type === 'page' && name === 'data' && args.length === 1 && lookUp(PROPERTIES.page, textOf(args[0]) ?? ''))
    return apply(lookUp(PROPERTIES.page, textOf(args[0]) ?? '') ?? refuse(), [object])
  if (/^(get|has)$/.test(name) && isVague(object))
    return apply(lookUp(METHODS.collection, name) ?? refuse(), [object, ...args])

  const tables = isVague(object) ? Object.values(METHODS) : [METHODS[object.type]]
  const rule = tables.map((table) => lookUp(table, name)).find(Boolean) ?? refuse()
  const isCollection = rule === lookUp(METHODS.collection, name)
  // Laravel takes a test for a field too.
  const method = isCollection && name === 'where' && args[0]?.type === 'function' ? METHODS.collection?.filter : rule
  return apply(
    method ?? rule,
    [object, ...(isCollection ? args.map((arg) => fieldOf(object, arg)) : args)],
    name === 'toHtml' || name === 'compile',
  )
}

/** Hyde's dates sort by themselves. */
function fieldOf(collection: Js, arg: Js): Js {
  const field = textOf(arg)
  return collection.item === 'page' && field?.startsWith('date.') ? atom(quote('date'), 'string') : arg
}

/** The imported site is the published one. */
function application(method: string, args: PhpNode[], scope: Scope): Js {
  if (method === 'isProduction' || method === 'isLocal') return literal(method === 'isProduction')
  if (method === 'getLocale') return atom('config.language', 'string')
  if (method !== 'environment') refuse()
  return literal(
    args.length === 0 ? 'production' : args.some((arg) => scope.translate(arg).code.includes("'production'")),
  )
}
