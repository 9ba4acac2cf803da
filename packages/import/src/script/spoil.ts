import type { Node } from '@babel/types'
import { isData } from '../source/data.ts'
import { setMember } from './members.ts'
import type { Scope } from './scope.ts'
import { SPREAD_KEY, type Unknown } from './values.ts'

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value

/**
 * Marks what a skipped statement might have changed, so that the gap shows in the result. It says whether the statement
 * might have returned.
 */
export function spoil(statement: Node, unknown: Unknown, scope: Scope): boolean {
  let mayReturn = false
  for (const waiting = [statement]; waiting.length > 0; ) {
    const node = waiting.pop() as Node
    scope.unit.budget.count()
    if (/Function|Method/.test(node.type)) continue
    if (node.type === 'ReturnStatement') mayReturn = true
    if (node.type === 'AssignmentExpression') spoilTarget(node.left, unknown, scope)
    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const { object, property } = node.callee
      const adds = property.type === 'Identifier' && /^(push|unshift|splice)$/.test(property.name)
      const list = adds ? scope.evaluate(object) : undefined
      if (Array.isArray(list)) list.push(unknown)
    }
    for (const child of Object.values(node).flat()) if (isNode(child)) waiting.push(child)
  }
  return mayReturn
}

function spoilTarget(target: Node, unknown: Unknown, scope: Scope): void {
  if (target.type === 'Identifier') scope.assign(target.name, unknown)
  if (target.type !== 'MemberExpression') return
  const key = !target.computed && target.property.type === 'Identifier' ? target.property.name : SPREAD_KEY
  const owner = scope.evaluate(target.object)
  if (isData(owner)) setMember(owner, key, unknown)
}
