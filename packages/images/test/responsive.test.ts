import { HydeExtension, InMemoryPage } from '@hyde/core'
import { buildSite } from '@hyde/core/testing'
import * as entry from '@hyde/images'
import { describe, expect, test } from 'vitest'
import { halves, imageSite, photo, tagsIn } from './pictures.ts'

const [wide, small] = await Promise.all([photo(900, 600), photo(60, 40)])
const media = { '_media/wide.jpg': wide, '_media/small.jpg': small }
const build = (files, config = {}) => imageSite({ ...media, ...files }).build(config)
const page = (text, config?) => build({ '_pages/index.md': text }, config)
const isResponsive = (tags) => tags.map((tag) => 'srcset' in tag)

test('the package exports the extension', () => {
  expect(Object.keys(entry)).toEqual(['default'])
})

test('a site without images keeps every byte', async () => {
  const files = { '_pages/index.md': '# Hi\n\n`<img src="a.png">`', '_posts/2024-01-01-a.md': 'A', '_media/a.txt': 'a' }
  expect((await buildSite(files, { extensions: [entry.default] })).outputs).toEqual((await buildSite(files)).outputs)
})

test('an image gets its size, WebP copies and sizes, and keeps its address and text', async () => {
  const built = await page('![A "red" & <blue> wall](/_media/wide.jpg "Title")')

  expect(built.tags()).toEqual([
    {
      src: 'media/wide.jpg',
      alt: 'A "red" & <blue> wall',
      title: 'Title',
      width: '900',
      height: '600',
      srcset: expect.stringMatching(/^media\/resized\/wide-400-\w+\.webp 400w, \S+ 800w, \S+ 900w$/),
      sizes: '(min-width: 44rem) 44rem, 100vw',
      'data-responsive': '',
    },
  ])
  expect(built.warnings).toEqual([])
})

test('all but the first image load lazily, a featured image counts as the first, and a logo does not', async () => {
  const text = '![](/_media/wide.jpg) ![](/_media/small.jpg){loading=eager} ![](/_media/small.jpg)'
  const files = { '_pages/index.md': text, '_posts/a.md': `---\nimage: wide.jpg\n---\n${text}` }
  const built = await build(files, { logo: 'small.jpg' })
  const loading = (path) => built.tags(path).flatMap((tag) => (tag.srcset ? (tag.loading ?? 'at once') : []))

  expect(loading('index.html')).toEqual(['at once', 'eager', 'lazy'])
  expect(loading('posts/a.html')).toEqual(['at once', 'lazy', 'eager', 'lazy'])
})

test('a hero, a feature and a thumbnail get the sizes at which the theme shows them', async () => {
  const built = await build({
    '_pages/index.md':
      '---\nlayout: home\nhero: { title: Hi, image: wide.jpg }\nfeatures: [{ title: A, icon: small.jpg }]\n---',
    '_posts/2024-01-01-a.md': '---\nimage: wide.jpg\n---',
  })
  const listing = Object.keys(built.outputs).find((path) => /^posts(\/index)?\.html$/.test(path))

  expect(built.tags().map(({ sizes }) => sizes)).toEqual(['(min-width: 32rem) 30rem, 100vw', '1.5rem'])
  expect(built.tags(listing)).toMatchObject([
    { sizes: '(min-width: 46rem) 10rem, 22vw', loading: 'lazy', width: '900' },
  ])
})

test.each([
  ['flat addresses', {}, 'posts/trip/index.html'],
  [
    'directory addresses below a sub-path',
    { url: 'https://example.org/a%20b/', urls: { style: 'directory' } },
    'posts/trip/index.html',
  ],
])('files beside a page and odd names work with %s', async (_, config, path) => {
  const built = await build(
    {
      '_posts/trip/index.md': '![](<Über, 100% #1.JPG>)\n\n<img src="写真.jpg?x=1">'.replace('% #', '%25 %23'),
      '_posts/trip/Über, 100% #1.JPG': small,
      '_posts/trip/写真.jpg': wide,
    },
    config,
  )

  expect(built.tags(path).map((tag) => built.copiesOf(tag, path).map(({ width }) => width))).toEqual([
    [60],
    [400, 800, 900],
  ])
})

