import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { createKernel } from '@hyde/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { REPOSITORY, temporarySite } from '../../../test/support/run.ts'
import { link, onlyError, succeeded } from './kernel-support/sites.ts'

const CORE = join(REPOSITORY, 'packages/core')
const needs = (...names) => Object.fromEntries(names.map((name) => [name, '*']))

const codeOf = (label) => `import { HydeExtension, InMemoryPage } from '@hyde/core'
export default class extends HydeExtension {
  label = '${label}'
  discoverPages(pages) { pages.addPage(InMemoryPage.make({ identifier: '${label}', contents: 'From a package' })) }
}`

/** The files of an installed extension package. */
function installed(name, { at = `node_modules/${name}`, code = codeOf(name), hyde, ...manifest } = {}) {
  const field = hyde === false ? undefined : { extensions: ['./index.js'], ...hyde }
  return {
    [`${at}/package.json`]: JSON.stringify({ name, type: 'module', main: 'index.js', hyde: field, ...manifest }),
    [`${at}/index.js`]: code,
  }
}

function siteWith(manifest, ...files) {
  const site = temporarySite(Object.assign({ 'package.json': JSON.stringify(manifest) }, ...files))
  link(site, 'node_modules/@hyde/core', CORE)
  return site
}

async function labelsOf({ root }) {
  const kernel = await createKernel({ root, env: {} })
  return kernel.getExtensions().flatMap(({ label }) => label ?? [])
}

describe('an extension package', () => {
  test('is active once the site depends on it, and no longer once it does not', async () => {
    const site = siteWith({ dependencies: needs('a') }, installed('a'))

    const { outputs, kernel, warnings } = await succeeded(site.build())
    expect(outputs['a.html']).toBe('From a package')
    expect(kernel.hasExtension('a')).toBe(true)
    expect(warnings).toEqual([])

    site.write({ 'package.json': '{}' })
    expect((await succeeded(site.build())).removed).toEqual(['a.html'])
  })

  test('is found among regular, dev and optional dependencies, and node_modules is never scanned', async () => {
    const manifest = { dependencies: needs('a'), devDependencies: needs('@s/b', 'a'), optionalDependencies: needs('c') }
    const site = siteWith(manifest, ...['a', '@s/b', 'c', 'undeclared'].map((name) => installed(name)))
    expect(await labelsOf(site)).toEqual(['@s/b', 'a', 'c'])
  })

  test('may have several entries, which keep their order', async () => {
    const files = installed('a', { hyde: { extensions: ['./lib/z.js', 'index.js'] } })
    const site = siteWith({ dependencies: needs('a') }, files, { 'node_modules/a/lib/z.js': codeOf('z') })
    expect(await labelsOf(site)).toEqual(['z', 'a'])
  })

  test('may hide its package.json, and its entry, with exports', async () => {
    const site = siteWith({ dependencies: needs('a') }, installed('a', { exports: { './other': './other.js' } }))
    expect(await labelsOf(site)).toEqual(['a'])
  })

  test('is told from an ordinary one, whose code is never run', async () => {
    const site = siteWith({ dependencies: needs('tool') }, installed('tool', { hyde: false, code: 'throw 1' }))
    expect(await labelsOf(site)).toEqual([])
  })

  test('that is declared but not installed is a warning, unless it is optional', async () => {
    const site = siteWith({ dependencies: needs('hyde-recipes'), optionalDependencies: needs('hyde-wines') })
    expect((await succeeded(site.build())).warnings).toMatchObject([
      { file: 'package.json', message: expect.stringContaining('hyde-recipes') },
    ])
  })

  test('with a misspelt key in its hyde field is a warning, not a silent nothing', async () => {
    const site = siteWith({ dependencies: needs('a'), hyde: { dontdiscover: ['a'] } }, installed('a'))
    expect((await succeeded(site.build())).warnings).toMatchObject([
      { file: 'package.json', hint: 'Did you mean "dontDiscover"?' },
    ])
  })
})

