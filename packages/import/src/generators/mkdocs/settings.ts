import type { OldSite, Settings } from '../../old-site.ts'
import { asData, asList, asText, type Data } from '../../source/data.ts'
import { type Config, isOn } from './config.ts'
import { asTag } from './languages.ts'
import type { Site } from './site.ts'

/** Material's names for colours, each with a colour of that name. Hyde adjusts it for contrast. */
const COLOURS: Record<string, string> = {
  'deep purple': 'rebeccapurple',
  'light blue': 'deepskyblue',
  'light green': 'yellowgreen',
  'deep orange': 'orangered',
  'blue grey': 'slategray',
  amber: 'goldenrod',
  blue: 'dodgerblue',
  indigo: 'royalblue',
  pink: 'deeppink',
  red: 'crimson',
  ...Object.fromEntries('purple cyan teal green lime yellow orange brown'.split(' ').map((name) => [name, name])),
}

/** Languages that Pygments knows under a name that Shiki lacks. */
const CODE_ALIASES: Record<string, string> = {
  pycon: 'python',
  py3: 'python',
  python3: 'python',
  ipython: 'python',
  cfg: 'ini',
  django: 'jinja',
  jinja2: 'jinja',
  postgresql: 'sql',
  mysql: 'sql',
  'shell-session': 'console',
}

/** Keys of `extra` that Material's theme reads. */
const THEME_EXTRAS = /^(social|analytics|alternate|consent|generator|homepage|status|tags|version|annotate|scope)$/

/** The settings that a language may have of its own. */
export const wordsOf = (data: Data): Settings => ({
  name: asText(data.site_name),
  description: asText(data.site_description)?.trim(),
  footer: asText(data.copyright)?.trim(),
})

export function settingsOf({ config, codeLanguages }: Site): Settings {
  const { data, theme } = config
  const language = asText(theme.language ?? theme.locale)
  const primary = asList(theme.palette).flatMap((palette) => asText(asData(palette).primary) ?? [])[0]
  const extras = Object.entries(asData(data.extra)).filter(([key, value]) => !THEME_EXTRAS.test(key) && value !== null)
  const aliases = Object.entries(CODE_ALIASES).filter(([name]) => codeLanguages.has(name))
  const lineNumbers = isOn(
    (config.extensions.get('pymdownx.highlight') ?? config.extensions.get('codehilite'))?.linenums,
  )
  const depth = Number(/\d$/.exec(String(config.extensions.get('toc')?.toc_depth))?.[0])
  return {
    ...wordsOf(data),
    url: asText(data.site_url)?.replace(/\/$/, ''),
    language: language && /^[a-z]{2,3}([_-]\w+)?$/.test(language) && language !== 'en' ? asTag(language) : undefined,
    accent: COLOURS[primary?.replace('-', ' ') ?? ''],
    social: socialOf(data),
    params: Object.fromEntries(extras),
    outputDirectories: { DocumentationPage: '' },
    docs: {
      sourceFileLocationBase: editLinkOf(config),
      tableOfContents: depth >= 2 && depth !== 4 ? { maxHeadingLevel: depth } : undefined,
    },
    ...((aliases.length > 0 || lineNumbers) && {
      highlight: { aliases: Object.fromEntries(aliases), lineNumbers: lineNumbers || undefined },
    }),
  }
}

function socialOf(data: Data): Record<string, string> {
  const links = new Map<string, string>()
  const repository = asText(data.repo_url)
  if (repository) links.set(/github|gitlab|codeberg|bitbucket/.exec(repository)?.[0] ?? 'Repository', repository)
  for (const { icon, type, link, name } of asList(asData(data.extra).social).map(asData)) {
    const address = asText(link)?.replace(/^(?![a-z]+:|\/)/, '/')
    if (address === undefined || [...links.values()].includes(address)) continue
    const glyph = String(icon ?? type)
    const brand =
      /github|mastodon|rss/.exec(glyph)?.[0] ?? /^(?:fontawesome\/brands\/|simple\/)?([\w-]+)$/.exec(glyph)?.[1]
    const plain = address.replace(/^\w+:\/*(www\.)?|\/$/g, '')
    const names = [address.startsWith('mailto:') ? 'email' : brand?.replace('x-twitter', 'x'), asText(name), plain]
    links.set(names.find((each) => each !== undefined && !links.has(each)) ?? address, address)
  }
  return Object.fromEntries(links)
}

/** Hyde appends a page's path below `_docs`, which is where the docs folder has moved. */
function editLinkOf({ data, docs }: Config): string | undefined {
  const repository = asText(data.repo_url)?.replace(/\/$/, '')
  const usual = /\/\/(github|gitlab)\.com\//.test(repository ?? '') ? 'edit/master/docs/' : undefined
  const path = data.edit_uri === undefined ? usual : asText(data.edit_uri)
  if (path === undefined) return undefined
  const link = /^https?:/.test(path)
    ? path
    : repository && URL.canParse(repository) && new URL(path, `${repository}/`).href
  const base = link && !/[?#]/.test(link) ? link.replace(/\/$/, '') : undefined
  return base?.endsWith(`/${docs}`) ? `${base.slice(0, -docs.length)}_docs` : base
}

export function brandOf({ config, source }: Site): Pick<OldSite, 'logo' | 'favicon'> {
  const { theme, docs, data } = config
  const find = (value: unknown): string | undefined => {
    const path = asText(value)
    if (path === undefined || /^https?:/.test(path)) return path
    const found = source.firstFile([docs, asText(theme.custom_dir) ?? docs].map((folder) => `${folder}/${path}`))
    return found && source.normalize(found)
  }
  const logo = find(theme.logo ?? asData(data.extra).logo)
  const favicon = find(theme.favicon ?? data.site_favicon ?? 'img/favicon.ico') ?? find('assets/images/favicon.png')
  return { logo: logo === undefined ? undefined : { light: logo }, favicon }
}
