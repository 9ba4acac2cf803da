import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { describeInBrowser } from '../../../test/support/browser.ts'
import { linkPackages } from '../../../test/support/packages.ts'
import { PATIENCE, startServer } from '../../../test/support/preview.ts'
import { hyde, REPOSITORY, temporarySite } from '../../../test/support/run.ts'
import { hostFolder } from '../../../test/support/static-host.ts'
import { CSS, SCRIPT, TAILWIND } from './site.ts'

const RED = 'rgb(255, 0, 0)'
const BLUE = 'rgb(0, 0, 255)'
const TEXT = `Beans in a table, a grid, a block or a container: visible, hidden, fixed, static, inline, outline or underline.

## Lists

- One **bean** with \`code\` and a [link](/)
  1. Two[^1]
- [x] Done

> [!NOTE]
> A note.

| A | B |
| --- | --- |
| $x^2$ | <kbd>K</kbd> |

\`\`\`js {1}
// filepath: a.js
const beans = 1 // [!code ++]
\`\`\`

::: details More
<button>Press</button> <input aria-label="Name">
:::

::: code-group
\`\`\`sh [npm]
npm test
\`\`\`
\`\`\`sh [pnpm]
pnpm test
\`\`\`
:::

## Rule

---

[^1]: A footnote.
`

async function publish(files, packages = []) {
  const site = temporarySite(files)
  linkPackages(site, ['assets', ...packages])
  expect(await hyde(site.root, ['build', '--strict'])).toMatchObject({ code: 0 })
  const host = await hostFolder(join(site.root, '_site'), '/proj/')
  onTestFinished(host.close)
  return host.url
}

const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], property)

/** Every computed style of every element, but for variables, of which Tailwind adds its own. */
const allStyles = (page) =>
  page.evaluate(() => {
    const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'))
    return [...document.querySelectorAll('html, body, body *:not(script)')].flatMap((node) =>
      ['', '::before', '::after', '::marker'].map((part) => {
        const style = getComputedStyle(node, part)
        const isShown = part === '' || style.content !== 'none'
        const values = isShown ? names.map((name) => `${name}: ${style.getPropertyValue(name)}`) : []
        return `${node.localName}.${node.getAttribute('class')}${part}\n${values.join('\n')}`
      }),
    )
  })

