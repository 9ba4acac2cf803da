import { createKernel, DocumentationPage, HtmlPage, HydeExtension, MarkdownPage } from '@hyde/core'
import NavigationExtension from '@hyde/navigation'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { temporarySite } from '../../../test/support/run.ts'
import { links, nav } from './site.ts'

/** A booted site of pages with no text, which is the worst case for the share that menus have in the output. */
async function siteOf(identifiers, config = {}, Page = DocumentationPage) {
  class Pages extends HydeExtension {
    discoverPages(pages) {
      for (const identifier of identifiers) pages.addPage(new Page({ identifier }))
    }
  }
  const extensions = [NavigationExtension, Pages]
  const kernel = await createKernel({ root: temporarySite().root, cache: false, config: { ...config, extensions } })
  await kernel.boot()
  return kernel
}

const inFolders = (count, each) =>
  Array.from({ length: count }, (_, page) => `${each ? `section-${Math.floor(page / each)}/` : ''}page-${page}`)

/** From every 19th page: 19 shares no factor with the sizes of folders and runs. */
async function estimateBytes(identifiers, config, Page = DocumentationPage) {
  const kernel = await siteOf(identifiers, config, Page)
  const sample = kernel
    .routes()
    .getRoutes(Page)
    .toArray()
    .filter((_, index) => index % 19 === 0)
  let bytes = 0
  for (const route of sample) bytes += Buffer.byteLength(await kernel.render(route))
  return (bytes / sample.length) * identifiers.length
}

it.each([
  ['docs in folders of 50', 50, DocumentationPage],
  ['docs in one folder', 0, DocumentationPage],
  ['pages in the main menu', 0, MarkdownPage],
])('writes at most 15 times the bytes for 10 times the %s', async (_, each, Page) => {
  const small = await estimateBytes(inFolders(500, each), {}, Page)
  expect(await estimateBytes(inFolders(5000, each), {}, Page)).toBeLessThan(small * 15)
})

it('turns closed groups into links above 200 pages, or as the config says', async () => {
  const sidebarOf = async (count, sidebar) =>
    nav(await (await siteOf(inFolders(count, 50), { sidebar })).render('docs/page-60'), 'sidebar')
  expect(links(await sidebarOf(200))).toHaveLength(200)
  expect(links(await sidebarOf(201, { compact: false }))).toHaveLength(201)
  expect(links(await sidebarOf(201))).toHaveLength(50 + 4)
  for (const compact of [true, 99]) {
    const html = await sidebarOf(100, { compact })
    expect(html).toContain('<li><a class="group" href="page-0.html">Section 0</a></li><li><details open>')
    expect(links(html)).toHaveLength(50 + 1)
  }
})

it('cuts a long list into runs that are named by their ends', async () => {
  const html = nav(await (await siteOf(inFolders(300))).render('docs/page-260'), 'sidebar')
  expect(html.match(/<a class="run".*?<\/a>/g)).toEqual([
    '<a class="run" href="page-0.html">Page 0 … Page 249</a>',
    '<a class="run" href="page-275.html">Page 275 … Page 299</a>',
  ])
  expect(links(html)).toHaveLength(25 + 2)
})

it('cuts a large main menu too, but not where the pages have no layout to show the rest in', async () => {
  const countIn = async (Page, navigation) =>
    links(nav(await (await siteOf(inFolders(224), { navigation }, Page)).render('index'), 'main-menu')).length
  expect(await countIn(MarkdownPage)).toBe(25 + 8)
  expect(await countIn(MarkdownPage, { compact: false })).toBe(225)
  expect(await countIn(HtmlPage)).toBe(225)
})

it('keeps every page in reach of a compact sidebar, and shows each page in its own', async () => {
  const shape = fc.tuple(fc.integer({ min: 1, max: 300 }), fc.constantFrom(0, 1, 3, 70), fc.boolean())
  const property = fc.asyncProperty(shape, async ([count, each, collapsible]) => {
    const kernel = await siteOf(inFolders(count, each), { sidebar: { compact: true, collapsible } })
    const reached = new Set([`page-${count - 1}.html`])
    for (const link of reached) {
      const html = nav(await kernel.render(`docs/${link.slice(0, -5)}`), 'sidebar')
      expect(html).toContain(`<a href="${link}" aria-current="page">`)
      for (const next of links(html)) reached.add(next)
    }
    expect(reached.size).toBe(count)
  })
  await fc.assert(property, { seed: 7, numRuns: 8, examples: [[[61, 0, true]], [[276, 1, true]]] })
})
