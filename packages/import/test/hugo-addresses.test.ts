import { describe, expect, it } from 'vitest'
import { imagesIn, linksIn } from '../../../test/support/html.ts'
import { importedOnce, PNG } from './support/import.ts'

const page = (matter, text = 'Text.') => `---\n${matter}\n---\n${text}\n`

describe('a Hugo blog', () => {
  const site = importedOnce({
    'config/_default/hugo.toml': `baseURL = "http://localhost:1313/"
Title = "Garden"
theme = "absent"
copyright = "© The Gardener"
[pagination]
pagerSize = 2
[frontmatter]
date = [":filename", ":default"]
[taxonomies]
tag = "tags"
series = "series"
[permalinks.page]
posts = "/:year/:month/:slug/"
recipes = "/:sections[1:]/:06/:contentbasename/"
[permalinks.term]
tags = "/topic/:slug/"
[services.rss]
limit = 15
[[cascade]]
draft = true
[cascade.target]
path = "/private/**"
`,
    'config/production/hugo.toml': 'baseURL = "https://example.org/garden/"\n',
    'config/development/hugo.toml': 'title = "Not this one"\n',
    'config/_default/params.yaml': `mainSections: [posts]
socialIcons: [{ name: GitHub, url: "https://github.com/gardener" }]
homeInfoParams: { Title: Welcome, Content: "Notes on **beans**." }
`,
    'config/_default/menus.yaml': `main:
  - { name: Blog, pageRef: /posts, weight: 1 }
  - { name: Topics, url: tags/, weight: 3 }
`,
    'netlify.toml': '[build.environment]\nHUGO_VERSION = "0.160.0"\n',
    'content/About Us.md': page('title: About\nmenus: { main: { weight: 2 } }\naliases: [/team, people.html]'),
    'content/_notes.md': page('title: Notes'),
    'content/legal.md': page('title: Legal\nurl: /Legal/Terms.html'),
    'content/posts/2024-03-01-seeds.md': page('title: First seeds\ntags: [Node.js, Broad Beans]\nseries: [Spring]'),
    'content/posts/frost.md':
      '+++\nTitle = "Frost: what now?"\ndate = 2024-04-30T23:30:00-05:00\ntags = ["Broad Beans"]\n+++\nCold.\n',
    'content/posts/trip/index.md': page('title: Trip\nslug: away\ndate: 02 Jun 2024', '![Map](Map.png)'),
    'content/posts/trip/Map.png': PNG,
    'content/posts/trip/packing.md': 'A list.\n',
    'content/posts/later.md': page('title: Later\ndate: 2999-01-01'),
    'content/posts/gone.md': page('title: Gone\ndate: 2020-01-01\nexpiryDate: 2021-01-01'),
    'content/private/plan.md': page('title: Plan'),
    'content/snippets/index.md': page('headless: true'),
    'content/recipes/soups/_index.md': page('title: Soups', ''),
    'content/recipes/soups/Bean Soup.md': page('title: Soup\ndate: 2023-01-01'),
    'content/contact.html': page('title: Contact', '<div>\n\n    <p>Write to <b>us</b>.</p>\n</div>'),
    'content/manual.adoc': page('title: Manual', '== Start'),
    'static/robots.txt': 'User-agent: *\n',
    'data/beds.toml': 'count = 4\n',
  })

  it('reads the config of a production build from the config folder', () => {
    expect(site.files['hyde.config.ts']).toContain("name: 'Garden'")
    expect(site.files['hyde.config.ts']).toContain("url: 'https://example.org/garden'")
    expect(site.files['hyde.config.ts']).toContain("github: 'https://github.com/gardener'")
  })

  it('keeps the address of each page', () => {
    const texts = {
      'about-us/index.html': 'About',
      '_notes/index.html': 'Notes',
      'Legal/Terms.html': 'Legal',
      '2024/03/seeds/index.html': 'First seeds',
      '2024/04/frost-what-now/index.html': 'Cold.',
      '2024/06/away/index.html': 'Trip',
      'soups/23/bean-soup/index.html': 'Soup',
      'manual/index.html': '== Start',
    }
    for (const [address, text] of Object.entries(texts)) expect(site.outputs[address], address).toContain(text)
  })

  it('publishes nothing that Hugo held back, and keeps its text', () => {
    expect(Object.keys(site.outputs).filter((path) => /later|gone|plan|snippets|packing/.test(path))).toEqual([])
    for (const file of ['_posts/later.md', '_posts/gone.md', '_pages/private/plan.md', '_pages/snippets/index.md'])
      expect(site.files[file], file).toContain('draft: true')
    expect(site.files['_posts/trip/_packing.md']).toBe('A list.\n')
  })

  it("keeps a bundle's picture beside its page and at its address", () => {
    expect(site.files).toHaveProperty(['_posts/trip/Map.png'])
    expect(imagesIn(site.outputs, '2024/06/away/index.html')).toEqual(['2024/06/away/Map.png'])
  })

  it('has the listings where they were, and redirects their first pages', () => {
    expect(site.outputs['posts/page/2/index.html']).toContain('First seeds')
    expect(site.outputs['topic/node.js/index.html']).toContain('First seeds')
    expect(site.outputs['topic/broad-beans/page/1/index.html']).toContain('http-equiv="refresh"')
    expect(linksIn(site.outputs, 'tags/index.html').sort()).toEqual(['topic/broad-beans/', 'topic/node.js/'])
  })

  it('lists the pages of a section, and the posts of a custom taxonomy', () => {
    expect(linksIn(site.outputs, 'recipes/index.html')).toEqual(['recipes/soups/'])
    expect(linksIn(site.outputs, 'recipes/soups/index.html')).toEqual(['soups/23/bean-soup/'])
    expect(linksIn(site.outputs, 'series/spring/index.html')).toEqual(['2024/03/seeds/'])
  })

  it('keeps aliases', () => {
    expect(site.outputs['team/index.html']).toContain('about-us/')
    expect(site.outputs['people.html']).toContain('about-us/')
  })

  it('keeps the feeds and the ids of their posts', () => {
    expect(site.outputs['index.xml']).toContain('>https://example.org/garden/2024/03/seeds/</guid>')
    expect(site.outputs).toHaveProperty(['posts/index.xml'])
    expect(site.files['hyde.config.ts']).toContain('limit: 15')
  })

  it('joins the menu entries of the config and of front matter by weight', () => {
    expect(site.files['hyde.config.ts']).toMatch(/'Blog'.*'About Us'.*'Topics'/s)
  })

  it("makes a home page of the theme's settings", () => {
    expect(site.outputs['index.html']).toContain('Notes on <strong>beans</strong>.')
    expect(site.outputs['index.html']).toContain('First seeds')
  })

  it('gives HTML content a layout, and makes no code of its indentation', () => {
    expect(site.outputs['contact/index.html']).toContain('<p>Write to <b>us</b>.</p>')
    expect(site.outputs['contact/index.html']).toContain('<title>Contact')
  })

  it('brings static files and data', () => {
    expect(site.outputs['robots.txt']).toBe('User-agent: *\n')
    expect(site.files['resources/collections/data/beds.yaml']).toBe('count: 4\n')
  })
})

