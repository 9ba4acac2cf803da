import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { createSite } from '@hyde/core/testing'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { accessibilityViolations, describeInBrowser, scrollsSideways } from '../../../test/support/browser.ts'
import { linkPackages } from '../../../test/support/packages.ts'
import { PATIENCE, startServer } from '../../../test/support/preview.ts'
import { REPOSITORY, temporarySite } from '../../../test/support/run.ts'
import { hostFolder } from '../../../test/support/static-host.ts'

const PHONE = { viewport: { width: 360, height: 700 } }

/** The addresses of the pages that the dialog finds, and the line that counts them. */
async function search(page, query) {
  await page.click('.hyde-search-button')
  await page.fill('#hydeSearch input', query)
  const status = page.locator('#hydeSearch .hyde-search-status')
  await expect
    .poll(() => status.evaluate((line) => line.textContent !== '' && !line.textContent.endsWith('…')), PATIENCE)
    .toBe(true)
  const links = await page
    .locator('#hydeSearch .hyde-search-result:not(.hyde-search-section)')
    .evaluateAll((all) => all.map(({ pathname }) => pathname))
  return { links: links.sort(), status: await status.textContent() }
}

describeInBrowser('the example with three languages and two versions', (open) => {
  const site = createSite()
  const running = {}
  beforeAll(async () => {
    for (const name of ['_docs', '_pages', '_posts', '_versions', 'hyde.config.ts'])
      cpSync(join(REPOSITORY, 'examples/languages', name), join(site.root, name), { recursive: true })
    linkPackages(site, ['highlight', 'i18n', 'navigation', 'search', 'versions'])
    expect((await site.build({ strict: true })).errors).toEqual([])
    running.host = await hostFolder(join(site.root, '_site'), '/sundial/')
  })
  afterAll(async () => {
    await running.host?.close()
    site.dispose()
  })
  const visit = async (path, options?) => {
    const page = await open(options)
    await page.goto(running.host.url + path)
    return page
  }
  const choose = async (page, switcher, label) => {
    await page.click(`.${switcher}-switcher summary`)
    await Promise.all([page.waitForNavigation(), page.locator(`.${switcher}-switcher a`, { hasText: label }).click()])
    return page.url().replace(running.host.url, '')
  }

  test.each([[{}], [{ ...PHONE, javaScriptEnabled: false }]])(
    'both switchers keep the reader on the page, with %j',
    async (options) => {
      const page = await visit('docs/usage/', options)

      expect(await choose(page, 'language', 'العربية')).toBe('ar/docs/usage/')
      expect(await choose(page, 'version', '1.x')).toBe('ar/docs/1.x/usage/')
      expect(await choose(page, 'language', 'Français')).toBe('fr/docs/1.x/usage/')
      await page.goto(`${running.host.url}fr/docs/1.x/almanac/`)
      expect(await choose(page, 'version', '2.x')).toBe('fr/docs/')
      await page.goto(`${running.host.url}docs/install/`)
      expect(await choose(page, 'language', 'Français')).toBe('fr/docs/installation/')
      expect(page.problems).toEqual([])
    },
  )

  test('a switcher works from the keyboard, and closes on Escape and on a click elsewhere', async () => {
    const page = await visit('docs/usage/')
    const isOpen = () => page.locator('.language-switcher').evaluate(({ open }) => open)
    await page.focus('.language-switcher summary')
    for (const key of ['Enter', 'Tab', 'Tab']) await page.keyboard.press(key)

    expect(await page.locator(':focus').textContent()).toBe('Français')
    await page.keyboard.press('Escape')
    expect([await isOpen(), await page.locator(':focus').getAttribute('aria-label')]).toEqual([
      false,
      'Language: English',
    ])
    await page.keyboard.press('Enter')
    await page.click('h1')
    expect(await isOpen()).toBe(false)
  })

  test.each([
    ['docs/', 'twilight', ['docs/', 'docs/options/', 'docs/usage/', 'posts/version-2/']],
    ['fr/', 'crépuscule', ['fr/docs/', 'fr/docs/usage/', 'fr/posts/version-2/']],
    ['fr/docs/options/', 'nautical', ['fr/docs/options/']],
    ['ar/docs/usage/', 'القطبين', ['ar/docs/usage/']],
    ['docs/', 'almanac', []],
    ['docs/1.x/', 'almanac', ['docs/1.x/almanac/', 'docs/1.x/usage/']],
    ['docs/1.x/', 'twilight', []],
    ['fr/docs/1.x/usage/', 'ville', ['fr/docs/1.x/usage/']],
    ['ar/docs/1.x/', 'مدينة', ['ar/docs/1.x/usage/']],
  ])('from %s, "%s" finds each page once, in that language and version', async (path, query, expected) => {
    const page = await visit(path)

    expect((await search(page, query)).links).toEqual(expected.map((link) => `/sundial/${link}`))
    expect(page.problems).toEqual([])
  })

  test('Arabic pages are mirrored, while code, versions and English text read left to right', async () => {
    const page = await visit('ar/docs/usage/')
    /** Whether the first letter of an element's text stands left of its last. */
    const readsFromLeft = (selector) =>
      page.locator(selector).evaluateAll((elements) =>
        elements.map((element) => {
          const text = element.firstChild
          const [first, last] = [0, text.length - 1].map((at) => {
            const range = new Range()
            range.setStart(text, at)
            range.setEnd(text, at + 1)
            return range.getBoundingClientRect().x
          })
          return first < last
        }),
      )
    const [sidebar, main] = await Promise.all(
      ['.site-sidebar', 'main'].map((selector) => page.locator(selector).boundingBox()),
    )

    expect(sidebar.x).toBeGreaterThan(main.x)
    expect(await readsFromLeft('h1, .prose p > code, .version-switcher summary bdi')).toEqual([true, false, true, true])
    await page.goto(`${running.host.url}ar/docs/1.x/almanac/`)
    expect(await readsFromLeft('.not-translated, h1')).toEqual([false, true])
  })

  test.each([
    ['ar/', {}],
    ['ar/docs/1.x/almanac/', {}],
    ['ar/docs/usage/', { ...PHONE, colorScheme: 'dark' }],
    ['fr/docs/1.x/almanac/', { ...PHONE, colorScheme: 'dark' }],
    ['ar/posts/version-2/', PHONE],
    ['fr/404.html', {}],
  ])('%s with %j has no axe violation, and its open switchers stay on the screen', async (path, options) => {
    const page = await visit(path, options)
    expect(await accessibilityViolations(page)).toEqual([])
    for (const switcher of await page.locator('.site-switcher').all()) {
      await switcher.locator('summary').click()
      const { x, width } = await switcher.locator('ul').boundingBox()

      expect([x >= 0, x + width <= page.viewportSize().width, await scrollsSideways(page)]).toEqual([true, true, false])
    }
    expect(await accessibilityViolations(page)).toEqual([])
  })
})

