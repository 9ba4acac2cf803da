import { HydeExtension, HydePage, InMemoryPage } from '@hyde/core'
import { NavigationGroup, NavigationItem } from '@hyde/navigation'
import { describe, expect, it } from 'vitest'
import { build, empty, extensionWith, links, matter, nav } from './site.ts'

const priorities = (kernel) =>
  kernel
    .get('navigation.main')
    .getItems()
    .mapWithKeys((entry) => [entry.getLabel(), entry.getPriority()])
    .all()

describe('the main menu', () => {
  it('has Home, Posts and Docs first, then the other pages in natural order', async () => {
    const { main, kernel } = await build(
      {
        '_pages/index.md': '# Welcome',
        '_docs/index.md': '# Manual',
        '_posts/2024-01-01-hi.md': '---\ntags: css\ncategory: news\n---',
        ...empty('_pages/p10.html', '_pages/p2.md', '_pages/p1.edge', '_pages/404.md', '_pages/a/b.md', '_docs/x.md'),
        ...empty('_media/x.html', '_static/y.html'),
      },
      { url: 'https://example.org' },
    )
    expect(main).toEqual(['Home', 'Posts', 'Docs', 'P1', 'P2', 'P10'])
    expect(priorities(kernel)).toEqual({ Home: 0, Posts: 10, Docs: 100, P1: 999, P2: 999, P10: 999 })
  })

  it('keeps those defaults when the output directories and the words change', async () => {
    const { main, kernel } = await build(empty('_docs/index.md', '_posts/a.md', '_pages/about.md'), {
      outputDirectories: { DocumentationPage: 'help/manual', MarkdownPost: 'blog' },
      translations: { home: 'Start', docs: 'Handbuch' },
    })
    expect(main).toEqual(['Start', 'Posts', 'Handbuch', 'About'])
    expect(priorities(kernel)).toMatchObject({ Posts: 10, Handbuch: 100 })
  })

  it('takes a label from front matter, then the config, then the title', async () => {
    const { main } = await build(
      {
        '_pages/a.md': matter({ label: 'Label', title: 'No' }),
        '_pages/b.md': '---\nnavigation.title: Title\n---',
        '_pages/c.md': '# No',
        '_pages/d.md': '# Heading',
      },
      { navigation: { labels: { a: 'No', b: 'No', c: 'Config', index: 'Start' } } },
    )
    expect(main).toEqual(['Start', 'Label', 'Title', 'Config', 'Heading'])
  })

  it('takes a priority from front matter, then a map or a list in the config', async () => {
    const files = {
      '_pages/a.md': matter({ priority: '5' }),
      '_pages/b.md': matter({ order: 0 }),
      ...empty('_pages/c.md', '_pages/d.md'),
    }
    const list = await build(files, { navigation: { order: ['d', 'a', 'c', 'd'] } })
    expect(priorities(list.kernel)).toEqual({ Home: 0, A: 5, B: 0, C: 502, D: 500 })
    const map = await build(files, { navigation: { order: { a: 1, c: -1, index: 1000 } } })
    expect(map.main).toEqual(['C', 'B', 'A', 'D', 'Home'])
  })

  it('keeps the meaning of keys that are numbers or members of every object', async () => {
    const files = empty('_pages/2023.md', '_pages/2024.md', '_pages/constructor.md', '_pages/toString.md')
    const map = await build(files, { navigation: { order: { 2024: 1, constructor: 2 }, labels: { 2023: 'Old' } } })
    expect(map.main).toEqual(['Home', '2024', 'Constructor', 'Old', 'ToString'])
    const list = await build(files, { navigation: { order: [2024, '2023'], exclude: ['constructor'] } })
    expect(list.main).toEqual(['Home', '2024', '2023', 'ToString'])
  })

  it('hides by front matter, then the config, then the kind of page', async () => {
    const { main } = await build(
      {
        '_pages/a.md': matter({ hidden: true }),
        '_pages/b.md': matter({ visible: false }),
        '_pages/c.md': '',
        '_pages/kept.md': matter({ hidden: false }),
        '_pages/x/nested.md': matter({ visible: true }),
        '_posts/shown.md': matter({ hidden: false }),
        '_docs/never.md': matter({ hidden: false }),
      },
      { navigation: { exclude: ['c', 'kept', 'posts', 'index', 'docs/index'] } },
    )
    expect(main).toEqual(['Kept', 'Shown', 'Nested'])
  })

  it('follows the page classes of extensions, and leaves out what is not HTML', async () => {
    class Recipe extends HydePage {
      static sourceDirectory = '_recipes'
      static outputDirectory = 'recipes'
      static fileExtension = '.md'
    }
    class Note extends Recipe {
      static sourceDirectory = '_notes'
      static showInNavigation = false
    }
    class Recipes extends HydeExtension {
      static getPageClasses = () => [Recipe, Note]
    }
    const data = InMemoryPage.make({ identifier: 'data', outputExtension: '.json', contents: '{}' })
    const adding = extensionWith({ discoverPages: (pages) => pages.addPage(data) })
    expect((await build(empty('_recipes/soup.md', '_notes/n.md'), {}, [Recipes, adding])).main).toEqual([
      'Home',
      'Soup',
    ])
  })

  it.each([
    ['hidden', ['Home', 'Zoo']],
    ['flat', ['Home', 'Deep', 'Team', 'Zoo']],
    ['dropdown', ['Home', { 'About Us': ['Deep', 'Team'] }, 'Zoo']],
  ])('shows nested pages as %s', async (subdirectoryDisplay, expected) => {
    const files = empty('_pages/about-us/team.md', '_pages/about-us/more/deep.md', '_pages/zoo.md')
    expect((await build(files, { navigation: { subdirectoryDisplay } })).main).toEqual(expected)
  })

  it('makes one dropdown of every spelling of a group, and relabels it whole', async () => {
    const files = {
      '_pages/a.md': matter({ group: 'My Group' }),
      '_pages/b.md': matter({ category: 'my-group' }),
      '_pages/my_group/c.md': '',
      '_pages/other/d.md': matter({ group: 'MY GROUP' }),
      '_pages/e.md': '',
    }
    const navigation = { subdirectoryDisplay: 'dropdown' }
    expect((await build(files, { navigation })).main).toEqual(['Home', 'E', { 'My Group': ['A', 'B', 'C', 'D'] }])
    const changed = { ...navigation, labels: { 'my-group': 'Questions & Answers' }, order: ['My Group'] }
    const { main } = await build(files, { navigation: changed })
    expect(main).toEqual(['Home', { 'Questions & Answers': ['A', 'B', 'C', 'D'] }, 'E'])
  })

  it('puts a page first in the dropdown of its name, which takes its priority', async () => {
    const { main, outputs } = await build(
      {
        '_pages/about.md': matter({ priority: 20 }),
        '_pages/about/team.md': matter({ priority: 1 }),
        '_pages/a.md': '',
      },
      { navigation: { subdirectoryDisplay: 'dropdown' } },
    )
    expect(main).toEqual(['Home', { About: ['About', 'Team'] }, 'A'])
    expect(links(nav(outputs['about/team.html'], 'main-menu'))).toEqual([
      '../index.html',
      '../about.html',
      'team.html',
      '../a.html',
    ])
  })

  it('adds custom items and groups, given as objects or as plain data', async () => {
    const custom = [
      new NavigationItem('a/b', null, 1),
      {
        destination: 'https://example.org/?a&b',
        label: 'Out',
        attributes: { target: '_blank', title: '"<', download: true, hidden: false, 'a b': 'x' },
      },
      {
        label: 'More',
        priority: 1000,
        items: ['404', new NavigationGroup('Inner', [new NavigationItem('index#top', 'Top')])],
      },
      new NavigationGroup('Empty'),
    ]
    const { main, outputs } = await build(empty('_pages/a/b.md'), { navigation: { custom } })
    expect(main).toEqual(['Home', 'B', 'Out', { Empty: [] }, { More: [{ Inner: ['Top'] }, 'Page not found'] }])
    const menu = nav(outputs['a/b.html'], 'main-menu')
    expect(menu).toContain('<a href="https://example.org/?a&amp;b" target="_blank" title="&quot;&lt;" download>Out</a>')
    expect(menu).toContain('<a href="../index.html#top">Top</a>')
    expect(menu).not.toContain('Empty')
  })

  it('marks the current page, or else the part of the site that it is in', async () => {
    const { outputs } = await build(empty('_pages/c#.md', '_posts/a.md', '_docs/index.md', '_docs/x.md'), {
      url: 'https://example.org/proj',
    })
    const marked = (path) => nav(outputs[path], 'main-menu').match(/<a [^>]*(aria-current|data-active)[^>]*>/g)
    expect(marked('c#.html')).toEqual(['<a href="c%23.html" aria-current="page">'])
    expect(marked('posts/a.html')).toEqual(['<a href="../posts.html" data-active>'])
    expect(marked('docs/x.html')).toEqual(['<a href="index.html" data-active>'])
    expect(marked('404.html')).toBeNull()
    expect(links(nav(outputs['404.html'], 'main-menu'))).toContain('/proj/docs/index.html')
  })

  it('leads to the first docs page where the docs have no home', async () => {
    const files = empty('_docs/02-b.md', '_docs/01-z.md')
    const { main, outputs } = await build(files)
    expect(main).toEqual(['Home', 'Docs'])
    expect(links(nav(outputs['index.html'], 'main-menu'))).toEqual(['index.html', 'docs/z.html'])
    const navigation = { labels: { 'docs/index': 'Manual' }, order: { 'docs/index': -1 } }
    expect((await build(files, { navigation })).main).toEqual(['Manual', 'Home'])
    expect((await build(files, { outputDirectories: { DocumentationPage: '' } })).main).toEqual(['Home', 'Docs'])
  })
})
