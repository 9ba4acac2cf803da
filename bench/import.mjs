// Imports a site that you have, and measures how much of it came over.
//   node bench/import.mjs OLD_SITE PROJECT [PUBLISHED]
// PUBLISHED is what the old generator built: its output folder, or a text file with one of its files on each line.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { HYDE, makeProject, PACKAGES } from './import-project.mjs'

const { Parser } = await import(
  pathToFileURL(createRequire(join(PACKAGES, 'import/package.json')).resolve('htmlparser2'))
)

/** The syntax of the six generators, as it shows when nothing has converted it. */
const FOREIGN = new RegExp(
  [
    /\{\{|\{%|\{!!|\{:[\s.#:a-z]|\{ ?[#.][a-z][\w-]*( [^}]*)?\}|\{\/\*/,
    /^\s*(:::|\/\/\/ |(!!!|\?\?\?\+?) +[a-z"]|===\+? +"|<<< |\*\[.+\]:)|-{1,2}8<-{1,2}/,
    /^\s*(import .*from ['"]|export (const|default|function) )|<\/?(x-[a-z]|[A-Z][a-z]+[A-Z\w]*( \w+=| ?\/>))/,
    /^\s*@(if|foreach|php|include|section|extends|end\w*)\b|\[Blade\]:|\[\[toc\]\]|\[TOC\]|\[!code |:(material|octicons|fontawesome|simple)-[\w-]+:/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'm',
)
const NOT_PROSE = new Set(['pre', 'code', 'kbd', 'samp', 'script', 'style', 'textarea', 'math', 'svg', 'head', 'nav'])

const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/').normalize('NFC'))

/** The prose and the images of a page's own content. A component that is left as a tag counts as prose. */
function readPage(html) {
  const page = { text: '', images: [], isRedirect: false, hasContent: false }
  const open = []
  const isInContent = () => open.some(({ isContent }) => isContent)
  const isProse = () => isInContent() && !open.some(({ name }) => NOT_PROSE.has(name.toLowerCase()))
  const handlers = {
    onopentag(name, attributes) {
      if (name === 'meta' && /refresh/i.test(attributes['http-equiv'] ?? '')) page.isRedirect = true
      if (isProse() && /^[A-Z][a-z]/.test(name)) page.text += `<${name} />`
      if (/^(p|li|div|td|br|h\d)$/.test(name)) page.text += '\n'
      if (name === 'img' && isInContent() && attributes.src) page.images.push(attributes.src)
      open.push({ name, isContent: 'data-hyde-content' in attributes })
      page.hasContent ||= isInContent()
    },
    onclosetag: () => void open.pop(),
    ontext(text) {
      if (isProse()) page.text += text
    },
  }
  new Parser(handlers, { lowerCaseTags: false }).end(html)
  return page
}

function fileOfImage(source, page, basePath) {
  const { host, pathname } = new URL(
    source,
    `https://site${basePath}${page.split('/').map(encodeURIComponent).join('/')}`,
  )
  if (host !== 'site') return undefined
  return decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, '%25').slice(basePath.length)).normalize('NFC')
}

const [old, project, published] = process.argv.slice(2).map((path) => resolve(path))
if (!project || existsSync(project))
  throw new Error('Give the old site, and a folder for the project that does not exist yet.')
makeProject(project)
const hyde = (...args) =>
  spawnSync(process.execPath, [HYDE, ...args], {
    cwd: project,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  })
const { status, stdout, stderr } = hyde('import', old, '--json')
if (status !== 0) throw new Error(`The import failed. ${stdout ? `See ${join(project, 'IMPORT.md')}.` : stderr}`)

const output = new Set(filesBelow(join(project, '_site')))
const htmlFiles = [...output].filter((path) => /\.html?$/.test(path))
const pages = new Map(htmlFiles.map((path) => [path, readPage(readFileSync(join(project, '_site', path), 'utf8'))]))
const routes = JSON.parse(hyde('route:list', '--json').stdout)
const { url, outputPath } = routes.find((route) => /^[\w./-]+\.(css|js)$/.test(route.outputPath))
const basePath = new URL(url, 'https://site').pathname.slice(0, -outputPath.length)
// A page that stands in for a missing translation would count its source twice.
const sources = new Map(
  routes.toReversed().flatMap((route) => (route.sourcePath ? [[route.sourcePath, route.outputPath]] : [])),
)
const own = [...sources.values()].filter((path) => pages.get(path)?.hasContent)

const listed =
  published && (statSync(published).isDirectory() ? filesBelow(published) : readFileSync(published, 'utf8').split('\n'))
const expected = (listed ?? [])
  .map((path) =>
    path
      .trim()
      .normalize('NFC')
      .replace(/^\.?\//, ''),
  )
  .filter((path) => /\.html?$/.test(path))
const images = own.flatMap((path) =>
  pages.get(path).images.map((source) => ({ path, source, file: fileOfImage(source, path, basePath) })),
)
const local = images.filter(({ file }) => file !== undefined)
const foreign = own.flatMap((path) => {
  const { text } = pages.get(path)
  const at = text.search(FOREIGN)
  return at === -1
    ? []
    : `${path}: ${text
        .slice(at, at + 70)
        .trim()
        .replace(/\s+/g, ' ')}`
})

const failures = {
  addresses: [expected.length, expected.filter((path) => !output.has(path))],
  images: [local.length, local.filter(({ file }) => !output.has(file)).map(({ path, source }) => `${path}: ${source}`)],
  'pages free of foreign syntax': [own.length, foreign],
}
for (const [name, [total, failed]] of Object.entries(failures)) {
  console.log(`${name}: ${total - failed.length} of ${total}`)
  for (const line of failed.slice(0, 15)) console.log(`  ${line}`)
}
console.log(`addresses that are redirects: ${expected.filter((path) => pages.get(path)?.isRedirect).length}`)
console.log(`dead links: ${JSON.parse(stdout).deadLinks}`)
