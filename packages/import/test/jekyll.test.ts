import { describe, expect, it } from 'vitest'
import { elementsIn, imagesIn, linksIn, pagesOf } from '../../../test/support/html.ts'
import { importedOnce, PNG } from './support/import.ts'

const page = (matter, text = 'Text.') => `---\n${matter}\n---\n${text}\n`

describe('a Jekyll blog', () => {
  const site = importedOnce({
    Gemfile: "gem 'jekyll'\n# gem 'github-pages'\n",
    '_config.yml': `
title: Garden
url: https://example.org
baseurl: /garden
timezone: Asia/Tokyo
paginate: 2
paginate_path: /page/:num
exclude: [notes, "*.log"]
include: [_pages]
github_username: gardener
plugins: [jekyll-paginate, jekyll-feed, jekyll-archives, jekyll-redirect-from, jekyll-scholar]
feed: { path: atom.xml, posts_limit: 3 }
jekyll-archives: { enabled: [tags, year], permalinks: { tag: /label/:name/ } }
collections:
  plants: { output: true, permalink: /plant/:name/ }
  quotes: {}
defaults:
  - { scope: { path: "", type: posts }, values: { author: ada, layout: article } }
  - { scope: { path: _posts/dated }, values: { permalink: "/:short_year/W:week/:short_day/:y_day/:title" } }
`,
    '_data/authors.yml': 'ada: { name: Ada Green, uri: "https://ada.example.org" }\n',
    '_data/navigation.yml':
      'main:\n  - { title: Who, url: /about }\n  - { title: Shop, url: "https://shop.example.org" }\n',
    '_data/seeds.csv': 'name,note\nBean,"tall, green"\n',
    'index.html': page(
      'layout: default',
      '<ul>{% for post in paginator.posts %}<li><a href="{{ post.url }}">{{ post.title }}</a></li>{% endfor %}</ul>\n{% if paginator.next_page %}<a href="x">Older</a>{% endif %}',
    ),
    '_pages/about.md': page('title: About\npermalink: /about\nredirect_from: [/who, /team/]'),
    'shop.md': page('redirect_to: https://shop.example.org', ''),
    'archive.md': page(
      'title: Archive',
      'All about beans:\n\n<ul>\n{% for post in site.tags.beans %}\n  <li><a href="{{ post.url }}">{{ post.title }}</a></li>\n{% endfor %}\n</ul>',
    ),
    'topics.md': page('layout: tags\ntitle: Topics', ''),
    '_posts/2020-1-5-First Seeds.markdown': page('tags: beans spring\ncover-img: img/bean.png'),
    '_posts/2020-02-01-late.md': page('date: 2020-02-01 20:00:00\ntags: [beans]'),
    '_posts/2020-02-03-quoted.md': page('date: "2020-02-03 20:00:00"\nslug: Own\ndraft: true'),
    'Diary/_posts/2020-03-01-rain.html': page('categories: Wet Cold', 'Rain *fell*.\n\n    <b>Hard.</b>'),
    '_posts/dated/2021-01-01-year.md': page('title: Year'),
    '_posts/2020-04-01-hidden.md': page('published: false'),
    '_posts/2999-01-01-future.md': page('title: Future'),
    '_drafts/idea.md': page('title: Idea'),
    '_plants/Broad Bean.md': page('title: Broad bean'),
    '_plants/pea.txt': page('title: Pea', '  *Sow*  <deep>'),
    '_quotes/one.md': page('by: Ada'),
    'bare.md': 'No front matter.\n',
    'whole.html': page('layout: null', '<!doctype html>\n<title>{{ site.title }}</title>'),
    'app.js': page('', 'const name = "{{ site.title }}"'),
    'search.json': page('', '[{% for post in site.posts %}"{{ post.url }}"{% endfor %}]'),
    'img/bean.png': PNG,
    'notes/plan.md': page('title: Plan'),
    'img/build.log': 'x',
  })

  it('keeps the address of each post, in the time zone of the site', () => {
    expect(pagesOf(site.outputs)).toEqual(
      expect.arrayContaining([
        '2020/01/05/First-Seeds.html',
        '2020/02/02/late.html',
        '2020/02/03/Own.html',
        'diary/wet/cold/2020/03/01/rain.html',
        '21/W53/Fri/001/year.html',
      ]),
    )
    expect(site.files['_posts/2020-02-01-late.md']).toContain('date: 2020-02-02T05:00:00+09:00')
  })

  it('publishes pages and collections where Jekyll did, and nothing that it left out', () => {
    expect(Object.keys(site.outputs)).toEqual(
      expect.arrayContaining(['about.html', 'plant/broad-bean/index.html', 'bare.md']),
    )
    expect(
      Object.keys(site.outputs).filter((path) => /hidden|future|idea|plan\.|\.log|quotes|bare\.html/.test(path)),
    ).toEqual([])
    expect(site.files['_posts/drafts/idea.md']).toContain('draft: true')
  })

  it('shows a document of plain text as it was typed', () => {
    expect(site.files['_pages/plant/pea.md']).toContain('```text\n  *Sow*  <deep>\n```')
    expect(site.outputs['plant/pea/index.html']).toContain('*Sow*')
  })

  it('translates tags, authors and the cover image', () => {
    const post = '2020/01/05/First-Seeds.html'
    expect(imagesIn(site.outputs, post)).toContain('img/bean.png')
    expect(site.outputs[post]).toContain('Ada Green')
    expect(site.outputs['label/spring/index.html']).toContain('First-Seeds.html')
  })

  it("puts Hyde's listings at the addresses of the old ones", () => {
    expect(site.files['_pages/index.md']).toBeUndefined()
    expect(linksIn(site.outputs, 'page/3/index.html', 'post-card-title')).toEqual(['2020/01/05/First-Seeds.html'])
    expect(site.outputs['2021/index.html']).toContain('http-equiv="refresh"')
  })

  it('keeps a loop over posts alive as a container', () => {
    expect(site.files['_pages/archive.md']).toContain('All about beans:\n\n::: posts {tag="beans"} :::')
    expect(linksIn(site.outputs, 'archive.html')).toEqual(['2020/02/02/late.html', '2020/01/05/First-Seeds.html'])
    expect(elementsIn(site.outputs['topics.html'], 'h2', 'prose').map(({ id }) => id)).toEqual(['beans', 'spring'])
  })

  it('keeps redirects in both directions', () => {
    for (const path of ['who.html', 'team/index.html']) expect(site.outputs[path]).toContain('about.html')
    expect(site.outputs['shop.html']).toContain('https://shop.example.org')
  })

  it('gives the feed its old address, length and ids', () => {
    expect([...site.outputs['atom.xml'].matchAll(/<guid[^>]*>(.*?)</g)].map(([, id]) => id)).toEqual([
      'https://example.org/garden/21/W53/Fri/001/year',
      'https://example.org/garden/diary/wet/cold/2020/03/01/rain',
      'https://example.org/garden/2020/02/03/Own',
    ])
  })

  it('takes the menu from the data', () => {
    const links = elementsIn(site.outputs['about.html'], 'a').map(({ text, href }) => `${text} ${href}`)
    expect(links).toEqual(expect.arrayContaining(['Who about.html', 'Shop https://shop.example.org']))
  })

  it('does not read an HTML post as Markdown', () => {
    expect(site.outputs['diary/wet/cold/2020/03/01/rain.html']).toContain('Rain *fell*.\n    <b>Hard.</b>')
  })

  it('renders whole documents and scripts, and reports a file that lists pages', () => {
    expect(site.outputs['whole.html']).toBe('<!doctype html>\n<title>Garden</title>\n')
    expect(site.outputs['app.js']).toBe('const name = "Garden"\n')
    expect(site.findings).toContainEqual(expect.stringMatching(/^content search\.json Liquid made this file/))
  })

  it('makes data collections of data and of collections without pages', () => {
    expect(JSON.parse(site.files['resources/collections/seeds/seeds.json'])).toEqual([
      { name: 'Bean', note: 'tall, green' },
    ])
    expect(site.files['resources/collections/quotes/one.md']).toContain('by: Ada')
  })

  it('names a plugin that it has no equal of', () => {
    expect(site.findings.filter((finding) => finding.includes('plugin'))).toEqual([
      expect.stringContaining('[jekyll-scholar]'),
    ])
  })
})

