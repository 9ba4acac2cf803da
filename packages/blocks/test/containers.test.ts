import BlocksExtension from '@hyde/blocks'
import { createKernel, HydeExtension, InMemoryPage } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { load } from 'cheerio'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { BARE, box, build, contentOf, render, texts } from './site.ts'

const TEXT = '<p>Text</p>'
const plain = async (markdown) => contentOf((await buildSite({ ...BARE, '_pages/a.md': markdown })).outputs['a.html'])

describe('a container', () => {
  test.each([
    '::: tip Title',
    ':::tip Title',
    ':::tip[Title]',
    ':::: TIP   Title  ',
    ':::tip{title="Title"}',
    '  ::: tip title="Title"',
  ])('opens with %j', async (opening) => {
    expect(await render(`${opening}\nText\n:::`)).toMatchObject({ html: box('tip', 'Title', TEXT), warnings: [] })
  })

  test('follows a comment that ends on the line of a fence, and may have an arrow in its title', async () => {
    const { $, warnings } = await render('<!--\n::: tip\nOld\n::: -->\n\n::: tip A --> B\nText\n:::')
    expect([$.text().trim().replace(/\s+/g, ' '), warnings]).toEqual([expect.stringMatching(/^A --> B ?Text$/), []])
  })

  test("has the markup of the core's alert, and a title that can be translated", async () => {
    expect((await render('::: warning\nText\n:::')).html).toBe(await plain('> [!WARNING]\n> Text'))
    const kinds = ['note', 'tip', 'info', 'important', 'warning', 'caution', 'danger', 'details']
    const { $ } = await render(
      kinds.map((kind) => `::: ${kind}\n:::`).join('\n'),
      {},
      { translations: { danger: 'Gefahr' } },
    )
    expect(texts($, '.callout-title, summary')).toEqual([
      'Note',
      'Tip',
      'Info',
      'Important',
      'Warning',
      'Caution',
      'Gefahr',
      'Details',
    ])
  })

  test.each([
    ['::: tip Use `a:b` *now*', 'Use <code>a:b</code> <em>now</em>'],
    [':::tip[See [b](b.md) & 1 < 2]', 'See <a href="b.html">b</a> &amp; 1 &lt; 2'],
    ['::: tip [b](b.md)', '<a href="b.html">b</a>'],
    ['::: tip Use {braces}', 'Use {braces}'],
    ['::: tip x=1 in C#', 'x=1 in C#'],
    ['::: tip **注意：**中文 🚀', '<strong>注意：</strong>中文 🚀'],
  ])('has inline Markdown in the title of %j', async (opening, title) => {
    expect((await render(`${opening}\nText\n:::`, { '_pages/b.md': '' })).html).toBe(box('tip', title, TEXT))
  })

  test('takes an id, a class and "open"', async () => {
    const { $ } = await render('::: tip Title {#mine .wide}\n:::\n::: details More {open}\n:::\n:::details[Less]\n:::')
    expect($('#mine').attr('class')).toBe('callout callout-tip wide')
    expect([texts($, 'details[open] > summary'), texts($, 'details:not([open]) > summary')]).toEqual([
      ['More'],
      ['Less'],
    ])
  })

  test.each([
    ['equal fences', '::: note\n::: tip\nText\n:::\nText\n:::', box('note', 'Note', box('tip', 'Tip', TEXT) + TEXT)],
    ['longer fences', ':::: note\n::: tip\nText\n:::\n::::', box('note', 'Note', box('tip', 'Tip', TEXT))],
    [
      'a list item',
      '- a\n\n  ::: tip\n  Text\n  :::\n- b',
      `<ul><li><p>a</p>${box('tip', 'Tip', TEXT)}</li><li><p>b</p></li></ul>`,
    ],
    ['the first line of an item', '1. ::: tip\n   Text\n   :::', `<ol><li>${box('tip', 'Tip', TEXT)}</li></ol>`],
    ['a quote', '> ::: tip\n> Text\n> :::', `<blockquote>${box('tip', 'Tip', TEXT)}</blockquote>`],
    ['text around it', 'Text\n::: tip\nText\n:::\nText', TEXT + box('tip', 'Tip', TEXT) + TEXT],
    ['a list at its end', '::: tip\n- a\n:::\nText', box('tip', 'Tip', '<ul><li>a</li></ul>') + TEXT],
    [
      'HTML at its end',
      '::: tip\n<hr>\n:::\n::: note\n<hr>\n:::\n*a*',
      `${box('tip', 'Tip', '<hr>')}${box('note', 'Note', '<hr>')}<p><em>a</em></p>`,
    ],
    [
      '::: in its code',
      '::: tip\n```\n:::\n::: note\n```\n:::',
      box('tip', 'Tip', '<pre><code>:::\n::: note</code></pre>'),
    ],
    ['::: in its HTML', '::: tip\n<pre>\n:::\n</pre>\n:::', box('tip', 'Tip', '<pre>:::</pre>')],
    ['its end on its own line', '::: tip Short :::\nText', box('tip', 'Short') + TEXT],
    ['Windows line ends', '::: tip\r\nText\r\n:::\r\n', box('tip', 'Tip', TEXT)],
  ])('works with %s', async (_, markdown, html) => {
    expect(await render(markdown)).toMatchObject({ html, warnings: [] })
  })

  test('ends with its code group where one fence is for both, as in VitePress', async () => {
    const { $, warnings } = await render('::: tip\n::: code-group\n```sh [a]\n```\n:::\n\n## After\n\n::: note\n:::')
    expect([$('.callout-tip > .hyde-tabs').length, $('body > h2, body > .callout-note').length, warnings]).toEqual([
      1,
      2,
      [],
    ])
  })

  test('keeps its headings in the contents list, and out of the title and the excerpt', async () => {
    const { kernel } = await build({ '_docs/a.md': '::: tip Hint\n## Inner\n:::\n\nFirst text.' })
    const page = kernel.pages().getPage('docs/a')
    expect([page.title, page.description]).toEqual(['A', 'First text.'])
    expect(await page.tableOfContents()).toEqual([{ depth: 2, id: 'inner', text: 'Inner' }])
  })

  test.each([
    ['::: tpi *Title*\nText\n:::', ['_pages/a.md:1 There is no container "tpi", so it stays as text.']],
    [
      '---\ntitle: A\n---\nOne\n\n::: tip Title\nText',
      ['_pages/a.md:6 The container "tip" is never closed, so it stays as text.'],
    ],
    ['Text\n\n:::', ['_pages/a.md:3 This ::: closes no container, so it stays as text.']],
    ['::: my.module', ['_pages/a.md:1 There is no container "my.module", so it stays as text.']],
    ['::: constructor\n:::', ['_pages/a.md:1 There is no container "constructor", so it stays as text.']],
    [
      '- ::: tip\n\n:::',
      [
        '_pages/a.md:1 The container "tip" is never closed, so it stays as text.',
        '_pages/a.md:3 This ::: closes no container, so it stays as text.',
      ],
    ],
  ])('that is unknown or unclosed warns, and keeps its text: %j', async (markdown, warnings) => {
    expect(await render(markdown)).toMatchObject({ html: await plain(markdown), warnings })
  })

  test('that is unknown does not take the end of the box around it', async () => {
    const { html } = await render('::: tip\n\n::: odd\n\n:::\n\nText\n:::')
    expect(html).toBe(box('tip', 'Tip', `<p>::: odd</p><p>:::</p>${TEXT}`))
  })

  test('that is nested too deep is an error that names the file', async () => {
    const { errors } = await build({ '_pages/a.md': `${'::: tip\n'.repeat(101)}${':::\n'.repeat(101)}` })
    expect(errors).toMatchObject([{ file: '_pages/a.md', message: expect.stringContaining('nested') }])
  })
})

