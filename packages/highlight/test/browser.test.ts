import { join } from 'node:path'
import Highlight from '@hyde/highlight'
import { expect, onTestFinished, test } from 'vitest'
import { accessibilityViolations, describeInBrowser, scrollsSideways } from '../../../test/support/browser.ts'
import { temporarySite } from '../../../test/support/run.ts'
import { hostFolder } from '../../../test/support/static-host.ts'
import { fence } from './blocks.ts'

const TITLE = '</script><b>&"'
const EVERY_COLOUR = 'let a = f(/x/, "s", 1) /* c */'
const PAGE = [
  fence('ts', `// filepath: ${TITLE}`, 'old() // [tl! --]', 'fresh("<b>") // [tl! ++]', '', '\tdone()'),
  fence(
    'ts /c/',
    EVERY_COLOUR,
    ...['++', '--', 'hl', 'error', 'warning', 'info'].map((mark) => `${EVERY_COLOUR} // [!code ${mark}]`),
  ),
  fence('ts', 'blurred()', 'sharp() // [!code focus]'),
  fence('diff', '@@ -1 +1 @@', '-a', '+b'),
  fence('', 'long '.repeat(60)),
].join('\n')

async function publish(config = {}) {
  const site = temporarySite({ '_docs/code.md': PAGE })
  expect((await site.build({ extensions: [Highlight], config })).errors).toEqual([])
  const host = await hostFolder(join(site.root, '_site'), '/proj/')
  onTestFinished(host.close)
  return `${host.url}docs/code.html`
}

const styleOf = (locator, property) => locator.evaluate((node, name) => getComputedStyle(node)[name], property)

describeInBrowser('highlighted code in a browser', (open) => {
  test.each(['the clipboard API', 'no clipboard API'])(
    'the button copies all but removed lines, with %s',
    async (api) => {
      const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] })
      await page.goto(await publish({ translations: { copyCode: TITLE, codeCopied: 'Kopiert' } }))
      await page.evaluate(async (isHidden) => {
        window.realClipboard = navigator.clipboard
        await navigator.clipboard.writeText('')
        if (isHidden) Object.defineProperty(navigator, 'clipboard', { value: undefined })
      }, api.startsWith('no'))
      await page.getByRole('button', { name: TITLE }).first().press('Enter')
      await page.getByText('Kopiert').waitFor()
      expect(await page.evaluate(() => window.realClipboard.readText())).toBe('fresh("<b>")\n\n\tdone()')
      expect(await page.locator('figcaption').textContent()).toBe(TITLE)
      expect(page.problems).toEqual([])
    },
  )

  test.each([
    ['the default themes', undefined],
    ['themes of low contrast', { light: 'solarized-light', dark: 'nord' }],
  ])('%s can be read at 360 px, in light and in dark', async (_, themes) => {
    const page = await open({ viewport: { width: 360, height: 1400 } })
    await page.goto(await publish({ highlight: { themes } }))
    const colours = []
    for (const _ of ['light', 'dark']) {
      colours.push(await styleOf(page.locator('.line span').first(), 'color'))
      expect(await scrollsSideways(page)).toBe(false)
      expect(await accessibilityViolations(page)).toEqual([])
      await page.locator('.theme-toggle').click()
    }
    expect(colours[0]).not.toBe(colours[1])
    expect(page.problems).toEqual([])
  })

  test('lines out of focus are blurred until the block has the keyboard, and never in print', async () => {
    const page = await open()
    await page.goto(await publish())
    const [blurred, sharp] = await page.locator('.has-focused .line').all()
    expect([await styleOf(blurred, 'filter'), await styleOf(sharp, 'filter')]).toEqual([
      expect.stringContaining('blur'),
      'none',
    ])
    await page.emulateMedia({ media: 'print' })
    expect(await styleOf(blurred, 'filter')).toBe('none')
    await page.emulateMedia({ media: 'screen' })
    await page.locator('.has-focused').focus()
    expect(await styleOf(blurred, 'filter')).toBe('none')
  })

  test('without scripts, code has its colours and no button', async () => {
    const page = await open({ javaScriptEnabled: false })
    await page.goto(await publish())
    expect(await page.locator('.hyde-code button').count()).toBe(0)
    expect(await page.locator('.line span[style]').count()).toBeGreaterThan(20)
  })
})