describe('a repository that GitHub Pages published', () => {
  const site = importedOnce({
    '_config.yml': 'remote_theme: just-the-docs/just-the-docs\npermalink: pretty\n',
    CNAME: 'docs.example.org\n',
    'README.md': '# Welcome\n\nRead [the setup](guide/setup.md).\n',
    'CONTRIBUTING.md': '# Help out\n',
    'guide/index.md': page('title: Guide\nnav_order: 2'),
    'guide/setup.md': page('title: Setup\nparent: Guide\nnav_order: 10'),
    'guide/use.md': page('title: Use\nparent: Guide\nnav_order: 9'),
    'guide/secret.md': page('title: Secret\nparent: Guide\nnav_exclude: true'),
    'first.md': page('title: Start\nnav_order: 1'),
    'bare.md': '# Bare\n',
  })

  it('renders bare Markdown, and takes the README for the index', () => {
    expect(site.outputs['bare/index.html']).toContain('Bare')
    expect(linksIn(site.outputs, 'index.html')).toEqual(['guide/setup/'])
    expect(pagesOf(site.outputs).join()).not.toContain('CONTRIBUTING')
  })

  it('takes the address from the CNAME', () => {
    expect(site.files['hyde.config.ts']).toContain("url: 'https://docs.example.org'")
  })

  it('builds the sidebar from parent and nav_order', () => {
    const titles = elementsIn(site.outputs['first/index.html'], 'a', 'sidebar').map(({ text }) => text)
    expect(titles.filter((text) => /Start|Use|Setup|Secret/.test(text))).toEqual(['Start', 'Use', 'Setup'])
  })
})

