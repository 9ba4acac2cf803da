import { callOf, type NodeOf, type PhpNode, parseStatements, statementsOf, variableName } from '../php/syntax.ts'
import type { BladeNode, Block, Branch, Typed } from './nodes.ts'

/** Reads a block of PHP as the directives that would do the same. `offset` is where the code starts in its template. */
export function nodesOfPhp(code: string, offset: number): BladeNode[] {
  const placeOf = ({ loc }: PhpNode, upTo?: PhpNode | null): Typed => ({
    at: offset + (loc?.start.offset ?? 0),
    typed: code.slice(loc?.start.offset, upTo?.loc?.start.offset ?? loc?.end.offset).trim(),
  })
  const blockOf = (body: PhpNode | null): Block => ({
    body: statementsOf(body).flatMap(convert),
    end: offset + (body?.loc?.end.offset ?? code.length),
  })
  const branchesOf = (node: PhpNode | null): Branch[] => {
    if (node?.kind !== 'if') return node ? [blockOf(node)] : []
    return [
      { test: { ...placeOf(node, node.body), node: node.test }, ...blockOf(node.body) },
      ...branchesOf(node.alternate),
    ]
  }
  const convert = (node: PhpNode): BladeNode[] => {
    const place = placeOf(node)
    switch (node.kind) {
      case 'usegroup':
      case 'noop':
        return []
      case 'expressionstatement':
        return [{ ...place, kind: 'statement', node: node.expression }]
      case 'echo':
        return node.expressions.map((each) => ({ ...place, kind: 'echo', node: each, isRaw: true }))
      case 'if':
        return [{ ...place, kind: 'if', branches: branchesOf(node) }]
      case 'for':
      case 'foreach':
        return [{ ...placeOf(node, node.body), kind: 'each', ...loopOf(node), ...blockOf(node.body) }]
      case 'break':
      case 'continue':
        return [{ ...place, kind: node.level ? 'statement' : node.kind }]
      default:
        return [{ ...place, kind: 'statement', node }]
    }
  }
  return parseStatements(code)?.flatMap(convert) ?? [{ kind: 'statement', at: offset, typed: code.trim() }]
}

/** What a loop runs over. Of `for`, only the kind that counts up by one is understood. */
export function loopOf(loop: NodeOf<'for' | 'foreach'>): { node?: PhpNode; value?: PhpNode; key?: PhpNode } {
  if (loop.kind === 'foreach') return { node: loop.source, value: loop.value, key: loop.key ?? undefined }
  const [init, test, step, ...more] = [...loop.init, ...loop.test, ...loop.increment]
  if (init?.kind !== 'assign') return {}
  const isCounter = (node: PhpNode): boolean => variableName(node) === variableName(init.left)
  const isStep = (step?.kind === 'post' || step?.kind === 'pre') && step.type === '+' && isCounter(step.what)
  if (!isStep || more.length > 0 || test?.kind !== 'bin' || !/^<=?$/.test(test.type) || !isCounter(test.left))
    return { value: init.left }
  return { node: callOf(test.type === '<' ? 'range_below' : 'range', init.right, test.right), value: init.left }
}
