import { MarkdownDocument, parseYaml } from '@hyde/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mustBuild } from './support/sites.ts'

const attempt = (read) => {
  try {
    return read()
  } catch {
    return 'refused'
  }
}

test('front matter, which goes through vfile-matter, reads as the same YAML does in a file of its own', () => {
  const pieces = [
    'a',
    'Word',
    'é中',
    'true',
    'Null',
    '2024-01-02',
    '10:30',
    ' ',
    ' ',
    ':',
    '#',
    '"',
    "'",
    '\\',
    '[',
    '{',
    ',',
    '&',
    '*',
    '|',
    '>',
    '-',
    '\t',
    '\u00a0',
    '\u2028',
    '\u0085',
    '1',
    '~',
  ]
  const value = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''))
  const line = fc
    .tuple(
      fc.constantFrom('a', 'b-c', 'Title', 'True', 'null', 'constructor'),
      fc.constantFrom('', '', '"', "'"),
      fc.constantFrom('', 'a'),
      value,
    )
    .map(([key, quote, start, text]) => `${key}: ${quote}${start}${text}${quote}\n`)
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
      const yaml = lines.join('')
      expect(attempt(() => MarkdownDocument.parse(`---\n${yaml}---\n`).matter.toJSON())).toEqual(
        attempt(() => ({ ...parseYaml(yaml) })),
      )
    }),
    { seed: 3, numRuns: 5000 },
  )
})

test.each(['title:\u00a0A', 'title:\u00a0A\ndate: 2024-01-01'])(
  'a no-break space after a key is named as the cause in %j',
  (yaml) => {
    expect(() => MarkdownDocument.parse(`---\n${yaml}\n---`)).toThrow(
      expect.objectContaining({ hint: 'Line 2 has a no-break space. Type a plain space in its place.' }),
    )
  },
)

test('a plugin sees the front matter as file.data.matter, and the source as file.path', async () => {
  const seen = []
  const plugin = () => (_tree, file) => void seen.push([file.path, file.data.matter])
  const { kernel } = await mustBuild(
    { '_posts/a.md': '\n--- \ntitle: 1.10\nnavigation.priority: 5\n---  \nText' },
    { config: { footer: false, markdown: { remarkPlugins: [plugin], rehypePlugins: [() => plugin()] } } },
  )
  const expected = [kernel.path('_posts/a.md'), { title: '1.10', navigation: { priority: 5 } }]
  expect(seen).toEqual([expected, expected])
})
