import { HydeExtension, InMemoryPage, Route } from '@hyde/core'
import { RedirectPage } from '@hyde/redirects'
import { describe, expect, test } from 'vitest'
import { build, messages, project, refreshes } from './site.ts'

const SITE = {
  '_pages/new.md': '# New & improved',
  '_docs/index.md': '# Docs',
  '_posts/2024-03-01-hello.md': '---\ncategory: Road Trips\nid: 7\n---\n# Hello',
  '_media/logo.svg': '<svg/>',
  '_static/terms.pdf': 'PDF',
}

describe('a redirect page', () => {
  test('lies where a host looks for the old URL', async () => {
    const paths = [
      '/a',
      '/b/',
      'c',
      '/d.html',
      '/e/index.html',
      '/f/g',
      '/h.php',
      '/i.htm',
      '/v1.2',
      '/my%20page',
      '/c%23',
      '/100%',
    ]
    const site = await build({ redirects: Object.fromEntries(paths.map((path) => [path, '/new'])) }, SITE)
    expect(refreshes(site)).toEqual({
      'a/index.html': '../new.html',
      'b/index.html': '../new.html',
      'c/index.html': '../new.html',
      'd.html': 'new.html',
      'e/index.html': '../new.html',
      'f/g/index.html': '../../new.html',
      'h.php/index.html': '../new.html',
      'i.htm': 'new.html',
      'v1.2/index.html': '../new.html',
      'my page/index.html': '../new.html',
      'c#/index.html': '../new.html',
      '100%/index.html': '../new.html',
    })
    expect(site.warnings).toEqual([])
    expect(site.kernel.pages().getPages(RedirectPage).count()).toBe(paths.length)
    expect(site.outputs['d.html']).toContain('<link rel="canonical" href="new.html">')
  })

  test('has a title, a visible link and an absolute canonical link, and is listed nowhere', async () => {
    const config = { url: 'https://example.org/proj/', prettyUrls: true, redirects: { '/gone': '/new#part' } }
    const { outputs, kernel } = await build(config, SITE)
    const html = outputs['gone/index.html']
    expect(html).toContain('<title>Redirecting to New &amp; improved</title>')
    expect(html).toContain('Redirecting to <a href="../new#part">New &amp; improved</a>')
    expect(html).toContain('<link rel="canonical" href="https://example.org/proj/new">')
    for (const file of ['sitemap.xml', 'feed.xml', 'index.html']) expect(outputs[file]).not.toContain('gone')
    const page = kernel.pages().getPage('gone/index')
    expect([page.navigation.hidden, page.matter.search]).toEqual([true, false])
  })

  test('can be translated, or replaced by a view of the site', async () => {
    const config = {
      redirects: { '/a': { to: '/new', status: 302 } },
      translations: { redirectingTo: '{target}へ移動' },
    }
    expect((await build(config, SITE)).outputs['a/index.html']).toContain('improved</a>へ移動')
    const view = {
      'resources/views/vendor/redirects/redirect.edge': '{{ status }} {{ link }} {{ canonical }} {{ label }}',
    }
    expect((await build(config, { ...SITE, ...view })).outputs['a/index.html']).toBe(
      '302 ../new.html ../new.html New &amp; improved',
    )
  })

  test('takes the place of the default home page and of a listing', async () => {
    const site = await build({ redirects: { '/': '/docs', '/posts': '/new' } }, SITE)
    expect(refreshes(site)).toEqual({ 'index.html': 'docs/index.html', 'posts/index.html': '../new.html' })
    expect(site.outputs['posts.html']).toBeUndefined()
  })

  test('goes when its entry does', async () => {
    const site = project({ redirects: { '/a/b': '/new' } }, SITE)
    await site.build()
    site.remove('hyde.config.json')
    expect((await site.build()).removed).toEqual(['a/b/index.html'])
  })

  test.each([
    ['ts', "export default { '/a': '/new' }"],
    ['js', "export default { '/a': { to: '/new' } }"],
    ['json', '{ "/a": "/new" }'],
    ['yml', '/a:\n  to: /new\n  status: "308"'],
  ])('can come from config/redirects.%s', async (ending, text) => {
    const site = await build(undefined, { ...SITE, [`config/redirects.${ending}`]: text })
    expect(refreshes(site)).toEqual({ 'a/index.html': '../new.html' })
  })
})

describe('a target', () => {
  const TARGETS = [
    ['/docs', 'docs/index.html', 'docs/'],
    ['docs/', 'docs/index.html', 'docs/'],
    ['/docs/index.html', 'docs/index.html', 'docs/'],
    ['docs/index', 'docs/index.html', 'docs/'],
    ['/proj/docs', 'docs/index.html', 'docs/'],
    ['https://example.org/proj/new', 'new.html', 'new'],
    ['/', 'index.html', './'],
    ['/posts', 'posts.html', 'posts'],
    ['/media/logo.svg', 'media/logo.svg', 'media/logo.svg'],
    ['/terms.pdf', 'terms.pdf', 'terms.pdf'],
    ['/feed.xml', 'feed.xml', 'feed.xml'],
    ['c#', 'c%23.html', 'c%23'],
    ['/c%23?a=b c#x"y', 'c%23.html?a=b%20c#x%22y', 'c%23?a=b%20c#x%22y'],
    ['https://other.example/a.html?b=1&c=2#d', 'https://other.example/a.html?b=1&c=2#d'],
    ['//other.example', 'https://other.example/'],
    ["https://bücher.example/it's\nhere", 'https://xn--bcher-kva.example/it%27s%0Ahere'],
  ]

  test.each([false, true])('is found however it is spelled (prettyUrls: %s)', async (prettyUrls) => {
    const redirects = Object.fromEntries(TARGETS.map(([to], index) => [`/r${index}.html`, to]))
    const site = await build(
      { url: 'https://example.org/proj', prettyUrls, redirects },
      { ...SITE, '_pages/c#.md': '' },
    )
    expect(Object.values(refreshes(site))).toEqual(
      TARGETS.map(([, plain, pretty = plain]) => (prettyUrls ? pretty : plain)),
    )
    expect(site.warnings).toEqual([])
  })
})

