import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import {
  createKernel,
  Hyde,
  HydeExtension,
  HydePage,
  InMemoryPage,
  MarkdownPage,
  Route,
  Routes,
  SourceFile,
} from '@hyde/core'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { listen } from '../../../test/support/static-host.ts'
import { built, extension, failed, succeeded } from './kernel-support/sites.ts'

const HOME = { '_pages/index.md': '# Home' }
const HOOKS = ['register', 'booting', 'discoverFiles', 'discoverPages', 'discoverRoutes', 'booted']
const kernelOf = (files = HOME, config = {}) => createKernel({ root: temporarySite(files).root, env: {}, config })
const registering = (register) => ({ extensions: [extension({ register })] })
const memoryPage = (identifier) => InMemoryPage.make({ identifier, contents: identifier })

describe('hooks', () => {
  test('are all optional', async () => {
    class Empty extends HydeExtension {}
    expect((await built(HOME, { extensions: [Empty] })).outputs).toEqual((await built(HOME)).outputs)
  })

  test('run phase by phase, for each extension in order, and each is awaited', async () => {
    const calls = []
    const slow = HOOKS.map((hook) => [hook, () => setImmediate().then(() => calls.push(`slow ${hook}`))])
    const quick = HOOKS.map((hook) => [hook, () => calls.push(`quick ${hook}`)])

    await built(HOME, { extensions: [slow, quick].map((hooks) => extension(Object.fromEntries(hooks))) })

    expect(calls).toEqual(HOOKS.flatMap((hook) => [`slow ${hook}`, `quick ${hook}`]))
  })

  test('run after the standard discovery of their phase, and before the next phase', async () => {
    const seen = {}
    const look = (hook) => () => {
      seen[hook] = [Hyde.files().has('_pages/index.md'), Hyde.pages().has('index'), Hyde.routes().has('index')]
    }

    await built(HOME, { extensions: [extension(Object.fromEntries(HOOKS.map((hook) => [hook, look(hook)])))] })

    expect(seen).toEqual({
      register: [false, false, false],
      booting: [false, false, false],
      discoverFiles: [true, false, false],
      discoverPages: [true, true, false],
      discoverRoutes: [true, true, true],
      booted: [true, true, true],
    })
  })

  test('booting and booted are callbacks too, and a kernel boots once', async () => {
    const kernel = await kernelOf()
    const calls = []
    kernel.booted(async (given) => calls.push(['booted', given === kernel, await Routes.exists('index')]))
    kernel.booting(async (given) => calls.push(['booting', given === kernel, await Routes.exists('index')]))

    await Promise.all([kernel.boot(), kernel.boot()])
    await kernel.build()

    expect(calls).toEqual([
      ['booting', true, false],
      ['booted', true, true],
    ])
  })

  test('an added file becomes a page, an added page a route, and an added route an output', async () => {
    const adding = extension({
      discoverFiles: (files) => files.addFile(new SourceFile('CHANGELOG.md', MarkdownPage)),
      discoverPages: (pages) => pages.addPage(memoryPage('from-page')),
      discoverRoutes: (routes) => routes.addRoute(new Route(memoryPage('from-route'))),
    })

    const { outputs, kernel } = await built({ ...HOME, 'CHANGELOG.md': '# Changes' }, { extensions: [adding] })

    expect(kernel.pages().getPage('CHANGELOG').title).toBe('Changes')
    expect(outputs['CHANGELOG.html']).toContain('Changes</h1>')
    expect(outputs).toMatchObject({ 'from-page.html': 'from-page', 'from-route.html': 'from-route' })
  })

  test('can remove a file, a page and a route', async () => {
    const removing = extension({
      discoverFiles: (files) => files.removeFile('_pages/a.md'),
      discoverPages: (pages) => pages.removePage('b'),
      discoverRoutes: (routes) => routes.removeRoute(routes.getRoute('c')),
    })
    const files = Object.fromEntries([...'abcd'].map((name) => [`_pages/${name}.md`, '']))

    const { outputs } = await built(files, { extensions: [removing] })

    expect(Object.keys(outputs).filter((path) => /^.\.html/.test(path))).toEqual(['d.html'])
  })

  test('can add pages of their own class from an API, with no file', async () => {
    const api = await listen((_, response) => response.end('[{ "slug": "one", "text": "**First**" }]'))
    class ApiPage extends HydePage {
      static outputDirectory = 'api'
    }
    async function discoverPages(pages) {
      for (const { slug, text } of await (await fetch(api.origin)).json()) {
        pages.addPage(new ApiPage({ identifier: slug, body: text }))
      }
    }

    const { outputs, kernel } = await built(HOME, { extensions: [extension({ discoverPages })] }).finally(api.close)

    expect(outputs['api/one.html']).toContain('<strong>First</strong>')
    expect(kernel.files().count()).toBe(1)
  })

  test.each([
    ['discoverPages', () => Hyde.files().addFile(new SourceFile('a.md', MarkdownPage))],
    ['discoverRoutes', () => Hyde.pages().addPage(memoryPage('late'))],
    ['booting', () => Hyde.addAsset('late.css', { contents: '' })],
    ['booting', () => Hyde.markdown.addRemarkPlugin(() => {})],
    ['booted', () => Hyde.booting(() => {})],
  ])('data flows one way: %s cannot add to an earlier phase (%#)', async (hook, add) => {
    const error = await failed(HOME, { extensions: [extension({ [hook]: add })] })
    expect(error).toMatchObject({ message: expect.stringContaining('too late'), extension: 'TestExtension' })
  })

  test.each([
    ['discoverFiles', 'addFile'],
    ['discoverPages', 'addPage'],
    ['discoverRoutes', 'addRoute'],
  ])('%s is told when %s gets a plain object', async (hook, method) => {
    const error = await failed(HOME, { extensions: [extension({ [hook]: (items) => items[method]({ a: 1 }) })] })
    expect(error).toMatchObject({ value: { a: 1 }, extension: 'TestExtension', hint: expect.any(String) })
  })
})

