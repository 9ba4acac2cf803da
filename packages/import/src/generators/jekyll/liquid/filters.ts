import { filters, type Liquid, toValue } from 'liquidjs'
import { markdownToHtml } from 'satteri'
import { asData, isData } from '../../../source/data.ts'
import { decoded, slugOf } from '../site/permalinks.ts'
import { compareValues, type Site } from '../site/site.ts'
import type { Marks } from './marks.ts'

const KRAMDOWN_ATTRIBUTES = /^[ \t]*\{:[^}\n]*\}[ \t]*$|(?<=[)*`])\{:[^}\n]*\}/gm

type Filter = (this: unknown, value: unknown, ...args: unknown[]) => unknown

const DATE_FILTERS = ['date', 'date_to_string', 'date_to_long_string', 'date_to_xmlschema', 'date_to_rfc822']

const textOf = (value: unknown): string => String(toValue(value) ?? '')

export const toHtml = (markdown: string): string =>
  markdownToHtml(markdown.replace(KRAMDOWN_ATTRIBUTES, ''), { features: { frontmatter: false, gfm: true } }).html

const propertyOf = (item: unknown, path: unknown): unknown =>
  textOf(path)
    .split('.')
    .reduce((value, key) => (isData(value) && Object.hasOwn(value, key) ? value[key] : undefined), item)

/** Ruby takes a map for a list of pairs. */
const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : isData(value) ? Object.entries(value) : value == null ? [] : [value]

/** Adds Jekyll's filters that the library lacks, and corrects those in which it differs. */
export function registerFilters(liquid: Liquid, { config, clock, now }: Site, marks: Marks): void {
  const relative = (value: unknown): unknown => {
    const url = isData(value) ? textOf(value.url) : textOf(value)
    if (value == null || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return value
    return config.base + url.replace(/^\/?/, '/')
  }
  const own: Record<string, Filter> = {
    relative_url: relative,
    absolute_url: (value) => {
      const url = textOf(relative(value))
      return /^\/(?!\/)/.test(url) ? config.origin + encodeURI(decoded(url)) : url
    },
    strip_index: (value) => textOf(value).replace(/\/index\.html?$/, '/'),
    markdownify: (value) => toHtml(marks.withFallbacks(textOf(value))),
    smartify: (value) => value,
    slugify: (value, mode) => slugOf(textOf(value), mode === undefined ? mode : textOf(mode)),
    size: (value) => (typeof value === 'string' ? value.length : listOf(value).length),
    sort: (value, key, nils) => {
      const keyOf = (item: unknown): unknown => (key ? propertyOf(item, key) : Array.isArray(item) ? item[0] : item)
      const missingFirst = (a: unknown, b: unknown): number =>
        nils === 'last' ? 0 : Number(b == null) - Number(a == null)
      return listOf(value).toSorted((a, b) => missingFirst(keyOf(a), keyOf(b)) || compareValues(keyOf(a), keyOf(b)))
    },
    where: (value, key, wanted) =>
      (Array.isArray(value) ? value : Object.values(asData(value))).filter((item) =>
        [propertyOf(item, key)].flat().some((found) => textOf(found) === textOf(wanted)),
      ),
  }
  for (const name of DATE_FILTERS) {
    own[name] = function (value, ...args) {
      const time = /^(now|today)$/.test(textOf(value)) ? clock.at(now.getTime()) : clock.read(textOf(value))
      return (filters[name] as Filter).call(this, time ?? value, ...args)
    }
  }
  for (const [name, filter] of Object.entries(own)) liquid.registerFilter(name, filter)
}
