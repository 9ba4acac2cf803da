import { posix } from 'node:path'
import { asData, asText, asTexts, type Data } from '../../../source/data.ts'
import { type ContentFolder, translatedFolderName } from '../content-folder.ts'
import { checkMarkdownPlugins } from '../plugins.ts'
import { joinRoute, routeBaseOf } from '../routes.ts'
import { type Site, valueIn } from '../site.ts'

/** One version of one instance of the docs plugin. */
export interface Version extends ContentFolder {
  pluginId: string
  label: string
  route: string
  /** `false` is none, and `undefined` is the one that the folders make. */
  sidebarFile?: string | false
  /** Whether it is the one that the site's menu leads to. */
  isLatest: boolean
}

export interface DocsLayout {
  /** Those of the main instance come first, starting with the one that is Hyde's current version. */
  versions: Version[]
  /** The folder that Hyde's docs have in addresses. */
  outputDirectory: string
}

/** Hyde has one tree of docs with one set of versions. Further instances of the plugin become folders in it. */
export function layOutDocs(site: Site, instances: Data[]): DocsLayout {
  const all = instances.map((options) => versionsOf(site, options)).filter((versions) => versions.length > 0)
  const main = all.find((versions) => versions.length > 1) ?? all[0] ?? []
  const others = all.filter((versions) => versions !== main).flat()
  const base = joinRoute(routeBaseOf(main[0]?.options ?? {}, 'docs'))
  const current = main.find(({ route }) => route === base) ?? main.find(({ isLatest }) => isLatest) ?? main[0]
  if (!current) return { versions: [], outputDirectory: 'docs' }
  const root = main.length > 1 ? base : sharedFolder([current, ...others].map(({ route }) => route))
  for (const version of [...main, ...others]) {
    const below = posix.relative(root, version.route)
    const folder = below.startsWith('..') ? version.route.slice(1) || version.pluginId : below
    if (main.length === 1 || others.includes(version)) version.home.path = folder
    else if (version !== current) version.home.version = folder.replaceAll('/', '-') || version.label
  }
  const versions = [current, ...main.filter((version) => version !== current), ...others]
  return { versions, outputDirectory: root.slice(1) }
}

function sharedFolder(routes: string[]): string {
  let folder = routes[0] ?? '/'
  while (routes.some((route) => posix.relative(folder, route).startsWith('..'))) folder = posix.dirname(folder)
  return folder
}

function versionsOf(site: Site, options: Data): Version[] {
  const { source } = site
  const pluginId = asText(options.id) ?? 'default'
  const prefix = pluginId === 'default' ? '' : `${pluginId}_`
  const released = options.disableVersioning ? [] : asTexts(valueIn(site, `${prefix}versions.json`))
  const only = asTexts(options.onlyIncludeVersions)
  const all = options.includeCurrentVersion === false ? released : ['current', ...released]
  const names = all.filter((name) => only.length === 0 || only.includes(name))
  const latest = asText(options.lastVersion) ?? names.find((name) => name !== 'current') ?? 'current'
  const { hasMath } = checkMarkdownPlugins(site, options)
  const docs = source.normalize(asText(options.path) ?? 'docs')
  const { sidebarPath } = options
  site.accountedFor.push(`${prefix}versions.json`, `${prefix}versioned_sidebars`)

  const versions = names.map((name): Version => {
    const own = asData(asData(options.versions)[name])
    const isCurrent = name === 'current'
    const usualPath = name === latest ? '' : isCurrent ? 'next' : name
    let path = isCurrent ? docs : `${prefix}versioned_docs/version-${name}`
    if (!isCurrent && !source.isFolder(path)) {
      // Some sites copy their docs to the newest version when they build.
      const isCopy = name === latest && !names.includes('current') && source.isFolder(docs)
      const message = `The folder of this version is missing${isCopy ? ', so the current docs stand for it' : ''}.`
      site.findings.add('address', message, { file: `${prefix}versions.json`, value: path })
      if (isCopy) path = docs
    }
    return {
      path,
      translated: `${translatedFolderName('docs', options)}/${isCurrent ? name : `version-${name}`}`,
      home: { kind: 'docs', path: '' },
      options,
      hasMath,
      pluginId,
      label: asText(own.label) ?? (isCurrent ? 'Next' : name),
      route: joinRoute(routeBaseOf(options, 'docs'), typeof own.path === 'string' ? own.path : usualPath, '.'),
      sidebarFile: isCurrent
        ? sidebarPath !== false && asText(sidebarPath)
        : source.firstFile([`${prefix}versioned_sidebars/version-${name}-sidebars.json`]),
      isLatest: name === latest,
    }
  })
  return versions.filter(({ path }) => source.isFolder(path) || (path === docs && options.path !== undefined))
}