describe('registering by hand', () => {
  const Hello = extension({ discoverPages: (pages) => pages.addPage(memoryPage('hello')) }, 'Hello')

  test.each([
    ['the kernel', (kernel) => kernel.registerExtension(Hello)],
    ['the facade', (kernel) => kernel.run(() => Hyde.registerExtension(Hello))],
    [
      'another extension',
      (kernel) => kernel.registerExtension(extension({ register: () => Hyde.registerExtension(Hello) })),
    ],
  ])('works through %s', async (_, register) => {
    const kernel = await kernelOf()
    register(kernel)
    expect((await kernel.build()).files).toContain('hello.html')
  })

  test.each(['export default { extensions: [Mine] }', 'Hyde.registerExtension(Mine)\nexport default {}'])(
    'works in the config file: %j',
    async (ending) => {
      const config = `import { Hyde, HydeExtension, InMemoryPage, type PageCollection } from '@hyde/core'
        class Mine extends HydeExtension {
          discoverPages(pages: PageCollection) { pages.addPage(InMemoryPage.make({ identifier: 'a', contents: 'A' })) }
        }
        ${ending}`

      const { outputs, kernel } = await built({ 'hyde.config.ts': config })

      expect(outputs['a.html']).toBe('A')
      expect(kernel.getExtensions().at(-1).constructor.name).toBe('Mine')
    },
  )

  test('makes one instance, which the kernel finds by class and by name', async () => {
    const kernel = await kernelOf()
    expect(kernel.hasExtension(Hello)).toBe(false)
    expect(() => kernel.getExtension(Hello)).toThrow(/Hello is not registered/)

    kernel.registerExtension(Hello)

    expect([kernel.hasExtension(Hello), kernel.hasExtension('Hello')]).toEqual([true, true])
    expect(kernel.getExtension(Hello)).toBeInstanceOf(Hello)
    expect(kernel.getExtension('Hello')).toBe(kernel.getExtensions().at(-1))
  })

  test('is an error twice, and after boot', async () => {
    const kernel = await kernelOf()
    kernel.registerExtension(Hello)
    expect(() => kernel.registerExtension(Hello)).toThrow(/twice/)
    await kernel.boot()
    expect(() => kernel.registerExtension(extension())).toThrow(/too late/)
  })

  test('is an error for what is no extension', async () => {
    const kernel = await kernelOf()
    for (const value of [class Plain {}, () => {}, {}, 'Hello', undefined, null, HydeExtension, MarkdownPage]) {
      expect(() => kernel.registerExtension(value)).toThrow(/not an extension/)
    }
  })

  test('names the line of a config entry that is no extension', async () => {
    const error = await failed({ 'hyde.config.yml': 'name: A\nextensions:\n  - some-package' })
    expect(error).toMatchObject({ file: 'hyde.config.yml', line: 3, value: 'some-package' })
  })

  test('the sitemap, the feed and the page types come from extensions, and every output is a route', async () => {
    const files = { ...HOME, '_posts/2024-01-01-a.md': 'A', '_media/a.svg': '', '_static/.well-known/a': '' }

    const { outputs, kernel } = await built(files, { config: { url: 'https://example.org' } })

    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(['sitemap.xml', 'feed.xml', 'media/a.svg']))
    expect([...kernel.routes()].map(({ outputPath }) => outputPath).sort()).toEqual(Object.keys(outputs).sort())
    expect(kernel.getExtensions().flatMap(({ constructor: type }) => type.getPageClasses())).toContain(MarkdownPage)
  })
})

