import type { JSXElement, JSXFragment, Node } from '@babel/types'
import { setMember, spreadInto } from './members.ts'
import type { Scope } from './scope.ts'
import { JsxElement } from './values.ts'

const typed = (node: Node, scope: Scope): string => scope.unit.code.slice(node.start ?? 0, node.end ?? 0)

/** An element with its props worked out. Its component is not called. */
export function jsxElement(node: JSXElement | JSXFragment, scope: Scope): JsxElement {
  const tag = node.type === 'JSXElement' ? node.openingElement : undefined
  const props = {}
  for (const attribute of tag?.attributes ?? []) {
    if (attribute.type === 'JSXSpreadAttribute')
      spreadInto(props, scope.evaluate(attribute.argument), scope.unit.budget)
    else setMember(props, typed(attribute.name, scope), attribute.value ? valuesOf(attribute.value, scope)[0] : true)
  }
  const children = node.children.flatMap((child) => valuesOf(child, scope))
  if (children.length > 0) setMember(props, 'children', children.length === 1 ? children[0] : children)
  const name = tag ? typed(tag.name, scope) : ''
  const type = !tag || /^[a-z][^.]*$/.test(name) ? name : scope.evaluate(asExpression(tag.name))
  return new JsxElement(name, type, props, scope.placeOf(node))
}

/** `Tabs.Item` names a value as it would outside a tag. */
function asExpression(name: Node): Node {
  if (name.type === 'JSXIdentifier') return { ...name, type: 'Identifier' }
  if (name.type !== 'JSXMemberExpression') return name
  const [object, property] = [asExpression(name.object), asExpression(name.property)]
  return { ...name, type: 'MemberExpression', object, property, computed: false } as Node
}

function valuesOf(node: Node, scope: Scope): unknown[] {
  if (node.type === 'JSXText') {
    // JSX drops the line breaks and indentation around text.
    const text = node.value.replace(/^[ \t]*\n[ \t\n]*|[ \t]*\n[ \t\n]*$/g, '').replace(/[ \t]*\n[ \t\n]*/g, ' ')
    return text === '' ? [] : [text]
  }
  const inner = node.type === 'JSXExpressionContainer' || node.type === 'JSXSpreadChild' ? node.expression : node
  return inner.type === 'JSXEmptyExpression' ? [] : [scope.evaluate(inner)]
}
