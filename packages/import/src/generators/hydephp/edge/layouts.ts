import { type BladeNode, type BladeOf, firstText, isBlank } from '../blade/nodes.ts'
import { viewName } from '../views/template.ts'
import { objectCode, quote, textOf } from './code.ts'
import { bodyOf, dataOf, MISSING_VIEW } from './components.ts'
import type { Target, Translation } from './context.ts'
import { inherited } from './directives.ts'

type Directive = BladeOf<'directive'>

export const isDirective = (node: BladeNode, name: string): node is Directive =>
  node.kind === 'directive' && node.name === name

/** A view that extends a layout becomes a use of that layout as a component, with a slot for each section. */
export function writeExtending(nodes: BladeNode[], extension: Directive, translation: Translation): void {
  const { writer, links, template } = translation
  const sections = nodes.filter((node) => isDirective(node, 'section'))
  const others = nodes.filter((node) => node !== extension && !isDirective(node, 'section'))
  // Only the line ends between directives are left of what stood around the sections.
  const spaced = others.map(
    (node, index): BladeNode =>
      isBlank(node)
        ? { ...node, kind: 'text', text: others[index - 1] && isBlank(others[index - 1] as BladeNode) ? '' : '\n' }
        : node,
  )
  translation.write({ body: spaced, end: Infinity })

  const [view, data] = extension.args ?? []
  const given = translation.attempt(extension, () => ({
    name: textOf(translation.translate(view)),
    props: dataOf(data, translation),
  }))
  const found = given?.name === undefined ? undefined : links.find([viewName(given.name)], template)
  if (given && !found?.view) translation.keep(extension, MISSING_VIEW)
  const layout = found?.view ? found : (links.find(['hyde::layouts/app'], template) as Target)
  const isTheme = layout.view === 'hyde::layouts/app'
  // HydePHP's frame leaves the width to the page.
  const handedOn = links.slotsOf(template) && layout.variables.size > 0 ? ['...$props?.all()'] : []
  const props = [
    ...(isTheme ? ['wide: true'] : [...handedOn, ...inherited(layout, translation)]),
    ...(given?.props ?? []),
  ]
  writer.tag(`@component(${[quote(layout.view ?? ''), ...(props.length > 0 ? [objectCode(props)] : [])].join(', ')})`)
  translation.isInTheme = layout.view?.startsWith('hyde::') ?? false

  const hasContent = sections.some((section) => firstText(section) === 'content')
  for (const section of sections) {
    const name = firstText(section) ?? 'content'
    const isMain = name === 'content' || (layout !== found && !hasContent && section.body.length > 0)
    if (!isMain) writer.tag(`@slot(${quote(name)})`)
    translation.write(bodyOf(section))
    if (!isMain) writer.tag('@end')
  }
  // A layout hands on the sections that it leaves to the views which extend it.
  for (const name of links.slotsOf(template) ? layout.sections : []) {
    if (sections.some((section) => firstText(section) === name)) continue
    writer.tag(`@slot(${quote(name === 'content' ? 'main' : name)})`)
    writer.echo(`await $slots?.[${quote(name === 'content' ? 'main' : name)}]?.()`, true)
    writer.tag('@end')
  }
  writer.tag('@end')
}
