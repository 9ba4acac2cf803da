import { FrontMatter, MarkdownDocument } from '@hyde/core'
import { DataCollections } from '@hyde/data-collections'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { BASE, build, data, faultsOf, inView, open } from './support.ts'

const SCHEMAS = {
  Zod: z.object({
    name: z.string(),
    role: z.string().default('member'),
    since: z.coerce.date(),
    links: z.array(z.object({ url: z.string() })),
  }),
  Valibot: v.object({
    name: v.string(),
    role: v.optional(v.string(), 'member'),
    since: v.pipe(v.string(), v.toDate()),
    links: v.array(v.object({ url: v.string() })),
  }),
  ArkType: type({
    name: 'string',
    role: "string = 'member'",
    since: 'string.date.parse',
    links: type({ url: 'string' }).array(),
  }),
}

const GOOD = 'name: Ada\nsince: 2024-03-01\nlinks: []\n'
const BAD = 'since: 2024-03-01\nlinks:\n  - url: a\n  - url: 5\n'
const files = data({
  'good/1.md': `---\n${GOOD}---\n\n*Hi*\n`,
  'good/1.yml': GOOD,
  'good/1.json': '{ "name": "Ada", "since": "2024-03-01", "links": [] }',
  'bad/1.md': `\n---\n${BAD}---\n\nname: in the text\n`,
  'bad/1.yml': BAD,
  'bad/1.json': '{\n"since": "2024-03-01",\n"links": [\n{ "url": "a" },\n{ "url": 5 }]}',
})

describe.each(Object.entries(SCHEMAS))('a schema of %s', (_, schema) => {
  test('gives its output as the entry, and leaves the plain entry alone', async () => {
    const kernel = await open(files)
    const [document, matter, value] = ['markdown', 'yaml', 'json'].map((format) =>
      kernel.run(() => DataCollections[format]('good', schema).first()),
    )
    const output = { name: 'Ada', role: 'member', since: new Date('2024-03-01'), links: [] }
    expect([document.matter.toJSON(), matter.toJSON(), value]).toEqual([output, output, output])
    expect(document).toBeInstanceOf(MarkdownDocument)
    expect(matter).toBeInstanceOf(FrontMatter)
    expect(await document.toHtml()).toBe('<p><em>Hi</em></p>')
    expect(kernel.run(() => DataCollections.json('good').first())).toEqual({
      name: 'Ada',
      since: '2024-03-01',
      links: [],
    })
  })

  test.each([
    ['markdown', '1.md', 6],
    ['yaml', '1.yml', 4],
    ['json', '1.json', 5],
  ])('reports each fault of %s with the file, line and field', async (format, name, line) => {
    const faults = faultsOf(await open(files), () => DataCollections[format]('bad', schema))
    const file = `${BASE}/bad/${name}`
    expect(faults.toSorted((a, b) => a.line - b.line)).toMatchObject([
      { file, line: 1, message: expect.stringMatching(/^The field "name" is missing\. ./) },
      { file, line, value: 5, message: expect.stringMatching(/^The field "links.1.url" is not valid\. .*string/) },
    ])
  })

  test('applies in views when the config gives it', async () => {
    const template = "{{ DataCollections.yaml('good').where('since', '>', '2024-02').first().role }}"
    expect(await inView(files, template, { collections: { good: { schema } } })).toBe('member')
  })

  test('in the config checks every file, even where no page reads it', async () => {
    const { errors } = await build(files, { collections: { bad: { schema }, good: { schema } } })
    expect(errors).toHaveLength(6)
    expect(new Set(errors.map(({ file }) => file.slice(BASE.length)))).toEqual(
      new Set(['/bad/1.json', '/bad/1.md', '/bad/1.yml']),
    )
  })

  test('in the config must stand under its key', async () => {
    const { errors } = await build(files, { collections: { good: schema } })
    expect(errors).toMatchObject([{ message: expect.stringContaining('{ schema: ... }') }])
  })
})

test("a schema in the call gets the file's own data, whatever another made of it", async () => {
  const mutating = z.any().transform((value) => Object.assign(value, { name: 'Changed' }))
  const kernel = await open(files, { collections: { good: { schema: mutating } } })
  const name = (schema?) => kernel.run(() => DataCollections.yaml('good', schema).first().name)
  expect([name(), name(SCHEMAS.Zod)]).toEqual(['Changed', 'Ada'])
})

test('a fault of a whole entry names the file', async () => {
  const kernel = await open(files)
  expect(faultsOf(kernel, () => DataCollections.json('good', z.array(z.string())))).toMatchObject([
    { file: `${BASE}/good/1.json`, line: 1, message: expect.stringMatching(/^This entry is not valid/) },
  ])
})

test.each([
  ['is asynchronous', z.any().refine(async () => true), /asynchronous/],
  ['throws in Zod', z.any().transform(() => JSON.parse('{')), /threw/],
  [
    'throws in Valibot',
    v.pipe(
      v.any(),
      v.transform(() => JSON.parse('{')),
    ),
    /JSON/,
  ],
  ['gives no front matter', z.any().transform(() => 5), /set of keys and values/],
])('a schema that %s is an error that names the file', async (_, schema, message) => {
  expect(faultsOf(await open(files), () => DataCollections.markdown('good', schema))).toMatchObject([
    { file: `${BASE}/good/1.md`, message: expect.stringMatching(message) },
  ])
})

test('what is no schema is refused, in the call and in the config', async () => {
  const kernel = await open(files)
  expect(faultsOf(kernel, () => DataCollections.yaml('good', { name: z.string() }))[0].message).toContain(
    'not a schema',
  )
  const { errors } = await build(files, { collections: { good: { schema: { name: 'string' } } } })
  expect(errors[0].message).toContain('"dataCollections.collections.good.schema" is not valid')
})

test('a misspelt key or collection in the config is a warning at its line, and a name that leaves is an error', async () => {
  const config = (lines) => ({ ...files, 'config/dataCollections.yml': `directory:\ncollections:\n${lines}` })
  const file = 'config/dataCollections.yml'
  expect((await build(config('  good:\n    page: x\n  goods: {}\n'))).warnings).toMatchObject([
    { file, line: 4, hint: 'Did you mean "pages"?' },
    { file, line: 5, hint: 'Did you mean "good"?' },
  ])
  expect((await build(config('  ../x: {}\n'))).errors).toMatchObject([{ file, line: 3 }])
})

test('a fault in a configured collection does not hide one in a view', async () => {
  const site = { ...data({ 'a/1.json': '{' }), '_pages/x.edge': '{{ nothing.here }}' }
  const { errors } = await build(site, { collections: { a: {} } })
  expect(errors.map(({ file }) => file)).toEqual([`${BASE}/a/1.json`, '_pages/x.edge'])
})

test('TOML front matter is checked too, and a fault has its line', async () => {
  const files = data({ 'team/ada.md': '+++\nname = "age: 3"\nage = "old"\n+++\nage: 5' })
  const kernel = await open(files)
  const read = () => kernel.run(() => DataCollections.markdown('team', z.object({ name: z.string(), age: z.number() })))
  expect(read).toThrow(expect.objectContaining({ file: `${BASE}/team/ada.md`, line: 3 }))
})
