import { HydeExtension } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import * as entry from '@hyde/json-pages'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const { JsonPage, JsonPagesExtension } = entry
const build = (files, ...more) => buildSite(files, { extensions: [JsonPagesExtension, ...more] })

test('the package exports its extension and its page class', () => {
  expect(Object.keys(entry).sort()).toEqual(['JsonPage', 'JsonPagesExtension', 'default'])
  expect(entry.default).toBe(JsonPagesExtension)
})

test('a JSON file is a page, with Markdown in content and front matter in its other keys', async () => {
  const { outputs, errors, kernel } = await build({
    '_pages/about.json': '{ "title": "Q&A", "navigation.priority": 5, "content": "**Hi** <b class=x>{{ 1 + 1 }}</b>" }',
    '_pages/team/ada.JSON': '{ "layout": "person", "skills": ["maths", "looms"], "content": "[Us](../about.json)" }',
    '_pages/empty-one.json': '{}',
    '_pages/_data.json': '[1]',
    '_pages/later.json': '{ "draft": true }',
    '_pages/list.edge': '{{ JsonPage.all().count() }} {{ JsonPage.get("about").title }}',
    'resources/views/person.edge': '{{ page.matter.skills.join("+") }} {{{ content }}}',
  })
  expect(errors).toEqual([])
  expect(outputs['about.html']).toContain('<strong>Hi</strong> <b class=x>{{ 1 + 1 }}</b>')
  expect(outputs['team/ada.html']).toContain('maths+looms <p><a href="../about.html">Us</a></p>')
  expect(outputs['empty-one.html']).toContain('<title>Empty One')
  expect(outputs['list.html']).toBe('3 Q&amp;A')
  expect(kernel.pages().getPage('about').navigation.priority).toBe(5)
})

test('a BOM, UTF-16 and CRLF give the same page as plain UTF-8', async () => {
  const text = '{\n"title": "Café",\n"content": "日本"\n}\n'
  const pageOf = async (file) => (await build({ '_pages/a.json': file })).outputs['a.html']
  const plain = await pageOf(text)
  expect(plain).toContain('日本')
  expect(await pageOf(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toBe(plain)
  expect(await pageOf(Buffer.from(`\uFEFF${text}`, 'utf16le'))).toBe(plain)
})

test('every broken file is reported in one run, with its line', async () => {
  const { errors } = await build({
    '_pages/a.json': '{\n"title": "A",\n}',
    '_pages/b.json': '[]',
    '_pages/c.json': '{\n\n"content": 5 }',
    '_pages/d.json': '{\n"title": {} }',
  })
  expect(errors.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^_pages\/a.json:3 Invalid JSON/),
    '_pages/b.json:1 A page must be one object.',
    '_pages/c.json:3 "content" must be text.',
    '_pages/d.json:2 "title" must be text.',
  ])
})

test('fromObject makes a page in code, sanitised unless it is trusted, and of the class it is called on', async () => {
  class NewsPage extends JsonPage {
    static outputDirectory = 'news'
  }
  const content = '<b onclick="go()">Hi</b>'
  class Adding extends HydeExtension {
    discoverPages(pages) {
      pages.addPage(JsonPage.fromObject({ identifier: 'own', slug: 'unused', content }, { trusted: true }))
      pages.addPage(JsonPage.fromObject({ slug: '/a/b/', content }, { outputDirectory: 'x' }))
      pages.addPage(NewsPage.fromObject({ identifier: null, slug: 0, title: 'Zero', content: null }))
    }
  }
  const { outputs } = await build({}, Adding)
  expect(outputs['own.html']).toContain(content)
  expect(outputs['x/a/b.html']).toContain('<b>Hi</b>')
  expect(outputs['news/0.html']).toContain('<title>Zero')
})

test('whatever the identifier, a page is refused or stays below its output directory', () => {
  const piece = fc.constantFrom('..', '.', '/', '\\', 'a', 'a', '中', ' ', '%2e', '\0', 'C:', '.git')
  const outcomes = new Set()
  const staysInside = (identifier) => {
    let path = ''
    try {
      path = JsonPage.fromObject({ identifier }, { outputDirectory: 'news' }).outputPath
    } catch (error) {
      outcomes.add('refused')
      return error.name === 'HydeError'
    }
    outcomes.add('made')
    return /^news(\/[^./\\\0][^/\\\0]*)+$/.test(path)
  }
  fc.assert(fc.property(fc.string({ unit: piece, maxLength: 6 }), staysInside), { seed: 1, numRuns: 2000 })
  expect(outcomes.size).toBe(2)
})
