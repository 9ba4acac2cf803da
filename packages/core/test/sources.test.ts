import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DocumentationPage, EdgePage, HtmlPage, MarkdownPage, MarkdownPost } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { attributes, boot, mustBuild, withMatter } from './support/sites.ts'

const filesAt = (paths) => Object.fromEntries(paths.map((path) => [path, 'Text.']))

/** The route key of each source file that has one. */
async function keysOf(paths, config) {
  const routes = [...(await boot(filesAt(paths), config)).routes()]
  const own = routes.filter(({ sourcePath }) => paths.includes(sourcePath))
  return Object.fromEntries(own.map(({ sourcePath, routeKey }) => [sourcePath, routeKey]))
}

const expectKeys = async (keys, config) => expect(await keysOf(Object.keys(keys), config)).toEqual(keys)

describe('source directories', () => {
  test('each kind of file becomes its class of page, at its identifier below its output directory', async () => {
    const rows = [
      ['_pages/plain.html', HtmlPage, 'plain', 'plain'],
      ['_pages/a/b/plain.html', HtmlPage, 'a/b/plain', 'a/b/plain'],
      ['_pages/view.edge', EdgePage, 'view', 'view'],
      ['_pages/a/view.edge', EdgePage, 'a/view', 'a/view'],
      ['_pages/about.md', MarkdownPage, 'about', 'about'],
      ['_pages/a/index.md', MarkdownPage, 'a/index', 'a/index'],
      ['_posts/hello.md', MarkdownPost, 'hello', 'posts/hello'],
      ['_posts/2024-11-05-hi.md', MarkdownPost, '2024-11-05-hi', 'posts/hi'],
      ['_docs/02-guide/01-setup.md', DocumentationPage, '02-guide/01-setup', 'docs/setup'],
    ]
    const site = await mustBuild(filesAt(rows.map(([path]) => path)))
    for (const [sourcePath, pageClass, identifier, routeKey] of rows) {
      const page = site.page(routeKey)
      expect(page.constructor).toBe(pageClass)
      expect([page.sourcePath, page.identifier]).toEqual([sourcePath, identifier])
      expect(site.outputs[`${routeKey}.html`]).toContain('Text.')
    }
  })

  test('an HTML page is published as it is, with no front matter, template or link rewriting', async () => {
    const html = '---\ntitle: x\n---\n<P>{{ title }} <a href="/about.html">a</a><script>1 < 2</script>\n@if(x)'
    const { outputs } = await mustBuild({ '_pages/raw.html': html }, { config: { prettyUrls: true } })
    expect(outputs['raw.html']).toBe(html)
  })

  test('media and static files are copied byte for byte, and static dotfiles too', async () => {
    const bytes = Uint8Array.from([0xff, 0xfe, 0, 13, 10, 0x80])
    const copies = {
      '_media/a.png': 'media/a.png',
      '_media/deep/er/no-ending': 'media/deep/er/no-ending',
      '_media/_underscore.css': 'media/_underscore.css',
      '_media/notes.md': 'media/notes.md',
      '_static/CNAME': 'CNAME',
      '_static/_headers': '_headers',
      '_static/.nojekyll': '.nojekyll',
      '_static/.well-known/security.txt': '.well-known/security.txt',
      '_static/demo/page.html': 'demo/page.html',
    }
    const site = temporarySite(Object.fromEntries(Object.keys(copies).map((path) => [path, bytes])))
    const { errors, warnings } = await site.build()
    expect([errors, warnings]).toEqual([[], []])
    for (const path of Object.values(copies)) {
      expect(new Uint8Array(readFileSync(join(site.root, '_site', path))), path).toEqual(bytes)
    }
  })

  test('the config can move the sources and the outputs', async () => {
    await expectKeys(
      { 'src/articles/a.md': 'blog/a', 'src/_docs/b.md': 'manual/v2/b', 'src/_pages/c.md': 'c' },
      {
        sourceRoot: 'src',
        sourceDirectories: { MarkdownPost: 'articles' },
        outputDirectories: { MarkdownPost: 'blog', DocumentationPage: 'manual/v2' },
      },
    )
  })

  test('pretty URLs change no file name', async () => {
    const files = filesAt(['_pages/about.md', '_pages/a/index.md', '_posts/b.md', '_docs/index.md', '_docs/c.md'])
    const plain = await mustBuild(files)
    const pretty = await mustBuild(files, { config: { prettyUrls: true } })
    expect(Object.keys(pretty.outputs)).toEqual(Object.keys(plain.outputs))
    expect(pretty.outputs['index.html']).not.toBe(plain.outputs['index.html'])
  })

  test('names with an underscore, dot-folders, editor leftovers and other endings are no pages', async () => {
    const skipped = ['_pages', '_posts', '_docs'].flatMap((directory) =>
      [
        ...['_draft.md', 'a/_partial.md', '_part.edge', '_old.html'],
        ...['.obsidian/note.md', 'a/.trash/b/gone.md', '.hidden.md'],
        ...['a.md~', '.a.md.swp', '#a.md#', '.#a.md', '._a.md', '~$a.md', 'a.md.bak', 'a.md.orig', '.DS_Store'],
        ...['notes.txt', 'md'],
      ].map((name) => `${directory}/${name}`),
    )
    const leftovers = ['_media/.DS_Store', '_media/a.css~', '_static/.DS_Store', '_static/Thumbs.db']
    expect(await keysOf([...skipped, ...leftovers, '_posts/a.html', '_docs/a.edge', '_pages/a_b.md'])).toEqual({
      '_pages/a_b.md': 'a_b',
    })
  })
})

