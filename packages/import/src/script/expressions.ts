import type { AssignmentExpression, Node, ObjectExpression } from '@babel/types'
import { asData } from '../source/data.ts'
import { call, listOf } from './calls.ts'
import { classComponent } from './classes.ts'
import { jsxElement } from './jsx.ts'
import { memberOf, setMember, spreadInto } from './members.ts'
import { binary, keepsLeft, unary } from './operators.ts'
import { bind, closure, keyOf } from './patterns.ts'
import type { Scope } from './scope.ts'
import { asString, giveUp, isFunction, known, Unknown } from './values.ts'

/** The value of an expression. A failure makes an `Unknown` of the smallest expression around it. */
export function evaluate(node: Node, scope: Scope): unknown {
  try {
    return scope.unit.budget.nested(() => compute(node, scope))
  } catch {
    return scope.unknown(node)
  }
}

function compute(node: Node, scope: Scope): unknown {
  const { budget } = scope.unit
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'RegExpLiteral':
      return new RegExp(node.pattern, node.flags)
    case 'TemplateLiteral': {
      const values = node.expressions.map((part) => budget.pass(asString(scope.evaluate(part))))
      return budget.pass(node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`).join(''))
    }
    case 'Identifier':
      return scope.has(node.name) ? scope.get(node.name) : giveUp()
    case 'ThisExpression':
      return scope.get('this')
    case 'MetaProperty':
      return scope.get('import.meta')
    case 'ArrayExpression':
      return listOf(node.elements, scope)
    case 'ObjectExpression':
      return objectOf(node, scope)
    case 'JSXElement':
    case 'JSXFragment':
      return jsxElement(node, scope)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return closure(node, scope)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return scope.evaluate(node.expression)
    case 'AwaitExpression':
      return scope.evaluate(node.argument)
    case 'SequenceExpression':
      return listOf(node.expressions, scope).at(-1)
    case 'ConditionalExpression':
      return scope.evaluate(known(scope.evaluate(node.test)) ? node.consequent : node.alternate)
    case 'LogicalExpression': {
      const left = scope.evaluate(node.left)
      return keepsLeft(node.operator, left) ? left : scope.evaluate(node.right)
    }
    case 'BinaryExpression':
      return binary(node.operator, scope.evaluate(node.left), scope.evaluate(node.right), budget)
    case 'UnaryExpression':
      if (node.operator !== 'delete' || node.argument.type !== 'MemberExpression')
        return unary(node.operator, scope.evaluate(node.argument))
      return delete asData(scope.evaluate(node.argument.object))[keyOf(node.argument, scope)]
    case 'UpdateExpression': {
      const before = scope.evaluate(node.argument)
      const after = binary('-', before, node.operator === '++' ? -1 : 1, budget)
      bind(node.argument, after, scope, 'assign')
      return node.prefix ? after : before
    }
    case 'AssignmentExpression':
      return assign(node, scope)
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const owner = scope.evaluate(node.object)
      if (owner instanceof Unknown) return scope.unknown(node, owner.module)
      if (owner == null && node.type === 'OptionalMemberExpression') return undefined
      return memberOf(owner, keyOf(node, scope), budget)
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
      return call(node, scope)
    case 'ImportExpression':
      return scope.unit.load(asString(scope.evaluate(node.source)), scope.placeOf(node))
    case 'NewExpression': {
      const builder = scope.evaluate(node.callee)
      return isFunction(builder) && builder.construct ? builder.construct(listOf(node.arguments, scope)) : giveUp()
    }
    case 'ClassDeclaration':
    case 'ClassExpression':
      return classComponent(node, scope)
    default:
      return giveUp()
  }
}

function objectOf(node: ObjectExpression, scope: Scope): unknown {
  const result = {}
  for (const property of node.properties) {
    try {
      if (property.type === 'SpreadElement') spreadInto(result, scope.evaluate(property.argument), scope.unit.budget)
      else if (property.type === 'ObjectProperty')
        setMember(result, keyOf(property, scope), scope.evaluate(property.value))
      else {
        const method = closure(property, scope)
        setMember(result, keyOf(property, scope), property.kind === 'get' ? method.invoke([], result) : method)
      }
    } catch {
      spreadInto(result, scope.unknown(property), scope.unit.budget)
    }
  }
  return result
}

function assign(node: AssignmentExpression, scope: Scope): unknown {
  const operator = node.operator.slice(0, -1)
  const isLogical = ['&&', '||', '??'].includes(operator)
  const before = operator === '' ? undefined : scope.evaluate(node.left)
  if (isLogical && keepsLeft(operator, before)) return before
  let value = scope.evaluate(node.right)
  try {
    if (operator !== '' && !isLogical) value = binary(operator, before, value, scope.unit.budget)
  } catch {
    value = scope.unknown(node)
  }
  bind(node.left, value, scope, 'assign')
  return value
}
