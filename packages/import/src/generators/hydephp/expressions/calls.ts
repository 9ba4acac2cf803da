import { posix } from 'node:path'
import { asArray, asString, atom, bound, type Js, literal, RANK, refuse, textOf } from '../edge/code.ts'
import { evaluate } from '../php/evaluate.ts'
import { callOf, childrenOf, entriesOf, type NodeOf, nameOf, type PhpNode, returnedBy } from '../php/syntax.ts'
import { FUNCTION_RULES, HYDE_RULES } from './function-rules.ts'
import { apply, lookUp } from './rules.ts'
import type { Scope } from './scope.ts'
import { parameter, SITE_CALLS } from './site-calls.ts'
import { formattedDate, regExp, replaced, sprintf, trimmed } from './strings.ts'

const MAX_DEPTH = 6
const CALLBACK_PLACES = { array_map: 0, array_filter: 1 }
/** The further arguments of these are flags that change little. */
const WITH_FLAGS = {
  json_encode: ['html', 'scriptJson($raw0)'],
  htmlspecialchars: ['string', 'html.escape($text0)'],
  htmlentities: ['string', 'html.escape($text0)'],
} as const

/** A call of a function, or of a static method, which is named `Class::method`. */
export function translateCall(name: string, node: NodeOf<'call'>, scope: Scope): Js {
  const [first] = node.arguments
  if (/^(file_exists|file_get_contents|json_decode|Yaml::parse)$/.test(name)) return fromFile(node, scope)
  if (name === 'blade_class') return apply(['string', 'html.classNames($raw0)'], [conditionalList(first, scope)])
  if (name === 'blade_class_attribute')
    return apply(['html', 'html.attrs({ class: $raw0 })'], [conditionalList(first, scope)])
  if (name === 'blade_style') return styles(first, scope)
  const flagged = lookUp(WITH_FLAGS, name)
  if (flagged) return apply(flagged, [scope.translate(first ?? refuse())])

  const callbackAt = lookUp(CALLBACK_PLACES, name)
  const args = node.arguments.map((arg, index) => (index === callbackAt ? callback(arg, scope) : scope.translate(arg)))
  const special = lookUp(SITE_CALLS, name)?.(args, scope) ?? byArguments(name, args) ?? pageCall(name, args, scope)
  const rule = lookUp(HYDE_RULES, name) ?? lookUp(FUNCTION_RULES, name)
  return special ?? (rule ? apply(rule, args) : inlined(name, args, scope))
}

/** PHP takes the name of a function for the function too. */
export function callback(node: PhpNode, scope: Scope): Js {
  const body = node.kind === 'string' ? callOf(node.value, { kind: 'variable', name: 'value' }) : undefined
  const js = scope.translate(
    body ? { kind: 'arrowfunc', arguments: [{ name: { name: 'value' }, value: null }], body } : node,
  )
  return js.type === 'function' ? js : refuse()
}

/** What a template reads from a file of the site is read now. */
export function fromFile(node: PhpNode, scope: Scope): Js {
  const value = evaluate(node, scope.surroundings)
  if (typeof value !== 'object' && String(value).length < 200) return literal(value)
  const pathsIn = (each: PhpNode): string[] =>
    each.kind === 'string' ? [each.value] : childrenOf(each).flatMap(pathsIn)
  const { dir, name } = posix.parse(pathsIn(node).join('/'))
  return parameter(
    [`${dir}/${name}`.replace(/^\W+/, '').replace(/\W+(.?)/g, (_, letter: string) => letter.toUpperCase()) || 'data'],
    value,
    scope,
  )
}

