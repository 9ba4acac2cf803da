import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { attributes, mustBuild, texts, withMatter } from './support/sites.ts'

const TERMS = 'category: News\ntags: css\nauthor: Ed'
const LISTINGS = ['posts', 'categories/news', 'tags/css', 'authors/ed']

/** Posts called P1, P2 and so on. The last is the newest. */
const posts = (count, yaml = TERMS) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `_posts/p${index + 1}.md`,
      withMatter(`date: 2024-01-${index + 1}\n${yaml}`),
    ]),
  )
const listed = (site, path) => texts(site.open(path), '.post-card-title')
const listingsOf = ({ outputs }) =>
  Object.keys(outputs)
    .filter((path) => /^(posts\.|posts\/page\/|categories|tags|authors)/.test(path))
    .sort()

describe('a post', () => {
  test('it shows its title once, with date, author, category, tags and reading time', async () => {
    const body = `# Hello\n\n${'word '.repeat(1200)}`
    const site = await mustBuild({
      '_posts/2024-03-01-a.md': withMatter('category: News\ntags: [CSS, C++]\nauthor: Ed', body),
    })
    const $ = site.open('posts/a.html')
    expect(texts($, 'h1')).toEqual(['Hello'])
    expect(texts($, '.post-meta > span')).toEqual(['March 1, 2024', 'Ed', '5 min read'])
    expect(texts($, 'article a')).toEqual(['News', 'Ed', 'CSS', 'C++'])
    expect(attributes($, 'article a', 'href')).toEqual(
      ['categories/news', 'authors/ed', 'tags/css', 'tags/c-plus-plus'].map((key) => `../${key}.html`),
    )
  })

  test('without front matter it shows no empty or undefined part', async () => {
    const $ = (await mustBuild({ '_posts/a.md': 'Text.' })).open('posts/a.html')
    expect($('article').text().trim().replace(/\s+/g, ' ')).toBe('A 1 min read Text.')
    expect($('article :is(time, figure, ul, a)')).toHaveLength(0)
  })

  test('a title in the front matter is shown even when the text has a level-1 heading further down', async () => {
    const $ = (await mustBuild({ '_posts/a.md': withMatter('title: Mine', 'Intro.\n\n# Part') })).open('posts/a.html')
    expect($('.post-header').text()).toContain('Mine')
  })

  test('reading time counts text that has no spaces', async () => {
    const site = await mustBuild({ '_posts/a.md': '这是一句话。'.repeat(500) })
    expect(site.page('posts/a').readingTime).toBeGreaterThanOrEqual(4)
  })
})

