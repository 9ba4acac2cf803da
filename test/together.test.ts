import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { accessibilityViolations, describeInBrowser, scrollsSideways } from './support/browser.ts'
import { linkPackages } from './support/packages.ts'
import { startServer } from './support/preview.ts'
import { hyde, temporarySite } from './support/run.ts'
import { hostFolder, listen } from './support/static-host.ts'

const PACKAGES =
  'assets navigation data-collections json-pages redirects highlight search blocks math diagrams images llms i18n versions'.split(
    ' ',
  )
const install = (site) => linkPackages(site, PACKAGES)
const NASTY = '</script><b>&"'
const FILES = {
  'hyde.config.yml': `name: '${NASTY}'\nurl: https://example.org/proj\nprettyUrls: true\nredirects: { /old: /about }`,
  '_pages/about.json': JSON.stringify({ title: NASTY, content: 'About zebras' }),
  '_docs/index.md': '# Manual',
  // A published config has the key "hidden", which is a class too.
  'resources/assets/app.css': '@import "tailwindcss"; @plugin "@tailwindcss/typography"; @source not "../../*.ts";',
  'resources/assets/app.ts': 'document.body.dataset.ready = "yes"',
  '_docs/guide/setup.md': `---\ntitle: '${NASTY}'\n---\n## One\n\n\`\`\`js\nlet a // [tl! ++]\n\`\`\`\n\n## Two`,
  '_posts/2024-01-01-hello.md': `---\ntitle: '${NASTY}'\ntags: a\nredirectFrom: /2024/hello/\n---\nHello`,
}

function siteWithEverything(more = {}) {
  const site = temporarySite({ ...FILES, ...more })
  install(site)
  return site
}

test('with every extension, redirects stay out of the menu, the sitemap, the feed and the home page', async () => {
  const { outputs, errors } = await siteWithEverything().build({ strict: true })
  expect(errors).toEqual([])
  expect(Object.keys(outputs)).toEqual(
    expect.arrayContaining(['old/index.html', '2024/hello/index.html', 'docs/search.html']),
  )
  for (const path of ['index.html', 'sitemap.xml', 'feed.xml']) expect(outputs[path]).not.toMatch(/old\/|2024\/hello/)
})

test('publishing the views and the config of every extension changes no byte of the site', async () => {
  const site = siteWithEverything()
  site.remove('hyde.config.yml')
  const before = await site.build({ strict: true })
  for (const command of ['publish:views', 'publish:config']) expect((await hyde(site.root, [command])).code).toBe(0)
  const after = await site.build({ strict: true })
  expect([before.errors, after.errors]).toEqual([[], []])
  expect(after.outputs).toEqual(before.outputs)
})

test("a page from an API cannot take over one of the site's addresses with a redirect", async () => {
  const entry = { slug: 'remote', title: 'Remote', redirectFrom: ['/', '/docs/setup', '/free'] }
  const api = await listen((_, response) => response.end(JSON.stringify([entry])))
  onTestFinished(api.close)
  const { outputs, errors } = await siteWithEverything({
    'config/jsonPages.yml': `sources: [{ url: '${api.origin}' }]`,
  }).build()
  expect(errors).toEqual([])
  const redirects = Object.keys(outputs).filter((path) => /http-equiv="refresh"[^>]*remote/.test(outputs[path]))
  expect(redirects).toEqual(['free/index.html'])
})

describeInBrowser('all extensions together', (open) => {
  test.each([
    ['light', 360],
    ['dark', 1280],
  ])('every page is sound in %s at %i px', { timeout: 180_000 }, async (colorScheme, width) => {
    const site = siteWithEverything()
    await site.build()
    const host = await hostFolder(join(site.root, '_site'), '/proj/')
    onTestFinished(host.close)
    const page = await open({ colorScheme, viewport: { width, height: 800 } })
    for (const path of ['', 'about', 'posts/hello', 'tags/a', 'docs/setup', 'docs/search', '404']) {
      await page.goto(host.url + path)
      const found = [await accessibilityViolations(page), await scrollsSideways(page), await page.locator('b').count()]
      expect([path, ...found, page.problems]).toEqual([path, [], false, 0, []])
    }
  })

  test('menus, search, tabs, math and diagrams work at moved addresses below a sub-path', {
    timeout: 180_000,
  }, async () => {
    const site = siteWithEverything({
      'hyde.config.yml':
        'url: https://example.org/proj\nurls: { style: directory, readmeAsIndex: true, patterns: { DocumentationPage: "/manual/:path/" } }',
      '_docs/guide/README.md':
        '# Okapi $x^2$\n\n::: tab Text\n![A dot](dot.svg) $a_1$\n:::\n::: tab Picture\n<!-- @include: _flow.md -->\n:::',
      '_docs/guide/_flow.md': '```mermaid\ngraph TD; A-->B\n```',
      '_docs/guide/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    })
    const { errors, outputs } = await site.build({ strict: true })
    expect(errors).toEqual([])
    expect(outputs['llms-full.txt']).toMatch(/proj\/manual\/guide\/dot\.svg\) \$a_1\$.*```mermaid\ngraph TD/s)
    const host = await hostFolder(join(site.root, '_site'), '/proj/')
    onTestFinished(host.close)
    const page = await open()
    page.on('request', (request) => request.url().startsWith(host.origin) || page.problems.push(request.url()))
    await page.goto(`${host.url}manual/search/?q=okapi`)
    await page.locator('main a[href*="guide"]').first().click()
    await page.waitForURL(`${host.url}manual/guide/**`)
    expect(await page.locator('.site-sidebar [aria-current=page]').getAttribute('href')).toBe('./')
    await expect.poll(() => page.getByAltText('A dot').evaluate((image) => image.naturalWidth)).toBe(9)
    expect(await page.locator('main math').count()).toBe(2)
    await page.getByRole('tab', { name: 'Picture' }).click()
    await page.locator('[role=tabpanel] svg .node').nth(1).waitFor()
    expect([await accessibilityViolations(page), page.problems]).toEqual([[], []])
  })

  test('the preview follows redirects, searches, and sees a change to data', async () => {
    const data = {
      'resources/collections/a/1.yml': 'word: one',
      '_pages/data.edge': "{{ DataCollections.yaml('a').first().word }}",
    }
    const { site, url, eventually } = await startServer({ ...FILES, ...data }, { prepare: install })
    const page = await open()
    await page.goto(`${url}old`)
    await page.waitForURL(`${url}about`)
    await page.goto(`${url}docs/search?q=zebras`)
    await page.locator('main a[href*="about"]').first().waitFor()
    expect(page.problems).toEqual([])

    await eventually('/proj/data').toContain('one')
    site.write({ 'resources/collections/a/1.yml': 'word: two' })
    await eventually('/proj/data').toContain('two')
  })
})
