import type { PhpNode } from '../php/syntax.ts'
import type { ElementAttribute } from './tokens.ts'

/** Where something stands in its template, and how it was typed. */
export interface Typed {
  at: number
  typed: string
}

/** `node` is missing if the PHP has a syntax error. */
export interface Php extends Typed {
  node?: PhpNode
}

export interface Block {
  body: BladeNode[]
  /** The offset at which the body ends. */
  end: number
}

export interface Branch extends Block {
  test?: Php
}

export type BladeNode = Typed &
  (
    | { kind: 'text' | 'comment'; text: string }
    | { kind: 'echo'; node?: PhpNode; isRaw: boolean }
    | { kind: 'statement'; node?: PhpNode }
    | { kind: 'if'; branches: Branch[] }
    | ({ kind: 'each'; node?: PhpNode; value?: PhpNode; key?: PhpNode; otherwise?: Block } & Block)
    | { kind: 'break' | 'continue' }
    | ({ kind: 'directive'; name: string; args?: PhpNode[]; closer?: string } & Block)
    | ({ kind: 'element'; name: string; attributes: ElementAttribute[] } & Block)
  )

export type BladeOf<Kind extends BladeNode['kind']> = BladeNode & { kind: Kind }

export function blocksOf(node: BladeNode): Block[] {
  if (node.kind === 'if') return node.branches
  if (node.kind === 'each' && node.otherwise) return [node, node.otherwise]
  return 'body' in node ? [node] : []
}

export const allNodes = (nodes: BladeNode[]): BladeNode[] =>
  nodes.flatMap((node) => [node, ...blocksOf(node).flatMap(({ body }) => allNodes(body))])

export const isBlank = (node: BladeNode): boolean => node.kind === 'text' && node.text.trim() === ''

/** The first argument of a directive, if it is plain text. */
export function firstText(node: BladeNode): string | undefined {
  const first = node.kind === 'directive' ? node.args?.[0] : undefined
  return first?.kind === 'string' ? first.value : undefined
}
