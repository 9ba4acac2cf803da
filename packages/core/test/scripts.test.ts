import { load } from 'cheerio'
import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import remarkCjkFriendly from 'remark-cjk-friendly'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { attributes, boot, mustBuild, withMatter } from './support/sites.ts'

describe.each(['auto', 'remark'])('with the %s parser', async (parser) => {
  const { kernel } = await mustBuild({}, { config: { markdown: { parser } } })
  const inline = async (text) => (await kernel.markdown.render(text)).replace(/^<p>|<\/p>$/g, '')

  test.each([
    ['**重要。**次の文', '<strong>重要。</strong>次の文'],
    ['これは**「重要」**です', 'これは<strong>「重要」</strong>です'],
    ['**注意：**Node 20', '<strong>注意：</strong>Node 20'],
    ['**강조(test)**는', '<strong>강조(test)</strong>는'],
    ['使用**`a*b`**来', '使用<strong><code>a*b</code></strong>来'],
    ['見て**[これ](#a)**ね', '見て<strong><a href="#a">これ</a></strong>ね'],
    ['𠮷*「野」*家と~~古い。~~新しい', '𠮷<em>「野」</em>家と<del>古い。</del>新しい'],
    ['**一。**二**、三**', '<strong>一。</strong>二<strong>、三</strong>'],
    ['`**重要。**次` \\*重要。\\*次', '<code>**重要。**次</code> *重要。*次'],
    ['価格（*税込）と送料（*別）', '価格（*税込）と送料（*別）'],
    ['文書*.mdと画像*.png', '文書*.mdと画像*.png'],
    ['**Important.**next', '**Important.**next'],
    ['\u2E06 \u2E07\\* <\u2E08 は', '\u2E06 \u2E07* &lt;\u2E08 は'],
  ])('emphasis: %s', async (text, html) => expect(await inline(text)).toBe(html))

  test.each([
    ['1~2個と3~4個', '1~2個と3~4個'],
    ['月~金と土~日、１~２と３~４', '月~金と土~日、１~２と３~４'],
    ['5kg~10kg or 20kg~30kg', '5kg~10kg or 20kg~30kg'],
    ['1~2개와 **3~4개**', '1~2개와 <strong>3~4개</strong>'],
    ['~a 1~2 b~', '<del>a 1~2 b</del>'],
    ['~古い~ と ~~1~2個~~と1~~2~~3', '<del>古い</del> と <del>1~2個</del>と1<del>2</del>3'],
  ])('tildes: %s', async (text, html) => expect(await inline(text)).toBe(html))

  test.each([
    ['https://a.org/b、そして次', ['https://a.org/b']],
    [
      '詳細は https://a.org/b。次に https://c.org、https://d.org、https://e.org！',
      ['https://a.org/b', 'https://c.org', 'https://d.org', 'https://e.org'],
    ],
    ['（https://a.org/b）を見る', ['https://a.org/b']],
    ['(https://a.org/b)を見る', ['https://a.org/b']],
    ['https://a.orgを見る', ['https://a.org']],
    ['http://localhost:8080/にアクセス', ['http://localhost:8080/']],
    ['https://a.org/docsを見る', ['https://a.org/docs']],
    ['https://a.org/wiki/はてな', ['https://a.org/wiki/はてな']],
    ['https://a.org/~山田', ['https://a.org/~山田']],
    ['http://localhost:3000을 여세요', ['http://localhost:3000']],
    ['www.a.org，然后', ['http://www.a.org']],
    ['https://a.org/b، ثم', ['https://a.org/b']],
    ['https://ja.wikipedia.org/wiki/ジョン・レノン。', ['https://ja.wikipedia.org/wiki/ジョン・レノン']],
    ['https://a.org/C言語?q=日本語', ['https://a.org/C言語?q=日本語']],
    ['https://www.ab日本.jp/', ['https://www.ab日本.jp/']],
  ])('a bare link ends with its address, and all the text stays: %s', async (text, links) => {
    const $ = load(await inline(text))
    expect(attributes($, 'a', 'href').map(decodeURI)).toEqual(links)
    expect($.text()).toBe(text)
  })

  test('Markdown after a bare link is read, and a link in brackets is whole', async () => {
    const link = '<a href="https://a.org">https://a.org</a>'
    expect(await inline('https://a.org、**a b**。')).toBe(`${link}、<strong>a b</strong>。`)
    expect(await inline('**https://a.org**を')).toBe(`<strong>${link}</strong>を`)
    expect(
      attributes(load(await inline('<https://a.org/、> [b](https://a.org/、)')), 'a', 'href').map(decodeURI),
    ).toEqual(['https://a.org/、', 'https://a.org/、'])
  })

  test('emphasis is what the CJK-friendly amendment to CommonMark gives', async () => {
    const reference = unified().use(remarkParse).use(remarkCjkFriendly).use(remarkRehype).use(rehypeStringify)
    const word = fc.constantFrom('重要', 'かな', '한글', '𠮷', 'word', '。', '、', '「文」', '(a)', '！', '`c`', ' ')
    const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''))
    const part = fc.tuple(words, fc.constantFrom('*', '**', '***'), words).map(([a, sign, b]) => a + sign + b + sign)
    const same = async (parts) => {
      const text = `文${parts.join('')}文`
      expect(await kernel.markdown.render(text)).toBe(String(await reference.process(text)))
    }
    await fc.assert(fc.asyncProperty(fc.array(part, { maxLength: 3 }), same), { seed: 5, numRuns: 300 })
  })

  test('plugins see true positions, and the features that read the source still work', async () => {
    const text =
      '# **題。**名 {#t}\n\n**一。**二 1~2と3~4 https://a.org、[リンク](#t){.b}\n\n>info **三。**四\n>warning `五`'
    const slices = []
    const collect = () => (tree) =>
      visit(tree, ['strong', 'link', 'inlineCode'], ({ position: { start, end } }) => {
        slices.push(text.slice(start.offset, end.offset))
        expect(text.split('\n')[start.line - 1].slice(start.column - 1, end.column - 1)).toBe(slices.at(-1))
      })
    const { markdown } = await boot({}, { footer: false, markdown: { parser, remarkPlugins: [collect] } })
    const $ = load(await markdown.render(text))
    expect(slices).toEqual(['**題。**', '**一。**', 'https://a.org', '[リンク](#t)', '**三。**', '`五`'])
    expect($('h1#t > strong, a.b, .callout-info strong, .callout-warning code')).toHaveLength(4)
  })
})