describe('front matter', () => {
  test("names old paths in Hyde's, Jekyll's and Hugo's way", async () => {
    const site = await build(undefined, {
      '_pages/one.md': '---\nredirectFrom: /uno\n---',
      '_pages/two.md': '---\nredirect_from:\n  - /dos/\n  - zwei.html\n  - /dos\n  - /\naliases:\n---',
      '_posts/three.md': '---\naliases: [/tres, drei, ../trois]\n---',
      '_posts/draft.md': '---\ndraft: true\nredirectFrom: /secret\n---',
    })
    expect(refreshes(site)).toEqual({
      'uno/index.html': '../one.html',
      'dos/index.html': '../two.html',
      'zwei.html': 'two.html',
      'index.html': 'two.html',
      'tres/index.html': '../posts/three.html',
      'posts/drei/index.html': '../three.html',
      'trois/index.html': '../posts/three.html',
    })
    expect(site.warnings).toEqual([])
  })

  test('counts in the pages of later extensions, where a remote one can displace nothing', async () => {
    class Remote extends HydeExtension {
      discoverRoutes(routes) {
        const matter = { redirectFrom: ['/was-remote', '/', '/new', '/../out'] }
        routes.addRoute(new Route(InMemoryPage.make({ identifier: 'api/item', matter, contents: '', trusted: false })))
      }
    }
    const site = await build({ redirects: { '/v1/*': '/api/*' } }, SITE, [Remote])
    expect(refreshes(site)).toEqual({
      'was-remote/index.html': '../api/item.html',
      'v1/item/index.html': '../../api/item.html',
    })
    expect(messages(site.warnings)).toEqual([
      'The redirect from "/../out" is skipped: it could leave the output directory.',
    ])
  })
})

describe('a pattern', () => {
  test.each([
    [
      '/blog/*',
      '/posts/*',
      {
        'blog/hello/index.html': '../../posts/hello.html',
        'blog/index.html': '../posts.html',
        'blog/undated/index.html': '../../posts/undated.html',
      },
    ],
    ['/:year/:month/:slug/', '/posts/:slug', { '2024/03/hello/index.html': '../../../posts/hello.html' }],
    [
      '/:category/:year:month:day-:slug.html',
      '/posts/:slug#top',
      { 'road-trips/20240301-hello.html': '../posts/hello.html#top' },
    ],
    ['/archives/:id', '/posts/*', { 'archives/7/index.html': '../../posts/hello.html' }],
    ['/manual/*.html', '/docs/:splat.html', { 'manual/index.html': '../docs/index.html' }],
    ['/uploads/*', '/media/*', { 'uploads/logo.svg/index.html': '../../media/logo.svg' }],
    ['/wiki/Help:Contents', '/new', { 'wiki/Help:Contents/index.html': '../../new.html' }],
  ])('%s to %s is expanded against the routes', async (from, to, expected) => {
    const site = await build({ redirects: { [from]: to } }, { ...SITE, '_posts/undated.md': '' })
    expect(refreshes(site)).toEqual(expected)
    expect(site.warnings).toEqual([])
  })

  test('reaches posts in sub-folders through a splat', async () => {
    const files = { '_posts/news/hi.md': '---\ndate: 2022-08-27\n---' }
    const site = await build({ redirects: { '/:year/:month/:slug/': '/posts/*' } }, files)
    expect(refreshes(site)).toEqual({ '2022/08/hi/index.html': '../../../posts/news/hi.html' })
  })

  test('gives way to a page, to a file, to a plain entry and to an earlier pattern', async () => {
    const posts = Object.fromEntries(
      ['new', 'docs', 'terms.pdf', 'NEW2', 'plain', 'free'].map((name) => [`_posts/${name}.md`, '']),
    )
    const redirects = { '/:slug': '/posts/:slug', '/:name/': '/docs/:name', '/plain': '/new' }
    const site = await build({ redirects }, { ...SITE, ...posts, '_pages/new2/index.md': '', '_docs/free.md': '' })
    expect(refreshes(site)).toEqual({
      'plain/index.html': '../new.html',
      'hello/index.html': '../posts/hello.html',
      'free/index.html': '../posts/free.html',
    })
  })

  test('that matches nothing is a warning that says why', async () => {
    const { warnings } = await build({ redirects: { '/a/*': '/nowhere/*', '/:yaer/:slug': '/posts/:slug' } }, SITE)
    expect(warnings).toMatchObject([
      {
        message: 'The pattern "/a/*" matches nothing.',
        file: 'hyde.config.json',
        line: 3,
        hint: expect.stringContaining('No route fits'),
      },
      { message: 'The pattern "/:yaer/:slug" matches nothing.', line: 4, hint: expect.stringContaining('":yaer"') },
    ])
  })
})
