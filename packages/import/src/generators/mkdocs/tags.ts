import { posix } from 'node:path'
import { compareNaturally } from '@hyde/core'
import { asText, asTexts } from '../../source/data.ts'
import type { Edit } from '../../text/body.ts'
import { destination, escapeMarkdown } from '../../text/markdown.ts'
import { withoutEnding } from './docs-folder.ts'
import { folderLabel } from './nav/tree.ts'
import type { Entry } from './pages.ts'
import type { Site } from './site.ts'

const MARKER = /^(?:\[TAGS\]|<!--\s*(?:material\/tags|@tags)\b.*?-->)$/gm

/** Material's tags plugin lists all pages by tag. Hyde lists only posts, so that index is written out. */
export function writeTagIndexes(entries: Entry[], { config, findings }: Site): void {
  const options = config.plugin('tags')
  if (!options) return
  for (const { file, page } of entries) {
    const { body } = page
    const end = body.text.length
    const places = body
      .matchesOutsideCode(MARKER)
      .map(({ 0: text, index }) => ({ start: index, end: index + text.length }))
    if (places.length === 0 && file.path === asText(options.tags_file)) places.push({ start: end, end })
    if (places.length === 0) continue
    const text = indexOf(
      entries.filter((entry) => entry.file.language === file.language && !entry.page.isDraft),
      page.source,
    )
    findings.add('note', 'The index of tags is now plain Markdown, so new pages do not show up in it.', {
      file: page.source,
    })
    body.edit(places.map((place): Edit => ({ ...place, text: place.start === end ? `\n${text}\n` : text })))
  }
}

function indexOf(entries: Entry[], from: string): string {
  const links = new Map<string, string[]>()
  for (const { page, title } of entries) {
    const label = title?.replace(/\s*\{.*\}$/, '') ?? folderLabel(withoutEnding(page.source))
    const link = `- [${label}](${destination(posix.relative(`/${posix.dirname(from)}`, `/${page.source}`))})`
    for (const tag of asTexts(page.matter.get('tags'))) links.set(tag, [...(links.get(tag) ?? []), link])
  }
  const tags = [...links.keys()].sort(compareNaturally)
  return tags.map((tag) => `## ${escapeMarkdown(tag)}\n\n${links.get(tag)?.join('\n')}`).join('\n\n')
}
