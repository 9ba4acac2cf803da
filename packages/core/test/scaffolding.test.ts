import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'

const read = (site, path) => readFileSync(join(site.root, path), 'utf8')

test('any title gives a valid file name and front matter that reads back as typed', async () => {
  const site = temporarySite()
  const names = {
    你好: '你好',
    'What: "now"?': 'what-now',
    '../../etc/x': 'etc-x',
    '1.10': '1-10',
    '🚀': 'untitled',
    CON: 'con-page',
    '_ {{ a }}\n---\nb': 'a-b',
    ['long '.repeat(100).trim()]: 'long-'.repeat(12).slice(0, -1),
  }
  for (const [title, name] of Object.entries(names)) {
    expect((await hyde(site.root, ['make:post', title])).stdout).toBe(`Created _posts/${name}.md\n`)
  }
  const { kernel, errors } = await site.build({ strict: true })
  expect(errors).toEqual([])
  for (const [title, name] of Object.entries(names)) expect(kernel.pages().getPage(`posts/${name}`).title).toBe(title)
})

test("make:post takes the post's details, and dates it by the writer's clock", async () => {
  const site = temporarySite({ 'hyde.config.yml': 'sourceRoot: src\nsourceDirectories: { MarkdownPost: blog }' })
  const flags = ['--tags', 'css, C++', '--category', 'News', '--author', 'Jo', '--description', 'On: this', '--draft']
  await hyde(site.root, ['make:post', 'Hi', ...flags], { TZ: 'Asia/Kolkata' })
  const post = (await site.build({ drafts: true })).kernel.pages().getPage('src/blog/hi.md')
  expect(post).toMatchObject({ tags: ['css', 'C++'], category: 'News', description: 'On: this', isDraft: true })
  expect(post.date.toISOString()).toMatch(/\+05:30$/)
  expect(Math.abs(post.date - Date.now())).toBeLessThan(600_000)

  const refused = await hyde(site.root, ['make:post', 'Other', '--date', '03/04/2024'])
  expect([refused.code, existsSync(join(site.root, 'src/blog/other.md'))]).toEqual([1, false])
  expect(refused.stderr).toContain('ambiguous')
})

test('make:page makes each type, and each builds with its title', async () => {
  const site = temporarySite()
  for (const type of ['markdown', 'edge', 'docs']) await hyde(site.root, ['make:page', `A <${type}>`, '--type', type])
  const { outputs } = await site.build()
  expect(outputs['a-markdown.html']).toContain('<h1>A &lt;markdown&gt;</h1>')
  expect(outputs['a-edge.html']).toContain('<h1>A &lt;edge&gt;</h1>')
  expect(outputs['docs/a-docs.html']).toContain('<h1>A &lt;docs&gt;</h1>')
  for (const args of [['make:page', 'A', '--type', 'blade'], ['make:page'], ['make:post', ' ']]) {
    expect((await hyde(site.root, args)).code).toBe(2)
  }
})

test('no command overwrites without --force', async () => {
  const commands = {
    '_posts/a.md': ['make:post', 'A'],
    '_pages/a.md': ['make:page', 'A'],
    'resources/views/vendor/hyde/layouts/footer.edge': ['publish:views', 'footer'],
    'hyde.config.ts': ['publish:config'],
  }
  const mine = 'export default {}'
  const site = temporarySite(Object.fromEntries(Object.keys(commands).map((path) => [path, mine])))
  for (const [path, args] of Object.entries(commands)) {
    const { code, stderr } = await hyde(site.root, args)
    expect([code, read(site, path)]).toEqual([1, mine])
    expect(stderr).toContain(`${path}: This file already exists`)
    expect((await hyde(site.root, [...args, '--force'])).code).toBe(0)
    expect(read(site, path)).not.toBe(mine)
  }
})

test('a new page may not take the route of another file', async () => {
  const site = temporarySite({ '_posts/2024-01-01-hello.md': '', '_pages/broken.md': '---\na: [\n---' })
  const { code, stderr } = await hyde(site.root, ['make:post', 'Hello', '--force'])
  expect(stderr).toContain('_posts/2024-01-01-hello.md: This file already has the route "posts/hello"')
  expect(code).toBe(1)
  expect((await hyde(site.root, ['make:post', 'Another'])).code).toBe(0)
})

test('publishing every view and the config changes no byte of the site', async () => {
  const site = temporarySite({ '_posts/2024-01-01-a.md': '# A', '_docs/b.md': '## B\n\n## C' })
  const before = (await site.build()).outputs
  for (const command of ['publish:views', 'publish:config']) expect((await hyde(site.root, [command])).code).toBe(0)
  const after = await site.build()
  expect(after.outputs).toEqual(before)
  expect(after.warnings).toEqual([])
  expect(read(site, 'hyde.config.ts')).toContain('postsPerPage: 10,')
})

test("publish:views takes any package's view or namespace, and suggests the nearest", async () => {
  const site = temporarySite({
    'ext/card.edge': 'card',
    'ext/list/row.edge': 'row',
    'hyde.config.ts': `import { HydeExtension } from '@hyde/core'
      export default { extensions: [class Cards extends HydeExtension { register(k) { k.views.addNamespace('cards', 'ext') } }] }`,
  })
  expect((await hyde(site.root, ['publish:views', 'cards::crad'])).stderr).toContain('Did you mean "cards::card"?')
  expect((await hyde(site.root, ['publish:views', 'cards::list'])).stdout).toBe(
    'Created resources/views/vendor/cards/list/row.edge\n',
  )
  const { stdout, stderr } = await hyde(site.root, ['publish:views', 'cards'])
  expect(stdout).toBe('Created resources/views/vendor/cards/card.edge\n')
  expect(stderr).toContain('row.edge: This file already exists')
})

test.each([
  [' a b ,, c ', 'tags:\n  - a b\n  - c\n'],
  [' , ', 'tags: []\n'],
])('make:post splits the tags "%s" at their commas', async (tags, written) => {
  const site = temporarySite()
  await hyde(site.root, ['make:post', 'Hi', '--tags', tags])
  expect(read(site, '_posts/hi.md')).toContain(written)
})