describe('other text', () => {
  test.each([
    '## At 12:30, a:b on localhost:3000 :::\n\n12:30 a:b localhost:3000 ::: std::vector :badge',
    '```\n::: tip\n<<< ./a.ts\n<!-- @include: a.md -->\n:::\n```',
    '    ::: tip\n    :::',
    'Text\n    ::: tip',
    '`::: tip` \\::: tip `<Badge text="a" />` `:badge[a]`',
    '\\::: tip',
    '<!--\n::: tip\n:::\n-->',
    '<div>\n::: tip\n:::\n</div>',
    '<<< back\n\n<<<<<<< HEAD.x',
  ])('stays as it is: %j', async (markdown) => {
    expect(await render(markdown)).toMatchObject({ html: await plain(markdown), warnings: [] })
  })

  test('is never lost, whatever lines stand around it, and both parsers agree', async () => {
    const prefix = fc.constantFrom('', '', '', '', '  ', '    ', '- ', '> ')
    const line = fc.constantFrom(
      '::: tip W',
      ':::: details W',
      '::: odd W',
      '::: code-group W',
      '::: tab W',
      ':::',
      ':::',
      '::::',
      '```',
      '<div>W',
      'W',
      '',
      '## W',
    )
    const documents = fc.sample(fc.array(fc.tuple(prefix, line), { minLength: 3, maxLength: 14 }), {
      seed: 13,
      numRuns: 400,
    })
    const sources = documents.map(
      (lines) => `\n${lines.map((parts, index) => parts.join('').replace('W', `word${index}x`)).join('\n')}\n`,
    )
    const files = { ...BARE, ...Object.fromEntries(sources.map((source, index) => [`_pages/${index}.md`, source])) }
    const [native, remark] = await Promise.all(
      ['auto', 'remark'].map((parser) => build(files, { config: { markdown: { parser } } })),
    )
    expect([...native.errors, ...remark.errors]).toEqual([])
    for (const [index, source] of sources.entries()) {
      for (const { outputs } of [native, remark])
        expect(
          load(outputs[`${index}.html`])
            .text()
            .match(/word\d+x/g),
          source,
        ).toEqual(source.match(/word\d+x/g))
    }
    expect(Object.values(native.outputs).filter((html) => html.includes('class="callout')).length).toBeGreaterThan(20)
  })
})

