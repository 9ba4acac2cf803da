import type { Menus, OldLanguages, OldListing, OldPage, Settings } from '../../old-site.ts'
import { asText } from '../../source/data.ts'
import { asTag, type Languages } from './languages.ts'
import { wordsOf } from './settings.ts'

const withoutGaps = (settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined))

export const defaultLanguageSettings = (languages: Languages): Settings =>
  withoutGaps({ ...wordsOf(languages.built.get(languages.default) ?? {}), language: asTag(languages.default) })

/** `menus` are in the order of the languages. */
export function describeLanguages({ built }: Languages, menus: Menus[]): OldLanguages {
  const all = [...built].map(([language, options], at) => ({ tag: asTag(language), options, own: menus[at] ?? {} }))
  const names = all.flatMap(({ tag, options }) => (asText(options.name) ? [[tag, String(options.name)]] : []))
  return {
    all: all.map(({ tag }) => tag),
    names: Object.fromEntries(names),
    settings: Object.fromEntries(all.slice(1).map(({ tag, options }) => [tag, withoutGaps(wordsOf(options))])),
    menus: Object.fromEntries(all.slice(1).map(({ tag, own }) => [tag, own])),
  }
}

/** The plugin also published each untranslated page in every language's folder. Where Hyde does not, it redirects. */
export function untranslatedCopies(pages: OldPage[], languages: Languages): OldListing[] {
  const published = pages.filter(({ isDraft, address }) => !isDraft && address !== undefined)
  const taken = new Set(published.map(({ address }) => address))
  const originals = published.filter(({ language }) => language === undefined || language === asTag(languages.default))
  const folders = [...languages.built.keys()].slice(languages.fallsBack ? 1 : Infinity)
  return [...(languages.hasDefaultFolder ? [languages.default] : []), ...folders].flatMap((folder) =>
    originals
      .map(({ address, source }) => ({ address: `${folder}/${address}`, fallback: { source } }))
      .filter(({ address }) => !taken.has(address)),
  )
}
