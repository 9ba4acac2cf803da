import type { OldLanguages } from '../../old-site.ts'
import { asData, asText } from '../../source/data.ts'
import type { DocSet } from './docs/index.ts'
import { menusOf } from './menus.ts'
import { basePathOf, joinRoute } from './routes.ts'
import { footerOf } from './settings.ts'
import type { Site } from './site.ts'

export function languagesOf(site: Site, docs: DocSet[]): OldLanguages | undefined {
  const { locales, source, findings } = site
  if (locales.length === 1) return undefined
  const translated = locales.slice(1).filter(({ folder }) => source.isFolder(folder))
  const missing = locales.slice(1).filter((locale) => !translated.includes(locale))
  if (missing.length > 0)
    findings.add(
      'content',
      'These languages have no translations here, so their addresses show the default language.',
      {
        file: site.configFile,
        value: missing.map(({ tag }) => tag).join(', '),
        hint: 'If a service such as Crowdin has them, download them and import again.',
      },
    )
  const configs = asData(asData(site.config.i18n).localeConfigs)
  for (const { tag } of locales.slice(1)) {
    const { url, baseUrl } = asData(configs[tag])
    const isUsual = baseUrl === undefined || joinRoute(asText(baseUrl) ?? '', '/') === `${basePathOf(site)}${tag}/`
    const details = { file: site.configFile, value: tag, hint: 'Have your host redirect its old addresses.' }
    if (url !== undefined || !isUsual)
      findings.add(
        'address',
        "This language had a URL of its own, and now lies in a folder with its tag's name.",
        details,
      )
  }
  const docsIn = (tag: string): DocSet[] => docs.filter(({ locale }) => locale.tag === tag)
  return {
    all: locales.map(({ tag }) => tag),
    names: Object.fromEntries(
      locales.flatMap(({ tag }) =>
        asText(asData(configs[tag]).label) ? [[tag, String(asData(configs[tag]).label)]] : [],
      ),
    ),
    settings: Object.fromEntries(translated.map((locale) => [locale.tag, { footer: footerOf(site, locale) }])),
    menus: Object.fromEntries(translated.map((locale) => [locale.tag, menusOf(site, locale, docsIn(locale.tag))])),
  }
}