describe('a preset', () => {
  const preset = (name, ...children) => installed(name, { hyde: { extensions: [] }, dependencies: needs(...children) })

  test('brings its regular dependencies, through other presets and around a circle', async () => {
    const site = siteWith(
      { dependencies: needs('outer', 'b') },
      preset('outer', 'inner', 'b'),
      preset('inner', 'a', 'outer'),
      installed('a'),
      installed('b'),
    )
    expect(await labelsOf(site)).toEqual(['a', 'b'])
  })

  test('brings no dev dependency, and a package without a hyde field brings nothing', async () => {
    const site = siteWith(
      { dependencies: needs('a', 'tool') },
      installed('a', { devDependencies: needs('dev'), peerDependencies: needs('peer') }),
      installed('tool', { hyde: false, dependencies: needs('hidden') }),
      ...['dev', 'peer', 'hidden'].map((name) => installed(name)),
    )
    expect(await labelsOf(site)).toEqual(['a'])
  })

  test("works when nothing is hoisted, and the site's own version of a package wins", async () => {
    const nested = (name) =>
      installed(name, { at: `node_modules/kit/node_modules/${name}`, code: codeOf(`nested-${name}`) })
    const site = siteWith(
      { dependencies: needs('kit', 'z') },
      preset('kit', 'a', 'z'),
      nested('a'),
      nested('z'),
      installed('z'),
    )
    expect(await labelsOf(site)).toEqual(['nested-a', 'z'])
  })

  test("works in pnpm's layout of links", async () => {
    const store = (name) => `node_modules/.pnpm/${name}@1.0.0/node_modules`
    const site = siteWith(
      { dependencies: needs('kit') },
      installed('kit', { at: `${store('kit')}/kit`, dependencies: needs('a') }),
      installed('a', { at: `${store('a')}/a` }),
    )
    link(site, 'node_modules/kit', '.pnpm/kit@1.0.0/node_modules/kit')
    link(site, `${store('kit')}/a`, '../../a@1.0.0/node_modules/a')

    expect(await labelsOf(site)).toEqual(['a', 'kit'])
  })

  test('works when hoisted to the root of a workspace', async () => {
    const manifest = { 'sites/c# 100%/package.json': JSON.stringify({ dependencies: needs('kit') }) }
    const { root } = siteWith(
      { dependencies: needs('b') },
      manifest,
      preset('kit', 'a'),
      installed('a'),
      installed('b'),
    )
    expect(await labelsOf({ root: join(root, 'sites/c# 100%') })).toEqual(['a'])
  })

  test.each([
    [['a'], ['b', 'c']],
    [['kit'], ['c']],
    [['*'], []],
  ])('and its parts obey dontDiscover: %j', async (dontDiscover, labels) => {
    const files = [preset('kit', 'a', 'b'), installed('a', { code: 'throw 1' }), installed('b'), installed('c')]
    expect(await labelsOf(siteWith({ dependencies: needs('kit', 'c'), hyde: { dontDiscover } }, ...files))).toEqual(
      labels,
    )
  })
})

describe('order', () => {
  const waiting = (after) =>
    siteWith(
      { dependencies: needs(...Object.keys(after)) },
      ...Object.entries(after).map(([name, names]) => installed(name, { hyde: { after: names } })),
    )

  test("is the core, then packages by name, then the config's own", async () => {
    const site = waiting({ b: [], a10: [], a2: [] })
    site.write({
      'own.ts': codeOf('own'),
      'hyde.config.ts': "import Own from './own.ts'\nexport default { extensions: [Own] }",
    })

    const labels = (await succeeded(site.build())).kernel.getExtensions().map(({ label }) => label ?? 'core')

    expect(labels.join(' ')).toMatch(/^(core )+a2 a10 b own$/)
  })

  test('after moves one package later and no other, and may name one that is not installed', async () => {
    expect(await labelsOf(waiting({ a: ['c', 'absent'], b: [], c: [], d: [] }))).toEqual(['b', 'c', 'a', 'd'])
  })

  test('keeps every after that can be kept', async () => {
    const names = [...'abcde']
    const wishes = fc.array(fc.subarray([0, 1, 2, 3]), { minLength: 5, maxLength: 5 })
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(names, { minLength: 5 }), wishes, async (possible, wished) => {
        const earlier = (index) => wished[index].filter((other) => other < index).map((other) => possible[other])
        const after = Object.fromEntries(possible.map((name, index) => [name, earlier(index)]))

        const labels = await labelsOf(waiting(after))

        expect(labels.toSorted()).toEqual(names)
        for (const [index, name] of labels.entries()) {
          expect(labels.slice(0, index)).toEqual(expect.arrayContaining(after[name]))
        }
      }),
      { seed: 2, numRuns: 15 },
    )
  })

  test.each([
    [{ a: ['b'], b: ['c'], c: ['b'] }, ': b -> c -> b.'],
    [{ a: ['a'] }, ': a -> a.'],
  ])('a cycle is an error that names its members: %j', async (after, cycle) => {
    expect((await onlyError(waiting(after).build())).message).toContain(cycle)
  })
})

