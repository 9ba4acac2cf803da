import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { HydeExtension, MarkdownPost } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, REPOSITORY, temporarySite } from '../../../test/support/run.ts'
import { link, onlyError, succeeded } from './kernel-support/sites.ts'

const CORE = join(REPOSITORY, 'packages/core')
const PACKAGES = ['navigation', 'highlight', 'redirects', 'search']

const replacing = (name) =>
  class Replacement extends HydeExtension {
    static replaces = name
  }

/** Copies the blog's source and views out of the core, into a package that can import only `@hyde/core`. */
function installCopyOfBlog(site) {
  const folder = 'node_modules/my-blog'
  const compilerOptions = { target: 'ES2022', module: 'ESNext', rewriteRelativeImportExtensions: true }
  for (const name of readdirSync(join(CORE, 'src/built-in/blog'))) {
    const source = readFileSync(join(CORE, 'src/built-in/blog', name), 'utf8').replaceAll('../../api.ts', '@hyde/core')
    site.write({ [`${folder}/dist/${name.replace(/ts$/, 'js')}`]: ts.transpile(source, compilerOptions) })
  }
  cpSync(join(CORE, 'views/blog'), join(site.root, folder, 'views/blog'), { recursive: true })
  link(site, `${folder}/node_modules/valibot`, join(CORE, 'node_modules/valibot'))
  const manifest = JSON.parse(readFileSync(join(site.root, 'package.json'), 'utf8'))
  site.write({
    'package.json': JSON.stringify({ ...manifest, dependencies: { ...manifest.dependencies, 'my-blog': '*' } }),
    [`${folder}/package.json`]: JSON.stringify({ name: 'my-blog', type: 'module', hyde: { extensions: ['main.js'] } }),
    [`${folder}/main.js`]: `import { BlogExtension } from './dist/index.js'
      export default class MyBlog extends BlogExtension { static replaces = 'BlogExtension' }`,
  })
}

test('the blog, copied out of the core and installed in its place, gives the same site', async () => {
  const site = temporarySite({
    '_posts/2020-01-02-dated-by-name.md': '---\ntags: [css, C++]\nauthor: ada\n---\nText with a note.[^1]\n\n[^1]: It.',
    'hyde.config.yml': `url: https://example.org/site
authors: { ada: { name: Ada, bio: Writes. }, hyde: The Hyde project }
blog: { postsPerPage: 2 }
redirects: { '/:year/:month/:slug': 'posts/:slug' }`,
  })
  for (const folder of ['_posts', '_media'])
    cpSync(join(REPOSITORY, 'examples/blog', folder), join(site.root, folder), { recursive: true })
  site.write({ '_pages/about.md': '# About' })
  linkPackages(site, PACKAGES)
  const builtIn = await succeeded(site.build({ cache: false }))
  const expected = [
    'posts/page/2.html',
    'tags/css.html',
    'authors/ada.html',
    'feed.xml',
    '2020/01/dated-by-name/index.html',
  ]
  expect(Object.keys(builtIn.outputs)).toEqual(expect.arrayContaining(expected))

  installCopyOfBlog(site)
  const copied = await succeeded(site.build({ cache: false }))
  expect(copied.outputs).toEqual(builtIn.outputs)
  expect(copied.warnings).toEqual(builtIn.warnings)

  const { kernel } = copied
  expect([kernel.hasExtension('my-blog'), kernel.hasExtension('BlogExtension')]).toEqual([true, false])
  expect(kernel.pages().getPages(MarkdownPost).count()).toBe(0)
  expect((await hyde(site.root, ['make:post', 'Second'])).stdout).toBe('Created _posts/second.md\n')
})

describe('an extension that replaces a built-in one with nothing', () => {
  const FILES = {
    '_pages/about.md': '# About',
    '_posts/2025-03-01-hello.md': 'Hello.',
    '_docs/setup.md': '# Setup',
    '_media/logo.svg': '<svg/>',
    '_static/CNAME': 'example.org',
  }
  const build = (...extensions) => buildSite(FILES, { config: { url: 'https://example.org', extensions } })

  test.each([
    ['AssetsExtension', ['CNAME', 'media/logo.svg']],
    ['BlogExtension', ['feed.xml', 'posts.html', 'posts/hello.html']],
    ['DocsExtension', ['docs/setup.html']],
    ['FeedExtension', ['feed.xml']],
    ['SitemapExtension', ['robots.txt', 'sitemap.xml']],
    ['MetadataExtension', []],
  ])('in place of %s takes away just its files', async (name, gone) => {
    const [all, fewer] = [await succeeded(build()), await succeeded(build(replacing(name)))]
    expect(
      Object.keys(all.outputs)
        .filter((path) => !(path in fewer.outputs))
        .toSorted(),
    ).toEqual(gone)
    expect(fewer.outputs['about.html'].includes('og:title')).toBe(name !== 'MetadataExtension')
    expect(fewer.warnings).toEqual([])
  })

  test('leaves an engine that publishes nothing, once all are gone', async () => {
    const names = (await build()).kernel.getExtensions().map((extension) => extension.constructor.name)
    expect(names).toHaveLength(9)
    expect((await succeeded(build(...names.map(replacing)))).outputs).toEqual({})
  })

  test('runs at its position', async () => {
    const positionOf = ({ kernel }, name) => kernel.getExtensions().findIndex((one) => one.constructor.name === name)
    expect(positionOf(await build(replacing('BlogExtension')), 'Replacement')).toBe(
      positionOf(await build(), 'BlogExtension'),
    )
  })

  test('is an error once that one has registered', async () => {
    const error = await onlyError(buildSite(FILES, { extensions: [replacing('BlogExtension')] }))
    expect(error.message).toBe('It is too late for Replacement to replace BlogExtension, which has registered.')
  })

  test('is an error if another one does so too', async () => {
    const error = await onlyError(build(replacing('BlogExtension'), replacing('BlogExtension')))
    expect(error.message).toBe('Both Replacement and Replacement replace BlogExtension.')
  })

  test('gets a warning for a mistyped name, but none for an extension that the site does not have', async () => {
    expect((await succeeded(build(replacing('CommentsWithWebmentions')))).warnings).toEqual([])
    const { warnings } = await succeeded(build(replacing('BlogExtensoin')))
    expect(warnings).toMatchObject([
      { message: 'There is no BlogExtensoin for Replacement to replace.', hint: 'Did you mean "BlogExtension"?' },
    ])
  })
})
