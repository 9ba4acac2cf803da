import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createKernel, DocumentationPage, HydeExtension, parseYaml } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import * as entry from '@hyde/i18n'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { elementsIn, imagesIn, linksIn, pagesOf } from '../../../test/support/html.ts'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, mustRun, temporarySite } from '../../../test/support/run.ts'
import { listen } from '../../../test/support/static-host.ts'
import * as navigation from '../../navigation/dist/index.js'

const URL_OF_SITE = 'https://example.org/site'

/** A strict build, so that any dead link or warning fails the test. */
async function build(files, config = {}, packages = []) {
  const site = temporarySite(files)
  linkPackages(site, ['i18n', ...packages])
  const result = await site.build({ strict: true, config: { i18n: { languages: ['en', 'fr'] }, ...config } })
  expect(result.errors.map(({ file, message }) => `${file}: ${message}`)).toEqual([])
  return result.outputs
}
const attempt = (files, config = {}) =>
  buildSite(files, { extensions: [entry.default], config: { i18n: { languages: ['en', 'fr'] }, ...config } })
const alternatesOf = (html) =>
  elementsIn(html, 'link').flatMap(({ hreflang, href }) =>
    hreflang ? `${hreflang} ${href.replace(URL_OF_SITE, '')}` : [],
  )
const canonicalOf = (html) => elementsIn(html, 'link').find(({ rel }) => rel === 'canonical')?.href
const metaOf = (html, key) =>
  elementsIn(html, 'meta').flatMap((meta) => ((meta.property ?? meta.name) === key ? meta.content : []))

