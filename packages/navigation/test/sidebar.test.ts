import { DocumentationPage, HydeExtension } from '@hyde/core'
import { describe, expect, it } from 'vitest'
import { build, empty, links, matter, nav } from './site.ts'

const docs = (...names) => empty(...names.map((name) => `_docs/${name}.md`))

describe('the sidebar', () => {
  it('has all docs pages but the home, which its header links to, and stands only in the docs', async () => {
    const { sidebar, outputs } = await build({ ...docs('index', 'p10', 'p2', '10-a', '2_z'), '_pages/about.md': '' })
    expect(sidebar).toEqual(['Z', 'A', 'P2', 'P10'])
    expect(nav(outputs['docs/a.html'], 'sidebar')).toContain('<a href="index.html">Documentation</a>')
    expect(nav(outputs['docs/index.html'], 'sidebar')).toContain('aria-current="page">Documentation')
    expect(outputs['about.html']).not.toMatch(/sidebar|breadcrumbs|previous-next/)
    expect((await build(docs('index'))).outputs['docs/index.html']).not.toMatch(/sidebar|breadcrumbs|previous-next/)
  })

  it('orders by front matter, then the config, then the number', async () => {
    const files = { ...docs('01-a', '02-b', 'c'), '_docs/03-d.md': matter({ priority: 0 }) }
    expect((await build(files, { sidebar: { order: ['a', 'd'] } })).sidebar).toEqual(['D', 'B', 'A', 'C'])
  })

  it.each(['docs/setup', '01-guide/02-setup', 'guide/setup', 'setup'])('knows a page as %s', async (key) => {
    const files = docs('01-guide/01-first', '01-guide/02-setup')
    const changed = await build(files, { sidebar: { labels: { [key]: 'New' }, order: { [key]: 0 } } })
    expect(changed.sidebar).toEqual([{ Guide: ['New', 'First'] }])
    expect((await build(files, { sidebar: { exclude: [key] } })).sidebar).toEqual([{ Guide: ['First'] }])
  })

  it("also follows the main menu's config for a route key", async () => {
    const navigation = { exclude: ['docs/a'], labels: { 'docs/b': 'Bee' } }
    expect((await build(docs('a', 'b'), { navigation })).sidebar).toEqual(['Bee'])
  })

  it('puts the rest under Other once a listed page has a group', async () => {
    const hidden = { '_docs/x/h.md': matter({ hidden: true }) }
    expect((await build({ ...docs('a'), ...hidden })).sidebar).toEqual(['A'])
    const files = docs('index', 'a', 'zoo/b', 'other/c')
    expect((await build(files)).sidebar).toEqual([{ Zoo: ['B'] }, { Other: ['A', 'C'] }])
    const { sidebar } = await build(files, { sidebar: { labels: { other: 'Basics' }, order: ['other'] } })
    expect(sidebar).toEqual([{ Basics: ['A', 'C'] }, { Zoo: ['B'] }])
    const translated = await build(docs('a', 'zoo/b'), {
      translations: { other: 'Sonstiges' },
      sidebar: { order: ['other'] },
    })
    expect(translated.sidebar).toEqual([{ Sonstiges: ['A'] }, { Zoo: ['B'] }])
  })

  it('has one group for every spelling, and keeps it whole under a new label', async () => {
    const files = {
      '_docs/my-group/a.md': '',
      '_docs/b.md': matter({ group: 'My Group' }),
      '_docs/elsewhere/deep/c.md': matter({ category: 'my-group' }),
    }
    expect((await build(files)).sidebar).toEqual([{ 'My Group': ['A', 'B', 'C'] }])
    const { sidebar } = await build(
      { ...files, '_docs/d.md': matter({ group: 'Questions & Answers' }) },
      { sidebar: { labels: { 'my-group': 'Questions & Answers' } } },
    )
    expect(sidebar).toEqual([{ 'Questions & Answers': ['A', 'B', 'C', 'D'] }])
  })

  it('shows typed group names as typed, and keeps different ones apart', async () => {
    const names = ['C', 'C#', 'C++', 'CI/CD', 'How-to guides', '指南', '教程', '🐛', '🚀']
    const files = Object.fromEntries(
      names.map((group, index) => [`_docs/p${index}.md`, matter({ group, priority: index })]),
    )
    expect((await build(files)).sidebar).toEqual(names.map((name, index) => ({ [name]: [`P${index}`] })))
  })

  it("gives a group its configured priority, else its folder's number, else its lowest member's", async () => {
    const { kernel } = await build(
      {
        ...docs('01-configured/a', '30-numbered/01-b', 'plain/20-c', 'plain/50-d', '2024/e'),
        '_docs/40-named/f.md': matter({ group: 'Named' }),
      },
      { sidebar: { order: { configured: 60, 2024: 5 } } },
    )
    const groups = kernel.get('navigation.sidebar').getItems().toArray()
    expect(groups.map((group) => `${group.getLabel()} ${group.getPriority()}`)).toEqual([
      '2024 5',
      'Plain 20',
      'Numbered 30',
      'Named 40',
      'Configured 60',
    ])
  })

  it('nests folders to any depth, each with its index first among equals', async () => {
    const files = docs('guide/a', 'guide/index', 'guide/01-more/deep/x', 'api/more/y')
    expect((await build(files)).sidebar).toEqual([
      { Guide: [{ More: [{ Deep: ['X'] }] }, 'Guide', 'A'] },
      { Api: [{ More: ['Y'] }] },
    ])
    const labels = { guide: 'Learn', 'guide/index': 'Overview', 'guide/01-more': 'Extra', 'api/more': 'Rest' }
    expect((await build(files, { sidebar: { labels }, docs: { flattenedOutputPaths: false } })).sidebar).toEqual([
      { Learn: [{ Extra: [{ Deep: ['X'] }] }, 'Overview', 'A'] },
      { Api: [{ Rest: ['Y'] }] },
    ])
  })

  it('takes an ordinary page at docs/index as its home', async () => {
    const { main, outputs } = await build({ ...docs('a'), '_pages/docs/index.md': '# Welcome' })
    expect(main).toEqual(['Home', 'Docs'])
    expect(links(nav(outputs['docs/index.html'], 'sidebar'))).toEqual(['index.html', 'a.html'])
  })

  it('counts subclasses of DocumentationPage as docs', async () => {
    class ApiPage extends DocumentationPage {
      static sourceDirectory = '_api'
      static outputDirectory = 'reference'
    }
    class Api extends HydeExtension {
      static getPageClasses = () => [ApiPage]
    }
    const api = empty('_api/index.md', '_api/call.md')
    expect(await build(api, {}, [Api])).toMatchObject({ main: ['Home', 'Reference'], sidebar: ['Call'] })
    expect(await build({ ...api, ...docs('index', 'a') }, {}, [Api])).toMatchObject({
      main: ['Home', 'Docs', 'Reference'],
      sidebar: ['Reference', 'A', 'Call'],
    })
  })

  it("opens the current page's groups, or else the first, and has a header and a footer", async () => {
    const files = docs('index', 'a/x', 'b/c/y')
    const { outputs } = await build(files, { sidebar: { header: 'Manual', footer: '[Back](/)' } })
    const open = (path) => [...outputs[path].matchAll(/<details open><summary[^>]*>(\w+)/g)].map(([, label]) => label)
    expect([open('docs/y.html'), open('docs/index.html')]).toEqual([['B', 'C'], ['A']])
    expect(nav(outputs['docs/y.html'], 'sidebar')).toContain('<a href="y.html" aria-current="page">Y</a>')
    expect(nav(outputs['docs/y.html'], 'sidebar')).toMatch(/>Manual<\/a>.*<a href="\.\.\/index.html">Back/s)
    const fixed = nav((await build(files, { sidebar: { collapsible: false } })).outputs['docs/y.html'], 'sidebar')
    expect(fixed).not.toContain('<details')
    expect(links(fixed)).toEqual(['index.html', 'x.html', 'y.html'])
  })

  it('can be replaced or removed by a view of the site', async () => {
    const view = 'Mine: {{ DocumentationSidebar.get().getItems().first() }}'
    const { outputs } = await build({ ...docs('a'), 'resources/views/vendor/navigation/sidebar.edge': view })
    expect(outputs['docs/a.html']).toContain('>Mine: a.html</div>')
    const without = await build({ ...docs('a'), 'resources/views/vendor/navigation/sidebar.edge': '' })
    expect(without.outputs['docs/a.html']).not.toContain('sidebar')
  })
})

