import type { CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { isData, merged } from '../source/data.ts'
import { itemsOf, memberOf } from './members.ts'
import { keyOf } from './patterns.ts'
import type { Scope } from './scope.ts'
import { spoil } from './spoil.ts'
import { giveUp, isFunction, Unknown } from './values.ts'

/** The items of an array, or the arguments of a call. */
export function listOf(nodes: (Node | null)[], scope: Scope): unknown[] {
  return nodes.flatMap((node) => {
    if (node?.type !== 'SpreadElement') return [node ? scope.evaluate(node) : undefined]
    return itemsOf(scope.evaluate(node.argument) ?? scope.unknown(node), scope.unit.budget)
  })
}

/** Functions of packages that give back the config that they get, with additions that Hyde has no use for. */
const WRAPPER = /(^|\.)(define[A-Z]\w*|with[A-Z]\w*|extendConfig)$/

export function call(node: CallExpression | OptionalCallExpression, scope: Scope): unknown {
  const { callee } = node
  const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression'
  const self = isMethod ? scope.evaluate(callee.object) : undefined
  if (isMethod && self == null) return callee.type === 'OptionalMemberExpression' ? undefined : giveUp()
  const target = !isMethod
    ? scope.evaluate(callee)
    : self instanceof Unknown
      ? scope.unknown(callee, self.module)
      : memberOf(self, keyOf(callee, scope), scope.unit.budget)
  if (target == null && node.optional) return undefined
  const args = listOf(node.arguments, scope)
  if (isFunction(target)) {
    const result = target.invoke(args, self)
    // `require` does not know where it was called.
    return result instanceof Unknown && result.place.line === undefined ? scope.unknown(node, result.module) : result
  }
  if (!(target instanceof Unknown)) return giveUp()
  const [first, second] = args
  const [callback] = node.arguments
  if (callback && 'body' in callback && target.code.endsWith('.forEach'))
    spoil(callback.body, scope.unknown(node), scope)
  if (target.module !== undefined && first !== undefined && WRAPPER.test(target.code)) return first
  if (target.code === 'mergeConfig' && isData(first) && isData(second)) return merged(first, second)
  return scope.unknown(node, target.module, args)
}
