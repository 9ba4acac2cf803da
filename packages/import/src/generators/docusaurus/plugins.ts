import { reportUnknowns, Unknown } from '../../script/index.ts'
import { asData, asList, asText, type Data } from '../../source/data.ts'
import type { Site } from './site.ts'

export interface Plugins {
  docs: Data[]
  blog: Data[]
  pages: Data[]
  redirects: Data[]
  hasSearchPage: boolean
}

const CONTENT = ['docs', 'blog', 'pages'] as const
const SEARCH = /search|algolia|pagefind|typesense/
/** These make no page, and Hyde or one of its packages does their job. */
const COVERED = /sitemap|debug|sass|less|svgr|ideal-image|mermaid|theme-classic|theme-common/
const ADDRESS_KEYS = ['path', 'routeBasePath', 'include', 'exclude', 'versions', 'lastVersion', 'onlyIncludeVersions']

/** The options of each instance of the plugins that make pages. */
export function pluginsOf(site: Site): Plugins {
  const { config, findings, configFile } = site
  const plugins: Plugins = { docs: [], blog: [], pages: [], redirects: [], hasSearchPage: false }
  const add = (kind: (typeof CONTENT)[number], options: unknown): void => {
    const own = asData(options)
    const wanted = options instanceof Unknown ? options : [...ADDRESS_KEYS, '...'].map((key) => own[key])
    reportUnknowns(findings, `the options of the ${kind} plugin`, wanted, 'address')
    if (options !== false) plugins[kind].push(own)
  }
  for (const entry of [config.presets, config.plugins, config.themes].flatMap(asList).filter(Boolean)) {
    const [plugin, options] = asList(entry)
    const name = nameOf(plugin)
    const own = asData(options)
    // A site may wrap one of the content plugins in a plugin of its own.
    const kind = CONTENT.find((each) => name.includes(`content-${each}`) || name.endsWith(`/${each}-plugin`))
    const isPreset = asList(config.presets).includes(entry) && (/classic/.test(name) || 'docs' in own)
    if (isPreset) for (const each of CONTENT) add(each, options instanceof Unknown ? options : own[each])
    else if (kind) add(kind, options)
    else if (name.includes('client-redirects')) plugins.redirects.push(own)
    else if (SEARCH.test(name)) plugins.hasSearchPage = true
    else if (entry instanceof Unknown && !entry.module) reportUnknowns(findings, 'the plugins', entry, 'address')
    else if (!COVERED.test(name)) reportPlugin(site, name)
    const trackers = ['gtag', 'googleAnalytics', 'googleTagManager'].filter((key) => isPreset && own[key])
    for (const value of trackers) {
      const hint = 'Add its tag to "head" or "scripts" in the config.'
      findings.add('setting', 'This setting does not come over.', { file: configFile, value, hint })
    }
  }
  return plugins
}

const nameOf = (plugin: unknown): string =>
  plugin instanceof Unknown ? (plugin.module ?? plugin.code) : (asText(plugin) ?? 'a function')

function reportPlugin({ findings, configFile }: Site, value: string): void {
  const hint = 'If it made pages, they are missing.'
  findings.add('setting', 'This plugin does not come over.', { file: configFile, value, hint })
}

/** Reports the remark and rehype plugins of a content plugin that Hyde has no equal of, and says if one reads math. */
export function checkMarkdownPlugins({ findings, configFile }: Site, options: Data): { hasMath: boolean } {
  const lists = Object.entries(options).filter(([key]) => /(remark|rehype)Plugins$/i.test(key))
  const names = lists.flatMap(([, list]) => asList(list)).map((entry) => nameOf(asList(entry)[0]))
  for (const value of names.filter((name) => !/math|katex|npm2yarn|tab-blocks|mermaid|gfm|emoji/.test(name))) {
    const hint = 'If pages need it, install it and list it in "markdown.remarkPlugins" or "markdown.rehypePlugins".'
    findings.add('setting', 'This Markdown plugin does not come over.', { file: configFile, value, hint })
  }
  return { hasMath: names.some((name) => /math|katex/.test(name)) }
}
