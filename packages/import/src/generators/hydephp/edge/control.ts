import { allNodes, type BladeNode, type BladeOf, type Branch, blocksOf, isBlank } from '../blade/nodes.ts'
import { memberCode } from '../expressions/keys.ts'
import { entriesOf, variableName } from '../php/syntax.ts'
import { asArray, asCondition, atom, bound, type Js, literal, quote, RANK, refuse } from './code.ts'
import type { Translation } from './context.ts'

/** Whether nodes leave the loop that they stand in, or the present turn of it. */
export const hasJump = (nodes: BladeNode[], kind: 'break' | 'continue'): boolean =>
  nodes.some(
    (node) => node.kind === kind || (node.kind !== 'each' && blocksOf(node).some(({ body }) => hasJump(body, kind))),
  )

const isEmpty = (nodes: BladeNode[]): boolean =>
  nodes.every((node) => isBlank(node) || (node.kind === 'if' && node.branches.every(({ body }) => isEmpty(body))))

/** A condition that cannot be translated is false, so that its branch is still there to be finished. */
export function writeIf({ branches }: BladeOf<'if'>, translation: Translation): void {
  const { writer } = translation
  if (branches.every(({ body }) => isEmpty(body))) return
  const isPhrase = ({ body }: Branch): boolean =>
    body.every((node) => node.kind === 'text' && !/\n|\{\{/.test(node.text))
  const testOf = ({ test }: Branch, ownLine: boolean): Js =>
    test
      ? (translation.attempt(test, () => asCondition(translation.translate(test.node)), { ownLine }) ??
        atom('false', 'boolean'))
      : literal(true)

  // Within a line, as in an attribute, a choice between words reads better than a block.
  if (branches.every(isPhrase) && branches.length <= 2 && !branches[1]?.test) {
    const [yes = '', no = ''] = branches.map(({ body }) =>
      body.map((node) => (node.kind === 'text' ? node.text : '')).join(''),
    )
    const test = testOf(branches[0] as Branch, false)
    if (test.constant) writer.text(test.constant.value ? yes : no)
    else writer.echo(`${bound(test, RANK.logical)} ? ${quote(yes)} : ${quote(no)}`, /[<>&"']/.test(yes + no))
    return
  }

  let isOpen = false
  for (const branch of branches) {
    const test = testOf(branch, true)
    if (test.constant?.value === false) continue
    if (!test.constant) writer.tag(`@${isOpen ? 'elseif' : 'if'}(${test.code})`)
    else if (isOpen) writer.tag('@else')
    isOpen ||= !test.constant
    translation.write(branch)
    if (test.constant) break
  }
  if (isOpen) writer.tag('@end')
}

export function writeEach(node: BladeOf<'each'>, translation: Translation): void {
  const { scope, writer, template } = translation
  const parts = node.value?.kind === 'list' || node.value?.kind === 'array' ? entriesOf(node.value) : undefined
  const source =
    translation.attempt(node, () => {
      if (parts?.some(({ value }) => !variableName(value))) refuse()
      return translation.translate(node.node)
    }) ?? atom('[]', 'list')
  const [outer, outerLoop, outerJumps] = [new Map(scope.variables), scope.loop, translation.jumps]
  const level = translation.blocks.filter((block) => 'kind' in block && block.kind === 'each').length
  const numbered = (name: string): string => (level > 0 ? `${name}${level + 1}` : name)

  const itemType =
    source.item ??
    (/^(data|matter)$/.test(source.type) ? 'data' : variableName(node.value) === 'post' ? 'page' : 'unknown')
  const names = [
    variableName(node.value) ?? numbered('entry'),
    variableName(node.key),
    ...(parts ?? []).map(({ value }) => variableName(value)),
  ]
  const item = scope.define(names[0] as string, { type: itemType, isSure: true })
  const key = names[1] && scope.define(names[1], { type: source.type === 'list' ? 'number' : 'data', isSure: true })
  const countsTurns = template.mentions.get('loop')?.some((offset) => offset > node.at && offset < node.end)
  const index = key && source.type === 'list' ? key : numbered('loopIndex')
  const list = asArray(source).code
  scope.loop = countsTurns ? { index, list, outer: outerLoop } : undefined
  const jumps = { break: numbered('isLoopDone'), continue: numbered('isTurnDone') }
  const [breaks, continues] = [hasJump(node.body, 'break'), hasJump(node.body, 'continue')]
  translation.jumps = jumps

  if (breaks) writer.tag(`@assign(${jumps.break} = false)`)
  if (countsTurns && key && key !== index) {
    writer.tag(`@each((${item}, ${index}) in ${list})`)
    writer.tag(
      `@let(${key} = ${source.type === 'collection' ? `${bound(source)}.keys().get(${index})` : `Object.keys(${source.code})[${index}]`})`,
      '  ',
    )
  } else if (countsTurns) writer.tag(`@each((${item}, ${index}) in ${list})`)
  else writer.tag(`@each(${key ? `(${item}, ${key})` : item} in ${bound(source, RANK.sum)})`)
  for (const [place, part] of (parts ?? []).entries()) {
    const name = scope.define(variableName(part.value) ?? 'part', { type: 'data' })
    const key = literal(part.key?.kind === 'string' ? part.key.value : place)
    const code = translation.attempt(node, () => memberCode(atom(item, 'data'), key))
    writer.tag(`@let(${name} = ${code ?? 'null'})`)
  }
  if (continues) writer.tag(`@let(${jumps.continue} = false)`)
  if (breaks) writer.tag(`@unless(${jumps.break})`)
  translation.write(node)
  if (breaks) writer.tag('@end')

  for (const name of names.filter((each) => each !== undefined)) {
    const before = outer.get(name)
    if (before) scope.variables.set(name, before)
    else scope.variables.delete(name)
  }
  scope.loop = outerLoop
  translation.jumps = outerJumps
  if (node.otherwise && !allNodes(node.otherwise.body).every(isBlank)) {
    writer.tag('@else')
    translation.write(node.otherwise)
  }
  writer.tag('@end')
}
