import { HydeExtension, InMemoryPage } from '@hyde/core'
import { load } from 'cheerio'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { attributes, boot, mustBuild, withMatter } from './support/sites.ts'
import { parseXml } from './support/xml.ts'

const url = 'https://example.org/proj'
const SITEMAP = 'http://www.sitemaps.org/schemas/sitemap/0.9'

const xmlOf = async (path, files, config = {}) => parseXml(await (await boot(files, { url, ...config })).render(path))

function adding(inits) {
  return class Pages extends HydeExtension {
    discoverPages(pages) {
      for (const init of inits) pages.addPage(InMemoryPage.make({ contents: '', ...init }))
    }
  }
}

test('the parser of these tests refuses what is not well-formed', () => {
  for (const xml of ['<a>&</a>', '<a>]]></a>', '<a>\b</a>', '<a>&nbsp;</a>', '<a><b></a>', '<x:a/>', '<a>']) {
    expect(() => parseXml(xml), xml).toThrow()
  }
})

describe('both', () => {
  const files = { '_posts/a.md': 'Text.' }
  const xmlFiles = ({ outputs }) => Object.keys(outputs).filter((path) => path.endsWith('.xml'))

  test('they need a url, and one line says so', async () => {
    const site = await mustBuild(files)
    expect([xmlFiles(site), site.warnings]).toEqual([[], []])
    expect(site.notices).toEqual([expect.stringMatching(/^.*sitemap.*feed.*url.*$/)])
    const withUrl = await mustBuild(files, { env: { SITE_URL: url } })
    expect([xmlFiles(withUrl).sort(), withUrl.notices]).toEqual([['feed.xml', 'sitemap.xml'], []])
  })

  test('each can be switched off, and then nothing speaks of it', async () => {
    expect((await mustBuild(files, { config: { rss: false, sitemap: false } })).notices).toEqual([])
    for (const [section, name] of Object.entries({ rss: 'feed.xml', sitemap: 'sitemap.xml' })) {
      const site = await mustBuild(files, { config: { url, [section]: false } })
      expect(xmlFiles(site)).toHaveLength(1)
      expect(JSON.stringify(site.outputs)).not.toContain(name)
    }
  })

  test("the site's own files replace them", async () => {
    const own = { '_static/feed.xml': '<mine/>', '_static/sitemap.xml': '<mine/>' }
    const { outputs } = await mustBuild({ ...files, ...own }, { config: { url } })
    expect([outputs['feed.xml'], outputs['sitemap.xml']]).toEqual(['<mine/>', '<mine/>'])
  })

  test.each([
    ['Q&A <1>', 'Q&A <1>'],
    ['a ]]> b', 'a ]]> b'],
    ['a\bb\u001bc\uffffd', 'abcd'],
    ['&nbsp; "\' 🚀', '&nbsp; "\' 🚀'],
  ])('%j leaves them well-formed', async (text, shown) => {
    const matter = { title: text, description: text, category: text, author: text, image: `https://a.org/?${text}` }
    const sources = { "_posts/q&a's ]].md": withMatter(JSON.stringify(matter), `${text}\n\n\`\`\`\n${text}\n\`\`\``) }
    const { outputs } = await mustBuild(sources, { config: { url: 'https://example.org/a&b', name: text } })
    const feed = parseXml(outputs['feed.xml'])
    expect(['title', 'category', 'dc:creator'].flatMap((name) => feed.texts(name))).toEqual(Array(4).fill(shown))
    expect(load(feed.texts('content:encoded')[0])('code').text()).toBe(`${shown}\n`)
    const link = feed.all('item')[0].child('link').text
    expect(decodeURIComponent(link)).toBe("https://example.org/a&b/posts/q&a's ]].html")
    expect(parseXml(outputs['sitemap.xml']).texts('loc')).toContain(link)
  })

  test('any text leaves them well-formed', async () => {
    const pieces = [
      ...'<>&"\'\0\b\v\f\x1b\x7f\x85\ufffe\n\r',
      '\ud800',
      '\udc00',
      ']]>',
      '<![CDATA[',
      '&#1;',
      '🚀',
      'a',
    ]
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }), async (text) => {
        const matter = JSON.stringify({ title: text, tags: [text], author: text })
        const kernel = await boot({ '_posts/a.md': withMatter(matter, text.replaceAll('\0', '')) }, { url, name: text })
        expect(parseXml(await kernel.render('feed.xml')).all('item')).toHaveLength(1)
        expect(parseXml(await kernel.render('sitemap.xml')).texts('loc')).toContain(`${url}/posts/a.html`)
      }),
      { seed: 2, numRuns: 40 },
    )
  })
})

