import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { HYDE, mustRun, temporarySite } from '../../../test/support/run.ts'
import { CSS, extensions, installed, SCRIPT, TAILWIND, withRules } from './site.ts'

const OPTIONS = { extensions, reusePages: true }
const plugin = (value) => `export default ({ addBase }) => addBase({ i: { content: ${value} } })`
const paths = (folder) => JSON.stringify({ compilerOptions: { paths: { '~/*': [`./${folder}/*`, './lib/*'] } } })
const inAssets = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`resources/assets/${name}`, text]))

const EDITS = {
  'an imported sheet': [inAssets({ 'app.css': '@import "./b.css";', 'b.css': '' }), inAssets({ 'b.css': 'a{b:c}' })],
  'an imported script': [inAssets({ 'app.ts': 'import "./b"', 'b.js': 'a()' }), inAssets({ 'b.js': 'b()' })],
  'a font': [inAssets({ 'app.css': 'a{src:url(a.woff2)}', 'a.woff2': 'a' }), inAssets({ 'a.woff2': 'b' })],
  'a new file that an import prefers': [
    inAssets({ 'app.ts': 'import "./b"', 'b/index.js': 'a()' }),
    inAssets({ 'b.ts': 'b()' }),
  ],
  'a new file that an import with a pattern takes': [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: It is the script's text.
    inAssets({ 'app.ts': 'import(`./words/${go()}.js`)', 'words/de.js': 'a()' }),
    inAssets({ 'words/fr.js': 'b()' }),
  ],
  'a new file that a URL prefers': [{ [CSS]: 'a{src:url(a.png)}', '_media/a.png': '' }, inAssets({ 'a.png': '' })],
  'a new tsconfig.json': [
    { [SCRIPT]: 'go(class { a = 1 })' },
    { 'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false } }' },
  ],
  'what tsconfig.json extends': [
    {
      [SCRIPT]: 'import "~/b"',
      'tsconfig.json': '{ "extends": "./base.json" }',
      'base.json': paths('one'),
      'one/b.ts': 'a()',
      'two/b.ts': 'b()',
    },
    { 'base.json': paths('two') },
  ],
  'a new file that the paths of tsconfig.json prefer': [
    { [SCRIPT]: 'import "~/b"', 'tsconfig.json': paths('one'), 'lib/b.ts': 'a()' },
    { 'one/b.ts': 'b()' },
  ],
  "a package's main file": [
    { [SCRIPT]: 'import "kit"', ...installed('kit', { 'index.js': 'a()', 'next.js': 'b()' }) },
    installed('kit', {}, { main: 'next.js' }),
  ],
  'a nearer copy of a package': [
    { [SCRIPT]: 'import "kit"', ...installed('kit', { 'index.js': 'a()' }) },
    inAssets(installed('kit', { 'index.js': 'b()' })),
  ],
  'what a plugin imports': [
    inAssets({
      'app.css': `${TAILWIND}@plugin "./own.js";`,
      'own.js': `import value from "./value.json"\n${plugin('value')}`,
      'value.json': '"a"',
    }),
    inAssets({ 'value.json': '"b"' }),
  ],
  'a file that a plugin reads': [
    inAssets({
      'app.css': `${TAILWIND}@plugin "./own.js";`,
      'own.js': `import { readFileSync } from "node:fs"
        const value = readFileSync(new URL("./value.txt", import.meta.url), "utf8")\n${plugin('value')}`,
      'value.txt': 'a',
    }),
    inAssets({ 'value.txt': 'b' }),
  ],
  'a new utility for a word that is there': [
    { [CSS]: TAILWIND, '_pages/a.md': 'wombat' },
    { [CSS]: `${TAILWIND}@utility wombat { top: 0 }` },
  ],
  'a class in a script': [{ [CSS]: TAILWIND, [SCRIPT]: '// mt-1' }, { [SCRIPT]: '// mt-2' }],
  'a new view': [{ [CSS]: TAILWIND }, { 'resources/views/a.edge': 'mt-2' }],
  'a new file below @source': [{ [CSS]: `${TAILWIND}@source "../../parts";` }, { 'parts/a.html': 'mt-2' }],
}