describe('posts', () => {
  test('a date prefix leaves the key, and takes the sub-folders with it', async () => {
    await expectKeys({
      '_posts/2024-11-05-day.md': 'posts/day',
      '_posts/2024-11-05-10-30-minute.md': 'posts/minute',
      '_posts/news/2024-11-05-hi.md': 'posts/hi',
      '_posts/a/b/2024-11-05-23-59-deep.md': 'posts/deep',
      '_posts/news/undated.md': 'posts/news/undated',
      '_posts/guests/index.md': 'posts/guests/index',
    })
  })

  test('digits that are no date prefix stay in the key', async () => {
    await expectKeys({
      '_posts/2024-11-05.md': 'posts/2024-11-05',
      '_posts/2024-1-5-short.md': 'posts/2024-1-5-short',
      '_posts/2024-review.md': 'posts/2024-review',
      '_posts/01-first.md': 'posts/01-first',
      '_posts/2024-11-05-10-tips.md': 'posts/10-tips',
      '_posts/2024-11-05-80-20-rule.md': 'posts/80-20-rule',
      '_posts/on-2024-11-05-x.md': 'posts/on-2024-11-05-x',
      '_pages/2024-11-05-page.md': '2024-11-05-page',
      '_pages/01-page.md': '01-page',
    })
  })
})

describe('docs', () => {
  const rows = [
    ['_docs/index.md', 'docs/index', 'docs/index'],
    ['_docs/01-intro.md', 'docs/intro', 'docs/intro'],
    ['_docs/10_later.md', 'docs/later', 'docs/later'],
    ['_docs/02-guide/01-setup.md', 'docs/setup', 'docs/guide/setup'],
    ['_docs/02-guide/index.md', 'docs/guide', 'docs/guide/index'],
    ['_docs/03_api/01_deep/00-index.md', 'docs/deep', 'docs/api/deep/index'],
    ['_docs/2fa.md', 'docs/2fa', 'docs/2fa'],
    ['_docs/2024.md', 'docs/2024', 'docs/2024'],
    ['_docs/04-1-2-3.md', 'docs/1-2-3', 'docs/1-2-3'],
  ]

  test('output is flat and has no number prefixes, and the index of a folder takes its name', async () => {
    await expectKeys(Object.fromEntries(rows.map(([path, flat]) => [path, flat])))
  })

  test('unflattened, the folders stay without their prefixes', async () => {
    const config = { docs: { flattenedOutputPaths: false } }
    await expectKeys(Object.fromEntries(rows.map(([path, , nested]) => [path, nested])), config)
  })

  test('the index of a folder is not the docs home even where there is none', async () => {
    await expectKeys({ '_docs/guide/index.md': 'docs/guide' })
  })

  test('a prefix gives the priority of its file or folder', async () => {
    const kernel = await boot(filesAt(['_docs/02-guide/plain/010_setup.md']))
    expect(kernel.routes().getRoute('docs/setup').page.segments).toEqual([
      { name: 'guide', priority: 2 },
      { name: 'plain' },
      { name: 'setup', priority: 10 },
    ])
  })
})

test('pages are in natural order, whichever was written first', async () => {
  const names = ['1', '2', '10', 'apple', 'Banana', 'cherry', 'part-2', 'part-10', 'v1.9', 'v1.10', 'zebra', 'äpple']
  for (const order of [names, names.toReversed()]) {
    const kernel = await boot(filesAt(order.map((name) => `_pages/${name}.md`)))
    expect(kernel.run(() => [...MarkdownPage.all()].map((page) => page.identifier))).toEqual(names)
  }
})

