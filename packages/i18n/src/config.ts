import { configSchemas, type UserConfig } from '@hyde/core'
import * as v from 'valibot'

/** The keys that pages read while they render. All others shape the whole build, so they cannot differ by language. */
const OVERRIDABLE = [
  'name',
  'description',
  'params',
  'translations',
  'footer',
  'head',
  'scripts',
  'meta',
  'authors',
  'navigation',
  'sidebar',
  'rss',
] as const

type Overrides = Pick<UserConfig, keyof UserConfig & (typeof OVERRIDABLE)[number]>

export interface I18nConfig {
  /** Tags, in the order of the switcher. The config's `language` is the default one. */
  languages: string[]
  /** By tag: settings that differ in that language. */
  overrides: Record<string, Overrides>
  /** By tag: what the switcher calls a language, in the place of its own name. */
  names: Record<string, string>
  /** What is shown in the default language where it is not translated. */
  fallback: ('docs' | 'pages')[]
  /** Whether the default language's pages lie in its folder too, as in `en/about.html`. */
  prefixDefault: boolean
}

declare module '@hyde/core' {
  interface HydeConfig {
    i18n: I18nConfig
  }
  interface UserConfig {
    i18n?: Partial<I18nConfig>
  }
}

/** `english` is well-formed too, but no language has such a tag. */
function isTag(tag: string): boolean {
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) && Intl.getCanonicalLocales(tag).length === 1
  } catch {
    return false
  }
}

const tag = v.pipe(
  v.string('Expected a language tag such as fr or pt-BR'),
  v.transform((typed) => typed.trim().replaceAll('_', '-')),
  v.check(isTag, ({ input }) => `"${input}" is no language tag. Write it like fr, pt-BR or zh-Hans`),
)

const languages = v.pipe(
  v.array(tag, "Expected a list of language tags, such as ['en', 'fr']"),
  v.check(
    (tags) => new Set(tags.map((each) => each.toLowerCase())).size === tags.length,
    'Expected each language only once',
  ),
)

const overrides = v.strictObject(
  Object.fromEntries(OVERRIDABLE.map((key) => [key, v.optional(v.unknown())])),
  `Expected only keys that can differ by language: ${OVERRIDABLE.join(', ')}`,
)

export const schema = v.object({
  languages: v.nullish(languages, []),
  overrides: v.nullish(v.record(tag, overrides), {}),
  names: v.nullish(v.record(tag, configSchemas.text), {}),
  fallback: v.nullish(
    v.array(v.picklist(['docs', 'pages'], 'Expected docs or pages'), "Expected a list, such as ['docs']"),
    ['docs'],
  ),
  prefixDefault: v.nullish(v.boolean(), false),
}) as v.GenericSchema<unknown, I18nConfig>
