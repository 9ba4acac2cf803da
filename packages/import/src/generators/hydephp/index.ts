import { posix } from 'node:path'
import type { OldFile, OldPage, OldSite, ProjectFile } from '../../old-site.ts'
import { asData, asTexts } from '../../source/data.ts'
import { readPageFile } from '../../source/page-file.ts'
import type { Reader, Reading } from '../generator.ts'
import { Assets } from './assets/index.ts'
import { BladeDown } from './blade-down.ts'
import { OldConfig } from './config.ts'
import { Facts } from './facts.ts'
import { blogSettings, docsListings, pagesMadeInCode } from './listings.ts'
import { noteLosses } from './losses.ts'
import { menuSettings } from './menus.ts'
import { convertPages } from './pages.ts'
import { readSiteCode } from './php/site-code.ts'
import { readRedirects } from './redirects.ts'
import { siteSettings } from './settings.ts'
import { joined, pageClassesOf, pageSourcesOf } from './sources.ts'
import { isStock } from './stock.ts'
import { BLADE, BladeViews } from './views/blade-views.ts'
import { EdgeViews } from './views/edge-views.ts'
import { viewFiles, wantLayouts } from './views/index.ts'
import { Template } from './views/template.ts'

/** What every HydePHP project has, and nothing of which a site needs any more. */
const SCAFFOLD =
  'hyde app/bootstrap.php app/config.php app/storage vendor composer.json composer.lock vite.config.js webpack.mix.js postcss.config.js'.split(
    ' ',
  )

const textOf = (files: ProjectFile[]): string =>
  files.map((file) => ('contents' in file ? file.contents : '')).join('\n')

