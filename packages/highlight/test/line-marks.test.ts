import Highlight from '@hyde/highlight'
import { expect, test } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { blocksIn, fence, highlight } from './blocks.ts'

/** Each case is a fence's first line, its code, and the lines that it should give. */
async function expectLines(cases, config) {
  const blocks = await highlight(
    cases.map(([info, code]) => fence(info, code)),
    config,
  )
  expect(blocks.map(({ lines }) => lines.join('\n'))).toEqual(cases.map(([, , lines]) => lines))
}

test('every mark of both notations gives its class and leaves the code', () =>
  expectLines(
    Object.entries({
      'diff add': ['[!code ++]', '[tl! ++]', '[tl! add]'],
      'diff remove': ['[!code --]', '[tl! --]', '[tl! remove]'],
      highlighted: ['[!code highlight]', '[!code hl]', '[tl! highlight]', '[tl! ~~]'],
      focused: ['[!code focus]', '[tl! focus]', '[tl! **]'],
      'highlighted error': ['[!code error]'],
      'highlighted warning': ['[!code warning]'],
      'highlighted info': ['[!code info]'],
      'diff add focused': ['[tl! ++ focus]', '[!code ++] [!code focus]', '[!code ++] // [!code focus]'],
    }).flatMap(([classes, marks]) => marks.map((mark) => ['js', `a() // ${mark}\nb()`, `${classes}|a()\n|b()`])),
  ))

test('a comment of any language goes with its mark, unless it says more', () =>
  expectLines([
    ['sh', 'ls # [tl! ++]', 'diff add|ls'],
    ['sql', 'select 1 -- [!code --]', 'diff remove|select 1'],
    ['css', 'a {} /* [tl! ++] */', 'diff add|a {}'],
    ['html', '<p> <!-- [!code ++] [!code focus] -->', 'diff add focused|<p>'],
    ['jsx', '<p /> {/* [!code ++] */}', 'diff add|<p />'],
    ['blade', '@if($a) {{-- [tl! ++] --}}', 'diff add|@if($a)'],
    ['json', '"a": 1,// [tl! ++]', 'diff add|"a": 1,'],
    ['nonesuch', 'a; [tl! ++]', 'diff add|a;'],
    ['js', 'a() // Why. [tl! ++]', 'diff add|a() // Why.'],
    ['js', 'a("b") // [!code ++] Why.', 'diff add|a("b") // Why.'],
    ['css', 'a {} /* Why. [tl! ++] */', 'diff add|a {} /* Why. */'],
  ]))

test('each notation counts its ranges in its own way', () =>
  expectLines([
    ['js', 'a // [!code focus:2]\nb\nc', 'focused|a\nfocused|b\n|c'],
    ['js', 'a\n  // [!code focus:2]\nb\nc\nd', '|a\nfocused|b\nfocused|c\n|d'],
    ['js', 'a // [tl! focus:1]\nb\nc', 'focused|a\nfocused|b\n|c'],
    ['js', 'a\nb\nc // [tl! focus:-1]', '|a\nfocused|b\nfocused|c'],
    ['js', 'a // [tl! focus:1,1]\nb\nc', '|a\nfocused|b\n|c'],
    ['js', 'a // [tl! focus:-9,2]\nb // [tl! ++:999999999999]', '|a\ndiff add|b'],
    ['js', 'a // [tl! **:start]\nb\nc // [tl! focus:end]\nd', 'focused|a\nfocused|b\nfocused|c\n|d'],
    ['js', 'a\nb // [tl! focus:start]\nc', '|a\nfocused|b\nfocused|c'],
  ]))

test.each(['auto', 'remark'])('the fence names lines to highlight, with the %s parser', (parser) =>
  expectLines(
    [
      ['js {1,3-99999999999}', 'a\nb\nc\nd', 'highlighted|a\n|b\nhighlighted|c\nhighlighted|d'],
      ['js{2}', 'a\nb', '|a\nhighlighted|b'],
      ['js title="{1}"', 'a', '|a'],
    ],
    { markdown: { parser } },
  ),
)

test('a word is highlighted across tokens, from the fence or from a comment', async () => {
  const blocks = await highlight([fence('js /a.b(/', 'a.b(axb)'), fence('js', '// [!code word:b:1]', 'a(b)', 'b')])
  const words = ({ html }) => [...html.matchAll(/<mark.*?<\/mark>/g)].map(([mark]) => mark.replace(/<.*?>/g, ''))
  expect(blocks.map(words)).toEqual([['a.b('], ['b']])
})

test('a mark in a string, or with a backslash, is text', () =>
  expectLines([
    ['js', 'a("// [tl! ++]")', '|a("// [tl! ++]")'],
    ['js', 'a(" // [!code ++] ")', '|a(" // [!code ++] ")'],
    ['md', 'Write `[tl! ++]` there.', '|Write `[tl! ++]` there.'],
    ['js', 'a // [\\!code ++]\nb // [tl\\! ++]', '|a // [!code ++]\n|b // [tl! ++]'],
  ]))

test('what only Torchlight can show is dropped', () =>
  expectLines([
    ['js', '// torchlight! {"lineNumbers": false}\na // [tl! collapse:start .big reindex(3) ++]', 'diff add|a'],
    ['js', '// torchlight! {"torchlightAnnotations": false}\na // [tl! ++]', '|a // [tl! ++]'],
  ]))

test('a mistyped mark stays, with a warning at its line on every build', async () => {
  const site = temporarySite({
    '_pages/a.md': `---\ntitle: A\n---\n${fence('js', '// filepath: a.js', 'a // [tl! hilight]', 'b')}`,
  })
  for (const _ of ['cold', 'cached']) {
    const { outputs, warnings } = await site.build({ extensions: [Highlight] })
    expect(blocksIn(outputs['a.html'])[0].lines).toEqual(['|a // [tl! hilight]', '|b'])
    expect(warnings).toMatchObject([{ file: '_pages/a.md', line: 6, message: expect.stringContaining('hilight') }])
  }
})
