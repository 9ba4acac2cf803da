import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { createKernel, InMemoryPage, Route } from '@hyde/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { extension, failed, link, onlyError, outputOf, readTree, sourcesOf, succeeded } from './kernel-support/sites.ts'

const HOME = { '_pages/index.md': '# Home' }
const adding = (init) => extension({ discoverPages: (pages) => pages.addPage(InMemoryPage.make(init)) })

describe('what a build deletes', () => {
  test.each([
    ['file', '.git'],
    ['folder', '.git/HEAD'],
  ])('a renamed page loses its old file, while CNAME, a .git %s and other files stay', async (_, git) => {
    const theirs = { CNAME: 'example.org', [git]: 'git', 'mine.html': 'mine', 'a/mine.txt': 'mine' }
    const site = temporarySite({ ...HOME, '_pages/a/old.md': 'Text', '_pages/b/c/gone.md': 'Text' })
    site.write(Object.fromEntries(Object.entries(theirs).map(([path, text]) => [`_site/${path}`, text])))
    await succeeded(site.build())
    site.remove('_pages/a/old.md', '_pages/b')
    site.write({ '_pages/new.md': 'Text' })

    const { removed } = await succeeded(site.build())

    expect(removed.sort()).toEqual(['a/old.html', 'b/c/gone.html'])
    expect(outputOf(site)).toMatchObject({ ...theirs, 'new.html': expect.stringContaining('Text') })
    expect(Object.keys(outputOf(site)).filter((path) => /^b\/|old/.test(path))).toEqual([])
  })

  test('clean empties the rest too, except dotfiles and CNAME', async () => {
    const kept = { CNAME: 'a', '.nojekyll': '', '.git/HEAD': 'b', '.well-known/x.txt': 'c', 'deep/.htaccess': 'd' }
    const all = { ...kept, 'mine.html': 'e', 'deep/mine.txt': 'f', 'other/deeper/mine.txt': 'g' }
    const site = temporarySite({ ...HOME, 'elsewhere/precious.txt': 'precious' })
    site.write(Object.fromEntries(Object.entries(all).map(([path, text]) => [`_site/${path}`, text])))
    link(site, '_site/linked', '../elsewhere')

    const { outputs, removed } = await succeeded(site.build({ clean: true }))

    const files = Object.entries(outputOf(site)).filter(([path]) => !path.endsWith('/'))
    expect(Object.fromEntries(files)).toEqual({ ...outputs, ...kept })
    expect(removed.sort()).toEqual(['deep/mine.txt', 'linked', 'mine.html', 'other/deeper/mine.txt'])
    expect(outputOf(site)).not.toHaveProperty(['other/'])
    expect(sourcesOf(site)['elsewhere/precious.txt']).toBe('precious')
  })

  test('an output that was edited since stays when its page goes, and the build says so', async () => {
    const site = temporarySite({ ...HOME, '_pages/old.md': 'Text' })
    await site.build()
    site.write({ '_site/old.html': 'edited' })
    site.remove('_pages/old.md')

    const { notices } = await succeeded(site.build())

    expect(outputOf(site)['old.html']).toBe('edited')
    expect(notices).toContainEqual(expect.stringContaining('_site/old.html'))
  })

  test("a user's file in the place of an output is kept aside, and the build says where", async () => {
    const site = temporarySite({ ...HOME, '_site/index.html': 'written by hand' })

    const { outputs, notices } = await succeeded(site.build())

    expect(outputs['index.html']).toContain('Home')
    expect(Object.values(readTree(join(site.root, '.hyde/replaced')))).toContain('written by hand')
    expect(notices).toContainEqual(expect.stringMatching(/_site\/index\.html.*\.hyde\/replaced/))
  })

  test('without its record, a build deletes nothing', async () => {
    const site = temporarySite({ ...HOME, '_pages/old.md': 'Text' })
    await site.build()
    site.remove('.hyde', '_pages/old.md')

    expect((await succeeded(site.build())).removed).toEqual([])
    expect(outputOf(site)).toHaveProperty(['old.html'])
  })

  test('each output directory has its own record', async () => {
    const site = temporarySite({ ...HOME, '_pages/old.md': 'Text' })
    await site.build()
    site.remove('_pages/old.md')

    expect((await succeeded(site.build({ config: { outputDirectory: 'public' } }))).removed).toEqual([])
    expect((await succeeded(site.build())).removed).toEqual(['old.html'])
  })

  test('what a task rewrote after the build is still deleted with its page', async () => {
    const site = temporarySite({ ...HOME, '_pages/old.md': 'Text' })
    const minify = extension({ register: (kernel) => kernel.afterBuild(() => site.write({ '_site/old.html': 'x' })) })
    await succeeded(site.build({ extensions: [minify] }))
    site.remove('_pages/old.md')

    expect((await succeeded(site.build())).removed).toEqual(['old.html'])
  })

  test('a file can become a folder, and a folder a file', async () => {
    const site = temporarySite({ ...HOME, '_static/a': 'file', '_static/b/c/d': 'nested' })
    await site.build()
    site.remove('_static')
    site.write({ '_static/a/c/d': 'nested', '_static/b': 'file' })

    await succeeded(site.build())

    expect(outputOf(site)).toMatchObject({ 'a/c/d': 'nested', b: 'file' })
  })
})