describe('a Jekyll site in a folder of its own, with a theme that it wrote', () => {
  const site = importedOnce({
    Gemfile: "gem 'jekyll'\n",
    '_config.yml': `
source: site
collections_dir: content
url: https://example.org
permalink: /:title/
collections: { docs: { output: true } }
pagination: { enabled: true, per_page: 1, permalink: /p/:num/ }
`,
    'site/_includes/header.html':
      '<nav><a class="logo" href="/">Name</a><a href="{{ "/docs/b/" | relative_url }}">Manual</a></nav>',
    'site/_layouts/team.html':
      '---\nlayout: default\n---\n{% include header.html %}{% for name in page.names %}<p>{{ name }}</p>{% endfor %}',
    'site/_data/toc.yml': '- title: Basics\n  pages: [b, a]\n',
    'site/team.md': page('layout: team\nnames: [Ada, Bo]', ''),
    'site/blog.html': page(
      'permalink: /blog/\npagination: { enabled: true }',
      '{% for post in paginator.posts %}<a href="{{ post.url }}">x</a>{% endfor %}',
    ),
    'site/feed/index.xml': page(
      '',
      '<feed>{% for post in site.posts limit: 1 %}<entry><id>tag:example.org,2020:{{ post.id }}</id></entry>{% endfor %}</feed>',
    ),
    'site/content/_docs/a.md': page('title: Ay'),
    'site/content/_docs/b.md': page('title: Bee'),
    'site/content/_posts/2020-01-01-one.md': page('title: One'),
    'site/content/_posts/2020-01-02-two.md': page('title: Two\ndate: 2020-01-02 25:61 nonsense'),
  })

  it('finds the collections, and orders the sidebar as the data does', () => {
    const titles = elementsIn(site.outputs['docs/a/index.html'], 'a', 'sidebar').map(({ text }) => text)
    expect(titles.filter((text) => /Ay|Bee/.test(text))).toEqual(['Bee', 'Ay'])
  })

  it('takes the menu from the header', () => {
    expect(site.files['hyde.config.ts']).toContain("items: [{ destination: 'docs/b', label: 'Manual' }]")
  })

  it('keeps the pages of the second pagination plugin', () => {
    expect(linksIn(site.outputs, 'blog/p/2/index.html', 'post-card-title')).toEqual(['one/'])
  })

  it('learns the ids from a feed that the site wrote', () => {
    expect([...site.outputs['feed/index.xml'].matchAll(/<guid[^>]*>(.*?)</g)].map(([, id]) => id)).toEqual([
      'tag:example.org,2020:/two',
    ])
  })

  it('fills a page without text with what its layout showed, less the header', () => {
    expect(site.files['_pages/team.md']).toMatch(/---\n<p>Ada<\/p><p>Bo<\/p>\n?$/)
  })
})
