import { posix } from 'node:path'
import { asData, isData } from '../../../source/data.ts'
import { linkTo } from '../content/addresses.ts'
import type { HugoPage } from '../content/page.ts'
import { valueAt } from '../site/config.ts'
import type { Converter, Use } from './use.ts'

// These shortcodes give plain text, so they work anywhere: in a link, in HTML and in code.

const encoded = (path: string): string =>
  path.replace(/[\s()<>#?%]/g, (char) =>
    `%${char.charCodeAt(0).toString(16).toUpperCase()}`.replace(/^%(.{3,})$/, char),
  )

/** The way to a page's old file, or its address if it has no file that comes over. */
export function linkToPage({ body, context }: Use, target: HugoPage): string {
  if (!target.hasFile || !context.kept.has(target)) return linkTo(target.address)
  return encoded(posix.relative(`/${posix.dirname(body.file)}`, `/${target.source}`))
}

const reference: Converter = (use) => {
  const typed = use.get('path', 0) ?? ''
  const [path = '', fragment] = typed.trim().split('#')
  const hash = fragment === undefined ? '' : `#${fragment}`
  if (path === '' && hash !== '') return use.asText(hash)
  const target = use.context.references.find(path || '.', use.page, use.get('lang')?.toLowerCase())
  // The check of links reports one that leads nowhere.
  if (!target) return use.asText(encoded(path) + hash)
  const before = use.body.text.slice(Math.max(use.shortcode.open.start - 12, 0), use.shortcode.open.start)
  const isLink = /(\]\(|\]:|(href|src|link|url)=)\s*["'<]?$/.test(before) && !use.body.isCode(use.shortcode.open.start)
  return use.asText((isLink ? linkToPage(use, target) : linkTo(target.address)) + hash)
}

/** A value of the page, or else of the site. */
export function paramOf({ params, language }: HugoPage, name: string): string | undefined {
  const value = valueAt(params, name) ?? valueAt(asData(language.config.params), name)
  return value === undefined || isData(value) ? undefined : String(value)
}

const param: Converter = (use) => {
  const value = paramOf(use.page, use.get('name', 0) ?? '')
  if (value === undefined) return undefined
  use.context.site.findings.add('note', 'A "param" shortcode is replaced by the value that it had.', {
    ...use.place,
    value: use.get('name', 0),
    hint: 'Markdown has no variables. For a value that changes, include a file that holds it.',
  })
  return use.asText(value)
}

export const VALUES: Record<string, Converter> = {
  ref: reference,
  relref: reference,
  param,
  _param: param,
  siteparam: param,
}