test('the copies on the 404 page are linked from the base path, and a strict build finds them', async () => {
  const site = imageSite({ ...media, '_pages/404.md': '![](/_media/small.jpg)' })
  const built = await site.build({ url: 'https://example.org/docs' }, { strict: true })

  expect(built.errors).toEqual([])
  expect(built.tags('404.html')[0].srcset).toMatch(/^\/docs\/media\/resized\/small-60-\w+\.webp 60w$/)
})

test('the feed shows the original', async () => {
  const built = await build({ '_posts/2024-01-01-a.md': '![](/_media/wide.jpg)' }, { url: 'https://example.org' })

  expect(built.outputs['feed.xml']).toContain('https://example.org/media/wide.jpg')
  expect(built.outputs['feed.xml']).not.toContain('resized')
})

describe('what is left alone', () => {
  test.each([
    ['an SVG', '![](/_media/a.svg)'],
    ['an SVG with the ending of a photo', '![](/_media/vector.png)'],
    ['a remote image', '![](https://example.org/media/wide.jpg) ![](//example.org/media/wide.jpg)'],
    ['an inline image', `![](data:image/jpeg;base64,${small.toString('base64')})`],
    ['a missing image', '![](nothing.jpg) <img> <img src="">'],
    ['an image that opts out', '![](/_media/wide.jpg){data-responsive=false}'],
    ['the images in an element that opts out', '<div data-responsive="false"><img src="media/wide.jpg"></div>'],
    ["an author's srcset", '<img src="media/small.jpg" srcset="media/wide.jpg 2x">'],
    ["an author's picture", '<picture><source srcset="media/wide.jpg"><img src="media/small.jpg"></picture>'],
    ['code and comments', '`<img src="media/wide.jpg">`\n\n<!-- <img src="media/wide.jpg"> -->'],
  ])('%s', async (_, text) => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    const files = { ...media, '_media/a.svg': svg, '_media/vector.png': svg, '_pages/index.md': text }
    const config = { url: 'https://example.org' }
    const [built, plain] = [await build(files, config), await buildSite(files, { config })]

    expect(built.outputs['index.html']).toBe(plain.outputs['index.html'])
    expect([built.resized, built.warnings]).toEqual([[], plain.warnings])
  })

  test('an HTML page, unless an image or an element opts in', async () => {
    const image = '<img src="media/small.jpg">'
    const built = await build({ '_pages/index.html': `${image}<p data-responsive>${image}</p>${image}` })

    expect(isResponsive(built.tags())).toEqual([false, true, false])
  })

  test("a draft's file, which text from outside names by its address", async () => {
    class Outside extends HydeExtension {
      override discoverPages(pages) {
        pages.addPage(InMemoryPage.make({ identifier: 'index', body: '![](posts/secret/a.jpg)', trusted: false }))
      }
    }
    const site = imageSite({
      '_posts/secret/index.md': '---\ndraft: true\n---\n![](a.jpg)',
      '_posts/secret/a.jpg': small,
    })
    const built = await site.build({ extensions: [Outside] })

    expect([built.tags().length, built.resized]).toEqual([1, []])
  })
})

