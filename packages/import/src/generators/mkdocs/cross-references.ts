import { posix } from 'node:path'
import type { OldPage } from '../../old-site.ts'
import { type Body, type Edit, rangeOf } from '../../text/body.ts'
import { destination } from '../../text/markdown.ts'
import { API_CONTAINER } from './blocks/api-docs.ts'
import { HIDDEN, proseOf } from './inline/prose.ts'
import { textOf } from './nav/literate.ts'
import type { Site } from './site.ts'
import { headingSlugifier } from './slugs.ts'

const REFERENCE = /(?<![\\\w\]!])\[([^[\]\n]+)\]\[([^[\]\n]*)\]/g
const API_NAME = new RegExp(`::: ${API_CONTAINER} \\{name="([^"]+)"`, 'g')

/** With autorefs, `[text][id]` leads to the heading or the Python object of that id on any page. */
export function resolveCrossReferences(pages: OldPage[], site: Site): void {
  const { config, findings } = site
  if (!config.plugin('autorefs') && !config.plugin('mkdocstrings')) return
  const slugify = headingSlugifier(config.extensions.get('toc'))
  const published = pages.filter(({ isDraft }) => !isDraft).toReversed()
  const anchors = new Map(published.flatMap((page) => idsIn(page.body, slugify).map((id) => [id, page] as const)))
  const objects = new Map(
    published.flatMap((page) => [...page.body.text.matchAll(API_NAME)].map(([, name]) => [name, page])),
  )

  for (const { body, source } of pages.filter((page) => page.body.text.includes(']['))) {
    const linkTo = (page: OldPage): string => posix.relative(`/${posix.dirname(source)}`, `/${page.source}`)
    const edits = [...proseOf(body, false).matchAll(REFERENCE)].flatMap(
      ({ 0: whole, 1: label = '', index }): Edit[] => {
        const middle = index + label.length + 2
        const end = index + whole.length
        const text = body.text.slice(index + 1, middle - 1)
        const id = (body.text.slice(middle + 1, end - 1) || text).replaceAll('`', '')
        if (whole.endsWith(HIDDEN)) return []
        const anchor = [id, slugify(id)].find((each) => anchors.has(each) && !objects.has(id))
        const parts = id.split('.')
        const owner = parts.map((_, at) => objects.get(parts.slice(0, parts.length - at).join('.'))).find(Boolean)
        const page = owner ?? anchors.get(anchor ?? '')
        if (page)
          return [
            {
              start: middle,
              end,
              text: `(${destination(linkTo(page) + (owner ? (objects.has(id) ? `#${id}` : '') : `#${anchor}`))})`,
            },
          ]
        if (!/^[a-z_][\w.]*$/i.test(id)) return []
        findings.add('link', 'This reference led to API docs elsewhere, or nowhere. Its text is no link now.', {
          ...body.placeOf(index),
          value: id,
        })
        return [{ start: index, end, text }]
      },
    )
    body.edit(edits)
  }
}

function idsIn(body: Body, slugify: (text: string) => string): string[] {
  const chosen = [...body.text.matchAll(/\{:? *#([^\s}]+)/g)].map(([, id = '']) => id)
  const made = body.nodes('heading').filter((heading) => !body.slice(rangeOf(heading)).endsWith('}'))
  return [...chosen, ...made.map((heading) => slugify(textOf(heading)))]
}
