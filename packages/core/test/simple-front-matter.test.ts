import { MarkdownDocument, parseYaml } from '@hyde/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const attempt = (read) => {
  try {
    return read()
  } catch {
    return 'refused'
  }
}

test('front matter of plain lines, which skips the YAML parser, reads as that parser would read it', () => {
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
