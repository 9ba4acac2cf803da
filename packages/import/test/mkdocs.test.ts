import { describe, expect, test } from 'vitest'
import { elementsIn, imagesIn, linksIn, pagesOf } from '../../../test/support/html.ts'
import { importedOnce, importSite, PNG } from './support/import.ts'

const labelsIn = (html, withinClass) => elementsIn(html, 'a', withinClass).map(({ text }) => text)

describe('a manual', () => {
  const site = importedOnce(
    {
      'base.yml': 'copyright: "&copy; The garden"\ntheme: { name: material, logo: img/leaf.png }\n',
      'mkdocs.yml': `INHERIT: base.yml
site_name: !ENV [GARDEN_NAME, Garden]
site_description: !ENV GARDEN_SECRET
site_url: https://example.org/garden/
repo_url: https://github.com/example/garden
edit_uri: edit/main/text/
docs_dir: text
theme:
  language: de
  palette: [{ primary: teal }]
extra:
  season: spring
  social: [{ icon: fontawesome/brands/mastodon, link: 'https://example.org/@garden' }]
extra_css: [extra.css]
exclude_docs: |
  *.py  # Scripts
draft_docs: later/
markdown_extensions:
  - toc: { slugify: !!python/name:markdown.extensions.toc.slugify }
  - own.extension
plugins:
  - search
  - meta
  - tags
  - gen-files
  - redirects: { redirect_maps: { old.md: 'Guide/01 Sowing.md#indoors' } }
nav:
  - Start: index.md
  - Guide:
      - Guide/README.md
      - How to sow: Guide/01 Sowing.md
      - Tools: _tools.md
  - Forum: https://forum.example.org
  - gone.md
`,
      'text/index.md': '# Welcome\n\n[Sow](Guide/01%20Sowing.md#why-how) ![A leaf](img/leaf.png)\n',
      'text/Guide/README.md': 'Title: The guide\nSummary: All of it,\n    in short.\n\nRead on.\n',
      'text/Guide/.meta.yml': 'tags: [Beds]\n',
      'text/Guide/01 Sowing.md': '# Sowing\n\n<img src="../../img/leaf.png" alt="">\n\n## Why & how\n\n## Indoors\n',
      'text/_tools.md': '---\nslug: kit\ndraft: true\nsearch: { exclude: true }\n---\nA spade.\n',
      'text/tags.md': '# Tags\n\n<!-- material/tags -->\n',
      'text/404.md': '# Lost\n',
      'text/later/pond.md': '# Pond\n',
      'text/_redirects': '/shed /_tools/ 301\n/all/* /\n',
      'text/img/leaf.png': PNG,
      'text/extra.css': 'a { color: green }',
      'text/make.py': 'print(1)',
    },
    { env: { GARDEN_NAME: 'From the environment', GARDEN_SECRET: 'hunter2' } },
  )

  test('keeps the case, the spaces and the prefixes of addresses, whatever the front matter says', () => {
    expect(pagesOf(site.outputs)).toEqual(
      expect.arrayContaining(['Guide/01 Sowing/index.html', 'Guide/index.html', '_tools/index.html', 'index.html']),
    )
  })

  test('keeps drafts and excluded files out of the site', () => {
    expect(site.files['_docs/later/pond.md']).toContain('draft: true')
    expect(Object.keys(site.outputs).filter((path) => /pond|make\.py/.test(path))).toEqual([])
    expect(site.outputs['extra.css']).toBe('a { color: green }')
  })

  test('takes the default of a variable, and never the environment', () => {
    expect(site.files['hyde.config.ts']).toContain("name: 'Garden'")
    expect(JSON.stringify(site.files)).not.toMatch(/hunter2|From the environment/)
  })

  test('merges the inherited config into the settings', () => {
    for (const setting of [
      "footer: '&copy; The garden'",
      "logo: 'leaf.png'",
      "language: 'de'",
      "accent: 'teal'",
      "season: 'spring'",
      "mastodon: 'https://example.org/@garden'",
      'https://github.com/example/garden/edit/main/_docs',
    ])
      expect(site.files['hyde.config.ts']).toContain(setting)
  })

  test('has the sidebar in the order of the nav, which also names a page without a title', () => {
    const labels = labelsIn(site.outputs['index.html'])
    expect(labels.filter((label) => /^(The guide|How to sow|Tools|Forum)$/.test(label)).slice(0, 4)).toEqual([
      'The guide',
      'How to sow',
      'Tools',
      'Forum',
    ])
    expect(elementsIn(site.outputs['_tools/index.html'], 'h1')[0].text).toBe('Tools')
  })

  test('reads front matter without fences, and that of the folder', () => {
    expect(site.files['_docs/Guide/README.md']).toBe(
      '---\ntitle: The guide\nsummary: All of it, in short.\ntags:\n  - Beds\n---\n\nRead on.\n',
    )
  })

  test('follows Markdown links from the source, and those of HTML from the address', () => {
    expect(linksIn(site.outputs, 'index.html')).toContain('Guide/01 Sowing/#why-how')
    expect(elementsIn(site.outputs['Guide/01 Sowing/index.html'], 'h2', 'prose')[0].id).toBe('why-how')
    expect(imagesIn(site.outputs, 'Guide/01 Sowing/index.html')).toContain('img/leaf.png')
    expect(site.report.deadLinks).toBe(0)
  })

  test('keeps the redirects of the plugin and of the host', () => {
    expect(site.outputs['old/index.html']).toContain('Guide/01%20Sowing/#indoors')
    expect(site.outputs['shed/index.html']).toContain('_tools/')
  })

  test('makes 404.md the page for a missing address', () => {
    expect(elementsIn(site.outputs['404.html'], 'h1')[0].text).toBe('Lost')
  })

  test('writes out the index of tags', () => {
    expect(site.files['_docs/tags.md']).toContain('## Beds\n\n- [Sowing](<Guide/01 Sowing.md>)\n- [The guide]')
  })

  test('reports what has no equal', () => {
    for (const value of ['gen-files', 'own.extension', 'extra.css', 'gone.md'])
      expect(site.findings).toContainEqual(expect.stringMatching(new RegExp(`mkdocs.yml:\\d+ .*\\[${value}\\]$`)))
  })
})

