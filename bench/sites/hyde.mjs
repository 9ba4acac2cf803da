import { appendFileSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { writeDocs, writePosts } from '../corpus.mjs'
import { inRepository, remove, temporaryFolder, writeFiles } from '../files.mjs'
import { mustRun } from '../measure.mjs'
import { read } from '../output.mjs'
import { project } from './project.mjs'

export const HYDE = [process.execPath, inRepository('packages/core/bin/hyde.js')]

export const hydeProject = (root, sources) =>
  project({ root, sources, command: [...HYDE, 'build'], output: '_site', caches: ['.hyde'] })

/** Makes packages of this checkout the site's dependencies. */
export function linkPackages(root, names, manifest = {}) {
  mkdirSync(join(root, 'node_modules/@hyde'), { recursive: true })
  for (const name of names) symlinkSync(inRepository(`packages/${name}`), join(root, 'node_modules/@hyde', name))
  const dependencies = Object.fromEntries(names.map((name) => [`@hyde/${name}`, '*']))
  writeFiles(root, { 'package.json': JSON.stringify({ ...manifest, dependencies }) })
}

/** Runs `create-hyde` itself, so that the benchmark follows what new users get. */
function createSite(template, { packages = [], without = [], settings = '' } = {}) {
  const root = temporaryFolder()
  const create = inRepository('packages/create-hyde/bin/create-hyde.js')
  mustRun(process.execPath, [create, root, '--template', template, '--name', 'Bench', '--yes'])
  const manifest = JSON.parse(read(root, 'package.json'))
  const given = Object.keys(manifest.dependencies).map((name) => name.replace('@hyde/', ''))
  const names = [...new Set([...given, ...packages])].filter((name) => !without.includes(name))
  linkPackages(root, names, manifest)

  // The template leaves the address to its user, and without one there is no feed and no sitemap.
  const config = read(root, 'hyde.config.ts')
  if (!config.includes('// url:')) throw new Error('The config from create-hyde has no "url" line to turn on.')
  writeFiles(root, { 'hyde.config.ts': config.replace('// url:', `${settings}url:`) })
  return { root, hasSearch: names.includes('search') }
}

/** The blog template, with the corpus in place of its sample posts. */
export function hydeBlog(count, options) {
  const { root, hasSearch } = createSite('blog', options)
  remove(join(root, '_posts'))
  // The template's page links to a sample post.
  writeFiles(root, { '_pages/about.md': read(inRepository('bench/sites/hugo-blog/content'), 'about.md') })
  return { ...hydeProject(root, writePosts(join(root, '_posts'), count, options)), hasSearch }
}

/** The docs template, with the corpus in place of its sample pages. By default, Hyde shortens a long sidebar. */
export function hydeManual(count, { wholeSidebar = false } = {}) {
  const { root } = createSite('docs', { settings: wholeSidebar ? 'sidebar: { compact: false },\n  ' : '' })
  remove(join(root, '_docs'))
  writeFiles(root, { '_docs/index.md': '# Introduction\n\nThe front page.\n' })
  return hydeProject(root, writeDocs(join(root, '_docs'), count))
}

/** The same manual in several languages and versions. No two pages have the same text, but they share their code blocks. */
export function hydeManualInScopes(count, { languages, versions, isTranslated }) {
  const settings = `i18n: { languages: ${JSON.stringify(languages)} },\n  versions: { current: '3.x' },\n  `
  const { root } = createSite('docs', { packages: ['i18n', 'versions'], settings })
  remove(join(root, '_docs'))
  const translations = isTranslated ? languages.slice(1) : []
  const folders = ['_docs', ...versions.map((version) => `_versions/${version}`)].flatMap((folder) => [
    folder,
    ...translations.map((language) => `${folder}/${language}`),
  ])
  const [current] = folders.map((folder) => {
    writeFiles(root, { [`${folder}/index.md`]: '# Introduction\n\nThe front page.\n' })
    const sources = writeDocs(join(root, folder), count)
    for (const source of sources) appendFileSync(source, `\nThis page is from ${folder}.\n`)
    return sources
  })
  return hydeProject(root, current)
}

/** A manual with the default theme and the sidebar, and no other extension. */
export function hydeSidebarOnly(count) {
  const root = temporaryFolder()
  linkPackages(root, ['navigation'])
  return hydeProject(root, writeDocs(join(root, '_docs'), count))
}
