import { load } from 'cheerio'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { failed } from './kernel-support/sites.ts'
import { attributes, boot, mustBuild, texts, withMatter } from './support/sites.ts'

const config = { url: 'https://example.org/site' }
const xml = (text) => load(text, { xml: true })

describe('updated', () => {
  test("is the sitemap's lastmod and the metadata's modified date, on any page", async () => {
    const site = await mustBuild(
      {
        '_posts/2020-01-02-a.md': withMatter('updated: 2024-03-01 09:30+02:00'),
        '_posts/2020-01-03-b.md': '',
        '_docs/c.md': '+++\nupdated = 2024-03-01T09:30:00+02:00\n+++',
      },
      { config },
    )
    const date = '2024-03-01T09:30:00+02:00'
    expect(texts(xml(site.outputs['sitemap.xml']), 'lastmod').sort()).toEqual(['2020-01-03T00:00:00Z', date, date])
    for (const [path, expected] of [
      ['posts/a.html', date],
      ['docs/c.html', date],
      ['posts/b.html', undefined],
    ]) {
      const $ = site.open(path)
      expect($('meta[property="article:modified_time"]').attr('content')).toBe(expected)
      expect(JSON.parse($('script[type="application/ld+json"]').text()).dateModified).toBe(expected)
    }
    expect(site.page('posts/a').date.year).toBe(2020)
  })

  test.each([
    ['true', 0],
    ['often', 0],
    ['[2024-03-01]', 0],
    ['03/04/2024', 1],
    ['2024-02-30', 1],
  ])('%s is no date, fails no build and gives %i notes', async (value, count) => {
    const site = await mustBuild({ '_pages/a.md': withMatter(`updated: ${value}`) }, { config, strict: true })
    expect(site.outputs['sitemap.xml']).not.toContain('lastmod')
    expect(site.notices).toEqual(Array(count).fill(expect.stringContaining('_pages/a.md:2')))
  })
})

test.each([
  ['https://elsewhere.org/site/a/index.html', false],
  ['/b', false],
  ['https://example.org/site/a/?page=2', false],
  ['https://example.org/site/a/index.html', true],
  ['https://EXAMPLE.org/site/a/', true],
  ['https://example.org/site/a', true],
  ['/a/', true],
  ['', true],
])('a page whose canonicalUrl is %j is in the sitemap: %s', async (url, isListed) => {
  const files = { '_pages/a/index.md': withMatter(`canonicalUrl: ${url}`), '_pages/b.md': '' }
  const listed = texts(xml((await mustBuild(files, { config })).outputs['sitemap.xml']), 'loc')
  expect(listed.includes(`${config.url}/a/index.html`)).toBe(isListed)
})

describe('guid', () => {
  test('is kept as typed, and is no address to follow', async () => {
    const typed = ['https://old.example/?p=1&a=<b>', '00123', '{ rendered: a }', '']
    const files = Object.fromEntries(typed.map((guid, index) => [`_posts/${index}.md`, withMatter(`guid: ${guid}`)]))
    const { outputs, warnings } = await mustBuild(files, { config })
    const $ = xml(outputs['feed.xml'])
    expect(texts($, 'guid')).toEqual([typed[0], '00123', `${config.url}/posts/2.html`, `${config.url}/posts/3.html`])
    expect(attributes($, 'guid', 'isPermaLink')).toEqual(['false', 'false', undefined, undefined])
    expect(warnings).toEqual([])
  })

  test('that two posts share is a warning', async () => {
    const files = { '_posts/a.md': withMatter('guid: 1'), '_posts/b.md': withMatter('guid: 1') }
    const { warnings } = await mustBuild(files, { config })
    expect(warnings).toMatchObject([{ file: '_posts/b.md', line: 2, message: expect.stringContaining('_posts/a.md') }])
  })
})

describe('two names that would share an address', () => {
  const files = {
    '_posts/2020-01-01-a.md': withMatter('tags: [.NET]\ncategory: Q&A'),
    '_posts/2024-01-01-b.md': withMatter('category: Q A\ntags: [NET]'),
  }
  const slugsOf = (kernel) =>
    Object.fromEntries(
      kernel
        .get('blog')
        .terms('tags')
        .map(({ name, slug }) => [name, slug]),
    )

  test('give a warning that says where each goes, and how to keep the older', async () => {
    const { kernel, warnings } = await mustBuild(files)
    const moved = slugsOf(kernel)['.NET']
    expect(moved).toMatch(/^net-\w{6}$/)
    expect(warnings).toMatchObject([
      { file: '_posts/2024-01-01-b.md', line: 2, message: expect.stringContaining('categories/q-a') },
      {
        file: '_posts/2024-01-01-b.md',
        line: 3,
        message: `2 tags would share the address tags/net, so "NET" is at tags/net and ".NET" is at tags/${moved}.`,
        hint: expect.stringContaining('blog: { slugs: { tags: { ".NET": "net" } } }'),
      },
    ])
  })

  test.each([
    [{ '.net': 'net' }, { '.NET': 'net', NET: expect.stringMatching(/^net-\w{6}$/) }],
    [{ '.NET': 'dotnet' }, { '.NET': 'dotnet', NET: 'net' }],
  ])('are settled by the pin %j', async (tags, expected) => {
    const site = await mustBuild(files, { config: { blog: { categories: false, slugs: { tags } } }, strict: true })
    expect(slugsOf(site.kernel)).toEqual(expected)
    expect(attributes(site.open('posts/a.html'), '.tags a', 'href')).toEqual([`../tags/${expected['.NET']}.html`])
  })

  test('whatever other tags come, a pinned one stays and no two share an address', async () => {
    const names = fc.subarray(['NET', 'net!', '.net.', 'C', 'C#', 'c-sharp', '?', '!', 'other'])
    const holds = async (tags) => {
      const post = { '_posts/a.md': withMatter(`tags: ${JSON.stringify(['.NET', ...tags])}`) }
      const slugs = slugsOf(await boot(post, { blog: { slugs: { tags: { '.NET': 'net' } } } }))
      expect([slugs['.NET'], new Set(Object.values(slugs)).size]).toEqual(['net', tags.length + 1])
    }
    await fc.assert(fc.asyncProperty(names, holds), { seed: 2, numRuns: 15 })
  })

  test.each(['{ a: ../x }', '{ a: x, b: X }', '{ a: x, A: y }'])('the pins %s are an error', async (pins) => {
    const error = await failed({ 'hyde.config.yml': `blog:\n  slugs:\n    tags: ${pins}` })
    expect(error).toMatchObject({ file: 'hyde.config.yml', line: 3 })
  })
})
