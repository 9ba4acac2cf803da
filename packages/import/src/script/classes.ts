import type { Class } from '@babel/types'
import { asData, type Data } from '../source/data.ts'
import { setMember } from './members.ts'
import { closure } from './patterns.ts'
import type { Scope } from './scope.ts'
import { giveUp, isFunction, ScriptFunction } from './values.ts'

/** A React class, as the function of its props that it amounts to. No other class is worked out. */
export function classComponent({ body }: Class, scope: Scope): ScriptFunction {
  const members = body.body.flatMap((node) =>
    'key' in node && node.key.type === 'Identifier' ? [{ name: node.key.name, node }] : [],
  )
  if (!members.some(({ name }) => name === 'render')) giveUp()
  return new ScriptFunction(([props]) => {
    const self: Data = { props: asData(props), state: {} }
    for (const { name, node } of members) {
      if (node.type === 'ClassMethod') setMember(self, name, closure(node, scope))
      if (node.type === 'ClassProperty' && node.value)
        setMember(self, name, scope.child({ this: self }).evaluate(node.value))
    }
    return isFunction(self.render) ? self.render.invoke([], self) : giveUp()
  })
}