test.each(Object.entries(EDITS))('%s changes the bundle and its links as a clean build would', async (_, edit) => {
  const site = temporarySite(edit[0])
  const before = await site.build(OPTIONS)
  site.write(edit[1])
  const after = await site.build(OPTIONS)
  expect([...before.errors, ...after.errors]).toEqual([])
  expect(after.written).toEqual(expect.arrayContaining(['404.html', 'index.html']))
  expect(after.outputs).toEqual((await site.build({ extensions, cache: false })).outputs)
})

test('a skipped page keeps its classes, and a class that the edited page has dropped goes', async () => {
  const css = `${TAILWIND}@source "../..";`
  const site = temporarySite({ [CSS]: css, '_pages/a.md': '## A {.mt-1 .mt-2}', '_pages/b.md': '## B {.mt-3}' })
  await site.build(OPTIONS)
  site.write({ '_pages/a.md': '## A {.mt-1}' })
  const { outputs } = await site.build(OPTIONS)
  expect(withRules(outputs['media/app.css'], ['mt-1', 'mt-2', 'mt-3'])).toEqual(['mt-1', 'mt-3'])
})

test('a script that moves from _media to the sources is loaded from then on', async () => {
  const site = temporarySite({ '_media/app.js': 'a();\n' })
  expect((await site.build(OPTIONS)).outputs['index.html']).not.toContain('app.js')
  site.remove('_media/app.js')
  site.write({ [SCRIPT]: 'a()' })
  expect((await site.build(OPTIONS)).outputs['index.html']).toContain('app.js')
})

test('a cached bundle keeps its files and warnings', async () => {
  const site = temporarySite(inAssets({ 'app.css': 'a{src:url(a.woff2),url(/gone.woff2)}', 'a.woff2': 'a' }))
  const { outputs, warnings } = await site.build(OPTIONS)
  site.remove('_site')
  expect(warnings).toHaveLength(1)
  expect(await site.build(OPTIONS)).toMatchObject({ outputs, warnings })
})

test('a copy of the project with its cache is built from its own sources', async () => {
  const [site, copy] = [temporarySite(inAssets({ 'app.ts': 'a()' })), temporarySite()]
  await site.build(OPTIONS)
  cpSync(site.root, copy.root, { recursive: true })
  copy.write({ [SCRIPT]: 'b()' })
  expect((await copy.build(OPTIONS)).outputs['media/app.js']).toBe('b();\n')
})

test('the tools are loaded only when there is something for them to do', async () => {
  const site = temporarySite({
    '_pages/index.md': 'Beans.',
    'spy.cjs': `process.on('exit', () => console.log('Loaded:', ['esbuild', 'postcss', 'oxide'].filter((name) =>
      Object.keys(require.cache).some((path) => path.includes('/' + name + '/'))).join()))`,
  })
  linkPackages(site, ['assets'])
  const loadedAfter = async (files) => {
    site.write(files)
    const { stdout } = await mustRun(process.execPath, ['-r', './spy.cjs', HYDE, 'build'], { cwd: site.root })
    return /Loaded: (.*)/.exec(stdout)[1]
  }
  const own = (version) => installed('own', { 'index.js': plugin(`"v${version}"`) }, { version, type: 'module' })
  expect(await loadedAfter({})).toBe('')
  const sources = { [CSS]: `${TAILWIND}@plugin "@tailwindcss/typography"; @plugin "own";`, [SCRIPT]: 'go()' }
  expect(await loadedAfter({ ...sources, ...own('1') })).toBe('esbuild,postcss,oxide')
  expect(await loadedAfter({})).toBe('')
  expect(await loadedAfter({ '_pages/index.md': 'Beans, from well-known seeds to the pot.' })).toBe('oxide')
  expect(await loadedAfter(own('2'))).toBe('esbuild,postcss')
  expect(readFileSync(join(site.root, '_site/media/app.css'), 'utf8')).toContain('content:v2')
})
