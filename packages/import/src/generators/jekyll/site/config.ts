import { posix } from 'node:path'
import { asData, asText, asTexts, type Data, isData, readData } from '../../../source/data.ts'
import type { SourceFolder } from '../../../source/source-folder.ts'
import { JEKYLL_CONFIGS } from '../../signs.ts'

export interface Config {
  file?: string
  values: Data
  /** The folder of Jekyll's `source`, from the site's folder. */
  root: string
  /** The scheme and host, or nothing if the site does not say. */
  origin: string
  /** Such as `/project`, or empty. */
  base: string
  /** In lower case, without owner or version. */
  theme: string
  plugins: Set<string>
  isOnGitHubPages: boolean
  /** The settings of each collection, by label. */
  collections: Map<string, Data>
}

const GITHUB_PAGES_PLUGINS = ['paginate', 'optional-front-matter', 'readme-index', 'relative-links', 'default-layout']

/** Jekyll loads the plugins that a theme's gem depends on. */
const THEME_PLUGINS: [theme: RegExp, plugins: string[]][] = [
  [/^minima$/, ['feed']],
  [/minimal-mistakes/, ['feed', 'paginate']],
  [/chirpy/, ['paginate', 'archives', 'redirect-from']],
  [/beautiful-jekyll/, ['paginate']],
]

export function readConfig(source: SourceFolder): Config {
  const file = source.firstFile(JEKYLL_CONFIGS)
  const values = file ? asData(readData(source, file)) : {}
  const given = source.normalize(asText(values.source) ?? '')
  const root = source.isFolder(given) ? given : ''
  const gems = gemsOf(source)
  const isOnGitHubPages = gems === undefined || gems.includes('github-pages')
  const theme = themeOf(source, values, root)
  const implied = [
    ...(isOnGitHubPages ? GITHUB_PAGES_PLUGINS : []),
    ...THEME_PLUGINS.flatMap(([name, plugins]) => (name.test(theme) ? plugins : [])),
  ]
  const plugins = new Set([
    ...asTexts(values.plugins),
    ...asTexts(values.gems),
    ...(gems ?? []).filter((gem) => /^(jekyll-|jemoji)/.test(gem) && gem !== values.theme),
    ...implied.map((name) => `jekyll-${name}`),
  ])
  const collections = isData(values.collections)
    ? Object.entries(values.collections).map(([label, settings]) => [label, asData(settings)] as const)
    : asTexts(values.collections).map((label) => [label, {}] as const)
  const address = addressOf(source, values, root)
  return { file, values, root, ...address, theme, plugins, isOnGitHubPages, collections: new Map(collections) }
}

/** A path from Jekyll's `source`, as it is from the site's folder. */
export const inRoot = ({ root }: Config, ...parts: string[]): string => posix.join(root, `./${parts.join('/')}`)

/** One of the folders that the config can move, such as `includes`. */
export const folderOf = (config: Config, name: string): string =>
  inRoot(config, asText(config.values[`${name}_dir`]) ?? `_${name}`).replace(/\/$/, '')

/** A Gemfile is Ruby, but its gems stand one to a line. */
function gemsOf(source: SourceFolder): string[] | undefined {
  const file = source.firstFile(['Gemfile', 'gems.rb'])
  if (file === undefined) return undefined
  return [...source.text(file).matchAll(/^[ \t]*gem[ (]+["']([\w-]+)/gm)].map(([, name]) => name as string)
}

/** A site that began as a copy of its theme does not name it, so the theme is known by its files or its keys. */
function themeOf(source: SourceFolder, values: Data, root: string): string {
  const named = asText(values.remote_theme) ?? asText(values.theme)
  if (named) return posix.basename(named.replace(/@.*/, '')).toLowerCase()
  const has = (path: string): boolean => source.has(posix.join(root, path))
  if (has('_includes/components/site_nav.html') || has('assets/js/just-the-docs.js')) return 'just-the-docs'
  if (has('_tabs') && has('_data/contact.yml')) return 'chirpy'
  if (has('_includes/feature_row') || 'minimal_mistakes_skin' in values) return 'minimal-mistakes'
  if ('first_name' in values && has('_pages')) return 'al-folio'
  return ''
}

function addressOf(source: SourceFolder, values: Data, root: string): Pick<Config, 'origin' | 'base'> {
  const cname = source.firstFile([posix.join(root, 'CNAME'), 'CNAME'])
  const host = cname && /^[\w.-]+/.exec(source.text(cname).trim())?.[0]
  const parse = (text: string | undefined): URL | undefined => {
    const whole = text?.trim().replace(/^(?!https?:\/\/)(\/\/)?/, 'https://')
    const url = whole && URL.canParse(whole) ? new URL(whole) : undefined
    return url?.hostname.includes('.') && !/^(127|0)\./.test(url.hostname) ? url : undefined
  }
  const baseurl = asText(values.baseurl) ?? ''
  // Older sites put their whole address into `baseurl`.
  const fromBase = /^https?:\/\//.test(baseurl) ? parse(baseurl) : undefined
  const url = parse(asText(values.url)) ?? fromBase ?? parse(asText(values.production_url)) ?? parse(host)
  const path = fromBase?.pathname ?? (/[^/]/.test(baseurl) && !baseurl.includes(':') ? baseurl : url?.pathname)
  return { origin: url?.origin ?? '', base: posix.join('/', path ?? '').replace(/\/$/, '') }
}
