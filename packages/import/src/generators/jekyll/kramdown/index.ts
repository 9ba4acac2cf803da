import { asData, asText } from '../../../source/data.ts'
import type { Body } from '../../../text/body.ts'
import { convertDefinitionLists } from '../../../text/definition-lists.ts'
import { replaceEmoji } from '../../../text/emoji.ts'
import { bracketDestinations, openMarkdownElements, spaceHeadings } from '../../../text/loose-markdown.ts'
import type { Site } from '../site/site.ts'
import { attributeListParser } from './attribute-list.ts'
import { convertBlockAttributes } from './block-attributes.ts'
import { balanceDestinations, contentsListEdits, convertAbbreviations, convertExtensions } from './extensions.ts'
import { joinInlineTags, keepHtmlTogether, partFencesFromHtml, partMarkdownFromHtml } from './html-blocks.ts'
import { convertMath, unescapeDollarMath } from './math.ts'
import { convertSpanAttributes } from './span-attributes.ts'
import { mendTables } from './tables.ts'

/** Rewrites what kramdown reads differently from Hyde. Gives whether the body has formulas. */
export function convertKramdown(body: Body, { config, findings }: Site, { isDocs }: { isDocs: boolean }): boolean {
  const parser = asText(config.values.markdown)?.toLowerCase() ?? 'kramdown'
  if (config.plugins.has('jemoji')) replaceEmoji(body)
  if (/commonmark|^gfm$/.test(parser)) return false

  if (parser !== 'kramdown' || /^kramdown$/i.test(String(asData(config.values.kramdown).input))) spaceHeadings(body)
  partFencesFromHtml(body)
  const contents = contentsListEdits(body)
  for (const { start } of isDocs ? [] : contents)
    findings.add('note', 'Hyde gives only documentation pages a contents list, so {:toc} is gone.', {
      ...body.placeOf(start),
      hint: 'To have one, move the page to _docs, or write the list.',
    })
  body.edit(contents)
  convertExtensions(body)
  openMarkdownElements(body)
  joinInlineTags(body)
  keepHtmlTogether(body)
  partMarkdownFromHtml(body)
  unescapeDollarMath(body)
  const hasMath = convertMath(body)
  mendTables(body)
  bracketDestinations(body)
  balanceDestinations(body)
  if (body.text.includes('{:')) {
    const parse = attributeListParser(body)
    convertSpanAttributes(body, parse)
    convertBlockAttributes(body, parse, findings)
  }
  convertDefinitionLists(body)
  convertAbbreviations(body)
  return hasMath
}
