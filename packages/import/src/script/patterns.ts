import type {
  Function as FunctionNode,
  MemberExpression,
  Node,
  ObjectMember,
  OptionalMemberExpression,
} from '@babel/types'
import { asData } from '../source/data.ts'
import { itemsOf, memberOf, setMember } from './members.ts'
import type { Scope } from './scope.ts'
import { asString, giveUp, ScriptFunction, Unknown } from './values.ts'

export function keyOf(node: ObjectMember | MemberExpression | OptionalMemberExpression, scope: Scope): string {
  const key = 'key' in node ? node.key : node.property
  return !node.computed && key.type === 'Identifier' ? key.name : asString(scope.evaluate(key))
}

/** Gives a value to a name, a property or the names in a destructuring pattern. */
export function bind(target: Node, value: unknown, scope: Scope, mode: 'declare' | 'assign'): void {
  const { budget } = scope.unit
  const spoiled = value instanceof Unknown ? value : value == null ? scope.unknown(target) : undefined
  switch (target.type) {
    case 'Identifier':
      scope[mode](target.name, value)
      break
    case 'MemberExpression':
      setMember(scope.evaluate(target.object), keyOf(target, scope), value)
      break
    case 'AssignmentPattern':
      bind(target.left, value === undefined ? scope.evaluate(target.right) : value, scope, mode)
      break
    case 'ArrayPattern': {
      const items = spoiled ? [] : itemsOf(value, budget)
      target.elements.forEach((element, index) => {
        if (element?.type === 'RestElement') bind(element.argument, spoiled ?? items.slice(index), scope, mode)
        else if (element) bind(element, spoiled ?? items[index], scope, mode)
      })
      break
    }
    case 'ObjectPattern': {
      const taken = new Set<string>()
      for (const property of target.properties) {
        if (property.type === 'RestElement') {
          const rest = Object.entries(budget.pass(asData(value))).filter(([key]) => !taken.has(key))
          bind(property.argument, spoiled ?? Object.fromEntries(rest), scope, mode)
          continue
        }
        const key = keyOf(property, scope)
        taken.add(key)
        const part = spoiled?.module ? scope.unknown(property.key, spoiled.module) : spoiled
        bind(property.value, part ?? memberOf(value, key, budget), scope, mode)
      }
      break
    }
    default:
      giveUp()
  }
}

export function closure(node: FunctionNode, outer: Scope): ScriptFunction {
  return new ScriptFunction((args, self) => {
    if (node.generator) giveUp()
    const scope = outer.child(node.type === 'ArrowFunctionExpression' ? {} : { this: self })
    const parameters = node.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this')
    parameters.forEach((parameter, index) => {
      if (parameter.type === 'RestElement') bind(parameter.argument, args.slice(index), scope, 'declare')
      else bind(parameter, args[index], scope, 'declare')
    })
    return node.body.type === 'BlockStatement' ? scope.unit.run(node.body, scope) : scope.evaluate(node.body)
  })
}