describe('tabs', () => {
  const labels = ($) =>
    [...$('.hyde-tabs')].map((group) =>
      [...$(group).children('.hyde-tab')].map((tab) => $(tab).children().first().text()),
    )

  test('are labelled sections, with or without a group around them', async () => {
    const { $, warnings } = await render(
      '::: tabs\n::: tab *Mac*\nA\n:::\n::: tab\nB\n:::\n:::\n\n::: tab One\n:::\n::: tab Two\n:::',
    )
    expect([labels($), warnings]).toEqual([
      [
        ['Mac', 'Tab 2'],
        ['One', 'Two'],
      ],
      [],
    ])
    expect($('[hidden], button').length).toBe(0)
  })

  test('of a code group take their labels from the fences', async () => {
    const infos = [
      'sh [npm]',
      'sh title="pnpm 10" {1}',
      'js[a.js]',
      '[plain text]',
      'vue [pages/[id].vue]',
      'ts{1}',
      '',
    ]
    const { $ } = await render(
      `::: code-group\n${infos.map((info) => `\`\`\`${info}\nx\n\`\`\`\n`).join('')}<<< ./_a.py\n:::`,
      { '_pages/_a.py': 'x' },
    )
    expect(labels($)).toEqual([['npm', 'pnpm 10', 'a.js', 'plain text', 'pages/[id].vue', 'ts', 'Tab 7', '_a.py']])
    expect([...$('code')].map(({ attribs }) => attribs.class?.slice('language-'.length))).toEqual([
      'sh',
      'sh',
      'js',
      undefined,
      'vue',
      'ts{1}',
      undefined,
      'py',
    ])
  })

  test('warn if there is none, and keep the content', async () => {
    const { $, warnings } = await render('::: tabs\n== One\n:::')
    expect([$.text(), warnings]).toEqual(['== One', [expect.stringContaining('_pages/a.md:1 This "tabs" has no tab')]])
  })
})

test('steps, cards and badges', async () => {
  const markdown = [
    '## Setup <Badge type="tip" text="New & <b>" />',
    '::: steps\n1. One :badge[beta]{type=warning} and <Badge>old</Badge>\n:::',
    '::: cards\n::: card [B](b.md)\nText\n:::\n::: card Again {link="b.md" icon="🚀"}\n:::\n:::',
  ]
  const { $, warnings } = await render(markdown.join('\n\n'), { '_pages/b.md': '' })
  expect([$('h2').attr('id'), $('h2').text(), warnings]).toEqual(['setup', 'Setup New & <b>', []])
  expect([...$('.hyde-steps > ol .hyde-badge')].map((badge) => [badge.attribs.class, $(badge).text()])).toEqual([
    ['hyde-badge hyde-badge-warning', 'beta'],
    ['hyde-badge', 'old'],
  ])
  expect([...$('.hyde-cards > .hyde-card > .hyde-card-title')].map((title) => $(title).html())).toEqual([
    '<a href="b.html">B</a>',
    '🚀 <a href="b.html">Again</a>',
  ])
})

test('a badge at the end of a heading keeps its type', async () => {
  const { $ } = await render('## Sync :badge[Beta]{type=warning}')
  expect([$('h2').attr(), $('.hyde-badge-warning').text()]).toEqual([{ id: 'sync' }, 'Beta'])
})

describe('a view', () => {
  const FIGURE = {
    'resources/views/blocks/photo.edge': `<figure data-of="{{ page.title }}"><img src="{{ linkTo(args.src) }}" alt="{{ title }}">{{{ content }}}<a href="{{ Routes.get('index') }}"></a></figure>`,
  }

  test('adds a container, whose arguments are text and never code', async () => {
    const { $ } = await render(
      '::: photo {{ 1 + 1 }} "<b>" {src="{{ config.name }}"}\n::: tip\n*Text*\n:::\n:::',
      FIGURE,
    )
    expect($('img').attr()).toEqual({ src: '{{ config.name }}', alt: '{{ 1 + 1 }} "<b>"' })
    expect($('figure > .callout em').text()).toBe('Text')
  })

  test('has links that are right wherever the page is shown, and publishes its files', async () => {
    const { outputs, warnings } = await build(
      {
        ...FIGURE,
        '_posts/trip/index.md': '::: photo src="lake.png"\n[Map](map.png)\n:::',
        '_posts/trip/lake.png': 'lake',
        '_posts/trip/map.png': 'map',
        '_pages/all.edge': '{{{ await MarkdownPost.all().first().content() }}}',
      },
      { config: { url: 'https://example.org/x' }, strict: true },
    )
    const links = (html) => [...load(html)('figure :is(img, a)')].map(({ attribs }) => attribs.src ?? attribs.href)
    expect(links(outputs['posts/trip/index.html'])).toEqual(['lake.png', 'map.png', '../../index.html'])
    expect(links(outputs['all.html'])).toEqual(['posts/trip/lake.png', 'posts/trip/map.png', 'index.html'])
    expect(links(load(outputs['feed.xml'], { xml: true })('content\\:encoded').text())).toEqual(
      ['posts/trip/lake.png', 'posts/trip/map.png', 'index.html'].map((path) => `https://example.org/x/${path}`),
    )
    expect([outputs['posts/trip/lake.png'], outputs['all.html'].includes('data-of="Trip"'), warnings]).toEqual([
      'lake',
      true,
      [],
    ])
  })

  test("of an extension adds one too, and the site's own wins, also over a built-in one", async () => {
    class Pack extends HydeExtension {
      register = (kernel) => kernel.views.addNamespace('pack', 'pack')
    }
    const views = {
      'pack/blocks/one.edge': 'pack',
      'pack/blocks/two.edge': 'pack',
      'resources/views/blocks/two.edge': 'own',
      'resources/views/blocks/tip.edge': '[{{{ content }}}]',
    }
    const { outputs } = await build(
      { ...BARE, ...views, '_pages/a.md': '::: one :::\n::: tip\n::: two :::\n:::' },
      { extensions: [Pack] },
    )
    expect(outputs['a.html']).toBe('pack\n[own]')
  })

  test('is followed when it is added or edited, while the Markdown stays cached', async () => {
    const site = temporarySite({ ...BARE, '_pages/a.md': '::: mine\nText\n:::' })
    const page = async () => (await site.build({ extensions: [BlocksExtension] })).outputs['a.html']
    expect(await page()).toContain('::: mine')
    for (const tag of ['aside', 'section']) {
      site.write({ 'resources/views/blocks/mine.edge': `<${tag}>{{{ content }}}</${tag}>` })
      expect(await page()).toBe(`<${tag}>${TEXT}</${tag}>`)
    }
  })
})

