import type { OldPage, ProjectFile } from '../../../old-site.ts'
import { Body } from '../../../text/body.ts'
import { type BlockReader, endOfIndented, indent, indentOf, isBlank, type Line, type Scope, textAt } from './lines.ts'
import { optionsIn } from './options.ts'

const OPENING = /^\s*(?:#{1,6} *)?::: ?(\S+)\s*$/
const EXTENSIONS = ['mkautodoc', 'mkdocs-click', 'mkdocs-typer', 'mkdocs_click']

export const API_CONTAINER = 'api-docs'

/** The id keeps links to the object working. */
const VIEW = `{{-- Stands for API docs that the old site made from source code. Its arguments are name and options. --}}
<div class="${API_CONTAINER}" id="{{ args.name }}">
  <p><code>{{ args.name }}</code></p>
  {{{ content }}}
</div>
`

export const apiViewsFor = (pages: OldPage[]): ProjectFile[] =>
  pages.some(({ body }) => body.text.includes(`::: ${API_CONTAINER} {`))
    ? [{ path: `resources/views/blocks/${API_CONTAINER}.edge`, contents: VIEW }]
    : []

export const opensApiDocs = (text: string, { site, has }: Scope): boolean =>
  OPENING.test(text) && (site.config.plugin('mkdocstrings') !== undefined || EXTENSIONS.some(has))

/** `::: package.module` stands for what the old site read from the source code. Its options become an argument. */
export const readApiDocs: BlockReader = (lines, start, scope) => {
  const line = lines[start] as Line
  if (!opensApiDocs(line.text, scope)) return undefined
  const own = indentOf(line.text)
  const end = isBlank(textAt(lines, start + 1)) ? start + 1 : endOfIndented(lines, start + 1, own + 2)
  const below = lines.slice(start + 1, end)
  const read = optionsIn(below)
  const options = Object.keys(read).length > 0 ? JSON.stringify(read) : below.map(({ text }) => text).join('\n')
  const place = scope.placeOf(line)
  const [edit] = scope.site.components.replace(new Body(place.file ?? '', ':::', place.line), {
    name: API_CONTAINER,
    args: { name: OPENING.exec(line.text)?.[1], options: options || undefined },
    open: { start: 0, end: 3 },
  })
  return { lines: indent([{ at: line.at, text: edit?.text ?? '' }], own), end }
}