describe('the sitemap', () => {
  test('it lists HTML pages only, without the 404 page and those that opt out', async () => {
    const files = {
      '_pages/index.md': '',
      '_pages/plain.html': '',
      '_pages/view.edge': '',
      '_pages/my page.md': withMatter('navigation.hidden: true'),
      '_posts/a.md': withMatter('tags: css'),
      '_docs/index.md': '',
      '_docs/404.md': '',
      '_pages/404.md': '',
      '_pages/private.md': withMatter('sitemap: false'),
      '_pages/private-view.edge': withMatter('sitemap: "false"'),
      '_pages/draft.md': withMatter('draft: true'),
      '_media/a.html': '',
      '_static/verification.html': '',
    }
    const added = adding([{ identifier: 'added' }, { identifier: 'data', outputExtension: '.json' }])
    const kernel = await boot(files, { url, prettyUrls: true }, [added])
    const sitemap = parseXml(await kernel.render('sitemap.xml'))
    expect([sitemap.name, sitemap.namespace]).toEqual(['urlset', SITEMAP])
    const paths = ['', 'plain', 'view', 'my%20page', 'posts/a', 'posts', 'tags/css', 'docs/', 'docs/404', 'added']
    expect(sitemap.texts('loc').sort()).toEqual(paths.map((path) => `${url}/${path}`).sort())
  })

  test('only a date from the sources is given as the last change', async () => {
    const sitemap = await xmlOf('sitemap.xml', { '_posts/2024-03-01-a.md': '', '_posts/b.md': '', '_pages/c.md': '' })
    expect(sitemap.texts('lastmod')).toEqual(['2024-03-01T00:00:00Z'])
  })

  test.each([
    [50_000, []],
    [50_001, [50_000, 1]],
  ])('with %i URLs its parts hold %j', async (count, sizes) => {
    // The default home page is one of them.
    const inits = Array.from({ length: count - 1 }, (_, index) => ({ identifier: `p${index}` }))
    const kernel = await boot({}, { url }, [adding([...inits, { identifier: 'out', matter: { sitemap: false } }])])
    const sitemap = parseXml(await kernel.render('sitemap.xml'))
    expect([sitemap.name, sitemap.namespace]).toEqual([sizes.length > 0 ? 'sitemapindex' : 'urlset', SITEMAP])
    const parts = []
    for (const part of sitemap.all('sitemap')) {
      parts.push(parseXml(await kernel.render(part.child('loc').text.replace(`${url}/`, ''))).texts('loc'))
    }
    expect(parts.map((part) => part.length)).toEqual(sizes)
    expect(new Set(sizes.length > 0 ? parts.flat() : sitemap.texts('loc')).size).toBe(count)
  })
})