describe('listings', () => {
  test('posts are newest first by instant, then in natural order, and undated ones are last', async () => {
    const site = await mustBuild({
      '_posts/a-undated.md': '',
      '_posts/old.md': withMatter('date: 1969-07-20'),
      '_posts/2024-03-01-part-10.md': '',
      '_posts/2024-03-01-part-2.md': '',
      '_posts/east.md': withMatter('date: 2024-03-02T01:00:00+09:00'),
      '_posts/west.md': withMatter('date: 2024-03-01T20:00:00-08:00'),
    })
    expect(listed(site, 'posts.html')).toEqual(['West', 'East', 'Part 2', 'Part 10', 'Old', 'A Undated'])
  })

  test('each kind is paginated, and its pages link to each other', async () => {
    const site = await mustBuild(posts(5), { config: { blog: { postsPerPage: 2 } } })
    expect(listingsOf(site)).toHaveLength(12)
    for (const key of LISTINGS) {
      const paths = [`${key}.html`, `${key}/page/2.html`, `${key}/page/3.html`]
      expect(paths.map((path) => listed(site, path))).toEqual([['P5', 'P4'], ['P3', 'P2'], ['P1']])
      const targets = (rel) =>
        paths.map((path) => {
          const link = site.open(path)(`a[rel=${rel}]`).attr('href')
          return link && new URL(link, `https://host/${path}`).pathname.slice(1)
        })
      expect(targets('prev')).toEqual([undefined, paths[0], paths[1]])
      expect(targets('next')).toEqual([paths[1], paths[2], undefined])
      expect(new Set(paths.map((path) => site.open(path)('title').text())).size).toBe(3)
    }
  })

  test('a full last page has no empty one after it, and no posts give no listing', async () => {
    const site = await mustBuild(posts(10))
    expect(listingsOf(site)).toEqual(LISTINGS.map((key) => `${key}.html`).sort())
    expect(site.open('posts.html')('.pagination')).toHaveLength(0)
    expect(listingsOf(await mustBuild({ '_pages/a.md': withMatter(TERMS) }))).toEqual([])
  })

  test.each([0, -1, 1.5, 'many'])('postsPerPage: %s is an error at its line', async (value) => {
    const { errors } = await buildSite({ 'hyde.config.yml': `blog:\n  postsPerPage: ${value}` })
    expect(errors[0]).toMatchObject({ file: 'hyde.config.yml', line: 2 })
  })

  test('the index follows the output directory of posts', async () => {
    const config = { outputDirectories: { MarkdownPost: 'blog' }, blog: { postsPerPage: 1 } }
    const site = await mustBuild(posts(2), { config })
    expect([listed(site, 'blog.html'), listed(site, 'blog/page/2.html')]).toEqual([['P2'], ['P1']])
  })

  test("an author's page shows what the config says of them", async () => {
    const authors = { ed: { name: 'Edward', bio: 'Writes.', website: 'https://example.com', avatar: 'ed.png' } }
    const $ = (await mustBuild({ ...posts(1), '_media/ed.png': '' }, { config: { authors } })).open('authors/ed.html')
    expect(texts($, 'h1, .lead')).toEqual(['Edward', 'Writes.'])
    expect($('.listing-header a').attr('href')).toBe('https://example.com')
    expect($('.listing-header img').attr('src')).toBe('../media/ed.png')
  })

  test.each([
    ['index', 'posts'],
    ['categories', 'categories/news'],
    ['tags', 'tags/css'],
    ['authors', 'authors/ed'],
  ])('blog.%s: false removes that listing alone, and every link to it', async (name, key) => {
    const site = await mustBuild(posts(1), { config: { blog: { [name]: false } } })
    expect(listingsOf(site)).toEqual(LISTINGS.flatMap((other) => (other === key ? [] : `${other}.html`)).sort())
    for (const output of Object.values(site.outputs)) expect(output).not.toContain(`${key}.html`)
    expect(site.open('posts/p1.html')('article').text()).toMatch(/News.*Ed.*css/s)
  })

  test('blog: false removes them all and keeps the posts', async () => {
    const site = await mustBuild(posts(1), { config: { blog: false } })
    expect(listingsOf(site)).toEqual([])
    expect(listed(site, 'index.html')).toEqual(['P1'])
  })

  test.each([
    ['_pages/posts.md', 'posts', 'posts.html'],
    ['_pages/posts.edge', 'posts', 'posts.html'],
    ['_pages/posts/index.md', 'posts', 'posts/index.html'],
    ['_posts/index.md', 'posts', 'posts/index.html'],
    ['_static/posts.html', 'posts', 'posts.html'],
    ['_pages/tags/css.md', 'tags/css', 'tags/css.html'],
    ['_pages/categories/news.html', 'categories/news', 'categories/news.html'],
    ['_pages/authors/ed/index.md', 'authors/ed', 'authors/ed/index.html'],
  ])('%s replaces the listing %s with its later pages, and gets its links', async (source, key, output) => {
    const site = await mustBuild({ ...posts(2), [source]: 'My own.' }, { config: { blog: { postsPerPage: 1 } } })
    expect(site.outputs[output]).toContain('My own.')
    const generated = [`${key}.html`, `${key}/page/2.html`].filter((path) => path !== output)
    expect(generated.filter((path) => path in site.outputs)).toEqual([])
    expect(site.outputs['index.html'] + site.outputs['posts/p1.html']).toContain(`${output}"`)
    for (const other of LISTINGS) if (other !== key) expect(listed(site, `${other}/page/2.html`)).toEqual(['P1'])
  })
})

