import type { Identifier, ImportDeclaration, Node, StringLiteral } from '@babel/types'
import { asData } from '../source/data.ts'
import { setMember } from './members.ts'
import { Deferred, type Scope } from './scope.ts'
import { SPREAD_KEY, Unknown } from './values.ts'

const nameOf = (node: Identifier | StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value)

/** One export of a module, or all of them for `*`. */
function imported(specifier: string, name: string, local: Node, scope: Scope): unknown {
  const place = scope.placeOf(local)
  const module = scope.unit.load(specifier, place)
  const isNamed = name !== '*' && name !== 'default'
  if (module instanceof Unknown)
    return isNamed ? new Unknown(place, name, module.module) : scope.unknown(local, module.module)
  if (name === '*') return module
  return Object.hasOwn(asData(module), name) ? asData(module)[name] : scope.unknown(local, specifier)
}

export function declareImports({ specifiers, source }: ImportDeclaration, scope: Scope): void {
  for (const each of specifiers) {
    const name =
      each.type === 'ImportSpecifier' ? nameOf(each.imported) : each.type === 'ImportDefaultSpecifier' ? 'default' : '*'
    scope.declare(each.local.name, new Deferred(() => imported(source.value, name, each.local, scope)))
  }
}

export function exportDeclared(declaration: Node, scope: Scope): void {
  const ids = declaration.type === 'VariableDeclaration' ? declaration.declarations.map(({ id }) => id) : []
  if ('id' in declaration && declaration.id) ids.push(declaration.id as Identifier)
  for (const name of ids.flatMap(namesIn)) if (scope.has(name)) setMember(scope.unit.exports, name, scope.get(name))
}

function namesIn(pattern: Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name]
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn)
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(namesIn)
  if (pattern?.type === 'ObjectProperty') return namesIn(pattern.value)
  return pattern?.type === 'AssignmentPattern' ? namesIn(pattern.left) : []
}

/** `export default`, `export { a }` and `export * from`. */
export function declareOtherExports(node: Node, scope: Scope): void {
  const { exports } = scope.unit
  if (node.type === 'ExportDefaultDeclaration') exports.default = scope.evaluate(node.declaration)
  if (node.type === 'ExportAllDeclaration') {
    const all = imported(node.source.value, '*', node, scope)
    if (all instanceof Unknown) exports[SPREAD_KEY] = all
    for (const [name, value] of Object.entries(asData(all))) if (name !== 'default') setMember(exports, name, value)
  }
  if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return
  for (const each of node.specifiers) {
    const local = each.type === 'ExportSpecifier' ? each.local : undefined
    const value = node.source
      ? imported(node.source.value, local?.name ?? '*', each, scope)
      : local && scope.evaluate(local)
    setMember(exports, nameOf(each.exported), value)
  }
}
