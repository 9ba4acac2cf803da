import { HydePage, SourceFile, splitOrderPrefix } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { extension, failed } from './kernel-support/sites.ts'
import { attributes, boot, mustBuild, texts, withMatter } from './support/sites.ts'

const keysOf = (kernel) => [...kernel.pages().keys()].sort()
const empty = (paths) => Object.fromEntries(paths.map((path) => [path, '']))

describe('endings', () => {
  test('every spelling of the Markdown ending is read, and links find it', async () => {
    const site = await mustBuild({
      '_posts/2020-05-06-a.markdown': '[b](../_docs/01-b.mdown) [b](/_docs/b.md)',
      '_docs/01-b.mdown': '',
      '_pages/c.MARKDOWN': '',
    })
    expect(keysOf(site.kernel)).toEqual(['c', 'docs/b', 'posts/a'])
    expect(site.page('posts/a').date.toISOString()).toBe('2020-05-06T00:00:00Z')
    expect(attributes(site.open('posts/a.html'), '.prose a', 'href')).toEqual(['../docs/b.html', '../docs/b.html'])
    expect(keysOf(await boot({ 'notes.markdown': '' }))).toEqual(['notes'])
  })

  test('a .markdown file gives way to a page of the same name, with a warning', async () => {
    const site = await mustBuild(empty(['_pages/a.md', '_pages/a.markdown', '_pages/b.html', '_pages/b.markdown']))
    expect(['a', 'b'].map((key) => site.page(key).sourcePath)).toEqual(['_pages/a.md', '_pages/b.html'])
    expect(site.warnings.map(({ file }) => file)).toEqual(['_pages/a.markdown', '_pages/b.markdown'])
  })

  test('a class that names the ending itself keeps its files', async () => {
    class OldPage extends HydePage {
      static sourceDirectory = '_pages'
      static fileExtension = '.markdown'
    }
    const kernel = await boot({ '_pages/a.markdown': '' }, {}, [extension({ pageClasses: [OldPage] })])
    expect(kernel.pages().getPage('a')).toBeInstanceOf(OldPage)
  })

  test('each file that looks like a page and is not read gets one note', async () => {
    const unread = ['_pages/a.mdx', '_pages/team.blade.php', '_docs/b/c.RST', '_posts/2020-01-01-d.html', '_docs/e.njk']
    const quiet = ['_pages/_part.blade.php', '_posts/a.png', '_docs/notes.txt', '_static/f.php', '_pages/taken.adoc']
    const takesOne = extension({
      discoverFiles: (files) => files.addFile(new SourceFile('_pages/taken.adoc', HydePage)),
    })
    const options = { extensions: [takesOne], config: { sitemap: false }, strict: true }
    const { notices } = await mustBuild(empty([...unread, ...quiet]), options)
    expect(notices.map((note) => note.split(' is not built')[0]).sort()).toEqual(unread.sort())
  })
})

describe('the start of a name', () => {
  test.each([
    '2021-03-04-notes',
    '2021-03-04',
    '2021_3_4_notes',
    '2021-03-notes',
    '04-03-2021-notes',
    '2-0',
    '1_10',
    '2-0-1',
    '1-2-x',
    '2-0-features',
    '2-1-migration',
    '1-2-3-fixes',
  ])('%s is a date or a version, and no order prefix', (name) => expect(splitOrderPrefix(name)).toEqual({ name }))

  test.each([
    ['01-setup', 1, 'setup'],
    ['01-404', 1, '404'],
    ['10-404', 10, '404'],
    ['2-2fa', 2, '2fa'],
    ['1-5-minute-guide', 1, '5-minute-guide'],
    ['01-02-setup', 1, '02-setup'],
    ['1-2.0', 1, '2.0'],
    ['03-2-0', 3, '2-0'],
    ['1-2024-roadmap', 1, '2024-roadmap'],
    ['01-2021-03-04-notes', 1, '2021-03-04-notes'],
    ['2021-notes', 2021, 'notes'],
  ])('%s keeps its prefix', (segment, priority, name) => expect(splitOrderPrefix(segment)).toEqual({ priority, name }))

  test('docs of the same day in two years, and versions, each keep their whole name', async () => {
    const site = await mustBuild(
      {
        ...empty(['_docs/2021-03-04-notes.md', '_docs/2022-03-04-notes.md']),
        '_docs/2-0/index.md': '[a](../3-0/index.md)',
      },
      { config: { docs: { flattenedOutputPaths: false } } },
    )
    expect(keysOf(site.kernel)).toEqual(['docs/2-0/index', 'docs/2021-03-04-notes', 'docs/2022-03-04-notes'])
    expect(keysOf(site.kernel).map((key) => site.page(key).title)).toEqual([
      '2-0',
      '2021-03-04 Notes',
      '2022-03-04 Notes',
    ])
    // A link to a version that is not there must not lead to another one.
    expect(attributes(site.open('docs/2-0/index.html'), '.prose a', 'href')).toEqual(['../3-0/index.md'])
  })

  test.each([
    ['2023-05-06-trip/index', '2023-05-06T00:00:00Z', 'Trip'],
    ['2023-05-06-09-30-trip/index', '2023-05-06T09:30:00Z', 'Trip'],
    ['travel/2023-05-06-trip/day-two', '2023-05-06T00:00:00Z', 'Day Two'],
    ['2020-01-01-old/2023-05-06-trip/index', '2023-05-06T00:00:00Z', 'Trip'],
    ['2023/05/06/trip', '2023-05-06T00:00:00Z', 'Trip'],
    ['2023-05-06', '2023-05-06T00:00:00Z', '2023-05-06'],
    ['2023/trip', undefined, 'Trip'],
  ])('the post %s has the date %s, at the same address', async (name, date, title) => {
    const page = (await boot(empty([`_posts/${name}.md`]))).pages().getPage(`posts/${name}`)
    expect([page.date?.toISOString(), page.title]).toEqual([date, title])
  })

  test("front matter wins over a folder's date, and an impossible one is a warning", async () => {
    const site = await mustBuild({
      '_posts/2023-05-06-a/index.md': withMatter('date: 2020-01-02'),
      '_posts/2023-02-30-b/index.md': '',
    })
    expect(site.page('posts/2023-05-06-a/index').date.year).toBe(2020)
    expect(site.warnings).toMatchObject([{ file: '_posts/2023-02-30-b/index.md' }])
  })
})

