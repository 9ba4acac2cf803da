import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { listen } from '../../../test/support/static-host.ts'

async function validate(files, flags = []) {
  const site = temporarySite(files)
  const { code, stdout, stderr } = await hyde(site.root, ['validate', '--json', ...flags])
  if (stdout === '') throw new Error(stderr)
  return { code, dead: JSON.parse(stdout), site }
}

const brokenSite = {
  '_docs/01-setup.md': '# Setup\n\n## Install it',
  '_media/logo.svg': '<svg/>',
  '_pages/index.md': [
    '---',
    'title: The word setpu.md is no link',
    '---',
    '[page](/docs/setpu)',
    '[source](../_docs/setpu.md)',
    '[anchor](/_docs/01-setup.md#instal-it)',
    '![image](/media/lgoo.svg)',
    '[here](#nowhere)',
  ].join('\n'),
}

test('each dead link, anchor and image comes with its file, its line and the nearest match', async () => {
  const { code, dead, site } = await validate(brokenSite)
  expect(dead.map(({ kind, target, file, line, nearest }) => [kind, target, `${file}:${line}`, nearest])).toEqual([
    ['link', '/docs/setpu', '_pages/index.md:4', '/docs/setup.html'],
    ['link', '/_docs/setpu.md', '_pages/index.md:5', '/docs/setup.html'],
    ['anchor', '/docs/setup.html#instal-it', '_pages/index.md:6', '/docs/setup.html#install-it'],
    ['image', '/media/lgoo.svg', '_pages/index.md:7', '/media/logo.svg'],
    ['anchor', '/index.html#nowhere', '_pages/index.md:8', null],
  ])
  expect(code).toBe(1)
  expect(existsSync(join(site.root, '_site'))).toBe(false)
})

test('without --json the faults are errors, and build --strict refuses to write them', async () => {
  const site = temporarySite(brokenSite)
  for (const args of [['validate'], ['build', '--strict']]) {
    const { code, stderr } = await hyde(site.root, args)
    expect(stderr).toContain('_pages/index.md:7: Dead image: /media/lgoo.svg\n  hint: Did you mean "/media/logo.svg"?')
    expect(stderr).toContain('_pages/index.md:5: Dead link: ../_docs/setpu.md\n')
    expect(stderr).toContain('5 errors.')
    expect(code).toBe(1)
  }
  expect(existsSync(join(site.root, '_site'))).toBe(false)
  expect((await hyde(site.root, ['build'])).code).toBe(0)
})

test.each([[[]], [['--pretty-urls']]])(
  'links that a host would answer are sound, under a sub-path, with %j',
  async (flags) => {
    const { code, dead } = await validate(
      {
        'hyde.config.yml': 'url: https://example.org/my%20proj/',
        '_pages/c#.md': '## 中文\n\nText[^1] [^ü]\n\n[^1]: Note\n[^ü]: Note',
        '_pages/100%.md': '<a name="old"></a>',
        '_pages/guide/index.md':
          '[a](../c%23.md#中文) [b](/100%25#old) [c](#top) [d](#) [e](/media/a.pdf#page=2) [f](./?q=1)',
        '_pages/raw.html': `<a href="guide">a</a><a href='guide/#:~:text=x'>b</a><a href=/my%20proj/>c</a>
        <a href="https://example.org/other-site">d</a><a href="mailto:a@example.org">e</a>
        <!-- <a href="gone"> --><script>"<a href='gone'>"</script><img src="data:image/gif;base64,AA">`,
        '_pages/deep/based.html': '<base href="../"><a href="raw.html">a</a>',
        '_posts/2024-01-01-a.md': '---\ntags: [C++, 中文]\nauthor: A B\n---\n`[code](gone)`',
        '_media/a.pdf': '%PDF',
      },
      flags,
    )
    expect(dead).toEqual([])
    expect(code).toBe(0)
  },
)

