import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, test } from 'vitest'
import { createProject, EXTENSION_PACKAGES, missing, names, read, run, start } from './support.ts'
import { ADDS, CALLS, ROUTE_TYPES } from './surface/commands.ts'

const projects = []
afterAll(() => {
  for (const project of projects) project.dispose()
})

function rootOf(files, packages) {
  projects.push(createProject(files, packages))
  return projects.at(-1).root
}

const flagsIn = (help) => help.match(/--[\w-]+/g) ?? []

describe.concurrent('the hyde command', () => {
  test.for(CALLS)('accepts "%s"', async ([call, written], { expect }) => {
    const root = call.startsWith('redirects:')
      ? rootOf({ 'hyde.config.yml': 'redirects: { /old: /index }' }, ['@hyde/redirects'])
      : rootOf()
    const { code, stderr } = await run('hyde', names(call), root)
    expect(code, stderr).toBe(0)
    if (written) expect(existsSync(join(root, written)), written).toBe(true)
  })

  test('refuses an unknown flag with exit code 2', async ({ expect }) => {
    expect((await run('hyde', ['build', '--no-such-flag'], rootOf())).code).toBe(2)
  })

  test.for([
    ['--help', /route:list/],
    ['-h', /route:list/],
    ['--version', /^\d+\.\d+\.\d+/],
    ['-v', /^\d+\.\d+\.\d+/],
    // A real call would open a browser.
    ['serve --help', /--open\s/],
  ])('answers "%s"', async ([call, expected], { expect }) => {
    const { code, stdout } = await run('hyde', names(call), rootOf())
    expect([code, stdout]).toEqual([0, expect.stringMatching(expected)])
  })

  test('serves with the released flags', async ({ expect }) => {
    const call = 'serve --host 127.0.0.1 --port 0 --pretty-urls --no-cache'
    const { child, printed, result } = start('hyde', names(call), rootOf())
    try {
      await expect
        .poll(() => child.exitCode !== null || printed.stdout.includes('http:'), { timeout: 30_000 })
        .toBe(true)
      expect(printed.stdout, printed.stderr).toMatch(/http:\/\/127\.0\.0\.1:\d+/)
    } finally {
      child.kill('SIGINT')
      await result
    }
  })
})

