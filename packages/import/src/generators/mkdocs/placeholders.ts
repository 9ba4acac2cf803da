import type { OldPage } from '../../old-site.ts'
import { asTexts } from '../../source/data.ts'
import { keptAsComment } from '../../text/markdown.ts'
import type { Site } from './site.ts'

/** A hook often fills in `{{ name }}` without Jinja. Where one mentions the name, the braces were not meant to be seen. */
export function hidePlaceholders(pages: OldPage[], { config, source, findings }: Site): void {
  const hooks = asTexts(config.data.hooks).filter(source.isFile)
  const words = new Set(hooks.flatMap((hook) => source.text(hook).match(/\w+/g) ?? []))
  for (const { body } of words.size > 0 ? pages : []) {
    const matches = body
      .matchesOutsideCode(/(?<!hyde-import: )\{\{ *(\w+) *\}\}/g)
      .filter(([, name = '']) => words.has(name))
    for (const { 0: value, index } of matches)
      findings.add('content', 'A hook filled this in. It is now a comment.', {
        ...body.placeOf(index),
        value,
        hint: 'Write what it stood for in its place.',
      })
    body.edit(
      matches.map(({ 0: typed, index }) => ({ start: index, end: index + typed.length, text: keptAsComment(typed) })),
    )
  }
}
