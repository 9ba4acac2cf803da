import { parseDate } from '@hyde/core'
import { isData } from '../../source/data.ts'
import { Matter } from '../../source/matter.ts'
import type { BladeNode } from './blade/nodes.ts'
import { type Js, literal } from './edge/code.ts'
import { evaluate, isPlain, type Surroundings } from './php/evaluate.ts'
import { variableName } from './php/syntax.ts'
import type { Template } from './views/template.ts'

/** Translates what Hyde would read in another way. */
export function convertMatter(matter: Matter): void {
  const date = matter.get('date')
  const meant = typeof date === 'string' || typeof date === 'number' ? asPhpReadsIt(String(date)) : undefined
  if (meant && !parseDate(String(date)) && parseDate(meant)) matter.set('date', meant)

  // The betas had other names for these.
  const image = matter.get('image')
  if (!isData(image) || image.source !== undefined) return
  const { path, url, uri, ...rest } = image
  if (path ?? url ?? uri) matter.set('image', { source: url ?? uri ?? path, ...rest })
}

/** With slashes PHP takes the month first, and with dots or dashes the day. */
function asPhpReadsIt(date: string): string {
  if (/^@?\d{9,10}$/.test(date)) return new Date(Number(date.replace('@', '')) * 1000).toISOString().replace('.000', '')
  return date
    .replace(/^(\d\d?)([-./])(\d\d?)\2(\d{4})/, (_, a: string, sign: string, b: string, year: string) =>
      [year, ...(sign === '/' ? [a, b] : [b, a]).map((part) => part.padStart(2, '0'))].join('-'),
    )
    .replace(/(\d)(st|nd|rd|th)\b/, '$1')
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i, '')
}

const PAGE_KEYS = /^(title|description|navigation|canonicalUrl)$/
/** Hyde would act on these, which HydePHP did not. */
const INERT_KEYS = /^(layout|draft|published|slug|permalink)$/

export interface BladeMatter {
  matter: Matter
  /** The template without the lines that became front matter. */
  nodes: BladeNode[]
  given: Map<string, Js>
}

/** HydePHP takes each line such as `@php($title = 'Home')` for front matter. `isAskedFor` tells whether a view reads a key. */
export function bladeMatter(
  template: Template,
  around: Surroundings,
  isAskedFor: (key: string) => boolean,
): BladeMatter {
  const matter = new Matter()
  const given = new Map<string, Js>()
  const isMoved = (node: BladeNode): boolean => {
    const assignment = node.kind === 'statement' && node.node?.kind === 'assign' ? node.node : undefined
    const name = variableName(assignment?.left)
    const startsLine = /(^|\n)@php\($/.test(template.text.slice(Math.max(node.at - 6, 0), node.at))
    if (!assignment || !name || !startsLine || INERT_KEYS.test(name) || given.has(name)) return false
    const value = evaluate(assignment.right, around)
    if (!isPlain(value) || !(PAGE_KEYS.test(name) || isAskedFor(name))) return false
    matter.set(name, value)
    if (PAGE_KEYS.test(name)) given.set(name, literal(value))
    return given.has(name)
  }
  const without = (nodes: BladeNode[]): BladeNode[] =>
    nodes.flatMap((node, index) => {
      if (!isMoved(node)) return node.kind === 'directive' ? { ...node, body: without([...node.body]) } : node
      const next = nodes[index + 1]
      if (next?.kind === 'text') nodes[index + 1] = { ...next, text: next.text.replace(/^\n/, '') }
      return []
    })
  return { nodes: without([...template.nodes]), matter, given }
}
