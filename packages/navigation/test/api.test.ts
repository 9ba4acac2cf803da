import { Collection, InMemoryPage, Route, Routes } from '@hyde/core'
import * as entry from '@hyde/navigation'
import {
  DocumentationSidebar,
  MainNavigationMenu,
  NavigationGroup,
  NavigationItem,
  NavigationMenu,
} from '@hyde/navigation'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { build, empty, extensionWith, labels, links, matter, nav, tryBuild } from './site.ts'

const item = (label, priority) => new NavigationItem(`https://example.org/${label}`, label, priority)

it('exports the extension and the five classes', () => {
  expect(Object.keys(entry).sort()).toEqual([
    'DocumentationSidebar',
    'MainNavigationMenu',
    'NavigationExtension',
    'NavigationGroup',
    'NavigationItem',
    'NavigationMenu',
    'default',
  ])
  expect(entry.default).toBe(entry.NavigationExtension)
})

describe('NavigationMenu', () => {
  it('starts empty, or with the items and groups of an array or a collection', () => {
    const entries = [item('a'), new NavigationGroup('G', [item('b'), item('c')])]
    expect(new NavigationMenu().getItems()).toBeInstanceOf(Collection)
    expect(labels(new NavigationMenu())).toEqual([])
    expect(labels(new NavigationMenu(entries))).toEqual(['a', { G: ['b', 'c'] }])
    expect(labels(new NavigationMenu(Collection.of(entries)))).toEqual(['a', { G: ['b', 'c'] }])
  })

  it('adds one or many in a chain', () => {
    const menu = new NavigationMenu()
    const added = menu
      .add(item('a'))
      .add([item('b'), item('c')])
      .add(Collection.of([item('d')]))
    expect(added).toBe(menu)
    expect(labels(menu)).toEqual(['a', 'b', 'c', 'd'])
  })

  it('sorts by priority and keeps the order of equals, whenever they were added', () => {
    const property = fc.property(fc.array(fc.option(fc.integer({ min: 498, max: 502 }))), (priorities) => {
      const menu = new NavigationMenu()
      for (const [index, priority] of priorities.entries()) menu.add(item(String(index), priority)).getItems()
      const expected = [498, 499, 500, 501, 502].flatMap((wanted) =>
        priorities.flatMap((priority, index) => ((priority ?? 500) === wanted ? [String(index)] : [])),
      )
      expect(labels(menu)).toEqual(expected)
    })
    fc.assert(property, { seed: 3 })
  })

  it('can be subclassed', () => {
    class SocialMenu extends NavigationMenu {
      #added = 0
      constructor() {
        super([item('first')])
        this.add(item('second'))
      }
      add(items) {
        this.#added++
        return super.add(items)
      }
      get added() {
        return this.#added
      }
    }
    const menu = new SocialMenu().add(item('top', 1))
    expect([labels(menu), menu.added]).toEqual([['top', 'first', 'second'], 2])
  })

  it('refuses what is no item, and then adds nothing', () => {
    const menu = new NavigationMenu()
    for (const wrong of ['about', undefined, { label: 'x' }, [item('a'), null], new NavigationMenu()]) {
      expect(() => menu.add(wrong)).toThrow('A menu takes navigation items and groups.')
    }
    expect(labels(menu)).toEqual([])
  })
})

