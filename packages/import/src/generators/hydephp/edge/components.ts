import { type BladeNode, type BladeOf, firstText, isBlank } from '../blade/nodes.ts'
import { type ElementAttribute, tokenize } from '../blade/tokens.ts'
import { concatenated } from '../expressions/strings.ts'
import { entriesOf, type PhpNode, parseExpression } from '../php/syntax.ts'
import { camelCase, componentNames } from '../views/template.ts'
import { atom, bound, entryCode, type Js, literal, objectCode, quote, refuse, safeName, textOf } from './code.ts'
import type { Target, Translation } from './context.ts'

export const MISSING_VIEW =
  'This view is not in the site, or is a part of the theme that Hyde has no equal of. Its use is kept as a comment.'

/** The name that a node gives to a slot, if it is one. */
export function slotName(node: BladeNode): string | undefined {
  if (node.kind === 'directive' && node.name === 'slot') return firstText(node)
  if (node.kind !== 'element' || !/^slot(:|$)/.test(node.name)) return undefined
  return camelCase(
    node.name.slice('slot:'.length) || (node.attributes.find(({ name }) => name === 'name')?.value ?? 'slot'),
  )
}

export function writeElement(node: BladeOf<'element'>, translation: Translation): void {
  const target = translation.links.find(componentNames(node.name), translation.template)
  const props = (target ? node.attributes : []).flatMap((attribute) => {
    const typed = attribute.value === undefined ? attribute.name : `${attribute.name}="${attribute.value}"`
    return translation.attempt({ at: node.at, typed }, () => propOf(attribute, target as Target, translation)) ?? []
  })
  writeComponent(target, props, node, translation)
}

function propOf({ name: typed, value }: ElementAttribute, { variables }: Target, translation: Translation): string {
  const php = (code: string): Js => translation.translate(parseExpression(code))
  if (typed === '' || typed === ':attributes') return `...${bound(php(value ?? ''))}.all()`
  const name = typed.replace(/^:\$?/, '')
  const js = /^:(?!:)/.test(typed)
    ? php(value ?? `$${name}`)
    : value === undefined
      ? literal(true)
      : concatenated(
          tokenize(value).map((token) =>
            token.kind === 'echo' ? php(token.code) : token.kind === 'text' ? literal(token.text) : refuse(),
          ),
        )
  return entryCode(
    variables.has(camelCase(name)) ? camelCase(name) : name,
    js.code.replace(/^`\$\{([^{}`]*)\}`$/, '$1'),
  )
}

/** The entries of an array of data that a directive passes to a view. */
export function dataOf(node: PhpNode | undefined, translation: Translation): string[] {
  if (node?.kind !== 'array') return node ? [`...${bound(translation.translate(node))}`] : []
  return entriesOf(node).map(({ key, value }) =>
    entryCode(textOf(translation.translate(key ?? refuse())) ?? refuse(), translation.translate(value).code),
  )
}

export function writeComponent(
  target: Target | undefined,
  props: string[],
  node: BladeOf<'element' | 'directive'>,
  translation: Translation,
): void {
  const { writer } = translation
  if (!target?.view) {
    if (!target) translation.keep(node, MISSING_VIEW)
    for (const line of target?.lines ?? []) writer.tag(line)
    translation.write({
      ...node,
      body: node.body.flatMap((child) => (slotName(child) && 'body' in child ? child.body : child)),
    })
    return
  }
  const args = [quote(target.view), ...(props.length > 0 ? [objectCode(props)] : [])].join(', ')
  const isEmpty = node.body.every(isBlank)
  writer.tag(`@${isEmpty ? '!' : ''}component(${args})`)
  if (isEmpty) return
  // Edge reads a slot only right inside its component.
  for (const child of node.body) {
    const name = slotName(child)
    if (name === undefined || !('body' in child)) {
      translation.write({ body: [child], end: node.end })
      continue
    }
    writer.tag(`@slot(${quote(name)})`)
    translation.write(bodyOf(child))
    writer.tag('@end')
  }
  writer.tag('@end')
}

/** `@section('title', 'Text')` is short for a section that prints the text. */
export function bodyOf(node: BladeOf<'element' | 'directive' | 'each'>): { body: BladeNode[]; end: number } {
  const value = node.kind === 'directive' ? node.args?.[1] : undefined
  return value
    ? { body: [{ at: node.at, typed: node.typed, kind: 'echo', node: value, isRaw: false }], end: node.end }
    : node
}

/** Gives a component the variables that Blade would. */
export function prepareComponent(translation: Translation): void {
  const { template, scope, writer, links } = translation
  const slots = links.slotsOf(template)
  const declaration = template.nodes.find((node) => node.kind === 'directive' && node.name === 'props')
  const list = declaration?.kind === 'directive' ? declaration.args?.[0] : undefined
  const declared = (list?.kind === 'array' ? entriesOf(list) : []).flatMap(({ key, value }) => {
    const name = key ?? value
    return name.kind === 'string' ? [{ name: camelCase(name.value), fallback: key && value }] : []
  })

  for (const name of slots ? template.mentions.keys() : []) {
    if (name in Object.prototype) continue
    if (slots?.has(name))
      writer.tag(`@assign(${scope.define(name, { type: 'html' })} = await $slots?.${name}?.() ?? $props?.${name})`)
    // Edge cannot read these under their own names.
    else if (safeName(name) !== name && !/^(slot|this)$/.test(name))
      writer.tag(`@assign(${safeName(name)} = $props?.${name})`)
  }
  for (const { name, fallback } of declared) {
    const js = fallback && declaration && translation.attempt(declaration, () => translation.translate(fallback))
    if (!js || js.constant?.value === null) continue
    const variable = scope.define(name, { type: js.type === 'list' ? 'unknown' : 'data', isSure: js.isSure })
    writer.tag(`@assign(${variable} = ${variable} ?? ${bound(js, 2)})`)
  }
  const names = declared.map(({ name }) => quote(name))
  scope.variables.set(
    'attributes',
    atom(names.length > 0 ? `$props.except([${names.join(', ')}])` : '$props', 'attributes'),
  )
  if (slots) scope.variables.set('slot', atom('await $slots?.main()', 'html', { rank: 0, isSure: false }))
  if (template.file.includes('/components/navigation/')) scope.define('item', { type: 'entry', isSure: true })
}
