import { posix } from 'node:path'
import { HydeExtension, InMemoryPage, MarkdownPost } from '@hyde/core'
import { load } from 'cheerio'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { attributes, boot, mustBuild, withMatter } from './support/sites.ts'
import { parseXml } from './support/xml.ts'

const FILES = {
  '_pages/index.md': '',
  '_pages/about.md': '',
  '_pages/reindex.md': '',
  '_pages/http-guide.md': '',
  '_pages/my page.md': '',
  '_pages/c#.md': '',
  '_pages/100%.md': '',
  '_pages/café.md': '',
  '_pages/v1.2.md': '',
  '_pages/view.edge': '',
  '_pages/team/plain.html': '',
  '_posts/a.md': '',
  '_posts/news/2024-11-05-hi.md': '',
  '_docs/index.md': '',
  '_docs/02-guide/index.md': '',
  '_docs/02-guide/01-setup.md': '',
  '_media/logo.svg': '',
  '_static/files/cv.pdf': '',
  '_static/demo.html': '',
}

/** Writes each key of `links` as a link in one file, and expects its value in the output. */
async function expectLinks(sourcePath, links, config = {}) {
  const typed = Object.keys(links)
  const kernel = await boot({ ...FILES, [sourcePath]: typed.map((link) => `[x](<${link}>)`).join('\n') }, config)
  const route = [...kernel.routes()].find((route) => route.sourcePath === sourcePath)
  const found = attributes(load(await kernel.render(route)), '.prose a', 'href')
  expect(Object.fromEntries(typed.map((link, index) => [link, found[index]]))).toEqual(links)
}

describe('links to source files', () => {
  test('they lead to the output, from the project root or from the linking file', async () => {
    await expectLinks('_docs/02-guide/here.md', {
      '/_docs/index.md': 'index.html',
      '_docs/index.md': 'index.html',
      '../index.md': 'index.html',
      'index.md': 'guide.html',
      '01-setup.md': 'setup.html',
      './01-setup.md?tab=1&b#part': 'setup.html?tab=1&b#part',
      'setup.md': 'setup.html',
      'here.md#top': 'here.html#top',
      '../../_posts/a.md#part': '../posts/a.html#part',
      '/_posts/news/2024-11-05-hi.md': '../posts/hi.html',
      '/_pages/view.edge': '../view.html',
      '/_pages/team/plain.html': '../team/plain.html',
      '/_media/logo.svg': '../media/logo.svg',
      '../../_static/files/cv.pdf': '../files/cv.pdf',
    })
  })

  test('they are encoded once, however they were typed', async () => {
    await expectLinks('_pages/here.md', {
      'my page.md': 'my%20page.html',
      'my%20page.md': 'my%20page.html',
      'c%23.md#a': 'c%23.html#a',
      '100%.md': '100%25.html',
      '100%25.md': '100%25.html',
      'café.md#é': 'caf%C3%A9.html#%C3%A9',
    })
  })

  test('they follow a moved source root and output directory', async () => {
    const config = { sourceRoot: 'src', outputDirectories: { MarkdownPost: 'blog' } }
    const site = await mustBuild(
      { 'src/_posts/a.md': '', 'src/_docs/b.md': '[x](/_posts/a.md) [x](/src/_posts/a.md) [x](../_posts/a.md)' },
      { config },
    )
    expect(attributes(site.open('docs/b.html'), '.prose a', 'href')).toEqual(Array(3).fill('../blog/a.html'))
  })

  test('references, images and raw HTML are covered, and code is not', async () => {
    const body = [
      '[x][r] ![](/_media/logo.svg) `<a href="/_pages/about.md">`\n\n[r]: /_pages/about.md',
      `<A title="href='a.md' >" HREF='/_pages/caf&eacute;.md'>x</A>`,
      '<div><a href=/about>x</a></div>',
      '<img src="/_media/logo.svg" srcset="/_media/logo.svg 2x, https://example.com/a,b.png 3x" data-src="/a">',
      '```html\n<img src="/_media/logo.svg">\n```',
    ].join('\n\n')
    const $ = (await mustBuild({ ...FILES, '_posts/here.md': body })).open('posts/here.html')
    expect(attributes($, '.prose a', 'href')).toEqual(['../about.html', '../caf%C3%A9.html', '../about.html'])
    expect(attributes($, '.prose img', 'src')).toEqual(['../media/logo.svg', '../media/logo.svg'])
    expect($('[srcset]').attr()).toMatchObject({
      srcset: '../media/logo.svg 2x, https://example.com/a,b.png 3x',
      'data-src': '/a',
    })
    expect($('code').text()).toBe('<a href="/_pages/about.md"><img src="/_media/logo.svg">\n')
  })
})

