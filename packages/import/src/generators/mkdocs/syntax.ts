import type { Body } from '../../text/body.ts'
import { convertDefinitionLists } from '../../text/definition-lists.ts'
import { bracketDestinations, openMarkdownElements, spaceHeadings } from '../../text/loose-markdown.ts'
import { convertBlocks } from './blocks/index.ts'
import { convertAbbreviations } from './inline/abbreviations.ts'
import { convertAttributes, convertThemedImages } from './inline/attributes.ts'
import { convertEscapes } from './inline/escapes.ts'
import { convertIcons } from './inline/icons.ts'
import { convertInlineCode, convertMarks, mendBoldText } from './inline/marks.ts'
import { convertMath, hasMath, mendTex } from './inline/math.ts'
import { mendReferences } from './inline/references.ts'
import type { Site } from './site.ts'

/** Turns Python-Markdown, with the site's extensions, into Hyde's Markdown. `appended` may hold abbreviations. */
export function convertSyntax(body: Body, site: Site, appended = ''): void {
  const { config } = site
  const has = (extension: string): boolean => config.extensions.has(extension)
  convertBlocks(body, site)
  openMarkdownElements(body)
  if (has('def_list') || has('pymdownx.blocks.definition')) convertDefinitionLists(body)
  if (!has('pymdownx.saneheaders')) spaceHeadings(body)
  bracketDestinations(body)
  mendReferences(body)
  if (hasMath(config)) {
    convertMath(body)
    mendTex(body)
  }
  if (has('pymdownx.inlinehilite')) convertInlineCode(body)
  if (has('pymdownx.emoji')) convertIcons(body, site)
  if (has('attr_list')) convertAttributes(body, site)
  convertThemedImages(body)
  convertMarks(body, config)
  mendBoldText(body)
  convertEscapes(body, config)
  if (has('abbr')) convertAbbreviations(body, site, appended)
}
