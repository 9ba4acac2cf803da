import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import ImagesExtension from '@hyde/images'
import { expect, onTestFinished, test } from 'vitest'
import { describeInBrowser, scrollsSideways } from '../../../test/support/browser.ts'
import { linkPackages } from '../../../test/support/packages.ts'
import { PATIENCE, startServer } from '../../../test/support/preview.ts'
import { temporarySite } from '../../../test/support/run.ts'
import { hostFolder } from '../../../test/support/static-host.ts'
import { COLOURS, colourAt, distance, halves, photo, tagsIn } from './pictures.ts'
import { SECRET, withPosition } from './tagged.ts'

const RASTER = /\.(jpg|webp|avif)(\?|$)/
const PHONE = { viewport: { width: 360, height: 740 } }
const FILES = {
  '_media/wide.jpg': await photo(1800, 1200),
  '_media/tall.jpg': await photo(600, 900),
  '_media/small.jpg': await photo(120, 80),
  '_posts/2025-01-01-walk.md':
    '---\nimage: wide.jpg\n---\nBefore.\n\n![Tall](/media/tall.jpg)\n\nA ![small](/media/small.jpg) one.\n\n## After',
  '_posts/2025-01-02-climb.md': '---\nimage: tall.jpg\n---\nUp.',
  '_pages/wide.md':
    '---\nhero: { title: Out, image: wide.jpg }\nfeatures: [{ title: One, icon: tall.jpg }]\n---\n## After',
  '_pages/tall.md': '---\nhero: { title: Out, image: { light: tall.jpg, dark: wide.jpg } }\n---\n## After',
  '_pages/small.md': '---\nhero: { title: Out, image: small.jpg }\n---\n## After',
}

/** Builds and hosts a site. Without settings, it lacks the package. */
async function hosted(images, files = FILES) {
  const site = temporarySite(files)
  const { errors, warnings } = await site.build(images && { extensions: [ImagesExtension], config: { images } })
  expect([errors, warnings]).toEqual([[], []])
  const host = await hostFolder(join(site.root, '_site'), '/blog/')
  onTestFinished(host.close)
  return host
}

const loadImages = (page) =>
  page.evaluate(async () => {
    for (const image of document.images) image.loading = 'eager'
    await Promise.all([...document.images].map((image) => image.decode()))
  })

const boxesOf = (page, selector = 'main img, main :is(h1, h2, h3), footer') =>
  page.$$eval(selector, (elements) =>
    elements.flatMap((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return [x, y, width, height]
    }),
  )