describe('links to outputs', () => {
  test('they are relative, with or without the ending', async () => {
    await expectLinks('_docs/02-guide/here.md', {
      '/': '../index.html',
      '/about': '../about.html',
      '/about.html#a': '../about.html#a',
      '/docs/': 'index.html',
      '/v1.2': '../v1.2.html',
      'setup#part': 'setup.html#part',
      'setup.html': 'setup.html',
      '../media/logo.svg': '../media/logo.svg',
      '/unknown/file.zip': '../unknown/file.zip',
      '../../neighbour/': '../../neighbour/',
    })
  })

  test('a scheme, a host or a fragment is never touched', async () => {
    const links = [
      ...['https://example.com/index.html', 'HTTP://example.com/_docs/index.md', 'https://example.org/proj/about.html'],
      ...['//example.com/a.html', 'mailto:a@example.org', 'tel:+1555', 'web+app:index.html', 'data:text/plain,a.html'],
      ...['#part', '#', '#about.html', '?page=2'],
    ]
    for (const path of ['_posts/here.md', '_pages/404.md']) {
      const config = { prettyUrls: true, url: 'https://example.org/proj' }
      await expectLinks(path, Object.fromEntries(links.map((link) => [link, link])), config)
    }
    const kernel = await boot(FILES, { prettyUrls: true, url: 'https://example.org/proj' })
    for (const link of links.slice(0, -1)) {
      expect([kernel.relativeLink(link), kernel.formatLink(link), kernel.url(link)]).toEqual([link, link, link])
    }
  })

  test('a name that starts with http is a local page', async () => {
    await expectLinks('_pages/here.md', { 'http-guide.html': 'http-guide' }, { prettyUrls: true })
    const kernel = await boot(FILES, { url: 'https://example.org' })
    expect(kernel.url('http-guide.html')).toBe('https://example.org/http-guide.html')
  })

  test.each(['https://example.org/proj/', 'https://example.org/proj', 'http://a.io/proj'])(
    'with the url %s, a link from the root stays below the base path, which it gets once',
    async (url) => {
      const links = { '/about': '../about.html', '/proj/about': '../about.html', '/proj/': '../index.html' }
      await expectLinks('_posts/here.md', { ...links, '/project.zip': '../project.zip' }, { url })
      const kernel = await boot(FILES, { url })
      for (const link of ['about', '/about', '/proj/about.html']) {
        expect(kernel.url(link)).toBe(`${new URL(url).origin}/proj/about.html`)
      }
    },
  )

  test('a base path that is also the name of a folder of the site is not mistaken for it', async () => {
    const kernel = await boot(FILES, { url: 'https://example.org/docs' })
    for (const link of ['docs/setup', '/docs/setup', '/docs/docs/setup.html']) {
      expect(kernel.url(link)).toBe('https://example.org/docs/docs/setup.html')
    }
  })
})

describe('pretty URLs', () => {
  const pretty = {
    'index.html': './',
    'index.html#a': './#a',
    'docs/index.html': 'docs/',
    'docs/index.html?a=b.html': 'docs/?a=b.html',
    'about.html#b': 'about#b',
    'about.html#index.html': 'about#index.html',
    'reindex.html': 'reindex',
    'v1.2.html': 'v1.2',
    'media/logo.svg': 'media/logo.svg',
  }

  test('they shorten links in content and in views, and only when they are on', async () => {
    await expectLinks('_pages/here.md', pretty, { prettyUrls: true })
    const [on, off] = [await boot(FILES, { prettyUrls: true }), await boot(FILES)]
    for (const [link, short] of Object.entries(pretty)) {
      expect([on.formatLink(link), on.relativeLink(link)]).toEqual([short, short])
      expect([off.formatLink(link), off.relativeLink(link)]).toEqual([link, link])
    }
  })

  test('they hold from a sub-folder, and leave static files as they are named', async () => {
    const links = { '/': '../', 'index.md': './', '/about.html': '../about', '/demo.html': '../demo.html' }
    await expectLinks('_docs/here.md', links, { prettyUrls: true })
  })
})

