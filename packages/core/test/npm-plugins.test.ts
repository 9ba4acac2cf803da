import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkBreaks from 'remark-breaks'
import remarkEmoji from 'remark-emoji'
import remarkGfm from 'remark-gfm'
import remarkToc from 'remark-toc'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { attributes, mustBuild, texts } from './support/sites.ts'

/** Strict, so that any dead anchor fails the build. */
async function docsPage(text, markdown) {
  const site = await mustBuild({ '_docs/a.md': text }, { config: { markdown }, strict: true })
  return Object.assign(site.open('docs/a.html'), { source: site.outputs['docs/a.html'] })
}

const HEADINGS = '# Title\n\n[Down](#two) and a note[^1]\n\n## One\n\n## Two\n\n[^1]: Note'

test.each([
  ['remark-emoji', [remarkEmoji], '🔥'],
  ['remark-breaks', [remarkBreaks], ':fire:'],
  ['both', [remarkBreaks, remarkEmoji], '🔥'],
])('callouts survive %s', async (_, remarkPlugins, fire) => {
  const $ = await docsPage('>warning Hot :fire:\n>still hot\n>info Cool\n\n> [!TIP]\n> Run :fire:\n\n> info', {
    remarkPlugins,
  })
  expect(attributes($, 'blockquote', 'class')).toEqual([
    'callout callout-warning',
    'callout callout-info',
    'callout callout-tip',
    undefined,
  ])
  expect(texts($, 'blockquote > p:last-child')).toEqual([`Hot ${fire}\nstill hot`, 'Cool', `Run ${fire}`, 'info'])
})

test.each(['wrap', 'prepend', 'append', 'before'])(
  'rehype-autolink-headings with %s nests no link',
  async (behavior) => {
    const content = behavior === 'wrap' ? undefined : { type: 'text', value: '#' }
    const $ = await docsPage(HEADINGS, { rehypePlugins: [[rehypeAutolinkHeadings, { behavior, content }]] })
    // A browser repairs nested links, so the order of the tags is read from the file itself.
    expect($.source.match(/<a |<\/a>/g).join('')).not.toContain('<a <a ')
    expect(attributes($, 'h2 > .permalink', 'href')).toEqual(['#one', '#two'])
    expect(texts($, 'nav.contents a')).toEqual(['One', 'Two'])
  },
)

test.each([
  ['rehype-sanitize', [rehypeSanitize], 'user-content-'],
  ['rehype-raw and rehype-sanitize', [rehypeRaw, rehypeSanitize], 'user-content-'],
  [
    'a schema that allows no id on headings',
    [[rehypeSanitize, { clobber: [], attributes: { a: ['href', 'id'], li: ['id'] } }]],
    '',
  ],
])('with %s, the contents list, permalinks and links reach their ids', async (_, rehypePlugins, prefix) => {
  const $ = await docsPage(HEADINGS, { rehypePlugins })
  const expected = [`#${prefix}one`, `#${prefix}two`]
  expect([attributes($, 'nav.contents a', 'href'), attributes($, '.permalink', 'href')]).toEqual([expected, expected])
})

test('the contents list follows a plugin that renames, demotes or removes a heading', async () => {
  const rework = () => (tree) => {
    tree.children = tree.children.filter(({ properties }) => properties?.id !== 'gone')
    visit(tree, { tagName: 'h2' }, (node) => {
      node.properties.id = `part-${node.properties.id}`
      if (node.properties.id === 'part-two') node.tagName = 'h3'
    })
  }
  const $ = await docsPage('## One\n## Gone\n## Two', { rehypePlugins: [rework] })
  expect(attributes($, 'nav.contents a', 'href')).toEqual(['#part-one', '#part-two'])
  expect(attributes($, 'nav.contents li', 'class')).toEqual(['depth-0', 'depth-1'])
})

test("remark-gfm's own options hold", async () => {
  const $ = await docsPage('H~2~O ~~old~~ a[^1]\n\n[^1]: b\n\n| c |\n| - |', {
    remarkPlugins: [[remarkGfm, { singleTilde: false }]],
  })
  expect([texts($, 'del'), texts($, 'th'), texts($, '.prose > p')]).toEqual([['old'], ['c'], ['H~2~O old a1']])
})

test('remark-toc links to every heading, and no plugin moves an id by being there', async () => {
  const text = '## Contents\n## 🚀\n## Section\n## 🎉\n## :fire:\n## :fire: Hot\n## The <kbd>Tab</kbd> key'
  const ids = ['section', 'section-1', 'section-2', 'section-3', '-hot', 'the-tab-key']
  const $ = await docsPage(text, { remarkPlugins: [remarkEmoji, remarkToc] })
  expect(attributes($, 'h2', 'id')).toEqual(['contents', ...ids])
  expect(attributes($, '.prose > ul a', 'href')).toEqual(ids.map((id) => `#${id}`))
})