describe('the record of version 1', () => {
  // The hashes are of the texts "old", "before" and "after". Every later release must read this very text.
  const RECORD =
    '{"version":1,"outputs":{"_site":[["posts/old.html","cba06b5736faf67e54b07b561eae9439"],["killed.html","6db7d803e74f1ffa7d8f5adc0bf95b3e","f39592393ef0859cb196a52693d2cea0"],["edited.html","cba06b5736faf67e54b07b561eae9439"]],"public":[["other.html","cba06b5736faf67e54b07b561eae9439"]]}}'

  test('still tells which files are Hyde’s to delete', async () => {
    const site = temporarySite({
      ...HOME,
      '.hyde/record.json': RECORD,
      '_site/posts/old.html': 'old',
      '_site/killed.html': 'after',
      '_site/edited.html': 'edited',
      '_site/other.html': 'old',
      'public/other.html': 'old',
    })

    expect((await succeeded(site.build())).removed.sort()).toEqual(['killed.html', 'posts/old.html'])
    expect(outputOf(site)).toMatchObject({ 'edited.html': 'edited', 'other.html': 'old' })
    expect((await succeeded(site.build({ config: { outputDirectory: 'public' } }))).removed).toEqual(['other.html'])
  })

  test('cannot point a build at a file outside the output', async () => {
    const record = RECORD.replace('posts/old.html', '../old.txt').replace('edited.html', 'linked/old.txt')
    const site = temporarySite({ ...HOME, '.hyde/record.json': record, 'old.txt': 'old', 'notes/old.txt': 'old' })
    link(site, '_site/linked', '../notes')
    const before = sourcesOf(site)

    await succeeded(site.build())

    expect(sourcesOf(site)).toEqual(before)
  })

  test('a record from a later version is refused and left as it is', async () => {
    const site = temporarySite({ ...HOME, '.hyde/record.json': '{"version":999}' })

    expect(await onlyError(site.build())).toMatchObject({ file: '.hyde/record.json', hint: expect.any(String) })
    expect(readFileSync(join(site.root, '.hyde/record.json'), 'utf8')).toBe('{"version":999}')
  })
})