describe('a site that an old Hugo builds with uglyURLs', () => {
  const site = importedOnce({
    'config.yaml': 'baseurl: https://example.org\nuglyurls: true\nremovePathAccents: true\nlanguageCode: fr-fr\n',
    '.github/workflows/pages.yml': "with:\n  hugo-version: '0.80.0'\n",
    'content/post/Été - plage.md': page('title: Plage\ndate: 2020-07-01\ntags: [mer]\naliases: [/plage]'),
  })

  it('follows the rules of that version', () => {
    expect(site.outputs['post/ete-plage.html']).toContain('Plage')
    expect(site.outputs['post.html']).toContain('Plage')
    expect(site.outputs['tags/mer.html']).toContain('Plage')
    expect(site.outputs['plage.html']).toContain('post/ete-plage.html')
  })

  it('takes the language from languageCode', () => {
    expect(site.outputs['index.html']).toContain('lang="fr-FR"')
  })
})

describe('Hugo documentation with a folder for each language', () => {
  const site = importedOnce({
    'hugo.yaml': `baseURL: https://example.org/
title: Manual
languages:
  en: { weight: 1 }
  de: { weight: 2, title: Handbuch, languageName: Deutsch }
  fr: { disabled: true }
module:
  mounts:
    - { source: text/en, target: content, lang: en, excludeFiles: "**.tmp.md" }
    - { source: text/de, target: content, lang: de }
    - { source: CHANGES.md, target: content/docs/changes.md, lang: en }
`,
    'CHANGES.md': page('title: Changes\nweight: 30'),
    'text/en/docs/_index.md': page('title: Docs'),
    'text/en/docs/guide/_index.md': page('title: The guide\nweight: 10', ''),
    'text/en/docs/guide/apply.md': page('title: Apply\nweight: 2'),
    'text/en/docs/guide/setup.md': page('title: Setup\nweight: 1'),
    'text/en/docs/faq.md': page('title: Frequent questions\nlinkTitle: FAQ\nweight: 20'),
    'text/en/docs/secret.md': page('title: Secret\nbookHidden: true'),
    'text/en/docs/scratch.tmp.md': page('title: Scratch'),
    'text/de/docs/guide/setup.md': page('title: Aufbau\nslug: aufbau', '[FAQ]({{< relref path="faq" lang="en" >}})'),
  })

  it('reads content through mounts', () => {
    expect(site.outputs['docs/changes/index.html']).toContain('Changes')
    expect(Object.keys(site.files).filter((path) => path.includes('scratch'))).toEqual([])
  })

  it('gives each language its addresses and its name', () => {
    expect(site.files).toHaveProperty(['_docs/de/guide/setup.md'])
    expect(site.outputs['de/docs/guide/aufbau/index.html']).toContain('Handbuch')
    expect(site.outputs['en/index.html']).toContain('http-equiv="refresh"')
    expect(site.outputs).not.toHaveProperty(['fr/index.html'])
  })

  it('orders the sidebar by weight, with the titles of sections and without hidden pages', () => {
    const html = site.outputs['docs/changes/index.html']
    expect(html).toMatch(/The guide.*>Setup<.*>Apply<.*>FAQ<.*>Changes</s)
    expect(html).not.toContain('Secret')
  })

  it('lists the pages of a section that has no text', () => {
    expect(linksIn(site.outputs, 'docs/guide/index.html')).toEqual(['docs/guide/setup/', 'docs/guide/apply/'])
  })
})

