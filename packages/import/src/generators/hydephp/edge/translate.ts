import type { Findings } from '../../../findings.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'
import type { BladeNode, BladeOf } from '../blade/nodes.ts'
import { translateExpression } from '../expressions/expression.ts'
import { Scope, type SiteFacts } from '../expressions/scope.ts'
import type { Template } from '../views/template.ts'
import { writeStatement } from './assignments.ts'
import { bound, type Js, RANK } from './code.ts'
import { prepareComponent, writeElement } from './components.ts'
import { Translation, type ViewLinks } from './context.ts'
import { hasJump, writeEach, writeIf } from './control.ts'
import { writeDirective } from './directives.ts'
import { isDirective, writeExtending } from './layouts.ts'
import { EdgeWriter } from './writer.ts'

export interface Site {
  source: SourceFolder
  facts: SiteFacts
  links: ViewLinks
  findings: Findings
}

export interface TranslateOptions {
  /** In place of all of the template's. */
  nodes?: BladeNode[]
  /** Variables that the view is given, with a value of their kind. */
  given?: ReadonlyMap<string, Js>
}

/** A Blade template in Edge. */
export function translateTemplate(
  template: Template,
  site: Site,
  { nodes = template.nodes, given }: TranslateOptions = {},
): string {
  const { source, facts, links, findings } = site
  const surroundings = { source, file: template.file, env: facts.config.env, variables: new Map() }
  const scope = new Scope(facts, surroundings, translateExpression)
  const writer = new EdgeWriter(links.componentTags)
  const translation = new Translation(template, scope, writer, links, findings, writeNodes)
  for (const [name, value] of given ?? []) scope.define(name, value)
  // HydePHP gives the layouts of Markdown pages a title.
  if (template.mentions.has('content') && template.mentions.has('title') && !links.slotsOf(template))
    writer.tag(`@assign(${scope.define('title', { type: 'string', isSure: true })} = title ?? page.title)`)
  prepareComponent(translation)
  const extension = nodes.find((node) => isDirective(node, 'extends'))
  if (extension) writeExtending(nodes, extension, translation)
  else translation.write({ body: nodes, end: Infinity })
  return String(writer)
}

function writeNodes(nodes: BladeNode[], translation: Translation): void {
  const { writer, jumps } = translation
  let guards = 0
  for (const [index, node] of nodes.entries()) {
    writeNode(node, translation)
    // Edge cannot leave a loop, so the rest of the turn is skipped by a flag.
    const flags = (['break', 'continue'] as const).flatMap((kind) =>
      jumps && hasJump([node], kind) ? jumps[kind] : [],
    )
    if (flags.length === 0 || nodes.slice(index + 1).every((rest) => rest.kind === 'text' && !rest.text.trim()))
      continue
    writer.tag(`@unless(${flags.join(' || ')})`)
    guards++
  }
  for (; guards > 0; guards--) writer.tag('@end')
}

function writeNode(node: BladeNode, translation: Translation): void {
  const { writer, jumps } = translation
  if (node.kind === 'text') writer.text(fitted(node.text, translation))
  else if (node.kind === 'comment') writer.comment(node.text)
  else if (node.kind === 'echo') writeEcho(node, translation)
  else if (node.kind === 'statement') writeStatement(node, translation)
  else if (node.kind === 'if') writeIf(node, translation)
  else if (node.kind === 'each') writeEach(node, translation)
  else if (node.kind === 'element') writeElement(node, translation)
  else if (node.kind === 'directive') writeDirective(node, translation)
  else if (jumps) writer.tag(`@assign(${jumps[node.kind]} = true)`)
}

/** Hyde's frame has a `<main>` of its own. In any other, search needs to be told where the content is. */
function fitted(text: string, { isInTheme }: Translation): string {
  const marked = isInTheme
    ? text.replace(/(<\/?)main(?![\w-])/g, '$1div')
    : text.replace(/<main(?![\w-])/g, '$& data-hyde-content')
  // HydePHP's footer links to an id that Hyde's frame lacks.
  return marked.replaceAll('href="#app"', 'href="#top"')
}

function writeEcho(node: BladeOf<'echo'>, translation: Translation): void {
  const { writer } = translation
  const js = translation.attempt(node, () => translation.translate(node.node), { ownLine: false })
  const value = js?.constant?.value
  if (!js) {
    // A layout must show its page, even without what the PHP did to it.
    if (translation.mentionsContent(node) && node.isRaw) writer.echo('content', true)
  } else if (js.constant && (value === null || value === false)) return
  else if (typeof value === 'string' && (node.isRaw || !/[<>&"']/.test(value))) writer.text(value)
  else if (js.type === 'attributes') writer.echo(`${bound(js)}.toAttrs()`, false)
  else if (js.type === 'boolean') writer.echo(`${bound(js, RANK.logical)} ? 1 : ''`, false)
  else writer.echo(js.code, (node.isRaw || js.type === 'html') && !js.code.startsWith('html.attrs('))
}
