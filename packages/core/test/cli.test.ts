import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { outputOf, readTree } from './kernel-support/sites.ts'

const SITE = { '_pages/index.md': '[About](about.md)', '_pages/about.md': '# About' }
const STACK = /^\s+at /m

const configWith = (body) => ({
  'hyde.config.ts': `import { HydeExtension } from '@hyde/core'
    class Mine extends HydeExtension { ${body} }
    export default { extensions: [Mine] }`,
})

describe('hyde build', () => {
  test('builds a folder with one Markdown file, and prints one summary line where there is no terminal', async () => {
    const site = temporarySite({ 'index.md': '# Alone' })

    const { code, stdout, stderr } = await hyde(site.root, ['build'])

    expect(code).toBe(0)
    expect(stdout).toMatch(/^Built 2 pages .*_site\n$/)
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u)
    expect(outputOf(site)['index.html']).toContain('Alone</h1>')
  })

  test('takes --root, --pretty-urls and --clean, and SITE_NAME from the environment', async () => {
    const site = temporarySite({ ...SITE, '_site/stray.txt': '', '_site/CNAME': 'a' })
    const elsewhere = temporarySite()

    const call = ['--root', site.root, 'build', '--pretty-urls', '--clean']
    const { code } = await hyde(elsewhere.root, call, { SITE_NAME: 'From the shell' })

    expect(code).toBe(0)
    expect(outputOf(site)['index.html']).toMatch(/From the shell[\s\S]*<a href="about">About/)
    expect(['about.html', 'CNAME', 'stray.txt'].map((path) => path in outputOf(site))).toEqual([true, true, false])
    expect(readTree(elsewhere.root)).toEqual({})
  })

  test('prints a warning and exits 0, but with --strict exits 1 and writes nothing', async () => {
    const site = temporarySite({ ...SITE, 'hyde.config.yml': 'prettyUrl: true' })
    const stderr = expect.stringMatching(/warning: hyde\.config\.yml:1.*prettyUrl.*\n.*"prettyUrls"/)

    expect(await hyde(site.root, ['build', '--strict'])).toMatchObject({ code: 1, stdout: '', stderr })
    expect(existsSync(join(site.root, '_site'))).toBe(false)
    expect(await hyde(site.root, ['build'])).toMatchObject({ code: 0, stderr })
  })
})

