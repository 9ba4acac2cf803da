import {
  Collection,
  DocumentationPage,
  EdgePage,
  FileCollection,
  HtmlPage,
  HydeError,
  HydePage,
  InMemoryPage,
  MarkdownPage,
  MarkdownPost,
  PageCollection,
  RouteCollection,
} from '@hyde/core'
import { describe, expect, test } from 'vitest'
import { built, extension, failed } from './kernel-support/sites.ts'

const withClasses = (...pageClasses) => ({ extensions: [extension({ pageClasses })] })
const withPages = (...inits) => ({
  extensions: [extension({ discoverPages: (pages) => inits.map((init) => pages.addPage(InMemoryPage.make(init))) })],
})

describe('the built-in kinds', () => {
  const FILES = {
    '_pages/raw.html': '---\ntitle: No\n---\n{{ 1 + 1 }} *as is*',
    '_pages/sum.edge': '---\ntitle: Sum\n---\n{{ page.title }} {{ 1 + 1 }}',
    '_pages/team/about.md': '# About *us*',
    '_posts/2024-03-01-hello.md': 'A *post*',
    '_docs/01-guide/02-setup.md': 'A *manual*',
  }

  test('each has its class, identifier, route key and output', async () => {
    const { kernel, outputs } = await built(FILES)

    const described = Object.keys(FILES).map((path) => {
      const { pageClass, identifier, routeKey, outputPath } = kernel.pages().getPage(path)
      return [pageClass, identifier, routeKey, outputPath]
    })

    expect(described).toEqual([
      [HtmlPage, 'raw', 'raw', 'raw.html'],
      [EdgePage, 'sum', 'sum', 'sum.html'],
      [MarkdownPage, 'team/about', 'team/about', 'team/about.html'],
      [MarkdownPost, '2024-03-01-hello', 'posts/hello', 'posts/hello.html'],
      [DocumentationPage, '01-guide/02-setup', 'docs/setup', 'docs/setup.html'],
    ])
    expect(outputs).toMatchObject({
      'raw.html': FILES['_pages/raw.html'],
      'sum.html': 'Sum 2',
      'team/about.html': expect.stringMatching(/^<!doctype html>[\s\S]*About <em>us<\/em>/),
      'posts/hello.html': expect.stringContaining('A <em>post</em>'),
      'docs/setup.html': expect.stringContaining('A <em>manual</em>'),
    })
  })

  test('files, pages and routes are ordered, iterable collections', async () => {
    const { kernel } = await built({ ...FILES, '_posts/a10.md': '', '_posts/a2.md': '' })
    const [files, pages, routes] = [kernel.files(), kernel.pages(), kernel.routes()]
    const keys = ['posts/hello', 'posts/a2', 'posts/a10']

    expect(files).toBeInstanceOf(FileCollection)
    expect(pages).toBeInstanceOf(PageCollection)
    expect(routes).toBeInstanceOf(RouteCollection)
    for (const collection of [files, pages, routes]) expect(collection).toBeInstanceOf(Collection)
    expect([...files.getFiles(MarkdownPost)].map((file) => file.identifier)).toEqual(['2024-03-01-hello', 'a2', 'a10'])
    expect([...pages.getPages(MarkdownPost).keys()]).toEqual(keys)
    expect([...routes.getRoutes(MarkdownPost).pluck('routeKey')]).toEqual(keys)
    expect(routes.getRoute('sum').page).toBe(pages.getPage('sum'))
    expect(() => files.getFile('_pages/sum.egde')).toThrow(HydeError)
    expect(() => pages.getPage('summ')).toThrow(expect.objectContaining({ hint: 'Did you mean "sum"?' }))
  })

  test('MarkdownPost.all(), get() and getLatestPosts() work in views', async () => {
    const { outputs } = await built({
      '_posts/a.md': '---\ndate: 2024-01-01\n---',
      '_posts/b.md': '',
      '_posts/2025-01-01-c.md': '',
      '_posts/d.md': '---\ndraft: true\n---',
      '_pages/all.edge': "{{ MarkdownPost.all().pluck('title').join(',') }}",
      '_pages/get.edge': "{{ MarkdownPost.get('c').getLink() }} {{ MarkdownPost.get('2025-01-01-c').title }}",
      '_pages/latest.edge': '@each(post in MarkdownPost.getLatestPosts())\n{{ post.title }}\n@end',
    })

    expect(outputs).toMatchObject({ 'all.html': 'C,A,B', 'get.html': 'posts/c.html C' })
    expect(outputs['latest.html'].replace(/\s/g, '')).toBe('CAB')
  })

  test('get() of an unknown page names the view and suggests the nearest', async () => {
    const error = await failed({ '_posts/hello.md': '', '_pages/a.edge': "\n{{ MarkdownPost.get('helo') }}" })
    expect(error).toMatchObject({ file: '_pages/a.edge', line: 2, hint: 'Did you mean "hello"?' })
  })

  test('a folder with one Markdown file, and no config or package.json, builds', async () => {
    expect((await built({ 'index.md': '# Alone' })).outputs['index.html']).toContain('Alone</h1>')
  })
})

