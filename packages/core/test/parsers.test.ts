import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { MarkdownDocument } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { load } from 'cheerio'
import { tests as commonMark } from 'commonmark-spec'
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { describe, expect, test } from 'vitest'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { documents } from './support/documents.ts'
import { boot, mustBuild, texts } from './support/sites.ts'

// The specification draws a tab as an arrow.
const withTabs = (text) => text.replaceAll('→', '\t')

/** A function that reads a text with the native parser and with remark. */
async function bothParsers(markdown = {}) {
  const kernels = [await boot({}, { markdown }), await boot({}, { markdown: { ...markdown, parser: 'remark' } })]
  expect(kernels.map((kernel) => kernel.markdown.parser)).toEqual(['native', 'remark'])
  const read = async (text) => {
    const document = new MarkdownDocument(text)
    return { text, title: document.title, excerpt: document.excerpt, html: await document.toHtml() }
  }
  return (text) => Promise.all(kernels.map((kernel) => kernel.run(() => read(text))))
}

async function expectSame(sources, markdown) {
  const read = await bothParsers(markdown)
  const pairs = await Promise.all(sources.map(read))
  expect(pairs.map(([native]) => native)).toEqual(pairs.map(([, remark]) => remark))
}

describe('both parsers give the same HTML, title and description', () => {
  test.each([true, false])('on the CommonMark examples, with allowHtml: %s', async (allowHtml) => {
    expect(commonMark.length).toBeGreaterThan(600)
    await expectSame(
      commonMark.map(({ markdown }) => withTabs(markdown)),
      { allowHtml },
    )
  })

  test.each(
    Object.entries({
      tables: [
        'a | b\n-|-\n1 | 2',
        '| a | b |\n|:-:|--:|\n| 1 |\n| 1 | 2 | 3 |\n||',
        '| a |\n| - |\n| `b \\| c` \\| d \\\\| e |',
        '| a | b |\n| - |\n| 1 |',
        'Text\n| a |\n| - |\nlazy\n> quote',
        '- | a |\n  | - |\n  | b |\n\n> | 中 |\n> | :- |',
        '| |\n|-|',
      ],
      'task lists': [
        '- [ ] a\n- [x] b\n- [X] c\n- [] d\n- [y] e',
        '1. [x] a\n\n   b\n2. [ ] c\n   - [ ] d',
        '- [ ]\n- [x]a\n- [x]\tb\n- [ ]\n  c',
        '- [x] **a**\n- > [x] b\n\n[x]: /link',
      ],
      strikethrough: ['~a~ ~~b~~ ~~~c~~~', '~~a~ ~b~~', 'a~~b~~c ~~ d ~~', '~~a\n\nb~~', '**~~a**~~ ~~*b*~~'],
      autolinks: [
        'www.a.org, http://a.org/b. https://a.org/b?c=d&e; (https://a.org/b_(c))',
        'a@b.org a.b+c@d-e.org. a@b a@b.c_ mailto:a@b.org xmpp:a@b.org',
        'www.a_b.org www.a_b.c.org WWW.A.ORG HTTPS://A.ORG ftp://a.org http://localhost:3000/a',
        '*https://a.org* _www.a.org_ "https://a.org" https://a.org<b> [https://a.org](b) [see https://a.org]',
        'https://例え.jp/パス、次 https://a.org/é。',
      ],
      footnotes: [
        'a[^1] b[^1] c[^Two] d[^none]\n\n[^two]: Two\n[^1]: One\n\n    More\n[^unused]: No',
        'a[^a]\n\n[^a]: b[^b]\n[^b]: c[^a]\nlazy',
        '# T[^ü]\n\n> [^ü]: ```\n>     code\n>     ```',
        'a[^1]: b ![^1] [^a b] ^[inline]\n\n[^1]:\n[^1]: Second',
      ],
      'what only one of them might take for syntax': [
        '---\na: b\n---\nc',
        '+++\na = 1\n+++',
        '$a$ $$b$$\n\n$$\nc\n$$',
        ':::note\na :b[c]\n:::',
        '"a" -- b... [[c]] ^d^ ==e==',
        'Term\n: Definition',
        'import a from "a"\n\n<A b={c} />',
        '# A {#b .c}\n\n🚀 é\n\n>info 𠮷\n>warning b',
      ],
      'odd characters': [
        'a\r\nb\r\n\r\n```\r\nc\r\n```\r\n',
        '\ufeff# A',
        'a\0b &#0; &#xD800; &#x110000;',
        'a\u00a0*b*\u00a0\u2028c\u000cd',
        '**中文。**后 *🚀* a',
        '',
      ],
    }),
  )('on %s', (_, sources) => expectSame(sources))

  test('on generated documents', async () => {
    const read = await bothParsers()
    await fc.assert(
      fc.asyncProperty(documents, async (text) => {
        const [native, remark] = await read(text)
        expect(native).toEqual(remark)
      }),
      { seed: 31, numRuns: 200 },
    )
  })
})

