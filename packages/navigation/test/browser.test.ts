import { join } from 'node:path'
import { createSite } from '@hyde/core/testing'
import NavigationExtension from '@hyde/navigation'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { accessibilityViolations, describeInBrowser, scrollsSideways } from '../../../test/support/browser.ts'
import { hostFolder } from '../../../test/support/static-host.ts'
import { empty, matter } from './site.ts'

const HOSTILE = '</script><b>&"'
const NARROW = { viewport: { width: 360, height: 700 } }
const WIDE = { viewport: { width: 1280, height: 700 } }

const files = {
  ...empty('_pages/about.md', '_pages/about/team.md', '_pages/legal/terms.md', '_docs/index.md'),
  ...empty(...Array.from({ length: 40 }, (_, index) => `_docs/03-reference/entry-${index}.md`)),
  '_pages/hostile.md': matter({ group: HOSTILE }, { title: HOSTILE }),
  '_docs/01-start/01-install.md': `# Install\n\n## One\n\n${'Text.\n\n'.repeat(40)}## Two\n\n${'Text.\n\n'.repeat(40)}`,
  '_docs/01-start/02-long.md': `# ${'Unbreakable'.repeat(8)}`,
  '_docs/odd-1.md': matter({ group: HOSTILE, priority: 2 }, { title: HOSTILE }),
  '_docs/odd-2.md': matter({ group: HOSTILE, priority: 2 }, { title: HOSTILE }),
}