describe('a blog', () => {
  const post = (matter, text) => `---\n${matter}\n---\n${text}\n`
  const site = importedOnce({
    'mkdocs.yml': `site_name: Garden
site_url: https://example.org
theme: { name: material, features: [navigation.tabs] }
plugins:
  - blog: { pagination_per_page: 1, authors_profiles: true, draft_if_future_date: true }
  - rss: { length: 5 }
nav: [index.md, News: blog/index.md]
`,
    'docs/index.md': '# Welcome\n\n[News](blog/index.md)\n',
    'docs/blog/index.md': '# News\n',
    'docs/blog/.authors.yml': 'authors:\n  ada: { name: Ada Green, description: Grows beans. }\n',
    'docs/blog/posts/first.md': post(
      'date: { created: 2024-03-01, updated: 2024-04-01 }\nauthors: [ada]\ncategories: [Seeds & Soil]',
      '# Beans, at last!\n\n![A bean](img/bean.png)',
    ),
    'docs/blog/posts/second.md': post('date: 2025-01-02\nslug: frost\ncategories: [Seeds & Soil]', '# Cold'),
    'docs/blog/posts/third.md': post('date: 2025-02-01\ndraft: true', '# Unfinished'),
    'docs/blog/posts/fourth.md': post('date: 2999-01-01', '# Far off'),
    'docs/blog/posts/img/bean.png': PNG,
  })

  test('has each post at the address of its date and its title or slug, with its picture', () => {
    const page = 'blog/2024/03/01/beans-at-last/index.html'
    expect(site.outputs[page]).toContain('Ada Green')
    expect(imagesIn(site.outputs, page)).toContain('blog/img/bean.png')
    expect(site.outputs['blog/2025/01/02/frost/index.html']).toContain('Cold')
    expect(site.files['_posts/first.md']).toMatch(/date: 2024-03-01\n[\s\S]*updated: 2024-04-01\n/)
  })

  test('holds back drafts and posts with a future date', () => {
    expect(pagesOf(site.outputs).filter((path) => /unfinished|far-off/.test(path))).toEqual([])
  })

  test('answers at the address of every listing', () => {
    const listings = ['', 'page/2/', 'archive/2024/', 'archive/2025/', 'author/ada/', 'category/seeds--soil/page/2/']
    expect(pagesOf(site.outputs)).toEqual(expect.arrayContaining(listings.map((path) => `blog/${path}index.html`)))
    expect(site.outputs['blog/page/2/index.html']).toContain('Beans, at last!')
    expect(linksIn(site.outputs, 'index.html')).toContain('blog/')
  })

  test('keeps both feeds, and the ids of their posts', () => {
    for (const feed of ['feed_rss_created.xml', 'feed_rss_updated.xml'])
      expect(site.outputs[feed]).toContain('>https://example.org/blog/2025/01/02/frost/</guid>')
  })
})

