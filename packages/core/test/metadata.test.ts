import { load } from 'cheerio'
import { describe, expect, test } from 'vitest'
import { attributes, mustBuild, texts, withMatter } from './support/sites.ts'
import { parseXml } from './support/xml.ts'

const url = 'https://example.org/proj'

/** The contents of a page's meta tags by name. A name that repeats gives a list. */
function metaOf($) {
  const meta = {}
  for (const { attribs } of $('head meta[content]')) {
    const name = attribs.name ?? attribs.property
    meta[name] = name in meta ? [meta[name], attribs.content].flat() : attribs.content
  }
  return meta
}
const canonicalOf = ($) => attributes($, 'head link[rel=canonical]', 'href')
const dataOf = ($) => JSON.parse($('head script[type="application/ld+json"]').text())

describe('the head', () => {
  const files = {
    '_posts/my post.md': withMatter(
      'title: Hi\ndescription: About it\ndate: 2024-03-01 9:00\nauthor: ed\ncategory: News\ntags: [a, b]\nimage: { source: x.png, alt: X }',
    ),
    '_media/x.png': '',
    '_pages/about.md': '# About\n\nThe start.',
    '_pages/empty.md': '',
    '_docs/index.md': '',
  }
  const config = {
    name: 'Site',
    description: 'Of the site',
    authors: { ed: { name: 'Edward', website: 'https://example.com' } },
  }

  test('a post has its description, canonical link, Open Graph and JSON-LD', async () => {
    const $ = (await mustBuild(files, { config: { ...config, url } })).open('posts/my post.html')
    const address = `${url}/posts/my%20post.html`
    expect($('title').text()).toBe('Hi - Site')
    expect(canonicalOf($)).toEqual([address])
    expect(metaOf($)).toMatchObject({
      description: 'About it',
      author: 'Edward',
      'og:type': 'article',
      'og:title': 'Hi',
      'og:description': 'About it',
      'og:site_name': 'Site',
      'og:url': address,
      'og:image': `${url}/media/x.png`,
      'og:image:alt': 'X',
      'article:published_time': '2024-03-01T09:00:00Z',
      'article:section': 'News',
      'article:tag': ['a', 'b'],
      'twitter:card': 'summary_large_image',
    })
    expect($('meta[name^="og:"], meta[name=robots]')).toHaveLength(0)
    expect(dataOf($)).toMatchObject({
      '@context': 'https://schema.org',
      '@type': 'BlogPosting',
      headline: 'Hi',
      description: 'About it',
      url: address,
      image: `${url}/media/x.png`,
      datePublished: '2024-03-01T09:00:00Z',
      author: { '@type': 'Person', name: 'Edward', url: 'https://example.com' },
    })
    expect($('link[type="application/rss+xml"]').attr()).toMatchObject({ rel: 'alternate', href: '../feed.xml' })
  })

  test("other pages have their own description, else the site's, and a canonical link that is pretty", async () => {
    const site = await mustBuild(files, { config: { ...config, url, prettyUrls: true } })
    expect(metaOf(site.open('about.html'))).toMatchObject({ description: 'The start.', 'og:type': 'website' })
    expect(metaOf(site.open('empty.html')).description).toBe('Of the site')
    expect(['index', 'about', 'docs/index', 'tags/a'].flatMap((key) => canonicalOf(site.open(`${key}.html`)))).toEqual(
      ['/', '/about', '/docs/', '/tags/a'].map((path) => url + path),
    )
    expect(dataOf(site.open('index.html'))).toMatchObject({ '@type': 'WebSite', name: 'Site', url: `${url}/` })
  })

  test('the home page has one address in its canonical link, its JSON-LD and the sitemap', async () => {
    const site = await mustBuild({}, { config: { url } })
    const $ = site.open('index.html')
    const addresses = [...canonicalOf($), dataOf($).url, ...parseXml(site.outputs['sitemap.xml']).texts('loc')]
    expect(addresses).toEqual(Array(3).fill(addresses[0]))
  })

  test('without a url, nothing that must be absolute is written', async () => {
    const $ = (await mustBuild(files, { config })).open('posts/my post.html')
    expect($('link[rel=canonical], link[rel=alternate], [property="og:url"], [property^="og:image"]')).toHaveLength(0)
    expect(Object.keys(dataOf($)).filter((key) => key === 'url' || key === 'image')).toEqual([])
  })

  test.each([
    ['https://example.com/first.html?a&b', undefined, ['https://example.com/first.html?a&b']],
    ['https://example.com/first.html', url, ['https://example.com/first.html']],
    ['/about', url, [`${url}/about.html`]],
  ])('canonicalUrl: %s with the url %s is used on any page', async (canonicalUrl, url, expected) => {
    const source = withMatter(`canonicalUrl: ${canonicalUrl}`)
    const sources = { ...files, '_pages/a.md': source, '_posts/a.md': source, '_docs/a.md': source }
    const site = await mustBuild(sources, { config: { url } })
    for (const path of ['a.html', 'posts/a.html', 'docs/a.html']) {
      expect([canonicalOf(site.open(path)), [metaOf(site.open(path))['og:url']]]).toEqual([expected, expected])
    }
  })

  test('the 404 page is not indexed and has no canonical link', async () => {
    const $ = (await mustBuild({}, { config: { url } })).open('404.html')
    expect([metaOf($).robots, canonicalOf($)]).toEqual(['noindex', []])
  })

  test("the config's tags are on every page, and a page's own take their place", async () => {
    const meta = { description: 'Default', 'og:image': 'https://example.com/card.png', 'theme-color': '#fff' }
    const site = await mustBuild(files, {
      config: { url, meta, head: '<link rel="me" href="/me">', scripts: '<script id="own"></script>' },
    })
    expect(metaOf(site.open('empty.html'))).toMatchObject(meta)
    const $ = site.open('posts/my post.html')
    expect(metaOf($)).toMatchObject({ ...meta, description: 'About it', 'og:image': `${url}/media/x.png` })
    expect($('head > link[rel=me], body > #own')).toHaveLength(2)
  })

  test('a name that is blank or padded leaves no stray space or dash in the title', async () => {
    const titleWith = async (name) => (await mustBuild(files, { config: { name } })).open('about.html')('title').text()
    expect(await titleWith(' Site ')).toBe('About - Site')
    expect(await titleWith('')).toBe('About - Hyde')
  })
})

