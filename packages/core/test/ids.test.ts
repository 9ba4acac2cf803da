import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attributes, mustBuild } from './support/sites.ts'

const post = (name) =>
  `## Intro\n\n${name}[^1] [up](#intro) [ü](#größe)\n\n## Größe\n\n<label for="box">L</label><input id="box">\n\n[^1]: Of ${name}`
const POSTS = { '_posts/a.md': post('a'), '_posts/b.md': post('b') }
const printing = (name) => `<article>{{{ await MarkdownPost.get('${name}').content() }}}</article>\n`

/** Every id of the page is unique, and every reference in an article reaches an element of that article. */
function expectSound($) {
  const ids = attributes($, '[id]', 'id')
  expect(ids).toEqual([...new Set(ids)])
  for (const article of $('article')) {
    const inside = (selector, name) => [...$(article).find(selector)].map((element) => element.attribs[name])
    const links = inside('a[href^="#"]', 'href').map((href) => decodeURIComponent(href.slice(1)))
    const references = [...links, ...inside('[for]', 'for'), ...inside('[aria-describedby]', 'aria-describedby')]
    expect(references.length).toBeGreaterThan(5)
    expect(inside('[id]', 'id')).toEqual(expect.arrayContaining(references))
  }
}

test("two posts in one view repeat no id, and each post's links reach its own", async () => {
  const site = await mustBuild({ ...POSTS, '_pages/all.edge': printing('a') + printing('b') })
  const $ = site.open('all.html')
  expectSound($)
  expect(attributes($, 'h2:contains(Intro)', 'id')).toEqual(['intro', 'intro-1'])
  expect($($('article:last [data-footnote-ref]').attr('href')).text()).toContain('Of b')
  expect(attributes(site.open('posts/b.html'), 'h2:contains(Intro)', 'id')).toEqual(['intro'])
})

test("a page's own headings keep their ids, though another post is printed above them", async () => {
  const site = await mustBuild({ ...POSTS, 'resources/views/slots/beforeContent.edge': printing('a') })
  for (const name of ['a', 'b']) expectSound(site.open(`posts/${name}.html`))
  expect(attributes(site.open('posts/b.html'), 'h2:contains(Intro)', 'id')).toEqual(['intro-1', 'intro'])
})

test('content that a view asks for and does not print takes no id, and a contents list follows its post', async () => {
  const list = `@each(heading in await MarkdownPost.get('b').markdown.headings())\n<a href="#{{ heading.id }}"></a>\n@end`
  const unprinted = "@let(unused = await MarkdownPost.get('b').content())\n"
  const $ = (
    await mustBuild({
      ...POSTS,
      '_pages/all.edge': `${unprinted}<nav>\n${list}\n</nav>${printing('a')}${printing('b')}`,
    })
  ).open('all.html')
  expect(attributes($, 'h2:contains(Intro)', 'id')).toEqual(['intro', 'intro-1'])
  expect(attributes($, 'nav a', 'href')).toEqual(['#intro-1', '#größe-1'])
})

test("the shapes of an inline SVG use that SVG's definitions", async () => {
  const svg = '<svg><linearGradient id="g"/><rect fill="url(#g)" stroke="#g"/><use href="#g"/></svg>'
  const { outputs } = await mustBuild({ '_posts/a.md': svg, '_pages/all.edge': printing('a').repeat(2) })
  expect(outputs['all.html']).toContain(
    '<linearGradient id="g-1"/><rect fill="url(#g-1)" stroke="#g"/><use href="#g-1"/>',
  )
})

test('any mix of posts, repeats and ids of the view itself gives a sound page', async () => {
  const own = ['intro', 'intro-1', 'box', 'footnote-label', 'user-content-fn-1', 'größe-2'].map(
    (id) => `<i id="${id}"></i>`,
  )
  const parts = [
    ...own,
    printing('a'),
    printing('a').trim(),
    printing('b'),
    '<article>{{{ await Hyde.markdown.render(MarkdownPost.get("a").body) }}}</article>',
  ]
  const views = fc.sample(fc.shuffledSubarray(parts, { minLength: 3 }), { seed: 4, numRuns: 60 })
  const site = await mustBuild({
    ...POSTS,
    ...Object.fromEntries(views.map((view, index) => [`_pages/${index}.edge`, view.join('\n')])),
  })
  for (const index of views.keys()) expectSound(site.open(`${index}.html`))
})
