import { atom, type Js, RANK, refuse, safeName, type Type } from '../edge/code.ts'
import { type NodeOf, nameOf, type PhpNode, returnedBy } from '../php/syntax.ts'
import { apply } from './rules.ts'
import type { Scope } from './scope.ts'

/** The types that a parameter's declaration, or else its name, tells. */
const PARAMETER_TYPES: [RegExp, Type][] = [
  [/(Page|Post)$|^(self|static|post|page)$/, 'page'],
  [/^[Rr]oute$/, 'route'],
  [/^MarkdownDocument$/, 'document'],
]

export function translateClosure(node: NodeOf<'arrowfunc' | 'closure' | 'function' | 'method'>, scope: Scope): Js {
  const inner = scope.inner()
  const names = node.arguments.map((parameter, index) => {
    const { name } = parameter.name
    const hint = nameOf((parameter as { type?: PhpNode }).type) ?? name
    const type =
      PARAMETER_TYPES.find(([pattern]) => pattern.test(hint))?.[1] ??
      (index === 0 ? scope.argumentType : undefined) ??
      'unknown'
    inner.define(name, { type, isSure: type !== 'unknown' })
    // Edge does not take a default in the list of parameters.
    if (parameter.value)
      inner.variables.set(name, apply(['unknown', '$0 ?? $1'], [inner.read(name), inner.translate(parameter.value)]))
    return safeName(name)
  })
  const { code } = inner.translate(returnedBy(node) ?? refuse())
  return atom(`(${names.join(', ')}) => ${code.startsWith('{') ? `(${code})` : code}`, 'function', { rank: RANK.loose })
}