describe('register(kernel) can add', () => {
  test('a config section, and read it at once', async () => {
    const register = async (kernel) => {
      const { word } = await kernel.addConfigSection('greeting', v.object({ word: v.optional(v.string(), 'Hi') }))
      kernel.views.addGlobal('word', word)
    }
    const files = { '_pages/index.edge': '{{ word }} {{ config.greeting.word }}' }
    expect((await built(files, registering(register))).outputs['index.html']).toBe('Hi Hi')
  })

  test('a service, which is made once and only when it is asked for', async () => {
    const made = []
    const register = (kernel) => {
      kernel.provide('unused', () => made.push('unused'))
      kernel.provide('counter', ({ config }) => made.push('counter') && { name: config.name, count: 0 })
    }
    const files = {
      '_pages/a.edge': "{{ ++Hyde.get('counter').count }}",
      '_pages/b.edge': "{{ ++Hyde.get('counter').count }}",
    }

    const { kernel } = await built(files, { ...registering(register), config: { name: 'Mine' } })

    expect(kernel.get('counter')).toEqual({ name: 'Mine', count: 2 })
    expect(made).toEqual(['counter'])
    expect(() => kernel.get('countr')).toThrow(expect.objectContaining({ hint: 'Did you mean "counter"?' }))
  })

  test('a command', async () => {
    const site = temporarySite({
      ...HOME,
      'hyde.config.ts': `import { HydeExtension, Routes } from '@hyde/core'
        class Titles extends HydeExtension {
          register(kernel) {
            kernel.addCommand({
              name: 'titles:show', description: 'Show a title', arguments: ['KEY'],
              options: { prefix: { type: 'string', description: 'Text before it' } },
              async run({ kernel, args, options, print }) {
                await kernel.boot()
                print(options.prefix + Routes.get(args[0]).page.title)
                return 3
              },
            })
          }
        }
        export default { extensions: [Titles] }`,
    })

    const [ran, help, wrong] = await Promise.all(
      [['titles:show', '--prefix', '> ', 'index'], ['--help'], ['titles:show']].map((args) => hyde(site.root, args)),
    )

    expect(ran).toMatchObject({ code: 3, stdout: '> Home\n' })
    expect(help.stdout).toMatch(/titles:show KEY +Show a title/)
    expect(wrong).toMatchObject({ code: 2, stderr: expect.stringContaining('KEY') })
  })

  test('views, which a site can override', async () => {
    const home = temporarySite({ 'views/card.edge': 'Card', 'views/badge.edge': 'Badge', 'plain/note.edge': 'Note' })
    const register = ({ views }) => {
      views.addNamespace('shop', pathToFileURL(join(home.root, 'views')))
      views.addDirectory(join(home.root, 'plain'))
    }
    const files = {
      '_pages/index.edge': "@include('shop::card')\n@include('shop::badge')\n@include('note')",
      'resources/views/vendor/shop/badge.edge': 'Mine',
    }
    expect((await built(files, registering(register))).outputs['index.html']).toMatch(/^Card\s*Mine\s*Note$/)
  })

  test('view globals, which components see too', async () => {
    const files = { '_pages/index.edge': "@!component('loud')", 'resources/views/loud.edge': "{{ shout('hi') }}" }
    const register = ({ views }) => views.addGlobal('shout', (text) => text.toUpperCase())
    expect((await built(files, registering(register))).outputs['index.html']).toBe('HI')
  })

  test('HTML for a slot, from a view or a function, in order of priority', async () => {
    const register = ({ views }) => {
      views.addToSlot('footer', async (page) => `[late ${page.title}]`, { priority: 900 })
      views.addToSlot('footer', 'early')
      views.addToSlot('footer', () => undefined)
    }
    const { outputs } = await built(
      { ...HOME, 'resources/views/early.edge': '[early {{ routeKey }}]' },
      registering(register),
    )
    expect(outputs['index.html']).toMatch(/\[early index\]\s*\[late Home\]/)
  })

  test("static assets, which give way to the site's own", async () => {
    const home = temporarySite({ 'a.js': 'from a file' })
    const register = (kernel) => {
      kernel.addAsset('shop/a.js', { file: pathToFileURL(join(home.root, 'a.js')) })
      kernel.addAsset('shop/b.css', { contents: 'from memory' })
      kernel.addAsset('shop/c.css', { contents: 'theirs' })
    }
    const files = { '_pages/deep/page.edge': "{{ Hyde.asset('shop/a.js') }}", '_media/shop/c.css': 'mine' }

    expect((await built(files, registering(register))).outputs).toMatchObject({
      'media/shop/a.js': 'from a file',
      'media/shop/b.css': 'from memory',
      'media/shop/c.css': 'mine',
      'deep/page.html': expect.stringMatching(/^\.\.\/media\/shop\/a\.js\?v=\w+$/),
    })
  })

  test('remark and rehype plugins, with options', async () => {
    const append = (value) => (tree) =>
      void tree.children.push({ type: 'paragraph', children: [{ type: 'text', value }] })
    const mark = () => async (tree) => {
      for (const node of tree.children) if (node.tagName === 'p') node.properties.className = ['marked']
    }
    const register = ({ markdown }) => {
      markdown.addRemarkPlugin([append, 'Added'])
      markdown.addRehypePlugin(mark)
    }
    expect((await built(HOME, registering(register))).outputs['index.html']).toContain('<p class="marked">Added</p>')
  })

  test('tasks before and after the build, which boot alone does not run', async () => {
    const kernel = await kernelOf()
    const calls = []
    const register = () => {
      kernel.afterBuild(async ({ outputDirectory, written }) => {
        await setImmediate()
        calls.push(['after', written.includes('index.html'), existsSync(join(outputDirectory, 'index.html'))])
      })
      kernel.beforeBuild(async () => {
        await setImmediate()
        calls.push(['before', Routes.exists('index'), existsSync(kernel.path('_site'))])
      })
    }
    kernel.registerExtension(extension({ register }))
    await kernel.boot()
    expect(calls).toEqual([])

    await kernel.build()

    expect(calls).toEqual([
      ['before', true, false],
      ['after', true, true],
    ])
  })

  test('files made from the rendered pages, which go when the extension does', async () => {
    const site = temporarySite({ '_pages/a.html': 'Hello' })
    const generate = async ({ read }) => [{ path: 'a.txt', contents: (await read(Routes.get('a'))).toUpperCase() }]
    const options = registering((kernel) => kernel.addOutputGenerator({ directory: 'loud', generate }))

    await succeeded(site.build(options))
    expect((await succeeded(site.build(options))).written).toEqual([])
    expect(readFileSync(join(site.root, '_site/loud/a.txt'), 'utf8')).toBe('HELLO')
    expect((await succeeded(site.build())).removed).toEqual(['loud/a.txt'])
  })

  test('further extensions, which get every hook', async () => {
    const calls = []
    const Inner = extension(Object.fromEntries(HOOKS.map((hook) => [hook, () => calls.push(hook)])))
    await built(
      HOME,
      registering((kernel) => kernel.registerExtension(Inner)),
    )
    expect(calls).toEqual(HOOKS)
  })

  test.each([
    ['service', (kernel) => kernel.provide('twice', () => 1)],
    ['asset', (kernel) => kernel.addAsset('twice', { contents: '' })],
    ['command', (kernel) => kernel.addCommand({ name: 'twice', description: '', run() {} })],
  ])('but no %s whose name another extension has taken', async (_, register) => {
    const error = await failed(HOME, {
      extensions: [extension({ register }, 'First'), extension({ register }, 'Second')],
    })
    expect(error).toMatchObject({ extension: 'Second', message: expect.stringContaining('"twice"') })
  })
})