describe('the output directory', () => {
  const SOURCES = { 'site/_pages/index.md': '# Home', 'site/_posts/a.md': 'A', 'site/notes.txt': 'notes' }
  // The project lies one level down, so that even a build that failed to refuse its parent stays in the test's folder.
  async function refusal(outputDirectory, prepare = () => {}) {
    const site = temporarySite({ ...SOURCES, 'site/hyde.config.json': JSON.stringify({ outputDirectory }) })
    prepare(site)
    const before = readTree(site.root)
    const kernel = await createKernel({ root: join(site.root, 'site'), env: {} })
    const error = await kernel.build({ clean: true }).then(
      () => undefined,
      (thrown) => thrown,
    )
    expect(readTree(site.root, ['site/.hyde'])).toEqual(before)
    return error
  }

  test.each([
    ...['.', './', '_site/..', '..', '../site', '_pages', '_posts/', '_posts/out', '_docs', '_media', '_static'],
    ...['resources/views', 'config', '.hyde', '.git', 'node_modules', 'notes.txt'],
  ])('cannot be %s', async (directory) => {
    expect(await refusal(directory)).toMatchObject({
      message: expect.stringContaining('refused'),
      file: 'hyde.config.json',
      line: 1,
      hint: expect.any(String),
    })
  })

  test.each(['.', '..', '_posts', '_docs', '_posts/new'])('cannot be a link to %s', async (target) => {
    expect((await refusal('_site', (site) => link(site, 'site/_site', target))).message).toContain('refused')
  })

  test.each([
    ['a source directory', 'site/_docs', '../shared'],
    ['a folder in a source directory', 'site/_posts/more', '../../shared'],
    ['a source file', 'site/_posts/b.md', '../../shared/b.md'],
    ['a media file', 'site/_media/b.md', '../../shared/b.md'],
  ])('cannot hold what %s links to', async (_, path, target) => {
    const error = await refusal('../shared', (site) => {
      site.write({ 'shared/b.md': 'The only copy' })
      link(site, path, target)
    })
    expect(error.message).toContain('refused')
  })

  test.each([
    ['a link to itself', '_site', (site) => link(site, 'site/_site', '_site')],
    ['below a file', 'notes.txt/out', undefined],
  ])('is named in plain words when it is %s', async (_, directory, prepare) => {
    const error = await refusal(directory, prepare)
    expect(error).toMatchObject({ name: 'HydeError', file: expect.any(String), hint: expect.any(String) })
  })

  test.each([
    ['imports', "import './out/kept.ts'"],
    ['imports through another module', "import './between.mjs'"],
    ['imports through a link', "import './linked/kept.mjs'"],
    ['imports by a subpath', "import '#kept'"],
    ['imports by a computed path', "await import('./out/' + 'kept.ts')"],
    ['imports by a computed URL', "await import(Hyde.path('out', 'kept.mjs'))"],
    ['imports as JSON', "import './out/kept.json'"],
    ['imports as a linked package', "import 'kept'"],
    ['reads', "Hyde.readText('out/kept.json')"],
    ['publishes as an asset', "Hyde.addAsset('kept.json', { file: 'out/kept.json' })"],
  ])('cannot hold a file that the config %s, so --clean deletes no source', async (_, code) => {
    const site = temporarySite({
      ...HOME,
      'hyde.config.ts': `import { Hyde } from '@hyde/core'\n${code}\nexport default { outputDirectory: 'out' }`,
      'package.json': '{ "imports": { "#kept": "./out/kept.mjs" } }',
      'between.mjs': "import './out/kept.mjs'",
      ...{ 'out/kept.ts': 'export {}', 'out/kept.mjs': 'export {}', 'out/kept.json': '{}' },
      ...{ 'out/kept/package.json': '{}', 'out/kept/index.js': '' },
    })
    link(site, 'linked', 'out')
    link(site, 'node_modules/kept', '../out/kept')
    const before = readTree(site.root, ['.hyde'])

    expect((await onlyError(site.build({ clean: true }))).message).toMatch(/refused: it holds the source file .*kept/)
    expect(readTree(site.root, ['.hyde'])).toEqual(before)
  })

  test('may hold a file that Hyde wrote and that a task imports afterwards', async () => {
    const config = `import { Hyde } from '@hyde/core'
      Hyde.afterBuild(() => import('./_site/data.mjs'))
      export default {}`
    const site = temporarySite({ ...HOME, 'hyde.config.ts': config, '_static/data.mjs': 'export {}' })
    for (const clean of [true, false, true]) await succeeded(site.build({ clean }))
  })

  test("cannot be an extension's source directory", async () => {
    const data = extension({ register: (kernel) => kernel.addSourceDirectory('data') })
    const error = await failed(HOME, { config: { outputDirectory: 'data' }, extensions: [data] })
    expect(error.message).toContain('refused')
  })

  test('may be a link to a folder of its own, even one that is not there yet', async () => {
    const site = temporarySite(HOME)
    link(site, '_site', 'served/www')

    await succeeded(site.build())

    expect(sourcesOf(site)['served/www/index.html']).toContain('Home')
  })

  test('is no source when pages lie in the project root, also where the root is reached by a link', async () => {
    const site = temporarySite({ 'real/a.html': 'A', 'real/hyde.config.yml': 'sourceDirectories: { HtmlPage: . }' })
    link(site, 'linked', 'real')
    const build = async (root) => (await (await createKernel({ root: join(site.root, root), env: {} })).build()).files

    const first = await build('real')

    expect(await build('real')).toEqual(first)
    expect(await build('linked')).toEqual(first)
  })
})

