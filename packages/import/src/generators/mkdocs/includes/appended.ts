import { asTexts } from '../../../source/data.ts'
import { isPrivate } from '../../../source/source-folder.ts'
import { Body } from '../../../text/body.ts'
import type { Site } from '../site.ts'
import { convertIncludes } from './index.ts'
import { snippetFile } from './snippets.ts'

const DEFINITION = /^ {0,3}\[([^\]^\n]+)\]:.*\n?/gm

/** What the snippets extension adds to every page. That is mostly abbreviations and the addresses of links. */
export function appendedText(site: Site): string {
  const paths = asTexts(site.config.extensions.get('pymdownx.snippets')?.auto_append)
  const files = paths.flatMap((path) => snippetFile(path, `${site.config.docs}/index.md`, site) ?? [])
  const texts = files
    .filter((file) => !isPrivate(file))
    .map((file) => {
      const body = new Body(file, site.source.text(file))
      convertIncludes(body, site, [file])
      site.accountedFor.add(file)
      return body.text
    })
  return texts.join('\n\n')
}

/** Adds the definitions that a page uses, and any text that readers saw. Abbreviations are converted with the page's own. */
export function append(body: Body, appended: string): void {
  if (appended === '') return
  const own = body.text.toLowerCase().replace(/\s+/g, ' ')
  const text = appended
    .replace(/^\*\[.*\] ?:.*\n?|<!--[\s\S]*?-->/gm, '')
    .replace(DEFINITION, (line, label: string) => (own.includes(`[${label.toLowerCase()}]`) ? line : ''))
    .trim()
  const end = body.text.length
  if (text !== '') body.edit([{ start: end, end, text: `${body.text.endsWith('\n') ? '' : '\n'}\n${text}\n` }])
}
