import { type BladeOf, firstText } from '../blade/nodes.ts'
import { negated } from '../expressions/operators.ts'
import { entriesOf, nameOf, type PhpNode } from '../php/syntax.ts'
import { viewName } from '../views/template.ts'
import { asCondition, entryCode, type Js, literal, objectCode, quote, RANK, textOf } from './code.ts'
import { bodyOf, dataOf, MISSING_VIEW, writeComponent } from './components.ts'
import type { Target, Translation } from './context.ts'
import { writeEach } from './control.ts'

type Directive = BladeOf<'directive'>

export function writeDirective(node: Directive, translation: Translation): void {
  const { writer, links } = translation
  const { name, args = [] } = node
  const text = firstText(node)
  if (/^include(if|when|unless|first)?$/.test(name)) writeInclude(node, translation)
  else if (name === 'each' && args[2]?.kind === 'string') {
    const body: Directive[] = [{ ...node, name: 'include', args: args.slice(0, 1) }]
    const otherwise = args[3] && { body: [{ ...node, name: 'include', args: args.slice(3) }], end: node.end }
    writeEach(
      { ...node, kind: 'each', node: args[1], value: { kind: 'variable', name: args[2].value }, body, otherwise },
      translation,
    )
  } else if (name === 'component' && text !== undefined) {
    const props = translation.attempt(node, () => dataOf(args[1], translation))
    writeComponent(links.find([viewName(text)], translation.template), props ?? [], node, translation)
  } else if (name === 'stack' && text !== undefined) writer.tag(`@stack(${quote(links.stack(text))})`)
  else if (/^(push|prepend)(once)?$/.test(name) && text !== undefined) {
    writer.tag(`@push${name.endsWith('once') ? 'Once' : ''}To(${quote(links.stack(text))})`)
    translation.write(name.endsWith('once') ? node : bodyOf(node))
    writer.tag('@end')
  } else if (name === 'once') {
    const body = node.body.map((child) =>
      child.kind === 'directive' && child.name === 'push' ? { ...child, name: 'pushonce' } : child,
    )
    translation.write({ ...node, body })
  } else if (name === 'section' && node.closer === 'show' && text !== undefined) {
    const slot = `$slots?.[${quote(text === 'content' ? 'main' : text)}]`
    writer.tag(`@if(${slot})`)
    writer.text('\n')
    writer.echo(`await ${slot}()`, true)
    writer.tag('@else')
    translation.write(node)
    writer.tag('@end')
  } else if (name !== 'props') {
    translation.keep(node, 'This directive has no equal in Edge, so it is kept as a comment.')
    translation.write(node)
  }
}

/** The variables of this template that a view would have seen in Blade. */
export function inherited({ variables }: Target, { scope, template }: Translation, except: string[] = []): string[] {
  return [...variables].flatMap((name) => {
    const isHere = scope.variables.has(name) || (name === 'content' && template.mentions.has(name))
    if (!isHere || except.includes(name) || /^(slot|attributes)$/.test(name)) return []
    return entryCode(scope.read(name).code, scope.read(name).code)
  })
}

function writeInclude(node: Directive, translation: Translation): void {
  const { writer, links, template } = translation
  const args = [...(node.args ?? [])]
  const test = /when|unless/.test(node.name) ? args.shift() : undefined
  const [view, given] = args
  const data = given?.kind === 'call' && nameOf(given.what) === 'get_defined_vars' ? undefined : given
  const found = translation.attempt(node, () => {
    const condition = test
      ? (node.name === 'includewhen' ? asCondition : negated)(translation.translate(test))
      : literal(true)
    const names = (view?.kind === 'array' ? entriesOf(view).map(({ value }) => value) : [view]).map((each) =>
      translation.translate(each),
    )
    const texts = names.flatMap((each) => textOf(each) ?? [])
    const target = texts.length === names.length ? links.find(texts.map(viewName), template) : undefined
    return { condition, target, dynamic: texts.length === 0 ? names[0] : undefined, props: dataOf(data, translation) }
  })
  if (!found || found.condition.constant?.value === false) return
  const { condition, target, dynamic, props } = found
  if (!target && !dynamic) {
    if (node.name !== 'includeif') translation.keep(node, MISSING_VIEW)
    return
  }
  const lines = dynamic ? dynamicInclude(dynamic, props) : includeOf(target as Target, props, data, translation)
  if (lines.length === 0) return
  if (condition.constant) for (const line of lines) writer.tag(line)
  else if (lines.length === 1 && lines[0]?.startsWith('@include('))
    writer.tag(lines[0].replace('@include(', () => `@includeIf(${condition.code}, `))
  else for (const line of [`@if(${condition.code})`, ...lines, '@end']) writer.tag(line)
}

function includeOf(target: Target, props: string[], data: PhpNode | undefined, translation: Translation): string[] {
  if (!target.view)
    return props.length === 0 || !target.lines?.length
      ? (target.lines ?? [])
      : [
          `@each(given in [${objectCode(props)}])`,
          ...props.flatMap((prop) => /^\w+/.exec(prop)?.map((name) => `@let(${name} = given.${name})`) ?? []),
          ...target.lines,
          '@end',
        ]
  if (props.length === 0) return [`@include(${quote(target.view)})`]
  // Edge passes data only to a component, which sees nothing else.
  const keys =
    data?.kind === 'array' ? entriesOf(data).flatMap(({ key }) => (key?.kind === 'string' ? key.value : [])) : []
  return [`@!component(${quote(target.view)}, ${objectCode([...inherited(target, translation, keys), ...props])})`]
}

function dynamicInclude(view: Js, props: string[]): string[] {
  const name = view.rank === RANK.atom ? view.code : `String(${view.code})`
  const use = props.length > 0 ? `@!component(${name}, ${objectCode(props)})` : `@include(${name})`
  return [`@if(Hyde.views.has(${view.code}))`, use, '@end']
}
