import { readFileSync, realpathSync } from 'node:fs'
import { createSite } from '@hyde/core/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Findings } from '../src/findings.ts'
import { JsxElement, reportUnknowns, Scripts, Unknown } from '../src/script/index.ts'
import { SourceFolder } from '../src/source/source-folder.ts'

/** The folder `site` of these files is the one that is imported. */
function scriptsOf(files = {}, options = {}) {
  const folder = createSite({ 'site/package.json': '{ "version": "1.2.3" }', ...files })
  onTestFinished(() => folder.dispose())
  const limit = realpathSync(`${folder.root}/site`)
  const readText = (path) => readFileSync(path, 'utf8')
  return new Scripts(new SourceFolder({ limit, shownAs: '', project: '', readText, findings: new Findings() }), options)
}

const exported = (code, files = {}) => scriptsOf({ 'site/config.ts': code, ...files }).exportsOf('config.ts').default
const evaluated = (code) => scriptsOf().evaluate(code, { file: 'page.md', line: 1 })
const unknown = expect.any(Unknown)

describe('values', () => {
  test.each([
    ["['a', ...['b'], 1 + 2, !0, null ?? 'c']", ['a', 'b', 3, true, 'c']],
    ["({ ...{ a: 1 }, ['b' + 1]: 2 } as const)", { a: 1, b1: 2 }],
    ["(({ a = 1, ...rest }, [b]) => [a, rest, b])({ c: 2 }, 'xy')", [1, { c: 2 }, 'x']],
    ["['b-c', 'a'].sort().map((name) => name.replace(/-(.)/g, (_, c) => c.toUpperCase())).join()", 'a,bC'],
    ['Object.fromEntries(Object.entries({ a: 1 }).map(([key, value]) => [value, key]))', { 1: 'a' }],
    ["[...new Set([1, 1, 2])].concat(JSON.parse('[3]'))", [1, 2, 3]],
    ["new URL('/a', 'https://example.org/b').href", 'https://example.org/a'],
    ['({}).a?.b.c', undefined],
  ])('%s is worked out', (code, value) => {
    expect(evaluated(code)).toEqual(value)
  })

  test('functions may loop, branch, wait and be used before they are declared', () => {
    const code = `export default await pages(4)
      async function pages(count: number) {
        const all: string[] = []
        for (let i = 1; i <= count; i++) {
          if (i === 2) continue
          switch (i) { case 3: all.push('three'); break; default: all.push(\`p\${i}\`) }
        }
        return all
      }`
    expect(exported(code)).toEqual(['p1', 'three', 'p4'])
  })

  test('imports are followed through re-exports, JSON and CommonJS', () => {
    const code = `import { defineConfig } from 'vitepress'
      import { nav } from './parts/index.js'
      import { version } from './package.json'
      export default defineConfig({ nav, version, old: require('./old.cjs').name, css: require.resolve('./a.css') })`
    const files = {
      'site/parts/index.ts': "export * from './nav'",
      'site/parts/nav.ts': "export const nav = ['Home']",
      'site/old.cjs': "module.exports = { name: 'Old' }",
      'site/a.css': '',
    }
    expect(exported(code, files)).toEqual({ nav: ['Home'], version: '1.2.3', old: 'Old', css: './a.css' })
  })

  test("a script may list and read the site's files", () => {
    const code = `import fs from 'node:fs'
      import path from 'node:path'
      const folder = path.join(__dirname, 'guide')
      export default fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))`
    expect(exported(code, { 'site/guide/a.md': 'A', 'site/guide/b.md': 'B' })).toEqual(['A', 'B'])
  })

  test('JSX is a value, and a reader may stand in for a package', () => {
    const importOf = (name) => (name === 'shout' ? { default: (text) => `${text}!` } : undefined)
    const code = "import shout from 'shout'\nexport default ({ name }) => <b id='a'>{shout(name)}</b>"
    const scripts = scriptsOf({ 'site/page.jsx': code }, { importOf })
    const element = scripts.call(scripts.exportsOf('page.jsx').default, { name: 'Hi' })
    expect(element).toBeInstanceOf(JsxElement)
    expect(element).toMatchObject({ type: 'b', props: { id: 'a', children: 'Hi!' } })
  })
})

describe('what cannot be worked out', () => {
  test('spoils only its own key or item, and is reported with its line', () => {
    const config = exported("import { scan } from 'scanner'\nexport default { a: 1, b: [2,\n scan('docs')] }")
    expect(config).toEqual({ a: 1, b: [2, unknown] })
    expect(config.b[1]).toMatchObject({ module: 'scanner', args: ['docs'] })
    const findings = new Findings()
    reportUnknowns(findings, 'the sidebar', config)
    expect(findings.all).toMatchObject([{ file: 'config.ts', line: 3, value: "scan('docs')" }])
  })

  test('leaves a mark in whatever a skipped statement would have changed', () => {
    const code = `import { flag, names } from 'elsewhere'
      const [a, b] = [[1], []]
      let c = 1
      if (flag) { a.push(2); c = 2 }
      names.forEach((name) => b.push(name))
      export default { a, b, c }`
    expect(exported(code)).toEqual({ a: [1, unknown], b: [unknown], c: unknown })
  })

  test('is all of a file with a syntax error', () => {
    expect(exported('\nexport default {')).toMatchObject({ place: { file: 'config.ts', line: 2 } })
  })
})

describe('a script', () => {
  test('sees no real environment variable', () => {
    vi.stubEnv('SITE_TOKEN', 'secret')
    onTestFinished(() => void vi.unstubAllEnvs())
    expect(evaluated('[process.env.SITE_TOKEN, process.env.NODE_ENV]')).toEqual([undefined, 'production'])
  })

  test('reads neither .env nor a file outside the folder', () => {
    const code = `import { readFileSync as read } from 'fs'
      export default [read('.env'), read('../other.json'), require('../other.json')]`
    expect(exported(code, { 'site/.env': 'A=1', 'other.json': '1' })).toEqual([unknown, unknown, unknown])
  })

  test('has no prototypes, and no way to run or write anything', () => {
    const code =
      "[''.constructor, ({}).__proto__, (() => 1).constructor, eval('1'), require('fs').writeFileSync('a', '')]"
    expect(evaluated(code)).toEqual([undefined, undefined, unknown, unknown, unknown])
  })

  test.each(['(() => { while (true) {} })()', '((f) => f(f))((f) => f(f))', "'a'.repeat(1e9)"])(
    'is given up on if it would not end, as in %s',
    (code) => {
      expect(evaluated(code)).toEqual(unknown)
    },
  )

  test.each([
    '/(a+)+$/.test(text)',
    "text.replace(/a*a*a*a*a*a*a*a*b/, () => '')",
    "text.match('a?'.repeat(200) + 'a'.repeat(200) + 'b')",
  ])('is given up on if a pattern would not end, as in %s', (code) => {
    expect(exported(`const text = 'a'.repeat(200) + '!'; export default [${code}, 1]`)).toEqual([unknown, 1])
  })

  test('may use a pattern that repeats a group', () => {
    expect(evaluated("'01-02-intro'.replace(/^(\\d+-)+/, (all) => all.length)")).toBe('6intro')
  })

  test('gives no value that holds itself', () => {
    expect(exported('const a = { name: 1 }; a.self = a; export default a')).toEqual({ name: 1, self: unknown })
  })
})