test('a route is active on its own page only, whatever its link looks like', async () => {
  const view = "@each(key in ['index', 'a/index', 'a'])\n{{ Routes.get(key).isActive() ? 1 : 0 }}\n@end"
  const files = { '_pages/index.edge': view, '_pages/a/index.edge': view, '_pages/a.edge': view }
  const { outputs } = await mustBuild(files, { config: { prettyUrls: true } })
  const states = ['index.html', 'a/index.html', 'a.html'].map((path) => outputs[path].replace(/\s/g, ''))
  expect(states).toEqual(['100', '010', '001'])
})

test("a post's content and the footer have links that are right for each page that shows them", async () => {
  const site = await mustBuild(
    {
      ...FILES,
      '_posts/here.md': '[x](a.html) [x](/_pages/about.md)',
      '_pages/x/y/z.edge': "{{{ await MarkdownPost.get('here').content() }}}",
    },
    { config: { footer: '[x](about.html)' } },
  )
  expect(attributes(site.open('x/y/z.html'), 'a', 'href')).toEqual(['../../posts/a.html', '../../about.html'])
  expect(attributes(site.open('posts/here.html'), '.prose a', 'href')).toEqual(['a.html', '../about.html'])
  expect(site.open('docs/setup.html')('footer a').attr('href')).toBe('../about.html')
})

describe('the 404 page', () => {
  test.each([
    [undefined, '/'],
    ['https://example.org', '/'],
    ['https://example.org/my%20proj/v2/', '/my%20proj/v2/'],
  ])('with the url %s, its links and assets start from %s', async (url, base) => {
    const links = { 'about.md': `${base}about.html`, 'media/logo.svg': `${base}media/logo.svg` }
    await expectLinks('_pages/404.md', links, { url })
    const $ = (await mustBuild({ ...FILES, '_media/favicon.svg': '' }, { config: { url } })).open('404.html')
    const local = [...attributes($, '[href]:not([href^="#"])', 'href'), ...attributes($, '[src]', 'src')]
    expect(local.length).toBeGreaterThan(4)
    expect(local.filter((link) => !link.startsWith(base) || link.startsWith('//'))).toEqual([])
  })

  test('a page called 404 in a sub-folder is an ordinary page', async () => {
    await expectLinks('_posts/404.md', { '/about': '../about.html' })
  })
})