describeInBrowser('bundles in a browser', (open) => {
  test('pages in the default theme look the same with and without Tailwind', { timeout: 180_000 }, async () => {
    const files = {
      '_pages/index.md':
        '---\nhero:\n  text: Hi\n  actions: [{ label: Go, link: /posts }]\nfeatures:\n  - title: A\n---',
      '_posts/2025-03-01-a.md': `---\ntags: [a]\nauthor: Ada\n---\n${TEXT}`,
      '_docs/a.md': TEXT,
      '_docs/more/b.md': '',
    }
    const packages = ['blocks', 'highlight', 'math', 'navigation', 'search']
    const sheet = `${TAILWIND}@plugin "@tailwindcss/typography";`
    const urls = [await publish(files, packages), await publish({ ...files, [CSS]: sheet }, packages)]
    const page = await open({ reducedMotion: 'reduce' })
    const search = async () => {
      await page.locator('.hyde-search-button').click()
      await page.locator('.hyde-search-dialog input').fill('beans')
      await page.locator('.hyde-search-result').nth(1).waitFor()
    }
    for (const [path, act] of [['index.html'], ['posts/a.html'], ['posts.html'], ['docs/a.html', search]]) {
      const styles = []
      for (const url of urls) {
        await page.goto(url + path)
        await page.evaluate(() => document.fonts.ready)
        await act?.()
        styles.push(await allStyles(page))
      }
      expect(styles[1]).toHaveLength(styles[0].length)
      for (const [index, style] of styles[0].entries()) expect(styles[1][index], path).toBe(style)
    }
  })

  test("utilities beat the theme, and a page in the site's own design has the preflight below the packages", async () => {
    const text = '## Title {.text-red-500}\n\n- One\n\n```js\nlet a\n```\n\n::: details More\nText\n:::'
    const url = await publish(
      {
        [CSS]: `${TAILWIND}@plugin "@tailwindcss/typography";\n@theme { --color-red-500: red }`,
        '_pages/themed.md': text,
        '_pages/own.md': `---\nlayout: own\n---\n${text}`,
        'resources/views/layouts/own.edge': `<!doctype html><html><head>
          <link rel="stylesheet" href="{{ Hyde.asset('app.css') }}">{{{ await slot('head') }}}</head>
          <body class="[&_details]:mt-[7px]">{{{ content }}}<div class="prose contents"><ul><li></ul></div>`,
      },
      ['blocks', 'highlight'],
    )
    const page = await open()
    const look = async (path) => {
      await page.goto(url + path)
      return [await styleOf(page, 'h2', 'color'), await styleOf(page, 'li', 'listStyleType')]
    }
    expect(await look('themed.html')).toEqual([RED, 'disc'])
    expect(await look('own.html')).toEqual([RED, 'none'])
    expect(await styleOf(page, 'body', 'marginTop')).toBe('0px')
    expect(await styleOf(page, '.hyde-code .line', 'paddingLeft')).not.toBe('0px')
    expect(await styleOf(page, 'details', 'marginTop')).toBe('7px')
    expect(await styleOf(page, '.prose', 'display')).toBe('contents')
    expect(await styleOf(page, '.prose li', 'listStyleType')).toBe('disc')
  })

  test("in the site's own design, the typography plugin leaves code its ground and steps their numbers", async () => {
    const url = await publish(
      {
        [CSS]: `${TAILWIND}@plugin "@tailwindcss/typography";\n:root { --color-surface: red }`,
        '_pages/index.md': '```js\nlet a\n```\n\n::: steps\n1. One\n:::',
        'resources/views/vendor/hyde/layouts/page.edge': `<!doctype html><html><head>{{{ await slot('head') }}}
          <link rel="stylesheet" href="{{ Hyde.asset('app.css') }}"></head><body class="prose sm:prose-lg">{{{ content }}}`,
      },
      ['blocks', 'highlight'],
    )
    const page = await open()
    await page.goto(url)
    expect(await styleOf(page, 'pre', 'backgroundColor')).toBe(RED)
    expect(await styleOf(page, 'pre', 'paddingLeft')).toBe('0px')
    expect(await styleOf(page, 'pre', 'paddingTop')).not.toBe('0px')
    expect([await styleOf(page, 'ol', 'listStyleType'), await styleOf(page, 'li', 'paddingLeft')]).toEqual([
      '""',
      '41.6px',
    ])
  })

  test.each([
    ['light', [RED, BLUE]],
    ['dark', [BLUE, RED]],
  ])('on a %s system, dark: and light-dark() follow the system and then the toggle', async (colorScheme, colours) => {
    const url = await publish({
      [CSS]: `${TAILWIND}h3 { color: light-dark(red, blue) }`,
      '_pages/index.md': '<h2 class="text-[red] dark:text-[blue]">A</h2>\n\n### B',
    })
    const page = await open({ colorScheme })
    await page.goto(url)
    for (const colour of colours) {
      expect([await styleOf(page, 'h2', 'color'), await styleOf(page, 'h3', 'color')]).toEqual([colour, colour])
      await page.locator('.theme-toggle').click()
    }
  })

  test('fonts, chunks and imported files load from a deep page below a sub-path', async () => {
    const font = 'packages/math/node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2'
    const url = await publish({
      [CSS]: `${TAILWIND}@import "./fonts/a.css";`,
      'resources/assets/fonts/a.css': '@font-face { font-family: A; src: url(./a.woff2) }\nh1 { font-family: A }',
      'resources/assets/fonts/a.woff2': readFileSync(join(REPOSITORY, font)),
      [SCRIPT]: `const { link } = await import('./later.ts')
        document.title = (await (await fetch(link)).text()) + process.env.MISSING`,
      'resources/assets/later.ts': 'export { default as link } from "./a.svg"',
      'resources/assets/a.svg': 'A picture, ',
      '_pages/deep/er/page.md': '# Title',
    })
    const page = await open()
    await page.goto(`${url}deep/er/page.html`)
    await expect.poll(() => page.title(), PATIENCE).toBe('A picture, undefined')
    expect(await page.evaluate(async () => [...(await document.fonts.ready)].map((a) => a.status))).toEqual(['loaded'])
    expect(page.problems).toEqual([])
  })

  async function preview(files) {
    const prepare = (site) => linkPackages(site, ['assets'])
    const { site, url } = await startServer({ '_pages/index.md': '# Title', ...files }, { prepare })
    const page = await open()
    await page.goto(url.href)
    await page.evaluate(() => Object.assign(window, { isMarked: true }).isMarked)
    // A question to a page that is reloading fails, and is asked again.
    const colour = () => expect.poll(() => styleOf(page, 'h1', 'color'), PATIENCE)
    return { site, page, colour, wasReloaded: () => page.evaluate(() => !window.isMarked) }
  }

  test.each([
    ['a source', CSS, {}],
    ['a source with Tailwind', CSS, {}, TAILWIND],
    ['an imported file', 'styles/b.css', { [CSS]: '@import "../../styles/b.css";' }],
    ['a plain media file', '_media/app.css', {}],
  ])('in the preview, an edit to %s shows without a reload', async (_, path, files, start = '') => {
    const { site, page, colour, wasReloaded } = await preview({ ...files, [path]: `${start}h1 { top: 0 }` })
    for (const value of [RED, BLUE]) {
      site.write({ [path]: `${start}h1 { color: ${value} }` })
      await colour().toBe(value)
    }
    await expect.poll(() => page.locator('link[href*="app.css"]').count(), PATIENCE).toBe(1)
    expect([await wasReloaded(), page.problems]).toEqual([false, []])
  })

  test('in the preview, an error shows with its file and line, and the fix brings the page back', async () => {
    const { site, page, colour } = await preview({ [CSS]: 'h1 { color: red }' })
    const text = () => expect.poll(() => page.locator('body').innerText(), PATIENCE)
    site.write({ [CSS]: 'h1 {\n  color blue;\n}' })
    await text().toMatch(/resources\/assets\/app.css:2/)
    site.write({ [CSS]: '@import "../../styles/b.css";' })
    await text().toMatch(/Cannot find "..\/..\/styles\/b.css"/)
    site.write({ 'styles/b.css': 'h1 { color: blue }' })
    await colour().toBe(BLUE)
  })

  test('in the preview, an edit to a script reloads, and a new class gets its rule', async () => {
    const { site, page, colour, wasReloaded } = await preview({
      [CSS]: `${TAILWIND}@source "../../parts";`,
      [SCRIPT]: 'document.title = "One"',
      'parts/a.html': '',
    })
    site.write({ [SCRIPT]: 'document.title = "Two"' })
    await expect.poll(() => page.title(), PATIENCE).toBe('Two')
    expect(await wasReloaded()).toBe(true)
    site.write({ '_pages/index.md': '# Title {.text-[red]}' })
    await colour().toBe(RED)
    site.write({ [SCRIPT]: 'document.querySelector("h1").className = "text-[" + "blue]"' })
    await colour().not.toBe(RED)
    site.write({ 'parts/deep/b.html': 'text-[blue]' })
    await colour().toBe(BLUE)
  })
})