describe('the feed', () => {
  const files = {
    '_posts/2024-01-01-old.md': 'Old.',
    '_posts/undated.md': 'Undated.',
    '_posts/new.md': withMatter(
      'date: 2024-03-01T09:00:00+02:00\nauthor: Ed\ncategory: News\ntags: [a]',
      '*New* text.',
    ),
    '_posts/draft.md': withMatter('draft: true'),
    '_pages/page.md': withMatter('date: 2025-01-01'),
  }

  test('it is RSS 2.0, with the posts newest first', async () => {
    const feed = await xmlOf('feed.xml', files, { name: 'Site', description: 'About', language: 'de' })
    const fieldsOf = ({ children }) => children.map(({ name, text }) => [name, text])
    expect([feed.name, feed.attributes.version, feed.children.length]).toEqual(['rss', '2.0', 1])
    expect(Object.fromEntries(fieldsOf(feed.child('channel')))).toMatchObject({
      title: 'Site',
      link: `${url}/`,
      description: 'About',
      language: 'de',
      lastBuildDate: 'Fri, 01 Mar 2024 07:00:00 GMT',
    })
    expect(feed.all('atom:link')[0].attributes).toMatchObject({ rel: 'self', href: `${url}/feed.xml` })
    const items = feed.all('item')
    expect(items.map((item) => item.child('title').text)).toEqual(['New', 'Old', 'Undated'])
    expect(fieldsOf(items[0]).sort()).toEqual([
      ['category', 'News'],
      ['category', 'a'],
      ['content:encoded', '<p><em>New</em> text.</p>'],
      ['dc:creator', 'Ed'],
      ['description', 'New text.'],
      ['guid', `${url}/posts/new.html`],
      ['link', `${url}/posts/new.html`],
      ['pubDate', 'Fri, 01 Mar 2024 07:00:00 GMT'],
      ['title', 'New'],
    ])
    expect(items[2].child('pubDate')).toBeUndefined()
  })

  test('its URLs are absolute throughout', async () => {
    const links = {
      'b.md#x': `${url}/posts/b`,
      '/': `${url}/`,
      '../media/x.png': `${url}/media/x.png`,
      '#part': `${url}/posts/a`,
      '../../neighbour': 'https://example.org/neighbour',
      '//example.com/a': 'https://example.com/a',
    }
    const body = `${Object.keys(links).map((link) => `[x](${link})`)}\n\n<img src="/_media/x.png" srcset="../media/x.png 2x">`
    const sources = {
      '_posts/a.md': withMatter('image: x.png', body),
      '_posts/b.md': withMatter('image: //example.com/b.png'),
      '_media/x.png': '',
    }
    const feed = await xmlOf('feed.xml', sources, { prettyUrls: true })
    const $ = load(feed.texts('content:encoded')[0])
    expect(attributes($, 'a', 'href').map((link) => link.replace(/#(x|part)$/, ''))).toEqual(Object.values(links))
    expect($('img').attr()).toMatchObject({ src: `${url}/media/x.png`, srcset: `${url}/media/x.png 2x` })
    expect(feed.all('media:thumbnail').map(({ attributes }) => attributes.url)).toEqual([
      `${url}/media/x.png`,
      'https://example.com/b.png',
    ])
  })

  test('the config sets its name, its texts and how much it holds', async () => {
    const rss = { filename: 'blog/rss.xml', title: 'T', description: 'D', limit: 2, fullContent: 1 }
    const site = await mustBuild(files, { config: { url, rss } })
    const feed = parseXml(site.outputs['blog/rss.xml'])
    expect(feed.texts('title')).toEqual(['T', 'New', 'Old'])
    expect(feed.texts('description')).toEqual(['D', 'New text.', 'Old.'])
    expect(feed.all('content:encoded')).toHaveLength(1)
    expect(site.open('posts/new.html')('link[rel=alternate]').attr('href')).toBe('../blog/rss.xml')
    expect(site.outputs['feed.xml']).toBeUndefined()
  })

  test('it is also published at each of its aliases, and pages link to its own name alone', async () => {
    const site = await mustBuild(files, { config: { url, rss: { aliases: ['posts/index.xml', 'feed.xml'] } } })
    expect(site.outputs['posts/index.xml']).toBe(site.outputs['feed.xml'])
    expect(parseXml(site.outputs['posts/index.xml']).texts('title')).toContain('New')
    expect(site.outputs['posts/new.html']).not.toContain('index.xml')
  })

  test('a site without posts has none', async () => {
    expect(JSON.stringify((await mustBuild({ '_pages/a.md': '' }, { config: { url } })).outputs)).not.toContain(
      'feed.xml',
    )
  })
})
