import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { accessibilityViolations, describeInBrowser, scrollsSideways } from '../../../test/support/browser.ts'
import { hostFolder, listen } from '../../../test/support/static-host.ts'
import { project } from './site.ts'

const ODD = `it's "odd" & <b>ü`
const PAGES = { '_pages/about.md': '# About', '_posts/2024-03-01-hello.md': '# Hello', [`_pages/${ODD}.md`]: '# Odd' }

async function serve(config) {
  const site = project(config, PAGES)
  expect((await site.build()).errors).toEqual([])
  const host = await hostFolder(join(site.root, '_site'), '/sub/path/')
  onTestFinished(host.close)
  return host.url
}

async function follow(page, from, to) {
  await page.goto(from, { waitUntil: 'commit' })
  await page.waitForURL((url) => url.href === to, { timeout: 20_000 })
}

describeInBrowser('redirects in a browser', (open) => {
  test.for([
    [true, false],
    [true, true],
    [false, false],
    [false, true],
  ])('are followed under a sub-path (scripts: %s, prettyUrls: %s)', async ([javaScriptEnabled, prettyUrls]) => {
    const redirects = {
      '/:year/:month/:slug/': '/posts/:slug',
      '/about/': '/about',
      '/old.html': '/about',
      '/</script> é': `/${ODD}#</script>`,
    }
    const url = await serve({ prettyUrls, redirects })
    const page = await open({ javaScriptEnabled })
    const ending = prettyUrls ? '' : '.html'
    for (const [from, to, heading] of [
      ['2024/03/hello/', `posts/hello${ending}`, 'Hello'],
      ['about/', 'about.html', 'About'],
      ['2024/03/hello', `posts/hello${ending}`, 'Hello'],
      ['old.html', `about${ending}`, 'About'],
      ['%3C/script%3E%20%C3%A9/', `it%27s%20%22odd%22%20%26%20%3Cb%3E%C3%BC${ending}#%3C/script%3E`, 'Odd'],
    ]) {
      await follow(page, url + from, url + to)
      expect(await page.locator('h1').first().textContent()).toBe(heading)
    }
    expect(page.problems).toEqual([])
  })

  test("carry the visitor's query and fragment along, and leave nothing in the history", async () => {
    const slow = await listen((_, response) => setTimeout(() => response.end('Elsewhere'), 300))
    onTestFinished(slow.close)
    const url = await serve({
      redirects: { '/plain': '/about', '/own': '/about?a=1#own', '/away': `${slow.origin}/x` },
    })
    const page = await open()
    await follow(page, `${url}plain/?q=a%20b#part`, `${url}about.html?q=a%20b#part`)
    await follow(page, `${url}own/index.html?q=2#part`, `${url}about.html?a=1&q=2#own`)
    // The meta refresh must not overtake the script while the target is slow to answer.
    await follow(page, `${url}away/?q=3#part`, `${slow.origin}/x?q=3#part`)
    await page.goBack()
    expect(page.url()).toBe(`${url}about.html?a=1&q=2#own`)
  })

  test('work on a host that shows a folder without adding the slash', async () => {
    const { outputs } = await project({ redirects: { '/a/old': '/about' } }, PAGES).build()
    const host = await listen(({ url }, response) =>
      response.setHeader('content-type', 'text/html').end(url === '/sub/a/old' ? outputs['a/old/index.html'] : url),
    )
    onTestFinished(host.close)
    await follow(await open(), `${host.origin}/sub/a/old`, `${host.origin}/sub/about.html`)
  })

  test('show an accessible link to a visitor who stays', async () => {
    const { outputs } = await project({ redirects: { '/old': `https://example.org/${'long'.repeat(40)}` } }).build()
    const page = await open({ viewport: { width: 360, height: 640 } })
    await page.setContent(outputs['old/index.html'].replace(/<script>.*<\/script>|<meta http-equiv[^>]*>/gs, ''))
    expect(await page.getByRole('link').getAttribute('href')).toMatch(/^https:\/\/example\.org\/long/)
    expect(await accessibilityViolations(page)).toEqual([])
    expect(await scrollsSideways(page)).toBe(false)
  })
})
