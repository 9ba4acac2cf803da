import { MarkdownDocument, parseYaml } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import { describe, expect, test } from 'vitest'
import { attributes, boot, mustBuild, texts, withMatter } from './support/sites.ts'

async function postOf(source, config = {}) {
  return (await boot({ '_posts/a.md': source }, config)).routes().getRoute('posts/a').page
}

const postWith = (yaml, config) => postOf(withMatter(yaml), config)

describe('the block', () => {
  test.each([
    ['no block', 'Text.', 'Text.'],
    ['an empty block', '---\n---\nText.', 'Text.'],
    ['a blank block', '---\n\n  \n---\nText.', 'Text.'],
    ['a block of comments', '---\n# title: Not\n  # this\n---\nText.', 'Text.'],
    ['a block that ends the file', '---\n---', ''],
    ['no bytes', '', ''],
  ])('a file with %s builds', async (_, source, body) => {
    const paths = ['_pages/a.md', '_posts/a.md', '_docs/a.md', '_pages/view.edge']
    const site = await mustBuild(Object.fromEntries(paths.map((path) => [path, source])))
    for (const key of ['a', 'posts/a', 'docs/a']) {
      expect(site.page(key).matter.toJSON()).toEqual({})
      expect(texts(site.open(`${key}.html`), 'h1, .prose > p').join('')).toBe(`A${body}`)
    }
    expect(site.outputs['view.html']).toBe(body)
  })

  test('it ends at the next line of three dashes, and later ones are Markdown', async () => {
    const post = await postOf('---\ntitle: a --- b\nnote: |\n  ---\n  x\n---\nOne\n\n---\nkey: value\n---\n')
    expect(post.matter.toJSON()).toEqual({ title: 'a --- b', note: '---\nx\n' })
    expect(await post.content()).toBe('<p>One</p>\n<hr>\n<h2 id="key-value">key: value</h2>')
  })

  test('a second block right after it is Markdown too', async () => {
    const post = await postOf('---\ntitle: One\n---\n---\ntitle: Two\n---\n')
    expect(post.title).toBe('One')
    expect(await post.content()).toContain('title: Two')
  })

  test.each([
    ['is never closed', '---\ntitle: a\n\nText.', 1],
    ['holds a colon in a plain value', '---\ndraft: false\ntitle: Hyde: a review\n---\n', 3],
    ['repeats a key', '---\ntitle: a\ntitle: b\n---\n', 3],
    ['is indented with a tab', '---\nnavigation:\n\tlabel: a\n---\n', 3],
    ['is a list', '---\n- a\n---\n', 2],
    ['is broken after blank lines', '\n\n---\na: 1\nb: @c\n---\n', 5],
  ])('a block that %s is an error with its file and line', async (_, source, line) => {
    const { errors } = await buildSite({ '_pages/a.md': source })
    expect(errors).toHaveLength(1)
    expect(errors[0]).toMatchObject({ file: '_pages/a.md', line, hint: expect.any(String) })
  })

  test.each([
    ['title: "One\ntwo"', { title: 'One two' }],
    ["title: 'It''s one\ntwo\nthree'", { title: "It's one two three" }],
    ['title: "One   \ntwo: \\"x\\""\ncategory: c', { title: 'One two: "x"', category: 'c' }],
    ['title: "One\n# two" # comment', { title: 'One # two' }],
    ['title: "One\n- two"', { title: 'One - two' }],
    ['title: "One\ntwo"\ndescription: "Three\nfour"', { title: 'One two', description: 'Three four' }],
    ['navigation:\n    label: "One\ntwo"\n    priority: 1', { navigation: { label: 'One two', priority: 1 } }],
    ['tags:\n  - "One\ntwo"\n  - three', { tags: ['One two', 'three'] }],
    ['title: "One\ntwo"\nnote: |\n  say: "a\n  b"', { title: 'One two', note: 'say: "a\nb"\n' }],
  ])('a quoted string may go on without indentation: %j', async (yaml, matter) => {
    expect((await postWith(yaml)).matter.toJSON()).toEqual(matter)
  })
})

