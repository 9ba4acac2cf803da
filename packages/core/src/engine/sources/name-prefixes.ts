/** A file or folder name, split from the `01-` or `01_` that orders it. */
export interface OrderedName {
  readonly name: string
  readonly priority?: number
}

const YEAR = String.raw`(?:19|20)\d\d`
const SMALL = String.raw`(?:0|[1-9]\d?)`
const RELEASE_WORD = '(?:alpha|beta|rc|release|migrat|upgrad|change|notes|whats)'
// Two plain numbers are a version only with a further sign of it, because `1-5-minute-guide` is the first page.
const DATE_OR_VERSION = new RegExp(
  `^(?:${[
    String.raw`${YEAR}[-_](?:\d\d?[-_]\d\d?|0[1-9]|1[0-2])(?![\da-z])`,
    String.raw`\d\d?[-_]\d\d?[-_]${YEAR}(?![\da-z])`,
    `${SMALL}(?:[-_]${SMALL}){2,}(?=$|[-_])`,
    `${SMALL}[-_](?:0(?=[-_])|${SMALL}(?=$|[-_](?:x$|${RELEASE_WORD})))`,
  ].join('|')})`,
  'i',
)

/** The date or version that a name starts with, such as `2021-03-04` or `2-0`, or else nothing. */
export const leadingDateOrVersion = (name: string): string => DATE_OR_VERSION.exec(name)?.[0] ?? ''

/** Splits `01-setup` into its name and priority. A date or a version is part of the name. */
export function splitOrderPrefix(segment: string): OrderedName {
  const [, number, name] = /^(\d+)[-_](.+)$/.exec(segment) ?? []
  return name === undefined || leadingDateOrVersion(segment) ? { name: segment } : { name, priority: Number(number) }
}

/** A path without its file ending, less the dates of posts and the numbers that order docs. */
export function withoutPrefixes(path: string): string {
  const short = (segment: string): string =>
    /^\d{4}-\d\d-\d\d-(?:\d\d-\d\d-)?(.+)/s.exec(segment)?.[1] ?? splitOrderPrefix(segment).name
  return /(^|\/)\d/.test(path) ? path.split('/').map(short).join('/') : path
}