describe('a Hugo site with languages in file names, each in a folder of the output', () => {
  const site = importedOnce({
    'hugo.toml': `baseURL = "https://example.org/"
defaultContentLanguage = "fr"
defaultContentLanguageInSubdir = true
[languages.fr]
title = "Jardin"
[languages.en]
title = "Garden"
[[languages.en.menu.main]]
name = "Diary"
url = "/blog/"
`,
    'content/blog/haricots/index.md': page('title: Haricots\ndate: 2024-01-01', '![](a.png)'),
    'content/blog/haricots/index.en.md': page('title: Beans\ndate: 2024-01-01', '![](a.png)'),
    'content/blog/haricots/a.png': PNG,
  })

  it('keeps the default language in its folder', () => {
    expect(site.outputs['fr/blog/haricots/index.html']).toContain('Haricots')
    expect(site.outputs['en/blog/haricots/index.html']).toContain('Beans')
    expect(site.outputs['index.html']).toContain('fr/')
    expect(site.files['_posts/haricots/index.en.md']).not.toContain('permalink')
  })

  it("shares a bundle's files between its languages", () => {
    expect(imagesIn(site.outputs, 'en/blog/haricots/index.html')).toEqual(['fr/blog/haricots/a.png'])
  })

  it('keeps the feed and the menu of each language', () => {
    expect(site.outputs['fr/index.xml']).toContain('Haricots')
    expect(site.outputs['en/index.xml']).toContain('Beans')
    expect(site.outputs['en/blog/haricots/index.html']).toContain('Diary')
  })
})
