import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'

const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth)
const matter = (yaml) => `---\n${yaml}\n---\n`
const aliasBomb = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`).join('\n')

describe.each(['auto', 'remark'])('with the %s parser', (parser) => {
  const build = (files) => buildSite(files, { config: { markdown: { parser } } })

  test.each([
    ['quotes', `${'>'.repeat(5000)} a`],
    ['spaced quotes', `${'> '.repeat(5000)}a`],
    ['lists', `${'- '.repeat(5000)}a`],
    ['numbered lists in quotes', `${'> 1. '.repeat(2500)}a`],
    ['brackets', nested('[', ']', 20_000)],
    ['images', nested('![', '](a)', 20_000)],
    ['emphasis', `${'*'.repeat(20_000)}a${'*'.repeat(20_000)}`],
    ['mixed emphasis', `${'*a _a '.repeat(5000)}b${' a_ a*'.repeat(5000)}`],
    ['indented lists', Array.from({ length: 1500 }, (_, i) => `${'  '.repeat(i)}- a`).join('\n')],
  ])('too deep a nesting of %s is refused with its file and line', async (_, text) => {
    const { errors } = await build({ '_pages/deep.md': `${matter('a: 1')}\n${text}` })
    expect(errors).toMatchObject([{ file: '_pages/deep.md', message: 'This file nests more than 200 levels deep.' }])
    expect(errors[0].line).toBeGreaterThanOrEqual(5)
  })

  test('what only looks deep, and what is deep within the limit, builds', async () => {
    const { errors, outputs } = await build({
      '_pages/a.md': [
        `${'> '.repeat(200)}deep`,
        `<script>\n\n${'a[*b'.repeat(5000)}\n</script>`,
        `\`\`\`\n${'>'.repeat(5000)}\n${'['.repeat(5000)}\n\`\`\``,
        '[link](#a) '.repeat(1000),
        'An open [ bracket.\n\n'.repeat(300),
        '**bold** and _so_ on, snake_case_name, 2 * 3. '.repeat(500),
        '- '.repeat(300),
        '*'.repeat(500),
        `Sign here: ${'_'.repeat(500)}`,
      ].join('\n\n'),
    })
    expect(errors).toEqual([])
    expect(outputs['a.html'].match(/<blockquote>/g)).toHaveLength(200)
  })
})

test.each([
  ['just too deep YAML', '_pages/a.md', matter(`a: ${nested('[', ']', 200)}`), /more than 200 levels/],
  ['YAML that holds itself', '_pages/a.md', matter('a: &self [*self]'), /more than 200 levels/],
  ['a YAML alias bomb', '_pages/a.md', matter(`a0: &a0 x\n${aliasBomb}`), /alias/],
  ['too deep JSON', 'hyde.config.json', `{ "a": ${nested('[', ']', 100_000)} }`, /more than 200 levels/],
  ['too large a source', '_pages/a.md', 'a'.repeat(32 * 2 ** 20 + 1), /larger than 32 MB/],
])('%s is refused with its file', async (_, file, text, message) => {
  const { errors } = await buildSite({ [file]: text })
  expect(errors).toMatchObject([{ file, message: expect.stringMatching(message) }])
})

// A line shows that the check came before the parser, whose stack overflow can end the process.
test.each([
  ['lists in brackets', `b: ${nested('[', ']', 20_000)}`],
  ['maps in braces', `b: ${nested('{ a: ', '}', 20_000)}`],
  ['lists on one line', `${'- '.repeat(20_000)}b`],
  ['explicit keys', `${'? '.repeat(20_000)}b`],
  ['keys on one line', `${'b: '.repeat(20_000)}c`],
])('YAML with too deep %s is refused before it is parsed', async (_, yaml) => {
  const { errors } = await buildSite({ '_pages/a.md': matter(`a:\n  ${yaml}`) })
  expect(errors).toMatchObject([{ file: '_pages/a.md', line: 3, message: expect.stringMatching(/200 levels/) }])
})

test('YAML that is deep within the limit, or only looks deep, builds', async () => {
  const yaml = `a: ${'['.repeat(199)}x${']'.repeat(199)}\nb: "${'['.repeat(5000)}"\nc:\n${'- [x]\n'.repeat(1000)}`
  const { outputs } = await buildSite({ '_pages/a.edge': `${matter(yaml)}{{ a }} {{ b.length }} {{ c.length }}` })
  expect(outputs['a.html']).toBe('x 5000 1000')
})

test('untrusted HTML may leave tags open, but not nest without bound', async () => {
  const { kernel } = await buildSite({})
  const render = (text) => kernel.markdown.render(text, { trusted: false })
  await expect(render('<div>'.repeat(1000))).rejects.toThrow(/200 levels/)
  await expect(render('<div>\n\n'.repeat(1000))).rejects.toThrow(/200 levels/)
  expect((await render('<div>'.repeat(800))).match(/<div>/g)).toHaveLength(800)
  expect((await render('a <span>b\n\n'.repeat(1000))).match(/<p>/g)).toHaveLength(1000)
})

test('a thousand aliases are fine', async () => {
  const { outputs } = await buildSite({
    '_pages/a.edge': `${matter(`a: &a [x]\nb: [${Array(1000).fill('*a')}]`)}{{ b.length }}`,
  })
  expect(outputs['a.html']).toBe('1000')
})
