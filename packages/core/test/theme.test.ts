import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createSite } from '@hyde/core/testing'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { accessibilityViolations, describeInBrowser, scrollsSideways } from '../../../test/support/browser.ts'
import { hostFolder } from '../../../test/support/static-host.ts'

const NASTY = '</script><b>&"'
const EVERY_FEATURE = `
## Text

A [link](/about), \`code\`, a note[^1] and ${'unbroken'.repeat(20)}.

### Lists

- [x] Done
- [ ] Open

${['>info a', '>warning b', '>danger c', '>success d', '> plain'].join('\n\n')}

${['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> A [link](/about) and \`code\``).join('\n\n')}

## Code

\`\`\`js
// filepath: ${'long/'.repeat(30)}a.js
${'wide('.repeat(60)}
\`\`\`

|${' Heading |'.repeat(12)}
|${' --- |'.repeat(12)}
|${' cell |'.repeat(12)}

${'Filler.\n\n'.repeat(40)}

[^1]: The note.
`
const post = (day) => `---
title: '${NASTY}'
date: 2024-01-0${day}
category: '${NASTY}'
tags: ['${NASTY}', css]
author: ed
image: { source: a.svg, alt: '${NASTY}', caption: '${NASTY}', authorName: Ed, licenseName: CC0, licenseUrl: 'https://example.org' }
---
${EVERY_FEATURE}`

describeInBrowser('the default theme', (open) => {
  const site = createSite({
    'hyde.config.json': JSON.stringify({
      name: `${NASTY} and a name that is far too long for the header of a phone`,
      url: 'https://example.org/proj',
      description: NASTY,
      authors: { ed: { name: NASTY, bio: NASTY, avatar: 'a.svg' } },
      blog: { postsPerPage: 1 },
      docs: { sourceFileLocationBase: 'https://example.org/edit' },
    }),
    '_media/a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="900"/>',
    '_media/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    '_pages/about.md': 'About',
    '_docs/guide.md': `# Guide\n${EVERY_FEATURE}`,
    ...Object.fromEntries([1, 2, 3].map((day) => [`_posts/p${day}.md`, post(day)])),
  })
  const served = {}
  beforeAll(async () => {
    expect((await site.build({ strict: true })).errors).toEqual([])
    Object.assign(served, await hostFolder(join(site.root, '_site'), '/proj/'))
  })
  afterAll(() => served.close().finally(site.dispose))
  const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const [WHITE, DARK] = ['rgb(255, 255, 255)', 'rgb(21, 22, 27)']

  test.each([
    ['light', 360],
    ['dark', 360],
    ['light', 1440],
    ['dark', 1440],
  ])('every kind of page is sound in %s at %i px', { timeout: 180_000 }, async (colorScheme, width) => {
    const page = await open({ colorScheme, viewport: { width, height: 800 } })
    for (const path of ['', 'about', 'posts/p1', 'posts/page/2', 'authors/ed', 'docs/guide', '404']) {
      await page.goto(served.url + path)
      const found = [await accessibilityViolations(page), await scrollsSideways(page), await page.locator('b').count()]
      expect([path, ...found, page.problems]).toEqual([path, [], false, 0, []])
      expect(await page.title()).toContain(NASTY)
    }
  })

  test('inline code on a right-to-left page reads from left to right', async () => {
    const site = createSite({ '_pages/index.md': '---\nlang: ar\n---\nاستخدم `--flag` ثم `<slot />` هنا' })
    onTestFinished(site.dispose)
    await site.build()
    const page = await open()
    await page.goto(pathToFileURL(join(site.root, '_site/index.html')).href)
    const drawn = await page.$$eval('.prose code', (codes) =>
      codes.map(({ firstChild: text }) => {
        const leftOf = (index) => {
          const range = document.createRange()
          range.setStart(text, index)
          range.setEnd(text, index + 1)
          return range.getBoundingClientRect().left
        }
        const order = [...text.data].map((_, index) => index).sort((a, b) => leftOf(a) - leftOf(b))
        return { shown: order.map((index) => text.data[index]).join(''), left: leftOf(0) }
      }),
    )
    expect(drawn.map(({ shown }) => shown)).toEqual(['--flag', '<slot />'])
    expect(drawn[0].left).toBeGreaterThan(drawn[1].left)
  })

  test('the toggle switches the theme, and the choice holds before any styles or deferred script', async () => {
    const page = await open({ colorScheme: 'light' })
    await page.goto(served.url)
    expect(await background(page)).toBe(WHITE)
    await page.getByRole('button', { name: 'Dark theme', pressed: false }).press('Enter')
    expect(await background(page)).toBe(DARK)

    await page.route('**/theme.js*', (route) => route.fulfill({ body: '' }))
    await page.goto(`${served.url}about`)
    expect(await background(page)).toBe(DARK)
  })

  test("without scripts the system's theme holds, and there is no toggle", async () => {
    const page = await open({ colorScheme: 'dark', javaScriptEnabled: false })
    await page.goto(served.url)
    expect([await background(page), await page.locator('.theme-toggle').isVisible()]).toEqual([DARK, false])
  })

  test('the 404 page is styled at any depth, and leads home', async () => {
    const page = await open()
    expect((await page.goto(`${served.url}a/b/c/d`)).status()).toBe(404)
    expect(await background(page)).toBe(WHITE)
    // The one console error is the status of the page itself.
    expect(page.problems).toHaveLength(1)
    await page.getByRole('link', { name: 'Go to the home page' }).click()
    expect(page.url()).toBe(`${served.url}index.html`)
  })

  test('the contents list follows the reader, and print leaves only the content, in light', async () => {
    const page = await open({ colorScheme: 'dark', viewport: { width: 1440, height: 600 } })
    await page.goto(`${served.url}docs/guide`)
    await page.locator('nav.contents').getByText('Code').click()
    await expect.poll(() => page.textContent('nav.contents [aria-current]')).toBe('Code')

    await page.emulateMedia({ media: 'print' })
    expect(await background(page)).toBe(WHITE)
    for (const part of ['.site-header', 'nav.contents', '.edit-link'])
      expect(await page.locator(part).isVisible()).toBe(false)
  })
})