test.each([
  ['x <a href=https://a.org/b>y</a>', '<p>x <a href=https://a.org/b>y</a></p>'],
  ['🚀 <q cite=/a title="b/c" lang=en>*y*</q>', '<p>🚀 <q cite="a" title="b/c" lang=en><em>y</em></q></p>'],
  ['<img src=//a.org/b.png\nalt=a/b />', '<p><img src=//a.org/b.png\nalt=a/b /></p>'],
  ['<img src=//a.org/b.png>', '<img src=//a.org/b.png>'],
  ['`<a href=/b>`', '<p><code>&lt;a href=/b></code></p>'],
  ['\\<a href=/b>', '<p>&lt;a href=/b></p>'],
  ['[a](#b "<i c=d/e>")', '<p><a href="#b" title="<i c=d/e>">a</a></p>'],
])('both parsers take a slash in an unquoted attribute: %j', async (text, html) => {
  const results = await (await bothParsers())(text)
  expect(results).toMatchObject([{ html }, { html }])
})

// The parsers differ in some corners. remark is wrong in those below. The native parser is wrong on indented code
// that opens a list right after another list, on blank lines between quoted list items that hold quotes, and in the
// white space after a comment that ends a list item.
test.each([
  ['a numbered list after indented code', '    code\n2. item', 'ol[start=2] > li', ['item']],
  ['a quoted list before a nested quote', '> - item\n>\n> > quote', 'li:not(:has(p))', ['item']],
  ['a table right below a quoted one', '> | a |\n> | - |\n| b |\n| - |', 'body > table th', ['b']],
  ['emphasis between an emoji and a letter', '*🚀*a', 'p:not(:has(em))', ['*🚀*a']],
  ['a footnote in the text of a link', '[a[^1]](b)\n\n[^1]: c', 'a[href=b], a a', []],
])('the native parser follows the specifications on %s', async (_, text, selector, expected) => {
  const [native] = await (await bothParsers())(text)
  expect(texts(load(native.html), selector)).toEqual(expected)
})

test('the HTML is what CommonMark specifies, apart from heading ids, link rewriting and GFM autolinks', async () => {
  const kernel = await boot({}, { markdown: { allowHtml: true } })
  const normalized = (html) => {
    const $ = load(html.trim(), null, false)
    $(':header').removeAttr('id')
    for (const element of $('[href], [src]')) {
      const { attribs } = element
      for (const name of ['href', 'src']) if (name in attribs && !URL.canParse(attribs[name])) attribs[name] = ''
    }
    return $.html()
  }
  const differing = []
  for (const { markdown, html, number } of commonMark) {
    if (normalized(await kernel.markdown.render(withTabs(markdown))) !== normalized(withTabs(html))) {
      differing.push(number)
    }
  }
  // These show addresses that CommonMark leaves as text and GFM links.
  expect(differing).toEqual([602, 606, 608, 611, 612])
})

