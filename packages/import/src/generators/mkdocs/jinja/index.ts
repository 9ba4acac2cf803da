import type { Node } from '@babel/types'
import { asText, type Data, isData } from '../../../source/data.ts'
import type { Matter } from '../../../source/matter.ts'
import { Body, type Edit, type Range } from '../../../text/body.ts'
import { keptAsComment } from '../../../text/markdown.ts'
import { isOn } from '../config.ts'
import { fencesIn } from '../places.ts'
import type { Site } from '../site.ts'
import { evaluate, isTrue, parseJinja, UNKNOWN } from './expressions.ts'
import { parseTemplate, type Statement, type Tag } from './tags.ts'

const MAX_ROUNDS = 20_000

/** The plugins macros and markdownextradata run each page through Jinja, code blocks too. */
export function convertJinja(body: Body, matter: Matter, site: Site): void {
  const macros = site.config.plugin('macros')
  const options = macros ?? site.config.plugin('markdownextradata')
  if (!options || isOn(matter.get('ignore_macros'))) return
  if (!isOn(matter.get('render_macros'), isOn(options.render_by_default, true))) return
  const meta = matter.data
  const scope = { ...site.variables, ...(macros && meta), page: { meta, title: meta.title ?? UNKNOWN } }
  const statements = parseTemplate(body.text, options)
  if (statements.length > 0) body.edit(new Renderer(body, site).editsFor(statements, scope))
}

class Renderer {
  readonly #fences: Range[]
  #rounds = 0

  constructor(
    private readonly body: Body,
    private readonly site: Site,
  ) {
    this.#fences = fencesIn(body.text)
  }

  editsFor(statements: Statement[], scope: Data): Edit[] {
    return statements.flatMap((statement) => this.#workedOut(statement, scope) ?? this.#kept(statement, scope))
  }

  #workedOut({ branches, end }: Statement, scope: Data): Edit[] | undefined {
    const { tag, inner } = branches[0] as Statement['branches'][number]
    const erased = (start: number, to: number): Edit => ({ start, end: to, text: '' })
    if (tag.name === 'comment') return [erased(tag.start, tag.end)]
    if (tag.name === 'print') return this.#printed(tag, scope)
    if (tag.name === 'set') {
      const [, name = '', code = ''] = /^(\w+)\s*=(.*)$/s.exec(tag.code) ?? []
      scope[name] = evaluate(parseJinja(code), scope)
      return scope[name] === UNKNOWN ? undefined : [erased(tag.start, tag.end)]
    }
    if (!end) return undefined
    if (tag.name === 'raw') return [erased(tag.start, tag.end), erased(end.start, end.end)]
    if (tag.name === 'for' && branches.length === 1) return this.#looped(tag, inner, end, scope)
    if (tag.name !== 'if') return undefined
    for (const [at, branch] of branches.entries()) {
      const value = branch.tag.name === 'else' || evaluate(parseJinja(branch.tag.code), scope)
      if (value === UNKNOWN) return undefined
      if (!isTrue(value)) continue
      const after = branches[at + 1]?.tag ?? end
      return [erased(tag.start, branch.tag.end), ...this.editsFor(branch.inner, scope), erased(after.start, end.end)]
    }
    return [erased(tag.start, end.end)]
  }

  #printed(tag: Tag, scope: Data): Edit[] | undefined {
    const node = parseJinja(tag.code)
    const value = evaluate(node, scope)
    if (/^(string|number|boolean)$/.test(typeof value)) {
      if (node?.type !== 'StringLiteral')
        this.site.findings.add('note', 'Markdown is no template in Hyde, so pages now hold what Jinja printed.', {
          file: this.body.file,
        })
      return [{ start: tag.start, end: tag.end, text: String(value) }]
    }
    if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier' || this.#isInCode(tag)) return undefined
    const textOf = (argument: Node): string | undefined => {
      const given = evaluate(argument, scope)
      return given === UNKNOWN ? undefined : typeof given === 'object' ? JSON.stringify(given) : String(given)
    }
    const args = node.arguments.map((argument, at) =>
      argument.type === 'AssignmentExpression' && argument.left.type === 'Identifier'
        ? [argument.left.name, textOf(argument.right)]
        : [String(at), textOf(argument)],
    )
    if (args.some(([, text]) => text === undefined)) return undefined
    const module = asText(this.site.config.plugin('macros')?.module_name) ?? 'main'
    const definedIn = this.site.source.firstFile([`${module}.py`, `${module}/__init__.py`])
    const use = { name: node.callee.name, args: Object.fromEntries(args), open: tag, definedIn }
    return this.site.components.replace(this.body, use)
  }

  #looped(tag: Tag, inner: Statement[], end: Tag, scope: Data): Edit[] | undefined {
    const [, typed = '', code = ''] = /^([\w\s,]+?)\s+in\s(.*)$/s.exec(tag.code) ?? []
    const value = evaluate(parseJinja(code), scope)
    const items = isData(value) ? Object.keys(value) : value
    if (!Array.isArray(items) || this.#rounds + items.length > MAX_ROUNDS) return undefined
    this.#rounds += items.length
    const names = typed.split(/\s*,\s*/)
    const rounds = items.map((item, at) => {
      const own = Object.fromEntries(names.map((name, place) => [name, names.length > 1 ? item?.[place] : item]))
      const loop = { index: at + 1, index0: at, first: at === 0, last: at === items.length - 1 }
      const round = new Body(this.body.file, this.body.text.slice(tag.end, end.start))
      const edits = this.editsFor(inner, { ...scope, ...own, loop })
      round.edit(edits.map((edit) => ({ ...edit, start: Math.max(edit.start - tag.end, 0), end: edit.end - tag.end })))
      return round.text
    })
    return [{ start: tag.start, end: end.end, text: rounds.join('') }]
  }

  /** The tags become comments, and the text between them stays. */
  #kept({ branches, end }: Statement, scope: Data): Edit[] {
    const { tag } = branches[0] as Statement['branches'][number]
    const isInCode = this.#isInCode(tag)
    // The plugin leaves a name that it does not know as it is, and code is full of those.
    if (isInCode && tag.name === 'print' && !this.#hasOwnCode()) return []
    this.site.findings.add('content', "This Jinja cannot be worked out without the old site's code.", {
      ...this.body.placeOf(tag.start + this.body.slice(tag).search(/\S/)),
      value: this.body.slice(tag).trim(),
      hint: 'Outside code it is now a comment. Write what it stood for in its place.',
    })
    const isMacro = tag.name === 'macro' && end !== undefined
    const tags = isMacro ? [{ ...tag, end: end.end }] : [...branches.map((branch) => branch.tag), ...(end ? [end] : [])]
    const comments = (isInCode ? [] : tags).map((each) => {
      const typed = this.body.slice(each)
      return { start: each.start, end: each.end, text: typed.replace(typed.trim(), () => keptAsComment(typed)) }
    })
    return isMacro ? comments : [...comments, ...branches.flatMap(({ inner }) => this.editsFor(inner, scope))]
  }

  #hasOwnCode(): boolean {
    const options = this.site.config.plugin('macros')
    return options?.module_name !== undefined || options?.modules !== undefined || this.site.source.has('main.py')
  }

  #isInCode({ start }: Tag): boolean {
    const before = this.body.text.slice(this.body.lineAround(start).start, start)
    return this.#fences.some((fence) => fence.start < start && start < fence.end) || before.split('`').length % 2 === 0
  }
}