describe('keys', () => {
  test.each([
    'navigation.priority: 5\nnavigation.label: L',
    'navigation:\n  priority: 5\n  label: L',
    'navigation.priority: 5\nnavigation:\n  label: L',
    'navigation:\n  label: L\nnavigation.priority: 5',
    'navigation.priority: 5\nnavigation.label: L\nnavigation:',
  ])('dotted and nested keys mean the same, and merge: %j', async (yaml) => {
    const post = await postWith(yaml)
    expect(post.matter.toJSON()).toEqual({ navigation: { priority: 5, label: 'L' } })
    expect(post.navigation).toMatchObject({ priority: 5, label: 'L' })
  })

  test('data keeps its dotted keys', () => {
    expect(parseYaml('example.org: 1')).toEqual({ 'example.org': 1 })
    expect(MarkdownDocument.parse(withMatter('example.org: 1')).matter.toJSON()).toEqual({ 'example.org': 1 })
  })

  test('text that looks like something else stays as typed', async () => {
    for (const typed of ['1.10', '007', '1e3', '0x1F', '.inf', '12345678901234567890', 'True', 'no', '2024-03-01']) {
      const keys = ['title', 'description', 'category', 'tags', 'author', 'navigation.label', 'navigation.group']
      const { title, description, category, tags, author, navigation } = await postWith(
        keys.map((key) => `${key}: ${typed}`).join('\n'),
      )
      expect([title, description, category, ...tags, author.name, navigation.label, navigation.group]).toEqual(
        keys.map(() => typed),
      )
    }
  })

  test.each([
    ['navigation.priority: "5"', { navigation: { priority: 5 } }],
    ['navigation.priority: 0', { navigation: { priority: 0 } }],
    ['navigation.priority: "-1.5"', { navigation: { priority: -1.5 } }],
    ['navigation.hidden: "true"', { navigation: { hidden: true } }],
    ['draft: "false"', { isDraft: false }],
    ['draft: no', { isDraft: false }],
    ['tags: css', { tags: ['css'] }],
    ['tags: static sites', { tags: ['static sites'] }],
    ['tags: css, html', { tags: ['css', 'html'] }],
    ['tags: [1.10, "a, b", 2024]', { tags: ['1.10', 'a, b', '2024'] }],
    ['tags:\n  - css\n  -\n  - css', { tags: ['css'] }],
  ])('%j is taken as it is meant', async (yaml, expected) => {
    expect(await postWith(yaml)).toMatchObject(expected)
  })

  test.each(['', ' ""', ' ~', ' null', ' " "'])('a known key with the value %j is absent', async (value) => {
    const keys =
      'title description excerpt category tags date draft author image canonicalUrl layout navigation sitemap'
    const source = withMatter(keys.replace(/(\w+) ?/g, `$1:${value}\n`))
    const config = { url: 'https://example.org' }
    const [empty, without] = await Promise.all(
      [source, 'Text.\n'].map((text) => mustBuild({ '_posts/a.md': text }, { config })),
    )
    expect(empty.outputs).toEqual(without.outputs)
  })

  test('unknown keys reach views with their types', async () => {
    const { outputs } = await mustBuild({
      '_pages/a.md': withMatter('layout: card\nrating: 4.50\nguest_post: true\nhero.colour: red\nlinks: [{ a: 1 }]'),
      'resources/views/card.edge':
        '{{ page.matter.rating + 1 }} {{ page.matter.guest_post === true }} {{ page.matter.hero.colour }} {{ page.matter.links[0].a }}',
    })
    expect(outputs['a.html']).toBe('5.5 true red 1')
  })

  test.each([
    ['title: [a, b]', 'title', 3],
    ['title: {{ name }}', 'title', 3],
    ['description:\n  a: b', 'description', 3],
    ['category: { a: b }', 'category', 3],
    ['tags: { a: b }', 'tags', 3],
    ['draft: maybe', 'draft', 3],
    ['date: [2024]', 'date', 3],
    ['author: [{ name: a }]', 'author', 3],
    ['author:\n  name: [a]', 'author.name', 4],
    ['image: [a.png]', 'image', 3],
    ['image:\n  alt: Nothing', 'source', 3],
    ['image:\n  source: a.png\n  caption: [a]', 'image.caption', 5],
    ['canonicalUrl: javascript:alert(1)', 'canonicalUrl', 3],
    ['layout: [a]', 'layout', 3],
    ['sitemap: sometimes', 'sitemap', 3],
    ['navigation.priority: high', 'navigation.priority', 3],
    ['navigation:\n  label: a\n  priority: high', 'navigation.priority', 5],
    ['Title: [a]', 'title', 3],
  ])('%j is an error that names the file, the line and the key', async (yaml, key, line) => {
    const { errors } = await buildSite({ '_posts/a.md': withMatter(`other: 1\n${yaml}`) })
    expect(errors).toHaveLength(1)
    expect(errors[0]).toMatchObject({ file: '_posts/a.md', line, message: expect.stringContaining(`"${key}"`) })
  })

  test('layout names the view that gets the body, on any page', async () => {
    const paths = ['_pages/a.md', '_posts/a.md', '_docs/a.md']
    const { outputs } = await mustBuild({
      ...Object.fromEntries(paths.map((path) => [path, withMatter('layout: layouts/bare', '*Hi*')])),
      '_pages/view.edge': withMatter('layout: layouts/bare', '<p><em>{{ "Hi" }}</em></p>'),
      'resources/views/layouts/bare.edge': '[{{{ content.trim() }}}]',
    })
    for (const key of ['a', 'posts/a', 'docs/a', 'view']) expect(outputs[`${key}.html`]).toBe('[<p><em>Hi</em></p>]')
  })

  test('a layout that does not exist is an error at its line', async () => {
    const { errors } = await buildSite({ '_pages/a.md': withMatter('title: A\nlayout: nowhere') })
    expect(errors).toHaveLength(1)
    expect(errors[0]).toMatchObject({ file: '_pages/a.md', line: 3, message: expect.stringContaining('nowhere') })
  })
})