describeInBrowser('responsive images', (open) => {
  test.each([
    [360, 1, 400],
    [360, 2, 800],
    [1280, 1, 800],
    [1280, 2, 1600],
  ])(
    'a screen of %i pixels at %ix downloads the copy of %i, and not the original',
    async (width, deviceScaleFactor, copy) => {
      const host = await hosted({})
      const page = await open({ viewport: { width, height: 740 }, deviceScaleFactor })
      await page.goto(`${host.url}posts/walk.html`)
      await loadImages(page)
      expect(host.requests.filter((path) => path.includes('wide'))).toEqual([
        expect.stringMatching(`/resized/wide-${copy}-\\w+.webp`),
      ])
      expect([host.requests.filter((path) => path.endsWith('.jpg')), page.problems]).toEqual([[], []])
    },
  )

  test('the page does not shift as its images arrive, though it does without the package', async () => {
    const shiftWith = async (images) => {
      const [host, page] = [await hosted(images), await open(PHONE)]
      let release = () => {}
      const released = new Promise<void>((resolve) => (release = resolve))
      await page.route(RASTER, (route) => released.then(() => route.continue()))
      await page.goto(`${host.url}posts/walk.html`, { waitUntil: 'domcontentloaded' })
      await page.waitForFunction(() =>
        [...document.querySelectorAll('link[rel=stylesheet]')].every(({ sheet }) => sheet),
      )
      const before = await boxesOf(page)
      expect(host.requests.filter((path) => RASTER.test(path))).toEqual([])
      release()
      await loadImages(page)
      return distance(before, await boxesOf(page))
    }
    expect(await shiftWith({})).toBeLessThan(1)
    expect(await shiftWith({ avif: true, widths: [400] })).toBeLessThan(1)
    expect(await shiftWith(undefined)).toBeGreaterThan(100)
  })

  test.each([
    ['WebP', {}, '.webp'],
    ['AVIF', { avif: true, widths: [200, 600] }, '.avif'],
  ])('with %s, a post, a listing and a hero are laid out as without the package', async (_, images, ending) => {
    const [plain, responsive] = [await hosted(undefined), await hosted(images)]
    for (const width of [360, 1280]) {
      const page = await open({ viewport: { width, height: 740 } })
      const layoutAt = async (url) => {
        await page.goto(url)
        await loadImages(page)
        return boxesOf(page)
      }
      for (const path of ['posts/walk', 'posts', 'wide', 'tall', 'small']) {
        const [wanted, found] = [
          await layoutAt(`${plain.url}${path}.html`),
          await layoutAt(`${responsive.url}${path}.html`),
        ]
        expect.soft(distance(found, wanted), `${path} at ${width}: ${found} for ${wanted}`).toBeLessThan(1.5)
      }
    }
    expect(responsive.requests.filter((path) => RASTER.test(path) && !path.endsWith(ending))).toEqual([])
  })

  test("a site's own layout does not squash an image, and its own height wins", async () => {
    const host = await hosted(
      {},
      {
        '_media/wide.jpg': FILES['_media/wide.jpg'],
        '_pages/own.edge': `<!doctype html><meta name="viewport" content="width=device-width">
        <style>body { margin: 0 } img { display: block; max-width: 100% } @layer site { .strip { height: 50px } }</style>
        <img src="media/wide.jpg" alt=""><img class="strip" src="media/wide.jpg" alt="">`,
      },
    )
    const page = await open(PHONE)
    await page.goto(`${host.url}own.html`)
    await loadImages(page)
    expect(distance(await boxesOf(page, 'img[srcset]'), [0, 0, 360, 240, 0, 240, 360, 50])).toBeLessThan(1)
    expect(await scrollsSideways(page)).toBe(false)
  })

  test('hyde serve encodes only what is requested, and serves originals without their position', async () => {
    const files = {
      ...FILES,
      '_media/wide.jpg': await withPosition(halves(1800, 1200)).jpeg().toBuffer(),
      '_pages/one.md': '![Wide](/media/wide.jpg)',
      '_posts/plain.md': '# Plain',
      'hyde.config.yml': 'url: https://example.org\nimages: { cards: true }',
    }
    const server = await startServer(files, { prepare: (site) => linkPackages(site, ['images']) })
    const cache = join(server.site.root, '.hyde/cache/derived')
    const made = () => (existsSync(cache) ? readdirSync(cache) : [])
    const [card] = /\/media\/cards\/[^"]+/.exec((await server.get('/posts/plain.html')).body)
    expect(tagsIn((await server.get('/one.html')).body)[0].srcset).toContain('1600w')
    expect(made()).toEqual([])

    const page = await open(PHONE)
    await page.goto(`${server.url}one.html`)
    await loadImages(page)
    expect(made()).toEqual([expect.stringContaining('wide-400-')])
    expect(await server.get(card)).toMatchObject({ status: 200, headers: { 'content-type': 'image/png' } })
    expect(made()).toHaveLength(2)
    const { status, body } = await server.get('/media/wide.jpg')
    expect([status, body.includes('The Gardener'), body.includes(SECRET)]).toEqual([200, true, false])
  })

  test('a WebP that is replaced while serving gets new copies at new URLs', async () => {
    const webp = (colour) => halves(900, 600, [colour, colour]).webp().toBuffer()
    const files = { '_media/a.webp': await webp(COLOURS.red), '_pages/index.md': '![A](/media/a.webp)' }
    const server = await startServer(files, { prepare: (site) => linkPackages(site, ['images']) })
    const page = await open(PHONE)
    await page.goto(`${server.url}`)
    // The page reloads itself, and cannot be asked meanwhile.
    const shown = () => page.$eval('main img', (image) => image.currentSrc).catch(() => '')
    const colourOf = async (url) => colourAt(Buffer.from(await (await fetch(url)).arrayBuffer()), 0.5, 0.5)
    const first = await shown()
    expect(distance(await colourOf(first), COLOURS.red)).toBeLessThan(8)

    server.site.write({ '_media/a.webp': await webp(COLOURS.green) })
    await expect.poll(shown, PATIENCE).toSatisfy((url) => url.includes('/resized/a-400-') && url !== first)
    expect(distance(await colourOf(await shown()), COLOURS.green)).toBeLessThan(8)
  })
})