describe('in a layout of the site', () => {
  const image = '<img src="media/small.jpg">'
  const inLayout = (layout) =>
    build({
      '_pages/index.md': '---\nlayout: own\n---\n![](/_media/wide.jpg)',
      'resources/views/layouts/own.edge': layout,
    })

  test.each([
    [`${image}<main>${image}<div data-hyde-content>{{{ content }}}</div></main>`, [false, false, true]],
    [`${image}<main><p>${image}{{{ content }}}</main>${image}`, [false, true, true, false]],
    [`${image}{{{ content }}}`, [true, true]],
    [`<base href="/other/">{{{ content }}}`, [false]],
  ])('the content of %s', async (layout, expected) => {
    expect(isResponsive((await inLayout(layout)).tags())).toEqual(expected)
  })

  test('data-hyde-sizes says how wide the images in an element are', async () => {
    const built = await inLayout(
      `<div data-hyde-sizes="50vw">{{{ content }}}<img src="media/wide.jpg" sizes="9em"></div>${image}`,
    )

    expect(built.tags().map(({ sizes }) => sizes)).toEqual(['50vw', '9em', '(min-width: 44rem) 44rem, 100vw'])
  })

  test("the rule that keeps an image's shape comes before the site's styles, and after its charset", async () => {
    const built = await inLayout(
      '<head><meta charset="utf-8"><link rel="stylesheet" href="a.css"></head>{{{ content }}}',
    )

    expect(built.outputs['index.html']).toMatch(
      /^<head><meta charset="utf-8"><style>@layer\{.*height:auto.*<\/style><link/,
    )
  })
})

test.each([
  ['width="300"', { width: '300', height: '200', sizes: '(min-width: 300px) 300px, 100vw' }],
  ['height="50px"', { width: '75', height: '50px', sizes: '(min-width: 75px) 75px, 100vw' }],
  ['width="100" height="100"', { width: '100', height: '100', sizes: '(min-width: 100px) 100px, 100vw' }],
  ['width="50%"', { width: '50%', height: undefined, sizes: '(min-width: 44rem) 44rem, 100vw' }],
  ['width="" height="auto"', { width: '900', height: '600', sizes: '(min-width: 44rem) 44rem, 100vw' }],
  ['width="300" height="auto"', { width: '300', height: '200', sizes: '(min-width: 300px) 300px, 100vw' }],
])("the author's %s stays", async (typed, expected) => {
  const [{ width, height, sizes }] = (await page(`<IMG SRC=media/wide.jpg ${typed} />`)).tags()

  expect({ width, height, sizes }).toEqual(expected)
})

test('with AVIF, a picture offers those copies first', async () => {
  const built = await page('![](/_media/small.jpg)', { images: { avif: true, widths: [30, 20, 30], sizes: '3em' } })
  const [source] = tagsIn(built.outputs['index.html'], 'source')

  expect(source).toMatchObject({ type: 'image/avif', sizes: '3em' })
  expect(built.copiesOf(source).map(({ width, bytes }) => [width, bytes.toString('latin1', 4, 12)])).toEqual([
    [20, 'ftypavif'],
    [30, 'ftypavif'],
  ])
  expect(built.tags()[0].srcset).toMatch(/\.webp 20w, .*\.webp 30w$/)
})

describe('Images.tag', () => {
  const view = (code, files = {}) => build({ '_pages/a/index.edge': `{{{ ${code} }}}<main></main>`, ...files })

  test('works outside the content, with a media file, a file beside the page and the image of a post', async () => {
    const built = await view(
      `Images.tag('wide.jpg', { alt: '"<a>', class: 'b', sizes: '5em', hidden: true, title: false })
        + Images.tag('own.png') + Images.tag(MarkdownPost.get('p').image)`,
      {
        '_pages/a/own.png': await halves(8, 8).png().toBuffer(),
        '_posts/p.md': '---\nimage: { source: small.jpg, alt: Small }\n---',
      },
    )
    const tags = built.tags('a/index.html')

    expect(tags).toMatchObject([
      { src: '../media/wide.jpg', alt: '"<a>', class: 'b', sizes: '5em', hidden: '' },
      { src: 'own.png', alt: '', width: '8', loading: 'lazy' },
      { src: '../media/small.jpg', alt: 'Small', width: '60' },
    ])
    expect(tags[0]).not.toHaveProperty('title')
    expect(isResponsive(tags)).toEqual([true, true, true])
  })

  test('warns of a missing file, and fails without a source', async () => {
    expect((await view("Images.tag('wdie.jpg')")).warnings).toMatchObject([
      { file: '_pages/a/index.edge', hint: 'Did you mean "media/wide.jpg"?' },
    ])
    expect((await view('Images.tag(page.image)')).errors).toMatchObject([
      { file: '_pages/a/index.edge', line: 1, message: expect.stringContaining('no image') },
    ])
  })
})

test.each([
  [{ widths: [] }, 'at least one width'],
  [{ widths: [0.5] }, 'a width in pixels'],
  [{ quality: 0.8 }, 'from 1 to 100'],
])('the setting %j is refused', async (images, message) => {
  expect((await page('', { images })).errors[0].message).toContain(message)
})
