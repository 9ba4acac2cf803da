import { reportUnknowns, unknownsIn } from '../../script/index.ts'
import { asData, asList, asText } from '../../source/data.ts'
import type { Site } from './site.ts'

export interface HeadTag {
  tag: string
  attributes: Record<string, string | true>
  content?: string
}

/** Hyde writes these itself, to fit each page. */
const OWN_META =
  /^(viewport|description|generator|og:(title|description|url|type|site_name|locale)|twitter:(title|description|url))$/i

export const metaNameOf = ({ tag, attributes }: HeadTag): string =>
  tag === 'meta' ? String(attributes.name ?? attributes.property ?? '') : ''

export const isWrittenByHyde = (tag: HeadTag): boolean =>
  OWN_META.test(metaNameOf(tag)) || 'charset' in tag.attributes || tag.attributes.rel === 'canonical'

export const isIcon = ({ tag, attributes }: HeadTag): boolean =>
  tag === 'link' && /^(shortcut )?icon$/i.test(String(attributes.rel))

/** Reads tags of the form `['meta', { name: 'a' }, 'content']`. One with an unknown part is left out whole. */
export function headTags({ findings }: Site, head: unknown): HeadTag[] {
  reportUnknowns(findings, 'the tags for the head', head)
  return asList(head).flatMap((entry): HeadTag[] => {
    const [tag, typed, content] = asList(entry)
    if (typeof tag !== 'string' || !/^[a-z][a-z\d-]*$/.test(tag) || unknownsIn(entry).length > 0) return []
    const attributes = Object.entries(asData(typed)).flatMap(([name, value]) => {
      if (value == null || value === false || !/^[a-z][\w:-]*$/i.test(name)) return []
      return [[name, tag !== 'meta' && (value === '' || value === true) ? true : String(value)]]
    })
    return [{ tag, attributes: Object.fromEntries(attributes), ...(asText(content) && { content: asText(content) }) }]
  })
}
