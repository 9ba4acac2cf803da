import type { Edit } from '../../../text/body.ts'
import type { Use } from './use.ts'

export function ownShortcode(use: Use): Edit[] {
  const { templates, components } = use.context.site
  const { name, args, open, close } = use.shortcode
  const definedIn = templates.get(`shortcodes/${name}.html`) ?? templates.get(`shortcodes/${name}.md`)
  return components.replace(use.body, { name, args, open, close, definedIn })
}