describe('NavigationItem', () => {
  it('labels a URL with itself, gives it priority 500 and never changes it', () => {
    for (const url of ['https://example.com', 'index.html', '//host/a.html', '#part', 'mailto:a@example.org']) {
      for (const link of [new NavigationItem(url), NavigationItem.create(url)]) {
        expect([link.getLink(), link.getLabel(), `${link}`]).toEqual([url, url, url])
        expect([link.getPriority(), link.isActive(), link.getPage()]).toEqual([500, false, undefined])
      }
    }
  })

  it('takes a label, a priority and attributes, and creates its own subclass', () => {
    class Badge extends NavigationItem {}
    const link = Badge.create('https://example.com', 'Elsewhere', 0, { target: '_blank' })
    expect(link).toBeInstanceOf(Badge)
    expect([link.getLabel(), link.getPriority()]).toEqual(['Elsewhere', 0])
    expect(link.getExtraAttributes()).toEqual({ target: '_blank' })
  })

  it('takes the label and priority of a route or a route key from its page, unless it has its own', async () => {
    const { kernel } = await build({
      '_pages/index.md': '# Hi',
      '_pages/team.md': matter({ label: 'Us', priority: 7 }),
    })
    kernel.run(() => {
      const facts = (link) => [link.getLink(), link.getLabel(), link.getPriority()]
      expect(facts(new NavigationItem('index'))).toEqual(['index.html', 'Home', 0])
      expect(facts(new NavigationItem(Routes.get('index')))).toEqual(['index.html', 'Home', 0])
      expect(facts(NavigationItem.create('team'))).toEqual(['team.html', 'Us', 7])
      expect(facts(new NavigationItem(Routes.get('index'), 'Start', 25))).toEqual(['index.html', 'Start', 25])
      expect(new NavigationItem('team').getPage()).toBe(Routes.get('team').page)
      expect(facts(new NavigationItem('taem'))).toEqual(['taem', 'taem', 500])
      expect(() => Routes.get('taem')).toThrow('There is no route "taem".')
    })
  })

  it('resolves when it is used, in whichever site uses it', async () => {
    const menu = new NavigationMenu([new NavigationItem('a'), new NavigationItem('b')])
    expect(labels(menu)).toEqual(['a', 'b'])
    const [one, two] = await Promise.all([
      build({ '_pages/a.md': '# One A', '_pages/b.md': matter({ priority: 1 }) }),
      build({ '_pages/a.md': '# Two A' }, { navigation: { order: { a: 1 } } }),
    ])
    expect(one.kernel.run(() => labels(menu))).toEqual(['B', 'One A'])
    expect(two.kernel.run(() => labels(menu))).toEqual(['Two A', 'b'])
  })

  it('refuses a missing destination, and a priority that is no number', () => {
    for (const wrong of [undefined, '', 5, {}]) expect(() => new NavigationItem(wrong)).toThrow('needs a destination')
    for (const wrong of ['high', Number.NaN]) expect(() => item('a', wrong)).toThrow('A priority must be a number.')
  })
})

describe('NavigationGroup', () => {
  it('is a menu with a label and a priority of 500', () => {
    const group = new NavigationGroup('About')
    expect(group).toBeInstanceOf(NavigationMenu)
    expect([group.getLabel(), group.getPriority(), labels(group)]).toEqual(['About', 500, []])
    expect(labels(group.add(item('b')).add([item('a', 1)]))).toEqual(['a', 'b'])
    expect(NavigationGroup.create('About', [item('a')], 3).getPriority()).toBe(3)
    expect(() => new NavigationGroup([item('a')])).toThrow('needs a label')
  })

  it.each([
    ['My Group', 'my-group'],
    [' Questions & Answers ', 'questions-answers'],
    ['Начало работы', 'начало-работы'],
    ['入门 指南', '入门-指南'],
    ['C++', 'c-plus-plus'],
    ['C# basics', 'c-sharp-basics'],
    ['🚀', '🚀'],
  ])('gives %s the key %s', (label, key) => {
    expect(new NavigationGroup(label).getGroupKey()).toBe(key)
  })

  it('nests to any depth, but not inside itself', () => {
    const inner = new NavigationGroup('C', [item('x')])
    const outer = new NavigationGroup('A', [new NavigationGroup('B', [inner])])
    expect(labels(outer)).toEqual([{ B: [{ C: ['x'] }] }])
    expect(() => inner.add(outer)).toThrow('cannot be inside itself')
  })
})

describe('in views', () => {
  const view = `@let(menu = new NavigationMenu())
@eval(menu.add([NavigationItem.create('https://example.org/code', 'Code'), new NavigationItem('index')]))
@eval(menu.add(new NavigationGroup('More', [new NavigationGroup('Deep', [new NavigationItem(Routes.get('a/b'))])])))
@each(item in menu.getItems().take(2))
<a href="{{ item.getLink() }}" {{ html.attrs({ class: { active: item.isActive() } }) }}>{{ item.getLabel() }}</a>
@end
{{ menu.getItems().last().getGroupKey() }}={{ menu.getItems().last().isActive() }}
trail={{ menu.getActiveTrail().map((entry) => entry.getLabel()).join('>') }}
cast={{ new NavigationItem('a/b') }} part={{ new NavigationItem('index#top') }}
main={{ MainNavigationMenu.get() === Hyde.get('navigation.main') }} sidebar={{ DocumentationSidebar.get().getItems().count() }}`
  const files = { '_pages/index.edge': view, '_pages/a/b.edge': view, '_docs/x.md': '' }

  it('links from the page being rendered, and knows what is active', async () => {
    const { outputs } = await build(files)
    expect(outputs['index.html'].split('\n')).toEqual([
      '<a href="index.html" class="active">Home</a>',
      '<a href="https://example.org/code" >Code</a>',
      'more=false',
      'trail=Home',
      'cast=a/b.html part=index.html#top',
      'main=true sidebar=1',
    ])
    expect(outputs['a/b.html']).toContain('<a href="../index.html" >Home</a>')
    expect(outputs['a/b.html']).toContain('more=true\ntrail=More&gt;Deep&gt;B\ncast=b.html part=../index.html#top')
  })

  it('follows pretty URLs', async () => {
    const { outputs } = await build(files, { prettyUrls: true })
    expect(links(outputs['index.html'])[0]).toBe('./')
    expect(outputs['a/b.html']).toContain('cast=b part=../#top')
  })
})