describe('plugins in the config', () => {
  /** Turns `:::name` into a div of that class. */
  const directivesAsDivs = () => (tree) => {
    for (const node of tree.children.filter(({ type }) => type === 'containerDirective')) {
      node.data = { hName: 'div', hProperties: { className: [node.name] } }
    }
  }

  test('remark-math and remark-directive bring in remark, and GFM and Hyde syntax still work', async () => {
    const site = await mustBuild(
      { '_pages/a.md': '$a_1 *b*$ ~~c~~\n\n$$\nd\n$$\n\n:::aside\n>info E\n:::' },
      { config: { markdown: { remarkPlugins: [remarkMath, remarkDirective, directivesAsDivs] } } },
    )
    expect(site.kernel.markdown.parser).toBe('remark')
    const $ = site.open('a.html')
    expect(texts($, '.math-inline, del, .math-display, .aside > .callout-info')).toEqual(['a_1 *b*', 'c', 'd', 'E'])
  })

  test.each([
    [
      'hyde.config.ts',
      `import math from 'remark-math'
      export default { markdown: { remarkPlugins: [[math, { singleDollarTextMath: false }]] } }`,
    ],
    ['hyde.config.yml', 'markdown:\n  remarkPlugins:\n    - [remark-math, { singleDollarTextMath: false }]'],
  ])('%s can add an installed plugin with options', async (name, config) => {
    const site = temporarySite({ [name]: config, '_pages/a.md': '$a$ $$b$$' })
    const installed = realpathSync(fileURLToPath(new URL('../node_modules/remark-math', import.meta.url)))
    mkdirSync(join(site.root, 'node_modules'))
    symlinkSync(installed, join(site.root, 'node_modules/remark-math'), 'junction')
    const { errors, outputs } = await site.build()
    expect(errors).toEqual([])
    expect(texts(load(outputs['a.html']), '.math-inline')).toEqual(['b'])
  })

  test('plugins that add no syntax keep the native parser, and can change its tree', async () => {
    const shout = () => async (tree, file) => {
      tree.children[0].children[0].value += file.data.matter.mark
    }
    const wrap = () => (tree) => ({
      ...tree,
      children: [{ type: 'element', tagName: 'aside', children: tree.children }],
    })
    const site = await mustBuild(
      { '_pages/a.md': '---\nmark: "!"\n---\nHi' },
      { config: { footer: false, markdown: { remarkPlugins: [shout], rehypePlugins: [wrap] } } },
    )
    expect(site.kernel.markdown.parser).toBe('native')
    expect(texts(site.open('a.html'), 'aside > p')).toEqual(['Hi!'])
  })

  test("a plugin's failure has the line of the file, and a missing plugin that of the config", async () => {
    const refuse = () => (tree, file) => file.fail('No rules', tree.children[1])
    const failed = await buildSite(
      { '_pages/a.md': '---\ntitle: A\n---\nText\n\n***' },
      { config: { footer: false, markdown: { remarkPlugins: [refuse] } } },
    )
    expect(failed.errors).toMatchObject([{ file: '_pages/a.md', line: 6 }])
    const missing = await buildSite({ 'hyde.config.yml': 'markdown:\n  remarkPlugins:\n    - remark-nothing' })
    expect(missing.errors[0]).toMatchObject({ file: 'hyde.config.yml', line: 3 })
    expect(missing.errors[0].message).toContain('remark-nothing')
  })
})

test('where the native binary cannot load, remark builds the same page', async () => {
  const { root } = temporarySite({
    '_pages/a.md': '# A\n\n| b |\n| - |\n| ~~c~~ |',
    '_pages/parser.edge': '{{ Hyde.markdown.parser }}',
  })
  async function build(env) {
    expect(await hyde(root, ['build'], env)).toMatchObject({ code: 0 })
    return ['parser.html', 'a.html'].map((path) => readFileSync(join(root, '_site', path), 'utf8'))
  }
  const [parser, page] = await build({})
  expect(parser).toBe('native')
  expect(await build({ NODE_OPTIONS: '--no-addons' })).toEqual(['remark', page])
})