describe('a class that the config lists', () => {
  const config = { 'hyde.config.ts': "import A from 'a'\nexport default { extensions: [A] }" }
  const commonJs = "module.exports = class extends require('@hyde/core').HydeExtension { label = 'a' }"

  test.each([
    ['a module', {}],
    ['CommonJS', { type: 'commonjs', code: commonJs }],
  ])('loads once when it is discovered too, as %s', async (_, options) => {
    const site = siteWith({ dependencies: needs('a', 'b') }, installed('a', options), installed('b'), config)
    expect(await labelsOf(site)).toEqual(['a', 'b'])
  })

  test('loads once when it is discovered too, in a linked package of the workspace', async () => {
    const site = siteWith({ dependencies: needs('a') }, installed('a', { at: 'packages/a' }), config)
    link(site, 'node_modules/a', '../packages/a')
    expect(await labelsOf(site)).toEqual(['a'])
  })

  test('loads when discovery is off', async () => {
    const manifest = { dependencies: needs('a', 'b'), hyde: { dontDiscover: ['*'] } }
    expect(await labelsOf(siteWith(manifest, installed('a'), installed('b'), config))).toEqual(['a'])
  })
})

describe('a faulty package is named, with a fix', () => {
  const extending = (body) =>
    `import { HydeExtension } from '@hyde/core'\nexport default class extends HydeExtension { ${body} }`

  test.each([
    ['throws as it loads', { code: "throw new Error('No luck')" }, 'No luck'],
    ['has a syntax error', { code: 'export default class {' }, 'failed to load'],
    ['lacks a dependency', { code: "import 'absent'" }, 'absent'],
    ['was not built', { hyde: { extensions: ['./dist/index.js'] } }, './dist/index.js'],
    ['has no default export', { code: 'export class A {}' }, 'not an extension'],
    ['exports a plain class', { code: 'export default class {}' }, 'not an extension'],
  ])('when it %s', async (_, options, cause) => {
    const error = await onlyError(siteWith({ dependencies: needs('faulty') }, installed('faulty', options)).build())

    expect(error.message).toContain('"faulty"')
    expect(error.message).toContain(cause)
    expect(error.hint).toBeDefined()
  })

  test.each(['constructor', 'register', 'static getPageClasses', 'booted'])('when its %s throws', async (member) => {
    const code = extending(`${member}() { throw new Error('No luck') }`)
    const error = await onlyError(siteWith({ dependencies: needs('faulty') }, installed('faulty', { code })).build())
    expect(error).toMatchObject({
      message: 'No luck',
      extension: 'faulty',
      file: 'node_modules/faulty/index.js',
      line: 2,
    })
  })

  test('when its hyde field has the wrong shape', async () => {
    const site = siteWith({ dependencies: needs('a') }, installed('a', { hyde: { extensions: './index.js' } }))
    expect(await onlyError(site.build())).toMatchObject({ file: 'node_modules/a/package.json', value: './index.js' })
  })

  test('together with every other faulty one', async () => {
    const site = siteWith(
      { dependencies: needs('a', 'b') },
      installed('a', { code: '(' }),
      installed('b', { code: '(' }),
    )
    expect((await site.build()).errors.map(({ extension }) => extension)).toEqual(['a', 'b'])
  })

  test('when it brings a second copy of the core', async () => {
    const site = siteWith({ dependencies: needs('greedy') }, installed('greedy'))
    const copy = 'node_modules/greedy/node_modules/@hyde/core'
    for (const part of ['dist', 'package.json'])
      cpSync(join(CORE, part), join(site.root, copy, part), { recursive: true })
    link(site, `${copy}/node_modules`, join(CORE, 'node_modules'))

    const error = await onlyError(site.build())

    expect(error.message).toMatch(/"greedy".*second copy of @hyde\/core/)
    expect(error.hint).toContain('peerDependencies')
  })

  test("and so is the site's own broken package.json", async () => {
    const site = temporarySite({ 'package.json': '{\n  "dependencies": {\n    "a" "1"\n  }\n}' })
    expect(await onlyError(site.build())).toMatchObject({ file: 'package.json', line: 3 })
  })
})
