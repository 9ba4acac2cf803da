import * as v from 'valibot'
import { isRecord } from '../collection/dot-path.ts'

/** YAML reads `name: 2048` as a number, but the user meant text. */
export const text = v.pipe(v.union([v.string(), v.number()], 'Expected text'), v.transform(String))

const webAddress = v.pipe(
  v.string(),
  v.trim(),
  v.check(
    (url) => /^https?:\/\/[^?#\s]+$/i.test(url) && URL.canParse(url),
    'Expected a full address such as https://example.org/blog, with no query',
  ),
  v.transform((url) => new URL(url).href.replace(/\/+$/, '')),
)

/** A section that `true` or `false` may stand for. */
export function switchable<const Entries extends v.ObjectEntries>(entries: Entries) {
  return v.optional(
    v.pipe(
      v.unknown(),
      v.transform((value) => (typeof value === 'boolean' ? { enabled: value } : value)),
      v.object({ enabled: v.optional(v.boolean(), true), ...entries }),
    ),
    true,
  )
}

function isLanguage(tag: string): boolean {
  try {
    return /^[a-z]{2,3}(-[A-Z]{2})?$/.test(tag) || Intl.getCanonicalLocales(tag).length > 0
  } catch {
    return false
  }
}

const DEFAULT_NAME = 'Hyde'
const directory = v.pipe(v.string(), v.trim(), v.nonEmpty('Expected the name of a folder'))
const headingLevel = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(6))
const attributeName = v.pipe(v.string(), v.regex(/^[a-z][\w:-]*$/i, 'Expected the name of an attribute'))
const plugin = v.custom(
  (given) => ['function', 'string', 'object'].includes(typeof given) && given !== null,
  'Expected a plugin, the name of one, or [plugin, options]',
)
const declaredPlugin = v.strictObject({ plugin, pure: v.optional(v.boolean()), key: v.optional(text) })
const plugins = v.optional(
  v.array(v.lazy((given) => (isRecord(given) && 'plugin' in given ? declaredPlugin : plugin))),
  [],
)

const author = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' ? { name: value } : value)),
  v.object({
    name: v.optional(text),
    website: v.optional(v.string()),
    bio: v.optional(text),
    avatar: v.optional(v.string()),
    socials: v.optional(v.record(v.string(), text)),
  }),
)

const metaByName = v.pipe(
  v.record(v.string(), text),
  v.transform((contents) =>
    Object.entries(contents).map(([name, content]) => ({
      [/^(og|article|fb):/.test(name) ? 'property' : 'name']: name,
      content,
    })),
  ),
)

export const coreSchema = v.object({
  name: v.optional(
    v.pipe(
      text,
      v.transform((name) => name.trim() || DEFAULT_NAME),
    ),
    DEFAULT_NAME,
  ),
  description: v.optional(text),
  url: v.optional(webAddress),
  language: v.optional(
    v.pipe(
      v.string(),
      v.transform((tag) => tag.trim().replaceAll('_', '-')),
      v.check(isLanguage, 'Expected a language tag such as en or pt-BR'),
    ),
    'en',
  ),
  prettyUrls: v.optional(v.boolean(), false),
  sourceRoot: v.optional(v.string(), ''),
  outputDirectory: v.optional(directory, '_site'),
  mediaDirectory: v.optional(directory, '_media'),
  sourceDirectories: v.optional(v.record(v.string(), directory), {}),
  outputDirectories: v.optional(v.record(v.string(), v.string()), {}),
  authors: v.optional(v.record(v.string(), author), {}),
  meta: v.optional(
    v.lazy((value) => (Array.isArray(value) ? v.array(v.record(attributeName, text)) : metaByName)),
    [],
  ),
  head: v.optional(v.string(), ''),
  scripts: v.optional(v.string(), ''),
  footer: v.optional(v.union([text, v.literal(false)], 'Expected Markdown text or false'), 'Built with Hyde'),
  translations: v.optional(v.record(v.string(), text), {}),
  markdown: v.optional(
    v.object({
      allowHtml: v.optional(v.boolean(), false),
      remarkPlugins: plugins,
      rehypePlugins: plugins,
      parser: v.optional(v.picklist(['auto', 'remark']), 'auto'),
      cache: v.optional(v.union([v.literal('auto'), v.boolean()], 'Expected "auto", true or false'), 'auto'),
    }),
    {},
  ),
  docs: v.optional(
    v.object({
      flattenedOutputPaths: v.optional(v.boolean(), true),
      sourceFileLocationBase: v.optional(webAddress),
      tableOfContents: switchable({
        minHeadingLevel: v.optional(headingLevel, 2),
        maxHeadingLevel: v.optional(headingLevel, 4),
      }),
    }),
    {},
  ),
  validate: v.optional(v.object({ ignore: v.optional(v.array(v.string()), []) }), {}),
  extensions: v.optional(v.array(v.unknown()), []),
})