describe('an in-memory page', () => {
  test('is given contents, a function, a view or Markdown', async () => {
    const options = withPages(
      { identifier: 'text', contents: '<h1>{{ as is }}</h1>' },
      { identifier: 'empty', contents: '' },
      { identifier: 'bytes', outputExtension: '.txt', contents: new TextEncoder().encode('é') },
      { identifier: 'lazy', contents: async (page) => `${page.routeKey} ${MarkdownPost.all().count()}` },
      { identifier: 'view', view: 'card', matter: { title: 'Card', price: 5 } },
      { identifier: 'body', body: 'Some *Markdown*' },
    )
    const files = { '_posts/a.md': '', 'resources/views/card.edge': '{{ page.title }} {{ price }}' }

    expect((await built(files, options)).outputs).toMatchObject({
      'text.html': '<h1>{{ as is }}</h1>',
      'empty.html': '',
      'bytes.txt': 'é',
      'lazy.html': 'lazy 1',
      'view.html': 'Card 5',
      'body.html': expect.stringContaining('Some <em>Markdown</em>'),
    })
  })

  test.each([undefined, '', '/', 5])('needs an identifier, which %j is not', (identifier) => {
    expect(() => InMemoryPage.make({ identifier })).toThrow(/needs an identifier/)
  })
})

describe('a custom class', () => {
  class NotePage extends HydePage {
    static sourceDirectory = '_notes'
    static fileExtension = '.txt'
  }

  test('with only a source directory and a file extension is discovered, parsed and built', async () => {
    const files = {
      '_notes/deep/a.txt': '---\ntitle: Noted\n---\nSome *text*',
      '_notes/_partial.txt': '',
      '_notes/other.md': '',
      '_pages/list.edge': "{{ NotePage.all().keys().join(',') }}",
    }

    const { outputs } = await built(files, withClasses(NotePage))

    expect(outputs['deep/a.html']).toMatch(/<title>Noted[\s\S]*Some <em>text<\/em>/)
    expect(outputs['list.html']).toBe('deep/a')
  })

  test('names its view and its output directory, which the config can move', async () => {
    class RecipePage extends HydePage {
      static sourceDirectory = '_recipes'
      static outputDirectory = 'recipes'
      static fileExtension = '.md'
      static template = 'recipe'
    }
    const files = {
      '_recipes/soup.md': '---\nserves: 2\n---\nBoil',
      'food/tea.md': 'Brew',
      'resources/views/recipe.edge': '{{ page.matter.serves }}{{{ content }}}',
    }
    const config = { sourceDirectories: { RecipePage: 'food' }, outputDirectories: { RecipePage: 'eat' } }

    expect((await built(files, withClasses(RecipePage))).outputs['recipes/soup.html']).toBe('2<p>Boil</p>')
    expect((await built(files, { ...withClasses(RecipePage), config })).outputs['eat/tea.html']).toBe('<p>Brew</p>')
  })

  test('may bring its own parser and compile(), both async', async () => {
    class ListPage extends NotePage {
      static outputExtension = '.json'
      static async parse(file) {
        return new this({
          identifier: file.identifier,
          sourcePath: file.path,
          matter: { rows: file.read().split('\n') },
        })
      }
      async compile() {
        return JSON.stringify(this.matter.rows)
      }
    }
    expect((await built({ '_notes/a.txt': 'x\r\ny' }, withClasses(ListPage))).outputs['a.json']).toBe('["x","y"]')
  })

  test('for JSON files needs no parser', async () => {
    class DataPage extends HydePage {
      static sourceDirectory = '_pages'
      static fileExtension = '.json'
    }
    const { outputs } = await built(
      { '_pages/a.json': '{ "title": "Data", "content": "*Hi*" }' },
      withClasses(DataPage),
    )
    expect(outputs['a.html']).toMatch(/<title>Data[\s\S]*<em>Hi<\/em>/)
  })

  test.each([
    [HtmlPage, '_pages/a.html', 'a.html'],
    [EdgePage, '_pages/a.edge', 'a.html'],
    [MarkdownPage, '_pages/a.md', 'a.html'],
    [MarkdownPost, '_posts/a.md', 'posts/a.html'],
    [DocumentationPage, '_docs/a.md', 'docs/a.html'],
  ])('takes the place of the built-in class that it extends (%#)', async (Parent, source, output) => {
    class Signed extends Parent {
      async compile() {
        return `${await super.compile()}<!-- signed -->`
      }
    }
    expect((await built({ [source]: 'Text' }, withClasses(Signed))).outputs[output]).toMatch(/Text[\s\S]*signed -->$/)
  })

  test('stands beside the built-in class that it extends, given folders of its own', async () => {
    class NewsPost extends MarkdownPost {
      static sourceDirectory = '_posts/news'
      static outputDirectory = 'news'
    }
    const { kernel } = await built({ '_posts/a.md': '', '_posts/news/2024-01-01-b.md': '' }, withClasses(NewsPost))

    expect(kernel.run(() => [...NewsPost.getLatestPosts().pluck('routeKey')])).toEqual(['news/b'])
    expect(kernel.pages().getPage('posts/a').pageClass).toBe(MarkdownPost)
  })

  test("that claims another's files is an error that names both", async () => {
    class Rival extends HydePage {
      static sourceDirectory = '_posts'
      static fileExtension = '.md'
    }
    expect((await failed({}, withClasses(Rival))).message).toMatch(/MarkdownPost and Rival/)
  })

  test.each([
    ['is no page class', class Plain {}],
    [
      'has no file extension',
      class Vague extends HydePage {
        static sourceDirectory = '_notes'
      },
    ],
    [
      'compiles to nothing',
      class Silent extends NotePage {
        compile() {}
      },
    ],
    [
      'parses to nothing',
      class Lost extends NotePage {
        static parse() {}
      },
    ],
  ])("that %s is its extension's fault", async (_, pageClass) => {
    const error = await failed({ '_notes/a.txt': '' }, withClasses(pageClass))
    expect(error).toMatchObject({ extension: 'TestExtension', hint: expect.any(String) })
  })
})
