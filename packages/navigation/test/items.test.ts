import { DocumentationSidebar, NavigationItem } from '@hyde/navigation'
import { describe, expect, it } from 'vitest'
import { build, empty, extensionWith, links, matter, nav, tryBuild } from './site.ts'

const DOCS = empty(
  '_docs/index.md',
  '_docs/faq.md',
  '_docs/01-guide/01-install.md',
  '_docs/01-guide/02-setup.md',
  '_docs/01-guide/03-advanced/tuning.md',
  '_docs/02-reference/cli.md',
)
const PAGES = empty('_pages/index.md', '_pages/about.md', '_pages/contact.md', '_pages/team/ada.md')

const sidebarOf = async (items, files = {}, more = {}) =>
  (await build({ ...DOCS, ...files }, { sidebar: { items, ...more } })).sidebar
const linksIn = (outputs, page, name) => links(nav(outputs[page], name))

describe('sidebar.items', () => {
  it('gives exactly its entries in its order, by any name of a page, with no Other group', async () => {
    const items = [
      'faq',
      { label: 'Start', items: ['docs/setup', { label: 'Deep', items: ['guide/advanced/tuning'] }] },
      { destination: '01-guide/01-install', label: 'Get it' },
      'https://example.org/*',
    ]
    expect(await sidebarOf(items)).toEqual([
      'Faq',
      { Start: ['Setup', { Deep: ['Tuning'] }] },
      'Get it',
      'https://example.org/*',
    ])
    expect(await sidebarOf([])).toEqual([])
  })

  it('puts the usual entries that are not named in the place of *', async () => {
    expect(await sidebarOf(['setup', '*', 'cli'])).toEqual([
      'Setup',
      { Guide: ['Install', { Advanced: ['Tuning'] }] },
      'Faq',
      'Cli',
    ])
  })

  it.each(['guide/*', '01-guide/*'])('lists a folder for %s, and leaves its pages out of *', async (folder) => {
    const labels = { 'guide/advanced': 'Further' }
    expect(await sidebarOf(['*', { label: 'Learn', items: ['setup', folder] }], {}, { labels })).toEqual([
      { Reference: ['Cli'] },
      'Faq',
      { Learn: ['Setup', 'Install', { Further: ['Tuning'] }] },
    ])
  })

  it('gives a page to the wildcard of its nearest folder, and keeps a group from the front matter', async () => {
    const files = { '_docs/01-guide/04-tips.md': matter({ group: 'Extras' }) }
    expect(await sidebarOf(['guide/advanced/*', 'guide/*'], files)).toEqual([
      'Tuning',
      'Install',
      'Setup',
      { Extras: ['Tips'] },
    ])
  })

  it('hides pages from wildcards only, and labels a named page as usual', async () => {
    const files = { '_docs/secret.md': matter({ hidden: true, label: 'Psst' }) }
    const more = { exclude: ['faq', 'install', 'tuning'], labels: { faq: 'Questions' } }
    const items = ['secret', 'faq', 'guide/*', { label: 'Emptied', items: ['guide/advanced/*'] }]
    expect(await sidebarOf(items, files, more)).toEqual(['Psst', 'Questions', 'Setup'])
  })

  it('means the docs page where a page of the site has the same name', async () => {
    const { outputs } = await build({ ...DOCS, ...empty('_pages/faq.md') }, { sidebar: { items: ['faq', '/faq'] } })
    expect(linksIn(outputs, 'docs/cli.html', 'sidebar')).toEqual(['index.html', 'faq.html', '../faq.html'])
  })

  it('leads previous, next and breadcrumbs by the first entry of a page, the docs home too', async () => {
    const items = [
      'faq',
      { destination: 'index', label: 'Welcome' },
      { label: 'Start', items: ['cli', 'setup', 'faq'] },
    ]
    const { outputs } = await build(DOCS, { sidebar: { items } })
    expect(linksIn(outputs, 'docs/faq.html', 'previous-next')).toEqual(['index.html'])
    expect(linksIn(outputs, 'docs/index.html', 'previous-next')).toEqual(['faq.html', 'cli.html'])
    expect(linksIn(outputs, 'docs/setup.html', 'previous-next')).toEqual(['cli.html'])
    expect(linksIn(outputs, 'docs/install.html', 'previous-next')).toEqual([])
    expect(linksIn(outputs, 'docs/setup.html', 'breadcrumbs')).toEqual(['index.html', 'cli.html'])
    expect(nav(outputs['docs/index.html'], 'breadcrumbs')).toBe('')
    expect(nav(outputs['docs/faq.html'], 'sidebar').match(/aria-current/g)).toHaveLength(2)
  })

  it('is shortened like any large menu', async () => {
    const items = [
      { label: 'One', items: ['faq'] },
      { label: 'Two', items: ['cli', 'setup'] },
    ]
    const { outputs } = await build(DOCS, { sidebar: { items, compact: true } })
    expect(nav(outputs['docs/faq.html'], 'sidebar')).toContain('<a class="group" href="cli.html">Two</a>')
  })

  it('keeps what a hook adds', async () => {
    const adds = extensionWith({
      booted: () => void DocumentationSidebar.get().add(new NavigationItem('https://example.org', 'More')),
    })
    expect((await build(DOCS, { sidebar: { items: ['faq'] } }, [adds])).sidebar).toEqual(['Faq', 'More'])
  })
})

