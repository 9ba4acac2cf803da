import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Collection, FrontMatter, MarkdownDocument } from '@hyde/core'
import * as api from '@hyde/data-collections'
import { DataCollections } from '@hyde/data-collections'
import { describe, expect, test } from 'vitest'
import { build, data, inView, open } from './support.ts'

const LOREM = 'Lorem ipsum dolor sit amet, consectetur adipiscing elit...'
const TESTIMONIAL = `---\nauthor: "John Doe"\n---\n\n${LOREM}\n`
const files = data({
  'testimonials/1.md': TESTIMONIAL,
  'testimonials/2.md': TESTIMONIAL,
  'testimonials/3.md': TESTIMONIAL,
  'authors/1.yaml': 'name: "John Doe"\nemail: "john@example.org"\n',
  'authors/2.yml': 'name: Jane Doe\n',
  'plans/free.json': '{ "price": 0, "limits": { "seats": 1 } }',
})

test('the package exports its extension, its facade and its page class', () => {
  expect(Object.keys(api).sort()).toEqual(['DataCollections', 'DataCollectionsExtension', 'DataPage', 'default'])
  expect(api.default).toBe(api.DataCollectionsExtension)
})

describe('in code', () => {
  test('markdown() gives a collection of documents, keyed by folder and file', async () => {
    const testimonials = (await open(files)).run(() => DataCollections.markdown('testimonials'))
    expect(testimonials).toBeInstanceOf(Collection)
    expect(testimonials.keys().all()).toEqual(['testimonials/1.md', 'testimonials/2.md', 'testimonials/3.md'])
    const first = testimonials.get('testimonials/1.md')
    expect(first).toBeInstanceOf(MarkdownDocument)
    expect(first.matter).toBeInstanceOf(FrontMatter)
    expect(first.matter.toJSON()).toEqual({ author: 'John Doe' })
    expect(first.body).toBe(LOREM)
    expect(await first.toHtml()).toBe(`<p>${LOREM}</p>`)
  })

  test('front matter is optional', async () => {
    const kernel = await open(data({ 'notes/a.md': 'Just text' }))
    const [note] = kernel.run(() => DataCollections.markdown('notes'))
    expect([note.matter.toJSON(), note.body]).toEqual([{}, 'Just text'])
  })

  test('yaml() gives front matter objects of .yaml and .yml files', async () => {
    const authors = (await open(files)).run(() => DataCollections.yaml('authors'))
    expect(authors.every((author) => author instanceof FrontMatter)).toBe(true)
    expect(JSON.parse(JSON.stringify(authors))).toEqual({
      'authors/1.yaml': { name: 'John Doe', email: 'john@example.org' },
      'authors/2.yml': { name: 'Jane Doe' },
    })
  })

  test('json() gives plain values, with or without the asArray flag', async () => {
    const kernel = await open(files)
    for (const flag of [undefined, true, false]) {
      const plans = kernel.run(() => DataCollections.json('plans', flag))
      expect(plans.all()).toStrictEqual({ 'plans/free.json': { price: 0, limits: { seats: 1 } } })
    }
  })

  test('a folder may mix types, and each method reads its own', async () => {
    const kernel = await open(data({ 'mix/a.md': 'A', 'mix/b.yml': 'b: 1', 'mix/c.json': '3', 'mix/d.txt': 'D' }))
    const keys = (type) => kernel.run(() => DataCollections[type]('mix').keys().all())
    expect(['markdown', 'yaml', 'json'].map(keys)).toEqual([['mix/a.md'], ['mix/b.yml'], ['mix/c.json']])
    expect(kernel.warnings).toEqual([])
  })

  test('files that start with an underscore count', async () => {
    const kernel = await open(data({ 'a/_1.md': 'A', 'a/_2.yml': 'b: 1', 'a/_3.json': '3' }))
    const count = (type) => kernel.run(() => DataCollections[type]('a').count())
    expect(['markdown', 'yaml', 'json'].map(count)).toEqual([1, 1, 1])
  })

  test('the base directory is created on first use, and not before', async () => {
    const kernel = await open({})
    expect(existsSync(join(kernel.root, 'resources'))).toBe(false)
    kernel.run(() => DataCollections.markdown('testimonials'))
    expect(existsSync(join(kernel.root, 'resources/collections'))).toBe(true)
  })
})

describe('in views, with no import', () => {
  test('a page lists the testimonials', async () => {
    const { outputs, warnings } = await build({
      ...files,
      '_pages/testimonials.edge': [
        "@each(testimonial in DataCollections.markdown('testimonials'))",
        '<blockquote>',
        '<p>{{ testimonial.body }}</p>',
        "<small>{{ testimonial.matter['author'] }}</small>",
        '</blockquote>',
        '@end',
      ].join('\n'),
    })
    const quote = `<blockquote><p>${LOREM}</p><small>John Doe</small></blockquote>`
    expect(outputs['testimonials.html'].replaceAll('\n', '')).toBe(quote.repeat(3))
    expect(warnings).toEqual([])
  })

  test.each([
    ["{{{ await DataCollections.markdown('testimonials').first().toHtml() }}}", `<p>${LOREM}</p>`],
    ["@each((author, key) in DataCollections.yaml('authors'))\n{{ key }};\n@end", 'authors/1.yaml;authors/2.yml;'],
    ["{{ DataCollections.yaml('authors').first().email }}", 'john@example.org'],
    ["{{ DataCollections.yaml('authors').sortBy('name').pluck('name').join(', ', ' and ') }}", 'Jane Doe and John Doe'],
    ["{{ DataCollections.json('plans').first().limits.seats }}", '1'],
    ["{{ DataCollections.json('plans', true).first()['limits']['seats'] }}", '1'],
    ["{{ DataCollections.markdown('testimonials').where('matter.author', 'John Doe').count() }}", '3'],
    ["{{ DataCollections.yaml('authors').filter((author) => author.email).count() }}", '1'],
    ["@each(item in DataCollections.json('none'))\nx\n@else\nNone yet\n@end", 'None yet'],
  ])('%j prints %j', async (template, printed) => {
    expect(await inView(files, template)).toBe(printed)
  })
})
