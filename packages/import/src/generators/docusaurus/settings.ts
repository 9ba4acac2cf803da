import { posix } from 'node:path'
import type { OldSite } from '../../old-site.ts'
import { isFunction, reportUnknowns } from '../../script/index.ts'
import { asData, asList, asText, asTexts, type Data } from '../../source/data.ts'
import { destination, escapeMarkdown } from '../../text/markdown.ts'
import type { Version } from './docs/versions.ts'
import { linkOf, navbarItemsOf } from './menus.ts'
import { siteUrlOf } from './routes.ts'
import { type Locale, messagesIn, type Site } from './site.ts'

const NOT_TAKEN = ['scripts', 'stylesheets', 'headTags', 'clientModules', 'noIndex']
const NOT_TAKEN_OF_THEME = ['announcementBar', 'image']
const NOT_TAKEN_OF_MARKDOWN = ['parseFrontMatter']

export function siteSettings(site: Site): Data {
  const { config, theme, findings, configFile } = site
  reportUnknowns(findings, 'the config', [config.title, config.tagline, config.url])
  const present = (data: Data, keys: string[]): string[] => keys.filter((key) => asList(data[key]).some(Boolean))
  const left = [
    ...present(config, NOT_TAKEN),
    ...present(theme, NOT_TAKEN_OF_THEME).map((key) => `themeConfig.${key}`),
    ...present(asData(config.markdown), NOT_TAKEN_OF_MARKDOWN).map((key) => `markdown.${key}`),
  ]
  for (const value of left) {
    const hint = 'Tags and scripts go into "head" or "scripts" in the config.'
    findings.add('setting', 'This setting does not come over.', { file: configFile, value, hint })
  }
  const { tag } = site.locales[0]
  const meta = asList(theme.metadata)
    .map(asData)
    .filter((tag) => Object.values(tag).every(asText))
  return {
    name: asText(config.title),
    description: asText(config.tagline),
    url: siteUrlOf(site),
    language: tag === 'en' ? undefined : tag,
    accent: accentOf(site),
    social: socialOf(site),
    meta: meta.length > 0 ? meta : undefined,
    footer: footerOf(site, site.locales[0]),
  }
}

export function brandOf(site: Site): Pick<OldSite, 'logo' | 'favicon'> {
  const fileOf = (value: unknown): string | undefined => {
    const path = asText(value)
    if (path === undefined || /^(https?:)?\/\//.test(path)) return path
    return site.source.firstFile(site.staticFolders.map((folder) => posix.join(folder, path)))
  }
  const { src, srcDark } = asData(asData(site.theme.navbar).logo)
  const [light, dark] = [fileOf(src), fileOf(srcDark)]
  return {
    logo: light ? { light, dark: dark === light ? undefined : dark } : undefined,
    favicon: fileOf(site.config.favicon),
  }
}

/** The primary colour in the site's own styles. */
function accentOf({ config, source }: Site): string | undefined {
  const files = asList(config.presets).flatMap((preset) => asTexts(asData(asData(asList(preset)[1]).theme).customCss))
  const styles = files.filter(source.isFile).map((file) => source.text(file))
  return /--ifm-color-primary:\s*(#[\da-f]{6}|#[\da-f]{3}|(?:rgb|hsl)\([\d\s,.%]+\))\s*[;}!]/i.exec(
    styles.join('\n'),
  )?.[1]
}

/** A link in the navbar that has no label is an icon. */
function socialOf(site: Site): Data | undefined {
  const icons = navbarItemsOf(site).flatMap(({ label, href }) => {
    const name = /^https?:\/\/(?:[\w-]+\.)*?([\w-]+)\.\w+(?:\/|$)/.exec(asText(href) ?? '')?.[1]
    return name && label === undefined ? [[name, href]] : []
  })
  return icons.length > 0 ? Object.fromEntries(icons) : undefined
}

/** Each column of links is a line. */
export function footerOf(site: Site, locale: Locale): string | undefined {
  const { links, copyright } = asData(site.theme.footer)
  reportUnknowns(site.findings, 'the footer', [links, copyright])
  const translate = messagesIn(site, locale, 'docusaurus-theme-classic/footer.json')
  const lineOf = (items: unknown): string => {
    const written = asList(items)
      .map(asData)
      .flatMap((item) => {
        const [label, link] = [translate(`link.item.label.${item.label}`) ?? asText(item.label), linkOf(site, item)]
        return label && link ? `[${escapeMarkdown(label)}](${destination(link)})` : (asText(item.html) ?? [])
      })
    return written.join(' · ')
  }
  const columns = asList(links)
    .map(asData)
    .filter(({ items }) => items)
  const lines = columns.map(({ title, items }) => {
    const label = translate(`link.title.${title}`) ?? asText(title)
    return label ? `**${escapeMarkdown(label)}:** ${lineOf(items)}` : lineOf(items)
  })
  const all = [...lines, lineOf(links), translate('copyright') ?? asText(copyright) ?? '']
  return (
    all
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .filter(Boolean)
      .join('\n\n') || undefined
  )
}

/** The URL of the docs' folder for "Edit this page". A function is tried on a made-up file. */
export function editBaseOf({ scripts, locales }: Site, { options, path }: Version): string | undefined {
  const { editUrl } = options
  const file = {
    docPath: 'page.md',
    versionDocsDirPath: path,
    locale: locales[0].tag,
    version: 'current',
    permalink: '/',
  }
  const url = isFunction(editUrl)
    ? asText(scripts.call(editUrl, file))
    : asText(editUrl)?.replace(/\/*$/, `/${path}/page.md`)
  return url?.endsWith('/page.md') && URL.canParse(url) ? new URL('.', url).href.slice(0, -1) : undefined
}