describe('navigation.items', () => {
  it('gives its entries, the rest for *, and custom entries by their priority', async () => {
    const items = ['contact', { label: 'More', items: [{ label: 'Team', items: ['team/ada'] }] }, '*']
    const custom = ['https://example.org', { destination: 'https://example.com', label: 'First', priority: 1 }]
    const { main } = await build({ ...PAGES, ...DOCS }, { navigation: { items, custom } })
    expect(main).toEqual([
      'First',
      'Contact',
      { More: [{ Team: ['Ada'] }] },
      'Home',
      'Docs',
      'About',
      'https://example.org',
    ])
  })

  it('links fragments and paths from the root relatively, and marks the page of a path', async () => {
    const items = [
      'about#team',
      '/',
      '/team/ada.html',
      '/contact#form',
      '/files/a b.pdf',
      '/app/?x=1',
      '//example.org/a',
      { destination: 'mailto:ada@example.org', attributes: { rel: 'me' } },
    ]
    const { outputs, main } = await build({ ...PAGES, '_static/files/a b.pdf': 'PDF' }, { navigation: { items } })
    expect(main.slice(0, 4)).toEqual(['About', 'Home', 'Ada', 'Contact'])
    expect(linksIn(outputs, 'team/ada.html', 'main-menu')).toEqual([
      '../about.html#team',
      '../index.html',
      'ada.html',
      '../contact.html#form',
      '../files/a%20b.pdf',
      '../app/?x=1',
      '//example.org/a',
      'mailto:ada@example.org',
    ])
    expect(outputs['team/ada.html']).toContain('<a href="ada.html" aria-current="page">')
    expect(outputs['team/ada.html']).toContain('<a href="mailto:ada@example.org" rel="me">')
  })

  it('leads docs/index to the first page of docs that have no home', async () => {
    const config = { navigation: { items: ['docs/index', '*'] }, sidebar: { items: ['b', 'a'] } }
    const { outputs, main } = await build(empty('_pages/index.md', '_docs/a.md', '_docs/b.md'), config)
    expect(main).toEqual(['Docs', 'Home'])
    expect(linksIn(outputs, 'index.html', 'main-menu')).toEqual(['docs/b.html', 'index.html'])
  })
})

describe('a mistake in items', () => {
  it('is a warning for an unknown page or folder, and none for a draft', async () => {
    const files = { ...DOCS, '_docs/soon.md': '---\ndraft: true\n---\n' }
    const { warnings } = await tryBuild(files, {
      sidebar: { items: ['setpu', 'soon', { label: 'A', items: ['giude/*'] }] },
    })
    expect(warnings.map(({ message, hint }) => [message, hint])).toEqual([
      ['"setpu" in sidebar.items names no page, so it is left out.', 'Did you mean "setup"?'],
      ['"giude/*" in sidebar.items names no folder, so it is left out.', 'Did you mean "guide/*"?'],
    ])
  })

  it.each([
    [['guide/*'], "Expected '*' with no folder"],
    [[{ destination: 'about', priority: 1 }], 'Expected only destination, label and attributes'],
    [[{ items: [] }], 'Expected an entry with "label"'],
    ['about', 'Expected a list of items'],
  ])('is an error for %j', async (items, message) => {
    const { errors } = await tryBuild(PAGES, { navigation: { items } })
    expect(errors[0].message).toContain(message)
  })
})
