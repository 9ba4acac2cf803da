import { slugify } from '@hyde/core'
import { asData } from '../../../source/data.ts'
import type { Edit } from '../../../text/body.ts'
import { codeBlock } from '../../../text/markdown.ts'
import { fill, type Part, readTemplate, toEdge } from '../templates/template.ts'
import { CODE, pathFrom } from './code.ts'
import { innerOf } from './tokenizer.ts'
import type { Use } from './use.ts'

/** A view with one of these names would replace Hyde's own container. */
const TAKEN =
  /^(note|tip|info|important|warning|caution|danger|details|tabs?|code-group|steps|cards?|child-pages|post-list|term-list|)$/

/** The template of a site's or a theme's shortcode. It has parts if it is simple. */
export interface Template {
  source: string
  text: string
  parts?: Part[]
}

function templateOf({ context, shortcode }: Use): Template | undefined {
  const { site, templates } = context
  const source =
    site.templates.get(`shortcodes/${shortcode.name}.html`) ?? site.templates.get(`shortcodes/${shortcode.name}.md`)
  if (source === undefined) return undefined
  if (!templates.has(source)) {
    const text = site.source.bytes(source).toString().replaceAll('\r\n', '\n')
    const parts = source.endsWith('.html') ? readTemplate(text, asData(site.languages[0].config.params)) : undefined
    templates.set(source, { source, text, parts })
  }
  return templates.get(source)
}

/** A shortcode that Hyde has no equal of becomes a container. If its template is simple, that becomes the view. */
export function ownShortcode(use: Use): Edit[] {
  const { name, args, open, close, children } = use.shortcode
  const { source: definedIn = '', text = '', parts } = templateOf(use) ?? {}
  const included = asInclude(use, definedIn, text)
  if (included) return included
  const translated = parts && (use.standsAlone ? withView(use, parts, definedIn) : inPlace(use, parts))
  const asCode = /\{\{[^}]*\b(highlight|transform\.Highlight)\b/.test(text)
    ? CODE[close ? 'highlight' : 'code']
    : undefined
  const edits = translated ?? asCode?.(use)
  if (edits) return edits

  const contained = use.context.site.components.replace(use.body, {
    name,
    args,
    open,
    close,
    definedIn: definedIn || undefined,
  })
  // What went into a script is data, which Markdown would garble.
  const isData = /<script\b(?:(?!<\/script)[\s\S])*\.Inner/.test(text) && children.length === 0 && use.standsAlone
  const typed = use.body.slice(innerOf(use.shortcode))
  if (!isData || !/^\n.*\n$/s.test(typed)) return contained
  return [...contained, { ...innerOf(use.shortcode), text: `\n${codeBlock(use.inner)}\n` }]
}

/** A template that is plain Markdown, or that only shows a Markdown file, is an include by another name. */
function asInclude(use: Use, template: string, text: string): Edit[] | undefined {
  const { site, included } = use.context
  const read =
    /^\{\{-?\s*(?:readFile|os\.ReadFile) "([^"]+\.md)"\s*\|\s*(?:markdownify|\.Page\.RenderString)\s*-?\}\}$/.exec(
      text.trim(),
    )?.[1]
  const plain = template.endsWith('.md') && !text.includes('{{') ? template : undefined
  const file = read ? site.source.firstFile([site.source.normalize(read)]) : plain
  if (file === undefined || use.shortcode.close || !use.standsAlone) return undefined
  included.set(file, use.page)
  return use.asText(`<!-- @include: ${pathFrom(use, file)} -->`)
}

/** What a simple template gave, for a place where only text can stand. */
export function ownText(use: Use): string | undefined {
  const parts = use.shortcode.close ? undefined : templateOf(use)?.parts
  const text = parts && fill(parts, use.shortcode.args, false).join('').trim()
  return text === undefined || /[<&\n]/.test(text) ? undefined : text
}

function withView(use: Use, parts: Part[], definedIn: string): Edit[] | undefined {
  const { shortcode, context } = use
  // A script or a style needs its content as it was typed, and a view gets it as HTML.
  const [before = '', after] = fill(parts, shortcode.args, true)
  if (after !== undefined && /<(script|style|pre|textarea)\b[^<]*$|<[^<>]*$/i.test(before)) return undefined
  const slug = slugify(shortcode.name)
  const name = TAKEN.test(slug) ? `own-${slug}` : slug
  context.views.set(name, `${toEdge(parts)}\n`)
  context.site.findings.add(
    'note',
    "This shortcode's template is now the view of a container. The old theme's styles for it do not come over.",
    {
      file: definedIn,
      value: `resources/views/blocks/${name}.edge`,
    },
  )
  return use.asContainer(name, '', shortcode.args)
}

/** No container can stand within a line, so the HTML that the template gave stands there. */
function inPlace(use: Use, parts: Part[]): Edit[] | undefined {
  const { args, close } = use.shortcode
  const [before = '', after, more] = fill(parts, args, use.inner !== '').map((html) => html.replace(/\s*\n\s*/g, ' '))
  if (more !== undefined || (close && after === undefined) || /<[^<>]*$|<(script|style)\b/i.test(before))
    return undefined
  return after === undefined ? use.asText(before.trim()) : use.around(before.trimStart(), after.trimEnd())
}