describe('the title', () => {
  test.each([
    [withMatter('title: Matter', '# Heading'), 'Matter'],
    ['Text.\n\n## Second\n\n# First\n\n# Later', 'First'],
    ['Underlined\nheading\n===', 'Underlined heading'],
    ['# Closed #', 'Closed'],
    ['# Using C#', 'Using C#'],
    ['# *Very* `good` [news](x) <small>&amp;</small> \\*', 'Very good news & *'],
    ['# ![logo](a.png) Name {#top .big}', 'Name'],
    ['# Noted[^1]\n\n[^1]: Note.', 'Noted'],
    ['# Using `{.class}`', 'Using {.class}'],
    ['```sh\n# comment\n```\n\n# Real', 'Real'],
    ['~~~\n# comment\n~~~', 'A'],
    ['    # comment', 'A'],
    ['<!--\n# comment\n-->', 'A'],
    ['<pre>\n# comment\n</pre>', 'A'],
    [withMatter('# comment'), 'A'],
    ['#hashtag', 'A'],
    ['#', 'A'],
  ])('of %j is %j', async (source, title) => {
    expect((await postOf(source)).title).toBe(title)
  })

  test('it is else the file name without its prefix, and a nested index takes its folder', async () => {
    const titles = {
      '_posts/my-awesome-post.md': 'My Awesome Post',
      '_posts/2024-11-05-10-30-with-time.md': 'With Time',
      '_posts/guest-posts/index.md': 'Guest Posts',
      '_docs/02-guide/01_first_steps.md': 'First Steps',
      '_docs/02-getting-started/index.md': 'Getting Started',
      '_pages/about-us/index.edge': 'About Us',
      '_pages/team/über-uns.html': 'Über Uns',
      '_pages/the-state-of-CSS.md': 'The State of CSS',
      '_pages/v1.2.md': 'V1.2',
      '_pages/中文.md': '中文',
    }
    const kernel = await boot(Object.fromEntries(Object.keys(titles).map((path) => [path, 'Text.'])))
    const pages = [...kernel.pages()].filter(({ sourcePath }) => sourcePath in titles)
    expect(Object.fromEntries(pages.map((page) => [page.sourcePath, page.title]))).toEqual(titles)
  })
})

describe('the description', () => {
  test.each([
    [withMatter('description: D\nexcerpt: E'), 'D'],
    [withMatter('excerpt: E'), 'E'],
    ['# Title\n\nSome **bold** [text](x){.a} and\n`code` &amp; <b>more</b>.', 'Some bold text and code & more.'],
    ['![Logo](a.png)\n\n<!-- hidden -->\n\n```\ncode\n```\n\nThe text.', 'The text.'],
    ['- One thing\n- Another', 'One thing Another'],
    ['> Only a quote.', 'Only a quote.'],
    ['# Only a title', undefined],
  ])('of %j is %j', async (source, description) => {
    expect((await postOf(source)).description).toBe(description)
  })

  test('a long text is cut at a word', async () => {
    for (const word of ['a', 'seven77', 'extraordinarily']) {
      const { description } = await postOf(`${word} `.repeat(200))
      expect(description).toMatch(new RegExp(`^(${word} )+${word}…$`))
      expect(description.length).toBeGreaterThan(100)
      expect(description.length).toBeLessThanOrEqual(160)
    }
  })

  test('a text without spaces is cut between characters', async () => {
    for (const character of ['中', '𠮷', '🚀']) {
      expect((await postOf(character.repeat(400))).description).toMatch(new RegExp(`^${character}{50,160}…$`, 'u'))
    }
  })
})

