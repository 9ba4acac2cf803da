import { slugify } from '@hyde/core'
import type { ProjectFile } from '../../old-site.ts'
import type { Body } from '../../text/body.ts'
import { blockEdit, keptAsComment } from '../../text/markdown.ts'
import { type Site, translateTemplate } from './edge/translate.ts'
import type { PageClass } from './sources.ts'
import { Template } from './views/template.ts'

const BLADE_LINE = /^\[blade\]:(.*)$/gim
/** The usual ways to put one Markdown file into another. */
const FROM_FILE =
  /^(?:\{\{|\{!!)[\s\w\\]*Markdown::fromFile\((?:[\w\\]*?(\w+)::(sourcePath|path)\()?['"]([^'"]+)['"]\)+(?:->(?:toHtml|compile)\([^()]*\))?\s*(?:\}\}|!!\})$/
const FROM_INCLUDES = /^(?:\{\{|\{!!)[\s\w\\]*Includes::markdown\(['"]([\w.-]+?)(?:\.md)?['"]\)\s*(?:\}\}|!!\})$/

/** Turns the `[Blade]:` lines of Markdown into includes, or into containers whose views are their Blade in Edge. */
export class BladeDown {
  readonly #names = new Map<string, string | undefined>()
  readonly views: (ProjectFile & { contents: string })[] = []

  constructor(
    private readonly site: Site,
    private readonly classes: PageClass[],
  ) {}

  convert(body: Body): void {
    if (!/^\[blade\]:/im.test(body.text)) return
    const edits = body.matchesOutsideCode(BLADE_LINE).map(({ 0: line, 1: typed = '', index }) => {
      const code = typed.trim()
      const file = this.#includedBy(code)
      const name = file ? undefined : this.#containerFor(new Template(body.file, code, body.placeOf(index).line))
      const block = file ? `<!-- @include: /${file} -->` : name ? `::: ${name} :::` : keptAsComment(line)
      return blockEdit(body, { start: index, end: index + line.length }, block, { apart: true })
    })
    body.edit(edits)
  }

  #includedBy(code: string): string | undefined {
    const [, owner, method, path] = FROM_FILE.exec(code) ?? []
    const [, include] = FROM_INCLUDES.exec(code) ?? []
    const folder = this.classes.find(({ name }) => name === owner)?.folder
    const file = include
      ? `resources/includes/${include}.md`
      : folder
        ? `${folder}/${path}${method === 'sourcePath' ? '.md' : ''}`
        : path
    return file !== undefined && this.site.source.isFile(file) ? file : undefined
  }

  /** It gives nothing if none of the line can be translated. */
  #containerFor(template: Template): string | undefined {
    const contents = translateTemplate(template, this.site)
    if (this.#names.has(contents)) return this.#names.get(contents)
    const stem = slugify(template.uses[0]?.replace(/^(hyde::)?components\//, '').replace(/\W+/g, ' ') ?? 'snippet')
    const taken = new Set(this.#names.values())
    let name = `blade-${stem}`
    for (let number = 2; taken.has(name); number++) name = `blade-${stem}-${number}`
    const isEmpty = contents.replace(/\{\{--.*?--\}\}/gs, '').trim() === ''
    this.#names.set(contents, isEmpty ? undefined : name)
    if (!isEmpty) this.views.push({ path: `resources/views/blocks/${name}.edge`, contents })
    return this.#names.get(contents)
  }
}