describe('Markdown', async () => {
  const { kernel } = await buildSite({})
  const fence = (line) => kernel.markdown.render(`~~~\n${line}\ncode\n~~~`)

  test.each([
    '# filepath is checked below',
    '# filepath handling',
    '// Filepath validation.',
    '# filepath defaults to config.json',
    '# filepath: the file to read',
    '/* filepath must be absolute */',
  ])('%j stays in the code', async (line) => expect(await fence(line)).toBe(`<pre><code>${line}\ncode\n</code></pre>`))

  test.each([
    ['# Filepath x', 'x'],
    ['# filepath Dockerfile', 'Dockerfile'],
    ['# filepath .env', '.env'],
    ['// filepath: artisan', 'artisan'],
    ['// filepath: My Notes/first draft.txt', 'My Notes/first draft.txt'],
    ['// filepath C:\\Program Files\\app', 'C:\\Program Files\\app'],
    ['<!-- filepath: app/User.php (excerpt) -->', 'app/User.php (excerpt)'],
  ])('%j is a label', async (line, label) => expect(await fence(line)).toContain(`<figcaption>${label}</figcaption>`))

  test.each([
    ['<h1 align="center">Big</h1>\n\nText\n\n# Later', 'Big'],
    ['<div align="center">\n  <img src="#a" alt="">\n  <H1>Q &amp; <em>A</em><br>Two</H1>\n</div>', 'Q & A Two'],
    ['<h1 align="center">\n\n**Big** `one`\n\n</h1>', 'Big one'],
    ['<a name="top"></a><h1>Big</h1>', 'Big'],
    ['<h1><img src="#a" alt="Logo"></h1>\n\n# Later', 'Later'],
    ['<!-- <h1>Old</h1> -->\n\n`<h1>Code</h1>`\n\n    <h1>Code</h1>', 'File Name'],
    ['# One<br/>Two', 'One Two'],
  ])('%j has the title %s', async (source, title) => {
    expect((await boot({ '_pages/file-name.md': source })).pages().getPage('file-name').title).toBe(title)
  })

  test('a title in HTML is shown once, and a line break parts words without moving an anchor', async () => {
    const site = await mustBuild({
      '_docs/a.md': '<h1 align="center">Big</h1>\n\nOne<br>Two<b>fold</b>\n\n## A<br>B\n## C',
    })
    const $ = site.open('docs/a.html')
    expect([texts($, 'title'), texts($, 'h1')]).toEqual([['Big - Hyde'], ['Big']])
    expect(site.page('docs/a').description).toBe('One Twofold')
    expect(texts($, 'nav.contents a[href="#ab"]')).toEqual(['A B'])
  })
})

