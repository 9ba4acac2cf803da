import { asData, asList, asText, type Data } from '../../source/data.ts'
import { type Config, isOn } from './config.ts'

/** What the plugin mkdocs-static-i18n is set to. */
export interface Languages {
  /** The default one comes first. Each has its own options, such as `site_name` and `nav_translations`. */
  built: Map<string, Data>
  default: string
  inFolders: boolean
  /** Before version 1, the plugin also built the default language in a folder. */
  hasDefaultFolder: boolean
  /** Whether a page that is not translated was published in the other languages too. */
  fallsBack: boolean
  unbuilt: string[]
}

/** A file's path below the docs folder without its language, and that language. */
export interface Localized {
  path: string
  language?: string
}

export function languagesOf(config: Config): Languages | undefined {
  const options = config.plugin('i18n')
  if (!options) return undefined
  const listed: Data[] = Array.isArray(options.languages)
    ? asList(options.languages).map(asData)
    : Object.entries(asData(options.languages)).map(([locale, own]) => ({
        locale,
        name: asText(own),
        nav_translations: asData(options.nav_translations)[locale],
        ...asData(own),
      }))
  const all = listed.filter(
    ({ locale }) => /^[a-z]{2}/.test(String(locale)) && locale !== 'null' && locale !== 'default',
  )
  const tag = asText(all.find((each) => isOn(each.default))?.locale ?? options.default_language ?? all[0]?.locale)
  if (tag === undefined) return undefined
  const built = all.filter(({ build }) => isOn(build, true)).map((each): [string, Data] => [String(each.locale), each])
  return {
    built: new Map([[tag, {}], ...built]),
    default: tag,
    inFolders: options.docs_structure === 'folder',
    hasDefaultFolder: !Array.isArray(options.languages) && built.some(([each]) => each === tag),
    fallsBack: isOn(options.fallback_to_default, true),
    unbuilt: all
      .filter(({ build, locale }) => !isOn(build, true) && locale !== tag)
      .map(({ locale }) => String(locale)),
  }
}

export function localized(path: string, languages: Languages | undefined): Localized {
  if (!languages) return { path }
  const [mark = '', language = ''] = (languages.inFolders ? /^([^/]+)\// : /\.([^./]+)(?=\.\w+$)/).exec(path) ?? []
  if (!languages.built.has(language) && !languages.unbuilt.includes(language)) return { path }
  const at = languages.inFolders ? 0 : path.lastIndexOf(`${mark}.`)
  return { path: path.slice(0, at) + path.slice(at + mark.length), language }
}

/** The plugin spells a region with `_`, and Hyde takes only real tags. */
export const asTag = (language: string): string => language.replaceAll('_', '-')

export const inLanguage = (address: string, language: string | undefined, languages: Languages | undefined): string =>
  language === undefined || language === languages?.default ? address : `${language}/${address}`