describe('robots.txt', () => {
  const robotsWith = async (config, files = {}) => (await mustBuild(files, { config })).outputs['robots.txt']

  test('it allows everything, and names the sitemap if there is one', async () => {
    expect(await robotsWith({ url })).toBe(`User-agent: *\nAllow: /\n\nSitemap: ${url}/sitemap.xml\n`)
    for (const config of [{}, { url, sitemap: false }])
      expect(await robotsWith(config)).toBe('User-agent: *\nAllow: /\n')
  })

  test("it can be switched off, and the site's own replaces it", async () => {
    expect(await robotsWith({ url, robots: false })).toBeUndefined()
    expect(await robotsWith({ url }, { '_static/robots.txt': 'Mine' })).toBe('Mine')
  })
})

test.each(['</script><b>&"', `'><b a='&amp;`, '<!--<script><b>', '$& $` {{ 1 }} {page} <b>'])(
  '%s stays text in every place',
  async (text) => {
    const image = { source: 'https://example.com/a.png' }
    for (const key of ['altText', 'titleText', 'caption', 'authorName', 'copyright', 'licenseName']) image[key] = text
    const matter = { title: text, description: text, category: text, tags: [text], author: 'ed', image }
    const source = withMatter(JSON.stringify(matter))
    const escaped = text.replace(/[^\w\s]/g, '\\$&')
    const site = await mustBuild(
      {
        ...Object.fromEntries(['_posts/a.md', '_posts/b.md', '_pages/a.md'].map((path) => [path, source])),
        '_docs/a.md': `# ${escaped}\n## ${escaped}\n## ${escaped}\n${escaped}`,
      },
      {
        config: {
          url,
          name: text,
          description: text,
          meta: { keywords: text },
          authors: { ed: { name: text, bio: text } },
          blog: { postsPerPage: 1 },
        },
      },
    )

    const pages = Object.keys(site.outputs).filter((path) => path.endsWith('.html'))
    expect(pages).toHaveLength(14)
    for (const path of pages) {
      const $ = site.open(path)
      expect($('b'), path).toHaveLength(0)
      expect($('title').text().slice(-text.length), path).toBe(text)
      expect(texts($, '.site-name'), path).toEqual([text])
      expect(metaOf($), path).toMatchObject({ description: text, keywords: text, 'og:site_name': text })
      if (/^(404|posts\.|posts\/page)/.test(path)) continue
      expect([...texts($, 'h1'), metaOf($)['og:title']], path).toEqual([text, text])
    }

    const post = site.open('posts/a.html')
    expect(texts(post, '.eyebrow, .lead, .post-meta a, .tags a')).toEqual(Array(4).fill(text))
    expect(texts(post, 'figcaption > span')).toEqual([text, `Image by ${text}`, text, text])
    expect(post('figure img').attr()).toMatchObject({ alt: text, title: text })
    expect(dataOf(post)).toMatchObject({ headline: text, description: text, author: { name: text } })
    expect(dataOf(site.open('index.html')).name).toBe(text)
    expect(texts(site.open('index.html'), '.post-card-title, .cards strong')).toEqual(Array(4).fill(text))
    expect(texts(site.open('docs/a.html'), 'h2, nav.contents a')).toEqual(Array(4).fill(text))

    const feed = parseXml(site.outputs['feed.xml'])
    expect([...feed.texts('title'), ...feed.texts('dc:creator'), ...feed.texts('category')]).toEqual(
      Array(7).fill(text),
    )
    expect(load(feed.all('item')[0].child('description').text).text()).toBe(text)
  },
)
