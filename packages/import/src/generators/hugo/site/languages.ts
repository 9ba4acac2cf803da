import { asData, asText, asTexts, type Data, merged } from '../../../source/data.ts'
import { isOn, valueAt } from './config.ts'

export interface Language {
  key: string
  isDefault: boolean
  /** What its addresses start with: `fr/`, or nothing. */
  prefix: string
  /** The site's config, with the language's own laid over it. */
  config: Data
  /** The middle number of Hugo's version, if the site pins one. */
  version?: number
}

/** The languages that are built. The default one comes first. */
export function languagesOf(config: Data, version: number | undefined): [Language, ...Language[]] {
  const declared = asData(config.languages)
  const weightOf = (key: string): number => Number(asData(declared[key]).weight) || Number.MAX_SAFE_INTEGER
  const disabled = asTexts(config.disablelanguages).map((key) => key.toLowerCase())
  const keys = Object.keys(declared)
    .filter((key) => !disabled.includes(key) && !isOn(asData(declared[key]).disabled))
    .sort((a, b) => weightOf(a) - weightOf(b) || a.localeCompare(b))
  const wanted = asText(config.defaultcontentlanguage)?.toLowerCase() ?? 'en'
  const first = keys.includes(wanted) ? wanted : (keys[0] ?? wanted)

  const language = (key: string): Language => {
    const own = asData(declared[key])
    const isDefault = key === first
    const hasPrefix = !isDefault || isOn(config.defaultcontentlanguageinsubdir)
    // Older versions take a language's unknown keys as its params. Its taxonomies replace those of the site.
    const params = merged(merged(asData(config.params), own), asData(own.params))
    const whole = { ...merged(config, own), params, taxonomies: own.taxonomies ?? config.taxonomies }
    return { key, isDefault, prefix: hasPrefix ? `${key}/` : '', config: whole, version }
  }
  return [language(first), ...keys.filter((key) => key !== first).map(language)]
}

/** The tag of a site with one language, whose key may be any word. */
export function localeOf({ key, config }: Language): string {
  const stated = asText(valueAt(config, 'locale', 'languagecode'))
  // Many sites keep the `en-us` of a new config, and state their language in the key.
  for (const tag of key !== 'en' && /^en\b/i.test(stated ?? '') ? [key, stated] : [stated, key]) {
    try {
      const [known] = Intl.DateTimeFormat.supportedLocalesOf(
        tag?.replace(/^cn$/, 'zh').replace(/^jp$/, 'ja').replace('_', '-'),
      )
      if (known) return known
    } catch {
      // It is no language tag, so the next one is tried.
    }
  }
  return 'en'
}