describe('a site in two languages, ordered by .pages files', () => {
  const site = importedOnce({
    'mkdocs.yml': `site_name: Garden
plugins:
  - awesome-pages
  - i18n:
      languages:
        - { locale: en, default: true }
        - { locale: fr, site_name: Jardin, nav_translations: { Care: Soins } }
        - { locale: de, build: false }
`,
    'docs/.pages': 'nav:\n  - index.md\n  - zinnia.md\n  - ...\n',
    'docs/index.en.md': '# Welcome\n\n[Water](work/water.md) ![](map.png)\n',
    'docs/index.fr.md': '# Bienvenue\n\n[Eau](work/water.md) ![](map.png)\n',
    'docs/index.de.md': '# Willkommen\n',
    'docs/map.png': PNG,
    'docs/map.fr.png': PNG,
    'docs/aster.md': '# Aster\n',
    'docs/zinnia.md': '# Zinnia\n',
    'docs/work/.pages': 'title: Care\norder: desc\n',
    'docs/work/feed.md': '# Feed\n',
    'docs/work/water.en.md': '# Water\n',
    'docs/work/water.fr.md': '# Arroser\n',
  })

  test('has every page in both, and none in a language that was not built', () => {
    expect(site.outputs['fr/work/water/index.html']).toContain('Arroser')
    expect(site.outputs['fr/aster/index.html']).toContain('Aster')
    expect(JSON.stringify(site.outputs)).not.toContain('Willkommen')
  })

  test("leads links and images to the reader's language", () => {
    expect(linksIn(site.outputs, 'index.html')).toContain('work/water/')
    expect(linksIn(site.outputs, 'fr/index.html')).toContain('fr/work/water/')
    expect(imagesIn(site.outputs, 'fr/index.html')).toContain('fr/map.png')
  })

  test('orders and translates the sidebar', () => {
    const labels = labelsIn(site.outputs['fr/index.html']).filter((label) =>
      /^(Zinnia|Aster|Arroser|Feed)$/.test(label),
    )
    expect(labels.slice(0, 4)).toEqual(['Zinnia', 'Aster', 'Arroser', 'Feed'])
    expect(site.outputs['fr/index.html']).toMatch(/Jardin[\s\S]*Soins/)
  })
})

test('reads languages in folders, a SUMMARY.md, notebooks and addresses that end in .html', async () => {
  const cells = [
    { cell_type: 'markdown', source: ['# Yield'] },
    { cell_type: 'code', source: ['print(4)'], outputs: [{ text: ['4\n'] }] },
  ]
  const site = await importSite({
    'mkdocs.yml': `site_name: Garden
use_directory_urls: false
plugins:
  - literate-nav
  - mkdocs-jupyter
  - i18n: { docs_structure: folder, languages: [{ locale: en, default: true }, { locale: fr }] }
`,
    'docs/en/SUMMARY.md': '- [Last](z.md)\n- More\n    - *.md\n',
    'docs/en/index.md': '# Welcome\n',
    'docs/en/a.md': '# Apples\n',
    'docs/en/z.md': '# Zinnia\n',
    'docs/en/yield.ipynb': JSON.stringify({ cells }),
    'docs/fr/a.md': '# Pommes\n',
  })
  expect(site.outputs['fr/a.html']).toContain('Pommes')
  const labels = labelsIn(site.outputs['index.html']).filter((label) => /^(Last|Apples)$/.test(label))
  expect(labels.slice(0, 2)).toEqual(['Last', 'Apples'])
  expect(site.files['_docs/yield.md']).toBe('# Yield\n\n```python\nprint(4)\n```\n\n```text\n4\n```\n')
  expect(site.outputs['yield.html']).toContain('Yield')
})

test('says so if the docs folder lies outside the one that is imported', async () => {
  const site = await importSite({ 'mkdocs.yml': 'site_name: Garden\ndocs_dir: ../text\n' })
  expect(site.code).not.toBe(0)
  expect(site.stderr).toContain('The docs_dir "../text" lies outside the folder that is imported.')
})
