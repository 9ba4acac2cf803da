import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { HydeExtension, InMemoryPage, Route } from '@hyde/core'
import * as entry from '@hyde/search'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linkPackages, pack } from '../../../test/support/packages.ts'
import { hyde, mustRun, temporarySite } from '../../../test/support/run.ts'

const Search = entry.default

/** Builds a site, and reads the pages of its index by their links. */
async function build(files, { extensions = [], ...options } = {}) {
  const site = temporarySite(files)
  const result = await site.build({ extensions: [Search, ...extensions], ...options })
  const bytesOf = (path) => readFileSync(join(site.root, '_site', path))
  const paths = Object.keys(result.outputs).filter((path) => path.startsWith('pagefind/'))
  const fragments = paths
    .filter((path) => path.endsWith('.pf_fragment'))
    .map((path) => JSON.parse(gunzipSync(bytesOf(path)).toString().replace('pagefind_dcd', '')))
  return {
    ...result,
    bytes: paths.map((path) => [path, bytesOf(path).toString('base64')]),
    pages: Object.fromEntries(fragments.map(({ url, meta, content }) => [url, { title: meta.title, content }])),
    links: fragments.map(({ url }) => url).sort(),
  }
}

test('the package exports its extension and nothing else', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

test('pages, posts and docs are indexed with their own text, and listings and furniture are not', async () => {
  const { pages, warnings, outputs } = await build({
    '_pages/about.md': '# About\n\nOne. <span data-hyde-ignore>Hidden.</span>',
    '_pages/404.md': '# Lost',
    '_pages/plain.html': '<title>A &amp; B</title><header>Menu</header><main><p>Two.</p></main>',
    '_pages/bare.edge': '<h1>Bare<br>page</h1><p data-pagefind-body>Three.</p>',
    '_pages/empty.html': '',
    '_posts/2024-01-01-post.md': '---\ntags: tagged\ncategory: sorted\nauthor: Ann\n---\nFour.',
    '_posts/draft.md': '---\ndraft: true\n---\nDraft.',
    '_docs/01-setup.md': '---\ntitle: Set up\n---\n## A\n\nFive.\n\n## B',
    '_static/static.html': '<p>Static.</p>',
  })
  expect(warnings).toEqual([])
  expect(pages).toEqual({
    'about.html': { title: 'About', content: 'About. One.' },
    'plain.html': { title: 'A & B', content: 'Two.' },
    'bare.html': { title: 'Bare page', content: expect.stringContaining('Three.') },
    'posts/post.html': { title: 'Post', content: 'Post. Four.' },
    'docs/setup.html': { title: 'Set up', content: 'Set up. A. Five. B.' },
  })
  expect(Object.keys(outputs).filter((path) => /pagefind.*ui/.test(path))).toEqual([])
})

test('links are those of the routes, pretty or not', async () => {
  const files = Object.fromEntries(
    ['_pages/index.md', '_pages/c# 100%.md', '_pages/reindex.md', '_docs/index.md'].map((path) => [path, 'Text']),
  )
  expect((await build(files)).links).toEqual(['c%23%20100%25.html', 'docs/index.html', 'index.html', 'reindex.html'])
  const config = { prettyUrls: true, url: 'https://example.org/proj/' }
  expect((await build(files, { config })).links).toEqual(['./', 'c%23%20100%25', 'docs/', 'reindex'])
})

test('any title reaches the index as it was typed', async () => {
  const piece = fc.constantFrom(...'</script> <b> & &amp; &lt; " \' [ ] , : é 😀 中 \\ a'.split(' '))
  const title = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''))
  const titles = fc.sample(title, { seed: 5, numRuns: 80 })
  const { pages } = await build(
    Object.fromEntries(
      titles.map((text, at) => [`_pages/p${at}.md`, `---\ntitle: ${JSON.stringify(text)}\n---\nText`]),
    ),
  )
  expect(titles.map((_, at) => pages[`p${at}.html`].title)).toEqual(titles)
})

test('front matter and the config exclude pages', async () => {
  const names = ['kept', 'v1x2', 'v1.2', '2024', 'archive/a/b', 'archives', 'folder/index']
  const { links, warnings } = await build({
    ...Object.fromEntries(names.map((name) => [`_pages/${name}.md`, 'Text'])),
    '_pages/off.md': '---\nsearch: "no"\n---\nText',
    '_docs/01-old/01-a.md': 'Text',
    '_docs/b.md': 'Text',
    'hyde.config.yml': 'search:\n  exclude: [v1.2, 2024, archive/*, /folder/, old/*, b, later/*]',
  })
  expect([links, warnings]).toEqual([['archives.html', 'kept.html', 'v1x2.html'], []])
})

test('an excluded page that does not exist is a warning with the nearest key', async () => {
  const { warnings } = await build({ '_pages/imprint.md': 'A', 'config/search.yml': 'exclude:\n  - imprnt' })
  expect(warnings).toMatchObject([{ file: 'config/search.yml', line: 2, hint: 'Did you mean "imprint"?' }])
})

test('every page whose search key is neither true nor false is reported with its line', async () => {
  const { errors } = await build({ '_pages/a.md': '---\nsearch: never\n---', '_pages/b.md': '---\n\nsearch: [1]\n---' })
  expect(errors).toMatchObject([
    { file: '_pages/a.md', line: 2 },
    { file: '_pages/b.md', line: 3 },
  ])
})

