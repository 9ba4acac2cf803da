import { HydeExtension, InMemoryPage } from '@hyde/core'
import { load } from 'cheerio'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { attributes, boot, mustBuild, texts, withMatter } from './support/sites.ts'

describe.each(['auto', 'remark'])('with the parser %s', (parser) => {
  async function render(text, { trusted, ...markdown } = {}) {
    const kernel = await boot({}, { markdown: { parser, ...markdown } })
    expect(kernel.markdown.parser).toBe(parser === 'auto' ? 'native' : 'remark')
    return kernel.markdown.render(text, { trusted })
  }
  const open = async (text, options) => load(await render(text, options))

  describe('GFM', () => {
    test('tables, task lists, strikethrough, autolinks and footnotes work', async () => {
      const $ = await open(
        '| a | b |\n| :- | -: |\n| 1 \\| 2 | ~~3~~ |\n\n- [x] done\n- [ ] open\n\nwww.example.org, a@example.org[^n]\n\n[^n]: Note.',
      )
      expect(texts($, 'td')).toEqual(['1 | 2', '3'])
      expect(attributes($, 'th', 'align')).toEqual(['left', 'right'])
      expect(texts($, 'del')).toEqual(['3'])
      expect(attributes($, 'li input[type=checkbox][disabled]', 'checked')).toEqual(['', undefined])
      expect(attributes($, 'body > p > a', 'href')).toEqual(['http://www.example.org', 'mailto:a@example.org'])
      expect($($('sup a').attr('href')).text()).toContain('Note.')
    })

    test('punctuation, dollars and colons stay as typed', async () => {
      const text = `"Quotes" -- it's... $5 and $6, 10:30 :smile: a^b^ [[wiki]]`
      expect(await render(text)).toBe(`<p>${text}</p>`)
    })
  })

  describe('raw HTML', () => {
    const filtered = ['script', 'iframe', 'style', 'title', 'textarea', 'xmp', 'noembed', 'noframes', 'plaintext']

    test('it passes through', async () => {
      const html = '<details class="a" onclick="go()"><summary>S</summary><!-- c --><my-script x></my-script></details>'
      expect(await render(`${html}\n\nA <kbd>key</kbd> <scripted>`)).toBe(`${html}\n<p>A <kbd>key</kbd> <scripted></p>`)
    })

    test("GFM's tags are shown as text, in any spelling and place", async () => {
      const spellings = (tag) => [`<${tag}>x</${tag}>`, `A <${tag.toUpperCase()} a="b">`, `<div><${tag}/></div>`]
      for (const text of filtered.flatMap((tag) => [...spellings(tag), `> - <${tag}\n>   a>`])) {
        const $ = await open(text)
        expect($(filtered.join()), text).toHaveLength(0)
        expect($('body').text(), text).toMatch(/<\w/)
      }
    })

    test('allowHtml lets them through, and leaves the text of a script alone', async () => {
      const html = `<script>a.innerHTML = '<a href="/x.md">'</script>\n<iframe src="https://example.org"></iframe>`
      expect(await render(html, { allowHtml: true })).toBe(html)
    })
  })

  describe('callouts', () => {
    const quotes = ($) =>
      [...$('blockquote')].map((quote) => [
        /callout-(\w+)/.exec(quote.attribs.class)?.[1],
        $(quote).text().trim().replace(/\s+/g, ' '),
      ])

    test.each(['info', 'warning', 'danger', 'success'])('>%s marks a quote', async (kind) => {
      const $ = await open(`Ünï 🚀 before.\n\n>${kind} **Bold** and\n> more\n\n- item\n\n  >${kind} Nested`)
      expect(quotes($)).toEqual([
        [kind, 'Bold and more'],
        [kind, 'Nested'],
      ])
      expect(texts($, 'blockquote strong')).toEqual(['Bold'])
    })

    test.each(['Note', 'Tip', 'Important', 'Warning', 'Caution'])('[!%s] marks a quote and titles it', async (word) => {
      for (const rest of ['\n> Text', '  \n> Text', '\n>\n> Text', '\n> - Text', '\n> *Text*']) {
        const $ = await open(`> [!${word.toUpperCase()}]${rest}`)
        expect(quotes($)).toEqual([[word.toLowerCase(), `${word} Text`]])
        expect($('br, p:empty')).toHaveLength(0)
      }
    })

    test('each marked line starts a callout, also right below a plain quote', async () => {
      expect(quotes(await open('>info One\n>warning *Two*\n>danger Three'))).toEqual([
        ['info', 'One'],
        ['warning', 'Two'],
        ['danger', 'Three'],
      ])
      expect(quotes(await open('> Plain\n>info One\n>\n>success Two'))).toEqual([
        [undefined, 'Plain'],
        ['info', 'One'],
        ['success', 'Two'],
      ])
    })

    test('a line that only starts with such a word stays in its callout', async () => {
      expect(quotes(await open('>info Ask for\n> info at the desk'))).toEqual([['info', 'Ask for info at the desk']])
    })

    test.each(['>information is power', '> warning signs', '>info-box', '> [!OTHER]', '> A [!NOTE]', '> `[!NOTE]`'])(
      '%j is a plain quote',
      async (text) => {
        expect(quotes(await open(text))).toEqual([[undefined, text.replace(/^> ?|`/g, '')]])
      },
    )

    test('in code, the marks are code', async () => {
      expect(await render('```\n>info a\n> [!NOTE]\n```')).toBe('<pre><code>>info a\n> [!NOTE]\n</code></pre>')
    })
  })

  describe('code labels', () => {
    test.each([
      ['// filepath: src/a.ts', 'src/a.ts'],
      ['// Filepath: a b.php \n', 'a b.php'],
      ['// filepath a.js', 'a.js'],
      ['# Filepath x', 'x'],
      ['# filepath: <b>&.yml', '<b>&.yml'],
      ['/* filepath: a.css */', 'a.css'],
      ['<!-- filepath: a.html -->', 'a.html'],
    ])('a first line %j becomes the label', async (line, label) => {
      const $ = await open(`\`\`\`js\n${line}\n  code()\n\`\`\``)
      expect($('figure > figcaption').text()).toBe(label)
      expect($('figure > pre > code.language-js').text()).toBe('  code()\n')
    })

    test.each(['code()\n// filepath: a', '// filepaths are long', '// filepath:', 'filepath: a', '# filepath = "a"'])(
      '%j stays in the code',
      async (code) => {
        const $ = await open(`\`\`\`\n${code}\n\`\`\``)
        expect([$('figcaption').length, $('code').text()]).toEqual([0, `${code}\n`])
      },
    )
  })

  describe('attributes', () => {
    test.each([
      ['## T {#id .a .b key=value}', 'h2', { id: 'id', class: 'a b', key: 'value' }],
      ['T {: data-x="a b"}\n---', 'h2', { id: 't', 'data-x': 'a b' }],
      ['## *T*{ .a }', 'h2', { id: 't', class: 'a' }],
      ['## T {#größe}', 'h2', { id: 'größe' }],
      ['[T](#x){:rel="nofollow"}', 'a', { href: '#x', rel: 'nofollow' }],
      ["[T](#x){target=_blank rel='a b' .c}", 'a', { href: '#x', target: '_blank', rel: 'a b', class: 'c' }],
      ['[T](#x){: target="_blank" data-to="_top"}', 'a', { href: '#x', target: '_blank', 'data-to': '_top' }],
      ['[T](#x){data-from="https://example.org/a"}', 'a', { href: '#x', 'data-from': 'https://example.org/a' }],
      ['[T][r]{#id}\n\n[r]: #x', 'a', { href: '#x', id: 'id' }],
      ['## [T](#x){.a}', 'a', { href: '#x', class: 'a' }],
      ['## [T](#x) {.a}', 'h2', { id: 't', class: 'a' }],
      ['T![a](x.png){width=50% .w-1/2}', 'img', { src: 'x.png', alt: 'a', width: '50%', class: 'w-1/2' }],
      ['[T![a](x.png){.in}](#x){.out}', '.out > img', { src: 'x.png', alt: 'a', class: 'in' }],
      ['[T](#x){title="< &amp; \'"}', 'a', { href: '#x', title: "< & '" }],
    ])('%j sets them on %s', async (text, selector, expected) => {
      const $ = await open(text)
      expect([{ ...$(selector).attr() }, $('body').text()]).toEqual([expected, 'T'])
    })

    test.each([
      ['## Route {id}', 'Route {id}'],
      ['## Empty {}', 'Empty {}'],
      ['## Set {{#each}}', 'Set {{#each}}'],
      ['## Use `{#id}`', 'Use {#id}'],
      ['## Escaped \\{#id}', 'Escaped {#id}'],
      ['[T](#x)\\{.a}', 'T{.a}'],
      ['[T](#x){{version}}', 'T{{version}}'],
      ['Text {.a} on', 'Text {.a} on'],
    ])('the braces of %j are text', async (text, shown) => {
      expect((await open(text))('body').text()).toBe(shown)
    })

    test.each([
      ['> T\n{ .info }', 'blockquote.info, blockquote > p.info'],
      ['T\n{: .lead}', 'p.lead'],
    ])('on a line of their own, as in %j, they go to the block above', async (text, selector) => {
      expect(texts(await open(text), selector)).toEqual(['T'])
    })
  })

  describe('heading ids', () => {
    const idsOf = async (text) => attributes(await open(text), 'h1, h2, h3', 'id')

    test("they are GitHub's", async () => {
      const ids = {
        'Hello, World!': 'hello-world',
        'Q & A': 'q--a',
        'The `snake_case` *API* v1.2': 'the-snake_case-api-v12',
        '[Link](https://example.org) <b>bold</b>': 'link-bold',
        'Größe 中文': 'größe-中文',
        '🚀 Launch': '-launch',
        constructor: 'constructor',
      }
      expect(await idsOf(Object.keys(ids).reduce((all, text) => `${all}## ${text}\n`, ''))).toEqual(Object.values(ids))
      expect(await idsOf('# A\n## A\n### a\n## A 1')).toEqual(['a', 'a-1', 'a-2', 'a-1-1'])
    })

    test('an id that the author chose is kept, and others give way', async () => {
      expect(await idsOf('## Setup\n## Other {#setup}')).toEqual(['setup-1', 'setup'])
      expect(await idsOf('## Setup\n\n<a id="setup"></a>')).toEqual(['setup-1'])
    })

    test('they are never empty, and never repeat any id of the document', async () => {
      const kernel = await boot({}, { markdown: { parser } })
      const words = ['🚀', '', '!', 'a', 'A', 'a 1', 'a-1', 'section', 'x {#a}', 'Footnote label', 'user-content-fn-1']
      await fc.assert(
        fc.asyncProperty(fc.array(fc.constantFrom(...words), { maxLength: 8 }), async (headings) => {
          const text = `${headings.map((heading) => `## ${heading}\n`).join('')}\nA[^1]\n\n[^1]: B`
          const $ = load(await kernel.markdown.render(text))
          const ids = attributes($, '[id], h2', 'id')
          expect(ids.filter(Boolean)).toEqual([...new Set(ids)])
        }),
        { seed: 7, numRuns: 100 },
      )
    })
  })

  describe('untrusted text', () => {
    test.each([
      '<script>alert(1)</script>',
      '<img src=x onerror=alert(1)>',
      '<svg onload=alert(1)><a xlink:href="javascript:alert(1)">x</a></svg>',
      '<iframe srcdoc="<script>alert(1)</script>"></iframe><object data="x"></object><embed src="x">',
      '<style>* { display: none }</style><p style="position: fixed">x</p><link rel="stylesheet" href="x">',
      '<form action="https://example.com"><button formaction="javascript:alert(1)">x</button></form>',
      '<base href="https://example.com"><meta http-equiv="refresh" content="0;url=https://example.com">',
      '[a](javascript:alert(1)) [b](JaVaScRiPt:alert(1)) <javascript:alert(1)> [c](vbscript:x)',
      '[a][r] ![b](data:text/html,x)\n\n[r]: data:text/html,x',
      '<a href="java&#9;script:alert(1)">a</a> <a href=" javascript:alert(1)">b</a>',
      '[a](./javascript:alert(1)) [b](/javascript:alert(1)) [c](javascript%3Aalert(1)) [d](x/../javascript:alert(1))',
      '[a](#x){onclick="alert(1)" href="javascript:alert(1)" style="color: red"}',
      '## T {onmouseover=alert(1) #hydeMain}',
    ])('nothing of %j can run or restyle the page', async (text) => {
      const $ = await open(text, { trusted: false, allowHtml: true })
      expect($('script, style, svg, iframe, object, embed, link, form, button, base, meta, #hydeMain')).toHaveLength(0)
      for (const [name, value] of [...$('*')].flatMap(({ attribs }) => Object.entries(attribs))) {
        expect(name).not.toMatch(/^on|^style$/)
        if (/href|src/.test(name)) expect(new URL(value, 'https://example.org').protocol).toBe('https:')
      }
    })

    test('harmless Markdown gives the same HTML as trusted text does', async () => {
      const text = [
        '## Größe\n\n[a](https://example.org "t") [b](mailto:a@example.org) [c](#größe) ![d](a.png) <kbd>e</kbd>[^1]',
        '>info Mind\n\n> [!TIP]\n> This\n\n```ts\n// filepath: a.ts\nb\n```\n\n- [x] done\n\n3. ~~gone~~',
        '| a |\n| -: |\n| b |\n\n[^1]: Note.',
      ].join('\n\n')
      const shape = async (trusted) => (await open(text, { trusted }))('body').html().replace(/\n+/g, '')
      expect(await shape(false)).toBe(await shape(true))
    })

    test('the links of a footnote lead to it and back, whatever its label', async () => {
      const $ = await open('A[^Note] b[^ü]\n\n[^Note]: One.\n[^ü]: Two.', { trusted: false })
      const ids = attributes($, '[id]', 'id')
      const targets = attributes($, 'a', 'href').map((href) => href.slice(1))
      expect(targets).toHaveLength(4)
      expect(targets.filter((id) => !ids.includes(id) && !ids.includes(decodeURIComponent(id)))).toEqual([])
    })
  })
})

describe('on a page', () => {
  test('template syntax is just text, in the body and in the front matter', async () => {
    const text = "{{version}} {{{ config.name }}} @{{ a }} {{-- b --}}\n@include('nothing')\n@end $& $1"
    const source = withMatter('title: "{{ config.name }}"', text)
    const site = await mustBuild({ '_pages/a.md': source, '_posts/a.md': source, '_docs/a.md': source })
    for (const path of ['a.html', 'posts/a.html', 'docs/a.html']) {
      expect(texts(site.open(path), 'h1, .prose > p')).toEqual(['{{ config.name }}', text])
    }
  })

  test("headings give way to the layout's ids, and the contents list and permalinks follow", async () => {
    const site = await mustBuild({
      'resources/views/vendor/hyde/layouts/footer.edge': `<footer id="footer"><i id=search></i><i id='größe'></i></footer>`,
      '_docs/a.md': '# A\n## Footer\n## Search\n### Größe\n## 🚀\n## Footer\n#### X {#hydeMain}\n## `<b>` & *c*',
    })
    const $ = site.open('docs/a.html')
    const all = attributes($, '[id]', 'id')
    expect(all).toEqual([...new Set(all)])
    const ids = attributes($, '.prose :is(h2, h3, h4)', 'id')
    expect(ids).toHaveLength(7)
    for (const links of ['nav.contents a', 'details.contents a', 'a.permalink']) {
      expect(attributes($, links, 'href').map((href) => decodeURIComponent(href.slice(1)))).toEqual(ids)
    }
    expect(texts($, 'nav.contents a')).toEqual(['Footer', 'Search', 'Größe', '🚀', 'Footer', 'X', '<b> & c'])
  })

  test('the config chooses the levels of the contents list, or turns it off', async () => {
    const files = { '_docs/a.md': '# 1\n## 2\n### 3\n#### 4\n##### 5\n```\n## code\n```' }
    const listed = async (tableOfContents) =>
      texts((await mustBuild(files, { config: { docs: { tableOfContents } } })).open('docs/a.html'), 'nav.contents a')
    expect(await listed(true)).toEqual(['2', '3', '4'])
    expect(await listed({ minHeadingLevel: 3, maxHeadingLevel: 5 })).toEqual(['3', '4', '5'])
    expect(await listed(false)).toEqual([])
  })

  test('a page made with trusted: false is sanitised, and its neighbour is not', async () => {
    class Remote extends HydeExtension {
      discoverPages(pages) {
        const body = '<b onclick="go()">a</b>'
        pages.addPage(InMemoryPage.make({ identifier: 'remote', body, trusted: false }))
        pages.addPage(InMemoryPage.make({ identifier: 'own', body }))
      }
    }
    const site = await mustBuild({}, { extensions: [Remote] })
    expect(site.open('remote.html')('.prose p').html()).toBe('<b>a</b>')
    expect(site.open('own.html')('.prose p').html()).toBe('<b onclick="go()">a</b>')
  })
})
