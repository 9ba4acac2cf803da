import { posix } from 'node:path'
import * as entry from '@hyde/assets'
import { describe, expect, test, vi } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { build, CSS, extensions, installed, outputsOf, SCRIPT } from './site.ts'

const urlsIn = (css) => [...css.matchAll(/url\("?([^")]+)"?\)/g)].map((match) => match[1])

test('the package exports the extension', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

test('a site without sources is the same as without the package', async () => {
  const files = { '_pages/index.md': '# Home', '_media/app.css': 'a { b: c }', '_media/app.js': 'go()' }
  expect(await outputsOf(files)).toEqual(await outputsOf(files, { extensions: [] }))
})

describe('entries', () => {
  test('app.css and app.ts are minified, and every page links them with a hash', async () => {
    const outputs = await outputsOf({
      [CSS]: '/* Menus */\nnav {\n  & a { color: light-dark(#000000, #ffffff) }\n}',
      [SCRIPT]: 'const greeting: string = "Hello"\nconsole.log(greeting)',
    })
    expect(outputs['media/app.css']).toBe('nav a{color:light-dark(#000000,#ffffff)}\n')
    expect(outputs['media/app.js']).toMatch(/^var \w="Hello";console.log\(\w\);\n$/)
    expect(outputs['index.html']).toMatch(/href="media\/app.css\?v=\w+".*<script type="module" src="media\/app.js\?v=/s)
  })

  test('an ending may be in capitals', async () => {
    const outputs = await outputsOf({ 'resources/assets/app.CSS': 'a{top:0}', 'resources/assets/app.TS': 'go(1 as 1)' })
    expect([outputs['media/app.css'], outputs['media/app.js']]).toEqual(['a{top:0}\n', 'go(1);\n'])
  })

  test('the preview does not minify', async () => {
    const outputs = await outputsOf({ [CSS]: 'a{top:0}', [SCRIPT]: 'let named = 1; go(named)' }, { preview: true })
    expect(outputs['media/app.css']).toContain('a {\n  top: 0;')
    expect(outputs['media/app.js']).toContain('go(named)')
  })

  test('the config names more, and other files are not published', async () => {
    const files = {
      'resources/assets/print.css': 'a{top:0}',
      'resources/assets/pages/map.js': 'go()',
      'resources/assets/unused.ts': 'go()',
    }
    const outputs = await outputsOf(files, { config: { assets: { entries: ['print.css', 'pages/map.js'] } } })
    expect(Object.keys(outputs).filter((path) => /^media\/[^/]+$/.test(path))).toEqual([
      'media/map.js',
      'media/print.css',
    ])
  })

  test.each([
    ['prnt.css', /does not exist/, 'Did you mean "print.css"?'],
    ['print.scss', /cannot be compiled/, expect.stringContaining('.css, .ts')],
  ])('the entry %s is an error at its line of the config', async (name, message, hint) => {
    const config = `assets:\n  entries:\n    - ${name}`
    const { errors } = await build({ 'hyde.config.yml': config, 'resources/assets/print.css': '' })
    expect(errors).toMatchObject([{ file: 'hyde.config.yml', line: 3, message: expect.stringMatching(message), hint }])
  })

  test.each([
    ['_media/app.css', CSS, /^Delete _media\/app.css if/],
    ['_static/media/app.js', SCRIPT, /^Delete _static/],
    ['resources/assets/app.js', SCRIPT, /^Rename or remove/],
  ])('%s beside %s is an error that names both', async (first, second, hint) => {
    const { errors } = await build({ [first]: '', [second]: '' })
    expect(errors).toMatchObject([
      { message: expect.stringContaining(`Both ${first} and ${second} write`), hint: expect.stringMatching(hint) },
    ])
  })
})

describe('style sheets', () => {
  test('imports from files and packages are inlined, and remote ones stay', async () => {
    const outputs = await outputsOf({
      [CSS]: '@import "https://example.org/a.css";\n@import "kit" layer(kit);\n@import url(b.css) print;\nc{top:0}',
      'resources/assets/b.css': 'b{top:0}',
      ...installed('kit', { 'kit.css': 'a{top:0}', 'index.js': '' }, { main: 'index.js', style: 'kit.css' }),
    })
    expect(outputs['media/app.css']).toBe(
      '@import"https://example.org/a.css";@layer kit{a{top:0}}@media print{b{top:0}}c{top:0}\n',
    )
  })

  describe.each([
    ['plain CSS', ''],
    ['Tailwind', '@import "tailwindcss/utilities";'],
  ])('in %s', (_, start) => {
    test.each([
      ['./a.woff2', /^media\/assets\/a-\w{10}\.woff2$/, 'font'],
      ['a.woff2?#iefix', /^media\/assets\/a-\w{10}\.woff2$/, 'font'],
      ['"My Font.woff2"', /^media\/assets\/my-font-\w{10}\.woff2$/, 'other font'],
      ['My%20Font.woff2', /^media\/assets\/my-font-/, 'other font'],
      ['kit/k.woff2', /^media\/assets\/k-/, 'installed font'],
      ['../../../_media/x.png', /^media\/assets\/x-\w{10}\.png$/, 'picture'],
      ['/media/x.png', /^media\/x\.png$/, 'picture'],
      ['x.png', /^media\/x\.png$/, 'picture'],
      ['/top.png', /^top\.png$/, 'static picture'],
    ])('url(%s) in an imported sheet is a relative link to the published file', async (url, path, contents) => {
      const outputs = await outputsOf({
        [CSS]: `${start}@import "./fonts/a.css";`,
        'resources/assets/fonts/a.css': `@font-face { src: url(${url}) }`,
        'resources/assets/fonts/a.woff2': 'font',
        'resources/assets/fonts/My Font.woff2': 'other font',
        '_media/x.png': 'picture',
        '_static/top.png': 'static picture',
        ...installed('kit', { 'k.woff2': 'installed font' }),
      })
      const [link, suffix] = urlsIn(outputs['media/app.css'])[0].split('?')
      expect(suffix).toBe(url.split('?')[1])
      expect(link).not.toMatch(/^\//)
      expect(posix.join('media', link)).toMatch(path)
      expect(outputs[posix.join('media', link)]).toBe(contents)
    })

    test('remote, data and fragment URLs stay, and image-set() is followed', async () => {
      const urls = ['https://example.org/a.png', '//example.org/a.png', 'data:image/png;base64,AA==', '#clip']
      const outputs = await outputsOf({
        [CSS]: `${start}a { background: ${urls.map((url) => `url(${url})`)}; content: image-set("a.png" 2x) }`,
        'resources/assets/a.png': '',
      })
      expect(urlsIn(outputs['media/app.css'])).toEqual(urls)
      expect(outputs['media/app.css']).toMatch(/image-set\("assets\/a-\w+\.png"/)
    })

    test('an import of a published sheet stays a link', async () => {
      const outputs = await outputsOf({ [CSS]: `${start}@import "/media/old.css";`, '_media/old.css': 'a{top:0}' })
      expect(outputs['media/app.css']).toMatch(/@import ?"old.css"/)
    })

    test.each([
      ['a {\n  top: 0;\n  color red;\n}', 3, /Unknown word/],
      ['a {}\nb {\n  top: 0;', 2, /Unclosed block/],
      ['a {\n  top: 0\n  left: 0\n}', 2, /Missed semicolon/],
      ['\n@import "./gone.css";', 2, /Cannot find ".\/gone.css"/],
      ['a {\n  background: url(./gone.png) }', 2, /Cannot find the file ".\/gone.png"/],
    ])('%j is an error with the file, the line and a fix', async (css, line, message) => {
      const { errors } = await build({ [CSS]: `${start}@import "./b.css";`, 'resources/assets/b.css': css })
      expect(errors).toMatchObject([{ file: 'resources/assets/b.css', line, hint: expect.any(String) }])
      expect(errors[0].message).toMatch(message)
    })
  })

  test('a path from the root that the site lacks is a warning', async () => {
    const { outputs, warnings } = await build({ [CSS]: '\na { background: url(/gone.png) }' })
    expect(warnings).toMatchObject([{ file: CSS, line: 2, message: 'The site has no file "/gone.png".' }])
    expect(urlsIn(outputs['media/app.css'])).toEqual(['/gone.png'])
  })

  test.each([
    ['a {\n  @apply flex;\n}', '@import "tailwindcss"; or'],
    ['\n@tailwind base;', 'Replace the @tailwind lines'],
  ])('%j without the import of Tailwind is an error', async (css, hint) => {
    expect((await build({ [CSS]: css })).errors).toMatchObject([{ line: 2, hint: expect.stringContaining(hint) }])
  })
})

describe('scripts', () => {
  test('imports from packages, JSON and the paths of tsconfig.json are bundled', async () => {
    const outputs = await outputsOf({
      [SCRIPT]:
        'import kit from "kit"\nimport data from "./data.json"\nimport { own } from "~/own"\ngo(kit, data, own)',
      'resources/assets/data.json': '"from JSON"',
      'lib/own.ts': 'export const own = "from lib"',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
      ...installed('kit', { 'index.js': 'module.exports = "from npm"' }),
    })
    for (const text of ['from npm', 'from JSON', 'from lib']) expect(outputs['media/app.js']).toContain(text)
  })

  test('the CSS that a script imports follows app.css, which is not repeated', async () => {
    const files = {
      [SCRIPT]: 'import "./app.css"\nimport "./menu.ts"\nimport "./c.css"',
      'resources/assets/menu.ts': 'import "./b.css"',
      'resources/assets/b.css': 'b{top:1px}',
      'resources/assets/c.css': 'c{top:2px}',
    }
    expect((await outputsOf({ ...files, [CSS]: 'a{top:0}' }))['media/app.css']).toBe('a{top:0}b{top:1px}c{top:2px}\n')
    const alone = await outputsOf({ ...files, [SCRIPT]: 'import "./b.css"' })
    expect(alone['media/app.css']).toBe('b{top:1px}\n')
    expect(alone['index.html']).toContain('media/app.css?v=')
  })

  test('two folders give the same bytes, with no local path, environment value or source map', async () => {
    vi.stubEnv('TOKEN', 'wombat')
    const files = {
      [SCRIPT]: 'import "kit"\ngo(process.env.TOKEN, process.env.NODE_ENV, await import("./later.ts"))',
      'resources/assets/later.ts': 'export const later = 1',
      [CSS]: '@import "tailwindcss";',
      ...installed('kit', { 'index.js': 'module.exports = go()' }),
    }
    const [first, second] = [await outputsOf(files), await outputsOf(files)]
    vi.unstubAllEnvs()
    expect(first).toEqual(second)
    expect(first['media/app.js']).toMatch(/"production".*import\("\.\/later-\w+\.js"\)/)
    expect(JSON.stringify(first)).not.toMatch(/wombat|process\.env|resources\/|node_modules|sourceMappingURL|\.map"/)
  })

  test('source maps are published on request', async () => {
    const files = { [SCRIPT]: 'go(1 as number)', [CSS]: 'a { top: 0 }' }
    const outputs = await outputsOf(files, { config: { assets: { sourceMaps: true } } })
    for (const [name, source] of Object.entries({ 'app.js': SCRIPT, 'app.css': CSS })) {
      expect(outputs[`media/${name}`]).toContain(`sourceMappingURL=${name}.map`)
      const map = JSON.parse(outputs[`media/${name}.map`])
      expect(map).toMatchObject({ sources: [`../${source}`], sourcesContent: [files[source]] })
    }
  })

  test.each([
    ['const = 1', /Expected identifier/, /Correct the code/],
    ['import "./gone.ts"', /Cannot find ".\/gone.ts"/, /Correct the path/],
    ['import "@scope/gone/part"', /Cannot find/, /npm install @scope\/gone"/],
    ['import "node:fs"', /is a part of Node.js/, /run in the browser/],
    ['import "./a.scss"', /a.scss cannot be imported/, /can import scripts/],
  ])('%j is an error with the file, the line and a fix', async (code, message, hint) => {
    const { errors } = await build({ [SCRIPT]: `go()\n${code}`, 'resources/assets/a.scss': '' })
    expect(errors).toMatchObject([
      { file: SCRIPT, line: 2, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
    ])
  })

  test('a CSS module is refused', async () => {
    const { errors } = await build({ [SCRIPT]: 'import "./a.module.css"', 'resources/assets/a.module.css': '' })
    expect(errors).toMatchObject([{ file: 'resources/assets/a.module.css', message: 'CSS modules are not supported.' }])
  })
})

test.each([
  ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('sources with %s give the same site', async (_, encode) => {
  const files = {
    [CSS]: '@import "tailwindcss";\n@import "./b.css";\n@plugin "./plugin.js";',
    'resources/assets/b.css': 'b::after {\n  content: "é";\n}',
    'resources/assets/plugin.js': 'export default ({ addBase }) =>\n  addBase({ i: { top: 0 } })',
    [SCRIPT]: 'go(`é\nmt-7`)',
    'resources/views/card.edge': '<p\n class="mt-9">',
  }
  const encoded = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, encode(text)]))
  expect(await outputsOf(encoded)).toEqual(await outputsOf(files))
})

test('after an error, the last good output stays', async () => {
  const site = temporarySite({ [CSS]: 'a{top:0}' })
  await site.build({ extensions })
  site.write({ [CSS]: 'a{' })
  expect((await site.build({ extensions })).errors).toHaveLength(1)
  site.write({ [CSS]: 'a{top:0}' })
  expect((await site.build({ extensions })).written).toEqual([])
})