export const read: Reader = (reading): OldSite => {
  const { source, findings } = reading
  const config = new OldConfig(reading)
  const code = readSiteCode(source)
  const classes = pageClassesOf(config, code)
  const sources = pageSourcesOf(classes, source, config)
  const filesOf = (ending: string): string[] =>
    sources.map((each) => each.source).filter((file) => file.endsWith(ending))
  const markdown = new Map(filesOf('.md').map((file) => [file, readPageFile(source, file, findings)]))
  const matters = [...markdown.values()].map(({ matter }) => matter.data)
  const bladePages = new Map(filesOf(BLADE).map((file) => [file, new Template(file, source.text(file))]))
  const blade = new BladeViews(
    source,
    config,
    bladePages,
    classes.find(({ name }) => name === 'BladePage')?.folder ?? '',
  )

  const usesClasses =
    [...blade.byName.values()].some(({ text }) => /class\b/.test(text) && !isStock(text)) ||
    filesOf('.html').some((file) => source.text(file).includes('app.css')) ||
    [...markdown.values()].some(
      ({ body }) =>
        /class=|\{:? ?\./.test(body.text) && body.matchesOutsideCode(/\bclass=["']|\{:? ?\.[a-z]/g).length > 0,
    )
  const edge = new EdgeViews(blade)
  const assets = new Assets(reading, config, { usesClasses, hasOwnFrame: edge.hasOwnFrame })
  const facts = new Facts(source, config, code, { classes, sources, assets })

  const site = { source, facts, links: edge, findings }
  const bladeDown = config.get('markdown.enable_blade') === true ? new BladeDown(site, classes) : undefined
  const settings = siteSettings(config, source, classes, JSON.stringify(matters.map(({ author }) => author)))
  const { pages, replaced } = convertPages(sources, {
    site,
    blade,
    edge,
    bladeDown,
    markdown,
    settings,
    routeKeys: facts.routeKeys,
  })
  wantLayouts(edge)

  const isMarkup = ({ path, body }: OldPage): boolean => !path.endsWith('.md') || /^<[^\n]*\sx-data/m.test(body.text)
  const text = [
    ...pages.filter(isMarkup).map(({ body }) => body.text),
    textOf([...assets.projectFiles, ...(bladeDown?.views ?? [])]),
  ].join('\n')
  const { hasMediaScript, bundlesAlpine } = assets
  const views = viewFiles(blade, edge, site, {
    text,
    hasDarkMode: config.hasFeature('Darkmode'),
    hasMediaScript,
    bundlesAlpine,
  })
  const groups = matters.flatMap((data) =>
    asTexts([
      data['navigation.group'],
      data['navigation.category'],
      asData(data.navigation).group,
      asData(data.navigation).category,
    ]),
  )
  Object.assign(settings, menuSettings(config, { sources, routeKeys: facts.routeKeys, groups }), {
    params: facts.params,
  })
  if (assets.folder !== 'media') settings.mediaDirectory = `_${assets.folder}`
  settings.blog = blogSettings(settings, sources, replaced, edge.hasOwnFrame)
  // All versions keep their folder, so none is Hyde's current one, and none may count as outdated.
  const hasOnlyVersions =
    sources.some(({ version }) => version) && sources.every(({ kind, version }) => kind !== 'docs' || version)
  if (hasOnlyVersions) {
    settings.versions = { noindex: false }
    views.push({ path: 'resources/views/vendor/versions/banner.edge', contents: '' })
  }

  const docsFolder = classes.find(({ name }) => name === 'DocumentationPage')?.output ?? ''
  const hasSearch = config.hasFeature('DocumentationSearch') && sources.some(({ kind }) => kind === 'docs')
  const projectFiles = [...views, ...(bladeDown?.views ?? []), ...assets.projectFiles, ...dataFiles(reading)]
  const output = joined(config.text('hyde.output_directory') ?? '_site')
  const usesCollections = (text + textOf(views)).includes('DataCollections.')
  return {
    settings,
    pages,
    files: [...assets.files, ...staticFiles(reading, output)],
    projectFiles,
    logo: edge.hasOwnFrame ? undefined : logoOf(blade, assets),
    links: { markdown: 'address', html: 'address', roots: [''], headingId },
    listings: [...replaced, ...docsListings(sources, config, docsFolder), ...pagesMadeInCode(reading, code, sources)],
    redirects: readRedirects(reading, config, code, new Set(facts.routeKeys.keys())),
    packages: [
      assets.needsCompiler && '@hyde/assets',
      hasSearch && '@hyde/search',
      usesCollections && '@hyde/data-collections',
    ].filter((name) => name !== false),
    accountedFor: [
      ...SCAFFOLD,
      ...(output ? [output] : []),
      ...config.files,
      ...blade.stockFiles,
      ...[...blade.byName.values()].map(({ file }) => file),
      ...assets.accountedFor,
      ...noteLosses(reading, config, code, classes),
      'resources/includes',
    ],
  }
}

/** The usual way to get a logo in HydePHP is to edit this view. */
function logoOf({ byName }: BladeViews, { files }: Assets): OldSite['logo'] {
  const text = byName.get('hyde::components/navigation/navigation-brand')?.text ?? ''
  const file = files.find(
    ({ source }) => /\.(svg|png|jpe?g|webp)$/.test(source) && text.includes(posix.basename(source)),
  )
  return file && { light: file.source }
}

/** As Laravel makes a slug. */
const headingId = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replaceAll('@', '-at-')
    .replace(/[^\w\s-]/g, '')
    .replace(/[\s_-]+/g, '-')
    .replace(/^-|-$/g, '')

/** Data collections, and the includes that did not become settings or views. */
function dataFiles({ source }: Reading): ProjectFile[] {
  const isLeftOut = (file: string): boolean =>
    posix.basename(file).startsWith('.') ||
    /^resources\/includes\/(footer\.md|(head|scripts)\.html|.*\.blade\.php)$/.test(file)
  return ['resources/collections', 'resources/includes']
    .flatMap((folder) => source.list(folder, isLeftOut))
    .map((file) => ({ path: file, source: file }))
}

/** HydePHP leaves these in the output folder, where hosts look for them. */
function staticFiles({ source }: Reading, output: string): OldFile[] {
  const names = ['CNAME', '.nojekyll', '.htaccess', '_redirects', '_headers', 'robots.txt', 'favicon.ico']
  const kept = names.flatMap((address) =>
    source.isFile(`${output}/${address}`) ? { source: `${output}/${address}`, address } : [],
  )
  return [...kept, ...source.list('_static').map((file) => ({ source: file, address: file.slice('_static/'.length) }))]
}