describe('bad input exits 1, with the place and no stack', () => {
  test('for all broken pages in one run', async () => {
    const site = temporarySite({
      '_posts/yaml.md': '---\ntitle: a: b\n---',
      '_posts/date.md': '---\n\ndate: 2024-02-30\n---',
      '_pages/template.edge': '\n\n\n{{ a.b }}',
      '_pages/view.md': '---\nlayout: absent\n---',
    })

    const { code, stdout, stderr } = await hyde(site.root, ['build'])

    expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
    for (const place of ['_posts/yaml.md:2', '_posts/date.md:3', '_pages/template.edge:4', '_pages/view.md:2']) {
      expect(stderr).toContain(`error: ${place}`)
    }
    expect(stderr).toContain('2024-02-30')
    expect(stderr.match(/hint: /g)).toHaveLength(4)
    expect(stderr).not.toMatch(STACK)
  })

  test.each([
    ['broken JSON', { 'hyde.config.json': '{\n"name" 1 }' }, /hyde\.config\.json:2:8/],
    ['a broken config', { 'hyde.config.ts': '\nexport default {' }, /hyde\.config\.ts:2/],
    ['a throwing hook', configWith("booted() { throw new Error('No luck') }"), /No luck\n +extension: Mine/],
    ['a hook that never ends', configWith('booted() { return new Promise(() => {}) }'), /^error: /m],
  ])('for %s', async (_, files, message) => {
    const { code, stderr } = await hyde(temporarySite({ ...SITE, ...files }).root, ['build'])

    expect(code).toBe(1)
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(STACK)
  })

  test('for a root that does not exist', async () => {
    const { root } = temporarySite()
    expect(await hyde(root, ['build', '--root', 'absent'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('absent'),
    })
    expect(readTree(root)).toEqual({})
  })

  test('and --verbose adds the stack', async () => {
    const site = temporarySite(configWith("booted() { throw new Error('No luck') }"))
    const { code, stderr } = await hyde(site.root, ['build', '--verbose'])

    expect(code).toBe(1)
    expect(stderr).toMatch(/^\s+at .*hyde\.config\.ts:2/m)
  })
})

describe('a wrong call exits 2 and builds nothing', () => {
  test.each([
    [['biuld'], 'Did you mean "build"?'],
    [['build', '--strcit'], 'Did you mean "--strict"?'],
    [['build', 'extra'], '"extra"'],
    [['build', '--root'], '--root needs a value'],
    [['build', '--clean=false'], '--clean takes no value'],
    [['--json'], 'Unknown option --json'],
  ])('%j', async (args, message) => {
    const site = temporarySite(SITE)

    expect(await hyde(site.root, args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
    expect(existsSync(join(site.root, '_site'))).toBe(false)
  })
})

describe('help and version work even in a broken project', () => {
  const broken = () => temporarySite({ 'hyde.config.json': '{' }).root

  test.each([
    [['--help'], ['build', 'route:list', 'extension:list', '--version']],
    [[], ['build']],
    [
      ['build', '--help'],
      ['--pretty-urls', '--strict', '--clean', '--root DIR'],
    ],
  ])('%j', async (args, words) => {
    const { code, stdout } = await hyde(broken(), args)

    expect(code).toBe(0)
    for (const word of words) expect(stdout).toContain(word)
  })

  test("--version is the package's", async () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
    expect(await hyde(broken(), ['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  })
})

describe('the lists', () => {
  test('route:list shows what a build would write, as a table or as JSON beside a warning', async () => {
    const site = temporarySite({ ...SITE, '_media/a.svg': '', 'hyde.config.yml': 'url: https://example.org\nodd: 1' })

    const [table, json] = await Promise.all([[], ['--json']].map((flags) => hyde(site.root, ['route:list', ...flags])))

    expect(existsSync(join(site.root, '_site'))).toBe(false)
    expect(table.stdout).toMatch(/^about +MarkdownPage +_pages\/about\.md +about\.html$/m)
    expect(json).toMatchObject({ code: 0, stderr: expect.stringContaining('"odd"') })
    const routes = JSON.parse(json.stdout)
    expect(routes).toContainEqual({
      routeKey: 'about',
      type: 'MarkdownPage',
      sourcePath: '_pages/about.md',
      outputPath: 'about.html',
      url: 'https://example.org/about.html',
    })
    expect(routes.map(({ outputPath }) => outputPath).sort()).toEqual(Object.keys((await site.build()).outputs).sort())
  })

  test('extension:list shows what is active, which package brought it and what it adds', async () => {
    const site = temporarySite({
      ...configWith('booted() {}'),
      'node_modules/kit/package.json': '{ "hyde": {}, "dependencies": { "recipes": "*" } }',
      'node_modules/recipes/package.json': '{ "hyde": { "extensions": ["./index.mjs"] } }',
      'node_modules/recipes/index.mjs': `import { HydeExtension, HydePage } from '@hyde/core'
        export default class Recipes extends HydeExtension {
          static getPageClasses() { return [class RecipePage extends HydePage {}] }
          register(kernel) { kernel.provide('recipes.index', () => []) }
        }`,
    })
    linkPackages(site, [])
    site.write({ 'package.json': '{ "dependencies": { "kit": "*" } }' })

    const [text, json] = await Promise.all(
      [[], ['--json']].map((flags) => hyde(site.root, ['extension:list', ...flags])),
    )

    expect(text.stdout).toMatch(/Recipes \(recipes, through kit\)\n +pages: +RecipePage\n +services: +recipes\.index/)
    const extensions = JSON.parse(json.stdout)
    expect(extensions[0].package).toBe('@hyde/core')
    expect(extensions.slice(-2)).toMatchObject([
      { name: 'Recipes', package: 'recipes', via: 'kit', adds: { pages: ['RecipePage'], services: ['recipes.index'] } },
      { name: 'Mine', package: null, hooks: ['booted'] },
    ])
  })
})