describe('.env', () => {
  test.each(['\t\n', '  \n', 'A=1\n\t\n', '\t# comment\n', 'not a setting\n', 'A=\n', '\t', 'export '])(
    'a setting after %j is read',
    async (before) => {
      const { config } = await boot({ '.env': `${before}SITE_NAME="My site" # note\n` })
      expect(config.name).toBe('My site')
    },
  )

  test.each([
    ['SITE_NAME=C# notes', 1],
    ['SITE_NAME=Team #1', 1],
    ['SITE_NAME="Team #1"', 0],
    ['SITE_NAME=Team # note', 0],
  ])('%s gives %i warnings', async (line, count) => {
    const { warnings } = await boot({ '.env': `\n${line}` })
    expect(warnings).toMatchObject(Array(count).fill({ file: '.env', line: 2 }))
  })

  test.each(['http://localhost', 'http://127.0.0.1:8080/a', 'http://[::1]', 'https://blog.localhost'])(
    '%s left in it is a warning in a build, and none in a preview',
    async (url) => {
      const files = { '.env': `A=1\nSITE_URL=${url}`, 'hyde.config.yml': 'url: https://example.org' }
      const expected = [{ file: '.env', line: 2, message: expect.stringContaining(url) }]
      expect((await mustBuild(files)).warnings).toMatchObject(expected)
      expect((await mustBuild(files, { env: { SITE_URL: url } })).warnings).toMatchObject(expected)
      expect((await mustBuild(files, { env: { SITE_URL: 'https://localhost.example.org' } })).warnings).toEqual([])
      expect((await boot(files)).warnings).toEqual([])
    },
  )

  test('a local address warns in the config too, and is only a note when it is given for one run', async () => {
    const { warnings } = await mustBuild({ 'hyde.config.yml': 'name: A\nurl: http://localhost:3000' })
    expect(warnings).toMatchObject([{ file: 'hyde.config.yml', line: 2 }])
    const { notices } = await mustBuild({}, { env: { SITE_URL: 'http://localhost:3000' }, strict: true })
    expect(notices).toEqual([expect.stringContaining('http://localhost:3000')])
  })
})

describe('the config takes what front matter takes', () => {
  test('quoted booleans and numbers, at any depth and in a file of their own', async () => {
    const { config, warnings } = await boot({
      'hyde.config.yml': [
        'name: "5"\nprettyUrls: "true"\nsitemap: off\nsourceRoot: 2024\nmarkdown: { allowHtml: yes, cache: "false" }',
        'blog: { postsPerPage: "1", tags: "0" }\ndocs: { tableOfContents: { maxHeadingLevel: "3" } }',
      ].join('\n'),
      'config/rss.yml': 'limit: "20"\ntitle: 1.10',
    })
    expect(config).toMatchObject({
      name: '5',
      prettyUrls: true,
      sitemap: { enabled: false },
      sourceRoot: '2024',
      markdown: { allowHtml: true, cache: false },
      blog: { postsPerPage: 1, tags: false },
      docs: { tableOfContents: { maxHeadingLevel: 3 } },
      rss: { limit: 20, title: '1.10' },
    })
    expect(warnings).toEqual([])
  })

  test("in an extension's section, whatever its schema library", async () => {
    const schema = z.object({ sizes: z.array(z.number()), on: z.boolean(), label: z.string() })
    const register = (kernel) => kernel.addConfigSection('shop', schema)
    const files = { 'hyde.config.json': '{ "shop": { "sizes": ["1.5", 2], "on": "no", "label": "true" } }' }
    const { kernel } = await mustBuild(files, { extensions: [extension({ register })] })
    expect(kernel.config.shop).toEqual({ sizes: [1.5, 2], on: false, label: 'true' })
  })

  test.each(['prettyUrls: maybe', 'prettyUrls: "2"', 'blog: { postsPerPage: "ten" }', 'blog: { postsPerPage: "0" }'])(
    '%s is still an error',
    async (line) =>
      expect(await failed({ 'hyde.config.yml': line })).toMatchObject({ file: 'hyde.config.yml', line: 1 }),
  )
})

test('each dead link is reported at its own line', async () => {
  const source = '[x](a/missing.md)\n\n[y](missing.md)\n\n[z](missing.md) and [again](missing.md)\n\n[w](./missing.md)'
  const view = `<a href="{{ Hyde.relativeLink('a/gone.html') }}">x</a>\n<a href="{{ Hyde.relativeLink('gone.html') }}">y</a>`
  const { warnings, errors } = await buildSite(
    { '_pages/index.md': source, '_pages/view.edge': view },
    { strict: true },
  )
  const dead = [...warnings, ...errors].filter(({ message }) => message.startsWith('Dead'))
  expect(dead.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    ...[1, 3, 5, 7].map((line) => `_pages/index.md:${line}`),
    ...[1, 2].map((line) => `_pages/view.edge:${line}`),
  ])
})