describe('the author', () => {
  const configured = { name: 'Edward Hyde', website: 'https://example.org/e', bio: 'Bio' }
  const config = { authors: { mr_hyde: configured, short: 'Just a Name' } }

  test.each([
    ['author: mr_hyde', { username: 'mr_hyde', ...configured }],
    ['author: Mr Hyde', { username: 'mr_hyde', ...configured }],
    ['author: Mr. Hyde', { username: 'mr_hyde', ...configured }],
    ['author: short', { username: 'short', name: 'Just a Name' }],
    ['author: bell hooks', { username: 'bell hooks', name: 'bell hooks' }],
    ['author: constructor', { username: 'constructor', name: 'constructor' }],
    ['author:\n  username: mr_hyde\n  name: Ed\n  bio:', { username: 'mr_hyde', ...configured, name: 'Ed' }],
    ['author.username: mr_hyde\nauthor.bio: Own', { username: 'mr_hyde', ...configured, bio: 'Own' }],
    [
      'author:\n  name: Guest\n  website: https://example.com\n  avatar: g.png\n  socials:\n    x: "@g"',
      { username: 'Guest', name: 'Guest', website: 'https://example.com', avatar: 'g.png', socials: { x: '@g' } },
    ],
  ])('%j is resolved against the config', async (yaml, author) => {
    expect({ ...(await postWith(yaml, config)).author }).toEqual(author)
  })

  test("one post's map does not change the author of another", async () => {
    const site = await mustBuild(
      {
        '_posts/a.md': withMatter('author: { username: mr_hyde, name: Ed }'),
        '_posts/b.md': withMatter('author: mr_hyde'),
      },
      { config },
    )
    expect(site.open('posts/a.html')('.post-meta a').text()).toBe('Ed')
    expect(site.open('posts/b.html')('.post-meta a').text()).toBe('Edward Hyde')
    expect(site.open('authors/mr-hyde.html')('h1').text()).toBe('Edward Hyde')
  })
})

describe('the image', () => {
  test('it is a URL or a media file in any spelling, alone or as the source of a map', async () => {
    const links = Object.entries({
      'x.png': '../media/x.png',
      'media/x.png': '../media/x.png',
      '/media/x.png': '../media/x.png',
      '_media/x.png': '../media/x.png',
      '/_media/x.png': '../media/x.png',
      '../media/x.png': '../media/x.png',
      '../_media/x.png': '../media/x.png',
      'a b/ü#.png': '../media/a%20b/%C3%BC%23.png',
      'a%20b/%C3%BC%23.png': '../media/a%20b/%C3%BC%23.png',
      'http-logo.png': '../media/http-logo.png',
      'https://example.com/a%20b.png?w=1&h=2': 'https://example.com/a%20b.png?w=1&h=2',
      '//example.com/x.png': '//example.com/x.png',
    })
    const files = { '_media/x.png': 'x', '_media/a b/ü#.png': 'x', '_media/http-logo.png': 'x' }
    for (const [index, [typed]] of links.entries()) {
      files[`_posts/text-${index}.md`] = withMatter(`image: "${typed}"`)
      files[`_posts/map-${index}.md`] = withMatter(`image:\n  source: "${typed}"`)
    }
    const site = await mustBuild(files)
    for (const form of ['text', 'map']) {
      const source = (index) => site.open(`posts/${form}-${index}.html`)('main img').attr('src')
      expect(links.map(([typed], index) => [typed, source(index).replace(/\?v=\w+$/, '')])).toEqual(links)
    }
    expect(site.warnings).toEqual([])
  })

  test('every key of the map is shown', async () => {
    const image = {
      source: 'x.png',
      altText: 'A "cat"',
      titleText: 'Tip',
      caption: 'A <cat>',
      authorName: 'A Photographer',
      authorUrl: 'https://example.com/p',
      copyright: '© 2024',
      licenseName: 'CC BY 4.0',
      licenseUrl: 'https://example.com/l',
    }
    const site = await mustBuild({
      '_media/x.png': 'x',
      '_posts/a.md': withMatter(`image: ${JSON.stringify(image)}`),
      '_posts/b.md': withMatter('image.source: x.png\nimage.alt: Short'),
    })
    const $ = site.open('posts/a.html')
    expect($('figure img').attr()).toMatchObject({ alt: 'A "cat"', title: 'Tip' })
    expect(texts($, 'figcaption > span')).toEqual(['A <cat>', 'Image by A Photographer', '© 2024', 'CC BY 4.0'])
    expect(attributes($, 'figcaption a', 'href')).toEqual([image.authorUrl, image.licenseUrl])
    expect(site.open('posts/b.html')('figure img').attr('alt')).toBe('Short')
    expect(site.open('posts/b.html')('figcaption')).toHaveLength(0)
  })

  test('a media file that is missing gets a warning with the nearest name', async () => {
    const { warnings } = await mustBuild({ '_media/cover.png': 'x', '_posts/a.md': withMatter('image: covr.png') })
    expect(warnings).toMatchObject([{ file: '_posts/a.md', line: 2, hint: expect.stringContaining('cover.png') }])
  })
})
