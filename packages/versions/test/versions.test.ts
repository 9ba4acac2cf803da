import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildSite } from '@hyde/core/testing'
import * as entry from '@hyde/versions'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { elementsIn, imagesIn, linksIn, pagesOf } from '../../../test/support/html.ts'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, temporarySite } from '../../../test/support/run.ts'

function siteWith(files, packages = []) {
  const site = temporarySite({ 'hyde.config.yaml': 'versions: { current: 3.x }', ...files })
  linkPackages(site, ['versions', ...packages])
  /** Strict, so that any dead link or warning fails the test. */
  const outputs = async (config = {}) => {
    const result = await site.build({ strict: true, reusePages: true, config })
    expect(result.errors.map(({ file, message }) => `${file}: ${message}`)).toEqual([])
    return result.outputs
  }
  return { ...site, outputs }
}
const choicesIn = (html) => elementsIn(html, 'a', 'version-switcher').map(({ text }) => text)
const bannerOf = (html) =>
  elementsIn(html, 'p')
    .find((p) => p.class?.includes('version-banner'))
    ?.text.replace('\n', ' ')

test('the package exports the extension', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

test('installed but not set up, it changes no byte, and says why _versions is not published', async () => {
  const files = { '_docs/a.md': '# A', '_versions/1.x/a.md': '# Old' }
  const { outputs, notices } = await buildSite(files, { extensions: [entry.default] })

  expect(outputs).toEqual((await buildSite(files)).outputs)
  expect(notices).toContain('_versions is not published until the config has versions.current.')
})

test('each page shows its own version and links within it, and 2-0 is no order prefix', async () => {
  const text = '# A\n\n[1](b.md) [2](/docs/b) [3](/_docs/02-b.md) [4](b.html) [5](../_pages/about.md) [6](/about)'
  const folders = {
    _docs: 'docs',
    '_versions/1.1': 'docs/1.1',
    '_versions/1.10': 'docs/1.10',
    '_versions/2-0': 'docs/2-0',
  }
  const files = Object.keys(folders).flatMap((folder) => [
    [`${folder}/01-a.md`, text],
    [`${folder}/02-b.md`, '# B'],
  ])
  const outputs = await siteWith({ ...Object.fromEntries(files), '_pages/about.md': '' }, ['navigation']).outputs()

  for (const [source, folder] of Object.entries(folders)) {
    const page = `${folder}/a.html`
    expect(linksIn(outputs, page)).toEqual([...Array(4).fill(`${folder}/b.html`), 'about.html', 'about.html'])
    expect(linksIn(outputs, page, 'sidebar')).toEqual([page, `${folder}/b.html`])
    expect(linksIn(outputs, page, 'previous-next')).toEqual([`${folder}/b.html`])
    expect(linksIn(outputs, page, 'main-menu')).toEqual(['index.html', page, 'about.html'])
    expect(elementsIn(outputs[page], 'summary', 'site-header').at(-1).text).toBe(source.split('/')[1] ?? '3.x')
    expect(linksIn(outputs, page, 'version-switcher')).toEqual([
      'docs/a.html',
      'docs/2-0/a.html',
      'docs/1.10/a.html',
      'docs/1.1/a.html',
    ])
  }
  expect(outputs['about.html']).not.toContain('version-switcher')
})

describe('an old page', () => {
  const files = {
    '_docs/index.md': '',
    '_docs/a.md': '',
    '_docs/new.md': '[x](/docs/2.x/gone)',
    '_versions/2.x/a.md': '[x](/docs/gone) [y](/docs/new) [z](../../_docs/a.md)',
    '_versions/2.x/gone.md': '',
  }
  const config = { url: 'https://example.org', docs: { sourceFileLocationBase: 'https://git.example/edit/main/_docs' } }

  test('says that it is old, leads to the current one, and is kept from search engines', async () => {
    const outputs = await siteWith(files, ['llms']).outputs(config)

    expect(bannerOf(outputs['docs/2.x/a.html'])).toBe(
      'This page is for version 2.x, which is an old one. Go to version 3.x.',
    )
    expect(['a', 'gone'].flatMap((name) => linksIn(outputs, `docs/2.x/${name}.html`, 'version-banner'))).toEqual([
      'docs/a.html',
      'docs/index.html',
    ])
    expect(['docs/a.html', 'docs/2.x/a.html'].map((page) => outputs[page].includes('content="noindex"'))).toEqual([
      false,
      true,
    ])
    expect(bannerOf(outputs['docs/a.html'])).toBeUndefined()
    expect(outputs['sitemap.xml'] + outputs['llms.txt']).not.toContain('2.x')
    expect(outputs['docs/2.x/llms.txt'].match(/(?<=\(https:\/\/example.org\/)[^)]+/g)).toEqual([
      'docs/2.x/a.html.md',
      'docs/2.x/gone.html',
    ])
    expect(linksIn(outputs, 'docs/2.x/a.html', 'edit-link')).toEqual([
      'https://git.example/edit/main/_versions/2.x/a.md',
    ])
  })

  test('can be indexed', async () => {
    const outputs = await siteWith(files).outputs({ ...config, versions: { noindex: false } })

    expect(outputs['sitemap.xml']).toContain('docs/2.x/a.html')
    expect(outputs['docs/2.x/a.html']).not.toContain('noindex')
  })

  test('links to pages that only one version has, and the switcher leads to a page that exists', async () => {
    const outputs = await siteWith(files).outputs()

    expect(linksIn(outputs, 'docs/2.x/a.html')).toEqual(['docs/2.x/gone.html', 'docs/new.html', 'docs/a.html'])
    expect(linksIn(outputs, 'docs/new.html')).toEqual(['docs/2.x/gone.html'])
    expect(linksIn(outputs, 'docs/new.html', 'version-switcher')).toEqual(['docs/new.html', 'docs/2.x/a.html'])
  })
})

test('versions sort as people expect, whatever their mix', async () => {
  const ordered = [
    'next',
    '10.0',
    'v3.1',
    '2.x',
    '2.0.1',
    '2.0',
    '2.0-rc.10',
    '2.0-rc.2',
    '2.0-beta',
    '1.10',
    '1.9',
    'legacy',
  ]
  const mixes = [ordered, ...fc.sample(fc.subarray(ordered, { minLength: 3 }), { seed: 16, numRuns: 3 })]
  for (const names of mixes) {
    const files = Object.fromEntries([['_docs/a.md', ''], ...names.map((name) => [`_versions/${name}/a.md`, ''])])
    const { outputs } = await buildSite(files, {
      extensions: [entry.default],
      config: { versions: { current: '3.0' } },
    })
    const ahead = names.filter((name) => ordered.indexOf(name) < 3)

    expect(choicesIn(outputs['docs/a.html'])).toEqual([...ahead, '3.0 (latest)', ...names.slice(ahead.length)])
    for (const name of names)
      expect(bannerOf(outputs[`docs/${name}/a.html`]).includes('not released')).toBe(ahead.includes(name))
  }
})

test('a label in YAML stays as it was typed', async () => {
  const site = siteWith({
    'hyde.config.yaml': 'versions:\n  current: 1.10',
    '_docs/a.md': '',
    '_versions/1.9/a.md': '',
  })

  expect(choicesIn((await site.outputs())['docs/a.html'])).toEqual(['1.10 (latest)', '1.9'])
})

test.each([
  [{ urls: { style: 'directory' } }, ['docs/2.x/b/index.html', 'docs/2.x/index.html']],
  [{ docs: { flattenedOutputPaths: false } }, ['docs/2.x/a/b.html', 'docs/2.x/index.html']],
  [{ outputDirectories: { DocumentationPage: '' } }, ['2.x/b.html', '2.x/index.html']],
  [{ outputDirectories: { DocumentationPage: 'a/manual' } }, ['a/manual/2.x/b.html', 'a/manual/2.x/index.html']],
  [
    { urls: { patterns: { DocumentationPage: '/guide/:path/' } } },
    ['2.x/guide/a/b/index.html', '2.x/guide/index.html'],
  ],
])('with %j, a version is at %j', async (config, expected) => {
  const files = ['_docs', '_versions/2.x'].flatMap((folder) => [
    [`${folder}/index.md`, '[b](a/b.md)'],
    [`${folder}/a/b.md`, '[home](../index.md)'],
  ])
  const outputs = await siteWith(Object.fromEntries(files), ['navigation']).outputs(config)

  expect(pagesOf(outputs).filter((path) => path.includes('2.x'))).toEqual(expected)
  expect(linksIn(outputs, expected[1])[0]).toContain('2.x/')
})

test('with languages, an old version falls back within itself, and both switchers keep the other choice', async () => {
  const files = {
    '_docs/a.md': '# New',
    '_docs/fr/a.md': '# Neuf',
    '_docs/b.md': '',
    '_versions/2.x/a.md': '# Old',
    '_versions/2.x/b.md': '',
    '_versions/2.x/fr/b.md': '[a](a.md) [c](/about) ![](i.svg)',
    '_versions/2.x/i.svg': '',
    '_pages/about.fr.md': '',
  }
  const outputs = await siteWith(files, ['i18n', 'navigation']).outputs({ i18n: { languages: ['en', 'fr'] } })
  const page = 'fr/docs/2.x/b.html'

  expect(outputs['fr/docs/2.x/a.html']).toMatch(/ancienne version 2\.x.*pas encore été traduite.*>Old</s)
  expect([...linksIn(outputs, page), ...imagesIn(outputs, page)]).toEqual([
    'fr/docs/2.x/a.html',
    'fr/about.html',
    'docs/2.x/i.svg',
  ])
  expect(linksIn(outputs, page, 'version-switcher')).toEqual(['fr/docs/b.html', page])
  expect(linksIn(outputs, page, 'language-switcher')).toEqual(['docs/2.x/b.html', page])
  expect(linksIn(outputs, page, 'main-menu')).toEqual(['fr/index.html', 'fr/docs/2.x/a.html', 'fr/about.html'])
  expect(outputs[page]).not.toContain('<link rel="alternate" hreflang')
})

test.each([
  ['_docs/v2.md', /same name as _docs\/v2\.md/],
  ['_docs/guide/01-V2.md', /same name as _docs\/guide\/01-V2\.md/],
  ['_docs/v2/a.md', /same name as the folder of _docs\/v2\/a\.md/],
])('a version named like %s is an error', async (path, message) => {
  const { errors } = await siteWith({ [path]: '', '_versions/v2/b.md': '' }).build()

  expect(errors).toMatchObject([
    { file: '_versions/v2', message: expect.stringMatching(message), hint: expect.stringContaining('rename') },
  ])
})

describe('versions:cut', () => {
  const files = {
    '_docs/index.md': '---\nhero: { title: T, image: hero.svg }\naliases: [/old]\n---',
    '_docs/guide/a.md': [
      '![](own.svg) ![](/_media/a.svg) ![](/media/a.svg) ![](../../_media/a.svg) ![](/img/b.svg) ![](/_docs/guide/own.svg)',
      '<<< ../../src/code.ts',
      '<<< @/src/code.ts',
      '<!--@include: @/_part.md-->',
      '<!--@include: ../../README.md-->',
    ].join('\n\n'),
    '_docs/guide/own.svg': 'then',
    '_docs/_part.md': 'Part then\n\n<<< ../src/other.ts',
    '_docs/.DS_Store': '',
    '_media/a.svg': 'then',
    '_media/hero.svg': 'then',
    '_media/unused.svg': 'then',
    '_static/img/b.svg': 'then',
    'src/code.ts': 'code then',
    'src/other.ts': 'other then',
    'README.md': 'Readme then',
  }
  const filesIn = (site, folder) =>
    readdirSync(join(site.root, folder), { recursive: true })
      .filter((path) => /\.\w+$/.test(path))
      .sort()

  test('copies the docs and what they use, so that the version outlives changes to both', async () => {
    const site = siteWith(files, ['blocks', 'redirects'])
    const { code, stdout } = await hyde(site.root, ['versions:cut', '3.x'])
    const shared = ['README.md', '_media/a.svg', '_media/hero.svg', '_static/img/b.svg', 'src/code.ts', 'src/other.ts']

    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/^Copied 4 files from _docs to _versions\/3\.x, and 6 that.*\nNow set versions\.current/),
    ])
    expect(filesIn(site, '_versions/3.x')).toEqual([
      '_part.md',
      ...shared.map((path) => `_project/${path}`),
      'guide/a.md',
      'guide/own.svg',
      'index.md',
    ])

    const check = async () => {
      const outputs = await site.outputs({ versions: { current: '4.x' } })
      const images = ['docs/3.x/a.html', 'docs/3.x/index.html'].flatMap((page) => imagesIn(outputs, page))
      expect(images.map((path) => outputs[path])).toEqual(Array(7).fill('then'))
      expect(new Set(images)).toEqual(
        new Set(['guide/own.svg', 'media/a.svg', 'img/b.svg', 'media/hero.svg'].map((path) => `docs/3.x/${path}`)),
      )
      expect(outputs['docs/3.x/a.html']).toMatch(/code then.*code then.*Part then.*other then.*Readme then/s)
      expect(pagesOf(outputs).filter((path) => path.includes('3.x'))).toEqual([
        'docs/3.x/a.html',
        'docs/3.x/index.html',
      ])
      return outputs
    }
    site.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace('then', 'now')])))
    expect((await check())['docs/a.html']).toMatch(/code now.*Part now.*Readme now/s)
    site.remove('_docs', '_media', '_static', 'src', 'README.md')
    await check()
  })

  test.each([
    ['2.X', /"2\.x" is already there, and is never overwritten/],
    ['../x', /cannot be the name of a version/],
    ['guide', /same name as the folder of _docs\/guide\/a\.md/],
  ])('refuses %s, and writes nothing', async (name, message) => {
    const site = siteWith({ '_docs/guide/a.md': 'New', '_versions/2.x/a.md': 'Old' })

    expect(await hyde(site.root, ['versions:cut', name])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    })
    expect(readdirSync(join(site.root, '_versions'), { recursive: true })).toEqual(['2.x', '2.x/a.md'])
  })

  test('publishes no file that the current docs may only include, and leaves a linked web page with its files', async () => {
    const files = {
      '_docs/a.md': '<<< @/src/a.txt\n\n[a](../src/a.txt) [b](/demo/index.html)',
      'src/a.txt': 'Secret',
      '_static/demo/index.html': '<script src="a.js"></script>',
      '_static/demo/a.js': '',
    }
    const site = siteWith(files, ['blocks'])
    await hyde(site.root, ['versions:cut', '1'])
    const { outputs, warnings } = await site.build()

    expect(Object.keys(outputs).filter((path) => path.startsWith('docs/1/'))).toEqual(['docs/1/a.html'])
    expect(warnings.map(({ file }) => file)).toEqual(['_docs/a.md', '_versions/1/a.md'])
    expect(linksIn(outputs, 'docs/1/a.html')[1]).toBe('demo/index.html')
  })

  test('keeps an include that leads out of the docs and back, and lets a new page take an old redirect', async () => {
    const files = {
      '_docs/a.md': '---\nredirectFrom: /docs/b.html\n---\n<!--@include: ../README.md-->',
      'README.md': '<!--@include: ./_docs/_q.md-->',
      '_docs/_q.md': 'Then',
    }
    const site = siteWith(files, ['blocks', 'redirects'])
    await hyde(site.root, ['versions:cut', '1'])
    site.write({ '_docs/a.md': '', '_docs/b.md': '# New', '_docs/_q.md': 'Now' })
    const outputs = await site.outputs()

    expect([outputs['docs/1/a.html'], outputs['docs/b.html']]).toEqual([
      expect.stringContaining('<p>Then'),
      expect.stringContaining('>New<'),
    ])
  })

  test('leaves nothing behind if a page fails', async () => {
    const site = siteWith({ '_docs/a.md': '<<< ./missing.ts' }, ['blocks'])

    expect(await hyde(site.root, ['versions:cut', '1.0'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('_docs/a.md'),
    })
    expect(existsSync(join(site.root, '_versions'))).toBe(false)
  })
})