/** The file that a plain static host sends for a link, or `undefined` if the link leaves the base path. */
function follow(link, pageUrl, base, paths) {
  const { origin, pathname } = new URL(link, pageUrl)
  if (!(origin + pathname).startsWith(base)) return undefined
  const path = decodeURIComponent((origin + pathname).slice(base.length))
  const candidates = path === '' || path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`]
  return candidates.find((candidate) => paths.includes(candidate))
}

const encode = (path) => path.split('/').map(encodeURIComponent).join('/')

describe('properties', () => {
  const names = ['a', 'ab', 'index', 'reindex', 'proj', 'my page', 'c#', '100%', 'a%20b', 'v1.2', '中文', "it's (1)"]
  const sites = (name) =>
    fc.record({
      keys: fc.uniqueArray(
        fc.array(name, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/')),
        { minLength: 2, maxLength: 6 },
      ),
      base: fc.constantFrom('/', '/proj/', '/a/a/', '/my%20site/').map((path) => `https://example.org${path}`),
      prettyUrls: fc.boolean(),
    })

  test('a link to a route reaches it from every other, under any base path', async () => {
    const name = fc.constantFrom(...names, 'why?', 'mailto:x', 'q&a')
    await fc.assert(
      fc.asyncProperty(sites(name), async ({ keys, base, prettyUrls }) => {
        class Pages extends HydeExtension {
          discoverPages(pages) {
            for (const identifier of keys) pages.addPage(InMemoryPage.make({ identifier, contents: '' }))
          }
        }
        const kernel = await boot({}, { url: base, prettyUrls }, [Pages])
        const routes = [...kernel.routes()]
        const paths = routes.map(({ outputPath }) => outputPath)
        for (const from of routes.filter(({ isHtml }) => isHtml)) {
          const pageUrl = from.routeKey === '404' ? `${base}any/depth/at/all` : kernel.url(from)
          for (const to of routes) {
            const link = kernel.relativeLink(to, { from })
            expect(follow(link, pageUrl, base, paths), link).toBe(to.outputPath)
            expect(link.startsWith('/')).toBe(from.routeKey === '404')
          }
          expect(follow(kernel.url(from), base, base, paths)).toBe(from.outputPath)
        }
      }),
      { seed: 404, numRuns: 60 },
    )
  })

  test('a link in content reaches its page in every form, also on a mirror and from the feed', async () => {
    await fc.assert(
      fc.asyncProperty(sites(fc.constantFrom(...names)), async ({ keys, base, prettyUrls }) => {
        const linksFrom = (from) =>
          keys.flatMap((to) => {
            const relative = `./${posix.relative(posix.dirname(from), `${to}.md`)}`
            return [`/_posts/${to}.md`, relative, `/posts/${to}.html`, relative.replace(/md$/, 'html')]
          })
        const bodyOf = (key) => linksFrom(key).map((link) => `[x](<${encode(link)}#part>)`)
        const files = Object.fromEntries(keys.map((key) => [`_posts/${key}.md`, bodyOf(key).join('\n')]))
        const kernel = await boot(files, { url: base, prettyUrls })
        const paths = [...kernel.routes()].map(({ outputPath }) => outputPath)
        const expectTargets = (links, pageUrl, root) => {
          expect(links.filter((link) => !link.endsWith('#part'))).toEqual([])
          expect(links.map((link) => follow(link, pageUrl, root, paths))).toEqual(
            keys.flatMap((to) => Array(4).fill(`posts/${to}.html`)),
          )
        }
        for (const post of kernel.run(() => MarkdownPost.all())) {
          const links = attributes(load(await kernel.render(post.routeKey)), '.prose a', 'href')
          for (const root of [base, 'http://mirror.test/x/y/'])
            expectTargets(links, root + encode(post.outputPath), root)
        }
        for (const html of parseXml(await kernel.render('feed.xml')).texts('content:encoded')) {
          expectTargets(attributes(load(html), 'a', 'href'), undefined, base)
        }
      }),
      { seed: 200, numRuns: 25 },
    )
  })
})

test.each([false, true])('every link of the theme leads to a file, with prettyUrls: %s', async (prettyUrls) => {
  const base = 'https://example.org/proj/'
  const post = withMatter('tags: [C#, 中文, index, 100%]\ncategory: Q&A\nauthor: e\nimage: logo.svg')
  const { '_pages/index.md': _, ...files } = FILES
  const site = await mustBuild(
    { ...files, '_posts/deep/er/c#.md': post, '_posts/my post.md': post, '_media/app.css': '' },
    { config: { url: base, prettyUrls, blog: { postsPerPage: 1 }, authors: { e: { avatar: 'logo.svg' } } } },
  )
  const paths = Object.keys(site.outputs)
  const links = paths
    .filter((path) => path.endsWith('.html'))
    .flatMap((path) =>
      [...site.open(path)('[href]:not([href^="data:"]), [src]')].map(({ attribs }) => [
        attribs.href ?? attribs.src,
        base + encode(path),
      ]),
    )
  expect(links.length).toBeGreaterThan(200)
  expect(links.filter(([link, pageUrl]) => !follow(link, pageUrl, base, paths))).toEqual([])
})

