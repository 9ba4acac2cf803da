import type { Settings } from '../../old-site.ts'
import { reportUnknowns } from '../../script/index.ts'
import { asData, asList, asText, type Data } from '../../source/data.ts'
import { accentOf } from './branding.ts'
import { type HeadTag, headTags, isIcon, isWrittenByHyde, metaNameOf } from './head.ts'
import { plainText } from './plain-text.ts'
import type { Site } from './site.ts'

const isUrl = (text: string | undefined): boolean => /^https?:\/\/[^\s/]+/.test(text ?? '')

/** Drops what is not set, and gives nothing if that is all. */
function compact<Values extends object>(values: Values): Values | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined && value?.length !== 0)
  return entries.length > 0 ? (Object.fromEntries(entries) as Values) : undefined
}

/** The settings that each language may have its own of. */
export function settingsOfLanguage(site: Site, config: Data): Settings {
  const theme = asData(config.themeConfig)
  const { message, copyright } = asData(theme.footer)
  reportUnknowns(site.findings, 'the name, description or footer', [config.title, config.description, theme.footer])
  const tags = headTags(site, config.head).filter((tag) => !isWrittenByHyde(tag) && !isIcon(tag))
  const labels = asData(asData(config.markdown).container)
  const boxes = ['tip', 'info', 'warning', 'danger', 'details'].map((name) => [name, asText(labels[`${name}Label`])])
  const settings = compact({
    name: asText(config.title) ?? plainText(theme.siteTitle),
    description: asText(config.description),
    footer: [message, copyright].flatMap((line) => asText(line)?.replace(/\s+/g, ' ').trim() ?? []).join('<br>'),
    meta: metaOf(tags.filter(({ tag }) => tag === 'meta')),
    head: tags.filter(({ tag }) => tag !== 'meta'),
    translations: compact({
      onThisPage: plainText(asData(theme.outline).label ?? theme.outlineTitle),
      editThisPage: plainText(asData(theme.editLink).text),
      previous: plainText(asData(theme.docFooter).prev),
      next: plainText(asData(theme.docFooter).next),
      menu: plainText(theme.sidebarMenuLabel),
      ...Object.fromEntries(boxes),
    }),
  })
  return (settings ?? {}) as Settings
}

/** Tags that have only a name and a content are shorter as a map. */
function metaOf(tags: HeadTag[]): unknown {
  const pairs = tags.map((tag) => [metaNameOf(tag), tag.attributes.content])
  const isPlain = tags.every(
    (tag) => metaNameOf(tag) && 'content' in tag.attributes && Object.keys(tag.attributes).length === 2,
  )
  const byName = Object.fromEntries(pairs)
  return isPlain && Object.keys(byName).length === tags.length
    ? compact(byName)
    : tags.map(({ attributes }) => attributes)
}

export function settingsOfSite(site: Site, config: Data): Settings {
  const theme = asData(config.themeConfig)
  const settings = compact({
    url: urlOf(site, config),
    prettyUrls: config.cleanUrls ? true : undefined,
    outputDirectories: { DocumentationPage: '' },
    accent: accentOf(site),
    social: socialLinksOf(site, theme.socialLinks),
    lastUpdated: (config.lastUpdated ?? theme.lastUpdated) ? 'git' : undefined,
    docs: compact({ tableOfContents: outlineOf(theme.outline), sourceFileLocationBase: editBaseOf(site, theme) }),
    highlight: asData(config.markdown).lineNumbers === true ? { lineNumbers: true } : undefined,
  })
  return settings as Settings
}

function urlOf(site: Site, config: Data): string | undefined {
  const {
    source,
    config: { publicDir, base },
  } = site
  const { hostname } = asData(config.sitemap)
  reportUnknowns(site.findings, "the site's URL", hostname)
  const domain = source.isFile(`${publicDir}/CNAME`) ? source.text(`${publicDir}/CNAME`).trim() : ''
  const shared = headTags(site, config.head).find((tag) => metaNameOf(tag) === 'og:url')?.attributes.content
  const url = [asText(hostname), `https://${domain}`, asText(shared)].find(
    (each) => each && isUrl(each) && URL.canParse(each),
  )
  return url && `${new URL(url).origin}${base}`.replace(/\/$/, '')
}

function socialLinksOf({ findings }: Site, links: unknown): Data | undefined {
  const social = new Map<string, string>()
  for (const entry of asList(links)) {
    const { icon, link = entry, ariaLabel } = asData(entry)
    reportUnknowns(findings, 'the social links', link)
    if (typeof link !== 'string' || !/^(https?:|mailto:|\/)/.test(link)) continue
    const host = link.startsWith('mailto:') ? 'email' : /\/\/(?:www\.)?([^/]+)/.exec(link)?.[1]
    const names = [icon, ariaLabel, host, link].flatMap((name) =>
      typeof name === 'string' && /^[^<]+$/.test(name) ? name : [],
    )
    social.set(names.find((name) => !social.has(name)) ?? link, link)
  }
  return compact(Object.fromEntries(social))
}

function outlineOf(outline: unknown): Data | false | undefined {
  const level = asData(outline).level ?? outline
  if (level === false) return false
  const [min, max = min] = level === 'deep' ? [2, 6] : asList(level)
  const isLevel = (value: unknown): value is number =>
    Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 6
  if (!isLevel(min) || !isLevel(max) || min > max) return undefined
  return compact({ minHeadingLevel: min === 2 ? undefined : min, maxHeadingLevel: max === 4 ? undefined : max })
}

/** The sources move to `_docs`, so the old folder in the pattern no longer holds. */
function editBaseOf({ findings, config }: Site, { editLink }: Data): string | undefined {
  if (!editLink) return undefined
  const branch = /^https?:\/\/.*?\/(?:edit|blob|tree|src|_edit)\/[^/:]+/.exec(
    asText(asData(editLink).pattern) ?? '',
  )?.[0]
  const place = config.placeOf('editLink')
  if (branch)
    findings.add('note', '"Edit this page" now expects the project at the root of the same repository and branch.', {
      ...place,
      hint: 'If it goes elsewhere, change docs.sourceFileLocationBase.',
    })
  else
    findings.add('setting', 'The address for "Edit this page" could not be worked out.', {
      ...place,
      hint: 'Set docs.sourceFileLocationBase to the URL of the _docs folder.',
    })
  return branch && `${branch}/_docs`
}