describe('nothing is written outside the output', () => {
  const ESCAPES = ['../out', 'a/../../out', '..\\out', 'C:/out', 'a//b', '.git/config', 'a\nb', 'x'.repeat(300)]

  test.each(ESCAPES)('the path %j is refused from a page, a route, an asset and a generator', async (path) => {
    const page = () => InMemoryPage.make({ identifier: path, contents: 'x' })
    const generate = () => [{ path, contents: 'x' }]
    for (const hooks of [
      { discoverPages: (pages) => pages.addPage(page()) },
      { discoverRoutes: (routes) => routes.addRoute(new Route(page())) },
      { register: (kernel) => kernel.addOutputGenerator({ directory: '', generate }) },
      ...(path.startsWith('C:') ? [] : [{ register: (kernel) => kernel.addAsset(path, { contents: 'x' }) }]),
    ]) {
      const site = temporarySite(HOME)
      expect((await onlyError(site.build({ extensions: [extension(hooks)] }))).message).toContain('refused')
      expect(Object.keys(readTree(site.root, ['.hyde']))).toEqual(['_pages/', '_pages/index.md'])
    }
  })

  test('outputDirectories in the config cannot lead out', async () => {
    const error = await failed(HOME, { config: { outputDirectories: { MarkdownPage: '../out' } } })
    expect(error.message).toContain('refused')
  })

  test('any identifier is either refused or written inside', async () => {
    const part = fc.constantFrom('..', '.', '/', '\\', 'a', '%2e', ' ', '\0', '_pages', '．')
    const site = temporarySite(HOME)
    const before = sourcesOf(site)
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: part, maxLength: 5 }), async (identifier) => {
        const { errors } = await site.build({ extensions: [adding({ identifier, contents: 'MARK' })] })
        expect(sourcesOf(site)).toEqual(before)
        if (errors.length === 0) expect(Object.values(outputOf(site))).toContain('MARK')
        else expect(errors[0].message).toMatch(/refused|needs an identifier/)
      }),
      { seed: 7, numRuns: 40 },
    )
  })

  test('a link in the place of an output file is replaced, not written through', async () => {
    const site = temporarySite({ ...HOME, '_pages/a.md': 'A', 'soft.txt': 'mine', 'hard.txt': 'mine' })
    link(site, '_site/index.html', '../soft.txt')
    linkSync(join(site.root, 'hard.txt'), join(site.root, '_site/a.html'))

    await succeeded(site.build())

    expect(sourcesOf(site)).toMatchObject({ 'soft.txt': 'mine', 'hard.txt': 'mine' })
    expect(outputOf(site)['index.html']).toContain('Home')
  })

  test('a link in the place of an output folder stops the build', async () => {
    const site = temporarySite({ ...HOME, '_pages/notes/a.md': 'A', 'notes/a.html': 'mine' })
    link(site, '_site/notes', '../notes')

    expect(await onlyError(site.build())).toMatchObject({ file: '_site/notes', hint: expect.any(String) })
    expect(outputOf(site)).toEqual({ notes: '-> ../notes' })
    expect(sourcesOf(site)['notes/a.html']).toBe('mine')
  })

  test('clean writes the files that only seemed to be there through a link it removes', async () => {
    const site = temporarySite({ ...HOME, '_media/logo.svg': '<svg/>' })
    await site.build()
    const right = outputOf(site)
    renameSync(join(site.root, '_site/media'), join(site.root, 'moved'))
    link(site, '_site/media', '../moved')

    await succeeded(site.build({ clean: true }))

    expect(outputOf(site)).toEqual(right)
  })
})

