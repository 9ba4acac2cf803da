import { DataCollections, DataPage } from '@hyde/data-collections'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { BASE, build, data, faultsOf, open } from './support.ts'

const files = {
  ...data({
    'team/ada.md': '---\nname: Ada L.\n---\n\nWorks with [Bo](bo-b.yml).\n',
    'team/bo-b.yml': 'name: Bo & Co\ncontent: "*Hello*"\n',
    'team/cy #1.json': '{ "title": "Cy" }',
    'team/draft.yml': 'name: Soon\ndraft: true\n',
  }),
  'resources/views/member.edge': '{{ page.title }}|{{ entry.name ?? entry.matter?.name }}|{{ name }}|{{{ content }}}',
}
const withPages = (pages, schema?) => ({ collections: { team: { pages, schema } } })
const below = (outputs, folder) =>
  Object.fromEntries(Object.entries(outputs).filter(([path]) => path.startsWith(folder)))

test('each entry but a draft becomes a page, through the view', async () => {
  const { outputs, warnings } = await build(files, withPages('member'))
  expect(below(outputs, 'team/')).toEqual({
    'team/ada.html': 'Ada|Ada L.|Ada L.|<p>Works with <a href="bo-b.html">Bo</a>.</p>',
    'team/bo-b.html': 'Bo B|Bo &amp; Co|Bo &amp; Co|<p><em>Hello</em></p>',
    'team/cy #1.html': 'Cy|||',
  })
  expect(warnings).toEqual([])
})

test('the config picks the folder and the field of the title', async () => {
  const { outputs } = await build(files, withPages({ view: 'member', outputDirectory: '/about/us/', titleKey: 'name' }))
  const titles = Object.entries(below(outputs, 'about/us/')).map(([path, html]) => `${path} ${html.split('|')[0]}`)
  expect(titles).toEqual(['about/us/ada.html Ada L.', 'about/us/bo-b.html Bo &amp; Co', 'about/us/cy #1.html Cy'])
})

test('pages() links a list to them, and the sitemap has them', async () => {
  const list = "@each(member in DataCollections.pages('team').sortBy('entry.name'))\n{{ member.getLink() }};\n@end"
  const config = { url: 'https://example.org', prettyUrls: true, dataCollections: withPages('member') }
  const { outputs } = await build({ ...files, '_pages/a/list.edge': list }, undefined, { config })
  expect(outputs['a/list.html'].replaceAll('\n', '')).toBe('../team/ada;../team/cy%20%231;../team/bo-b;')
  expect(outputs['sitemap.xml']).toContain('<loc>https://example.org/team/ada</loc>')
})

test('a page holds the very entry of the collection, under its key, and stays out of menus', async () => {
  const kernel = await open(files, withPages('member'))
  const page = kernel.run(() => DataCollections.pages('team').get('team/ada.md'))
  expect(page).toBeInstanceOf(DataPage)
  expect(page.entry).toBe(kernel.run(() => DataCollections.markdown('team').first()))
  expect([page.collection, page.sourcePath, page.pageClass.showInNavigation]).toEqual([
    'team',
    `${BASE}/team/ada.md`,
    false,
  ])
  expect(faultsOf(kernel, () => DataCollections.pages('other'))[0].hint).toContain('collections.other.pages')
})

test("a page gets the schema's output, and a draft stays one when the schema drops that key", async () => {
  const config = withPages('member', z.object({ name: z.string().default('Nobody') }))
  const { outputs } = await build(files, config)
  expect(outputs['team/cy #1.html']).toBe('Cy|Nobody|Nobody|')
  expect(outputs).not.toHaveProperty(['team/draft.html'])
  expect((await build(files, config, { drafts: true })).outputs).toHaveProperty(['team/draft.html'])
})

test("a core layout serves as the view, and a heading gives way to the layout's ids", async () => {
  const { outputs } = await build(
    {
      ...data({ 'team/a.md': '# Ada\n\nCounts.\n\n## Box' }),
      'resources/views/boxed.edge': '@component(\'hyde::layouts/page\')\n{{{ content }}}<div id="box"></div>\n@end',
    },
    withPages('boxed'),
  )
  expect(outputs['team/a.html']).toMatch(/<title>[^<]*Ada/)
  expect(outputs['team/a.html'].match(/id="box"/g)).toHaveLength(1)
})

test('a missing view is one error, at its line of the config', async () => {
  const config = 'dataCollections:\n  collections:\n    team:\n      pages: person\n'
  const { errors } = await build({ ...files, 'hyde.config.yml': config })
  expect(errors).toMatchObject([{ file: 'hyde.config.yml', line: 4, message: 'There is no view "person".' }])
})

test('two files of one page are an error that names both', async () => {
  const { errors } = await build({ ...files, ...data({ 'team/ada.yml': 'a: 1' }) }, withPages('member'))
  expect(errors).toHaveLength(1)
  for (const name of ['team/ada.md', 'team/ada.yml']) expect(errors[0].message).toContain(name)
})

test('a page key of the wrong type is an error at its line, and a schema can move it aside', async () => {
  const broken = { ...files, ...data({ 'team/x.yml': 'a: 1\ndraft: second\n', 'team/y.yml': 'a: 1\nname: [a]\n' }) }
  const { errors } = await build(broken, withPages({ view: 'member', titleKey: 'name' }))
  expect(errors).toMatchObject([
    { file: `${BASE}/team/x.yml`, line: 2 },
    { file: `${BASE}/team/y.yml`, line: 2, message: expect.stringContaining('"name" must be text') },
  ])
  const schema = z.looseObject({}).transform((fields) => ({ name: fields.draft, draft: undefined }))
  expect((await build(broken, withPages('member', schema))).outputs['team/x.html']).toBe('X|second|second|')
})

test('no page is written outside the output directory', async () => {
  const { errors, outputs } = await build(files, withPages({ view: 'member', outputDirectory: '../up' }))
  expect(errors[0].message).toMatch(/\.\.\/up/)
  expect(outputs).toEqual({})
})
