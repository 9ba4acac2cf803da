import { JsxElement, reportUnknowns } from '../../../script/index.ts'
import type { Data } from '../../../source/data.ts'
import type { Edit } from '../../../text/body.ts'
import { type Arguments, blockEdit, standsAlone } from '../../../text/markdown.ts'
import { isMarkdown } from '../content-folder.ts'
import { textOf } from '../react/attributes.ts'
import { importedPath } from '../react/bundler.ts'
import { plainTextOf, Rendering } from '../react/render.ts'
import { toMarkdown } from '../react/to-markdown.ts'
import { SITE_ALIAS } from '../site.ts'
import type { Conversion } from './conversion.ts'
import type { Element } from './elements.ts'
import { toHtml } from './expressions.ts'
import { image, THEME_COMPONENTS, unwrapped } from './theme-components.ts'

const ENDINGS = ['', '.js', '.jsx', '.ts', '.tsx', '/index.js', '/index.jsx', '/index.ts', '/index.tsx']

export function convertComponent(conversion: Conversion, element: Element): Edit[] {
  const { body, scope, site } = conversion
  const { name, open, close, start, end } = element
  if (name === '' || /^(React\.)?Fragment$/.test(name)) return unwrapped(element)
  // A name in angle brackets that nothing closes was text.
  if (!close && !open.closesItself) return [{ start, end: start + 1, text: '&lt;' }]

  const props = scope.propsOf(element)
  const specifier = scope.specifierOf(name)
  const path = specifier && importedPath(site, specifier, body.file)
  if (path && isMarkdown(path)) {
    const text = conversion.include(path, props)
    return [standsAlone(body, element) ? blockEdit(body, element, text) : { start, end, text }]
  }
  const asImage = path?.endsWith('.svg') && image(conversion, element, { ...props, img: SITE_ALIAS + path })
  // A site may have its own copy of a component of the theme.
  const builtIn = scope.builtInName(name) ?? /^src\/theme\/(\w+)/.exec(path ?? '')?.[1] ?? ''
  const converted = asImage || THEME_COMPONENTS.get(builtIn)?.(conversion, element, props)
  if (converted) return converted
  const written = close ? undefined : writtenOut(conversion, element, props)
  if (written) return [written]

  const stem = path ?? (scope.isDeclared(name) ? undefined : `src/components/${name}`)
  const file = stem === undefined ? undefined : site.source.firstFile(ENDINGS.map((ending) => stem + ending))
  const definedIn = file ?? specifier ?? (scope.isDeclared(name) ? body.file : undefined)
  return site.components.replace(body, { name, args: argumentsOf(conversion, element, props), open, close, definedIn })
}

/**
 * What a component shows, where its own text is all that it has: within a line, which can hold no container, and as a
 * section of a page such as the home page.
 */
function writtenOut(conversion: Conversion, element: Element, props: Data): Edit | undefined {
  const { body, scope, scripts, entry, link, site } = conversion
  const { name, start, end } = element
  const isBlock = standsAlone(body, element)
  if (isBlock && entry?.page.kind !== 'page') return undefined
  const rendering = new Rendering(scripts)
  const children = rendering.render(new JsxElement(name, scope.evaluate(name, start), props, body.placeOf(start)))
  if (rendering.gaps.length > 0 || children.map(plainTextOf).join('') === '') return undefined
  const details = { ...body.placeOf(start), value: name, hint: 'Its styles and its behaviour do not come over.' }
  site.findings.add('component', 'What this component showed is now written out in its place.', details)
  return isBlock
    ? blockEdit(body, element, toMarkdown(children, link), { apart: true })
    : { start, end, text: toHtml(children, link) }
}

/** Arguments are text. A list or a map keeps its code, so that nothing of it is lost. */
function argumentsOf({ scripts, link, site }: Conversion, { open }: Element, props: Data): Arguments {
  const entries = Object.entries(props).map(([key, value]) => {
    if (typeof value === 'boolean' || value === '') return [key, value]
    const text = textOf(value)
    if (text !== undefined) return [key, link(text)]
    const code = open.attributes.find(({ name }) => name === key)?.code
    if (code === undefined) reportUnknowns(site.findings, 'a tag', value, 'content')
    const words = code?.trimStart().startsWith('<') && new Rendering(scripts).render(value).map(plainTextOf).join(' ')
    return [key, words || code]
  })
  return Object.fromEntries(entries)
}