describe('outputs that cannot exist side by side', () => {
  test.each([
    ['one file', '_pages/a.md', '_pages/a.html'],
    ['one file, from a page and a static file', '_pages/a.md', '_static/a.html'],
    ['one file, from a page and a post', '_pages/posts/a.md', '_posts/2024-01-01-a.md'],
    ['one file, from media and a static file', '_media/a.png', '_static/media/a.png'],
    ['names that differ in letter case', '_pages/docs/Setup.md', '_docs/setup.md'],
    ['a file and a folder', '_static/posts', '_posts/a.md'],
  ])('are an error that names both sources, before anything is written: %s', async (_, first, second) => {
    const site = temporarySite({ ...HOME, [first]: 'A', [second]: 'B' })

    const { message, hint } = await onlyError(site.build())

    expect(message).toContain(first)
    expect(message).toContain(second)
    expect(hint).toBeDefined()
    expect(existsSync(join(site.root, '_site'))).toBe(false)
  })

  test('a page from an extension is named by its extension', async () => {
    const { message } = await failed(HOME, { extensions: [adding({ identifier: 'index', contents: '' })] })
    expect(message).toMatch(/_pages\/index\.md.*TestExtension/)
  })

  test.each(['a.txt', 'A.txt', 'a.txt/b'])('a generated %s clashes with a static file too', async (path) => {
    const generator = { directory: 'x', generate: () => [{ path, contents: '' }] }
    const extensions = [extension({ register: (kernel) => kernel.addOutputGenerator(generator) })]
    expect((await failed({ '_static/x/a.txt': '' }, { extensions })).message).toContain('_static/x/a.txt')
  })
})

describe('a build that fails leaves the last good output', () => {
  const fail = () => {
    throw new Error('No luck')
  }
  const registering = (register) => ({ extensions: [extension({ register })] })

  test.each([
    ['broken front matter', { '_pages/z.md': '---\na: [\n---' }, {}],
    ['a broken template', { '_pages/z.edge': '{{ a.b.c }}' }, {}],
    ['a broken config', { 'hyde.config.json': '{' }, {}],
    ['a collision', { '_pages/index.html': '' }, {}],
    ['a warning in strict mode', { 'hyde.config.json': '{ "nmae": "x" }' }, { strict: true }],
    ['a warning while rendering in strict mode', { '_pages/z.edge': "{{ Hyde.warn('Odd') }}" }, { strict: true }],
    ['a failing task', {}, registering((kernel) => kernel.beforeBuild(fail))],
    ['a failing generator', {}, registering((kernel) => kernel.addOutputGenerator({ directory: 'x', generate: fail }))],
  ])('after %s, even with clean', async (_, files, options) => {
    const site = temporarySite({ ...HOME, '_pages/old.md': 'Old', '_site/mine.txt': 'mine' })
    await site.build()
    const before = outputOf(site)
    site.remove('_pages/old.md')
    site.write({ '_pages/index.md': '# Changed', '_pages/new.md': 'New', ...files })

    await onlyError(site.build({ ...options, clean: true }))

    expect(outputOf(site)).toEqual(before)
  })

  test("after a user's folder turns out to be in the way", async () => {
    const site = temporarySite({ ...HOME, '_pages/old.md': 'Old', '_site/z.html/mine.txt': 'mine' })
    await site.build()
    const before = outputOf(site)
    site.remove('_pages/old.md')
    site.write({ '_pages/index.md': '# Changed', '_pages/z.md': 'Z' })

    expect((await onlyError(site.build())).file).toBe('_site/z.html')
    expect(outputOf(site)).toEqual(before)
  })
})

describe('a second build', () => {
  test('rewrites only what changed, and what was damaged or deleted in the output', async () => {
    const site = temporarySite({ '_pages/a.html': 'A', '_pages/b.html': 'B', '_media/c.svg': 'C', '_media/d.svg': 'D' })
    await site.build()
    const identity = () => statSync(join(site.root, '_site/media/d.svg')).ino
    const before = identity()
    expect((await site.build()).written).toEqual([])
    site.write({ '_pages/a.html': 'Z', '_site/media/c.svg': 'Z' })
    site.remove('_site/b.html')

    const { written, outputs } = await succeeded(site.build())

    expect(written.sort()).toEqual(['a.html', 'b.html', 'media/c.svg'])
    expect(outputs).toMatchObject({ 'a.html': 'Z', 'b.html': 'B', 'media/c.svg': 'C' })
    expect(identity()).toBe(before)
  })

  test('keeps the output folder itself, which a server may be holding', async () => {
    const site = temporarySite(HOME)
    mkdirSync(join(site.root, '_site'))
    const before = statSync(join(site.root, '_site')).ino

    await succeeded(site.build({ clean: true }))

    expect(statSync(join(site.root, '_site')).ino).toBe(before)
  })
})
