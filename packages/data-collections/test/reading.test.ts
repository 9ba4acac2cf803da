import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { HydeExtension } from '@hyde/core'
import DataCollectionsExtension, { DataCollections } from '@hyde/data-collections'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { BASE, build, data, faultsOf, inView, open } from './support.ts'

const yamlOf = async (contents) =>
  (await open(data({ 'a/1.yml': contents }))).run(() => DataCollections.yaml('a').first())

describe('files', () => {
  test('come in natural order, with endings in any case, less hidden files, leftovers and sub-folders', async () => {
    const names = ['10.md', '2.MD', '1.md', 'B.md', 'a.md', '.hidden.md', '1.md~', 'old/1.md', 'e\u0301.md']
    const kernel = await open(data(Object.fromEntries(names.map((name) => [`n/${name}`, 'x']))))
    const keys = (name) => kernel.run(() => DataCollections.markdown(name).keys().join(' '))
    expect(keys('n')).toBe('n/1.md n/2.MD n/10.md n/a.md n/B.md n/é.md')
    expect(['n/old', './n/old/', 'n\\old'].map(keys)).toEqual(Array(3).fill('n/old/1.md'))
  })

  test('are read once a build, however many pages and schemas ask', async () => {
    const template = "{{ DataCollections.json('a').sum() }}"
    const schema = () => ({ '~standard': { validate: vi.fn((value) => ({ value })) } })
    const [configured, own] = [schema(), schema()]
    const reads = []
    class Spy extends HydeExtension {
      register(kernel) {
        const readText = kernel.readText.bind(kernel)
        kernel.readText = (path) => reads.push(path) && readText(path)
      }
      booted() {
        DataCollections.json('a', own)
        DataCollections.json('./a', own)
      }
    }
    const { outputs } = await build(
      { ...data({ 'a/1.json': '7' }), '_pages/x.edge': template, '_pages/y.edge': template },
      { collections: { a: { schema: configured } } },
      { extensions: [DataCollectionsExtension, Spy] },
    )
    expect([outputs['x.html'], outputs['y.html']]).toEqual(['7', '7'])
    expect(reads.filter((path) => path.startsWith(BASE))).toEqual([`${BASE}/a/1.json`])
    for (const checker of [configured, own]) expect(checker['~standard'].validate).toHaveBeenCalledOnce()
  })

  test('of two sites in one process never mix', async () => {
    const sum = (number) => inView(data({ 'a/1.json': number }), "{{ DataCollections.json('a').sum() }}")
    expect(await Promise.all([sum('1'), sum('2')])).toEqual(['1', '2'])
  })

  test('give the same data with a BOM, as UTF-16 and with other line ends', async () => {
    const text = 'name: Zoë\nbio: |\n  a\n  b\n'
    const forms = [`\uFEFF${text}`, Buffer.from(`\uFEFF${text}`, 'utf16le'), text.replaceAll('\n', '\r\n')]
    for (const form of forms) expect((await yamlOf(form)).toJSON()).toEqual({ name: 'Zoë', bio: 'a\nb\n' })
  })
})

describe('Markdown', () => {
  test("goes through the site's pipeline, with links that are right for each page", async () => {
    const template = "{{{ await DataCollections.markdown('a').first().toHtml() }}}"
    const rehypePlugins = [() => (tree) => void Object.assign(tree.children[0].properties, { lang: 'fr' })]
    const { outputs } = await build(
      {
        ...data({ 'a/1.md': '[About](/_pages/about.md) {{ x }}' }),
        '_pages/about.md': 'About',
        '_pages/top.edge': template,
        '_pages/deep/down.edge': template,
      },
      undefined,
      { config: { markdown: { rehypePlugins } } },
    )
    expect(outputs['top.html']).toBe('<p lang="fr"><a href="about.html">About</a> {{ x }}</p>')
    expect(outputs['deep/down.html']).toContain('href="../about.html"')
  })

  test('keeps dotted keys and the indentation of its first line, and may be all front matter', async () => {
    const kernel = await open(
      data({ 'a/1.md': '---\nexample.org: 1\n---\n\n    code\n\n', 'a/2.md': '---\na: 1\n---' }),
    )
    const [first, second] = kernel.run(() => DataCollections.markdown('a'))
    expect([first.matter.toJSON(), first.body, second.body]).toEqual([{ 'example.org': 1 }, '    code', ''])
  })
})

describe('YAML', () => {
  test.each(['a: "x --- y"', '---\na: "x --- y"\n', 'a: "x --- y"\n---\n', '\n---\na: "x --- y"\n---'])(
    '%j is one and the same entry',
    async (text) => expect((await yamlOf(text)).toJSON()).toEqual({ a: 'x --- y' }),
  )

  test('a list is a list', async () => {
    const files = data({ 'links/main.yml': '- label: A\n- label: B\n' })
    expect(await inView(files, "{{ DataCollections.yaml('links').collapse().implode('label', '+') }}")).toBe('A+B')
  })

  test('a key that is named like a method is reached with get()', async () => {
    const entry = await yamlOf('has: wings\n__proto__: { a: 1 }')
    expect([entry.get('has'), entry.a]).toEqual(['wings', undefined])
  })
})