describe('content from outside the project', () => {
  async function remote(body) {
    class Remote extends HydeExtension {
      discoverPages = (pages) => pages.addPage(InMemoryPage.make({ identifier: 'a', body, trusted: false }))
    }
    const files = {
      ...BARE,
      'secret.md': 'SECRET',
      'resources/views/blocks/mine.edge': 'SECRET',
      'resources/views/blocks/tip.edge': 'SECRET',
    }
    const { outputs, errors, warnings } = await build(files, { extensions: [Remote] })
    expect([...errors, ...warnings]).toEqual([])
    return contentOf(outputs['a.html'])
  }

  test('includes nothing and calls no view', async () => {
    const forged = `<!--hyde-view ${btoa('{"view":"blocks/mine","data":{}}')}-->x<!--/hyde-view-->`
    const html = await remote(
      `<!-- @include: secret.md -->\n\n<<< ./secret.md\n\na <!-- @include: secret.md -->\n\n::: mine\n:::\n\n${forged}\n\n::: tip\n:::`,
    )
    expect(html).not.toContain('SECRET')
    expect(html).toContain(box('tip', 'Tip'))
  })

  test('has the built-in containers, and no way past the sanitiser', async () => {
    const markdown = '::: tab A\n::: details :badge[B] {open}\nText\n:::\n:::'
    expect(await remote(markdown)).toBe((await render(markdown)).html)
    const html = await remote(
      '::: card <img src=x onerror=alert(1)> {link="javascript:alert(1)" #hydeMain .skip-link}\n[a](b){hydeVouched=2 onclick=alert(1)} <i hydeVouched="1" onclick="alert(1)">\n:::',
    )
    expect(html).toContain('<div class="hyde-card">')
    expect(html).not.toMatch(/alert|hydeMain|skip-link/)
  })
})