function byArguments(name: string, args: Js[]): Js | undefined {
  const [first = literal(null), second, third, fourth] = args
  switch (name) {
    case 'sprintf':
      return sprintf(args)
    case 'substr':
    case 'mb_substr':
      return second?.code === '0' && third ? apply(['string', '$text0.slice(0, $raw1)'], [first, third]) : undefined
    case 'str_replace':
      return replaced(args)
    case 'trim':
    case 'ltrim':
    case 'rtrim':
      return second && trimmed(name, args)
    case 'str_pad':
      return apply(
        ['string', `$text0.pad${textOf(fourth) === 'start' ? 'Start' : 'End'}($raw1, $raw2)`],
        [first, second ?? refuse(), third ?? literal(' ')],
      )
    case 'preg_replace': {
      const by = literal((textOf(second) ?? refuse()).replace(/\\(\d)|\$\{(\d)\}/g, '$$$1$2').replaceAll('$0', '$$&'))
      return atom(
        `${bound(asString(third ?? refuse()))}.replace(${regExp(first, fourth?.code === '1' ? '' : 'g')}, ${by.code})`,
        'string',
      )
    }
    case 'preg_match':
      return third ? refuse() : atom(`${regExp(first, '')}.test(${second?.code ?? refuse()})`, 'boolean')
    case 'preg_split':
      return atom(`${bound(asString(second ?? refuse()))}.split(${regExp(first, '')})`, 'list', { item: 'string' })
    case 'date':
      return formattedDate(
        second?.type === 'moment' ? second : atom(`new Date(${second ? `${bound(second)} * 1000` : ''})`, 'moment'),
        first,
      )
    case 'count':
      return /^(unknown|collection)$/.test(first.type)
        ? apply(['number', '$0?.length ?? Object.keys($0 ?? {}).length'], args)
        : undefined
    case 'collect':
      if (first.type === 'collection') return first
      return apply(
        ['collection:item', first.type === 'map' ? 'Collection.keyed(Object.entries($raw0))' : 'Collection.of($list0)'],
        [first],
      )
    case 'array_merge':
      return args.some(({ type }) => type === 'map')
        ? atom(`{ ${args.map((arg) => `...${bound(arg)}`).join(', ')} }`, 'map')
        : atom(`[${args.map((arg) => `...${bound(asArray(arg))}`).join(', ')}]`, 'list', { item: first.item })
    default:
      return undefined
  }
}

function pageCall(name: string, args: Js[], { site }: Scope): Js | undefined {
  const [owner = '', method] = name.split('::')
  const code = site.pageLists.get(owner)
  if (!code) return undefined
  const pages = atom(code, 'collection', { item: 'page' })
  if (method === 'all') return pages
  if (method === 'files') return apply(['list:string', "$0.pluck('identifier').toArray()"], [pages])
  return method === 'get' || method === 'parse'
    ? apply(['page?', '$0.first((each) => [each.identifier, each.slug].includes($raw1))'], [pages, ...args])
    : undefined
}

/** A function of the site's own that only returns something is written out in its place. */
function inlined(name: string, args: Js[], scope: Scope): Js {
  const declared = scope.site.code.functions.get(name) ?? refuse()
  const inner = scope.inner()
  if (inner.depth > MAX_DEPTH) refuse()
  inner.owner = name.split('::')[0]
  inner.variables.clear()
  for (const [index, { name: parameter, value }] of declared.arguments.entries())
    inner.variables.set(parameter.name, args[index] ?? inner.translate(value ?? refuse()))
  return inner.translate(returnedBy(declared) ?? refuse())
}

/** `['a', 'b' => $on]` gives `['a', { b: on }]`, as Edge takes classes. */
export function conditionalList(node: PhpNode | undefined, scope: Scope): Js {
  if (node?.kind !== 'array') return scope.translate(node ?? refuse())
  const items = entriesOf(node).flatMap(({ key, value }) => {
    const js = scope.translate(value)
    if (!key) return js.code
    const name = scope.translate(key)
    if (js.constant) return js.constant.value ? name.code : []
    return `{ ${name.constant ? name.code : `[${name.code}]`}: ${js.code} }`
  })
  return atom(`[${items.join(', ')}]`, 'list')
}

function styles(node: PhpNode | undefined, scope: Scope): Js {
  const items = entriesOf(node?.kind === 'array' ? node : refuse()).map(({ key, value }) =>
    key
      ? `${bound(scope.translate(value), RANK.comparison)} && ${bound(scope.translate(key))}`
      : scope.translate(value).code,
  )
  return atom(`[${items.join(', ')}].filter(Boolean).join('; ')`, 'string')
}

export const ownerOf = (node: PhpNode, scope: Scope): string =>
  (nameOf(node) === 'self' ? scope.owner : nameOf(node)) ?? refuse()
