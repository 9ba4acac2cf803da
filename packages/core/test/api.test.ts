import {
  configSchemas,
  encodePath,
  escapeXml,
  FilePage,
  InMemoryPage,
  MarkdownPost,
  parseDate,
  Route,
} from '@hyde/core'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { extension, onlyError, succeeded } from './kernel-support/sites.ts'

const build = (files, hooks, config) => temporarySite(files).build({ extensions: [extension(hooks)], config })

describe('files that are published as they are', () => {
  test('a directory is published with its links, and can never be the output', async () => {
    class Download extends FilePage {}
    const files = { 'talks/a b.pdf': 'PDF', 'talks/.draft': '', '_pages/index.md': '[Talk](</talks/a b.pdf>)' }
    const register = (kernel) => kernel.addFileDirectory('talks', { outputDirectory: 'get', pageClass: Download })
    const { outputs, kernel } = await succeeded(build(files, { register }))
    expect(kernel.routes().getRoutes(Download).keys().toArray()).toEqual(['get/a b.pdf'])
    expect(outputs['get/a b.pdf']).toBe('PDF')
    expect(outputs['index.html']).toContain('<a href="get/a%20b.pdf">Talk</a>')
    const error = await onlyError(build(files, { register }, { outputDirectory: 'talks' }))
    expect(error.message).toContain('it overlaps talks')
  })

  test('a single file becomes a route, from a path or from its contents', async () => {
    const discoverRoutes = (routes) =>
      routes
        .addRoute(new Route(new FilePage('terms.txt', { file: 'LICENSE' }, 'LICENSE')))
        .addRoute(new Route(new FilePage('Key.txt', { contents: 'k' })))
    const { outputs, kernel } = await succeeded(build({ LICENSE: 'MIT' }, { discoverRoutes }))
    expect([outputs['terms.txt'], outputs['Key.txt']]).toEqual(['MIT', 'k'])
    expect(kernel.routes().findInAnyCase('KEY.TXT').isAsset).toBe(true)
    expect(kernel.routes().findByOutputPath('KEY.TXT')).toBeUndefined()
  })

  test('a typed image is a URL, a media file, or a warning at its place', async () => {
    const { kernel } = await succeeded(build({ '_assets/a.png': '' }, {}, { mediaDirectory: '_assets' }))
    const resolve = (source) => kernel.url(kernel.resolveAsset(source, () => ({ file: 'team.yml', line: 3 })))
    expect([kernel.assetDirectory, kernel.findAsset('a.png').outputPath]).toEqual(['assets', 'assets/a.png'])
    expect(['https://example.org/b.png', '_assets/a.png', 'b.png'].map(resolve)).toEqual([
      'https://example.org/b.png',
      '/assets/a.png',
      '/assets/b.png',
    ])
    expect(kernel.warnings).toMatchObject([{ message: 'There is no media file "b.png".', file: 'team.yml', line: 3 }])
  })
})

test('the folders of a page class follow the config', async () => {
  const config = { sourceRoot: 'site', outputDirectories: { MarkdownPost: '/blog/' } }
  const { kernel } = await succeeded(build({}, {}, config))
  expect(kernel.getPageClasses()).toContain(MarkdownPost)
  expect([kernel.sourceDirectoryOf(MarkdownPost), kernel.outputDirectoryOf(MarkdownPost)]).toEqual([
    'site/_posts',
    'blog',
  ])
  expect(kernel.sourceDirectoryOf(InMemoryPage)).toBeUndefined()
})

test('a derived value is made once, and again when the pages change', async () => {
  const seen = []
  let made = 0
  const discoverPages = (pages) => {
    const count = () => pages.derive(MarkdownPost, 'all', (posts) => `${posts.count()} in call ${++made}`)
    seen.push(count(), count())
    pages.addPage(new MarkdownPost({ identifier: 'b' }))
    seen.push(count())
  }
  await succeeded(build({ '_posts/a.md': '' }, { discoverPages }))
  expect(seen).toEqual(['1 in call 1', '1 in call 1', '2 in call 2'])
})

test('a template that is given as text sees front matter, and its errors have their line', async () => {
  const files = { '_pages/a.md': '---\ncolour: red\nconfig: mine\n---', 'resources/views/cards/one.edge': '' }
  const { kernel } = await succeeded(build(files, {}))
  const { views } = kernel
  const data = views.variablesFrom(kernel.pages().getPage('a').matter)
  expect(await views.renderSource({ source: '{{ colour }} {{ config.name }}', file: 'a.txt' }, data)).toBe('red Hyde')
  await expect(views.renderSource({ source: '\n{{ no.such }}', file: 'a.txt', line: 5 })).rejects.toMatchObject({
    file: 'a.txt',
    line: 6,
  })
  expect(views.names('cards')).toEqual(['cards/one'])
})

test('the helpers read and write as the core does', () => {
  expect(parseDate('Aug 27, 2022').toISOString()).toBe('2022-08-27T00:00:00Z')
  expect(['03/04/2024', '2024-02-30', 'soon'].map((text) => parseDate(text))).toEqual([undefined, undefined, undefined])
  expect(escapeXml('Q&A <1>\u0007')).toBe('Q&amp;A &lt;1&gt;')
  expect(encodePath('a b/c#(100%).html')).toBe('a%20b/c%23%28100%25%29.html')

  const { text, baseUrl, switchable } = configSchemas
  const schema = switchable({ title: v.optional(text), home: v.optional(baseUrl) })
  expect(v.parse(schema, false)).toEqual({ enabled: false })
  expect(v.parse(schema, { title: 2048, home: 'https://example.org/a/' })).toEqual({
    enabled: true,
    title: '2048',
    home: 'https://example.org/a',
  })
  expect(v.safeParse(baseUrl, 'example.org').success).toBe(false)
})