describe('clashing outputs', () => {
  test.each([
    ['_pages/a.md', '_pages/a.html'],
    ['_pages/a.md', '_pages/a.edge'],
    ['_pages/a.md', '_pages/a.MD'],
    ['_pages/a.md', '_static/a.html'],
    ['_pages/posts/a.md', '_posts/a.md'],
    ['_posts/2023-01-01-a.md', '_posts/news/2024-01-01-a.md'],
    ['_docs/one/a.md', '_docs/two/a.md'],
    ['_docs/01-a.md', '_docs/02-a.md'],
    ['_docs/guide.md', '_docs/guide/index.md'],
    ['_media/a.png', '_static/media/a.png'],
    ['_pages/caf\u00e9.md', '_pages/cafe\u0301.html'],
    ['_pages/About.md', '_pages/about.html'],
    ['_pages/Docs/a.md', '_docs/a.md'],
    ['_pages/Über.md', '_static/über.html'],
    ['_static/posts', '_posts/a.md'],
    ['_static/A', '_pages/a/b/c.md'],
    ['_pages/a.md', '_static/a.html/b.txt'],
  ])('%s and %s are an error that names both, and nothing is written', async (first, second) => {
    const site = temporarySite({ [first]: 'One.' })
    site.write({ [second]: 'Two.' })
    // A file system that ignores case holds `a.md` and `a.MD` as one file.
    if (readFileSync(join(site.root, first), 'utf8') !== 'One.') return
    const { errors } = await site.build()
    expect(errors).toHaveLength(1)
    expect(errors[0].message).toContain(first)
    expect(errors[0].message).toContain(second)
    expect(errors[0].hint).toMatch(/rename/i)
    expect(existsSync(join(site.root, '_site'))).toBe(false)
  })

  test('all clashes are reported in one run', async () => {
    const { errors } = await buildSite(filesAt(['_pages/a.md', '_pages/a.html', '_docs/b.md', '_docs/x/b.md']))
    expect(errors).toHaveLength(2)
  })

  test('a page beside a folder of its name is no clash', async () => {
    await expectKeys({ '_pages/a.md': 'a', '_pages/a/index.md': 'a/index', '_pages/a/b.md': 'a/b' })
  })

  test.each(['_pages/Posts.md', '_static/Robots.txt', '_pages/Tags/css.md'])(
    '%s is not refused for the sake of a file that Hyde would only have added by default',
    async (path) => {
      const post = withMatter('tags: css')
      const files = { [path]: 'Own.', '_posts/a.md': post, '_posts/b.md': post }
      const site = await mustBuild(files, { config: { blog: { postsPerPage: 1 } } })
      const paths = Object.keys(site.outputs)
      expect(new Set(paths.map((name) => name.toLowerCase())).size).toBe(paths.length)
      const targets = paths.flatMap((from) =>
        attributes(site.open(from), 'a', 'href').map((link) => new URL(link, `https://host/${from}`).pathname.slice(1)),
      )
      expect([...new Set(targets)].filter((target) => !paths.includes(target))).toEqual([])
    },
  )

  test('a home page in the wrong letter case gets a warning, since a host will not find it', async () => {
    const { warnings } = await mustBuild({ '_pages/Index.md': 'Own.' })
    expect(warnings).toMatchObject([{ file: '_pages/Index.md', hint: expect.stringContaining('index') }])
  })
})

describe('file names', () => {
  test('any name builds, and its link is percent-encoded once', async () => {
    const links = {
      'my page': 'my%20page.html',
      'c#': 'c%23.html',
      '100%': '100%25.html',
      'a%20b': 'a%2520b.html',
      'v1.2': 'v1.2.html',
      'q&a': 'q%26a.html',
      中文: '%E4%B8%AD%E6%96%87.html',
      '🚀': '%F0%9F%9A%80.html',
      constructor: 'constructor.html',
    }
    const site = await mustBuild(filesAt(Object.keys(links).map((name) => `_pages/${name}.md`)))
    for (const name of Object.keys(links)) expect(site.outputs[`${name}.html`]).toContain('Text.')
    expect(attributes(site.open('index.html'), 'main a', 'href').sort()).toEqual(Object.values(links).sort())
  })

  test('a decomposed name has a composed key, file and link', async () => {
    const site = await mustBuild({
      '_pages/e\u0301te\u0301/cafe\u0301.md': '![](/_media/\u00e9.png)',
      '_media/e\u0301.png': 'png',
      '_pages/index.md':
        '[a](e\u0301te\u0301/cafe\u0301.md) [b](\u00e9t\u00e9/caf\u00e9.md) [c](/e\u0301te\u0301/cafe\u0301)',
    })
    expect(site.page('\u00e9t\u00e9/caf\u00e9').routeKey).toBe('\u00e9t\u00e9/caf\u00e9')
    expect(site.outputs['media/\u00e9.png']).toBe('png')
    expect(site.open('\u00e9t\u00e9/caf\u00e9.html')('main img').attr('src')).toBe('../media/%C3%A9.png')
    expect(attributes(site.open('index.html'), 'main a', 'href')).toEqual(Array(3).fill('%C3%A9t%C3%A9/caf%C3%A9.html'))
  })
})
