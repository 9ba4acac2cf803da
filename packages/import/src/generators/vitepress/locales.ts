import { posix } from 'node:path'
import { reportUnknowns, SPREAD_KEY, Unknown } from '../../script/index.ts'
import { asData, asList, asText, type Data, isData, merged } from '../../source/data.ts'
import { configIn } from './config.ts'
import type { Route } from './routes.ts'
import type { Site } from './site.ts'

export interface Locale {
  /** Its name in Hyde. */
  tag: string
  /** What its addresses start with, such as `fr/`. The default language may have one too. */
  prefix: string
  label: string | undefined
  /** Its pages, each with the config that applies to it. */
  routes: Map<Route, Data>
  /** The config of its topmost page. */
  config: Data
}

export interface Locales {
  /** The default one comes first. */
  all: [Locale, ...Locale[]]
  configFiles: string[]
}

function isLanguageTag(tag: string): boolean {
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) && Intl.getCanonicalLocales(tag).length === 1
  } catch {
    return false
  }
}

const languageOf = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0] as string

/** A list in a higher layer replaces the lower one, except that tags for the head add up. */
const stacked = (base: Data, over: Data): Data => ({
  ...merged(base, over),
  head: [...asList(base.head), ...asList(over.head)],
})

export function readLocales(site: Site, routes: Route[], files: string[]): Locales {
  const { values } = site.config
  reportUnknowns(site.findings, 'the languages', values.locales instanceof Unknown ? values.locales : undefined)
  const declared = new Map(
    Object.entries(asData(values.locales)).map(([key, locale]) => {
      if (locale instanceof Unknown || key === SPREAD_KEY) reportUnknowns(site.findings, 'the languages', locale)
      return [key.replace(/^\/|\/$/g, '') || 'root', asData(locale)]
    }),
  )
  const folderOf = ({ path }: Route): string => path.slice(0, Math.max(path.indexOf('/'), 0))
  const folders = new Set(routes.map(folderOf))
  const used = [...declared.keys()].filter((key) => key !== 'root' && folders.has(key))
  const keyOf = (route: Route): string => (used.includes(folderOf(route)) ? folderOf(route) : 'root')
  const folderConfigs = readFolderConfigs(site, files)
  const configOf = configFinder(values, declared, folderConfigs)

  const translated = used.filter((key) => isUsableFolder(site, key, asText(declared.get(key)?.lang)))
  const rootCount = routes.filter((route) => keyOf(route) === 'root').length
  const defaultKey = defaultKeyOf(
    translated,
    { lang: values.lang, ...declared.get('root') },
    declared.has('root'),
    rootCount,
  )
  // The root's pages may lie in a folder that only its link names.
  const linked = asText(declared.get('root')?.link)?.split('/')[1]
  const defaultFolder =
    defaultKey ?? (translated.length > 0 && linked && folders.has(linked) && isLanguageTag(linked) ? linked : undefined)

  const others = translated.filter((key) => key !== defaultKey)
  const localeOf = (key: string, folder: string | undefined): Locale => {
    const own = routes.filter((route) => (others.includes(key) ? keyOf(route) === key : !others.includes(keyOf(route))))
    const prefix = folder ? `${folder}/` : ''
    const inFolder = own.filter(({ path }) => path.startsWith(prefix))
    const [top] = inFolder.sort((a, b) => a.path.split('/').length - b.path.split('/').length)
    const config = configOf(key, top?.source ?? '')
    const lang = asText(config.lang)?.replace('_', '-')
    const tag = folder ?? [lang, 'en'].find((each) => each && isLanguageTag(each) && !others.includes(each)) ?? 'en-US'
    const configs = own.map((route): [Route, Data] => [route, configOf(keyOf(route), route.source)])
    return { tag, prefix, label: asText(declared.get(key)?.label), routes: new Map(configs), config }
  }
  const all: Locales['all'] = [
    localeOf(defaultKey ?? 'root', defaultFolder),
    ...others.map((key) => localeOf(key, key)),
  ]
  return { all, configFiles: [...folderConfigs.keys()] }
}

/** Where all languages have folders, the root holds little more than a page that leads to the default one. */
function defaultKeyOf(keys: string[], root: Data, isDeclared: boolean, pageCount: number): string | undefined {
  const linked = keys.find((key) => key === asText(root.link)?.split('/')[1])
  if (pageCount > 2 || (isDeclared && pageCount > 0 && !linked)) return undefined
  return linked ?? keys.find((key) => languageOf(key) === languageOf(asText(root.lang) ?? '')) ?? keys[0]
}

/** Hyde names a language by its folder, so the folder's name must be a language tag. */
function isUsableFolder({ findings, config }: Site, folder: string, lang: string | undefined): boolean {
  const details = { ...config.placeOf('locales'), value: folder }
  if (!isLanguageTag(folder))
    findings.add('setting', 'The folder of this language is no language tag, so its pages are not translations.', {
      ...details,
      hint: 'To get a language switcher, rename it to a tag such as zh-CN, list that in i18n.languages, and add redirects.',
    })
  else if (lang && languageOf(lang) !== languageOf(folder))
    findings.add(
      'setting',
      'Hyde takes the name of this folder for its language, which the old config spelled otherwise.',
      {
        ...details,
        hint: `For the right dates and words, rename it to the language's tag, and add redirects.`,
      },
    )
  return isLanguageTag(folder)
}

/** A `config.ts` among the pages applies to its folder. One that has none of a config's keys is sample code. */
function readFolderConfigs({ scripts, config }: Site, files: string[]): Map<string, Data> {
  const candidates = config.values.additionalConfig === undefined ? files : []
  const configs = candidates
    .filter((file) => /(^|\/)config\.m?[jt]s$/.test(file))
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .map((file): [string, Data] => [file, asData(configIn(file, scripts))])
  return new Map(configs.filter(([, each]) => isData(each.themeConfig) || 'lang' in each || 'description' in each))
}

/** Pages with the same layers share one object. */
function configFinder(values: Data, locales: Map<string, Data>, folders: Map<string, Data>) {
  const cache = new Map<string, Data>()
  return (locale: string, source: string): Data => {
    const above = [...folders].filter(([file]) => source.startsWith(file.slice(0, -posix.basename(file).length)))
    const key = JSON.stringify([locale, above.map(([file]) => file)])
    const layers = [locales.get(locale) ?? {}, ...above.map(([, config]) => config)]
    const config = cache.get(key) ?? layers.reduce(stacked, values)
    cache.set(key, config)
    return config
  }
}
