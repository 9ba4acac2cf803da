import { reportUnknowns } from '../../../script/index.ts'
import { asData, asText } from '../../../source/data.ts'
import type { Edit } from '../../../text/body.ts'
import { htmlTag } from '../../../text/markdown.ts'
import { htmlAttributes, htmlName } from '../react/attributes.ts'
import type { Conversion } from './conversion.ts'
import { type Element, isVoid } from './elements.ts'

/** Writes the JSX of an HTML element as HTML. */
export function convertHtmlElement({ body, scope, link, site }: Conversion, element: Element): Edit[] {
  const { open, name } = element
  const end = open.closesItself && !isVoid(name) ? `</${name}>` : ''
  const needsWork = open.attributes.some(
    ({ code, text }) => code !== undefined || /^(@site|pathname:)/.test(text ?? ''),
  )
  // A blank line would end the HTML, and so would a `>` that starts a line.
  if (!needsWork && !end && !/\n\s*[\n>]/.test(body.slice(open)))
    return open.attributes.map(({ name: typed, start }) => ({
      start,
      end: start + typed.length,
      text: htmlName(typed),
    }))

  const props = scope.propsOf(element)
  reportUnknowns(site.findings, 'a tag', props, 'content')
  const handler = Object.keys(props).find((key) => /^on[A-Z]/.test(key))
  if (handler) {
    const details = { ...body.placeOf(open.start), value: handler, hint: 'Write a script for it.' }
    site.findings.add('content', 'This event handler of React is left out.', details)
  }
  const inner = asText(asData(props.dangerouslySetInnerHTML).__html) ?? ''
  return [{ ...open, text: htmlTag(name, htmlAttributes(props, link)) + inner + end }]
}
