import { escapeHtml } from '@hyde/core'
import type { Data } from '../../../source/data.ts'
import { type Args, type Expression, literal, readExpression, type Scope } from './expressions.ts'

interface Choice {
  test: Expression
  yes: Part[]
  no: Part[]
}

export type Part = string | Expression | Choice

const ACTION = /\{\{(-\s)?\s*(\/\*[\s\S]*?\*\/|(?:"(?:\\.|[^"\\\n])*"|[^"])*?)(\s-)?\}\}/g
const MAX_LENGTH = 20_000
const MAX_DEPTH = 20

/** Reads a Go template that only arranges arguments, content and the site's params. It gives nothing for any other. */
export function readTemplate(text: string, params: Data): Part[] | undefined {
  if (text.length > MAX_LENGTH) return undefined
  const parts: Part[] = []
  const constants = Object.entries(params).flatMap(([name, value]) => {
    const constant = typeof value === 'string' ? literal(value) : undefined
    return constant ? [[`site.${name}`, constant] as const] : []
  })
  /** The open blocks, innermost last. One that `else if` opened ends with the one around it. */
  const blocks: { choice?: Choice; into: Part[]; scope: Map<string, Expression>; isChained?: boolean }[] = [
    { into: parts, scope: new Map(constants) },
  ]
  const open = (keyword: string, code: string, scope: Scope, isChained: boolean): boolean => {
    const test = readExpression(code, scope)
    if (!test || blocks.length > MAX_DEPTH) return false
    const choice = { test, yes: [], no: [] }
    blocks.at(-1)?.into.push(choice)
    blocks.push({
      choice,
      into: choice.yes,
      scope: new Map([...scope, ...(keyword === 'with' ? [['.', test] as const] : [])]),
      isChained,
    })
    return true
  }

  let [done, trimsNext] = [0, false]
  for (const { 0: whole, 1: trimsBefore, 2: typed = '', 3: trimsAfter, index } of text.matchAll(ACTION)) {
    const block = blocks.at(-1)
    if (!block) return undefined
    const before = trimsNext ? text.slice(done, index).trimStart() : text.slice(done, index)
    block.into.push(trimsBefore ? before.trimEnd() : before)
    done = index + whole.length
    trimsNext = trimsAfter !== undefined

    const code = typed.trim()
    const [, otherwise, keyword, rest = ''] = /^(else\b\s*)?(?:(if|with)\b)?([\s\S]*)/.exec(code) ?? []
    const [, variable, value = ''] = /^(\$\w+)\s*:=([\s\S]*)/.exec(code) ?? []
    if (/^(\/\*|errorf|warnf)/.test(code)) continue
    if (otherwise) {
      if (!block.choice) return undefined
      Object.assign(block, { into: block.choice.no, scope: new Map(blocks.at(-2)?.scope) })
    }
    if (keyword) {
      if (!open(keyword, rest, block.scope, otherwise !== undefined)) return undefined
    } else if (code === 'end') while (blocks.pop()?.isChained);
    else if (!otherwise) {
      const expression = readExpression(variable ? value : code, block.scope)
      // Variables that are made of each other could double in length with each line.
      if (!expression || expression.edge.length > 500) return undefined
      if (variable) block.scope.set(variable, expression)
      else block.into.push(expression)
    }
  }
  parts.push(trimsNext ? text.slice(done).trimStart() : text.slice(done))
  return blocks.length === 1 && !text.slice(done).includes('{{') ? parts : undefined
}

/** The HTML for one use, split where the shortcode's content goes. */
export function fill(parts: Part[], args: Args, hasContent: boolean, pieces: string[] = ['']): string[] {
  for (const part of parts) {
    if (typeof part === 'string') pieces[pieces.length - 1] += part
    else if ('test' in part)
      fill((part.test.isContent ? hasContent : part.test.valueFor(args)) ? part.yes : part.no, args, hasContent, pieces)
    else if (part.isContent) pieces.push('')
    else pieces[pieces.length - 1] += part.isHtml ? part.valueFor(args) : escapeHtml(part.valueFor(args))
  }
  return pieces
}

/** The same template as a container's view. */
export function toEdge(parts: Part[]): string {
  const written = parts.map((part, index) => {
    if (typeof part === 'string') return part.replace(/^(\s*)@(?=\w+\s*(\(|$))/gm, "$1{{ '@' }}")
    const code = bare(('test' in part ? part.test : part).edge)
    if ('test' in part) {
      const [yes, no] = [toEdge(part.yes), toEdge(part.no)]
      return yes || no ? `\n@if(${code})\n${yes}\n${no && `@else\n${no}\n`}@end\n` : ''
    }
    if (part.isContent) return '{{{ content }}}'
    const value = code.startsWith('args') && !code.includes(' ') ? `${code} ?? ''` : code
    const isLink = /\b(src|href|poster)="$/.test(String(parts[index - 1])) && String(parts[index + 1]).startsWith('"')
    return isLink ? `{{ linkTo(${value}) }}` : part.isHtml ? `{{{ ${value} }}}` : `{{ ${value} }}`
  })
  return written
    .join('')
    .replace(/\n\s*\n(?=@(if|else|end))|(?<=^@(?:if.*|else|end))\n\s*\n/gm, '\n')
    .trim()
}

const bare = (code: string): string => (/^\([^()]*\)$/.test(code) ? code.slice(1, -1) : code)