describeInBrowser('menus in a browser', (open) => {
  const site = createSite(files)
  const hosts = {}
  beforeAll(async () => {
    const many = Array.from({ length: 20 }, (_, index) => ({ destination: 'about', label: `Item number ${index}` }))
    for (const [name, custom] of Object.entries({ usual: [], long: many })) {
      hosts[name] = await hostFolder(join(site.root, name), '/proj/')
      const navigation = { subdirectoryDisplay: 'dropdown', custom }
      const config = {
        url: hosts[name].url,
        outputDirectory: name,
        navigation,
        sidebar: { header: `Manual ${HOSTILE}` },
      }
      expect((await site.build({ config, extensions: [NavigationExtension] })).errors).toEqual([])
    }
  })
  afterAll(async () => {
    await Promise.all(Object.values(hosts).map((host) => host.close()))
    site.dispose()
  })

  async function visit(path, options, host = hosts.usual) {
    const page = await open(options)
    await page.goto(host.url + path)
    const link = (within, name) => page.locator(within).getByRole('link', { name, exact: true })
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    return { page, link, press }
  }

  it.each([true, false])('opens one dropdown at a time by keyboard, with scripts %s', async (javaScriptEnabled) => {
    const { page, link, press } = await visit('docs/install.html', { ...WIDE, javaScriptEnabled })
    expect(await link('.main-menu', 'Team').isVisible()).toBe(false)
    await page.locator('summary', { hasText: 'Legal' }).click()
    await page.locator('summary', { hasText: 'About' }).press('Enter')
    expect(await link('.main-menu', 'Terms').isVisible()).toBe(false)
    await press('Tab', 'Tab', 'Enter')
    await page.waitForURL(`${hosts.usual.url}about/team.html`)
    expect(await page.locator('.main-menu [aria-current=page]').textContent()).toBe('Team')
    expect(page.problems).toEqual([])
  })

  it('closes a dropdown on Escape, on a click elsewhere, and when the focus leaves it', async () => {
    const { page, press } = await visit('index.html', WIDE)
    const about = page.locator('summary', { hasText: 'About' })
    const leavings = [() => press('Tab', 'Tab', 'Tab'), () => page.click('h1'), () => press('Tab', 'Escape')]
    for (const leave of leavings) {
      await about.click()
      expect(await page.locator('details[open]').count()).toBe(1)
      await leave()
      expect(await page.locator('details[open]').count()).toBe(0)
    }
    expect(await page.locator(':focus').textContent()).toBe('About')
  })

  it.each([true, false])('has a menu behind a button on a phone, with scripts %s', async (javaScriptEnabled) => {
    const { page, link, press } = await visit('no/such/page', { ...NARROW, javaScriptEnabled })
    const button = page.getByRole('button', { name: 'Menu' })
    expect(await link('.main-menu', 'Docs').isVisible()).toBe(false)
    await button.press('Enter')
    await press('Escape')
    expect(await link('.main-menu', 'Docs').isVisible()).toBe(false)
    await button.click()
    await page.locator('summary', { hasText: 'About' }).click()
    await link('.main-menu', 'Team').click()
    await page.waitForURL(`${hosts.usual.url}about/team.html`)
    await button.press('Enter')
    await press('Tab', 'Tab', 'Enter')
    await page.waitForURL(`${hosts.usual.url}docs/index.html`)
  })

  it.each([true, false])('has a sidebar behind a button on a phone, with scripts %s', async (javaScriptEnabled) => {
    const { page, link, press } = await visit('docs/install.html#two', { ...NARROW, javaScriptEnabled })
    const button = page.getByRole('button', { name: 'Manual' })
    const bar = await button.boundingBox()
    expect(bar.y).toBeGreaterThan(0)
    expect((await page.locator('#two').boundingBox()).y).toBeGreaterThan(bar.y + bar.height)
    await button.click()
    await page.getByRole('button', { name: 'Close' }).click()
    expect(await link('.sidebar', 'Install').isVisible()).toBe(false)
    await button.press('Enter')
    expect(await link('.sidebar', 'Entry 0').isVisible()).toBe(false)
    await page.locator('summary', { hasText: 'Reference' }).press('Space')
    await press('Tab', 'Enter')
    await page.waitForURL(`${hosts.usual.url}docs/entry-0.html`)
    await page.click('[rel=next]')
    await page.waitForURL(`${hosts.usual.url}docs/entry-1.html`)
    await link('.breadcrumbs', 'Docs').click()
    await page.waitForURL(`${hosts.usual.url}docs/index.html`)
    expect(page.problems).toEqual([])
  })

  it('scrolls a long sidebar to the current page, and leaves the page where it is', async () => {
    const { page, link } = await visit('docs/entry-39.html', WIDE)
    const place = async () => (await link('.sidebar', 'Entry 39').boundingBox()).y
    expect(await place()).toBeLessThan(700)
    expect(await page.evaluate(() => scrollY)).toBe(0)
    await page.setViewportSize(NARROW.viewport)
    await page.getByRole('button', { name: 'Manual' }).click()
    await expect.poll(place, { timeout: 10_000 }).toBeLessThan(700)
  })

  it.each(['light', 'dark'])('is accessible, fits and keeps titles as text in the %s theme', async (colorScheme) => {
    const { page } = await visit('docs/odd-2.html', { ...WIDE, colorScheme })
    const check = async () => {
      expect(await accessibilityViolations(page)).toEqual([])
      expect(await scrollsSideways(page)).toBe(false)
    }
    for (const place of ['.main-menu summary', '.main-menu a', '.sidebar summary', '.sidebar a', '.breadcrumbs li']) {
      expect(await page.locator(place).allTextContents()).toContain(HOSTILE)
    }
    expect(await page.textContent('[rel=prev]')).toBe(`Previous ${HOSTILE}`)
    expect(await page.locator('b').count()).toBe(0)
    await page.locator('summary', { hasText: 'About' }).click()
    await check()

    await page.setViewportSize(NARROW.viewport)
    await page.goto(`${hosts.usual.url}docs/long.html`)
    await check()
    for (const name of ['Menu', 'Manual']) {
      await page.getByRole('button', { name }).click()
      await check()
      await page.keyboard.press('Escape')
    }
    expect(page.problems).toEqual([])
  })

  it.each(['usual', 'long'])('fits a %s menu and its dropdowns on the narrowest wide screen', async (name) => {
    const { page } = await visit('docs/install.html', { viewport: { width: 960, height: 700 } }, hosts[name])
    for (const dropdown of await page.locator('.main-menu details').all()) {
      await dropdown.locator('summary').press('Enter')
      expect((await dropdown.locator('ul').boundingBox()).x).toBeGreaterThan(0)
      expect(await scrollsSideways(page)).toBe(false)
    }
    await page.emulateMedia({ media: 'print' })
    expect(await page.locator('nav:visible').count()).toBe(0)
  })
})
