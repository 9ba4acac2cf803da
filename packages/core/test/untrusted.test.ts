import { InMemoryPage } from '@hyde/core'
import { load } from 'cheerio'
import fc from 'fast-check'
import { defaultSchema } from 'hast-util-sanitize'
import { expect, test } from 'vitest'
import { extension } from './kernel-support/sites.ts'
import { mustBuild } from './support/sites.ts'

const OWN_LAYOUT = `@pushTo('head')
<meta name="pushed" content="x">
@end
@let(parts = Theme.splitHeading(page, content))
@component('hyde::layouts/app')
<header>{{{ parts.heading }}}</header>{{{ parts.body }}}<aside>{{{ await page.content() }}}</aside>
@end`
const LAYOUTS = ['app', 'page', 'post', 'docs'].map((name) => `hyde::layouts/${name}`).concat('own')

/** Builds each entry as a remote page in each layout, and gives the pages as a browser would parse them. */
async function showRemote(entries) {
  const pages = entries.flatMap(({ body, title }, index) =>
    LAYOUTS.map((layout, at) => ({ identifier: `p/${index}-${at}`, body, matter: { layout, title }, trusted: false })),
  )
  const discoverPages = (all) => pages.map((page) => all.addPage(InMemoryPage.make(page)))
  const site = await mustBuild(
    { 'resources/views/own.edge': OWN_LAYOUT },
    {
      config: { description: 'For pages that have no text.', markdown: { allowHtml: true } },
      extensions: [extension({ discoverPages })],
    },
  )
  return pages.map((page) => ({ ...page, $: load(site.outputs[`${page.identifier}.html`]) }))
}

const ALLOWED_TAGS = new Set([...defaultSchema.tagNames, 'figure', 'figcaption', 'mark', 'abbr', 'small', 'nav'])
const ALLOWED_ATTRIBUTES = new Set(
  Object.values(defaultSchema.attributes).flatMap((rules) => rules.map((rule) => [rule].flat()[0].toLowerCase())),
).add('class')
const isSafeUrl = (url) => /^(https?|mailto|tel):$/.test(URL.parse(url, 'https://example.org/')?.protocol ?? 'https:')

/** The elements and attributes of a whole page that the sanitiser would not let through. */
function forbiddenIn($) {
  return [...$('*')].flatMap(({ name: tag, attribs }) => [
    ...(ALLOWED_TAGS.has(tag) ? [] : [tag]),
    ...Object.entries(attribs)
      .filter(([name, value]) =>
        /^(href|src|cite|longdesc)$/.test(name)
          ? !isSafeUrl(value)
          : name !== 'data-hyde-ignore' && !ALLOWED_ATTRIBUTES.has(name.replaceAll('-', '')),
      )
      .map(([name]) => `${tag}[${name}]`),
  ])
}

test('the end of a heading inside an attribute stays in the attribute', async () => {
  const alt = '</h1><img src=x onerror=alert(1)>'
  for (const { $ } of await showRemote([{ body: `# ![${alt}](x)` }])) {
    expect([$('h1 > img').attr('alt'), $('[onerror]').length]).toEqual([alt, 0])
  }
})

test('no remote content, in any layout, gives an element or attribute that the sanitiser forbids', async () => {
  const piece = fc.constantFrom(
    ...['</h1>', '<h1>', '</body>', '</title>', '<!--', '-->', '"', "'", '>', '<', ' ', '\\', '`', '&quot;', '\t'],
    ...['<img src=x onerror=alert(1)>', '<script>alert(1)</script>', '<svg onload=alert(1)>', '<textarea>', '<math>'],
    ...[' onclick=alert(1) ', ' href=/a ', ' id=hydeMain ', 'javascript:alert(1)', './', '/', '../', '\0stack head\0'],
  )
  const hostile = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''))
  const place = fc.constantFrom(
    ...['# ![%](x)', '# [a](x "%")', '# %', '## a {title="%"}', '<h1 title="%">a</h1>', "<h1 title='%'>a</h1>"],
    ...['[a](<%>)', '<a href="%">a</a>', '<img src="%" alt="%">', '<q cite="%">a</q>', '<source srcset="%">'],
    ...['```%\n// filepath: %\n```', '> [!NOTE]\n> %', 'a[^%]\n\n[^%]: %', '%'],
  )
  const block = fc.tuple(place, hostile).map(([template, text]) => template.replaceAll('%', () => text))
  const body = fc.array(block, { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join('\n\n'))
  const entries = fc.sample(fc.record({ body, title: fc.option(hostile, { freq: 2 }) }), { seed: 10, numRuns: 300 })

  const shown = await showRemote([{ body: 'Harmless.' }, ...entries])
  // The layouts have scripts and the like of their own. A page may have those, and no more.
  const ofLayout = new Map(shown.slice(0, LAYOUTS.length).map(({ matter, $ }) => [matter.layout, forbiddenIn($)]))
  for (const { body, matter, $ } of shown.slice(LAYOUTS.length)) {
    expect(forbiddenIn($).sort(), JSON.stringify([matter, body])).toEqual(ofLayout.get(matter.layout).toSorted())
  }
})