test('the package exports the extension', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

test('installed but not set up, it changes no byte', async () => {
  const files = {
    '_docs/fr/a.md': '> [!NOTE]\n> A',
    '_docs/b.fr.md': 'B',
    '_posts/2024-01-01-c.md': 'C',
    '_pages/fr/d.md': 'D',
  }
  const config = { language: 'fr', url: URL_OF_SITE }

  expect((await buildSite(files, { config, extensions: [entry.default] })).outputs).toEqual(
    (await buildSite(files, { config })).outputs,
  )
})

describe('addresses', () => {
  const files = {
    '_docs/02-guide/01-setup.md': '# Setup',
    '_docs/fr/02-guide/01-setup.md': '# Installation',
    '_pages/about.md': '# About',
    '_pages/about.fr.md': '# À propos',
    '_posts/2024-03-01-hi.md': 'Hi',
    '_posts/fr/2024-04-01-hi.md': 'Salut',
  }

  test('both spellings work for docs, pages and posts, and each language has a home, a listing and a 404 page', async () => {
    const own = ['404.html', 'about.html', 'docs/setup.html', 'index.html', 'posts.html', 'posts/hi.html']

    expect(pagesOf(await build(files))).toEqual([...own, ...own.map((path) => `fr/${path}`)].sort())
  })

  test('the default language keeps every address, under any settings', async () => {
    const urls = fc.record({
      style: fc.constantFrom('file', 'directory'),
      patterns: fc.constantFrom({}, { MarkdownPost: '/:year/:slug/', DocumentationPage: '/:path' }),
    })
    const settings = fc.record({
      urls,
      prettyUrls: fc.boolean(),
      docs: fc.record({ flattenedOutputPaths: fc.boolean() }),
    })
    const english = Object.fromEntries(Object.entries(files).filter(([path]) => !/\bfr\b/.test(path)))
    for (const config of fc.sample(settings, { seed: 16, numRuns: 6 })) {
      const before = pagesOf((await buildSite(english, { config })).outputs)

      expect(pagesOf(await build(files, config))).toEqual([...before, ...before.map((path) => `fr/${path}`)].sort())
    }
  })

  test('a translation can have its own slug or permalink, and is still the same page', async () => {
    const outputs = await build(
      {
        ...files,
        '_docs/fr/02-guide/01-setup.md': '---\nslug: installation\n---\n[x](/about) [y](/posts/hi.html)',
        '_pages/about.fr.md': '---\npermalink: /fr/a-propos/\n---\n[x](../_docs/02-guide/01-setup.md)',
        '_posts/fr/2024-04-01-hi.md': '---\npermalink: /salut\n---',
      },
      { urls: { frontMatter: true }, url: URL_OF_SITE },
    )

    expect(linksIn(outputs, 'fr/docs/installation.html')).toEqual(['fr/a-propos/', 'fr/salut.html'])
    expect(linksIn(outputs, 'fr/a-propos/index.html')).toEqual(['fr/docs/installation.html'])
    expect(linksIn(outputs, 'docs/setup.html', 'language-switcher')).toEqual([
      'docs/setup.html',
      'fr/docs/installation.html',
    ])
    expect(alternatesOf(outputs['about.html'])).toEqual(['en /about.html', 'fr /fr/a-propos/', 'x-default /about.html'])
  })

  test('the default language may have a folder too, a tag matches in any case, and other dots and folders mean nothing', async () => {
    const outputs = await build(
      {
        '_docs/en/a.md': 'A',
        '_docs/en/i.svg': '',
        '_docs/pt-br/a.md': '![](i.svg) [b](b.md)',
        '_docs/en/b.md': 'B',
        '_pages/node.js.md': '',
        '_pages/x/pt-BR/y.md': '',
        '_pages/pt-BR.md': '',
      },
      { i18n: { languages: ['en', 'pt_BR'] } },
    )

    expect(pagesOf(outputs).filter((path) => !/(index|404)\.html/.test(path))).toEqual([
      'docs/a.html',
      'docs/b.html',
      'node.js.html',
      'pt-BR.html',
      'pt-BR/docs/a.html',
      'pt-BR/docs/b.html',
      'x/pt-BR/y.html',
    ])
    expect([...imagesIn(outputs, 'pt-BR/docs/a.html'), ...linksIn(outputs, 'pt-BR/docs/a.html')]).toEqual([
      'docs/en/i.svg',
      'pt-BR/docs/b.html',
    ])
  })

  test("a README is its folder's index in each language", async () => {
    const outputs = await build(
      { '_docs/README.md': '# Manual', '_docs/README.fr.md': '# Manuel' },
      { urls: { readmeAsIndex: true }, i18n: { languages: ['en', 'fr', 'de'] } },
      ['navigation'],
    )

    expect(['', 'fr/', 'de/'].map((folder) => elementsIn(outputs[`${folder}docs/index.html`], 'h1')[0].text)).toEqual([
      'Manual',
      'Manuel',
      'Manual',
    ])
    expect(linksIn(outputs, 'de/index.html', 'main-menu')).toEqual(['de/index.html', 'de/docs/index.html'])
  })

  test("a translated index leaves the files of its original's folder where they are", async () => {
    const outputs = await build({
      '_posts/trip/index.md': '![](a.svg)',
      '_posts/trip/index.fr.md': '![](a.svg)',
      '_posts/trip/a.svg': '',
      '_docs/index.md': '![](b.svg)',
      '_docs/b.svg': '',
    })

    expect(Object.keys(outputs).filter((path) => path.endsWith('.svg'))).toEqual(['docs/b.svg', 'posts/trip/a.svg'])
  })
})

describe('pages whose plain keys are rivals', () => {
  test('a post is paired with the one of its own year', async () => {
    const files = { '_posts/2024-01-01-a.md': '', '_posts/2025-01-01-a.md': '', '_posts/2025-01-01-a.fr.md': '' }
    const outputs = await build(files, { urls: { patterns: { MarkdownPost: '/:year/:slug/' } } })

    expect(['2024', '2025'].map((year) => linksIn(outputs, `${year}/a/index.html`, 'language-switcher')[1])).toEqual([
      'fr/posts.html',
      'fr/2025/a/',
    ])
  })

  test('a docs page is paired with the one of its own folder', async () => {
    const files = { '_docs/api/a.md': '# API', '_docs/cli/a.md': '# CLI', '_docs/fr/cli/a.md': '# Commandes' }
    const outputs = await build(files, { urls: { patterns: { DocumentationPage: '/:identifier/' } } })

    expect(['api', 'cli'].map((folder) => elementsIn(outputs[`fr/${folder}/a/index.html`], 'h1')[0].text)).toEqual([
      'API',
      'Commandes',
    ])
  })

  test.each([[['README', 'guide/README', 'fr/README']], [['README', 'fr/index']], [['index', 'fr/README']]])(
    'a README and an index are the same page: %j',
    async (names) => {
      const files = Object.fromEntries(names.map((name) => [`_docs/${name}.md`, `# ${name}`]))
      const outputs = await build(files, { urls: { readmeAsIndex: true } }, ['navigation'])

      expect(elementsIn(outputs['fr/docs/index.html'], 'h1')[0].text).toBe(names.at(-1))
      expect(linksIn(outputs, 'docs/index.html', 'language-switcher')).toEqual([
        'docs/index.html',
        'fr/docs/index.html',
      ])
      expect(elementsIn(outputs['fr/index.html'], 'a', 'main-menu')[1]).toMatchObject({
        text: 'Documentation',
        href: 'docs/index.html',
      })
    },
  )
})

test('the default home page is no translation of a written one', async () => {
  const [written, generated] = [await build({ '_pages/index.md': '' }), await build({})]

  expect([alternatesOf(written['index.html']), alternatesOf(written['fr/index.html'])]).toEqual([[], []])
  expect(alternatesOf(generated['index.html'])).toHaveLength(3)
})

test('a page from an API names its language in its identifier', async () => {
  const api = await listen((_, response) => response.end(JSON.stringify([{ slug: 'news' }, { slug: 'fr/news' }])))
  onTestFinished(api.close)
  const outputs = await build({}, { jsonPages: { sources: [{ url: api.origin }] } }, ['json-pages'])

  expect(elementsIn(outputs['fr/news.html'], 'html')[0].lang).toBe('fr')
  expect(linksIn(outputs, 'news.html', 'language-switcher')).toEqual(['news.html', 'fr/news.html'])
})

test('a translated entry of a data collection shows the image beside its original', async () => {
  const entry = { 'a.md': '![](a.svg)', 'fr/a.md': '![](a.svg)', 'a.svg': '' }
  const files = Object.fromEntries(
    Object.entries(entry).map(([name, text]) => [`resources/collections/team/${name}`, text]),
  )
  const config = { dataCollections: { collections: { team: { pages: 'hyde::layouts/page' } } } }
  const outputs = await build(files, config, ['data-collections'])

  expect(imagesIn(outputs, 'fr/team/a.html')).toEqual(['media/collections/team/a.svg'])
})

describe('an untranslated page', () => {
  const files = {
    '_docs/a.md': '# Alpha\n\n> [!NOTE]\n> Text',
    '_pages/about.md': '# About',
    '_posts/2024-01-01-p.md': 'P',
  }

  test('of the docs is shown with a notice and a canonical link, and stays out of the sitemap and hreflang', async () => {
    const outputs = await build(files, { url: URL_OF_SITE, i18n: { languages: ['en', 'ar'] } }, ['navigation'])
    const copy = outputs['ar/docs/a.html']

    expect(elementsIn(copy, 'html')).toMatchObject([{ lang: 'ar', dir: 'rtl' }])
    expect(elementsIn(copy, 'div').find((div) => 'data-hyde-content' in div)).toMatchObject({
      lang: 'en',
      dir: 'ltr',
      text: expect.stringMatching(/^Alpha\s+Note\s+Text$/),
    })
    expect(elementsIn(copy, 'span', 'sidebar').at(-1)).toEqual({ lang: 'en', dir: 'auto', text: 'Alpha' })
    expect(copy).toContain('لم تُترجم هذه الصفحة بعد.')
    expect(canonicalOf(copy)).toBe(`${URL_OF_SITE}/docs/a.html`)
    expect([alternatesOf(copy), alternatesOf(outputs['docs/a.html'])]).toEqual([[], []])
    expect(outputs['sitemap.xml']).toContain('/site/ar/index.html')
    expect(outputs['sitemap.xml']).not.toContain('/ar/docs/')
    expect(outputs['docs/a.html']).not.toContain('site-notice')
  })

  test('is no post or plain page, unless the config says so', async () => {
    const inFrench = async (fallback) =>
      pagesOf(await build(files, { i18n: { languages: ['en', 'fr'], fallback } })).filter((path) =>
        /^fr\/(?!index|404)/.test(path),
      )

    expect([await inFrench(undefined), await inFrench([]), await inFrench(['pages'])]).toEqual([
      ['fr/docs/a.html'],
      [],
      ['fr/about.html'],
    ])
  })

  test('stands in for a draft of its translation, and a draft is in no language', async () => {
    const outputs = await build({
      ...files,
      '_docs/a.fr.md': '---\ndraft: true\n---\nBrouillon',
      '_docs/b.md': '---\ndraft: true\n---',
    })

    expect(outputs['fr/docs/a.html']).toContain('Alpha')
    expect(outputs).not.toHaveProperty(['fr/docs/b.html'])
  })

  test('follows what an extension adds and removes', async () => {
    class Changing extends HydeExtension {
      override discoverPages(pages) {
        pages.addPage(new DocumentationPage({ identifier: 'made', body: '# Made' })).removePage('docs/a')
      }
      override discoverRoutes(routes) {
        routes.removeRoute(routes.getRoute('docs/b'))
      }
    }
    const { outputs, errors } = await attempt({ ...files, '_docs/b.md': '' }, { extensions: [Changing] })

    expect(errors).toEqual([])
    expect(pagesOf(outputs).filter((path) => path.includes('docs/'))).toEqual(['docs/made.html', 'fr/docs/made.html'])
  })
})

test('for a page of one language, the switcher leads to pages that exist, and hreflang names only real translations', async () => {
  const outputs = await build(
    {
      '_docs/index.md': '',
      '_docs/fr/only.md': '',
      '_pages/both.md': '',
      '_pages/both.de.md': '',
      '_pages/both.fr.md': '---\ndraft: true\n---',
      '_pages/x.fr.md': '',
      '_pages/x.de.md': '',
      '_posts/2024-01-01-a.md': '',
      '_posts/de/2024-01-01-b.md': '',
    },
    { url: URL_OF_SITE, i18n: { languages: ['de', 'en', 'fr'] } },
  )
  const choices = (page) => linksIn(outputs, page, 'language-switcher')

  expect(choices('fr/docs/only.html')).toEqual(['de/docs/index.html', 'docs/index.html', 'fr/docs/only.html'])
  expect(choices('posts/a.html')).toEqual(['de/posts.html', 'posts/a.html', 'fr/index.html'])
  expect(choices('fr/404.html')).toEqual(['/site/de/index.html', '/site/index.html', '/site/fr/index.html'])
  expect(alternatesOf(outputs['de/both.html'])).toEqual(['de /de/both.html', 'en /both.html', 'x-default /both.html'])
  expect(alternatesOf(outputs['fr/x.html'])).toEqual(['de /de/x.html', 'fr /fr/x.html', 'x-default /de/x.html'])
  expect(['fr/docs/only.html', 'posts/a.html', 'fr/404.html'].flatMap((page) => alternatesOf(outputs[page]))).toEqual(
    [],
  )
  expect(
    elementsIn(outputs['both.html'], 'a', 'language-switcher').map(({ lang, text, 'aria-current': current }) => [
      lang,
      text,
      current,
    ]),
  ).toEqual([
    ['de', 'Deutsch', undefined],
    ['en', 'English', 'true'],
    ['fr', 'Français', undefined],
  ])
})

describe('links in content', () => {
  const text =
    '[1](b.md#part) [2](/docs/b) [3](b.html) [4](/_docs/guide/b.md) [5](../../_posts/p.md) [6](../about) [7](/) ![](i.svg) ![](../media/m.svg)'
  const files = {
    '_docs/guide/a.md': text,
    '_docs/guide/b.md': '## Part',
    '_docs/guide/i.svg': '',
    '_media/m.svg': '',
    '_posts/p.md': '',
    '_pages/about.md': '',
  }

  test.each([['_docs/de/guide/a.md'], ['_docs/guide/a.de.md'], ['no translation']])(
    "with %s, they stay in the reader's language where they can",
    async (path) => {
      const config = { i18n: { languages: ['en', 'de'] } }
      const own = path.endsWith('.md') ? { ...files, [path]: text } : files
      const before = await build(own, config)
      const after = await build(
        { ...own, '_docs/de/guide/b.md': '## Teil {#part}', '_posts/p.de.md': '', '_pages/de/about.md': '' },
        config,
      )
      const toB = ['de/docs/b.html#part', 'de/docs/b.html', 'de/docs/b.html', 'de/docs/b.html']

      expect(linksIn(before, 'de/docs/a.html')).toEqual([...toB, 'posts/p.html', 'about.html', 'de/index.html'])
      expect(imagesIn(before, 'de/docs/a.html')).toEqual(['docs/guide/i.svg', 'media/m.svg'])
      expect(linksIn(after, 'de/docs/a.html')).toEqual([...toB, 'de/posts/p.html', 'de/about.html', 'de/index.html'])
      expect(after['de/docs/b.html']).toContain('Teil')
      expect(linksIn(after, 'docs/a.html').filter((link) => link.startsWith('de/'))).toEqual([])
    },
  )

  test('a page can name another language, its original, and an image of its own', async () => {
    const outputs = await build({
      '_docs/a.md': '[fr](/fr/docs/a) [fr](fr/a.md)',
      '_docs/fr/a.md': '[en](../a.md) [self](/docs/a) ![](i.svg)',
      '_docs/i.svg': 'en',
      '_docs/fr/i.svg': 'fr',
    })

    expect(linksIn(outputs, 'docs/a.html')).toEqual(['fr/docs/a.html', 'fr/docs/a.html'])
    expect(linksIn(outputs, 'fr/docs/a.html')).toEqual(['docs/a.html', 'fr/docs/a.html'])
    expect(outputs[imagesIn(outputs, 'fr/docs/a.html')[0]]).toBe('fr')
  })

  test('an HTML page, an Edge page, a hero and an include follow too', async () => {
    const outputs = await build(
      {
        '_pages/about.md': '',
        '_pages/fr/about.md': '<!--@include: ./_part.md-->\n\n<<< ../code.txt',
        '_pages/_part.md': 'Shared [home](/)',
        'code.txt': 'From the root',
        '_pages/a.fr.html': '<a href="about.html">x</a><img src="media/m.svg">',
        '_pages/b.fr.edge': `<a href="{{ Routes.get('about') }}">{{ MarkdownPost.all().count() }} {{ MarkdownPost.get('p').title }}</a>`,
        '_pages/fr/index.md': '---\nhero: { title: T, image: h.svg, actions: [{ label: A, link: about.md }] }\n---',
        '_pages/h.svg': '',
        '_media/m.svg': '',
        '_posts/p.md': '# English',
      },
      {},
      ['blocks'],
    )

    expect(outputs['fr/a.html']).toBe('<a href="about.html">x</a><img src="../media/m.svg">')
    expect(outputs['fr/b.html']).toBe('<a href="about.html">0 English</a>')
    expect([...imagesIn(outputs, 'fr/index.html'), ...linksIn(outputs, 'fr/index.html', 'landing-actions')]).toEqual([
      'h.svg',
      'fr/about.html',
    ])
    expect(outputs['fr/about.html']).toMatch(/Shared <a href="index.html">.*From the root/s)
  })

  test('a dead link in an untranslated page is reported once', async () => {
    const site = temporarySite({
      '_docs/a.md': '[x](gone.md)',
      'hyde.config.yaml': 'i18n: { languages: [en, fr, de] }',
    })
    linkPackages(site, ['i18n'])

    expect(JSON.parse((await hyde(site.root, ['validate', '--json'])).stdout)).toMatchObject([
      { file: '_docs/a.md', line: 1, pages: { length: 3 } },
    ])
  })
})

describe('each language has its own', () => {
  const post = (title, tag) => `---\ntitle: ${title}\ntags: [${tag}]\n---\n[a](/about)[^1]\n\n[^1]: x\n\n> [!TIP]\n> y`
  const files = {
    '_posts/2024-03-01-a.md': post('One', 'x'),
    '_posts/2024-03-02-b.md': post('Two', 'x'),
    '_posts/2024-03-01-a.fr.md': post('Un', 'y'),
    '_pages/about.md': '# About',
    '_pages/about.fr.md': '# À propos',
    '_pages/team.md': '# Team',
    '_docs/index.md': '# Manual',
    '_docs/guide/a.md': '# Alpha',
    '_docs/guide/b.md': '# Beta',
    '_docs/fr/guide/b.md': '# Bêta\n\n::: details\nx\n:::',
    'resources/views/slots/footer.edge': '<i>{{ config.params.motto }} {{ config.params.year }}</i>',
  }
  const config = {
    name: 'Garden',
    url: URL_OF_SITE,
    params: { motto: 'Grow', year: 2024 },
    translations: { docs: 'Handbook' },
    navigation: { labels: { about: 'Us' }, custom: [{ label: 'More', items: ['about', 'team'] }] },
    i18n: {
      languages: ['en', 'fr'],
      overrides: {
        fr: {
          name: 'Jardin',
          description: 'Un jardin',
          footer: '[Nous](/about)',
          params: { motto: 'Pousse' },
          translations: { posts: 'Billets' },
          navigation: { labels: { about: 'Nous' } },
          sidebar: { labels: { guide: 'Guide pratique' } },
        },
      },
    },
  }
  const texts = (html, within) => elementsIn(html, 'a', within).map(({ text }) => text)

  test('menu, sidebar, settings and words', async () => {
    const outputs = await build(files, config, ['navigation', 'blocks', 'highlight'])
    const [english, french] = [outputs['docs/b.html'], outputs['fr/docs/b.html']]

    expect(texts(english, 'main-menu')).toEqual(['Home', 'Posts', 'Handbook', 'Us', 'Team', 'Us', 'Team'])
    expect(texts(french, 'main-menu')).toEqual(['Accueil', 'Billets', 'Documentation', 'Nous', 'Team', 'Nous'])
    expect(linksIn(outputs, 'fr/docs/b.html', 'main-menu').slice(3)).toEqual([
      'fr/about.html',
      'team.html',
      'fr/about.html',
    ])
    expect(linksIn(outputs, 'fr/docs/b.html', 'sidebar')).toEqual([
      'fr/docs/index.html',
      'fr/docs/a.html',
      'fr/docs/b.html',
    ])
    expect(linksIn(outputs, 'fr/docs/b.html', 'previous-next')).toEqual(['fr/docs/a.html'])
    expect(linksIn(outputs, 'fr/docs/b.html', 'site-footer')).toEqual(['fr/about.html', 'fr/feed.xml'])
    expect(elementsIn(outputs['fr/about.html'], 'summary', 'main-menu')).toMatchObject([{ 'data-active': '' }])
    for (const text of ['<title>Bêta - Jardin', 'Guide pratique', '<i>Pousse 2024</i>', 'Détails', 'Copier le code'])
      expect(french).toContain(text)
    for (const text of ['<title>Beta - Garden', '<i>Grow 2024</i>', 'Copy code']) expect(english).toContain(text)
    expect(outputs['fr/posts/a.html']).toMatch(/1 mars 2024.*1 min de lecture.*Astuce.*>Notes<.*Retour à la référence/s)
    expect(outputs['posts/a.html']).toMatch(/March 1, 2024.*1 min read.*Tip.*>Footnotes</s)
    expect([
      metaOf(french, 'og:locale'),
      metaOf(french, 'og:locale:alternate'),
      metaOf(french, 'og:site_name'),
    ]).toEqual([['fr_FR'], ['en_US'], ['Jardin']])
  })

  test('items from an extension, which go to all languages unless it names one', async () => {
    class Adding extends HydeExtension {
      override booted(kernel) {
        const { NavigationItem } = navigation
        const add = (...given) => kernel.get('navigation.main').add(new NavigationItem(...given))
        add('about', 'All', 1)
        for (const site of kernel.scopes.sites) site.run(() => add('team', kernel.config.language, 2))
      }
    }
    const outputs = await build(files, { extensions: [Adding] }, ['navigation'])

    expect(['', 'fr/'].map((folder) => texts(outputs[`${folder}index.html`], 'main-menu').slice(1, 3))).toEqual([
      ['All', 'en'],
      ['All', 'fr'],
    ])
    expect(linksIn(outputs, 'fr/index.html', 'main-menu').slice(1, 3)).toEqual(['fr/about.html', 'team.html'])
  })

  test('listings, feed, llms.txt and 404 page', async () => {
    const outputs = await build(files, config, ['navigation', 'llms'])

    expect(['index.html', 'posts.html', 'tags/x.html'].map((page) => texts(outputs[page], 'post-list'))).toEqual(
      Array(3).fill(['Two', 'One']),
    )
    expect(
      ['index.html', 'posts.html', 'tags/y.html'].map((page) => texts(outputs[`fr/${page}`], 'post-list')),
    ).toEqual(Array(3).fill(['Un']))
    expect(pagesOf(outputs).filter((path) => path.includes('tags/'))).toEqual(['fr/tags/y.html', 'tags/x.html'])
    expect(outputs['fr/posts/a.html']).not.toContain('post-neighbours')
    expect(outputs['fr/posts/a.html']).toContain('type="application/rss+xml" title="Jardin" href="../feed.xml"')
    expect(outputs['fr/feed.xml']).toMatch(
      /<title>Jardin<.*<link>https:\/\/example.org\/site\/fr\/<.*Un jardin.*<language>fr<.*site\/fr\/feed\.xml.*site\/fr\/about\.html/s,
    )
    expect([outputs['feed.xml'], outputs['fr/feed.xml']].map((feed) => feed.match(/<item>/g).length)).toEqual([2, 1])
    expect(outputs['fr/llms.txt']).toMatch(/^# Jardin\n.*## Guide pratique.*\[Bêta\].*## Billets\n\n- \[Un\]/s)
    expect(outputs['fr/llms.txt'].match(/site\/(?!fr\/)/)).toBeNull()
    expect(outputs['llms.txt'] + outputs['llms-full.txt']).not.toContain('/fr/')
    expect(outputs['fr/posts/a.html.md']).toContain('(https://example.org/site/fr/about.html)')
    expect(outputs['fr/404.html']).toMatch(
      /href="\/site\/media\/hyde\/theme\.css.*Page introuvable.*href="\/site\/fr\/index\.html"/s,
    )
  })

  test('entries of a data collection, with their pages', async () => {
    const list = `{{ DataCollections.yaml('team').map((entry, key) => key + ' ' + entry.role).join(', ') }} | {{ DataCollections.pages('team').map((page) => page.route.routeKey).join(', ') }}`
    const outputs = await build(
      {
        ...Object.fromEntries(
          Object.entries({
            'a.yaml': 'Cook',
            'a.fr.yaml': 'Chef',
            'b.yaml': 'Host',
            'c.yaml': 'Guard',
            'fr/c.yaml': 'Garde',
          }).map(([name, role]) => [`resources/collections/team/${name}`, `role: ${role}`]),
        ),
        'resources/views/member.edge': '{{ entry.role }}',
        '_pages/list.edge': list,
        '_pages/list.fr.edge': list,
      },
      { dataCollections: { collections: { team: { pages: 'member' } } } },
      ['data-collections'],
    )

    expect(outputs['list.html']).toBe('team/a.yaml Cook, team/b.yaml Host, team/c.yaml Guard | team/a, team/b, team/c')
    expect(outputs['fr/list.html']).toBe(
      'team/a.yaml Chef, team/b.yaml Host, team/c.yaml Garde | fr/team/a, team/b, fr/team/c',
    )
    expect(outputs['fr/team/c.html']).toBe('Garde')
  })

  test('old addresses, unless it has only copied those of its original', async () => {
    const outputs = await build(
      { '_docs/a.md': '---\naliases: [/old]\n---', '_docs/a.fr.md': '---\naliases: [/old, /vieux]\n---' },
      { i18n: { languages: ['en', 'fr', 'de'] } },
      ['redirects'],
    )

    expect([canonicalOf(outputs['old/index.html']), canonicalOf(outputs['vieux/index.html'])]).toEqual([
      '../docs/a.html',
      '../fr/docs/a.html',
    ])
  })
})

describe('words', () => {
  const folder = join(import.meta.dirname, '../words')
  const placeholders = (word) => word.match(/\{\w+\}/g)?.sort() ?? []

  test('every language has every word of every package, with its placeholders', async () => {
    const site = temporarySite()
    linkPackages(
      site,
      readdirSync(join(import.meta.dirname, '../..')).filter((name) => name !== 'create-hyde'),
    )
    const { words } = (
      await createKernel({ root: site.root, config: { i18n: { languages: ['en'] }, versions: { current: '1' } } })
    ).views

    expect(readdirSync(folder)).toHaveLength(10)
    for (const file of readdirSync(folder)) {
      const own = parseYaml(readFileSync(join(folder, file), 'utf8'))
      const categories = new Intl.PluralRules(file.replace('.json', '')).resolvedOptions().pluralCategories
      const plain = Object.keys(own).filter((key) => !categories.includes(key.split('_')[1]))

      expect(plain.sort(), file).toEqual(Object.keys(words).sort())
      for (const key of plain) expect(placeholders(own[key]), `${file} ${key}`).toEqual(placeholders(words[key]))
    }
  })

  const readingTimes = async (config) => {
    const page = `{{ [1, 2, 5, 11, 21].map((minutes) => Theme.word('readingTime', { minutes })).join() }}`
    const { outputs, warnings } = await attempt({ '_pages/index.edge': page }, config)
    return [...outputs['index.html'].split(','), ...warnings.map(({ message }) => message)]
  }

  test('follow the plural rules, in the default language too', async () => {
    expect(await readingTimes({ language: 'ru', i18n: { languages: ['ru'] } })).toEqual([
      '1 минута чтения',
      '2 минуты чтения',
      '5 минут чтения',
      '11 минут чтения',
      '21 минута чтения',
    ])
    expect((await readingTimes({ language: 'ar-EG', i18n: { languages: ['ar-EG'] } })).slice(1, 4)).toEqual([
      'دقيقتان للقراءة',
      '5 دقائق للقراءة',
      '11 دقيقة للقراءة',
    ])
  })

  test("a site's own word replaces all shipped forms, and may have forms of its own", async () => {
    const translations = { readingTime: '{minutes} мин', readingTime_few: 'пара', readingTime_some: 'x' }

    expect(await readingTimes({ language: 'ru', translations, i18n: { languages: ['ru'] } })).toEqual([
      '1 мин',
      'пара',
      '5 мин',
      '11 мин',
      '21 мин',
      'Unknown config key "translations.readingTime_some".',
    ])
  })

  test.each([
    ['zh-TW', '首頁', 'ltr', 'zh_TW'],
    ['zh', '首页', 'ltr', 'zh_CN'],
    ['pt-BR', 'Início', 'ltr', 'pt_BR'],
    ['es-419', 'Inicio', 'ltr', 'es'],
    ['az-Arab', 'Home', 'rtl', 'az_IR'],
    ['ar-Latn', 'Home', 'ltr', 'ar_EG'],
  ])('%s says %s, reads %s and has the locale %s', async (tag, home, dir, locale) => {
    const { outputs } = await attempt(
      { 'resources/views/slots/footer.edge': '<i>{{ words.home }}</i>' },
      { i18n: { languages: ['en', tag] } },
    )
    const html = outputs[`${tag}/index.html`]

    expect([elementsIn(html, 'i')[0].text, elementsIn(html, 'html')[0], metaOf(html, 'og:locale')]).toMatchObject([
      home,
      { lang: tag, dir },
      [locale],
    ])
  })
})

describe('bad input', () => {
  const faultsOf = async (files) => {
    const { errors, warnings } = await buildSite(
      { 'hyde.config.yaml': 'i18n:\n  languages: [en, fr]', ...files },
      { extensions: [entry.default] },
    )
    return [...errors, ...warnings].map(({ file, line, message, hint }) => `${file}:${line} ${message} ${hint}`)
  }

  test.each([
    ['languages:\n    - en\n    - french', /yaml:4 .*"french" is no language tag\. Write it like fr/],
    ['languages: [en, "fr/../x"]', /yaml:2 .*is no language tag/],
    ['languages: [en, fr, FR]', /each language only once/],
    ['languages: [en, fr]\n  overrides:\n    fr:\n      url: x', /yaml:5 .*can differ by language: name,/],
    [
      'languages: [en, fr]\n  overrides:\n    fr:\n      footer: [1]',
      /yaml:5 The config key "i18n.overrides.fr.footer" is not valid/,
    ],
    [
      'languages: [en, fr]\n  overrides:\n    fr:\n      translations: { hom: x }',
      /yaml:5 Unknown config key .*Did you mean "home"/,
    ],
    ['languages: [en, fr]\n  overrides:\n    en: { name: x }', /yaml:4 "en" is the default language/],
    ['languages: [en, fr]\n  names: { de: x }', /yaml:3 i18n.names has "de"/],
  ])('%s', async (yaml, expected) => {
    expect(await faultsOf({ 'hyde.config.yaml': `i18n:\n  ${yaml}` })).toEqual([expect.stringMatching(expected)])
  })

  test('both spellings of one translation, even with different addresses', async () => {
    const files = {
      '_docs/fr/a.md': '---\nslug: b\n---',
      '_docs/a.fr.md': '',
      'hyde.config.yaml': 'i18n: { languages: [en, fr] }\nurls: { frontMatter: true }',
    }

    expect(await faultsOf(files)).toEqual([
      expect.stringMatching(/Both _docs\/a\.fr\.md and _docs\/fr\/a\.md are the page "a" in language fr\. Keep one/),
    ])
  })

  test("a page at another language's home", async () => {
    const files = {
      '_pages/fr.md': '',
      'hyde.config.yaml': 'i18n: { languages: [en, fr] }\nurls: { style: directory }',
    }

    expect(await faultsOf(files)).toEqual([
      expect.stringMatching(/^_pages\/fr\.md.* writes fr\/index\.html.* Rename it/),
    ])
  })

  test('a translation that lacks the anchor which an untranslated page links to', async () => {
    const files = { '_docs/a.md': '[x](b.md#install)', '_docs/b.md': '## Install', '_docs/b.fr.md': '## Installer' }
    const { errors } = await buildSite(files, {
      extensions: [entry.default],
      strict: true,
      config: { i18n: { languages: ['en', 'fr'] } },
    })

    expect(errors).toMatchObject([
      { message: expect.stringContaining('leads to _docs/b.fr.md'), hint: expect.stringContaining('{#install}') },
    ])
  })

  test('a file whose folder and name differ on its language', async () => {
    expect(await faultsOf({ '_docs/fr/a.en.md': '' })).toEqual([
      expect.stringMatching(/^_docs\/fr\/a\.en\.md.*folder of "fr"/),
    ])
  })
})

test('i18n:status lists what is missing, and what was committed before its original', async () => {
  const files = {
    '_docs/a.md': '',
    '_docs/b.md': '',
    '_docs/fr/a.md': '',
    '_docs/fr/b.md': '',
    '_posts/c.md': '',
    '_pages/d.md': '',
    '_media/e.txt': '',
  }
  const site = temporarySite({
    ...files,
    'hyde.config.yaml': 'i18n: { languages: [en, fr, ja] }',
    '.gitignore': 'node_modules',
  })
  linkPackages(site, ['i18n'])
  const env = { GIT_AUTHOR_DATE: '2024-03-01T10:00:00Z', GIT_COMMITTER_DATE: '2024-03-01T10:00:00Z' }
  const git = (...args) =>
    mustRun('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], { cwd: site.root, env })
  const outside = await hyde(site.root, ['i18n:status'])
  await git('init')
  await git('add', '.')
  await git('commit', '-m', 'First')
  site.write({ '_docs/a.md': 'Changed', '_docs/fr/b.md': 'Changé' })
  await git('commit', '-am', 'Second')
  site.write({ '_pages/d.fr.md': 'Not committed' })

  expect(outside).toMatchObject({ code: 0, stderr: expect.stringContaining('not in a git repository') })
  expect(JSON.parse((await hyde(site.root, ['i18n:status', '--json'])).stdout)).toMatchObject([
    {
      language: 'fr',
      total: 4,
      translated: 3,
      missing: ['_posts/c.md'],
      outdated: [{ file: '_docs/fr/a.md', original: '_docs/a.md' }],
    },
    { language: 'ja', translated: 0, missing: { length: 4 }, outdated: [] },
  ])
  expect((await hyde(site.root, ['i18n:status'])).stdout).toContain(
    'fr: 3 of 4 translated, 1 outdated\n  missing   _posts/c.md\n  outdated  _docs/fr/a.md (_docs/a.md changed on 2024-03-01)',
  )
})

describe('with prefixDefault', () => {
  const i18n = { languages: ['en', 'fr'], prefixDefault: true }
  const files = {
    '_pages/about.md': '[Home](/) [Setup](/docs/setup) [Team](/en/people/) ![](/media/a.svg)',
    '_pages/about.fr.md': '[Home](/) [Setup](/docs/setup)',
    '_pages/team.md': '---\npermalink: /en/people/\n---',
    '_docs/setup.md': '# Setup',
    '_posts/2025-03-01-seeds.md': '---\ntags: beans\n---',
    '_media/a.svg': '<svg/>',
  }

  test('the default language has a folder too, to which the root leads', async () => {
    const outputs = await build(files, { i18n, url: URL_OF_SITE, urls: { frontMatter: true } }, [
      'navigation',
      'search',
    ])

    expect(
      pagesOf(outputs)
        .filter((path) => !/^(en|fr)\//.test(path))
        .sort(),
    ).toEqual(['404.html', 'index.html'])
    expect(linksIn(outputs, 'en/about.html')).toEqual(['en/index.html', 'en/docs/setup.html', 'en/people/'])
    expect(linksIn(outputs, 'fr/about.html')).toEqual(['fr/index.html', 'fr/docs/setup.html'])
    expect(outputs['en/tags/beans.html']).toContain('Seeds')
    expect(outputs['index.html']).toContain('content="0; url=en/index.html"')
    expect(alternatesOf(outputs['fr/about.html'])).toContain('en /en/about.html')
    expect(outputs['sitemap.xml']).not.toContain(`<loc>${URL_OF_SITE}/index.html`)
    expect(outputs['feed.xml']).toContain(`${URL_OF_SITE}/en/posts/seeds.html`)
  })

  test('a redirect from the root takes the place of that page', async () => {
    const config = { i18n, urls: { style: 'directory', frontMatter: true }, redirects: { '/': '/fr/' } }
    const outputs = await build(files, config, ['redirects'])

    expect(outputs['index.html']).toContain('content="0; url=fr/"')
    expect(outputs['en/index.html']).toContain('Seeds')
    const withHome = await build({ ...files, '_pages/index.md': 'Welcome' }, config, ['redirects'])
    expect([withHome['index.html'], withHome['en/index.html']]).toEqual([
      outputs['index.html'],
      expect.stringContaining('Welcome'),
    ])
  })
})