describe.concurrent('the JSON output', () => {
  const root = rootOf(
    {
      'hyde.config.js': `
        import { HydeExtension, InMemoryPage, MarkdownPage } from '@hyde/core'
        class PlantPage extends MarkdownPage { static sourceDirectory = '_plants' }
        class SeedExtension extends HydeExtension {}
        class GardenExtension extends HydeExtension {
          static getPageClasses() { return [PlantPage] }
          async register(kernel) {
            await kernel.addConfigSection('garden', { '~standard': { version: 1, vendor: 'test', validate: () => ({ value: {} }) } })
            kernel.registerExtension(SeedExtension)
            kernel.provide('garden', () => 1)
            kernel.addAsset('garden.css', { contents: 'p{}' })
            kernel.addCommand({ name: 'garden:water', description: 'Water', run() {} })
            kernel.addOutputGenerator({ directory: 'garden', generate: () => [] })
            kernel.afterBuild(() => {})
            kernel.markdown.addRemarkPlugin(() => {})
            kernel.markdown.addRehypePlugin(() => {})
            kernel.views.addNamespace('garden', 'resources/views')
            kernel.views.addGlobal('Garden', 1)
            kernel.views.addToSlot('footer', () => '')
          }
          booting() {}
          discoverFiles() {}
          discoverPages(pages) { pages.addPage(InMemoryPage.make({ identifier: 'made', contents: 'Made' })) }
          discoverRoutes() {}
          booted() {}
        }
        export default {
          extensions: [GardenExtension],
          redirects: { '/old.html': '/about' },
          dataCollections: { collections: { team: { pages: 'member' } } },
        }`,
      '_pages/plain.html': 'Plain',
      '_pages/template.edge': 'Template',
      '_pages/about.md': '# About',
      '_pages/object.json': '{ "title": "Object" }',
      '_posts/seeds.md': 'Sown.',
      '_docs/setup.md': '# Setup',
      '_media/logo.svg': '<svg/>',
      '_static/humans.txt': 'Ada',
      'resources/collections/team/ada.yml': 'name: Ada',
      'resources/views/member.edge': '{{ entry.name }}',
    },
    EXTENSION_PACKAGES,
  )

  async function json(call, cwd) {
    const { code, stdout, stderr } = await run('hyde', [...names(call), '--json'], cwd)
    if (!stdout) throw new Error(stderr)
    return { code, printed: JSON.parse(stdout) }
  }

  test('of route:list has the released keys and type names', async ({ expect }) => {
    const { stdout } = await run('hyde', ['route:list', '--json', '--root', root], rootOf())
    const routes = Object.fromEntries(JSON.parse(stdout).map((route) => [route.outputPath, route]))
    expect(routes['about.html']).toMatchObject({ routeKey: 'about', sourcePath: '_pages/about.md', url: '/about.html' })
    expect(routes['made.html'].sourcePath).toBeNull()
    for (const [path, type] of Object.entries(ROUTE_TYPES)) expect.soft(routes[path]?.type, path).toBe(type)
  })

  test('of extension:list has the released keys', async ({ expect }) => {
    const { printed } = await json('extension:list', root)
    const named = (name) => printed.find((extension) => extension.name === name)
    expect(named('SearchExtension')).toMatchObject({ package: '@hyde/search', via: null })

    const { hooks, adds, ...origin } = named('GardenExtension')
    expect(origin).toMatchObject({ package: null, via: null })
    expect(missing(names('register booting discoverFiles discoverPages discoverRoutes booted'), hooks)).toEqual([])
    for (const [kind, added] of Object.entries(ADDS))
      expect.soft(adds[kind], kind).toEqual(expect.arrayContaining(added))
  })

  test('of validate has the released keys and kinds', async ({ expect }) => {
    const files = { '_pages/about.md': '[a](/abuot.html)\n\n[b](#nowhere)\n\n![c](/none.png)' }
    const { code, printed } = await json('validate', rootOf(files))
    expect(code).toBe(1)
    expect(
      missing(
        ['link', 'anchor', 'image'],
        printed.map(({ kind }) => kind),
      ),
    ).toEqual([])
    expect(printed.find(({ kind }) => kind === 'link')).toMatchObject({
      link: '/abuot.html',
      target: '/abuot.html',
      file: '_pages/about.md',
      line: 1,
      pages: ['about.html'],
      nearest: '/about.html',
    })
  })

  test('of redirects:check has the released keys', async ({ expect }) => {
    const files = { '_posts/seeds.md': 'Sown.', 'old.txt': '/2020/seeds/' }
    expect(await json('redirects:check old.txt', rootOf(files, ['@hyde/redirects']))).toMatchObject({
      code: 1,
      printed: {
        checked: 1,
        lost: [{ url: '/2020/seeds/', proposal: '/posts/seeds' }],
        redirects: { '/2020/seeds/': '/posts/seeds' },
      },
    })
  })
})

describe.concurrent('the create-hyde command', () => {
  test.for([
    ['--template blog --github-pages --no-install --yes', '.github/workflows'],
    ['--template docs --no-github-pages -y', '_docs'],
    ['--template minimal', '_pages'],
  ])('starts a site with "%s"', async ([flags, written], { expect }) => {
    const root = rootOf()
    const { code, stderr } = await run('create-hyde', ['site', '--name', 'Allotment', ...names(flags)], root)
    expect(code, stderr).toBe(0)
    expect(existsSync(join(root, 'site', written)), written).toBe(true)
    expect(read(root, 'site/hyde.config.ts')).toContain('Allotment')
  })

  // A real call with these would install or need packed packages.
  test.for(['--help', '-h'])('offers --install and --tarballs in its "%s"', async (flag, { expect }) => {
    const { stdout } = await run('create-hyde', [flag], rootOf())
    expect(missing(['--install', '--tarballs'], flagsIn(stdout))).toEqual([])
  })

  test.for(['--version', '-v'])('answers "%s"', async (flag, { expect }) => {
    expect((await run('create-hyde', [flag], rootOf())).stdout).toMatch(/^\d+\.\d+\.\d+/)
  })
})
