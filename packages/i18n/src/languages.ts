import { readFileSync } from 'node:fs'
import { HydeError, type HydeKernel, nearest, type ScopeValue } from '@hyde/core'
import type { I18nConfig } from './config.ts'

export const DIMENSION = 'language'

const SHIPPED = 'ar de es fr ja ko pt ru zh-Hans zh-Hant'.split(' ')

export const isSameTag = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export const byTag = <V>(values: Record<string, V>, tag: string): V | undefined =>
  Object.entries(values).find(([key]) => isSameTag(key, tag))?.[1]

/** The site's languages, in the order of the config. */
export function languagesOf(kernel: HydeKernel, config: I18nConfig): ScopeValue[] {
  const { language } = kernel.config
  const isListed = config.languages.some((tag) => isSameTag(tag, language))
  if (!isListed)
    kernel.notice(
      `The default language is "${language}", which i18n.languages lacks. To choose another, set "language".`,
    )
  const tags = isListed ? config.languages : [language, ...config.languages]
  checkKeys(kernel, config, tags)
  return tags.map((name) => {
    const words = wordsOf(name)
    if (isSameTag(name, language)) return { name, words, isDefault: true, isPrefixed: config.prefixDefault }
    const own = { ...byTag(config.overrides, name), language: name }
    return { name, words, config: own, configPath: ['i18n', 'overrides', name] }
  })
}

function checkKeys(kernel: HydeKernel, config: I18nConfig, tags: string[]): void {
  for (const section of ['overrides', 'names'] as const) {
    for (const key of Object.keys(config[section])) {
      const place = kernel.locateConfig('i18n', section, key)
      if (section === 'overrides' && isSameTag(key, kernel.config.language)) {
        const hint = 'Move its settings to the top of the config.'
        throw new HydeError(`"${key}" is the default language, so it has no overrides.`, { ...place, hint })
      }
      if (tags.some((tag) => isSameTag(tag, key))) continue
      const meant = nearest(key, tags)
      const hint = meant ? `Did you mean "${meant}"?` : 'Add it to i18n.languages, or remove it.'
      kernel.warn(`i18n.${section} has "${key}", which is not one of the languages.`, { ...place, hint })
    }
  }
}

/** `pt-BR` gets the Portuguese words, and `zh-TW` those in traditional characters. */
function wordsOf(tag: string): Record<string, string> | undefined {
  const { language, script } = new Intl.Locale(tag).maximize()
  const name = SHIPPED.find((shipped) => {
    const other = new Intl.Locale(shipped).maximize()
    return other.language === language && other.script === script
  })
  return name && JSON.parse(readFileSync(new URL(`../words/${name}.json`, import.meta.url), 'utf8'))
}

/** A language as it calls itself, such as `Français`. */
export function ownNameOf(tag: string): string {
  // English comes second so that a language which Node lacks does not fall back on the machine's.
  const name = new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? tag
  return name.replace(/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u, (letter) => letter.toLocaleUpperCase(tag))
}
