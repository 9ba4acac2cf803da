import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { readJson } from '../../../test/support/checkout.ts'
import { hyde, mustRun, REPOSITORY, temporarySite } from '../../../test/support/run.ts'

const CORE = join(REPOSITORY, 'packages/core')
const read = (...path) => readFileSync(join(...path), 'utf8')

test('the package has its manifest field, peer dependency, types, README and test', async () => {
  const { root } = temporarySite({ 'hyde.config.ts': 'A broken config is no obstacle.' })
  expect(await hyde(root, ['make:extension', '@acme/hyde-reading-list'])).toMatchObject({ code: 0, stderr: '' })
  const folder = join(root, 'hyde-reading-list')
  expect(readdirSync(folder).toSorted().join(' ')).toBe(
    '.gitignore README.md package.json src test tsconfig.json views',
  )
  const manifest = readJson(folder, 'package.json')
  expect(manifest).toMatchObject({
    name: '@acme/hyde-reading-list',
    keywords: expect.arrayContaining(['hyde-extension']),
    hyde: { extensions: ['./dist/index.js'] },
    exports: { '.': { types: './dist/index.d.ts' } },
    peerDependencies: { '@hyde/core': `>=${readJson(CORE, 'package.json').version}` },
  })
  // Made by a checkout's command, it is built against that checkout.
  expect(resolve(folder, manifest.devDependencies['@hyde/core'].replace('file:', ''))).toBe(CORE)
  expect(read(folder, 'src/index.ts')).toContain('class ReadingListExtension')
  expect(read(folder, 'README.md')).toContain('defineConfig({ readingList: {')
})

test('a name that is no identifier, or that the core uses, still gives a package whose tests pass', async () => {
  const names = ['3d.models', 'hyde-sitemap', 'hyde', 'constructor']
  const tsconfig = {
    extends: './hyde/tsconfig.json',
    compilerOptions: { rootDir: '.', outDir: 'compiled' },
    include: ['*/src'],
  }
  const site = temporarySite({ 'tsconfig.json': JSON.stringify(tsconfig) })
  const cwd = site.root
  for (const scope of ['@hyde', '@types']) mkdirSync(join(cwd, 'node_modules', scope), { recursive: true })
  for (const name of ['@hyde/core', '@types/node', 'valibot'])
    symlinkSync(join(REPOSITORY, 'node_modules', name), join(cwd, 'node_modules', name), 'junction')

  for (const name of names) expect((await hyde(cwd, ['make:extension', name])).code).toBe(0)
  // One run of the compiler for all, as it is slow to start.
  await mustRun(process.execPath, [join(REPOSITORY, 'node_modules/typescript/bin/tsc')], { cwd })
  for (const name of names) site.write({ [`${name}/dist/index.js`]: read(cwd, 'compiled', name, 'src/index.js') })
  const tests = names.map((name) => `${name}/test/extension.test.js`)
  const { stdout } = await mustRun(process.execPath, ['--test', '--test-reporter=tap', ...tests], { cwd })
  expect(stdout).toContain(`# pass ${3 * names.length}\n`)
}, 180_000)

test.each([
  ['file:vendor/core.tgz', 'file:../vendor/core.tgz'],
  ['git+file:///hyde#path:/packages/core', 'git+file:///hyde#path:/packages/core'],
])('in a project that takes the core from %s, so does the package', async (declared, expected) => {
  const manifest = JSON.stringify({ dependencies: { '@hyde/core': declared } })
  const { root } = temporarySite({ 'package.json': Buffer.from(`\uFEFF${manifest}`, 'utf16le') })
  await hyde(root, ['make:extension', 'archive'])
  expect(readJson(root, 'archive/package.json').devDependencies['@hyde/core']).toBe(expected)
})

test("a project's unreadable manifest is an error, as it says where the core comes from", async () => {
  const { root } = temporarySite({ 'package.json': '{ "dependencies": ' })
  const result = await hyde(root, ['make:extension', 'archive'])
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('package.json:1') })
  expect(readdirSync(root)).toEqual(['package.json'])
})

test('a file in the way stops it before it writes any, unless --force is given', async () => {
  const { root } = temporarySite({ 'archive/tsconfig.json': 'mine' })
  const refused = await hyde(root, ['make:extension', 'archive'])
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('archive/tsconfig.json') })
  expect([readdirSync(join(root, 'archive')), read(root, 'archive/tsconfig.json')]).toEqual([['tsconfig.json'], 'mine'])

  expect((await hyde(root, ['make:extension', 'archive', '--force'])).code).toBe(0)
  expect(read(root, 'archive/tsconfig.json')).toContain('compilerOptions')
})

test.each(['', 'My Extension', '../up', '@scope', 'a/b', "it's", 'node_modules'])('%j is no name', async (name) => {
  const { root } = temporarySite()
  const result = await hyde(root, ['make:extension', name])
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot be the name of a package') })
  expect(readdirSync(root)).toEqual([])
})