describe('tags and categories', () => {
  /** The posts on the page that each name links to. Post n has the nth name. */
  async function groupsOf(key, names) {
    const files = names.map((name, index) => [`_posts/${index}.md`, withMatter(`${key}: ${JSON.stringify(name)}`)])
    const site = await mustBuild(Object.fromEntries(files))
    return names.map((_, index) => {
      const link = site.open(`posts/${index}.html`)('article a').attr('href')
      return listed(site, decodeURIComponent(link.slice('../'.length))).join(' ')
    })
  }

  test.each(['tags', 'category', 'author'])('%s that differ in case or spacing merge', async (key) => {
    const names = ['CSS', 'css', 'Static Sites', 'static-sites', 'Caf\u00e9', 'CAFE\u0301']
    expect(await groupsOf(key, names)).toEqual(['0 1', '0 1', '2 3', '2 3', '4 5', '4 5'])
  })

  test.each(['tags', 'category', 'author'])('%s that differ in any other way each get a page', async (key) => {
    const names = [
      ...['C', 'C++', 'C#', 'c-plus-plus', '.NET', 'net', 'a/b', 'a b', 'v1.0', 'v10', 'resume', 'résumé', '中文'],
      ...['🚀', '🎉', '..', '../up', '?', '-', 'index', 'page', 'constructor', '__proto__'],
      ...[`${'long'.repeat(80)}a`, `${'long'.repeat(80)}b`, '𠮷'.repeat(100)],
    ]
    expect(await groupsOf(key, names)).toEqual(names.map((_, index) => String(index)))
  })

  test('a post with two spellings of a tag has it once', async () => {
    const site = await mustBuild(posts(1, 'tags: [CSS, css]'))
    expect(listed(site, 'tags/css.html')).toEqual(['P1'])
    expect(texts(site.open('posts/p1.html'), '.tags a')).toEqual(['CSS'])
  })
})

describe('drafts', () => {
  const draft = withMatter('title: Secret\ndraft: true\ntags: secret\ncategory: Secret\nauthor: Secret')
  const drafts = { '_posts/secret.md': draft, '_pages/secret.md': draft, '_docs/secret.md': draft }
  const config = { url: 'https://example.org' }

  test('they leave no trace in the site', async () => {
    const files = { ...posts(1), '_pages/count.edge': '{{ MarkdownPost.all().count() }}' }
    const site = await mustBuild({ ...files, ...drafts }, { config })
    expect(site.outputs).toEqual((await mustBuild(files, { config })).outputs)
  })

  test('when asked for they are built, marked and kept from crawlers', async () => {
    const site = await mustBuild(drafts, { config, drafts: true })
    expect(listed(site, 'tags/secret.html')).toEqual(['Secret'])
    expect(texts(site.open('posts/secret.html'), '.badge')).toEqual(['Draft'])
    for (const path of ['posts/secret.html', 'secret.html', 'docs/secret.html']) {
      expect(site.open(path)('meta[name=robots]').attr('content')).toBe('noindex')
    }
  })

  test('--drafts writes them, and the next build takes them away', async () => {
    const { root } = temporarySite(drafts)
    expect(await hyde(root, ['build', '--drafts'])).toMatchObject({ code: 0 })
    expect(existsSync(join(root, '_site/posts/secret.html'))).toBe(true)
    expect(await hyde(root, ['build'])).toMatchObject({ code: 0 })
    expect(existsSync(join(root, '_site/posts/secret.html'))).toBe(false)
  })

  test('a draft may share its key with the post that it will replace', async () => {
    const site = await mustBuild({ '_posts/2024-01-01-secret.md': '# Public', '_posts/secret.md': draft })
    expect(listed(site, 'posts.html')).toEqual(['Public'])
  })
})