describeInBrowser('search in parts and in several languages', (open) => {
  test('Chinese is split into words, no English page shows, and Russian counts by its own rules', async () => {
    const numbered = (folder, count, text) =>
      Array.from({ length: count }, (_, at) => [`_pages/${folder}${at}.md`, text])
    const files = [
      ...numbered('', 4, '简单 is Chinese for simple.'),
      ...numbered('zh/', 3, '这是一段简单的测试文本'),
      ...numbered('ru/', 3, 'простой текст'),
    ]
    const site = temporarySite(Object.fromEntries(files))
    linkPackages(site, ['i18n', 'search'])
    expect(
      (await site.build({ config: { i18n: { languages: ['en', 'zh', 'ru'] }, search: { parts: 2 } } })).errors,
    ).toEqual([])
    const host = await hostFolder(join(site.root, '_site'), '/a/b/')
    onTestFinished(host.close)
    const page = await open()

    await page.goto(`${host.url}zh/0.html`)
    expect((await search(page, '简单')).links).toEqual([0, 1, 2].map((at) => `/a/b/zh/${at}.html`))
    await page.goto(`${host.url}ru/`)
    expect((await search(page, 'текст')).status).toBe('Найдено 3 страницы')
  })
})

test('the preview follows an original into its copies, a new translation and a new version', async () => {
  const files = {
    '_docs/a.md': '# One',
    'hyde.config.yaml': 'i18n: { languages: [en, fr] }\nversions: { current: "2" }',
  }
  const { site, get, eventually } = await startServer(files, {
    prepare: (made) => linkPackages(made, ['i18n', 'search', 'versions']),
  })

  await eventually('/fr/docs/a').toMatch(/^200 .*pas encore été traduite.*>One</s)
  expect((await get('/fr/pagefind/pagefind-entry.json')).body).toContain('"fr"')
  expect(await get('/fr/nothing/here')).toMatchObject({
    status: 404,
    body: expect.stringContaining('Page introuvable'),
  })
  site.write({ '_docs/a.md': '# Two' })
  await eventually('/fr/docs/a').toMatch(/>Two</)
  site.write({ '_docs/fr/a.md': '# Deux' })
  await eventually('/fr/docs/a').toMatch(/>Deux</)
  site.write({ '_versions/1/a.md': '# Old' })
  await eventually('/fr/docs/1/a').toMatch(/^200 .*ancienne version 1.*>Old</s)
})
