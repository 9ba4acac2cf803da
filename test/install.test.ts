import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { PNPM, pack } from './support/packages.ts'
import { mustRun, REPOSITORY, run, temporarySite } from './support/run.ts'

const INSTALL_TIMEOUT = 300_000
const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund']
const MANAGERS = {
  npm: {
    program: 'npm',
    add: ['install', ...NPM_FLAGS],
    remove: ['uninstall', ...NPM_FLAGS],
    exec: ['exec', '--no', '--'],
  },
  pnpm: { program: PNPM, add: ['add', '--prefer-offline'], remove: ['remove'], exec: ['exec'] },
}
const MANIFEST = { 'package.json': '{ "name": "site", "private": true, "type": "module" }' }

const tarballs = {}
const folder = mkdtempSync(join(tmpdir(), 'hyde-tarballs-'))
beforeAll(async () => {
  for (const name of ['core', 'json-pages']) tarballs[name] = await pack(name, folder)
})
afterAll(() => rmSync(folder, { recursive: true }))

test.each(Object.entries(MANAGERS))(
  'under %s, the core builds alone, and JSON pages come and go with their package',
  async (_name, { program, add, remove, exec }) => {
    const site = temporarySite({
      ...MANIFEST,
      '_pages/index.md': '# Home',
      '_pages/about.json': '{ "title": "About us", "content": "Made of **JSON**." }',
    })
    const manager = (...args) => mustRun(program, args, { cwd: site.root })
    const build = () => manager(...exec, 'hyde', 'build', '--strict')
    const output = (name) => join(site.root, '_site', name)

    await manager(...add, tarballs.core)
    await build()
    const home = readFileSync(output('index.html'), 'utf8')
    expect(home).toMatch(/<h1[^>]*>Home/)
    expect(existsSync(output('about.html'))).toBe(false)

    await manager(...add, tarballs['json-pages'])
    await build()
    expect(readFileSync(output('about.html'), 'utf8')).toContain('Made of <strong>JSON</strong>.')

    await manager(...remove, '@hyde/json-pages')
    await build()
    expect(existsSync(output('about.html'))).toBe(false)
    expect(readFileSync(output('index.html'), 'utf8')).toBe(home)
  },
  INSTALL_TIMEOUT,
)

const CONSUMER = `
import { createKernel, defineConfig, HydeExtension, type PageCollection } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import JsonPagesExtension, { JsonPage } from '@hyde/json-pages'

class NewsPage extends JsonPage {
  isNews = true
}

class NewsExtension extends HydeExtension {
  override discoverPages(pages: PageCollection): void {
    const page: NewsPage = NewsPage.fromObject({ slug: 'hello', title: 'Hello' })
    pages.addPage(page)
  }
}

interface Post { id: number; body: string }

export default defineConfig({
  extensions: [NewsExtension],
  jsonPages: {
    sources: [
      {
        url: 'https://example.org/posts',
        headers: { 'X-Key': process.env.KEY },
        map: (reply: { posts: Post[] }) => reply.posts.map(({ id, body }) => ({ slug: id, content: body })),
      },
      { url: 'https://example.org/pages', map: (reply: { pages: Page[] }) => reply.pages },
      // @ts-expect-error A source needs a URL.
      { outputDirectory: 'news' },
      // @ts-expect-error The content is text.
      { url: '', map: () => [{ slug: 'a', content: 1 }] },
    ],
  },
})

interface Page { slug: string; title: string }

const { config } = await createKernel()
config.jsonPages.sources[0]?.timeout.toFixed()
// @ts-expect-error The section is typed, and not just any.
config.jsonPages.source
await buildSite({}, { extensions: [JsonPagesExtension] })
`

test(
  'the packed types hold for a strict consumer that checks libraries too',
  async () => {
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      noEmit: true,
      target: 'ES2023',
      lib: ['ES2023'],
      module: 'NodeNext',
      types: ['node'],
    }
    const site = temporarySite({
      ...MANIFEST,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'consumer.ts': CONSUMER,
    })
    // pnpm hides from a package what it does not declare, so a missing dependency of the types shows.
    const packages = [...Object.values(tarballs), '@types/node@20']
    await mustRun(PNPM, ['add', '--prefer-offline', '--config.hoist=false', ...packages], { cwd: site.root })
    const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc')
    expect(await run(process.execPath, [tsc], { cwd: site.root })).toMatchObject({ code: 0, stdout: '' })
  },
  INSTALL_TIMEOUT,
)
