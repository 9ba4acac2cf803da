import type { BladeOf, Typed } from '../blade/nodes.ts'
import { apply, lookUp, type Rule, type Rules } from '../expressions/rules.ts'
import { entriesOf, nameOf, type PhpNode, variableName } from '../php/syntax.ts'
import { type Js, literal, refuse, safeName } from './code.ts'
import type { Translation } from './context.ts'

/** Functions that change their first argument. */
const CHANGES: Rules = {
  sort: ['list:item', 'Collection.of($list0).sort().toArray()'],
  rsort: ['list:item', 'Collection.of($list0).sortDesc().toArray()'],
  usort: ['list:item', '$list0.toSorted($raw1)'],
  ksort: ['map:item', 'Collection.keyed(Object.entries($raw0)).sortKeys().all()'],
  array_push: ['list', '[...$list0, $raw1]'],
  array_unshift: ['list', '[$raw1, ...$list0]'],
  array_shift: ['list:item', '$list0.slice(1)'],
  array_pop: ['list:item', '$list0.slice(0, -1)'],
}

const WITHOUT_ITEM: Rule = ['same', '$list0.filter((_, place) => place !== $1)']
const WITHOUT_KEY: Rule = ['map', 'Object.fromEntries(Object.entries($raw0).filter(([name]) => name != $1))']

export function writeStatement(statement: BladeOf<'statement'>, translation: Translation): void {
  const { scope } = translation
  const changes = translation.attempt(statement, () => changesOf(statement.node ?? refuse(), translation))
  for (const [name, value] of changes ?? []) writeAssignment(name, value, statement, translation)
  if (changes) return
  // A variable that had a value before keeps that one.
  const targets = /^[^=]*(?==[^=>])/.exec(statement.typed)?.[0] ?? ''
  for (const [, name = ''] of targets.matchAll(/\$(\w+)/g)) {
    const isFirst = (translation.template.mentions.get(name)?.[0] ?? 0) >= statement.at
    if (scope.variables.has(name) || !isFirst || /^(page|route|content)$/.test(name)) continue
    scope.lost.add(name)
    if (translation.mentionsContent(statement)) translation.holdContent.add(name)
  }
}

/** The new value of each variable that a statement changes. No value is changed in place, since pages share them. */
function changesOf(node: PhpNode, translation: Translation): [name: string, value: Js][] {
  const into = (target: PhpNode, value: Js): [string, Js][] => {
    if (target.kind === 'list' || target.kind === 'array')
      return entriesOf(target).flatMap(({ key, value: part }, index) =>
        into(part, apply(['unknown?', '$member1'], [value, key ? translation.translate(key) : literal(index)])),
      )
    if (target.kind !== 'offsetlookup') return [[variableName(target) ?? refuse(), value]]
    const whole = translation.translate(target.what)
    if (!target.offset) return into(target.what, apply(['list', '[...$list0, $raw1]'], [whole, value]))
    return into(
      target.what,
      apply(['map', '{ ...$0, [$raw1]: $raw2 }'], [whole, translation.translate(target.offset), value]),
    )
  }
  if (node.kind === 'assign') {
    const { left, right, operator } = node
    return into(
      left,
      translation.translate(operator === '=' ? right : { kind: 'bin', type: operator.slice(0, -1), left, right }),
    )
  }
  if (node.kind === 'pre' || node.kind === 'post')
    return into(
      node.what,
      translation.translate({ kind: 'bin', type: node.type, left: node.what, right: { kind: 'number', value: '1' } }),
    )
  if (node.kind === 'unset')
    return node.variables.flatMap((each) => {
      if (each.kind !== 'offsetlookup' || !each.offset) return into(each, literal(null))
      const whole = translation.translate(each.what)
      return into(
        each.what,
        apply(whole.type === 'list' ? WITHOUT_ITEM : WITHOUT_KEY, [whole, translation.translate(each.offset)]),
      )
    })
  if (node.kind !== 'call') return refuse()
  const rule = lookUp(CHANGES, nameOf(node.what) ?? '') ?? refuse()
  return into(
    node.arguments[0] ?? refuse(),
    apply(
      rule,
      node.arguments.map((arg) => translation.translate(arg)),
    ),
  )
}

/** A variable of PHP outlives its block, while one of `@let` does not. So `@let` is only for those that stay within. */
export function writeAssignment(name: string, value: Js, place: Typed, translation: Translation): void {
  const { scope, template, blocks, writer } = translation
  const offsets = template.mentions.get(name) ?? []
  const isNew = !scope.variables.has(name) && (offsets[0] ?? 0) >= place.at
  const readsItself = new RegExp(`(?<![\\w.'-])${safeName(name)}(?![\\w:'-])`).test(value.code)
  const block = blocks.at(-1)
  const end = block?.end ?? Infinity
  // Edge passes a variable to every later include, also after its block has ended, unless that block is a loop.
  const outlivesBlock =
    !(block && 'kind' in block && block.kind === 'each') && /@(include|each)/.test(template.text.slice(end))
  const isLocal = isNew && !readsItself && !outlivesBlock && (offsets.at(-1) ?? 0) < end
  // The path of a file that is read may be made of it.
  scope.surroundings.variables.set(name, value.constant?.value)
  const before = scope.variables.get(name)
  // The block may not run, and then the variable is what it was.
  const isCertain = (isNew && (offsets.at(-1) ?? 0) < end) || blocks.length <= 1
  const type = isCertain || !before || before.type === value.type || before.type === 'list' ? value.type : 'unknown'
  const defined = scope.define(name, {
    type,
    item: value.item ?? before?.item,
    isSure: value.isSure && (isCertain || before?.isSure),
  })
  writer.tag(`@${isLocal ? 'let' : 'assign'}(${defined} = ${value.code})`)
}