test("the site's own absolute URLs, source sets and paths that leave the sub-path are checked", async () => {
  const { dead } = await validate({
    'hyde.config.yml': 'url: https://example.org/proj',
    '_pages/about.md': '[a](https://example.org/proj/gone.html) [b](https://elsewhere.example/gone)',
    '_pages/raw.html': '<a href="/about.html">a</a>\n<img srcset="a.png 1x, b.png 2x">\n<a href="About.html">b</a>',
  })
  expect(dead.map(({ target, line, nearest }) => [target, line, nearest])).toEqual([
    ['/gone.html', 1, null],
    ['/about.html', 1, '/proj/about.html'],
    ['/a.png', 2, null],
    ['/b.png', 2, null],
    ['/About.html', 3, '/about.html'],
  ])
})

test('a dead link in a layout is reported once, with its pages', async () => {
  const { dead } = await validate({ 'hyde.config.yml': 'footer: "[Imprint](/imprint)"', '_pages/a.md': 'The imprint.' })
  expect(dead).toEqual([
    {
      kind: 'link',
      link: 'imprint',
      target: '/imprint',
      file: null,
      line: null,
      nearest: null,
      pages: ['a.html', 'index.html', '404.html'],
    },
  ])
})

test('a link to a draft is dead unless drafts are included', async () => {
  const files = { '_posts/wip.md': '---\ndraft: true\n---', '_pages/a.md': '[wip](/posts/wip)' }
  expect((await validate(files)).dead).toMatchObject([{ target: '/posts/wip' }])
  expect((await validate(files, ['--drafts'])).dead).toEqual([])
})

test('routes and generated files of extensions count, and validate.ignore lets other links pass', async () => {
  const { dead } = await validate({
    'hyde.config.ts': `import { HydeExtension, InMemoryPage } from '@hyde/core'
      class Extra extends HydeExtension {
        register(kernel) { kernel.addOutputGenerator({ directory: 'made', generate: () => [{ path: 'a.txt', contents: '' }] }) }
        discoverPages(pages) { pages.addPage(InMemoryPage.make({ identifier: 'extra', contents: '<p id="x">' })) }
      }
      export default { extensions: [Extra], validate: { ignore: ['/api/*', 'extra.html#/*'] } }`,
    '_pages/a.md': '[a](/extra#x) [b](/made/a.txt) [c](/made/b.txt) [d](/api/v1) [e](/extra#/app/route)',
  })
  expect(dead.map(({ target }) => target)).toEqual(['/made/b.txt'])
})

test('no request is made, not even to the site itself', async () => {
  let requests = 0
  const server = await listen((_, response) => response.end(String(++requests)))
  const { dead } = await validate({
    'hyde.config.yml': `url: ${server.origin}/site`,
    '_pages/a.md': `[a](${server.origin}/site/gone) ![b](${server.origin}/b.png)`,
  }).finally(server.close)
  expect(dead.map(({ target }) => target)).toEqual(['/gone'])
  expect(requests).toBe(0)
})

test('a dead link has the line of the link itself, not that of code or of a link that ends alike', async () => {
  const { dead } = await validate({
    '_pages/a.md': '`[x](missing.md)`\n\n[x](a/missing.md)\n\n[y](missing.md)\n\n<p>\n<img src="gone.png"></p>',
    '_pages/b.edge': `<!-- <a href="lost"> -->\n<a href="{{ Hyde.relativeLink('lost') }}">`,
    '_posts/c.md': '---\ntitle: C\nimage: cover.png\n---',
  })
  expect(dead.filter(({ line }) => line).map(({ target, file, line }) => `${file}:${line} ${target}`)).toEqual([
    '_pages/a.md:3 /a/missing.md',
    '_pages/a.md:5 /missing.md',
    '_pages/a.md:8 /gone.png',
    '_pages/b.edge:2 /lost',
    '_posts/c.md:3 /media/cover.png',
  ])
})

test.each(['urls: { style: directory }', 'prettyUrls: true'])(
  'a dead anchor within a page has its line under %s',
  async (config) => {
    const { dead } = await validate({ 'hyde.config.yml': config, '_pages/a.md': '# A\n\n[Up](#gone)' })
    expect(dead).toMatchObject([{ kind: 'anchor', link: '#gone', file: '_pages/a.md', line: 3 }])
  },
)
