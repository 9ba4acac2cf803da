import type { MatterFields } from '../sources/matter/matter-fields.ts'

/** What a page's front matter says of its place in menus. What it leaves out is up to the menu. */
export interface PageNavigation {
  readonly label?: string
  readonly priority?: number
  readonly hidden?: boolean
  readonly group?: string
}

export function readNavigation(fields: MatterFields): PageNavigation {
  if (!fields.hasGroup('navigation')) return {}
  const visible = fields.boolean('navigation.visible')
  return {
    label: fields.text('navigation.label') ?? fields.text('navigation.title'),
    priority: fields.number('navigation.priority') ?? fields.number('navigation.order'),
    hidden: fields.boolean('navigation.hidden') ?? (visible === undefined ? undefined : !visible),
    group: fields.text('navigation.group') ?? fields.text('navigation.category'),
  }
}
