import type { ForInStatement, ForOfStatement, Node, SwitchStatement } from '@babel/types'
import { asData } from '../source/data.ts'
import { declareImports, declareOtherExports, exportDeclared } from './imports.ts'
import { itemsOf } from './members.ts'
import { bind, closure } from './patterns.ts'
import type { Scope } from './scope.ts'
import { spoil } from './spoil.ts'
import { giveUp, known } from './values.ts'

/** How a statement ended, if not by reaching its end. */
type Jump = { type: 'return' | 'throw'; value: unknown } | { type: 'break' | 'continue' } | undefined

/** What the body of a function returns. */
export function run(body: Node, scope: Scope): unknown {
  const jump = execute(body, scope)
  return jump && 'value' in jump ? jump.value : undefined
}

/** Goes on after a `throw`, which at the top of a config usually complains of a missing environment variable. */
export function runProgram(statements: Node[], scope: Scope): void {
  hoist(statements, scope)
  for (const statement of statements) execute(statement, scope)
}

function hoist(statements: Node[], scope: Scope): void {
  for (const statement of statements) {
    const node = 'declaration' in statement ? statement.declaration : statement
    if (node?.type === 'FunctionDeclaration' && node.id) scope.declare(node.id.name, closure(node, scope))
    if (node?.type === 'ImportDeclaration') declareImports(node, scope)
  }
}

function executeAll(statements: Node[], scope: Scope): Jump {
  hoist(statements, scope)
  for (const statement of statements) {
    const jump = execute(statement, scope)
    if (jump) return jump
  }
  return undefined
}

function execute(node: Node | null | undefined, scope: Scope): Jump {
  if (!node) return undefined
  try {
    return scope.unit.budget.nested(() => step(node, scope))
  } catch {
    const unknown = scope.unknown(node)
    return spoil(node, unknown, scope) || scope.unit.budget.isSpent ? { type: 'return', value: unknown } : undefined
  }
}

function step(node: Node, scope: Scope): Jump {
  switch (node.type) {
    case 'BlockStatement':
      return executeAll(node.body, scope.child())
    case 'ReturnStatement':
      return { type: 'return', value: node.argument ? scope.evaluate(node.argument) : undefined }
    case 'ThrowStatement':
      return { type: 'throw', value: scope.unknown(node) }
    case 'BreakStatement':
    case 'ContinueStatement':
      return node.label ? giveUp() : { type: node.type === 'BreakStatement' ? 'break' : 'continue' }
    case 'IfStatement':
      return execute(known(scope.evaluate(node.test)) ? node.consequent : node.alternate, scope)
    case 'SwitchStatement':
      return choose(node, scope.child())
    case 'TryStatement': {
      const jump = execute(node.block, scope)
      return jump?.type === 'throw' && node.handler ? execute(node.handler.body, scope) : jump
    }
    case 'ForOfStatement':
    case 'ForInStatement':
      return forEach(node, scope)
    case 'ForStatement':
    case 'WhileStatement': {
      const inner = scope.child()
      const { init, update } = node.type === 'ForStatement' ? node : {}
      execute(init, inner)
      while (!node.test || known(inner.evaluate(node.test))) {
        const jump = execute(node.body, inner)
        if (jump && jump.type !== 'continue') return jump.type === 'break' ? undefined : jump
        if (update) inner.evaluate(update)
      }
      return undefined
    }
    case 'DoWhileStatement':
    case 'LabeledStatement':
      return giveUp()
    default:
      declare(node, scope)
      return undefined
  }
}

function declare(node: Node, scope: Scope): void {
  if (node.type === 'VariableDeclaration')
    for (const { id, init } of node.declarations) bind(id, init ? scope.evaluate(init) : undefined, scope, 'declare')
  else if (node.type === 'ClassDeclaration' && node.id) scope.declare(node.id.name, scope.evaluate(node))
  else if (node.type === 'TSEnumDeclaration') {
    const members = node.members.map(({ id, initializer }, index) => [
      id.type === 'Identifier' ? id.name : id.value,
      initializer ? scope.evaluate(initializer) : index,
    ])
    scope.declare(node.id.name, Object.fromEntries(members))
  } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
    declare(node.declaration, scope)
    exportDeclared(node.declaration, scope)
  } else if (node.type.startsWith('Export')) declareOtherExports(node, scope)
  else if (node.type === 'ExpressionStatement') scope.evaluate(node.expression)
  else if (node.type.endsWith('Expression')) scope.evaluate(node)
}

function forEach(node: ForOfStatement | ForInStatement, scope: Scope): Jump {
  const subject = known(scope.evaluate(node.right))
  const keys = (): string[] => Object.keys(Array.isArray(subject) ? subject : asData(subject))
  for (const item of node.type === 'ForOfStatement' ? itemsOf(subject, scope.unit.budget) : keys()) {
    const inner = scope.child()
    const declared = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : undefined
    bind(declared ?? node.left, item, inner, declared ? 'declare' : 'assign')
    const jump = execute(node.body, inner)
    if (jump && jump.type !== 'continue') return jump.type === 'break' ? undefined : jump
  }
  return undefined
}

function choose({ discriminant, cases }: SwitchStatement, scope: Scope): Jump {
  const value = known(scope.evaluate(discriminant))
  const match = cases.findIndex(({ test }) => test && known(scope.evaluate(test)) === value)
  const first = match === -1 ? cases.findIndex(({ test }) => !test) : match
  const statements = first === -1 ? [] : cases.slice(first).flatMap(({ consequent }) => consequent)
  const jump = executeAll(statements, scope)
  return jump?.type === 'break' ? undefined : jump
}