test('both parsers agree on mixed text, and lose or add no character but signs of syntax', async () => {
  const kernels = [await boot(), await boot({}, { markdown: { parser: 'remark' } })]
  const pieces = ['日本', '語', '1', '2', 'a', ' ', '、', '。', '「', '」', '~', '**', ' https://a.org/b', '`語。**語`']
  const agree = async (parts) => {
    const text = `文${parts.join('')}。`
    const [native, remark] = await Promise.all(kernels.map(({ markdown }) => markdown.render(text)))
    expect(native).toBe(remark)
    expect(load(native).text().replace(/[*~`]/g, '')).toBe(text.replace(/[*~`]/g, ''))
  }
  await fc.assert(fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), agree), {
    seed: 8,
    numRuns: 300,
  })
})

test("a plugin's own syntax gets its text as typed", async () => {
  const { markdown } = await boot({}, { markdown: { remarkPlugins: [remarkMath] } })
  expect(load(await markdown.render('$(値)*数$'))('.math-inline').text()).toBe('(値)*数')
})

describe('language and direction', () => {
  test.each([
    [
      'rtl',
      [
        'ar',
        'ar-EG',
        'he',
        'fa',
        'ur',
        'ckb',
        'dv',
        'yi',
        'ps',
        'sd',
        'ug',
        'az-Arab',
        'pa-PK',
        'ku-Arab',
        'nqo',
        'syr',
      ],
    ],
    ['ltr', ['en', 'az', 'ar-Latn', 'sd-Deva', 'ug-Cyrl', 'arn', 'qaa']],
  ])('%s goes by the script', async (direction, languages) => {
    const directions = []
    for (const language of languages) {
      const { views } = await boot({}, { language })
      directions.push([language, await views.renderSource({ source: '{{ Theme.direction }}', file: 'a.edge' })])
    }
    expect(directions).toEqual(languages.map((language) => [language, direction]))
  })

  test("lang in front matter marks the page and its text in listings, and the menus keep the site's", async () => {
    const files = { '_posts/a.md': withMatter('lang: az_Arab\ntitle: سلام'), '_posts/b.md': 'Text' }
    const site = await mustBuild(files, { config: { url: 'https://example.org' } })
    const marks = (path, selector) => {
      const holder = site.open(path)(selector).closest('[lang]')
      return `${holder.attr('lang')} ${holder.attr('dir')}`
    }
    expect(['html', 'h1', '.prose'].map((part) => marks('posts/a.html', part))).toEqual(Array(3).fill('az-Arab rtl'))
    expect(['footer', '.post-meta'].map((part) => marks('posts/a.html', part))).toEqual(['en ltr', 'en ltr'])
    expect(['a', 'b'].map((name) => marks('posts.html', `a[href="posts/${name}.html"]`))).toEqual([
      'az-Arab rtl',
      'en ltr',
    ])
    expect(site.outputs['feed.xml'].match(/<dc:language>.*?</g)).toEqual(['<dc:language>az-Arab<'])
  })

  test.each(['python', 'js', '[en, de]', 'true', `'en" onload="a'`])('"lang: %s" is left to views', async (value) => {
    const site = await mustBuild({ '_pages/a.md': withMatter(`lang: ${value}`) })
    expect(attributes(site.open('a.html'), '[lang]', 'lang')).toEqual(['en'])
  })
})