describe('breadcrumbs, previous and next', () => {
  const files = { ...docs('01-guide/01-a', '01-guide/02-deep/b', '02-api/c'), '_docs/h.md': matter({ hidden: true }) }
  const crumbs = (html) =>
    [...nav(html, 'breadcrumbs').matchAll(/<li.*?>(?:<a href="(.*?)">)?(\w+)/g)].map(([, link, label]) =>
      link ? `${label} ${link}` : label,
    )
  const around = (html) =>
    [...html.matchAll(/href="(\S+)" rel="(prev|next)"/g)].map(([, link, rel]) => `${rel} ${link}`)

  it('lead from the home through the groups, and through the pages in the order of the sidebar', async () => {
    const { outputs } = await build({ ...files, ...docs('index') })
    expect(crumbs(outputs['docs/b.html'])).toEqual(['Docs index.html', 'Guide a.html', 'Deep b.html', 'B'])
    expect(crumbs(outputs['docs/h.html'])).toEqual(['Docs index.html', 'H'])
    expect(crumbs(outputs['docs/index.html'])).toEqual([])
    expect(['index', 'a', 'b', 'c', 'h'].map((name) => around(outputs[`docs/${name}.html`]))).toEqual([
      ['next a.html'],
      ['prev index.html', 'next b.html'],
      ['prev a.html', 'next c.html'],
      ['prev b.html'],
      [],
    ])
  })

  it('work without a docs home', async () => {
    const { outputs } = await build(files, { prettyUrls: true })
    expect(crumbs(outputs['docs/c.html'])).toEqual(['Api c', 'C'])
    expect(around(outputs['docs/a.html'])).toEqual(['next b'])
    expect(nav(outputs['docs/a.html'], 'sidebar')).toContain('<span>Documentation</span>\n<button')
  })
})