describe('a link that leads to no route', () => {
  const FOREIGN = ['files/a%2Fb', 'img/w=10,h=20/x.png', 'na%EFve.html', 'a//b/./c', '@me/a+b;c:d', '%7ex/index.html']
  const hrefsIn = async (kernel, key) => attributes(load(await kernel.render(key)), 'a.x', 'href')
  const anchors = (links) => links.map((link) => `<a class="x" href="${link}">x</a>`).join('\n')

  test.each([false, true])('keeps every byte, and gets only the way to the root (pretty: %s)', async (prettyUrls) => {
    const kernel = await boot(
      {
        '_posts/a.md': anchors(FOREIGN.flatMap((path) => [`/${path}`, `/proj/${path}`, `./${path}`])),
        '_pages/404.md': anchors(FOREIGN.map((path) => `/${path}`)),
        '_pages/x/y.edge': "{{{ await MarkdownPost.get('a').content() }}}",
        '_static/files/a/b': 'Another file than a%2Fb.',
      },
      { url: 'https://example.org/proj', prettyUrls },
    )
    const withStart = (...starts) => FOREIGN.flatMap((path) => starts.map((start) => start + path))
    expect(await hrefsIn(kernel, 'posts/a')).toEqual(withStart('../', '../', './'))
    expect(await hrefsIn(kernel, 'x/y')).toEqual(withStart('../', '../', '../posts/'))
    expect(await hrefsIn(kernel, '404')).toEqual(withStart('/proj/'))
    const inFeed = await kernel.pages().getPage('posts/a').markdown.toHtml({ absolute: true })
    const base = 'https://example.org/proj/'
    expect(attributes(load(inFeed), 'a', 'href')).toEqual(withStart(base, base, `${base}posts/`))
  })

  test('keeps its bytes in Markdown syntax, and its escapes and signs when a view asks for it', async () => {
    await expectLinks('_posts/here.md', Object.fromEntries(FOREIGN.map((path) => [`/${path}`, `../${path}`])))
    const kernel = await boot()
    expect(FOREIGN.map((path) => kernel.url(`/${path}`))).toEqual(FOREIGN.map((path) => `/${path}`))
    expect(kernel.relativeLink('my 100% é.pdf')).toBe('my%20100%25%20%C3%A9.pdf')
  })

  test('leads where a browser would take it from the root, on any page', async () => {
    const piece = fc.constantFrom('x', 'y', '/', '/', '%2F', '%EF', '%', ':', '=', ',', 'é', '?q=%2F', '#%25', '.html')
    const path = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => `${pieces.join('')}q`)
    const links = fc.sample(path, { seed: 5, numRuns: 400 }).filter((link) => !/^[/?#]/.test(link))
    const view = '{{{ await Hyde.markdown.render(text) }}}'
    const files = { '_pages/a.edge': view, '_pages/x/a.edge': view, '_pages/x/y/a.edge': view }
    const site = await boot(files, { url: 'https://example.org/proj' })
    site.views.addGlobal('text', anchors(links.map((link) => `/${link}`)))
    for (const key of ['a', 'x/a', 'x/y/a']) {
      const reached = (await hrefsIn(site, key)).map((href) => new URL(href, site.url(key)).href)
      expect(reached).toEqual(links.map((link) => new URL(`https://example.org/proj/${link}`).href))
    }
  })
})

test('a space before a scheme or a host does not make a link local', async () => {
  const links = [' https://example.com/a.html', '\thttps://example.com/', ' //example.com/', ' mailto:a@example.org']
  const body = `${links.map((link) => `<a href="${link}">x</a>`).join(' ')} [x](< https://example.com/b>) <a href=" /about ">x</a>`
  const site = await mustBuild({ ...FILES, '_posts/here.md': body })
  const expected = [...links, 'https://example.com/b', '../about.html']
  expect(attributes(site.open('posts/here.html'), '.prose a', 'href')).toEqual(expected)
})

test.each([
  '<object data="%"></object>',
  '<video poster="%"></video>',
  '<picture><source srcset="% 2x"></picture>',
  '<link imagesrcset="% 2x">',
  '<form action="%"><button formaction="%"></button></form>',
  '<blockquote cite="%"><del cite="%"></del></blockquote>',
  '<svg><use href="%#a"/><image xlink:href="%"/></svg>',
  '<a ping="% %"></a>',
])('every attribute that holds a URL is resolved alike: %s', async (html) => {
  const other = '<my-chart data="/_media/logo.svg" action="/_media/logo.svg"></my-chart>'
  const site = await mustBuild({ ...FILES, '_posts/here.md': html.replaceAll('%', '/_media/logo.svg') + other })
  expect(site.outputs['posts/here.html']).toContain(html.replaceAll('%', '../media/logo.svg') + other)
})
