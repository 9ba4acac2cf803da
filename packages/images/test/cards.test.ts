import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import ImagesExtension from '@hyde/images'
import { openSync } from 'fontkit'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { linkPackages } from '../../../test/support/packages.ts'
import { hyde, temporarySite } from '../../../test/support/run.ts'
import { picture, published } from './tagged.ts'

const SITE = { name: 'Field Notes', url: 'https://example.org/blog' }
const interFile = (style) =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${style}/Inter_${style}.ttf`)

const post = (title, more = '') => `---\ntitle: ${JSON.stringify(title)}\n${more}---\nText`
const build = (site, cards = true, config = {}) =>
  site.build({ extensions: [ImagesExtension], reusePages: true, config: { ...SITE, images: { cards }, ...config } })
const cardIn = (html) => /og:image" content="https:\/\/example.org\/blog\/(media\/cards\/[^"?]+)/.exec(html)?.[1]
const cardsIn = ({ outputs }) => Object.keys(outputs).filter((path) => path.startsWith('media/cards/'))

async function cardsFor(titles, cards, config) {
  const site = temporarySite(Object.fromEntries(titles.map((title, index) => [`_posts/p${index}.md`, post(title)])))
  const { outputs, errors, warnings } = await build(site, cards, config)
  expect([errors, warnings]).toEqual([[], []])
  return titles.map((_, index) => published(site, cardIn(outputs[`posts/p${index}.html`])))
}

/** The box around what is nearly white, above the site's name. */
async function titleBox(card) {
  const above = await sharp(card).extract({ left: 0, top: 0, width: 1200, height: 485 }).threshold(200).toBuffer()
  const { info } = await sharp(above).trim({ background: 'black' }).toBuffer({ resolveWithObject: true })
  return {
    left: -info.trimOffsetLeft,
    right: info.width - info.trimOffsetLeft,
    top: -info.trimOffsetTop,
    height: info.height,
  }
}

test('only a post without an image gets a card, of 1200 by 630 pixels', async () => {
  const site = temporarySite({
    '_posts/plain.md': post('A walk'),
    '_posts/pictured.md': post('A view', 'image: view.png\n'),
    '_media/view.png': await picture().png().toBuffer(),
    '_pages/about.md': '# About',
  })
  const result = await build(site)
  const card = cardIn(result.outputs['posts/plain.html'])
  expect(cardsIn(result)).toEqual([card])
  expect(result.outputs['posts/plain.html']).toContain('summary_large_image')
  expect(await sharp(published(site, card)).metadata()).toMatchObject({ format: 'png', width: 1200, height: 630 })
  expect(cardsIn(await build(site, null))).toEqual([])
})

test('a card stays while its text does, and is replaced when the title, the name or the font changes', async () => {
  const site = temporarySite({ '_posts/a.md': post('One'), 'title.ttf': readFileSync(interFile('100Thin')) })
  const next = async (config) => cardsIn(await build(site, { font: 'title.ttf' }, config))
  const cards = await next()
  site.write({ '_posts/a.md': `${post('One')} and more` })
  expect(await next()).toEqual(cards)
  const thin = published(site, cards[0])
  site.write({ 'title.ttf': readFileSync(interFile('900Black')) })
  cards.push(...(await next()))
  expect(published(site, cards[1]).equals(thin)).toBe(false)
  site.write({ '_posts/a.md': post('Two') })
  cards.push(...(await next()), ...(await next({ name: 'Other' })))
  expect([cards.length, new Set(cards).size]).toEqual([4, 4])
})

test('without a url there are no cards, and one note says why', async () => {
  const result = await build(temporarySite({ '_posts/a.md': post('A'), '_posts/b.md': post('B') }), true, {
    url: undefined,
  })
  expect(cardsIn(result)).toEqual([])
  expect(result.notices.filter((note) => note.includes('cards'))).toEqual([expect.stringContaining('"url"')])
})

test('markup is drawn as text, and control characters and emoji are left out', async () => {
  const [plain, noisy, marked] = await cardsFor(['Up we go', 'Up\u0007\twe 👩🏽‍🚀 go ❤️', '<b>Up</b> & go'])
  expect(noisy.equals(plain)).toBe(true)
  expect((await titleBox(marked)).right).toBeGreaterThan((await titleBox(plain)).right + 200)
})

test('a long title wraps and shrinks, and stays within the margins', async () => {
  const cards = await cardsFor(['Many words in a row '.repeat(3), 'Many words in a row '.repeat(99), 'W'.repeat(500)])
  for (const { left, right, top, height } of await Promise.all(cards.map(titleBox))) {
    expect([left >= 78, right <= 1122, top >= 60, top + height <= 480]).toEqual([true, true, true, true])
    expect(height).toBeGreaterThan(200)
  }
})

test('a title that runs from right to left is set from the right', async () => {
  const [card] = await cardsFor(['\u200f(1) 2'])
  const { left, right } = await titleBox(card)
  expect([left > 600, right > 1100]).toEqual([true, true])
})

test('the background is the accent or the setting, and the text stands out from it', async () => {
  const colorsWith = async (cards, config) => {
    const [card] = await cardsFor(['H'], cards, config)
    const pixels = await sharp(card).raw().toBuffer()
    // The second point lies in the letter's stem.
    return [0, (272 * 1200 + 93) * 3].map((at) => pixels.toString('hex', at, at + 3))
  }
  expect(await colorsWith(true, { accent: '#7a1f1f' })).toEqual(['7a1f1f', 'ffffff'])
  expect(await colorsWith({ background: '#fe8' })).toEqual(['ffee88', '000000'])
  expect(await colorsWith({ background: '#000', color: '#00ff00' })).toEqual(['000000', '00ff00'])
})

test('a title that no font covers gives a warning in every build, and no card of empty boxes', async () => {
  const site = temporarySite({ '_posts/a.md': post('山の道'), '_posts/b.md': post('Ελλάδα → Київ, Việt ✓') })
  for (const _ of ['first', 'second']) {
    const result = await build(site)
    expect(cardsIn(result)).toEqual([cardIn(result.outputs['posts/b.html'])])
    expect(result.warnings).toMatchObject([
      {
        file: '_posts/a.md',
        line: 2,
        message: expect.stringContaining('山'),
        hint: expect.stringContaining('images.cards.font'),
      },
    ])
  }
})

test('each character below U+2200 that the bundled font lacks is warned of', async () => {
  const font = openSync(interFile('700Bold'))
  const lacking = Array.from({ length: 0x2200 }, (_, code) => String.fromCodePoint(code)).filter(
    (text) =>
      /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(text) &&
      !font.hasGlyphForCodePoint(text.normalize().codePointAt(0)),
  )
  const site = temporarySite(Object.fromEntries(lacking.map((text, index) => [`_posts/p${index}.md`, post(text)])))
  const result = await build(site)
  expect([cardsIn(result), result.warnings.length]).toEqual([[], lacking.length])
})

test.each([
  [{ background: '"><script>' }, 'hex colour'],
  [{ font: 'missing.ttf' }, 'The font "missing.ttf" does not exist'],
  [{ font: '_posts/a.md' }, 'This font cannot be read'],
])('%j is an error that says so', async (cards, message) => {
  const { errors } = await build(temporarySite({ '_posts/a.md': post('A') }), cards)
  expect(errors.map((error) => `${error.message} ${error.hint}`)).toEqual([expect.stringContaining(message)])
})

test('a machine without fonts draws the same bytes', async () => {
  const site = temporarySite({
    '_posts/a.md': post('Same everywhere'),
    'hyde.config.js': `export default ${JSON.stringify({ ...SITE, images: { cards: true } })}`,
    'fonts.conf': '<fontconfig></fontconfig>',
  })
  linkPackages(site, ['images'])
  expect(await hyde(site.root, ['build'], { FONTCONFIG_FILE: join(site.root, 'fonts.conf') })).toMatchObject({
    code: 0,
    stderr: '',
  })
  const [usual] = await cardsFor(['Same everywhere'])
  expect(published(site, cardIn(published(site, 'posts/a.html'))).equals(usual)).toBe(true)
})