describe('the kernel and its facades', () => {
  test('make links from the page being rendered', async () => {
    const template = [
      "Hyde.relativeLink('about')",
      "Hyde.formatLink('docs/index.html')",
      "Hyde.url('about')",
      'Hyde.currentRoute().routeKey',
      'Hyde.currentPage().sourcePath',
      "Routes.get('about')",
    ].map((code) => `{{ ${code} }}`)
    const files = { '_pages/a/b.edge': template.join(' '), '_pages/about.md': '' }

    const { outputs, kernel } = await built(files, { config: { url: 'https://example.org/x', prettyUrls: true } })

    expect(outputs['a/b.html']).toBe('../about docs/ https://example.org/x/about a/b _pages/a/b.edge ../about')
    expect([kernel.currentRoute(), kernel.currentPage()]).toEqual([undefined, undefined])
  })

  test('Routes.get throws on an unknown key and suggests the nearest, while Routes.find does not throw', async () => {
    const kernel = await kernelOf({ '_pages/about.md': '' })
    await kernel.boot()

    kernel.run(() => {
      expect(Routes.get('about')).toBe(kernel.routes().getRoute('about'))
      expect(Routes.find('abuot')).toBeUndefined()
      expect(() => Routes.get('abuot')).toThrow(expect.objectContaining({ hint: 'Did you mean "about"?' }))
    })
  })

  test('render gives one route without writing, and rejects an unknown key', async () => {
    const kernel = await kernelOf({ '_pages/a.edge': '{{ 1 + 1 }}' })
    await kernel.boot()

    expect(await kernel.render('a')).toBe('2')
    expect(existsSync(kernel.path('_site'))).toBe(false)
    await expect(kernel.render('b')).rejects.toThrow('no route "b"')
  })
})
