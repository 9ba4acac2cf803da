import { slugify } from '@hyde/core'
import type { Edit } from '../../../text/body.ts'
import { fill, type Part, readTemplate, toEdge } from '../templates/template.ts'
import type { Use } from './use.ts'

/** A view with one of these names would replace Hyde's own container. */
const TAKEN =
  /^(note|tip|info|important|warning|caution|danger|details|tabs?|code-group|steps|cards?|child-pages|post-list|term-list|)$/

/** A shortcode that Hyde has no equal of becomes a container. If its template is simple, that becomes the view. */
export function ownShortcode(use: Use): Edit[] {
  const { site, templates } = use.context
  const { name, args, open, close } = use.shortcode
  const definedIn = site.templates.get(`shortcodes/${name}.html`) ?? site.templates.get(`shortcodes/${name}.md`)
  if (definedIn?.endsWith('.html') && !templates.has(definedIn))
    templates.set(definedIn, readTemplate(site.source.bytes(definedIn).toString().replaceAll('\r\n', '\n')))
  const parts = definedIn === undefined ? undefined : templates.get(definedIn)
  const translated = parts && definedIn && (use.standsAlone ? withView(use, parts, definedIn) : inPlace(use, parts))
  return translated || site.components.replace(use.body, { name, args, open, close, definedIn })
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