describe('a broken file', () => {
  test.each([
    ['yaml', '1.yml', 'a: 1\n---\nb: 2\n', 2, /second YAML document/],
    ['yaml', '1.yml', '', 1, /empty/],
    ['yaml', '1.yml', '---\n# Later\n---\n', 1, /empty/],
    ['yaml', '1.yml', 'a: 1\na: 2\n', 2, /Invalid YAML/],
    ['yaml', '1.yml', '# Note\nname:Ada\n', 2, /not a set of keys and values/],
    ['json', '1.json', ' \n', 1, /empty/],
    ['json', '1.json', '{\n"a": 1,\n}', 3, /Invalid JSON/],
    ['markdown', '1.md', '', 1, /empty/],
    ['markdown', '1.md', '---\na: 1\nb: c: d\n---\nText', 3, /Invalid YAML/],
    ['markdown', '1.md', '---\na: 1\nText', 1, /never closed/],
  ])('of %s, %s with %j, is an error at line %i', async (type, name, text, line, message) => {
    const kernel = await open(data({ [`a/${name}`]: text }))
    expect(faultsOf(kernel, () => DataCollections[type]('a'))).toMatchObject([
      { file: `${BASE}/a/${name}`, line, message: expect.stringMatching(message), hint: expect.any(String) },
    ])
  })

  test('fails the build with every other one, each named once', async () => {
    const template = "{{ DataCollections.json('a').count() }}"
    const { errors } = await build({
      ...data({ 'a/1.json': '{', 'a/2.json': '{}', 'a/3.json': '' }),
      '_pages/x.edge': template,
      '_pages/y.edge': template,
    })
    expect(errors.map(({ file }) => file)).toEqual([`${BASE}/a/1.json`, `${BASE}/a/3.json`])
  })
})

describe('names', () => {
  const files = data({
    'testimonials/1.md': 'x',
    'team/alumni/1.md': 'x',
    'sheets/a.csv': 'x',
    'social.yml': 'a: 1',
    'later/.gitkeep': '',
    '2024/1.md': 'x',
  })

  test.each([
    ['markdown', 'testimonial', 'Did you mean "testimonials"?'],
    ['markdown', 'Testimonials', 'Did you mean "testimonials"?'],
    ['markdown', 'team', 'Did you mean "team/alumni"?'],
    ['yaml', 'testimonials', "Did you mean DataCollections.markdown('testimonials')?"],
    ['json', 'sheets', 'sheets/a.csv is none of them'],
    ['yaml', 'social', `${BASE}/social.yml is one file`],
    ['json', 'constructor', `Put its files in ${BASE}/constructor/.`],
  ])('%s(%j) is empty, with one warning: %s', async (type, name, hint) => {
    const template = `{{ DataCollections.${type}('${name}').count() }}`
    const { outputs, warnings } = await build({ ...files, '_pages/x.edge': template, '_pages/y.edge': template })
    expect(outputs['x.html']).toBe('0')
    expect(warnings).toMatchObject([
      { message: expect.stringContaining(`"${name}"`), hint: expect.stringContaining(hint) },
    ])
  })

  test('an empty folder gives no warning, and a number is a name', async () => {
    const kernel = await open(files)
    expect(kernel.run(() => ['later', 2024].map((name) => DataCollections.markdown(name).count()))).toEqual([0, 1])
    expect(kernel.warnings).toEqual([])
  })

  test('a name must be a folder below the base directory', async () => {
    const kernel = await open({ ...files, 'resources/other/1.md': 'x' })
    const read = (name) => () => kernel.run(() => DataCollections.markdown(name))
    for (const name of [
      '..',
      '../other',
      'team/../../other',
      '..\\other',
      join(kernel.root, 'resources/other'),
      'C:\\a',
    ])
      expect(read(name)).toThrow('leaves the base directory')
    for (const name of ['', '.', undefined, {}]) expect(read(name)).toThrow('needs a name')
  })

  test('no name reaches a file outside it', async () => {
    const kernel = await open({
      ...data({ 'a/in.json': '"in"' }),
      'resources/a/out.json': '"out"',
      'resources/out.json': '"out"',
    })
    const name = fc.string({ unit: fc.constantFrom('a', '..', '.', '/', '\\', ' '), maxLength: 6 })
    const valuesOf = (text) => {
      try {
        return kernel.run(() => DataCollections.json(text).toArray())
      } catch (error) {
        expect(error.message).toMatch(/leaves the base directory|needs a name/)
        return []
      }
    }
    fc.assert(
      fc.property(name, (text) => !valuesOf(text).includes('out')),
      { seed: 1, numRuns: 500, examples: [['../a'], ['a/../..']] },
    )
  })
})

describe('the base directory', () => {
  const files = { ...data({ 'a/1.json': '1' }), '_data/a/1.json': '2', 'theme/a/1.json': '3' }
  const sum = (kernel) => kernel.run(() => DataCollections.json('a').sum())
  class Theme extends HydeExtension {
    booting() {
      DataCollections.setDirectory('theme')
    }
  }

  test("is set by the config or by an extension, and the site's config wins", async () => {
    const extensions = [Theme, DataCollectionsExtension]
    expect(sum(await open(files, { directory: './_data/' }))).toBe(2)
    expect(sum(await open(files, undefined, extensions))).toBe(3)
    expect(sum(await open(files, { directory: '_data' }, extensions))).toBe(2)
  })

  test('cannot move once a collection is read', async () => {
    const kernel = await open(files)
    sum(kernel)
    expect(() => kernel.run(() => DataCollections.setDirectory('theme'))).toThrow('too late')
  })

  test('can never be the output', async () => {
    const config = { outputDirectory: '_data', dataCollections: { directory: '_data' } }
    const { errors } = await build(files, undefined, { config })
    expect(errors[0].message).toContain('overlaps _data')
  })

  test('is named when a file stands in its place', async () => {
    const kernel = await open({ [BASE]: 'x' })
    expect(faultsOf(kernel, () => DataCollections.json('a'))).toMatchObject([{ file: BASE }])
    rmSync(join(kernel.root, BASE))
    expect(sum(kernel)).toBe(0)
  })
})

test('without the extension, the facade says how to get it', async () => {
  const kernel = await open({}, undefined, [])
  expect(faultsOf(kernel, () => DataCollections.json('a'))[0].hint).toContain('package.json')
})