describe('the built-in menus', () => {
  it('are the services of their kernel', async () => {
    const [{ kernel }, other] = await Promise.all([build({}), build({})])
    expect(kernel.run(() => MainNavigationMenu.get())).toBe(kernel.get('navigation.main'))
    expect(kernel.run(() => DocumentationSidebar.get())).toBe(kernel.get('navigation.sidebar'))
    expect(kernel.get('navigation.main')).toBeInstanceOf(MainNavigationMenu)
    expect(kernel.get('navigation.sidebar')).toBeInstanceOf(NavigationMenu)
    expect(kernel.get('navigation.main')).not.toBe(other.kernel.get('navigation.main'))
  })

  it.each(['register', 'booting', 'discoverRoutes'])('say to use booted when asked for in %s', async (hook) => {
    for (const Menu of [MainNavigationMenu, DocumentationSidebar]) {
      const { errors } = await tryBuild({}, {}, [extensionWith({ [hook]: () => Menu.get() })])
      expect(errors).toMatchObject([
        { message: expect.stringContaining('too early'), hint: expect.stringContaining('booted') },
      ])
    }
  })

  it('have the pages of other extensions, and take additions in the booted hook of an earlier one', async () => {
    const earlier = extensionWith({
      discoverPages: (pages) => pages.addPage(InMemoryPage.make({ identifier: 'hello', body: 'Hi' })),
      booted() {
        MainNavigationMenu.get().add(item('Shop', 50))
        const sidebar = DocumentationSidebar.get()
        expect(sidebar.getStart().getLabel()).toBe('A')
        sidebar
          .getItems()
          .first()
          .add(new NavigationItem('docs/secret', null, 1))
      },
    })
    const files = { '_docs/guide/a.md': '', '_docs/secret.md': matter({ hidden: true }) }
    const { main, sidebar, outputs } = await build(files, { extensions: [earlier] })
    expect(main).toEqual(['Home', 'Shop', 'Docs', 'Hello'])
    expect(sidebar).toEqual([{ Guide: ['Secret', 'A'] }])
    expect(links(nav(outputs['docs/a.html'], 'previous-next'))).toEqual(['secret.html'])
  })

  it('warn of a route that comes after they were made', async () => {
    const late = extensionWith({
      booted(kernel) {
        MainNavigationMenu.get()
        kernel.routes().addRoute(new Route(InMemoryPage.make({ identifier: 'late', body: 'Hi' })))
      },
    })
    const { warnings } = await tryBuild({}, {}, [late])
    expect(warnings).toMatchObject([{ message: 'The route "late" was added or removed after its menu was made.' }])
  })

  it('are sorted once, however many pages are rendered', async () => {
    let asked = 0
    class Counted extends NavigationItem {
      getPriority() {
        asked++
        return 1
      }
    }
    const adding = extensionWith({ booted: () => MainNavigationMenu.get().add(new Counted('index')) })
    const { kernel } = await build(empty('_pages/a.md', '_pages/b.md', '_docs/c.md'), {}, [adding])
    expect(asked).toBe(1)
    expect(kernel.get('navigation.main').getItems()).toBe(kernel.get('navigation.main').getItems())
  })

  it('respect a subclass that has its own idea of being active', async () => {
    class SectionItem extends NavigationItem {
      isActive() {
        return Routes.current().routeKey.startsWith('shop/')
      }
    }
    const custom = [new NavigationGroup('More', [new SectionItem('https://example.org', 'Shop')])]
    const { outputs } = await build(empty('_pages/shop/a.md'), { navigation: { custom } })
    expect(outputs['shop/a.html']).toContain('<summary data-active>More')
    expect(outputs['index.html']).toContain('<summary>More')
  })
})