test('a route that another extension adds at the last moment is indexed', async () => {
  class Late extends HydeExtension {
    booted(kernel) {
      kernel.routes().addRoute(new Route(InMemoryPage.make({ identifier: 'late', body: 'Text' })))
    }
  }
  expect((await build({}, { extensions: [Late] })).links).toEqual(['late.html'])
})

test('a site with nothing to find has no index and no search', async () => {
  const { outputs, errors } = await build({ '_docs/a.md': '---\nsearch: false\n---' })
  expect(errors).toEqual([])
  expect(Object.keys(outputs).filter((path) => /^pagefind|^docs\/search/.test(path))).toEqual([])
  expect(outputs['index.html']).not.toContain('search')
})

test('a site whose only page has no words still builds', async () => {
  expect((await build({ '_pages/a.html': '' })).errors).toEqual([])
})

test('the search page follows the docs, and stays out of the sitemap', async () => {
  const config = { url: 'https://example.org', outputDirectories: { DocumentationPage: 'manual' } }
  const { outputs } = await build({ '_docs/a.md': 'Text' }, { config })
  expect(outputs['manual/search.html']).toContain('hydeSearchPageResults')
  expect(outputs['sitemap.xml']).toContain('manual/a')
  expect(outputs['sitemap.xml']).not.toContain('search')
})

test.each([
  ['there are no docs', { '_pages/a.md': 'Text' }],
  ['the config says so', { '_docs/a.md': 'Text', 'hyde.config.yml': 'search: { page: false }' }],
  ['the docs have their own', { '_docs/02-guide/06-search.md': 'Text' }],
  ['a page differs only in case', { '_docs/Search.md': 'Text' }],
  ['a page has its pretty address', { '_docs/a.md': 'Text', '_pages/docs/search/index.md': 'Text' }],
])('there is no search page when %s', async (_, files) => {
  const { outputs, errors } = await build(files)
  expect(errors).toEqual([])
  expect(Object.values(outputs).filter((text) => text.includes('hydeSearchPageResults'))).toEqual([])
})

test('the index is the same bytes on every build, also of two sites at once', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 150 }, (_, at) => [
      `_docs/p${at}.md`,
      `![Alt ${at}](https://example.org/${at}.png)\n\n## Café cafe\n\n${Array.from({ length: 60 }, (_, word) => `w${(word * at) % 997}`).join(' ')}`,
    ]),
  )
  const [first, second] = await Promise.all([build(files), build(files)])
  expect(first.links).toHaveLength(150)
  expect(second.bytes).toEqual(first.bytes)
})

test('Pagefind runs only when the content of an indexed page has changed, and a missing one is explained', async () => {
  const site = temporarySite({ '_pages/a.md': 'One', '_pages/b.md': '---\nsearch: false\n---\nOne' })
  linkPackages(site, ['search'])
  const withoutPagefind = () => hyde(site.root, ['build'], { PAGEFIND_BINARY_PATH: join(site.root, 'missing') })
  const entryFile = () => readFileSync(join(site.root, '_site/pagefind/pagefind-entry.json'), 'utf8')
  expect((await hyde(site.root, ['build'])).code).toBe(0)
  const before = entryFile()

  site.remove('_site')
  site.write({ '_pages/b.md': '---\nsearch: false\n---\nTwo' })
  expect((await withoutPagefind()).code).toBe(0)
  expect(entryFile()).toBe(before)

  site.write({ 'hyde.config.yml': 'footer: A new footer', '_media/app.css': 'a { color: red }' })
  expect((await withoutPagefind()).code).toBe(0)
  expect(readFileSync(join(site.root, '_site/a.html'), 'utf8')).toContain('A new footer')
  expect(entryFile()).toBe(before)

  site.write({ '_pages/a.md': 'Two' })
  expect(await withoutPagefind()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Pagefind could not start'),
  })
  expect(entryFile()).toBe(before)
  expect((await hyde(site.root, ['build'])).code).toBe(0)
  expect(entryFile()).not.toBe(before)
})

test('a build in another language gives the index that a clean build gives', async () => {
  const files = { '_pages/a.html': '<p>Running C++ and $props</p>' }
  const config = { language: 'zh' }
  const site = temporarySite(files)
  await site.build({ extensions: [Search] })
  const { outputs } = await site.build({ extensions: [Search], config })
  const indexOf = (paths) => Object.keys(paths).filter((path) => path.startsWith('pagefind/'))
  expect(indexOf(outputs)).toEqual(indexOf((await build(files, { config })).outputs))
})

test('the packed package works when installed with the core alone', { timeout: 300_000 }, async () => {
  const site = temporarySite({ 'package.json': '{ "private": true }', '_docs/a.md': 'Text' })
  const tarballs = [await pack('core', site.root), await pack('search', site.root)]
  await mustRun('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs], { cwd: site.root })
  await mustRun('npx', ['--no', 'hyde', 'build'], { cwd: site.root })
  const read = (path) => readFileSync(join(site.root, '_site', path), 'utf8')
  expect(JSON.parse(read('pagefind/pagefind-entry.json')).languages.en.page_count).toBe(1)
  expect(read('docs/search.html')).toContain('role="combobox"')
  expect(read('media/search/panel.js')).toContain('SearchPanel')
})
