import { posix } from 'node:path'
import { HydeError } from '@hyde/core'
import { reportUnknowns, Scripts, Unknown } from '../../script/index.ts'
import { asData, asText, asTexts, type Data, isData, readData } from '../../source/data.ts'
import type { Reading } from '../generator.ts'
import { DOCUSAURUS_CONFIGS } from '../signs.ts'

export interface Locale {
  tag: string
  /** It is left out for the default locale. */
  language?: string
  /** Where its translations lie. */
  folder: string
}

/** What all parts of the reader need to know of the site. */
export interface Site extends Reading {
  configFile: string
  config: Data
  theme: Data
  scripts: Scripts
  /** The range that `package.json` gives for Docusaurus, without its sign. */
  release: string
  staticFolders: string[]
  /** The default one comes first. */
  locales: [Locale, ...Locale[]]
  accountedFor: string[]
}

export const SITE_ALIAS = '@site/'

export function openSite(reading: Reading): Site {
  const { source, findings } = reading
  const configFile = source.firstFile(DOCUSAURUS_CONFIGS)
  if (configFile === undefined)
    throw new HydeError(`${source.shownAs} has no docusaurus.config.js.`, { hint: 'Give the folder that holds it.' })
  const scripts = new Scripts(source, { aliases: { [SITE_ALIAS]: '' } })
  const value = scripts.call(scripts.exportsOf(configFile).default)
  // A function of a package that is given a config usually adds to it.
  const config = asData(value instanceof Unknown ? value.args?.find(isData) : value)
  if (Object.keys(config).length === 0) {
    const hint = 'Export it as a plain object, and import again.'
    const place = value instanceof Unknown ? { ...value.place, value: value.code } : { file: configFile }
    findings.add('address', 'The config cannot be worked out, so the usual folders were read.', { ...place, hint })
    config.presets = ['classic']
  }
  const { baseUrl, trailingSlash, i18n, staticDirectories = ['static'] } = config
  const { defaultLocale, locales } = asData(i18n)
  const forAddresses = [baseUrl, trailingSlash, staticDirectories, defaultLocale, locales, config['...']]
  reportUnknowns(findings, 'the config', [...forAddresses, i18n instanceof Unknown && i18n], 'address')
  const { dependencies, devDependencies } = dataIn(reading, 'package.json')
  const range = asText({ ...asData(devDependencies), ...asData(dependencies) }['@docusaurus/core']) ?? ''
  return {
    ...reading,
    configFile,
    config,
    theme: asData(config.themeConfig),
    scripts,
    release: range.replace(/^[\^~>=v ]+/, ''),
    staticFolders: asTexts(staticDirectories).map((folder) => source.normalize(folder)),
    locales: localesOf(asData(i18n)),
    accountedFor: [configFile],
  }
}

function localesOf({ defaultLocale, locales, localeConfigs, path }: Data): [Locale, ...Locale[]] {
  const first = asText(defaultLocale) ?? 'en'
  const locale = (tag: string): Locale => ({
    tag,
    language: tag === first ? undefined : tag,
    folder: posix.join(asText(path) ?? 'i18n', asText(asData(asData(localeConfigs)[tag]).path) ?? tag),
  })
  return [locale(first), ...[...new Set(asTexts(locales))].filter((tag) => tag !== first).map(locale)]
}

/** The value of a JSON or YAML file, if there is one. A fault in it is a finding. */
export function valueIn({ source, findings }: Reading, file: string): unknown {
  try {
    return source.isFile(file) ? readData(source, file) : undefined
  } catch (error) {
    if (!(error instanceof HydeError)) throw error
    const details = { file, line: error.line, value: error.message, hint: 'Correct it, and import again.' }
    findings.add('setting', 'This file cannot be read, so what it sets is left out.', details)
    return undefined
  }
}

export const dataIn = (reading: Reading, file: string): Data => asData(valueIn(reading, file))

export type Translate = (key: string) => string | undefined

/** The messages in one of a locale's JSON files. */
export function messagesIn(site: Site, locale: Locale, name: string): Translate {
  const file = `${locale.folder}/${name}`
  const messages = dataIn(site, file)
  site.accountedFor.push(file)
  return (key) => asText(asData(messages[key]).message)
}
