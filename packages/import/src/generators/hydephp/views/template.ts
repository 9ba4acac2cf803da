import { lineAt } from '../../../source/data.ts'
import { allNodes, type BladeNode, firstText } from '../blade/nodes.ts'
import { parseBlade } from '../blade/tree.ts'
import type { PhpNode } from '../php/syntax.ts'

/** `layouts.app` and `layouts/app` are one view. */
export const viewName = (typed: string): string => typed.replaceAll('.', '/')

/** The views that `<x-name>` may mean. */
export function componentNames(tag: string): string[] {
  const [path = '', namespace] = viewName(tag).split('::').reverse()
  const name = `${namespace ? `${namespace}::` : ''}components/${path}`
  return [
    name,
    `${name}/index`,
    `${name}/${path.split('/').at(-1)}`,
    ...(/^(link|breadcrumbs)$/.test(tag) ? [`hyde::${name}`] : []),
  ]
}

export const camelCase = (name: string): string => name.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase())

const textsIn = (node: PhpNode): string[] =>
  node.kind === 'string'
    ? [node.value]
    : node.kind === 'array'
      ? node.items.flatMap((item) => (item.kind === 'entry' ? textsIn(item.value) : []))
      : []

/** A parsed Blade file. */
export class Template {
  readonly nodes: BladeNode[]
  /** The offsets at which each variable stands. */
  readonly mentions = new Map<string, number[]>()
  /** The views that it names. */
  readonly uses: string[]
  /** The sections that it prints. */
  readonly yields: string[]
  readonly stacks: string[]

  constructor(
    readonly file: string,
    readonly text: string,
    readonly firstLine = 1,
  ) {
    this.nodes = parseBlade(text)
    for (const { 1: name = '', index } of text.matchAll(/\$([a-z_]\w*)/gi))
      this.mentions.set(name, [...(this.mentions.get(name) ?? []), index])
    const all = allNodes(this.nodes)
    this.uses = all.flatMap((node) => {
      if (node.kind === 'element') return componentNames(node.name)
      const isUse = node.kind === 'directive' && /^(include|extends|each|component)/.test(node.name)
      return isUse ? (node.args ?? []).flatMap(textsIn).map(viewName) : []
    })
    const shown = all.flatMap((node) =>
      node.kind === 'directive' && node.closer === 'show' ? (firstText(node) ?? []) : [],
    )
    this.yields = [...shown, ...[...text.matchAll(/@yield\s*\(\s*['"]([^'"]+)/g)].map((match) => match[1] as string)]
    this.stacks = all.flatMap((node) =>
      node.kind === 'directive' && node.name === 'stack' ? (firstText(node) ?? []) : [],
    )
  }

  lineOf(offset: number): number {
    return this.firstLine + lineAt(this.text, offset) - 1
  }
}