describe('installed', () => {
  test('it loads styles and scripts only on the pages that need them, in any layout', async () => {
    const assets = ({ outputs }) => Object.keys(outputs).filter((path) => /^media\/(blocks|tabs)/.test(path))
    expect(assets(await build({ '_pages/a.md': '::: tip\n:::' }))).toEqual([])
    const site = await build({
      '_posts/a.md': '::: tab A\n:::',
      '_pages/deep/all.edge':
        '<html><head><title>&lt;/head></title></head><body>{{{ await MarkdownPost.get("a").content() }}}</body></html>',
      '_media/tabs/tabs.css': 'own',
    })
    expect([assets(site), site.outputs['media/tabs/tabs.css']]).toEqual([
      ['media/tabs/tabs.css', 'media/tabs/tabs.js'],
      'own',
    ])
    const loaded = (path) =>
      [...load(site.outputs[path])('head :is([href*=tabs], [src*=tabs])')].map(
        ({ attribs }) => (attribs.href ?? attribs.src).split('?')[0],
      )
    for (const path of ['posts/a.html', 'deep/all.html'])
      expect(loaded(path)).toEqual(['../media/tabs/tabs.css', '../media/tabs/tabs.js'])
    expect(loaded('index.html')).toEqual([])
  })

  test('it keeps the native parser and the cache, with its warnings and assets', async () => {
    const site = temporarySite({ '_pages/a.md': '::: tab A\n:::\n::: odd' })
    linkPackages(site, ['blocks'])
    const first = await hyde(site.root, ['build'])
    const { stdout, stderr } = await hyde(site.root, ['build', '--profile'])
    expect(stdout).toMatch(/0 written, \d+ unchanged, 0 removed.*Markdown: 0 rendered with the native parser/s)
    expect([stderr, stderr.includes('_pages/a.md:3: There is no container')]).toEqual([first.stderr, true])
    const kernel = await createKernel({ root: site.root })
    await kernel.boot()
    expect((await kernel.linkedFiles()).map(({ outputPath }) => outputPath)).toEqual([
      'media/tabs/tabs.css',
      'media/tabs/tabs.js',
    ])
  })
})
