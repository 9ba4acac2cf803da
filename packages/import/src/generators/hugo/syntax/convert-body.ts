import { posix } from 'node:path'
import type { Body } from '../../../text/body.ts'
import { convertDefinitionLists } from '../../../text/definition-lists.ts'
import { replaceEmoji } from '../../../text/emoji.ts'
import { bracketDestinations, spaceHeadings } from '../../../text/loose-markdown.ts'
import { codeBlock } from '../../../text/markdown.ts'
import type { HugoPage } from '../content/page.ts'
import { convertShortcodes } from '../shortcodes/convert.ts'
import type { Context } from '../shortcodes/use.ts'
import { isOn, valueAt } from '../site/config.ts'
import { convertAlerts, convertExtras, hideBlockAttributes } from './blocks.ts'
import { convertFences } from './fences.ts'
import { flattenHtml } from './html-content.ts'
import { convertMath } from './math.ts'

/** Converts the text of a page, or of a file that the page includes. */
export function convertBody(context: Context, page: HugoPage, body: Body, format: HugoPage['format']): void {
  const { findings } = context.site
  const { config } = page.language
  if (format === 'other') {
    findings.add('content', 'Hyde does not read this format, so the page shows its source as code.', {
      file: body.file,
      hint: 'Convert it to Markdown, for example with Pandoc.',
    })
    body.edit([
      { start: 0, end: body.text.length, text: `${codeBlock(body.text.trim(), posix.extname(body.file).slice(1))}\n` },
    ])
    return
  }
  if (format === 'html') flattenHtml(body)
  convertShortcodes(context, page, body)
  if (format === 'html') return

  const extension = (name: string): unknown => valueAt(config, `markup.goldmark.extensions.${name}`)
  if (extension('definitionlist') !== false) convertDefinitionLists(body)
  // The parser of older versions was less strict.
  if (config.blackfriday !== undefined || valueAt(config, 'markup.defaultmarkdownhandler') === 'blackfriday') {
    spaceHeadings(body)
    bracketDestinations(body)
  }
  convertFences(body)
  convertAlerts(body)
  if (convertMath(page, body)) context.packages.add('@hyde/math')
  hideBlockAttributes(body, findings)
  convertExtras(body, (name) => isOn(extension(`extras.${name}.enable`)))
  if (isOn(config.enableemoji)) replaceEmoji(body)
}

/** The id that Hugo gives a heading. */
export function headingId(text: string, type: unknown): string {
  const lower = text.trim().toLowerCase()
  if (type === 'blackfriday') return lower.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? ''
  const plain = type === 'github-ascii' ? lower.normalize('NFD').replace(/\P{ASCII}/gu, '') : lower
  return plain.replace(/[^\p{L}\p{Nd}_ -]/gu, '').replaceAll(' ', '-')
}