describe('the default home and 404 pages', () => {
  test('the home page leads to the newest posts, the docs and the pages', async () => {
    const files = { ...posts(7), '_docs/index.md': '', '_docs/setup.md': '', '_pages/about.md': '' }
    const site = await mustBuild(files, { config: { name: 'Site', description: 'About it.' } })
    const $ = site.open('index.html')
    expect(texts($, 'title, h1, .hero .lead')).toEqual(['Site', 'Site', 'About it.'])
    expect(listed(site, 'index.html')).toEqual(['P7', 'P6', 'P5', 'P4', 'P3'])
    const links = attributes($, 'main a', 'href')
    expect(links).toEqual(expect.arrayContaining(['posts.html', 'docs/index.html', 'docs/setup.html', 'about.html']))
    expect(links).not.toContain('404.html')
  })

  test('an empty site says what to do, and its 404 page leads home', async () => {
    const site = await mustBuild({})
    expect(site.open('index.html')('main').text()).toContain('_pages/index.md')
    expect(texts(site.open('404.html'), 'h1')).toEqual(['Page not found'])
    expect(attributes(site.open('404.html'), 'main a', 'href')).toEqual(['/index.html'])
  })

  test.each(['_pages/%.md', '_pages/%.edge', '_pages/%.html', '_static/%.html'])('%s replaces them', async (path) => {
    const files = { [path.replace('%', 'index')]: 'My home.', [path.replace('%', '404')]: 'My 404.' }
    const { outputs } = await mustBuild(files)
    expect(outputs['index.html']).toContain('My home.')
    expect(outputs['404.html']).toContain('My 404.')
  })
})

describe('translations', () => {
  const files = {
    ...posts(2, `${TERMS}\ndraft: true\nimage: { source: "https://example.com/a.png", authorName: Ed }`),
    '_docs/index.md': '# D\n## D\n## D\n> [!NOTE]\n> D[^1]\n\n[^1]: D',
    '_docs/d.md': '',
    '_pages/d.md': '',
  }
  const config = {
    name: 'D',
    url: 'https://example.org',
    footer: 'D',
    language: 'ja',
    blog: { postsPerPage: 1 },
    authors: { Ed: { website: 'https://example.com' } },
    docs: { sourceFileLocationBase: 'https://example.com' },
  }

  test('once every word is translated, no English is left on any page', async () => {
    const { words } = (await mustBuild({})).kernel.views
    const translations = Object.fromEntries(Object.keys(words).map((key) => [key, '訳']))
    for (const sources of [files, {}]) {
      const site = await mustBuild(sources, { config: { ...config, translations }, drafts: true })
      for (const path of Object.keys(site.outputs).filter((path) => path.endsWith('.html'))) {
        const $ = site.open(path)
        const shown = [$('title, body').text(), ...attributes($, '[aria-label]', 'aria-label')].join(' ')
        expect(shown).toContain('訳')
        expect(shown.replace(/News|Ed|css|Text|P\d|D/g, '').match(/[a-z]+/gi), path).toBeNull()
      }
    }
  })

  test('a translation keeps its numbers and stays text, and other words stay English', async () => {
    const translations = { pageOf: '<{pages}> & {page}', readingTime: '{minutes} Min.' }
    const $ = (await mustBuild(files, { config: { ...config, translations }, drafts: true })).open('posts.html')
    expect(texts($, '.pagination > *')).toEqual(['<2> & 1', 'Older'])
    expect($('.post-meta').text()).toContain('1 Min.')
  })

  test('an unknown word is a warning with the nearest', async () => {
    const { warnings } = await mustBuild({ 'hyde.config.yml': 'translations:\n  onThisPag: Hier' })
    expect(warnings).toMatchObject([{ file: 'hyde.config.yml', line: 2, hint: expect.stringContaining('onThisPage') }])
  })

  test.each([
    ['de', 'ltr'],
    ['ar-EG', 'rtl'],
  ])('the language %s is declared, with the direction %s', async (language, dir) => {
    const site = await mustBuild({}, { config: { language } })
    expect(site.open('index.html')('html').attr()).toMatchObject({ lang: language, dir })
  })
})
